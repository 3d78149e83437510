/*
 * One vector's roots come from the divider, and the other's meanwhile from newton.h. In any
 * rounding mode both are within 0.02 of a root of up to 2^32. So the nearest integer q is floor(√m)
 * or one more, and the sign of m − q² says which. q = 2^32 squares to 0 in the 32-bit multiply,
 * which is right modulo 2^64.
 */
#ifndef EOSQR_SRC_AVX2_EXACT_U64_H
#define EOSQR_SRC_AVX2_EXACT_U64_H

#include "newton.h"

/* Each half of m goes into the fraction of a power of two, and the powers are taken off again. */
static inline __m256d to_double(vec m)
{
    vec high =
        _mm256_or_si256(_mm256_srli_epi64(m, 32), _mm256_castpd_si256(_mm256_set1_pd(0x1p84)));
    vec low = _mm256_blend_epi16(m, _mm256_castpd_si256(_mm256_set1_pd(0x1p52)), 0xCC);
    __m256d powers = _mm256_set1_pd(0x1p84 + 0x1p52);
    return _mm256_add_pd(_mm256_sub_pd(_mm256_castsi256_pd(high), powers),
                         _mm256_castsi256_pd(low));
}

/* Only the low half of each result lane is meaningful. */
static inline vec floor_of_qwords(doubles estimate, vec m)
{
    doubles nearest = _mm256_round_pd(estimate, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    vec q = _mm256_castpd_si256(_mm256_add_pd(nearest, _mm256_set1_pd(0x1p52)));
    vec remainder = _mm256_sub_epi64(m, _mm256_mul_epu32(q, q));
    return _mm256_sub_epi64(q, _mm256_srli_epi64(remainder, 63));
}

static inline vec exact_u64_roots(vec a, vec b)
{
    doubles by_divider = _mm256_sqrt_pd(to_double(a));
    doubles by_fma = heron_step(estimate_of(to_double(b)), to_double(b)).root;
    return pack_low_halves(floor_of_qwords(by_divider, a), floor_of_qwords(by_fma, b));
}

void eosqr_avx2_exact_u64(uint32_t *dst, const uint64_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u64_roots);
}

#endif
