#ifndef EOSQR_SRC_AVX512_VECTOR_H
#define EOSQR_SRC_AVX512_VECTOR_H

#include <immintrin.h>
#include <stdint.h>

/* A cast between these keeps the bits. */
typedef __m512i vec;
typedef __m512 floats;
typedef __m512d doubles;

#define TRUNCATING (_MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC)
#define TO_NEAREST (_MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)
#define UPWARD (_MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC)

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

static inline vec each_32(uint32_t bits)
{
    return _mm512_set1_epi32((int)bits);
}

static inline vec each_64(uint64_t bits)
{
    return _mm512_set1_epi64((long long)bits);
}

/* 8-bit I/Q pairs as 16-bit ones, in the order that unpacking leaves them. */
struct widened {
    vec low, high;
};

static inline struct widened widen_i8(vec iq)
{
    vec zero = _mm512_setzero_si512();
    return (struct widened){_mm512_unpacklo_epi8(zero, iq), _mm512_unpackhi_epi8(zero, iq)};
}

/* 256·I − 32640 is the signed byte I − 128 with a half below it. */
static inline struct widened widen_u8(vec iq)
{
    vec half = _mm512_set1_epi8(INT8_MIN);
    vec centred = _mm512_xor_si512(iq, half);
    return (struct widened){_mm512_unpacklo_epi8(half, centred),
                            _mm512_unpackhi_epi8(half, centred)};
}

/* x² + y² of interleaved pairs. The one sum that overflows is right when read as unsigned. */
static inline vec energy(vec pairs)
{
    return _mm512_madd_epi16(pairs, pairs);
}

#include "../loops.h"

#endif
