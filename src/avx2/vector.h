#ifndef EOSQR_SRC_AVX2_VECTOR_H
#define EOSQR_SRC_AVX2_VECTOR_H

#include <immintrin.h>
#include <stdbool.h>

typedef __m256i vec;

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

/* Packing works within 128-bit halves; this puts the four quarters back in order. */
static inline vec in_order(vec packed)
{
    return _mm256_permute4x64_epi64(packed, _MM_SHUFFLE(3, 1, 2, 0));
}

/* The low 32 bits of each 64-bit lane, packed like the rest. */
static inline vec pack_low_halves(vec a, vec b)
{
    __m256 halves =
        _mm256_shuffle_ps(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b), _MM_SHUFFLE(2, 0, 2, 0));
    return _mm256_castps_si256(halves);
}

static inline bool any_set(vec v)
{
    return !_mm256_testz_si256(v, v);
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm256_madd_epi16(pairs, pairs);
}

#include "../parts.h"

#include "../loops.h"

#endif
