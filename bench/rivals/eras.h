/*
 * ERAS, the exact restoring array: one root bit a row, unrolled and without a branch. The sign of
 * the difference stands in for an unsigned comparison, which most instruction sets lack. Only in
 * the first row can a difference be large enough to look negative.
 */
#ifndef EOSQR_BENCH_ERAS_H
#define EOSQR_BENCH_ERAS_H

#include <stdint.h>

/* type is lane_type or a vector of it, and signed_type its signed twin. */
#define DEFINE_ERAS(name, type, signed_type, lane_type, bits)                                \
    static inline __attribute__((always_inline)) type name(type remainder)                   \
    {                                                                                        \
        type root = {0};                                                                     \
        _Pragma("GCC unroll 32") for (int row = (bits) / 2 - 1; row >= 0; row--)             \
        {                                                                                    \
            lane_type bit = (lane_type)((lane_type)1 << 2 * row);                            \
            type trial = root | bit;                                                         \
            type difference = remainder - trial;                                             \
            if (row == 4 * sizeof(lane_type) - 1)                                            \
                difference &= ~remainder;                                                    \
            type too_large = (type)((signed_type)difference >> (8 * sizeof(lane_type) - 1)); \
            remainder -= trial & ~too_large;                                                 \
            root = root >> 1 | (bit & ~too_large);                                           \
        }                                                                                    \
        return root;                                                                         \
    }

#endif
