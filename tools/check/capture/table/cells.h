/* Splits a line of a table into cells, without their padding and quotes. */
#ifndef EOSQR_TOOLS_CELLS_H
#define EOSQR_TOOLS_CELLS_H

#include <stddef.h>

#include "columns.h"

enum { MAX_CELLS = MAX_LINE_LENGTH / 16 };

/* The separator that stands for any run of blanks. */
#define BLANKS ' '

struct cells {
    size_t count;
    size_t filled; /* the count without the empty cells at the end */
    const char *text[MAX_CELLS];
};

enum split { SPLIT_DONE, SPLIT_OPEN_QUOTE, SPLIT_TOO_MANY };

/*
 * The cells point into line, which is changed. Quotes are CSV's, unless vivado_columns is given:
 * Vivado escapes nothing between its quotes.
 */
enum split split_cells(struct cells *cells, char *line, char separator,
                       const struct columns *vivado_columns);

#endif
