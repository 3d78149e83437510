#ifndef EOSQR_SRC_AVX2_VECTOR_H
#define EOSQR_SRC_AVX2_VECTOR_H

#include <immintrin.h>
#include <stdint.h>

/* A cast between these keeps the bits. */
typedef __m256i vec;
typedef __m256 floats;
typedef __m256d doubles;

static inline vec load(const void *from)
{
    return _mm256_loadu_si256(from);
}

static inline void store(void *to, vec v)
{
    _mm256_storeu_si256(to, v);
}

static inline vec load_table(const void *sixteen_bytes)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128(sixteen_bytes));
}

static inline floats multiply_add(floats a, floats b, floats c)
{
    return _mm256_fmadd_ps(a, b, c);
}

static inline floats subtract_product(floats c, floats a, floats b)
{
    return _mm256_fnmadd_ps(a, b, c);
}

/*
 * Packing works within 128-bit halves. So that its result is in order, a kernel that narrows gets
 * the low halves of two consecutive vectors, then the high ones. Blending in a load from between
 * them does that for less than a permute of the result costs on AMD's CPUs.
 */
#define OWN_NARROWING

static inline __attribute__((always_inline)) vec narrow_at(const char *from, vec kernel(vec, vec))
{
    vec middle = load(from + sizeof(vec) / 2);
    return kernel(_mm256_blend_epi32(load(from), middle, 0xF0),
                  _mm256_blend_epi32(middle, load(from + sizeof(vec)), 0xF0));
}

static inline __attribute__((always_inline)) vec narrow(vec a, vec b, vec kernel(vec, vec))
{
    return _mm256_permute4x64_epi64(kernel(a, b), _MM_SHUFFLE(3, 1, 2, 0));
}

/* The low 32 bits of each 64-bit lane, packed like the rest. */
static inline vec pack_low_halves(vec a, vec b)
{
    __m256 halves =
        _mm256_shuffle_ps(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b), _MM_SHUFFLE(2, 0, 2, 0));
    return _mm256_castps_si256(halves);
}

static inline vec each_32(uint32_t bits)
{
    return _mm256_set1_epi32((int)bits);
}

static inline vec each_64(uint64_t bits)
{
    return _mm256_set1_epi64x((long long)bits);
}

/* 8-bit I/Q pairs as 16-bit ones, in the order that unpacking leaves them. */
struct widened {
    vec low, high;
};

static inline struct widened widen_i8(vec iq)
{
    vec zero = _mm256_setzero_si256();
    return (struct widened){_mm256_unpacklo_epi8(zero, iq), _mm256_unpackhi_epi8(zero, iq)};
}

/* 256·I − 32640 is the signed byte I − 128 with a half below it. */
static inline struct widened widen_u8(vec iq)
{
    vec half = _mm256_set1_epi8(INT8_MIN);
    vec centred = _mm256_xor_si256(iq, half);
    return (struct widened){_mm256_unpacklo_epi8(half, centred),
                            _mm256_unpackhi_epi8(half, centred)};
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm256_madd_epi16(pairs, pairs);
}

#include "../parts.h"

#include "../loops.h"

#endif
