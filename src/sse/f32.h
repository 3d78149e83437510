/* The rule of eosqr/floating.h in six integer instructions. specials.h sees to the other lanes. */
#ifndef EOSQR_SRC_SSE_F32_H
#define EOSQR_SRC_SSE_F32_H

#include "vector.h"

#include "../specials.h"

static inline vec f32_roots(vec x, vec *passed)
{
    /* One more in the exponent takes infinity and NaN below zero. */
    vec raised = _mm_add_epi32(x, _mm_set1_epi32(EOSQR_F32_SMALLEST_NORMAL));
    vec is_normal = _mm_cmpgt_epi32(raised, _mm_set1_epi32(2 * EOSQR_F32_SMALLEST_NORMAL - 1));
    *passed = _mm_or_si128(*passed, _mm_andnot_si128(is_normal, x));

    vec sum = _mm_add_epi32(x, _mm_set1_epi32(EOSQR_F32_ONE));
    vec correction = _mm_abs_epi32(_mm_srai_epi32(_mm_slli_epi32(sum, 8), 12));
    vec root = _mm_sub_epi32(_mm_srli_epi32(sum, 1), correction);
    return _mm_blendv_epi8(x, root, is_normal);
}

void eosqr_sse_f32(float *dst, const float *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f32_roots);
}

#endif
