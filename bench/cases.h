/* A case is a contender on a back end, with one shape of input. */
#ifndef EOSQR_BENCH_CASES_H
#define EOSQR_BENCH_CASES_H

#include <stdbool.h>

#include "contender.h"
#include "inputs.h"
#include "shim.h"

struct entry {
    const struct contender *contender;
    const char *backend;
    bool is_verified;
    double largest_error;
};

struct timed_case {
    struct bench_case bench; /* first, so that the shim's pointer is one to the whole */
    struct entry *entry;
    size_t offset; /* elements by which both arrays miss a cache line */
    enum spread spread;
    bool is_headline;
};

/* Adds every case to the shim, as type/backend/contender/spread/n. Returns them and their count. */
const struct timed_case *add_cases(size_t *count);

#endif
