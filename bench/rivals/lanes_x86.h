#ifndef EOSQR_BENCH_LANES_X86_H
#define EOSQR_BENCH_LANES_X86_H

#if defined(__AVX512F__)
#define X86(operation) _mm512_##operation
#define rsqrt_floats _mm512_rsqrt14_ps
#define sleef_floats Sleef_sqrtf16_avx512f
#define sleef_doubles Sleef_sqrtd8_avx512f
#define multiply_add _mm512_fmadd_ps
#define in_order(packed) _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), packed)
#elif defined(__AVX2__)
#define X86(operation) _mm256_##operation
#define rsqrt_floats _mm256_rsqrt_ps
#define sleef_floats Sleef_sqrtf8_avx2
#define sleef_doubles Sleef_sqrtd4_avx2
#define multiply_add _mm256_fmadd_ps
#define in_order(packed) (packed) /* NARROWING has seen to it */
#else
#define X86(operation) _mm_##operation
#define rsqrt_floats _mm_rsqrt_ps
#define sleef_floats Sleef_sqrtf4_sse4
#define sleef_doubles Sleef_sqrtd2_sse4
#define multiply_add(a, b, c) ((a) * (b) + (c))
#define in_order(packed) (packed)
#endif

#define sqrt_floats X86(sqrt_ps)
#define sqrt_doubles X86(sqrt_pd)
#define min_doubles X86(min_pd)
#define truncate_floats X86(cvttps_epi32)
#define zip_low_16 X86(unpacklo_epi16)
#define zip_high_16 X86(unpackhi_epi16)
#define pack_16 X86(packus_epi16)
#define pack_32 X86(packus_epi32)
#define bytes_low_energy(low, high) energy(X86(unpacklo_epi8)(low, high))
#define bytes_high_energy(low, high) energy(X86(unpackhi_epi8)(low, high))

/* x² + y² of interleaved pairs. */
static inline vec energy(vec pairs)
{
    return X86(madd_epi16)(pairs, pairs);
}

static inline vec low_energy(vec x, vec y)
{
    return energy(zip_low_16(x, y));
}

static inline vec high_energy(vec x, vec y)
{
    return energy(zip_high_16(x, y));
}

static inline vec cabs_low_energy(vec a, vec b)
{
    (void)b;
    return energy(a);
}

static inline vec cabs_high_energy(vec a, vec b)
{
    (void)a;
    return energy(b);
}

#if defined(__AVX512F__)

#define floats_of_u32 _mm512_cvtepu32_ps
#define doubles_of_u64 _mm512_cvtepu64_pd
#define truncate_doubles _mm512_cvttpd_epu64
#define rsqrt_doubles _mm512_rsqrt14_pd

static inline vec low_halves(vec a, vec b)
{
    vec evens = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
    return _mm512_permutex2var_epi32(a, evens, b);
}

#else

static inline vec low_halves(vec a, vec b)
{
    return in_order((vec)X86(shuffle_ps)((floats)a, (floats)b, 0x88));
}

static inline floats floats_of_u32(vec m)
{
    i32s wrap = (i32s)m >> 31 & (i32s)X86(set1_ps)(0x1p32F);
    return X86(cvtepi32_ps)(m) + (floats)wrap;
}

static inline doubles doubles_of_u64(vec m)
{
    u64s high = (u64s)m >> 32 | (u64s)X86(set1_pd)(0x1p84);
    vec low = X86(blend_epi16)(m, (vec)X86(set1_pd)(0x1p52), 0xCC);
    return ((doubles)high - (0x1p84 + 0x1p52)) + (doubles)low;
}

/* Only the low half of each lane is meaningful. */
static inline vec truncate_doubles(doubles x)
{
    return (vec)(X86(floor_pd)(x) + 0x1p52);
}

/* There is no estimate for doubles, so it goes through float. */
static inline doubles rsqrt_doubles(doubles x)
{
    return X86(cvtps_pd)(_mm_rsqrt_ps(X86(cvtpd_ps)(x)));
}

#endif

#endif
