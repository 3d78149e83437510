/*
 * After the magic string come two bytes of version, the length of the rest, and a Python dict:
 *
 *     {'descr': '<u2', 'fortran_order': False, 'shape': (480, 640), }
 */
#include "npy.h"

#include <inttypes.h>
#include <string.h>

#include "common/cli.h"
#include "common/output.h"
#include "common/text.h"

#define MAGIC "\x93NUMPY"

enum {
    MAGIC_SIZE = sizeof MAGIC - 1,
    MAX_HEADER_SIZE = 10000, /* NumPy's own limit */
    ALIGNMENT = 64,
};

struct parser {
    const char *name;
    char *at;
};

bool is_npy(struct lines *file)
{
    /* The first byte comes first, so that a typed line is answered at once. */
    char head[MAGIC_SIZE] = "";
    if (lines_peek(file, head, 1) > 0 && *head == *MAGIC)
        lines_peek(file, head, sizeof head);
    return memcmp(head, MAGIC, sizeof head) == 0;
}

static _Noreturn void fail_in_header(const struct parser *parser)
{
    fail("%s: the .npy header is damaged at '%s'", parser->name, excerpt(trim(parser->at)).text);
}

static bool take(struct parser *parser, const char *word)
{
    parser->at += strspn(parser->at, " \t\r\n");
    bool is_next = after_prefix(parser->at, word);
    parser->at += is_next ? strlen(word) : 0;
    return is_next;
}

static void expect(struct parser *parser, const char *word)
{
    if (!take(parser, word))
        fail_in_header(parser);
}

/* Between the items of a list, takes the comma. Returns false after the closing bracket. */
static bool has_next_item(struct parser *parser, bool is_first, const char *bracket)
{
    if (is_first || take(parser, ","))
        return !take(parser, bracket);
    expect(parser, bracket);
    return false;
}

static const char *read_string(struct parser *parser)
{
    if (!take(parser, "\""))
        expect(parser, "'");
    const char *text = parser->at;
    char *end = strchr(parser->at, text[-1]);
    if (!end)
        fail_in_header(parser);
    *end = '\0';
    parser->at = end + 1;
    return text;
}

static struct element read_element(struct parser *parser)
{
    static const struct {
        const char *code;
        enum type type;
    } codes[] = {
        {"u1", TYPE_U16}, {"u2", TYPE_U16}, {"u4", TYPE_U32}, {"u8", TYPE_U64}, {"f4", TYPE_F32},
        {"i1", TYPE_U16}, {"i2", TYPE_U16}, {"i4", TYPE_U32}, {"i8", TYPE_U64}, {"f8", TYPE_F64},
    };
    if (take(parser, "["))
        fail("%s: the array holds records; save one of their fields", parser->name);

    const char *descr = read_string(parser);
    const char *code = descr + (*descr && strchr("<>=|", *descr));
    enum byte_order order = *descr == '>' ? ORDER_BIG : host_byte_order();
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        if (strcmp(code, codes[i].code) == 0)
            return (struct element){codes[i].type, (size_t)(code[1] - '0'), *code == 'i',
                                    *descr == '<' ? ORDER_LITTLE : order};
    fail("%s: the array's type '%s' is not an integer, float32 or float64; convert it with astype",
         parser->name, excerpt(descr).text);
}

static bool read_boolean(struct parser *parser)
{
    if (take(parser, "True"))
        return true;
    expect(parser, "False");
    return false;
}

static void read_lengths(struct parser *parser, struct npy *npy)
{
    struct shape *shape = &npy->shape;
    npy->count = 1;
    expect(parser, "(");
    for (shape->rank = 0; has_next_item(parser, shape->rank == 0, ")"); shape->rank++) {
        size_t digits = strspn(parser->at, DECIMAL_DIGITS);
        if (digits == 0 || digits > 19 || shape->rank == MAX_RANK)
            fail_in_header(parser);
        uint64_t length = 0;
        while (digits-- > 0)
            length = 10 * length + (uint64_t)(*parser->at++ - '0');
        take(parser, "L"); /* from Python 2 */
        if (length != 0 && npy->count > UINT64_MAX / sizeof(uint64_t) / length)
            fail("%s: the array's shape is larger than any file", parser->name);
        shape->lengths[shape->rank] = length;
        npy->count *= length;
    }
}

static struct npy read_dict(struct parser *parser)
{
    struct npy npy = {0};
    bool has_order = false, has_shape = false;
    expect(parser, "{");
    for (bool is_first = true; has_next_item(parser, is_first, "}"); is_first = false) {
        const char *key = read_string(parser);
        expect(parser, ":");
        if (strcmp(key, "descr") == 0) {
            npy.element = read_element(parser);
        } else if (strcmp(key, "fortran_order") == 0) {
            npy.shape.is_fortran_order = read_boolean(parser);
            has_order = true;
        } else if (strcmp(key, "shape") == 0) {
            read_lengths(parser, &npy);
            has_shape = true;
        } else {
            fail("%s: the .npy header has the unknown key '%s'", parser->name, excerpt(key).text);
        }
    }
    if (npy.element.size == 0 || !has_order || !has_shape)
        fail("%s: the .npy header lacks one of descr, fortran_order and shape", parser->name);
    return npy;
}

static void read_header_bytes(struct lines *file, void *bytes, size_t size)
{
    if (lines_read_bytes(file, bytes, size) < size)
        fail("%s: the file ends inside its .npy header", lines_place(file).file);
}

struct npy npy_read_header(struct lines *file)
{
    const char *name = lines_place(file).file;
    unsigned char start[MAGIC_SIZE + 2];
    read_header_bytes(file, start, sizeof start);
    int version = start[MAGIC_SIZE];
    if (version < 1 || version > 3)
        fail("%s: this is version %d of .npy, and only 1 to 3 are known", name, version);

    uint32_t size = 0;
    read_header_bytes(file, &size, version == 1 ? 2 : 4);
    convert_byte_order((unsigned char *)&size, 1, sizeof size, ORDER_LITTLE);
    if (size > MAX_HEADER_SIZE)
        fail("%s: the .npy header is longer than the limit of %d bytes", name, MAX_HEADER_SIZE);

    char dict[MAX_HEADER_SIZE + 1] = "";
    read_header_bytes(file, dict, size);
    return read_dict(&(struct parser){name, dict});
}

void npy_write_header(FILE *out, enum type type, const struct shape *shape)
{
    char dict[MAX_HEADER_SIZE];
    size_t size = root_size(type);
    int length =
        sprintf(dict, "{'descr': '%c%c%zu', 'fortran_order': %s, 'shape': (", size == 1 ? '|' : '<',
                is_floating(type) ? 'f' : 'u', size, shape->is_fortran_order ? "True" : "False");
    for (size_t i = 0; i < shape->rank; i++)
        length += sprintf(dict + length, "%s%" PRIu64, i > 0 ? ", " : "", shape->lengths[i]);
    length += sprintf(dict + length, "%s), }", shape->rank == 1 ? "," : "");

    unsigned char start[MAGIC_SIZE + 4] = MAGIC "\1";
    int padding = ALIGNMENT - 1 - ((int)sizeof start + length) % ALIGNMENT;
    length += sprintf(dict + length, "%*s\n", padding, "");
    start[MAGIC_SIZE + 2] = (unsigned char)length;
    start[MAGIC_SIZE + 3] = (unsigned char)(length >> 8);
    output_write(out, start, sizeof start);
    output_write(out, dict, (size_t)length);
}
