/* x86-64 without AVX2: forms for one value at a time. */
#ifndef EOSQR_TUNED_X86_64_H
#define EOSQR_TUNED_X86_64_H

#include "../rule.h"

/*
 * Intel's CPUs shift on two ports only, and take two turns for a variable count. So with
 * t = p / 2 + m / 2p, tables by m's bit length replace all but one such shift.
 */
static inline uint8_t eosqr_detail_x86_64_u16(uint16_t m)
{
    /* p / 2 is rounded up for m = 1, and down for m = 0. */
    static const uint8_t half_p[17] = {0, 1, 1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128};
    static const uint8_t log_2p[17] = {1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9};
    uint64_t length = EOSQR_CAST(unsigned, __builtin_clz(2U * m + 1) ^ 31);
    uint64_t t = half_p[length] + (EOSQR_CAST(unsigned, m) >> log_2p[length]);
    return EOSQR_CAST(uint8_t, t - eosqr_detail_corrections[t >> 3]);
}

/* The tent as a distance from its foot saves the comparison, since negating sets the flags. */
static inline uint32_t eosqr_detail_x86_64_f32(uint32_t x)
{
    int32_t gap = EOSQR_CAST(int32_t, x >> 4 & 0xFFFFF) - 0x80000;
    if (EOSQR_UNLIKELY(!EOSQR_IS_NORMAL(EOSQR_F32, x)))
        return eosqr_detail_rule_f32(x);
    return ((x + EOSQR_F32_ONE) >> 1) - EOSQR_CAST(uint32_t, __builtin_abs(gap));
}

#define EOSQR_DETAIL_U16 eosqr_detail_x86_64_u16
#define EOSQR_DETAIL_F32 eosqr_detail_x86_64_f32

#endif
