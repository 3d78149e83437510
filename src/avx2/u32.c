/*
 * m / 2 as a float has k = r / 2 in its top byte, and r's parity and the residue in the two bytes
 * below. Those are packed at once, so that the rest runs 16 lanes wide: with B = 2^k looked up,
 * a high multiply by B does the variable shift and gives u = t − B, and the correction is the
 * tent min(u / 8, B / 8 − u / 8).
 */
#include "backend.h"
#include "vector.h"

static const uint8_t powers_of_two[16] = {1, 2, 4, 8, 16, 32, 64, 128};
static const uint8_t fields_then_exponents[16] = {1, 2, 5, 6, 9,  10, 13, 14,
                                                  3, 3, 7, 7, 11, 11, 15, 15};

/* Puts bits into the fraction of a power of two, and subtracts that power less an offset. */
static inline vec float_from(vec bits_in_power, float power_less_offset)
{
    __m256 sum = _mm256_castsi256_ps(bits_in_power);
    return _mm256_castps_si256(_mm256_sub_ps(sum, _mm256_set1_ps(power_less_offset)));
}

/*
 * A plain conversion is signed and may round up. Instead, take the larger of two exact ones: m
 * without its 9 lowest bits, which no root from m = 2^16 up depends on, and m's low word. The
 * quarter added to that changes no root, and keeps zero from becoming −0.
 */
static inline vec half_as_float(vec m)
{
    vec two_31 = _mm256_castps_si256(_mm256_set1_ps(0x1p31F));
    vec two_22 = _mm256_castps_si256(_mm256_set1_ps(0x1p22F));
    vec high = float_from(_mm256_or_si256(_mm256_srli_epi32(m, 9), two_31), 0x1p31F);
    vec low = float_from(_mm256_blend_epi16(m, two_22, 0xAA), 0x1p22F - 0.25F);
    return _mm256_max_epi32(high, low);
}

static inline vec packed_roots(vec a, vec b)
{
    a = _mm256_shuffle_epi8(half_as_float(a), load_table(fields_then_exponents));
    b = _mm256_shuffle_epi8(half_as_float(b), load_table(fields_then_exponents));
    vec field = _mm256_unpacklo_epi64(a, b);
    vec exponent = _mm256_unpackhi_epi64(a, b);

    /* k indexes B's low byte and k − 8 its high one. A negative index, as for m = 0, gives 0. */
    vec k = _mm256_sub_epi8(exponent, _mm256_set1_epi16((63 + 8) << 8 | 63));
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
