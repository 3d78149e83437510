#ifndef EOSQR_BENCH_LANES_NEON_H
#define EOSQR_BENCH_LANES_NEON_H

#define sqrt_floats vsqrtq_f32
#define sqrt_doubles vsqrtq_f64
#define rsqrt_floats vrsqrteq_f32
#define rsqrt_doubles vrsqrteq_f64
#define sleef_floats Sleef_sqrtf4_u35advsimd
#define sleef_doubles Sleef_sqrtd2_u35advsimd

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

#define odd_16(a, b) ((vec)vuzp2q_u16((uint16x8_t)(a), (uint16x8_t)(b)))
#define cabs_low_energy(a, b) low_energy(pack_32(a, b), odd_16(a, b))
#define cabs_high_energy(a, b) high_energy(pack_32(a, b), odd_16(a, b))

#endif
