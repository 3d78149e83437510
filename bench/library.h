/* The array functions as contenders. They run on whichever back end is set. */
#ifndef EOSQR_BENCH_LIBRARY_H
#define EOSQR_BENCH_LIBRARY_H

#include "contender.h"

extern const struct contender library_contenders[];

/*
 * Those of a second build of the library, so that one run can compare the two: the shared library
 * that the environment variable EOSQR_OTHER_BUILD names. The list is empty without one.
 */
const struct contender *other_build_contenders(void);

/* Sets it in both builds. */
void set_backend(const char *name);

#endif
