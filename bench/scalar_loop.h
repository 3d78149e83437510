/* Defines a contender from an expression of one element, m. */
#ifndef EOSQR_BENCH_SCALAR_LOOP_H
#define EOSQR_BENCH_SCALAR_LOOP_H

#include <stddef.h>

// NOLINTBEGIN(bugprone-macro-parentheses): hint is a pragma
#define HINTED_LOOP(hint, name, out_type, in_type, root)   \
    static void name(void *dst, const void *src, size_t n) \
    {                                                      \
        hint for (size_t i = 0; i < n; i++)                \
        {                                                  \
            in_type m = ((const in_type *)src)[i];         \
            ((out_type *)dst)[i] = (out_type)(root);       \
        }                                                  \
    }
// NOLINTEND(bugprone-macro-parentheses)

#define SCALAR_LOOP(...) HINTED_LOOP(, __VA_ARGS__)

/* For an expression so cheap that the loop's own instructions would show. */
#define UNROLLED_LOOP(...) HINTED_LOOP(_Pragma("GCC unroll 8"), __VA_ARGS__)

/* Each input has the previous root added to it, so no call can start before the last has ended. */
#define CHAINED_LOOP(name, out_type, in_type, root)                      \
    static void name(void *dst, const void *src, size_t n)               \
    {                                                                    \
        out_type previous = 0;                                           \
        for (size_t i = 0; i < n; i++) {                                 \
            in_type m = (in_type)(((const in_type *)src)[i] + previous); \
            ((out_type *)dst)[i] = previous = (out_type)(root);          \
        }                                                                \
    }

#endif
