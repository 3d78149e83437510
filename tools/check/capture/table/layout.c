#include "layout.h"

#include <string.h>

#include "common/cli.h"
#include "common/number.h"
#include "common/text.h"

static char *copy_line(char buffer[MAX_LINE_LENGTH + 1], const char *line)
{
    return memcpy(buffer, line, strlen(line) + 1);
}

const struct cells *try_split(struct layout *layout, const char *line, char separator)
{
    struct cells *cells = &layout->cells;
    if (split_cells(cells, copy_line(layout->scratch, line), separator, NULL) != SPLIT_DONE)
        cells->count = cells->filled = 0;
    return cells;
}

const struct cells *split_row(struct layout *layout, char *line, struct place place)
{
    const struct raw_quotes *raw = layout->is_vivado ? &layout->vivado_quotes : NULL;
    enum split split = split_cells(&layout->cells, line, layout->separator, raw);
    if (split == SPLIT_OPEN_QUOTE)
        fail_at(place, "the quote in column %zu is not closed", layout->cells.count + 1);
    if (split == SPLIT_TOO_MANY)
        fail_at(place, "more than the limit of %d columns", MAX_CELLS);
    return &layout->cells;
}

void name_columns(struct layout *layout, const char *line, struct place place)
{
    const struct cells *cells = split_row(layout, copy_line(layout->names, line), place);
    struct column *list = allocate(cells->filled, sizeof *list);
    for (size_t i = 0; i < cells->filled; i++)
        list[i] = (struct column){
            .probe = {.name = cells->text[i], .width = range_width(cells->text[i])},
            .is_data = *cells->text[i] != '\0',
        };
    layout->columns = (struct columns){list, cells->filled};
    layout->header = place;
}

/* What Icarus, Verilator and xsim print among a bench's lines, and rules drawn under a header. */
static bool is_remark(const char *text)
{
    static const char *const openings[] = {"//",    "VCD ",         "FST ",
                                           "INFO:", "- Verilator:", "- S i m"};
    for (size_t i = 0; i < COUNT_OF(openings); i++)
        if (after_prefix(text, openings[i]))
            return true;
    if (same_text(text, "exit") || same_text(text, "quit"))
        return true;
    return is_hash_comment(text) || strstr(text, "$finish") || strstr(text, "$stop") ||
           (strstr(text, "--") && !text[strspn(text, "-+| \t")]) || !text[strspn(text, "= \t")];
}

static bool opens_with_number(const char *text)
{
    struct excerpt word = excerpt(text);
    word.text[strcspn(word.text, SEPARATORS)] = '\0';
    return is_digit(*text) || parse_number(word.text, 16).kind != NUMBER_MALFORMED;
}

/* A command such as "add wave" opens with a hexadecimal number too. */
static bool is_transcript_row(const char *text)
{
    const char *second = text + strcspn(text, SEPARATORS);
    second += strspn(second, SEPARATORS);
    return is_digit(*text) || (opens_with_number(text) && opens_with_number(second));
}

const char *row_text(const struct layout *layout, const char *line)
{
    const char *text = line + blank_span(line);
    if (!layout->is_transcript)
        return is_digit(*text) || !is_remark(text) ? line : NULL;
    if (*text != '#')
        return NULL;
    text += 1 + blank_span(text + 1);
    return is_transcript_row(text) ? text : NULL;
}
