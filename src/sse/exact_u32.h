/*
 * As exact_u16.h, with one Newton step. That takes rsqrt's 1.5·2^−12 to 2^−22, and with the
 * roundings of any mode the estimate is within 0.1 of a root below 2^16.
 *
 * The conversion is signed, so x is about m / 2 and the step's constants carry the √2. Setting its
 * lowest bit keeps it above zero. 2x lies in m − 1..m + 2, whose roots still round as needed.
 */
#ifndef EOSQR_SRC_SSE_EXACT_U32_H
#define EOSQR_SRC_SSE_EXACT_U32_H

#include "vector.h"

#define SQRT_2 1.41421356F

static inline vec exact_roots_of_dwords(vec m)
{
    __m128 x = _mm_cvtepi32_ps(_mm_or_si128(_mm_srli_epi32(m, 1), _mm_set1_epi32(1)));
    __m128 y = _mm_rsqrt_ps(x);
    __m128 root = _mm_mul_ps(x, y);
    __m128 step =
        multiply_add(_mm_mul_ps(root, y), _mm_set1_ps(-0.5F * SQRT_2), _mm_set1_ps(1.5F * SQRT_2));
    vec q = _mm_cvttps_epi32(multiply_add(root, step, _mm_set1_ps(0.5F)));
    vec remainder = _mm_sub_epi32(m, _mm_mullo_epi32(q, q));
    return _mm_add_epi32(q, _mm_srai_epi32(remainder, 31));
}

static inline vec exact_u32_roots(vec a, vec b)
{
    return _mm_packus_epi32(exact_roots_of_dwords(a), exact_roots_of_dwords(b));
}

static inline vec exact_interleaved_magnitudes(vec a, vec b)
{
    return exact_u32_roots(energy(a), energy(b));
}

static inline vec exact_planar_magnitudes(vec x, vec y)
{
    return exact_u32_roots(energy(_mm_unpacklo_epi16(x, y)), energy(_mm_unpackhi_epi16(x, y)));
}

void eosqr_sse_exact_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u32_roots);
}

void eosqr_sse_exact_cabs_i16(uint16_t *dst, const int16_t *iq, size_t n)
{
    narrow_array(dst, iq, n, sizeof *dst, exact_interleaved_magnitudes);
}

void eosqr_sse_exact_hypot_i16(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    zip_arrays(dst, x, y, n, sizeof *dst, exact_planar_magnitudes);
}

#endif
