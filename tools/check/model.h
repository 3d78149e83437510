/* The rooter that hardware is held to. */
#ifndef EOSQR_TOOLS_MODEL_H
#define EOSQR_TOOLS_MODEL_H

#include <stdbool.h>
#include <stdint.h>

#include "rooters/rooters.h"

enum { MIN_WIDTH = 2, MAX_WIDTH = 64, MAX_FRACTION_BITS = 31, RIVAL_WIDTH = 16 };

struct model {
    const char *name;
    bool is_exact;
    const struct rooter *rival; /* NULL for EOSQR and the exact root, which take any width */
    unsigned
        fraction_bits; /* of the root: the rooter sees the radicand shifted left by twice this */
};

extern const struct model eosqr_model;
extern const struct model exact_model;

/* From the options --rooter, which may be NULL, --exact and --fraction-bits. */
struct model model_choose(const char *rooter_name, bool is_exact, unsigned fraction_bits);

/* The most bits that a radicand may have. */
unsigned model_width(const struct model *model);

/* Fails if the model cannot take radicands of that many bits. */
void model_require_width(const struct model *model, unsigned width);

uint32_t model_root(const struct model *model, uint64_t radicand);

/* False also for a radicand that is too wide for the model. */
bool is_root_of(const struct model *model, uint64_t root, uint64_t radicand);

static inline unsigned root_width(unsigned width, unsigned fraction_bits)
{
    return (width + 1) / 2 + fraction_bits;
}

#endif
