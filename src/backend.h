/* A back end is a constant table of array kernels for one instruction set. */
#ifndef EOSQR_SRC_BACKEND_H
#define EOSQR_SRC_BACKEND_H

#include <stddef.h>
#include <stdint.h>

typedef void u16_kernel(uint8_t *dst, const uint16_t *src, size_t n);
typedef void u32_kernel(uint16_t *dst, const uint32_t *src, size_t n);
typedef void u64_kernel(uint32_t *dst, const uint64_t *src, size_t n);
typedef void f32_kernel(float *dst, const float *src, size_t n);
typedef void f64_kernel(double *dst, const double *src, size_t n);
typedef void hypot_kernel(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n);
typedef void cabs_kernel(uint16_t *dst, const int16_t *iq, size_t n);

struct backend {
    const char *name;
    unsigned needs; /* cpu_feature bits */
    u16_kernel *u16, *exact_u16;
    u32_kernel *u32, *exact_u32;
    u64_kernel *u64, *exact_u64;
    f32_kernel *f32;
    f64_kernel *f64;
    hypot_kernel *hypot, *exact_hypot;
    cabs_kernel *cabs, *exact_cabs;
};

/* Every folder defines the same kernels, as eosqr_<folder>_<kernel>. */
#define DECLARE_KERNELS(isa)                                     \
    u16_kernel eosqr_##isa##_u16, eosqr_##isa##_exact_u16;       \
    u32_kernel eosqr_##isa##_u32, eosqr_##isa##_exact_u32;       \
    u64_kernel eosqr_##isa##_u64, eosqr_##isa##_exact_u64;       \
    f32_kernel eosqr_##isa##_f32;                                \
    f64_kernel eosqr_##isa##_f64;                                \
    hypot_kernel eosqr_##isa##_hypot, eosqr_##isa##_exact_hypot; \
    cabs_kernel eosqr_##isa##_cabs, eosqr_##isa##_exact_cabs

#define KERNELS_OF(isa)                                                                       \
    .u16 = eosqr_##isa##_u16, .exact_u16 = eosqr_##isa##_exact_u16, .u32 = eosqr_##isa##_u32, \
    .exact_u32 = eosqr_##isa##_exact_u32, .u64 = eosqr_##isa##_u64,                           \
    .exact_u64 = eosqr_##isa##_exact_u64, .f32 = eosqr_##isa##_f32, .f64 = eosqr_##isa##_f64, \
    .hypot = eosqr_##isa##_hypot, .exact_hypot = eosqr_##isa##_exact_hypot,                   \
    .cabs = eosqr_##isa##_cabs, .exact_cabs = eosqr_##isa##_exact_cabs

DECLARE_KERNELS(scalar);
DECLARE_KERNELS(sse);
DECLARE_KERNELS(avx2);
DECLARE_KERNELS(avx512);
DECLARE_KERNELS(neon);

#endif
