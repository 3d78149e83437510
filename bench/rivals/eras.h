/* ERAS, the exact restoring array: one root bit a row, unrolled and without a branch. */
#ifndef EOSQR_BENCH_ERAS_H
#define EOSQR_BENCH_ERAS_H

#include <stdint.h>

/* all_ones_if turns a comparison into a mask. type may be a vector of lane_type. */
#define DEFINE_ERAS(name, type, lane_type, bits, all_ones_if)                    \
    static inline type name(type remainder)                                      \
    {                                                                            \
        type root = {0};                                                         \
        _Pragma("GCC unroll 32") for (int row = (bits) / 2 - 1; row >= 0; row--) \
        {                                                                        \
            lane_type bit = (lane_type)((lane_type)1 << 2 * row);                \
            type trial = root | bit;                                             \
            type fits = all_ones_if(type, remainder >= trial);                   \
            remainder -= trial & fits;                                           \
            root = root >> 1 | (fits & bit);                                     \
        }                                                                        \
        return root;                                                             \
    }

#define SCALAR_MASK(type, condition) (0 - (type)(condition))
#define VECTOR_MASK(type, condition) ((type)(condition))

#endif
