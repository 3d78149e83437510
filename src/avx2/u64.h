/*
 * As a double, m's bits averaged with those of 1.0 and rounded down are the Heron estimate t, and
 * t without its fraction field is its leading one, B. Both become integers and are packed; with
 * u = t − B, the correction is the tent min(u / 8, B / 8 − u / 8).
 */
#ifndef EOSQR_SRC_AVX2_U64_H
#define EOSQR_SRC_AVX2_U64_H

#include "vector.h"

static inline vec bits_of(double value)
{
    return _mm256_castpd_si256(_mm256_set1_pd(value));
}

/* Puts bits into the fraction of a power of two, and subtracts that power less an offset. */
static inline __m256d double_from(vec bits_in_power, double power_less_offset)
{
    return _mm256_sub_pd(_mm256_castsi256_pd(bits_in_power), _mm256_set1_pd(power_less_offset));
}

/*
 * The larger of two exact conversions: m without its 12 lowest bits, and m's low 48 bits. The half
 * added to those changes no root, and keeps zero from becoming −0.
 */
static inline __m256d heron(vec m)
{
    __m256d high = double_from(_mm256_or_si256(_mm256_srli_epi64(m, 12), bits_of(0x1p64)), 0x1p64);
    __m256d low = double_from(_mm256_blend_epi16(m, bits_of(0x1p52), 0x88), 0x1p52 - 0.5);
    vec bits = _mm256_castpd_si256(_mm256_max_pd(high, low));
    vec average = _mm256_srli_epi64(_mm256_add_epi64(bits, bits_of(1)), 1);
    return _mm256_round_pd(_mm256_castsi256_pd(average), _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC);
}

static inline __m256d leading_one(__m256d whole)
{
    return _mm256_and_pd(whole, _mm256_castsi256_pd(_mm256_set1_epi64x(0x7FF0000000000000)));
}

static inline vec pack_integers(__m256d a, __m256d b)
{
    __m256d unit_ulp = _mm256_set1_pd(0x1p52);
    return pack_low_halves(_mm256_castpd_si256(_mm256_add_pd(a, unit_ulp)),
                           _mm256_castpd_si256(_mm256_add_pd(b, unit_ulp)));
}

static inline vec u64_roots(vec a, vec b)
{
    __m256d t_a = heron(a);
    __m256d t_b = heron(b);
    vec t = pack_integers(t_a, t_b);
    vec base = pack_integers(leading_one(t_a), leading_one(t_b));

    vec rising = _mm256_srli_epi32(_mm256_sub_epi32(t, base), 3);
    vec falling = _mm256_sub_epi32(_mm256_srli_epi32(base, 3), rising);
    return _mm256_sub_epi32(t, _mm256_min_epu32(rising, falling));
}

void eosqr_avx2_u64(uint32_t *dst, const uint64_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, u64_roots);
}

#endif
