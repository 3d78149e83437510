/*
 * The rule of eosqr/floating.h in four integer instructions. Read from x itself, the parity has the
 * other sense, so the largest correction is taken off first and the magnitude gives some back.
 * specials.h sees to the lanes that are not positive normal numbers.
 */
#ifndef EOSQR_SRC_NEON_F32_H
#define EOSQR_SRC_NEON_F32_H

#include "vector.h"

#include "../specials.h"

static inline vec f32_roots(vec bytes, vec *passed)
{
    uint32x4_t x = (uint32x4_t)bytes;
    uint32x4_t above_smallest = vsubq_u32(x, vdupq_n_u32(EOSQR_F32_SMALLEST_NORMAL));
    uint32x4_t is_normal =
        vcltq_u32(above_smallest, vdupq_n_u32(EOSQR_F32_INFINITY - EOSQR_F32_SMALLEST_NORMAL));
    *passed = vorrq_u8(*passed, vbicq_u8(bytes, (vec)is_normal));

    uint32x4_t low = vhaddq_u32(x, vdupq_n_u32(EOSQR_F32_ONE - EOSQR_F32_SMALLEST_NORMAL / 8));
    int32x4_t sixteenth = vshrq_n_s32((int32x4_t)vshlq_n_u32(x, 8), 12);
    int32x4_t root = vabaq_s32((int32x4_t)low, sixteenth, vdupq_n_s32(0));
    return (vec)vbslq_u32(is_normal, (uint32x4_t)root, x);
}

void eosqr_neon_f32(float *dst, const float *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f32_roots);
}

#endif
