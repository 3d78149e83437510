/* As f32.h, on 64-bit lanes. */
#ifndef EOSQR_SRC_NEON_F64_H
#define EOSQR_SRC_NEON_F64_H

#include "vector.h"

#include "../specials.h"

static inline vec f64_roots(vec bytes, vec *passed)
{
    uint64x2_t x = (uint64x2_t)bytes;
    uint64x2_t above_smallest = vsubq_u64(x, vdupq_n_u64(EOSQR_F64_SMALLEST_NORMAL));
    uint64x2_t is_normal =
        vcltq_u64(above_smallest, vdupq_n_u64(EOSQR_F64_INFINITY - EOSQR_F64_SMALLEST_NORMAL));
    *passed = vorrq_u8(*passed, vbicq_u8(bytes, (vec)is_normal));

    uint64x2_t offset = vdupq_n_u64((EOSQR_F64_ONE - EOSQR_F64_SMALLEST_NORMAL / 8) / 2);
    int64x2_t sixteenth = vshrq_n_s64((int64x2_t)vshlq_n_u64(x, 11), 15);
    uint64x2_t root = vsraq_n_u64(vaddq_u64(offset, (uint64x2_t)vabsq_s64(sixteenth)), x, 1);
    return (vec)vbslq_u64(is_normal, root, x);
}

void eosqr_neon_f64(double *dst, const double *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f64_roots);
}

#endif
