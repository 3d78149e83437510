#include "cells.h"

#include <string.h>

#include "text.h"

static size_t separator_length(const char *at, char separator)
{
    return separator == BLANKS ? blank_length(at) : *at == separator;
}

static char *skip_padding(char *at, char separator)
{
    while (blank_length(at) && (separator == BLANKS || *at != separator))
        at += blank_length(at);
    return at;
}

static bool ends_cell(char *at, char separator)
{
    if (separator != BLANKS)
        at = skip_padding(at, separator);
    return !*at || separator_length(at, separator);
}

char *closing_csv_quote(char *text)
{
    char *quote = strchr(text, '"');
    while (quote && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote;
}

/* Text of a known length may hold anything, even a quote and then a separator. */
static char *closing_raw_quote(char *text, char separator, size_t length)
{
    if (length > 0 && strnlen(text, length) == length && text[length] == '"' &&
        ends_cell(text + length + 1, separator))
        return text + length;

    char *quote = strchr(text, '"');
    while (quote && !ends_cell(quote + 1, separator))
        quote = strchr(quote + 1, '"');
    return quote;
}

enum split split_cells(struct cells *cells, char *line, char separator,
                       const struct raw_quotes *raw)
{
    cells->count = cells->filled = 0;
    for (char *at = line;;) {
        char *cell = at = skip_padding(at, separator);
        if (separator == BLANKS && (!*at || is_hash_comment(at) || (at[0] == '/' && at[1] == '/')))
            return SPLIT_DONE;
        if (cells->count == MAX_CELLS) {
            cells->rest = at;
            return SPLIT_TOO_MANY;
        }

        char *quote = NULL;
        if (*at == '"') {
            quote = raw ? closing_raw_quote(at + 1, separator, raw->lengths[cells->count])
                        : closing_csv_quote(at + 1);
            if (!quote)
                return SPLIT_OPEN_QUOTE;
            at = quote + 1;
        }
        bool is_quoted = quote && ends_cell(at, separator);
        while (*at && !separator_length(at, separator))
            at++;

        size_t step = separator_length(at, separator);
        if (is_quoted)
            cell += 1 + blank_span(cell + 1);
        cut_blanks(cell, is_quoted ? quote : at);
        cells->text[cells->count++] = cell;
        if (*cell)
            cells->filled = cells->count;
        if (step == 0)
            return SPLIT_DONE;
        at += step;
    }
}
