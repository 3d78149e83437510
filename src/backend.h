/* A back end is one folder's kernels: a version of every array function for one instruction set. */
#ifndef EOSQR_SRC_BACKEND_H
#define EOSQR_SRC_BACKEND_H

#include <stddef.h>
#include <stdint.h>

/* The vector back ends are GNU C. On any other target their folders compile to nothing. */
#if defined(__GNUC__) && defined(__x86_64__) && defined(__SSE2__)
#define EOSQR_X86_BACKENDS 1
#else
#define EOSQR_X86_BACKENDS 0
#endif

#if defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define EOSQR_NEON_BACKEND 1
#else
#define EOSQR_NEON_BACKEND 0
#endif

/*
 * The one list of kernels: name, sources, result type and source type. Each row becomes the public
 * eosqr_NAME_array, a slot in the dispatch table, and eosqr_FOLDER_NAME, which each folder defines.
 */
#define EACH_KERNEL(X, folder)                           \
    X(folder, u16, SINGLE, uint8_t, uint16_t)            \
    X(folder, u32, SINGLE, uint16_t, uint32_t)           \
    X(folder, u64, SINGLE, uint32_t, uint64_t)           \
    X(folder, f32, SINGLE, float, float)                 \
    X(folder, f64, SINGLE, double, double)               \
    X(folder, hypot_i16, PAIR, uint16_t, int16_t)        \
    X(folder, cabs_i16, SINGLE, uint16_t, int16_t)       \
    X(folder, cabs_u8, SINGLE, uint16_t, uint8_t)        \
    X(folder, cabs_i8, SINGLE, uint16_t, int8_t)         \
    X(folder, exact_u16, SINGLE, uint8_t, uint16_t)      \
    X(folder, exact_u32, SINGLE, uint16_t, uint32_t)     \
    X(folder, exact_u64, SINGLE, uint32_t, uint64_t)     \
    X(folder, exact_f32, SINGLE, float, float)           \
    X(folder, exact_f64, SINGLE, double, double)         \
    X(folder, exact_hypot_i16, PAIR, uint16_t, int16_t)  \
    X(folder, exact_cabs_i16, SINGLE, uint16_t, int16_t) \
    X(folder, exact_cabs_u8, SINGLE, uint16_t, uint8_t)  \
    X(folder, exact_cabs_i8, SINGLE, uint16_t, int8_t)

/* NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot take them */
#define SINGLE_PARAMETERS(out, in) out *dst, const in *src, size_t n
#define SINGLE_ARGUMENTS dst, src, n
#define PAIR_PARAMETERS(out, in) out *dst, const in *x, const in *y, size_t n
#define PAIR_ARGUMENTS dst, x, y, n
/* NOLINTEND(bugprone-macro-parentheses) */

/* What the library's files share stays out of a shared object, whoever builds it. */
#if defined(__GNUC__) && (defined(__ELF__) || defined(__APPLE__))
#define INTERNAL __attribute__((visibility("hidden")))
#else
#define INTERNAL
#endif

#define DECLARE(folder, name, sources, out, in) \
    INTERNAL void eosqr_##folder##_##name(sources##_PARAMETERS(out, in));

EACH_KERNEL(DECLARE, scalar)
EACH_KERNEL(DECLARE, sse)
EACH_KERNEL(DECLARE, avx2)
EACH_KERNEL(DECLARE, avx512)
EACH_KERNEL(DECLARE, neon)

#endif
