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
    NEGATIVES,   /* uniform, but one float in 16 is below zero */
    SPREAD_COUNT
};

extern const char *const spread_names[SPREAD_COUNT];

/* The same values on every run. No pair has −32768, whose energy would overflow the rivals. */
void fill_inputs(void *src, enum type type, enum spread spread, size_t n);

#endif
