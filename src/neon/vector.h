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

static inline uint32x4_t highest_of(uint32x4_t a, uint32x4_t b, uint32x4_t c, uint32x4_t d)
{
    return vmaxq_u32(vmaxq_u32(a, b), vmaxq_u32(c, d));
}

/* Whether each lane of a and of b is below that one's limit. The top 16 bits decide. */
static inline bool are_below(uint32x4_t a, uint32x4_t b, uint32_t a_limit, uint32_t b_limit)
{
    uint16x8_t tops = vtrn2q_u16((uint16x8_t)a, (uint16x8_t)b);
    uint16x8_t reached = vcgeq_u16(tops, (uint16x8_t)vdupq_n_u32(a_limit >> 16 | b_limit));
    return vget_lane_u64((uint64x1_t)vmovn_u16(reached), 0) == 0;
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

/* The energy of HackRF's pairs over 2^16: I² + Q². */
static inline uint16x8_t i8_energy(vec iq)
{
    int8x16_t all = (int8x16_t)iq;
    int16x8_t low_squares = vmull_s8(vget_low_s8(all), vget_low_s8(all));
    return vpaddq_u16((uint16x8_t)low_squares, (uint16x8_t)vmull_high_s8(all, all));
}

/* That of RTL-SDR's over 2^15. With i = I − 128, each byte gives 2·(i + ½)² = 2·(i² + i) + ½. */
static inline uint16x8_t u8_energy(vec iq)
{
    vec centred = veorq_u8(iq, vdupq_n_u8(128));
    uint16x8_t sum = (uint16x8_t)vpadalq_s8((int16x8_t)i8_energy(centred), (int8x16_t)centred);
    return vsliq_n_u16(vdupq_n_u16(1), sum, 1);
}

#include "../parts.h"

#include "../loops.h"

#endif
