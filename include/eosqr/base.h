/* What the other headers share. Macros, and names that start with eosqr_detail_, are private. */
#ifndef EOSQR_BASE_H
#define EOSQR_BASE_H

#ifndef EOSQR_DETAIL_HAVE_STDINT_TYPES
#include <stdint.h>
#endif

/* Keeps -Wold-style-cast quiet in C++. */
#ifdef __cplusplus
#define EOSQR_CAST(type, value) static_cast<type>(value)
#else
#define EOSQR_CAST(type, value) ((type)(value))
#endif

#ifdef __GNUC__
#define EOSQR_LIKELY(condition) __builtin_expect(condition, 1)
#define EOSQR_UNLIKELY(condition) __builtin_expect(condition, 0)
#else
#define EOSQR_LIKELY(condition) (condition)
#define EOSQR_UNLIKELY(condition) (condition)
#endif

/* A freestanding compiler has no <string.h>, and only knows memcpy by its builtin name. */
#ifdef __GNUC__
#define EOSQR_COPY_BITS(to, from) __builtin_memcpy(&(to), &(from), sizeof(to))
#else
#include <string.h>
#define EOSQR_COPY_BITS(to, from) memcpy(&(to), &(from), sizeof(to))
#endif

#define EOSQR_F32_SMALLEST_NORMAL 0x00800000U
#define EOSQR_F32_ONE 0x3F800000U
#define EOSQR_F32_INFINITY 0x7F800000U
#define EOSQR_F32_NAN 0x7FC00000U

#define EOSQR_F64_SMALLEST_NORMAL 0x0010000000000000U
#define EOSQR_F64_ONE 0x3FF0000000000000U
#define EOSQR_F64_INFINITY 0x7FF0000000000000U
#define EOSQR_F64_NAN 0x7FF8000000000000U

/* Whether bits of the format EOSQR_F32 or EOSQR_F64 are those of a positive normal number. */
#define EOSQR_IS_NORMAL(format, bits) \
    ((bits)-format##_SMALLEST_NORMAL < format##_INFINITY - format##_SMALLEST_NORMAL)

/* Whether the compiler has vector instructions that shift each lane by its own count. */
#if defined(__AVX2__) || defined(__ARM_NEON) || defined(__ALTIVEC__) || defined(__VX__) || \
    defined(__riscv_vector) || defined(__loongarch_sx) || defined(__mips_msa)
#define EOSQR_HAVE_VECTORS 1
#else
#define EOSQR_HAVE_VECTORS 0
#endif

/*
 * Where the CPU cannot count leading zeros, the compiler's builtin calls a helper that branches on
 * the data, so a branchless search takes its place.
 */
#ifndef EOSQR_HAVE_CLZ
#if defined(__GNUC__) &&                                                             \
    (defined(__x86_64__) || defined(__i386__) || defined(__aarch64__) ||             \
     (defined(__ARM_FEATURE_CLZ) && (!defined(__thumb__) || defined(__thumb2__))) || \
     defined(__riscv_zbb) || defined(__powerpc__) || defined(__wasm__))
#define EOSQR_HAVE_CLZ 1
#else
#define EOSQR_HAVE_CLZ 0
#endif
#endif

/* The scale of m is half its bit length, rounded down: 2^scale is within √2 times of √m. */
#if EOSQR_HAVE_CLZ

static inline unsigned eosqr_detail_scale_u32(uint32_t m)
{
    return EOSQR_CAST(unsigned, (__builtin_clz(m | 1) ^ 31) + 1) >> 1;
}

static inline unsigned eosqr_detail_scale_u16(uint16_t m)
{
    return EOSQR_CAST(unsigned, __builtin_clz(2U * m + 1) ^ 31) >> 1;
}

static inline unsigned eosqr_detail_scale_u64(uint64_t m)
{
    return EOSQR_CAST(unsigned, (__builtin_clzll(m | 1) ^ 63) + 1) >> 1;
}

static inline uint64_t eosqr_detail_shift(uint64_t m, unsigned by)
{
    return m >> by;
}

#else

/*
 * A binary search, in which a borrow or a carry stands in for each comparison. The scale of m is
 * also the number of base-4 digits in m / 2.
 */
static inline unsigned eosqr_detail_scale_u16(uint16_t m)
{
    unsigned x = m >> 1U;
    unsigned by_8 = ((0xFFU - x) >> 12) & 8;
    unsigned by_4;
    x >>= by_8;
    by_4 = ((0xFU - x) >> 8) & 4;
    x >>= by_4;
    return ((by_8 + by_4) >> 1) + ((x + 12) >> 4) + ((x + 15) >> 4);
}

static inline unsigned eosqr_detail_scale_u32(uint32_t m)
{
    unsigned by_16 = EOSQR_CAST(unsigned, (0 - (m >> 16)) >> 31) << 4;
    return (by_16 >> 1) + eosqr_detail_scale_u16(EOSQR_CAST(uint16_t, m >> by_16));
}

static inline unsigned eosqr_detail_scale_u64(uint64_t m)
{
    uint32_t high = EOSQR_CAST(uint32_t, m >> 32);
    unsigned by_16 = EOSQR_CAST(unsigned, (high | (0 - high)) >> 31) << 4;
    return by_16 + eosqr_detail_scale_u32(high | EOSQR_CAST(uint32_t, m) >> by_16 >> by_16);
}

/* A 32-bit CPU branches in a 64-bit shift whose count might reach 32. Neither of these can. */
static inline uint64_t eosqr_detail_shift(uint64_t m, unsigned by)
{
    return m >> (by / 2 % 32) >> ((by + 1) / 2 % 32);
}

#endif

#endif
