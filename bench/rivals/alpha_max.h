/*
 * Alpha-max-beta-min: a magnitude with no squares and no root, as the larger of two weighted sums
 * of the longer and the shorter side. The weights are 1 and 5/32, and 27/32 and 71/128. Each
 * product is written as the high half of a 16-bit one, which vectorises to one instruction.
 */
#ifndef EOSQR_BENCH_ALPHA_MAX_H
#define EOSQR_BENCH_ALPHA_MAX_H

#include <stdint.h>

static inline uint16_t weighted(uint16_t side, uint32_t in_128ths)
{
    return (uint16_t)(side * (in_128ths * 512) >> 16);
}

static inline uint16_t alpha_max_beta_min(int16_t x, int16_t y)
{
    uint16_t a = (uint16_t)__builtin_abs(x), b = (uint16_t)__builtin_abs(y);
    uint16_t longer = a > b ? a : b, shorter = a > b ? b : a;
    uint16_t near_axis = (uint16_t)(longer + weighted(shorter, 20));
    uint16_t near_diagonal = (uint16_t)(weighted(longer, 108) + weighted(shorter, 71));
    return near_axis > near_diagonal ? near_axis : near_diagonal;
}

#endif
