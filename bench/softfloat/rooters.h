/* The rooters that are compared on a chip with no FPU, each named type_contender. */
#ifndef EOSQR_BENCH_SOFTFLOAT_ROOTERS_H
#define EOSQR_BENCH_SOFTFLOAT_ROOTERS_H

#include <stdint.h>

#define EACH_ROOTER(X)                                   \
    X(u16_eosqr, uint8_t, uint16_t, eosqr_u16(m))        \
    X(u16_exact, uint8_t, uint16_t, eosqr_exact_u16(m))  \
    X(u16_eras, uint8_t, uint16_t, eras_16(m))           \
    X(u16_libm, uint8_t, uint16_t, sqrtf(m))             \
    X(u32_eosqr, uint16_t, uint32_t, eosqr_u32(m))       \
    X(u32_exact, uint16_t, uint32_t, eosqr_exact_u32(m)) \
    X(u32_eras, uint16_t, uint32_t, eras_32(m))          \
    X(u32_libm, uint16_t, uint32_t, sqrtf((float)m))     \
    X(u64_eosqr, uint32_t, uint64_t, eosqr_u64(m))       \
    X(u64_exact, uint32_t, uint64_t, eosqr_exact_u64(m)) \
    X(u64_eras, uint32_t, uint64_t, eras_64(m))          \
    X(u64_libm, uint32_t, uint64_t, sqrt((double)m))     \
    X(f32_eosqr, float, float, eosqr_f32(m))             \
    X(f32_libm, float, float, sqrtf(m))                  \
    X(f64_eosqr, double, double, eosqr_f64(m))           \
    X(f64_libm, double, double, sqrt(m))

#define DECLARE(name, out_type, in_type, root) out_type measured_##name(in_type m);
EACH_ROOTER(DECLARE)

#endif
