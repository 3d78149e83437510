/*
 * m / 2 as a truncated float has k = r / 2 in its top byte, and r's parity and the residue in the
 * two bytes below. Those are packed at once, so that the rest runs 16 lanes wide: with B = 2^k
 * looked up, a high multiply by B does the variable shift and gives u = t − B, and the correction
 * is the tent min(u / 8, B / 8 − u / 8).
 */
#ifndef EOSQR_SRC_AVX2_U32_H
#define EOSQR_SRC_AVX2_U32_H

#include "../truncation.h"
#include "vector.h"

static const uint8_t powers_of_two[16] = {1, 2, 4, 8, 16, 32, 64, 128};
static const uint8_t fields_then_exponents[16] = {1, 2, 5, 6, 9,  10, 13, 14,
                                                  3, 3, 7, 7, 11, 11, 15, 15};

static inline vec split_float(vec half)
{
    vec bits = _mm256_castps_si256(_mm256_cvtepi32_ps(half));
    return _mm256_shuffle_epi8(bits, load_table(fields_then_exponents));
}

static inline vec roots_from_halves(vec a, vec b)
{
    vec field = _mm256_unpacklo_epi64(split_float(a), split_float(b));
    vec exponent = _mm256_unpackhi_epi64(split_float(a), split_float(b));

    /* k indexes B's low byte and k − 8 its high one. A negative index, as for m = 0, gives 0. */
    vec k = _mm256_sub_epi8(exponent, _mm256_set1_epi16((63 + 8) << 8 | 63));
    vec base = _mm256_shuffle_epi8(load_table(powers_of_two), k);
    vec u = _mm256_mulhi_epu16(field, base);

    vec rising = _mm256_srli_epi16(u, 3);
    vec falling = _mm256_sub_epi16(_mm256_srli_epi16(base, 3), rising);
    return _mm256_sub_epi16(_mm256_add_epi16(base, u), _mm256_min_epu16(rising, falling));
}

/* Halving loses m = 1. The lowest bit of the saturated m restores it, and exceeds no other root. */
static inline vec u32_roots(vec a, vec b)
{
    vec q = roots_from_halves(_mm256_srli_epi32(a, 1), _mm256_srli_epi32(b, 1));
    vec lowest_bit = _mm256_and_si256(_mm256_packus_epi32(a, b), _mm256_set1_epi16(1));
    return _mm256_max_epu16(q, lowest_bit);
}

/*
 * Stands in for truncation. It clears the last of the 24 bits that a float keeps, so that rounding
 * up cannot carry any further. The root depends on none of the bits that change.
 */
static inline vec guarded(vec m)
{
    return _mm256_andnot_si256(_mm256_srli_epi32(m, 23), m);
}

static inline vec guarded_u32_roots(vec a, vec b)
{
    return u32_roots(guarded(a), guarded(b));
}

void eosqr_avx2_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    if (n < WORTH_TRUNCATION) {
        narrow_array(dst, src, n, sizeof *dst, guarded_u32_roots);
        return;
    }
    unsigned callers = begin_truncation();
    narrow_array(dst, src, n, sizeof *dst, u32_roots);
    end_truncation(callers);
}

#endif
