/*
 * As exact_u32.h, in fewer instructions because x² + y² is at most 2^31. That value alone converts
 * with the wrong sign, and alone rounds to a root whose square does not fit a signed comparison.
 * The square wraps to just above it, as it should.
 */
#ifndef EOSQR_SRC_AVX2_EXACT_MAGNITUDE_H
#define EOSQR_SRC_AVX2_EXACT_MAGNITUDE_H

#include "exact_u32.h"

static inline floats energy_as_floats(vec m)
{
    return _mm256_andnot_ps(_mm256_set1_ps(-0.0F), _mm256_cvtepi32_ps(m));
}

static inline vec floor_of_magnitudes(vec q, vec m)
{
    return _mm256_add_epi32(q, _mm256_cmpgt_epi32(_mm256_mullo_epi32(q, q), m));
}

static inline vec magnitudes_by_divider(vec m)
{
    floats raised = _mm256_add_ps(_mm256_sqrt_ps(energy_as_floats(m)), _mm256_set1_ps(0.5F));
    return floor_of_magnitudes(_mm256_cvttps_epi32(raised), m);
}

static inline vec magnitudes_by_newton(vec m)
{
    floats quarter =
        multiply_add(energy_as_floats(m), _mm256_set1_ps(0.25F), _mm256_set1_ps(0.25F));
    return floor_of_magnitudes(rounded_by_newton(quarter), m);
}

static inline vec exact_magnitudes(vec a, vec b)
{
    return _mm256_packus_epi32(magnitudes_by_divider(energy(a)), magnitudes_by_newton(energy(b)));
}

/* Unpacking and packing shuffle alike, so these come out in order. */
static inline vec exact_planar_magnitudes(vec x, vec y)
{
    return exact_magnitudes(_mm256_unpacklo_epi16(x, y), _mm256_unpackhi_epi16(x, y));
}

static inline vec exact_u8_magnitudes(vec iq)
{
    return exact_magnitudes(widen_u8(iq).low, widen_u8(iq).high);
}

static inline vec exact_i8_magnitudes(vec iq)
{
    return exact_magnitudes(widen_i8(iq).low, widen_i8(iq).high);
}

void eosqr_avx2_exact_cabs_i16(uint16_t *dst, const int16_t *iq, size_t n)
{
    narrow_array(dst, iq, n, sizeof *dst, exact_magnitudes);
}

void eosqr_avx2_exact_hypot_i16(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    zip_arrays(dst, x, y, n, sizeof *dst, exact_planar_magnitudes);
}

void eosqr_avx2_exact_cabs_u8(uint16_t *dst, const uint8_t *iq, size_t n)
{
    map_array(dst, iq, n, sizeof *dst, exact_u8_magnitudes);
}

void eosqr_avx2_exact_cabs_i8(uint16_t *dst, const int8_t *iq, size_t n)
{
    map_array(dst, iq, n, sizeof *dst, exact_i8_magnitudes);
}

#endif
