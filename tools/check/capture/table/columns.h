/* The columns of a table: what their names say, and which of them hold the signals. */
#ifndef EOSQR_TOOLS_COLUMNS_H
#define EOSQR_TOOLS_COLUMNS_H

#include <stddef.h>

#include "check/capture/capture.h"

#define DEFAULT_INPUT "radicand"
#define DEFAULT_OUTPUT "root"

struct column {
    struct probe probe;
    bool is_data;  /* not a time, a sample number or the like */
    bool is_bit;   /* one bit of a bus that has a column of its own */
    bool is_ascii; /* text, in Vivado's quotes */
};

struct columns {
    struct column *list;
    size_t count;
};

struct selection {
    const struct column *input;
    const struct column *output;
    const struct column *valid; /* or NULL */
};

static inline const struct column *column_at(const struct columns *columns, size_t index)
{
    return index < columns->count ? &columns->list[index] : NULL;
}

/* The bits in the range that ends a name, as in a[15:0] or a[15..0]; 0 if there is none. */
unsigned range_width(const char *name);

/* Whether name is one bit of bus, as a[3] is of a[15..0]. */
bool is_bit_of(const char *name, const char *bus);

/* Whether wanted is the name, with or without its path and its range. */
bool answers_to(const char *name, const char *wanted);

/* Fails with a list of the columns unless the options and the names settle it. */
struct selection select_columns(const struct columns *columns,
                                const struct capture_options *options, struct place header);

#endif
