/* The radicands of a test: all of them up to 16 bits, and beyond that seams and random values. */
#ifndef EOSQR_TOOLS_STIMULUS_H
#define EOSQR_TOOLS_STIMULUS_H

#include <stdint.h>

enum { EXHAUSTIVE_WIDTH = 16 };

struct stimulus {
    uint64_t total;
    uint64_t next;
    uint64_t random_state;
    unsigned width;
};

/* The same arguments give the same radicands on every machine. */
struct stimulus stimulus_begin(unsigned width, uint64_t random_count, uint64_t seed);

/* To be called total times. */
uint64_t stimulus_next(struct stimulus *stimulus);

#endif
