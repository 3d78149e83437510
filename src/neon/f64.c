/* As f32.c, on 64-bit lanes. */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec bytes)
{
    uint64x2_t x = (uint64x2_t)bytes;
    uint64x2_t above_smallest = vsubq_u64(x, vdupq_n_u64(EOSQR_F64_SMALLEST_NORMAL));
    uint64x2_t is_normal =
        vcltq_u64(above_smallest, vdupq_n_u64(EOSQR_F64_INFINITY - EOSQR_F64_SMALLEST_NORMAL));
    if (any_set((vec)vbicq_u64(vaddq_u64(x, x), is_normal)))
        return f64_lane_by_lane(bytes);

    uint64x2_t sum = vaddq_u64(x, vdupq_n_u64(EOSQR_F64_ONE));
    int64x2_t correction = vabsq_s64(vshrq_n_s64((int64x2_t)vshlq_n_u64(sum, 11), 15));
    return (vec)vbslq_u64(is_normal, vsubq_u64(vshrq_n_u64(sum, 1), (uint64x2_t)correction), x);
}

void eosqr_neon_f64(double *dst, const double *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
