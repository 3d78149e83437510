/* The arrays that the contenders run on. */
#ifndef EOSQR_BENCH_INPUTS_H
#define EOSQR_BENCH_INPUTS_H

#include "contender.h"

struct type_info {
    const char *name;
    size_t in_size, out_size; /* bytes for each result */
};

extern const struct type_info types[TYPE_COUNT];

enum spread {
    UNIFORM,
    BIT_LENGTHS, /* each bit length as likely as any other */
    ZEROS,       /* uniform, but half of the values are zero */
    SPREAD_COUNT
};

extern const char *const spread_names[SPREAD_COUNT];

/* The same values on every run. Pairs stay within ±23170, so a magnitude fits VOLK's int16_t. */
void fill_inputs(void *src, enum type type, enum spread spread, size_t n);

#endif
