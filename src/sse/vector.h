#ifndef EOSQR_SRC_SSE_VECTOR_H
#define EOSQR_SRC_SSE_VECTOR_H

#include <smmintrin.h>
#include <stdint.h>

/* A cast between these keeps the bits. */
typedef __m128i vec;
typedef __m128 floats;
typedef __m128d doubles;

static inline vec load(const void *from)
{
    return _mm_loadu_si128(from);
}

static inline void store(void *to, vec v)
{
    _mm_storeu_si128(to, v);
}

static inline floats multiply_add(floats a, floats b, floats c)
{
    return _mm_add_ps(_mm_mul_ps(a, b), c);
}

static inline floats subtract_product(floats c, floats a, floats b)
{
    return _mm_sub_ps(c, _mm_mul_ps(a, b));
}

/* The low 32 bits of each 64-bit lane. */
static inline vec pack_low_halves(vec a, vec b)
{
    __m128 halves =
        _mm_shuffle_ps(_mm_castsi128_ps(a), _mm_castsi128_ps(b), _MM_SHUFFLE(2, 0, 2, 0));
    return _mm_castps_si128(halves);
}

static inline vec each_32(uint32_t bits)
{
    return _mm_set1_epi32((int)bits);
}

static inline vec each_64(uint64_t bits)
{
    return _mm_set1_epi64x((long long)bits);
}

/* 8-bit I/Q pairs as 16-bit ones, in the order that unpacking leaves them. */
struct widened {
    vec low, high;
};

static inline struct widened widen_i8(vec iq)
{
    vec zero = _mm_setzero_si128();
    return (struct widened){_mm_unpacklo_epi8(zero, iq), _mm_unpackhi_epi8(zero, iq)};
}

/* 256·I − 32640 is the signed byte I − 128 with a half below it. */
static inline struct widened widen_u8(vec iq)
{
    vec half = _mm_set1_epi8(INT8_MIN);
    vec centred = _mm_xor_si128(iq, half);
    return (struct widened){_mm_unpacklo_epi8(half, centred), _mm_unpackhi_epi8(half, centred)};
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm_madd_epi16(pairs, pairs);
}

#include "../parts.h"

#include "../loops.h"

#endif
