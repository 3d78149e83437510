/*
 * Whether four vectors hold only +0 and finite values above a given power of two. Read as unsigned
 * integers, negative numbers, infinity and NaN are the highest. Taking 1 off sends +0 up there too,
 * which leaves the tiny values lowest. The top 16 bits of each lane decide.
 */
#ifndef EOSQR_SRC_AVX2_PLAIN_H
#define EOSQR_SRC_AVX2_PLAIN_H

#include <eosqr/floating.h>

#include "vector.h"

#include "../floats.h"

/* Saturation moves each limit to the sign bit, and nothing wraps back across it. */
static inline vec sign_if_outside(vec highest, vec lowest, vec top_gap, vec bottom_edge)
{
    return _mm256_or_si256(_mm256_adds_epu16(highest, top_gap),
                           _mm256_subs_epu16(bottom_edge, lowest));
}

static inline vec highest_of(vec a, vec b, vec c, vec d)
{
    return _mm256_max_epu16(_mm256_max_epu16(a, b), _mm256_max_epu16(c, d));
}

static inline vec lowest_of(vec a, vec b, vec c, vec d)
{
    return _mm256_min_epu16(_mm256_min_epu16(a, b), _mm256_min_epu16(c, d));
}

static inline vec float_below(vec x)
{
    return _mm256_sub_epi32(x, each_32(1));
}

static inline vec double_below(vec x)
{
    return _mm256_sub_epi64(x, each_64(1));
}

static inline bool are_plain_floats(vec a, vec b, vec c, vec d, uint32_t tiny)
{
    vec lowest = lowest_of(float_below(a), float_below(b), float_below(c), float_below(d));
    vec outside = sign_if_outside(highest_of(a, b, c, d), lowest,
                                  each_32(EOSQR_F32_SMALLEST_NORMAL), each_32(INT32_MAX + tiny));
    return _mm256_movemask_ps((floats)outside) == 0;
}

static inline bool are_plain_doubles(vec a, vec b, vec c, vec d, uint64_t tiny)
{
    vec lowest = lowest_of(double_below(a), double_below(b), double_below(c), double_below(d));
    vec outside = sign_if_outside(highest_of(a, b, c, d), lowest,
                                  each_64(EOSQR_F64_SMALLEST_NORMAL), each_64(INT64_MAX + tiny));
    return _mm256_movemask_pd((doubles)outside) == 0;
}

#endif
