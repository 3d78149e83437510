/*
 * As exact_u16.h, with one Newton step. That takes rsqrt14's 2^−14 below the roundings of a float,
 * and in any mode the estimate is within 0.1 of a root below 2^16. Setting m's lowest bit keeps
 * rsqrt away from zero, and takes the root no further than the next integer.
 */
#ifndef EOSQR_SRC_AVX512_EXACT_U32_H
#define EOSQR_SRC_AVX512_EXACT_U32_H

#include "vector.h"

static inline vec exact_roots_of_dwords(vec m)
{
    __m512 x = _mm512_cvtepu32_ps(_mm512_or_si512(m, _mm512_set1_epi32(1)));
    __m512 y = _mm512_rsqrt14_ps(x);
    __m512 root = _mm512_mul_ps(x, y);
    __m512 step =
        _mm512_fmadd_ps(_mm512_mul_ps(root, y), _mm512_set1_ps(-0.5F), _mm512_set1_ps(1.5F));
    vec q = _mm512_cvttps_epi32(_mm512_fmadd_ps(root, step, _mm512_set1_ps(0.5F)));
    vec remainder = _mm512_sub_epi32(m, _mm512_mullo_epi32(q, q));
    return _mm512_add_epi32(q, _mm512_srai_epi32(remainder, 31));
}

static inline vec packed_roots(vec a, vec b)
{
    return _mm512_packus_epi32(exact_roots_of_dwords(a), exact_roots_of_dwords(b));
}

static inline vec exact_u32_roots(vec a, vec b)
{
    return in_order(packed_roots(a, b));
}

static inline vec exact_interleaved_magnitudes(vec a, vec b)
{
    return exact_u32_roots(energy(a), energy(b));
}

/* Unpacking and packing shuffle alike, so the results are already in order. */
static inline vec exact_planar_magnitudes(vec x, vec y)
{
    return packed_roots(energy(_mm512_unpacklo_epi16(x, y)), energy(_mm512_unpackhi_epi16(x, y)));
}

void eosqr_avx512_exact_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, exact_u32_roots);
}

void eosqr_avx512_exact_cabs_i16(uint16_t *dst, const int16_t *iq, size_t n)
{
    narrow_array(dst, iq, n, sizeof *dst, exact_interleaved_magnitudes);
}

void eosqr_avx512_exact_hypot_i16(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    zip_arrays(dst, x, y, n, sizeof *dst, exact_planar_magnitudes);
}

#endif
