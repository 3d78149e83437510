/* The rooter that hardware is held to. */
#ifndef EOSQR_TOOLS_MODEL_H
#define EOSQR_TOOLS_MODEL_H

#include <stdbool.h>
#include <stdint.h>

enum { MIN_WIDTH = 2, MAX_WIDTH = 64 };

struct model {
    bool is_exact;
};

uint32_t model_root(const struct model *model, uint64_t radicand);

static inline unsigned root_width(unsigned width)
{
    return (width + 1) / 2;
}

/* The largest value of 1 to 64 bits. */
static inline uint64_t all_ones(unsigned width)
{
    return UINT64_MAX >> (64 - width);
}

#endif
