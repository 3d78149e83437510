/*
 * m / 512 as a float has k = r / 2 in its top byte, and r's parity and the residue in the two bytes
 * below. Those are packed at once, so that the rest runs 16 lanes wide: with B = 2^k looked up,
 * a high multiply by B does the variable shift and gives u = t − B, and the correction is the
 * tent min(u / 8, B / 8 − u / 8).
 */
#include "backend.h"
#include "vector.h"

static const uint8_t powers_of_two[16] = {1, 2, 4, 8, 16, 32, 64, 128};
static const uint8_t fields_then_exponents[16] = {1, 2, 5, 6, 9,  10, 13, 14,
                                                  3, 3, 7, 7, 11, 11, 15, 15};

/*
 * A plain conversion is signed and may round up. Instead, take the larger of two exact ones: m
 * without its 9 lowest bits, which no root from m = 2^16 up depends on, and m's low word, set into
 * the fraction of 2^14. The 2^−10 left over there changes no root, and keeps 0 from becoming −0.
 */
static inline vec scaled_float(vec m)
{
    __m256 high = _mm256_cvtepi32_ps(_mm256_srli_epi32(m, 9));
    vec low_in_two_14 = _mm256_blend_epi16(m, _mm256_castps_si256(_mm256_set1_ps(0x1p14F)), 0xAA);
    __m256 low =
        _mm256_sub_ps(_mm256_castsi256_ps(low_in_two_14), _mm256_set1_ps(0x1p14F - 0x1p-10F));
    return _mm256_max_epi32(_mm256_castps_si256(high), _mm256_castps_si256(low));
}

static inline vec packed_roots(vec a, vec b)
{
    a = _mm256_shuffle_epi8(scaled_float(a), load_table(fields_then_exponents));
    b = _mm256_shuffle_epi8(scaled_float(b), load_table(fields_then_exponents));
    vec field = _mm256_unpacklo_epi64(a, b);
    vec exponent = _mm256_unpackhi_epi64(a, b);

    /* k indexes B's low byte and k − 8 its high one. A negative index, as for m = 0, gives 0. */
    vec k = _mm256_sub_epi8(exponent, _mm256_set1_epi16((59 + 8) << 8 | 59));
    vec base = _mm256_shuffle_epi8(load_table(powers_of_two), k);
    vec u = _mm256_mulhi_epu16(field, base);

    vec rising = _mm256_srli_epi16(u, 3);
    vec falling = _mm256_sub_epi16(_mm256_srli_epi16(base, 3), rising);
    return _mm256_sub_epi16(_mm256_add_epi16(base, u), _mm256_min_epu16(rising, falling));
}

static inline vec roots(vec a, vec b)
{
    return in_order(packed_roots(a, b));
}

static inline vec interleaved_magnitudes(vec a, vec b)
{
    return roots(energy(a), energy(b));
}

/* Unpacking and packing shuffle alike, so the results are already in order. */
static inline vec planar_magnitudes(vec x, vec y)
{
    return packed_roots(energy(_mm256_unpacklo_epi16(x, y)), energy(_mm256_unpackhi_epi16(x, y)));
}

void eosqr_avx2_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, roots);
}

void eosqr_avx2_cabs(uint16_t *dst, const int16_t *iq, size_t n)
{
    narrow_array(dst, iq, n, sizeof *dst, interleaved_magnitudes);
}

void eosqr_avx2_hypot(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    zip_arrays(dst, x, y, n, sizeof *dst, planar_magnitudes);
}
