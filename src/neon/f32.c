/*
 * The rule of eosqr/floating.h in six integer instructions. Zeros pass through a select; any other
 * lane that is not a positive normal number sends its vector down the slow path.
 */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec bytes)
{
    uint32x4_t x = (uint32x4_t)bytes;
    uint32x4_t above_smallest = vsubq_u32(x, vdupq_n_u32(EOSQR_F32_SMALLEST_NORMAL));
    uint32x4_t is_normal =
        vcltq_u32(above_smallest, vdupq_n_u32(EOSQR_F32_INFINITY - EOSQR_F32_SMALLEST_NORMAL));
    if (any_set((vec)vbicq_u32(vaddq_u32(x, x), is_normal)))
        return f32_lane_by_lane(bytes);

    uint32x4_t sum = vaddq_u32(x, vdupq_n_u32(EOSQR_F32_ONE));
    int32x4_t correction = vabsq_s32(vshrq_n_s32((int32x4_t)vshlq_n_u32(sum, 8), 12));
    return (vec)vbslq_u32(is_normal, vsubq_u32(vshrq_n_u32(sum, 1), (uint32x4_t)correction), x);
}

void eosqr_neon_f32(float *dst, const float *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
