/* Splits a line of a table into cells, without their padding and quotes. */
#ifndef EOSQR_TOOLS_CELLS_H
#define EOSQR_TOOLS_CELLS_H

#include <stddef.h>

#include "lines.h"

enum { MAX_CELLS = MAX_LINE_LENGTH / 16 };

/* The separator that stands for any run of blanks. */
#define BLANKS ' '

struct cells {
    size_t count;
    size_t filled; /* the count without the empty cells at the end */
    char *rest;    /* after SPLIT_TOO_MANY, the part of the line that is not split yet */
    const char *text[MAX_CELLS];
};

enum split { SPLIT_DONE, SPLIT_OPEN_QUOTE, SPLIT_TOO_MANY };

/* Quotes between which nothing is escaped, as Vivado writes them. */
struct raw_quotes {
    size_t lengths[MAX_CELLS]; /* of the quoted text in each column; 0 if it is not known */
};

/* In the text after an opening quote: the first quote that is not doubled, or NULL. */
char *closing_csv_quote(char *text);

/* The cells point into line, which is changed. Quotes are CSV's if raw is NULL. */
enum split split_cells(struct cells *cells, char *line, char separator,
                       const struct raw_quotes *raw);

#endif
