/* The rule of eosqr/floating.h in six integer instructions. specials.h sees to the other lanes. */
#ifndef EOSQR_SRC_AVX2_F32_H
#define EOSQR_SRC_AVX2_F32_H

#include "vector.h"

#include "../specials.h"

static inline vec f32_roots(vec x, vec *passed)
{
    /* One more in the exponent takes infinity and NaN below zero. */
    vec raised = _mm256_add_epi32(x, _mm256_set1_epi32(EOSQR_F32_SMALLEST_NORMAL));
    vec is_normal =
        _mm256_cmpgt_epi32(raised, _mm256_set1_epi32(2 * EOSQR_F32_SMALLEST_NORMAL - 1));
    *passed = _mm256_or_si256(*passed, _mm256_andnot_si256(is_normal, x));

    vec sum = _mm256_add_epi32(x, _mm256_set1_epi32(EOSQR_F32_ONE));
    vec correction = _mm256_abs_epi32(_mm256_srai_epi32(_mm256_slli_epi32(sum, 8), 12));
    vec root = _mm256_sub_epi32(_mm256_srli_epi32(sum, 1), correction);
    return _mm256_blendv_epi8(x, root, is_normal);
}

void eosqr_avx2_f32(float *dst, const float *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f32_roots);
}

#endif
