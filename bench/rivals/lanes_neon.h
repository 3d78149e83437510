#ifndef EOSQR_BENCH_LANES_NEON_H
#define EOSQR_BENCH_LANES_NEON_H

#define sqrt_floats vsqrtq_f32
#define sqrt_doubles vsqrtq_f64
#define rsqrt_floats vrsqrteq_f32
#define rsqrt_doubles vrsqrteq_f64
#define min_doubles vminq_f64
#define multiply_add(a, b, c) vfmaq_f32(c, a, b)
#define sleef_floats Sleef_sqrtf4_advsimd
#define sleef_doubles Sleef_sqrtd2_advsimd

#define floats_of_u32(m) vcvtq_f32_u32((uint32x4_t)(m))
#define doubles_of_u64(m) vcvtq_f64_u64((uint64x2_t)(m))
#define truncate_floats(x) ((vec)vcvtq_u32_f32(x))
#define truncate_doubles(x) ((vec)vcvtq_u64_f64(x))

#define zip_low_16(a, b) ((vec)vzip1q_u16((uint16x8_t)(a), (uint16x8_t)(b)))
#define zip_high_16(a, b) ((vec)vzip2q_u16((uint16x8_t)(a), (uint16x8_t)(b)))
#define pack_16 vuzp1q_u8
#define pack_32(a, b) ((vec)vuzp1q_u16((uint16x8_t)(a), (uint16x8_t)(b)))
#define low_halves(a, b) ((vec)vuzp1q_u32((uint32x4_t)(a), (uint32x4_t)(b)))
#define in_order(packed) (packed)

/* x² + y² of the low four lanes and of the high four. */
static inline vec low_energy(vec x, vec y)
{
    int16x4_t low_x = vget_low_s16((int16x8_t)x), low_y = vget_low_s16((int16x8_t)y);
    return (vec)vmlal_s16(vmull_s16(low_x, low_x), low_y, low_y);
}

static inline vec high_energy(vec x, vec y)
{
    int32x4_t x_squared = vmull_high_s16((int16x8_t)x, (int16x8_t)x);
    return (vec)vmlal_high_s16(x_squared, (int16x8_t)y, (int16x8_t)y);
}

#define odd_16(a, b) ((vec)vuzp2q_u16((uint16x8_t)(a), (uint16x8_t)(b)))
#define cabs_low_energy(a, b) low_energy(pack_32(a, b), odd_16(a, b))
#define cabs_high_energy(a, b) high_energy(pack_32(a, b), odd_16(a, b))
#define bytes_low_energy(low, high) low_energy(vtrn1q_u8(low, high), vtrn2q_u8(low, high))
#define bytes_high_energy(low, high) high_energy(vtrn1q_u8(low, high), vtrn2q_u8(low, high))

#endif
