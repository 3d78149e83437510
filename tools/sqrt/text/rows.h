/* The lines of a text file that hold something, without their comments. */
#ifndef EOSQR_TOOLS_SQRT_ROWS_H
#define EOSQR_TOOLS_SQRT_ROWS_H

#include <stdbool.h>

#include "common/lines.h"

struct row {
    char *text; /* NULL after the last */
    struct place place;
    bool follows_gap; /* there is an empty line or row between it and the one before */
};

struct rows {
    struct lines *lines;
    bool has_labels; /* a row may open with any text, and so with # too */
    bool has_begun;
    bool has_semicolon_hint;                   /* Excel's line "sep=;" is above the first row */
    char opening_comment[MAX_LINE_LENGTH + 1]; /* the last above the first row, without its '#' */
    char joined[MAX_LINE_LENGTH + 1];          /* a row of several lines */
};

/* The text lasts until the next call. A line break inside a quoted cell becomes a space. */
struct row next_row(struct rows *rows);

/* Whether text opens as a value would, be it a good one, a bad one or a mark for a missing one. */
bool opens_with_value(const char *text);

#endif
