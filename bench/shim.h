/* Google Benchmark for C. */
#ifndef EOSQR_BENCH_SHIM_H
#define EOSQR_BENCH_SHIM_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

struct bench_case {
    void (*prepare)(struct bench_case *self); /* not timed */
    void (*run)(void *dst, const void *src, size_t n);
    void *dst;
    const void *src;
    size_t n;
    double largest_error; /* reported as a counter unless negative */
    double best_rate;     /* filled in: elements a second, in the fastest repetition */
};

/* Takes Google Benchmark's own flags, and exits on any other. */
void bench_init(int argc, char **argv);

/* The case must stay where it is until bench_run returns. */
void bench_add(const char *name, struct bench_case *bench_case);

/* Runs the cases that the flags select. Returns how many. */
size_t bench_run(void);

/* Where more text can go: standard output, unless that carries JSON or CSV. */
FILE *bench_console(void);

#ifdef __cplusplus
}
#endif

#endif
