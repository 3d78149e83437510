#ifndef EOSQR_SRC_AVX512_VECTOR_H
#define EOSQR_SRC_AVX512_VECTOR_H

#include <immintrin.h>
#include <stdbool.h>
#include <stdint.h>

typedef __m512i vec;

#define TRUNCATING (_MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC)
#define TO_NEAREST (_MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)
#define NOT_POSITIVE_NORMAL 0xFF /* every class that vfpclass knows */

static inline vec load(const void *from)
{
    return _mm512_loadu_si512(from);
}

static inline void store(void *to, vec v)
{
    _mm512_storeu_si512(to, v);
}

/* For 1 to 64 bytes. */
static inline __mmask64 first_bytes(size_t bytes)
{
    return UINT64_MAX >> (64 - bytes);
}

static inline vec load_part(const void *from, size_t bytes)
{
    return _mm512_maskz_loadu_epi8(first_bytes(bytes), from);
}

static inline void store_part(void *to, vec v, size_t bytes)
{
    _mm512_mask_storeu_epi8(to, first_bytes(bytes), v);
}

/* Packing works within 128-bit quarters; this puts the eighths back in order. */
static inline vec in_order(vec packed)
{
    return _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), packed);
}

/* The low 32 bits of each 64-bit lane, in order. */
static inline vec low_halves(vec a, vec b)
{
    vec evens = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
    return _mm512_permutex2var_epi32(a, evens, b);
}

static inline bool any_set(vec v)
{
    return _mm512_test_epi32_mask(v, v) != 0;
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm512_madd_epi16(pairs, pairs);
}

#include "../loops.h"

#endif
