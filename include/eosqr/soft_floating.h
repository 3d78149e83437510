/*
 * Correctly rounded roots in integer arithmetic, for CPUs with no instruction. Each function takes
 * the bits of any value and returns the bits of its root.
 */
#ifndef EOSQR_SOFT_FLOATING_H
#define EOSQR_SOFT_FLOATING_H

#include "floating.h"

/*
 * A bit of the root at a time, as in long division, and one bit more to round by. A root is never
 * halfway between two floats, so that bit decides.
 */
#define EOSQR_DETAIL_SOFT_SQRT(name, type, fraction_bits, format)        \
    static inline type name(type bits)                                   \
    {                                                                    \
        const type unit = format##_SMALLEST_NORMAL;                      \
        type exponent = format##_ONE, rest, root = 0, bit;               \
        if (bits << 1 == 0 || bits == format##_INFINITY)                 \
            return bits;                                                 \
        if (bits > format##_INFINITY)                                    \
            return format##_NAN;                                         \
        for (; bits < unit; bits <<= 1)                                  \
            exponent -= unit;                                            \
        exponent = (exponent + bits) >> (fraction_bits);                 \
        rest = ((bits & (unit - 1)) | unit) << (1 + (exponent & 1));     \
        for (bit = 2 * unit; bit; bit >>= 1, rest <<= 1) {               \
            if (rest >= 2 * root + bit) {                                \
                rest -= 2 * root + bit;                                  \
                root += bit;                                             \
            }                                                            \
        }                                                                \
        return ((exponent / 2 - 1) << (fraction_bits)) + (root + 1) / 2; \
    }

EOSQR_DETAIL_SOFT_SQRT(eosqr_detail_soft_sqrt_f32, uint32_t, 23, EOSQR_F32)
EOSQR_DETAIL_SOFT_SQRT(eosqr_detail_soft_sqrt_f64, uint64_t, 52, EOSQR_F64)

#endif
