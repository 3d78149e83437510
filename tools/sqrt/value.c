#include "value.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/number.h"
#include "common/output.h"
#include "common/text.h"
#include "shortest.h"

static bool is_floating_text(const char *text)
{
    char *end;
    (void)strtod(text, &end);
    return end > text && *end == '\0';
}

bool resembles_number(const char *text)
{
    const char *digits = text + strspn(text, "+-.");
    return is_digit(*digits) || is_floating_text(text);
}

static union value parse_integer(enum type type, const char *text, struct place place)
{
    struct number number = parse_number(text, 10);
    if (number.kind == NUMBER_MALFORMED && is_floating_text(text))
        fail_at(place, "'%s' is not written as a whole number; --type f32 and f64 take it",
                excerpt(text).text);
    if (number.kind == NUMBER_MALFORMED || number.kind == NUMBER_UNKNOWN)
        fail_at(place, "'%s' is not a number", excerpt(text).text);

    uint64_t largest = all_ones(8 * (unsigned)radicand_size(type));
    if (number.kind == NUMBER_TOO_WIDE || number.is_negative || number.magnitude > largest)
        fail_at(place, "'%s' is %sout of range for %s, which holds 0 to %" PRIu64,
                excerpt(text).text, number.is_negative ? "negative, and so " : "", type_names[type],
                largest);

    if (type == TYPE_U16)
        return (union value){.u16 = (uint16_t)number.magnitude};
    if (type == TYPE_U32)
        return (union value){.u32 = (uint32_t)number.magnitude};
    return (union value){.u64 = number.magnitude};
}

static union value parse_floating(enum type type, const char *text, struct place place)
{
    /* A float is not read by way of a double, which would round it twice. */
    char *end;
    errno = 0;
    double value = type == TYPE_F32 ? strtof(text, &end) : strtod(text, &end);
    if (end == text || *end)
        fail_at(place, "'%s' is not a number", excerpt(text).text);
    /* A subnormal sets ERANGE too, and is welcome. */
    if (errno == ERANGE && (value == 0 || isinf(value)))
        fail_at(place, "'%s' is out of range for %s", excerpt(text).text, type_names[type]);
    return type == TYPE_F32 ? (union value){.f32 = (float)value} : (union value){.f64 = value};
}

union value parse_radicand(enum type type, const char *text, struct place place)
{
    return is_floating(type) ? parse_floating(type, text, place) : parse_integer(type, text, place);
}

void write_root(struct operation operation, union value radicand, FILE *out)
{
    union value root;
    take_roots(operation, &root, &radicand, 1);

    char text[SHORTEST_SIZE];
    enum type type = operation.type;
    if (is_floating(type))
        format_shortest(text, type == TYPE_F32 ? root.f32 : root.f64, type == TYPE_F32);
    else if (type == TYPE_U64)
        snprintf(text, sizeof text, "%" PRIu32, root.u32);
    else
        snprintf(text, sizeof text, "%d", type == TYPE_U16 ? root.u8 : root.u16);
    size_t length = strlen(text);
    text[length] = '\n';
    output_write(out, text, length + 1);
}
