/*
 * EOSQR for one float or double, in integer arithmetic on its bits.
 *
 * Adding the bits of 1.0 and halving gives the root's exponent and a fraction of F / 2, plus a half
 * when the exponent was odd. Before the halving, the exponent's lowest bit and F read as one signed
 * number, and a sixteenth of that number's magnitude is what the rule takes off.
 *
 * The relative error lies in −0.79%..+1.65%, and powers of four are exact. ±0 and +inf return
 * themselves; NaN and anything below zero return the positive quiet NaN.
 */
#ifndef EOSQR_FLOATING_H
#define EOSQR_FLOATING_H

#include <float.h>

#include "base.h"

/* A freestanding compiler has no <string.h>, and only knows memcpy by its builtin name. */
#ifdef __GNUC__
#define EOSQR_COPY_BITS(to, from) __builtin_memcpy(&(to), &(from), sizeof(to))
#else
#include <string.h>
#define EOSQR_COPY_BITS(to, from) memcpy(&(to), &(from), sizeof(to))
#endif

#define EOSQR_F32_SMALLEST_NORMAL 0x00800000U
#define EOSQR_F32_ONE 0x3F800000U
#define EOSQR_F32_INFINITY 0x7F800000U
#define EOSQR_F32_NAN 0x7FC00000U

#define EOSQR_F64_SMALLEST_NORMAL 0x0010000000000000U
#define EOSQR_F64_ONE 0x3FF0000000000000U
#define EOSQR_F64_INFINITY 0x7FF0000000000000U
#define EOSQR_F64_NAN 0x7FF8000000000000U

static inline uint32_t eosqr_detail_f32_bits(uint32_t x)
{
    uint32_t odd;
    if (x - EOSQR_F32_SMALLEST_NORMAL >= EOSQR_F32_INFINITY - EOSQR_F32_SMALLEST_NORMAL) {
        unsigned shift;
        if (x << 1 == 0 || x == EOSQR_F32_INFINITY)
            return x;
        if (x > EOSQR_F32_INFINITY)
            return EOSQR_F32_NAN;
        /* Normalise a subnormal. Its exponent field wraps below zero until 1.0 is added. */
        shift = 24 - 2 * eosqr_detail_scale_u32(x);
        shift -= EOSQR_CAST(unsigned, (x << shift) >> 24);
        x = (x << shift) - (EOSQR_CAST(uint32_t, shift) << 23);
    }
    x += EOSQR_F32_ONE;
    odd = 0 - ((x >> 23) & 1);
    return (x >> 1) - (((x ^ odd) << 9) >> 13) + odd;
}

static inline uint64_t eosqr_detail_f64_bits(uint64_t x)
{
    uint64_t odd;
    if (x - EOSQR_F64_SMALLEST_NORMAL >= EOSQR_F64_INFINITY - EOSQR_F64_SMALLEST_NORMAL) {
        unsigned shift;
        if (x << 1 == 0 || x == EOSQR_F64_INFINITY)
            return x;
        if (x > EOSQR_F64_INFINITY)
            return EOSQR_F64_NAN;
        shift = 53 - 2 * eosqr_detail_scale_u64(x);
        shift -= EOSQR_CAST(unsigned, (x << shift) >> 53);
        x = (x << shift) - (EOSQR_CAST(uint64_t, shift) << 52);
    }
    x += EOSQR_F64_ONE;
    odd = 0 - ((x >> 52) & 1);
    return (x >> 1) - (((x ^ odd) << 12) >> 16) + odd;
}

static inline float eosqr_f32(float x)
{
    uint32_t bits;
    EOSQR_COPY_BITS(bits, x);
    bits = eosqr_detail_f32_bits(bits);
    EOSQR_COPY_BITS(x, bits);
    return x;
}

/* Where double is a float by another name, as on AVR, it gets the float rule. */
static inline double eosqr_f64(double x)
{
#if DBL_MANT_DIG == FLT_MANT_DIG
    return EOSQR_CAST(double, eosqr_f32(EOSQR_CAST(float, x)));
#else
    uint64_t bits;
    EOSQR_COPY_BITS(bits, x);
    bits = eosqr_detail_f64_bits(bits);
    EOSQR_COPY_BITS(x, bits);
    return x;
#endif
}

#endif
