/* One multiply-add gives x² + y², and u32.h roots it. */
#ifndef EOSQR_SRC_AVX2_MAGNITUDE_H
#define EOSQR_SRC_AVX2_MAGNITUDE_H

#include "u32.h"

/* Rounding up keeps 1. It could only change the root of 4n + 3, which is no sum of two squares. */
static inline vec half_energy(vec pairs)
{
    return _mm256_sub_epi32(energy(pairs), _mm256_srli_epi32(energy(pairs), 1));
}

static inline vec magnitudes(vec a, vec b)
{
    return roots_from_halves(half_energy(a), half_energy(b));
}

static inline vec guarded_magnitudes(vec a, vec b)
{
    return roots_from_halves(guarded(half_energy(a)), guarded(half_energy(b)));
}

/* Unpacking and packing shuffle alike, so these come out in order. */
static inline vec planar_magnitudes(vec x, vec y)
{
    return magnitudes(_mm256_unpacklo_epi16(x, y), _mm256_unpackhi_epi16(x, y));
}

static inline vec guarded_planar_magnitudes(vec x, vec y)
{
    return guarded_magnitudes(_mm256_unpacklo_epi16(x, y), _mm256_unpackhi_epi16(x, y));
}

/* The energy of two bytes is even and has at most 18 significant bits, so nothing rounds. */
static inline vec byte_magnitudes(struct widened pairs)
{
    return roots_from_halves(_mm256_srli_epi32(energy(pairs.low), 1),
                             _mm256_srli_epi32(energy(pairs.high), 1));
}

static inline vec u8_magnitudes(vec iq)
{
    return byte_magnitudes(widen_u8(iq));
}

static inline vec i8_magnitudes(vec iq)
{
    return byte_magnitudes(widen_i8(iq));
}

void eosqr_avx2_cabs_i16(uint16_t *dst, const int16_t *iq, size_t n)
{
    if (n < WORTH_TRUNCATION) {
        narrow_array(dst, iq, n, sizeof *dst, guarded_magnitudes);
        return;
    }
    unsigned callers = begin_truncation();
    narrow_array(dst, iq, n, sizeof *dst, magnitudes);
    end_truncation(callers);
}

void eosqr_avx2_hypot_i16(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    if (n < WORTH_TRUNCATION) {
        zip_arrays(dst, x, y, n, sizeof *dst, guarded_planar_magnitudes);
        return;
    }
    unsigned callers = begin_truncation();
    zip_arrays(dst, x, y, n, sizeof *dst, planar_magnitudes);
    end_truncation(callers);
}

void eosqr_avx2_cabs_u8(uint16_t *dst, const uint8_t *iq, size_t n)
{
    map_array(dst, iq, n, sizeof *dst, u8_magnitudes);
}

void eosqr_avx2_cabs_i8(uint16_t *dst, const int8_t *iq, size_t n)
{
    map_array(dst, iq, n, sizeof *dst, i8_magnitudes);
}

#endif
