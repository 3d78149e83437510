#ifndef EOSQR_SRC_NEON_VECTOR_H
#define EOSQR_SRC_NEON_VECTOR_H

#include <arm_neon.h>
#include <stdbool.h>

/* Kernels cast it to the lanes that they need, which is the same as a reinterpret intrinsic. */
typedef uint8x16_t vec;

static inline vec load(const void *from)
{
    return vld1q_u8(from);
}

static inline void store(void *to, vec v)
{
    vst1q_u8(to, v);
}

/* A pairwise maximum is cheaper than one across the vector. */
static inline bool any_set(vec v)
{
    return vgetq_lane_u64((uint64x2_t)vpmaxq_u32((uint32x4_t)v, (uint32x4_t)v), 0) != 0;
}

/* x² + y² of the low four lanes and of the high four. The largest sum is right when unsigned. */
static inline vec low_energy(vec x, vec y)
{
    int16x4_t low_x = vget_low_s16((int16x8_t)x);
    int16x4_t low_y = vget_low_s16((int16x8_t)y);
    return (vec)vmlal_s16(vmull_s16(low_x, low_x), low_y, low_y);
}

static inline vec high_energy(vec x, vec y)
{
    int32x4_t x_squared = vmull_high_s16((int16x8_t)x, (int16x8_t)x);
    return (vec)vmlal_high_s16(x_squared, (int16x8_t)y, (int16x8_t)y);
}

#include "../parts.h"

#include "../loops.h"

#endif
