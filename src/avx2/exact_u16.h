/*
 * Any estimate of √m that is off by less than a half rounds to floor(√m) or one more, and the sign
 * of m − q² then says which. x·rsqrt(x) is within 1.5·2^−12 on every vendor's CPU: 0.1 at most.
 * x is m + ½, which keeps rsqrt away from zero and stays below the next square.
 */
#ifndef EOSQR_SRC_AVX2_EXACT_U16_H
#define EOSQR_SRC_AVX2_EXACT_U16_H

#include "vector.h"

static inline vec rounded_estimate(vec m_in_two_23)
{
    __m256 x = _mm256_sub_ps(_mm256_castsi256_ps(m_in_two_23), _mm256_set1_ps(0x1p23F - 0.5F));
    return _mm256_cvttps_epi32(_mm256_fmadd_ps(x, _mm256_rsqrt_ps(x), _mm256_set1_ps(0.5F)));
}

static inline vec exact_roots_of_words(vec m)
{
    /* Under this top half, m is the fraction of the float 2^23 + m. */
    vec two_23 = _mm256_set1_epi16(0x4B00);
    vec q = _mm256_packus_epi32(rounded_estimate(_mm256_unpacklo_epi16(m, two_23)),
                                rounded_estimate(_mm256_unpackhi_epi16(m, two_23)));
    vec remainder = _mm256_sub_epi16(m, _mm256_mullo_epi16(q, q));
    return _mm256_add_epi16(q, _mm256_srai_epi16(remainder, 15));
}

static inline vec exact_u16_roots(vec a, vec b)
{
    return _mm256_packus_epi16(exact_roots_of_words(a), exact_roots_of_words(b));
}

void eosqr_avx2_exact_u16(uint8_t *dst, const uint16_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u16_roots);
}

#endif
