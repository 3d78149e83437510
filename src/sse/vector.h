#ifndef EOSQR_SRC_SSE_VECTOR_H
#define EOSQR_SRC_SSE_VECTOR_H

#include <smmintrin.h>
#include <stdbool.h>

typedef __m128i vec;

static inline vec load(const void *from)
{
    return _mm_loadu_si128(from);
}

static inline void store(void *to, vec v)
{
    _mm_storeu_si128(to, v);
}

static inline __m128 multiply_add(__m128 a, __m128 b, __m128 c)
{
    return _mm_add_ps(_mm_mul_ps(a, b), c);
}

/* The low 32 bits of each 64-bit lane. */
static inline vec pack_low_halves(vec a, vec b)
{
    __m128 halves =
        _mm_shuffle_ps(_mm_castsi128_ps(a), _mm_castsi128_ps(b), _MM_SHUFFLE(2, 0, 2, 0));
    return _mm_castps_si128(halves);
}

static inline bool any_set(vec v)
{
    return !_mm_testz_si128(v, v);
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm_madd_epi16(pairs, pairs);
}

#include "../parts.h"

#include "../loops.h"

#endif
