/*
 * An instruction set's vector as lanes of each type, and the operations on them that C has no
 * operator for. On x86, packing works within 128 bits, saturates, and takes the conversion of NaN
 * to zero.
 */
#ifndef EOSQR_BENCH_LANES_H
#define EOSQR_BENCH_LANES_H

#include <stdint.h>

#if defined(__aarch64__)
#include <arm_neon.h>
typedef uint8x16_t vec;
#else
#include <immintrin.h>
#if defined(__AVX512F__)
typedef __m512i vec;
#elif defined(__AVX2__)
typedef __m256i vec;
#else
typedef __m128i vec;
#endif
#endif

typedef uint16_t u16s __attribute__((vector_size(sizeof(vec))));
typedef int16_t i16s __attribute__((vector_size(sizeof(vec))));
typedef uint32_t u32s __attribute__((vector_size(sizeof(vec))));
typedef int32_t i32s __attribute__((vector_size(sizeof(vec))));
typedef uint64_t u64s __attribute__((vector_size(sizeof(vec))));
typedef int64_t i64s __attribute__((vector_size(sizeof(vec))));
typedef float floats __attribute__((vector_size(sizeof(vec))));
typedef double doubles __attribute__((vector_size(sizeof(vec))));

#if defined(__aarch64__)
#include "lanes_neon.h"
#else
#include "lanes_x86.h"
#endif

#endif
