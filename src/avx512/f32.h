/*
 * The rule of eosqr/rule.h, in six integer instructions. The full path first normalises
 * subnormals: their bits, converted as an integer, are 2^149 times their value.
 */
#ifndef EOSQR_SRC_AVX512_F32_H
#define EOSQR_SRC_AVX512_F32_H

#include "plain.h"

/* From the bits of x plus those of 1.0. */
static inline vec f32_rule(vec sum)
{
    vec correction = _mm512_abs_epi32(_mm512_srai_epi32(_mm512_slli_epi32(sum, 8), 12));
    return _mm512_sub_epi32(_mm512_srli_epi32(sum, 1), correction);
}

static inline __mmask16 f32_odd_lanes(vec x)
{
    return _mm512_mask_fpclass_ps_mask(_mm512_test_epi32_mask(x, x), (floats)x,
                                       NOT_POSITIVE_NORMAL);
}

static inline bool f32_are_plain(vec a, vec b, vec c, vec d)
{
    return _kortestz_mask16_u8(_kor_mask16(f32_odd_lanes(a), f32_odd_lanes(b)),
                               _kor_mask16(f32_odd_lanes(c), f32_odd_lanes(d)));
}

static inline vec f32_quick_roots(vec x)
{
    return f32_rule(
        _mm512_maskz_add_epi32(_mm512_test_epi32_mask(x, x), x, each_32(EOSQR_F32_ONE)));
}

static inline vec f32_roots(vec x)
{
    __mmask16 is_small = _mm512_cmplt_epu32_mask(x, each_32(EOSQR_F32_SMALLEST_NORMAL));
    floats normalised = _mm512_mask_cvtepi32_ps((floats)x, is_small, x);
    vec sum = _mm512_add_epi32((vec)normalised, each_32(EOSQR_F32_ONE));
    vec root = f32_rule(_mm512_mask_sub_epi32(sum, is_small, sum, each_32(149U << 23)));
    root = (vec)_mm512_fixupimm_ps((floats)root, normalised, each_32(COPY_ZERO_AND_INFINITY), 0);
    return with_float_nans(root, x);
}

void eosqr_avx512_f32(float *dst, const float *src, size_t n)
{
    const struct float_kernel kernel = {
        .are_plain = f32_are_plain,
        .quick = f32_quick_roots,
        .full = f32_roots,
    };
    root_floats(dst, src, n, sizeof *dst, kernel);
}

#endif
