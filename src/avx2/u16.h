/*
 * Converting m to float finds its leading one, exactly. Averaging the float's bits with those of
 * 1.0 halves the exponent and the fraction together, and truncating that is the Heron estimate t.
 * An 8-bit t needs only the float's top half, so the average is a single pavgw.
 *
 * The correction depends on t / 8 alone. It is looked up after packing, 32 lanes at a time.
 */
#ifndef EOSQR_SRC_AVX2_U16_H
#define EOSQR_SRC_AVX2_U16_H

#include <eosqr/integer.h>

#include "vector.h"

static inline vec heron_of_dwords(vec m)
{
    /* One less than 1.0's top half, since pavgw rounds up. */
    vec one = _mm256_set1_epi32(0x3F7F0000);
    vec bits = _mm256_castps_si256(_mm256_cvtepi32_ps(m));
    return _mm256_cvttps_epi32(_mm256_castsi256_ps(_mm256_avg_epu16(bits, one)));
}

static inline vec heron_of_words(vec m)
{
    vec zero = _mm256_setzero_si256();
    return _mm256_packus_epi32(heron_of_dwords(_mm256_unpacklo_epi16(m, zero)),
                               heron_of_dwords(_mm256_unpackhi_epi16(m, zero)));
}

static inline vec u16_roots(vec a, vec b)
{
    vec t = _mm256_packus_epi16(heron_of_words(a), heron_of_words(b));
    vec index = _mm256_and_si256(_mm256_srli_epi16(t, 3), _mm256_set1_epi8(15));
    vec below_128 = _mm256_shuffle_epi8(load_table(eosqr_detail_corrections), index);
    vec from_128 = _mm256_shuffle_epi8(load_table(eosqr_detail_corrections + 16), index);
    return _mm256_sub_epi8(t, _mm256_blendv_epi8(below_128, from_128, t));
}

void eosqr_avx2_u16(uint8_t *dst, const uint16_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, u16_roots);
}

#endif
