/*
 * The hardware root of m as a double. Converting and rooting each err by at most 2^−52 in any
 * rounding mode, which is under 2^−19 in a root of up to 2^32. So the nearest integer q is
 * floor(√m) or one more, and the sign of m − q² says which. q = 2^32 squares to 0 in the 32-bit
 * multiply, which is right modulo 2^64.
 */
#ifndef EOSQR_SRC_SSE_EXACT_U64_H
#define EOSQR_SRC_SSE_EXACT_U64_H

#include "vector.h"

/* Each half of m goes into the fraction of a power of two, and the powers are taken off again. */
static inline __m128d to_double(vec m)
{
    vec high = _mm_or_si128(_mm_srli_epi64(m, 32), _mm_castpd_si128(_mm_set1_pd(0x1p84)));
    vec low = _mm_blend_epi16(m, _mm_castpd_si128(_mm_set1_pd(0x1p52)), 0xCC);
    __m128d powers = _mm_set1_pd(0x1p84 + 0x1p52);
    return _mm_add_pd(_mm_sub_pd(_mm_castsi128_pd(high), powers), _mm_castsi128_pd(low));
}

/* Only the low half of each result lane is meaningful. */
static inline vec exact_roots_of_qwords(vec m)
{
    __m128d nearest =
        _mm_round_pd(_mm_sqrt_pd(to_double(m)), _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    vec q = _mm_castpd_si128(_mm_add_pd(nearest, _mm_set1_pd(0x1p52)));
    vec remainder = _mm_sub_epi64(m, _mm_mul_epu32(q, q));
    return _mm_sub_epi64(q, _mm_srli_epi64(remainder, 63));
}

static inline vec exact_u64_roots(vec a, vec b)
{
    return pack_low_halves(exact_roots_of_qwords(a), exact_roots_of_qwords(b));
}

void eosqr_sse_exact_u64(uint32_t *dst, const uint64_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u64_roots);
}

#endif
