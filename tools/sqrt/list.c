#include "list.h"

#include <inttypes.h>
#include <string.h>

#include "common/cli.h"
#include "common/lines.h"
#include "common/text.h"
#include "value.h"

enum { MAX_HEADING_LINES = 20 };

struct heading_line {
    struct place place;
    struct excerpt text;
};

struct list {
    struct operation operation;
    struct lines *lines;
    FILE *out;
    bool has_values;
    size_t heading_count;
    struct heading_line heading[MAX_HEADING_LINES]; /* a title and a header */
};

static size_t gap_length(const char *text)
{
    return *text == ';' || *text == '"' ? 1 : blank_length(text);
}

/* Cuts off the next run of text between blanks, semicolons and quotes. NULL if there is none. */
static char *next_field(char **rest)
{
    char *field = *rest;
    while (gap_length(field))
        field += gap_length(field);
    char *end = field;
    while (*end && !gap_length(end))
        end++;
    *rest = end + gap_length(end);
    *end = '\0';
    return *field ? field : NULL;
}

/* As in 1,234,567 or 1,234.5 */
static bool has_thousands_commas(const char *field)
{
    size_t leading = strspn(field, DECIMAL_DIGITS);
    const char *at = field + leading;
    if (leading < 1 || leading > 3 || *field == '0' || *at != ',')
        return false;
    while (*at == ',' && strspn(at + 1, DECIMAL_DIGITS) == 3)
        at += 4;
    return *at == '\0' || (*at == '.' && !strchr(at, ','));
}

/* As in 2,5 or 2,5e-3 or 1.234,5 */
static bool has_decimal_comma(const char *field)
{
    const char *at = field + strspn(field, DECIMAL_DIGITS);
    while (*at == '.' && strspn(at + 1, DECIMAL_DIGITS) == 3)
        at += 4;
    return at > field && *at == ',' && is_digit(at[1]) && !strpbrk(at + 1, ",.");
}

/* In a list of whole numbers, 4,9 is two of them; but a spreadsheet may write 4 as 4,00. */
static bool is_ambiguous(const char *field, enum type type)
{
    field += *field == '-' || *field == '+';
    if (has_decimal_comma(field) && (is_floating(type) || strstr(field, ",00")))
        return true;
    return has_thousands_commas(field);
}

static void root_field(struct list *list, char *field)
{
    struct place place = lines_place(list->lines);
    if (is_ambiguous(field, list->operation.type))
        fail_at(place,
                "'%s' could be one number or several; put a space after a comma between numbers, "
                "and write no comma inside one",
                excerpt(field).text);
    char *rest;
    for (char *text = strtok_r(field, ",", &rest); text; text = strtok_r(NULL, ",", &rest)) {
        write_root(list->operation, parse_radicand(list->operation.type, text, place), list->out);
        list->has_values = true;
    }
}

/* What exports put where a number is missing, and the digits of East Asian keyboards. */
static bool stands_for_value(const char *word)
{
    static const char *const marks[] = {"n/a", "na", "null", "none"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (same_text(word, marks[i]))
            return true;
    bool is_full_width = after_prefix(word, "\xEF\xBC") && (word[2] & 0xF0) == 0x90;
    return *word == '#' || is_full_width;
}

/* Words above the first number are a heading; a line that opens like a value never is. */
static bool is_heading(const char *line)
{
    struct excerpt first = excerpt(line + strspn(line, ",;\" \t"));
    first.text[strcspn(first.text, ",;\" \t")] = '\0';
    return *first.text && !resembles_number(first.text) && !stands_for_value(first.text);
}

static _Noreturn void fail_on_heading(const struct list *list)
{
    fail_at(list->heading[0].place, "'%s' is not a number", list->heading[0].text.text);
}

static void add_to_heading(struct list *list, const char *line)
{
    if (list->heading_count == MAX_HEADING_LINES)
        fail_on_heading(list);
    list->heading[list->heading_count++] =
        (struct heading_line){lines_place(list->lines), excerpt(line)};
}

/* Any of its lines might have been a mistyped value, so none is dropped in silence. */
static void report_heading(const struct list *list)
{
    if (list->heading_count > 0 && !list->has_values)
        fail_on_heading(list);
    fflush(stdout);
    for (size_t i = 0; i < list->heading_count; i++) {
        const struct heading_line *line = &list->heading[i];
        fprintf(stderr, "eosqr: %s: line %" PRIu64 ": note: skipped the heading '%s'\n",
                line->place.file, line->place.line, line->text.text);
    }
}

void root_text_file(struct operation operation, const char *path, FILE *out)
{
    struct list list = {.operation = operation, .lines = lines_open(path), .out = out};
    for (char *line; (line = lines_next(list.lines));) {
        char *hash = strchr(line, '#');
        if (hash && is_hash_comment(hash))
            *hash = '\0';
        line = trim(line);
        if (!list.has_values && is_heading(line))
            add_to_heading(&list, line);
        else
            for (char *field; (field = next_field(&line));)
                root_field(&list, field);
    }
    lines_close(list.lines);
    report_heading(&list);
}
