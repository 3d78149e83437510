#ifndef EOSQR_BENCH_LANES_X86_H
#define EOSQR_BENCH_LANES_X86_H

#if defined(__AVX512F__)
#define X86(operation) _mm512_##operation
#define rsqrt_floats _mm512_rsqrt14_ps
#define sleef_floats Sleef_sqrtf16_u35avx512f
#define sleef_doubles Sleef_sqrtd8_u35avx512f
#elif defined(__AVX2__)
#define X86(operation) _mm256_##operation
#define rsqrt_floats _mm256_rsqrt_ps
#define sleef_floats Sleef_sqrtf8_u35avx2
#define sleef_doubles Sleef_sqrtd4_u35avx2
#define low_halves(a, b) in_order(pack_low_halves(a, b))
#else
#define X86(operation) _mm_##operation
#define rsqrt_floats _mm_rsqrt_ps
#define sleef_floats Sleef_sqrtf4_u35sse4
#define sleef_doubles Sleef_sqrtd2_u35sse4
#define low_halves pack_low_halves
#define in_order(packed) (packed)
#endif

#define sqrt_floats X86(sqrt_ps)
#define sqrt_doubles X86(sqrt_pd)
#define truncate_floats X86(cvttps_epi32)
#define zip_low_16 X86(unpacklo_epi16)
#define zip_high_16 X86(unpackhi_epi16)
#define pack_16 X86(packus_epi16)
#define pack_32 X86(packus_epi32)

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

#else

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
