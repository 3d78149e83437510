/*
 * As exact_u16.h, with closer estimates: one vector's from the divider, and the other's meanwhile
 * from rsqrt and a Newton step, which takes 1.5·2^−12 to 2^−22. With the roundings of any mode,
 * both are within 0.1 of a root below 2^16.
 */
#ifndef EOSQR_SRC_AVX2_EXACT_U32_H
#define EOSQR_SRC_AVX2_EXACT_U32_H

#include "vector.h"

/* A quarter of m or of m + 1, which is never zero. The conversion is signed, so it takes m / 2. */
static inline floats quarter_of(vec m)
{
    floats half = _mm256_cvtepi32_ps(_mm256_srli_epi32(m, 1));
    return multiply_add(half, _mm256_set1_ps(0.5F), _mm256_set1_ps(0.25F));
}

/* These two round 2·√quarter. */
static inline vec rounded_by_divider(floats quarter)
{
    floats root = _mm256_sqrt_ps(quarter);
    return _mm256_cvttps_epi32(multiply_add(root, _mm256_set1_ps(2), _mm256_set1_ps(0.5F)));
}

static inline vec rounded_by_newton(floats quarter)
{
    floats y = _mm256_rsqrt_ps(quarter);
    floats root = _mm256_mul_ps(quarter, y);
    floats step = subtract_product(_mm256_set1_ps(3), root, y);
    return _mm256_cvttps_epi32(multiply_add(root, step, _mm256_set1_ps(0.5F)));
}

static inline vec floor_of_dwords(vec q, vec m)
{
    vec remainder = _mm256_sub_epi32(m, _mm256_mullo_epi32(q, q));
    return _mm256_add_epi32(q, _mm256_srai_epi32(remainder, 31));
}

static inline vec exact_u32_roots(vec a, vec b)
{
    return _mm256_packus_epi32(floor_of_dwords(rounded_by_divider(quarter_of(a)), a),
                               floor_of_dwords(rounded_by_newton(quarter_of(b)), b));
}

void eosqr_avx2_exact_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u32_roots);
}

#endif
