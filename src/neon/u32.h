/*
 * m is shifted up to its leading one and only its top half kept, so that the rest runs 8 lanes
 * wide. With r's parity in place of the leading one, shifting back by half as much gives u = t − B,
 * and the correction is the tent min(u / 8, B / 8 − u / 8).
 */
#ifndef EOSQR_SRC_NEON_U32_H
#define EOSQR_SRC_NEON_U32_H

#include "vector.h"

static inline vec u32_roots(vec a, vec b)
{
    int32x4_t zeros_a = vclzq_s32((int32x4_t)a);
    int32x4_t zeros_b = vclzq_s32((int32x4_t)b);
    uint16x8_t top = vuzp2q_u16((uint16x8_t)vshlq_u32((uint32x4_t)a, zeros_a),
                                (uint16x8_t)vshlq_u32((uint32x4_t)b, zeros_b));
    int16x8_t zeros = vuzp1q_s16((int16x8_t)zeros_a, (int16x8_t)zeros_b);

    /* −(zeros / 2), since a negative count shifts right. For m = 0 it shifts everything out. */
    int16x8_t back = vhsubq_s16(vdupq_n_s16(1), zeros);
    uint16x8_t field = veorq_u16(top, vshlq_n_u16((uint16x8_t)zeros, 15));
    uint16x8_t base = vshlq_u16(vdupq_n_u16(0x8000), back);
    uint16x8_t u = vshlq_u16(vshrq_n_u16(field, 1), back);

    uint16x8_t rising = vshrq_n_u16(u, 3);
    uint16x8_t falling = vsubq_u16(vshrq_n_u16(base, 3), rising);
    return (vec)vsubq_u16(vaddq_u16(base, u), vminq_u16(rising, falling));
}

static inline vec planar_magnitudes(vec x, vec y)
{
    return u32_roots(low_energy(x, y), high_energy(x, y));
}

static inline vec interleaved_magnitudes(vec a, vec b)
{
    return planar_magnitudes((vec)vuzp1q_s16((int16x8_t)a, (int16x8_t)b),
                             (vec)vuzp2q_s16((int16x8_t)a, (int16x8_t)b));
}

void eosqr_neon_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    narrow_array(dst, src, n, sizeof *dst, u32_roots);
}

void eosqr_neon_cabs_i16(uint16_t *dst, const int16_t *iq, size_t n)
{
    narrow_array(dst, iq, n, sizeof *dst, interleaved_magnitudes);
}

void eosqr_neon_hypot_i16(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    zip_arrays(dst, x, y, n, sizeof *dst, planar_magnitudes);
}

#endif
