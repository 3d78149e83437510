/*
 * EOSQR for one integer, with shifts and adds alone: no branch, multiplier or FPU.
 *
 * The paper's two cases fold into one. With p the power of two nearest √m by ratio,
 *
 *     t = (p + m / p) / 2        one step of Heron's method from p, by shifts
 *     q = t − |t / 8 − p / 8|    which overshoots more the further t is from p
 *
 * where each division truncates, and the correction is left out while t < 16.
 * For every m, 0.9921·√m − 2 < q < 1.0165·√m + 1, and q never falls as m rises.
 */
#ifndef EOSQR_INTEGER_H
#define EOSQR_INTEGER_H

#include "base.h"

/* p = 2^32 arrives as 0, so only p − 1 is ever shifted. */
static inline uint32_t eosqr_detail_correct(uint32_t t, uint32_t p)
{
    uint32_t gap = (t >> 3) - ((p - 1) >> 3) - 1;
    uint32_t negative = 0 - (gap >> 31);
    /* The gap is below p / 16, so this mask only clears it up to p = 16, as the rule does. */
    return t - (((gap ^ negative) - negative) & ((p - 1) >> 4));
}

/* For an 8-bit t, the same correction by t / 8. */
static const uint8_t eosqr_detail_corrections[32] = {
    0, 0, 0, 1, 0, 1, 2, 1, 0, 1, 2, 3, 4, 3, 2, 1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 7, 6, 5, 4, 3, 2, 1,
};

static inline uint8_t eosqr_u16(uint16_t m)
{
    unsigned scale = eosqr_detail_scale_u16(m);
    unsigned p = 1U << scale;
    unsigned t = (p + (EOSQR_CAST(unsigned, m) >> scale)) >> 1;
    return EOSQR_CAST(uint8_t, t - eosqr_detail_corrections[t >> 3]);
}

static inline uint16_t eosqr_u32(uint32_t m)
{
    unsigned scale = eosqr_detail_scale_u32(m);
    uint32_t p = EOSQR_CAST(uint32_t, 1) << scale;
    uint32_t t = (p + (m >> scale)) >> 1;
    return EOSQR_CAST(uint16_t, eosqr_detail_correct(t, p));
}

static inline uint32_t eosqr_u64(uint64_t m)
{
    unsigned scale = eosqr_detail_scale_u64(m);
    uint64_t p = eosqr_detail_shift(0x100000000U, 32 - scale);
    uint64_t t = (p + eosqr_detail_shift(m, scale)) >> 1;
    return eosqr_detail_correct(EOSQR_CAST(uint32_t, t), EOSQR_CAST(uint32_t, p));
}

/* x² + y² reaches 2^31, so the sum must be unsigned. */
static inline uint32_t eosqr_detail_energy(int16_t x, int16_t y)
{
    return EOSQR_CAST(uint32_t, EOSQR_CAST(int32_t, x) * x) +
           EOSQR_CAST(uint32_t, EOSQR_CAST(int32_t, y) * y);
}

static inline uint16_t eosqr_hypot_i16(int16_t x, int16_t y)
{
    return eosqr_u32(eosqr_detail_energy(x, y));
}

#endif
