#ifndef EOSQR_TOOLS_PARALLEL_H
#define EOSQR_TOOLS_PARALLEL_H

#include <stddef.h>

/*
 * Calls task(context, i) for every i below count, on all the cores, and returns when all are done.
 * Give each task its own place for results; then they do not depend on the number of cores.
 */
void parallel_for(size_t count, void (*task)(void *context, size_t index), void *context);

/* The size of the piece that starts at first, when total is cut into pieces of at most limit. */
static inline size_t piece_size(size_t first, size_t total, size_t limit)
{
    return total - first < limit ? total - first : limit;
}

static inline size_t piece_count(size_t total, size_t limit)
{
    return (total + limit - 1) / limit;
}

#endif
