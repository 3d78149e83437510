/*
 * floor(√m) for one integer, without floating point.
 *
 * EOSQR seeds Heron's method, x ← (x + m / x) / 2. In integers a step never lands below floor(√m),
 * and it turns a relative error e into e² / 2: from 1.65% to 1.4e-4, 1e-8 and 5e-17. One, two and
 * three steps therefore come within 1 of a root of 8, 16 and 32 bits. What is left is floor(√m) or
 * one more, and the sign of m − x² says which, even where x² wraps. The steps work on m | 1, which
 * keeps every divisor above zero.
 */
#ifndef EOSQR_EXACT_H
#define EOSQR_EXACT_H

#include "integer.h"

static inline uint8_t eosqr_exact_u16(uint16_t m)
{
    unsigned odd = m | 1U;
    unsigned x = eosqr_u16(EOSQR_CAST(uint16_t, odd));
    x = (x + odd / x) >> 1;
    return EOSQR_CAST(uint8_t, x - (((m - x * x) >> 15) & 1));
}

static inline uint16_t eosqr_exact_u32(uint32_t m)
{
    uint32_t odd = m | 1;
    uint32_t x = eosqr_u32(odd);
    x = (x + odd / x) >> 1;
    x = (x + odd / x) >> 1;
    return EOSQR_CAST(uint16_t, x - ((m - x * x) >> 31));
}

static inline uint32_t eosqr_exact_u64(uint64_t m)
{
    uint64_t odd = m | 1;
    uint64_t x = eosqr_u64(odd);
    x = (x + odd / x) >> 1;
    x = (x + odd / x) >> 1;
    x = (x + odd / x) >> 1;
    return EOSQR_CAST(uint32_t, x - ((m - x * x) >> 63));
}

static inline uint16_t eosqr_exact_hypot_i16(int16_t x, int16_t y)
{
    return eosqr_exact_u32(eosqr_detail_energy(x, y));
}

#endif
