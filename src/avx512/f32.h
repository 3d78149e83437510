/* The rule of eosqr/floating.h in six integer instructions. specials.h sees to the other lanes. */
#ifndef EOSQR_SRC_AVX512_F32_H
#define EOSQR_SRC_AVX512_F32_H

#include "vector.h"

#include "../specials.h"

static inline vec f32_roots(vec x, vec *passed)
{
    __mmask16 unusual = _mm512_fpclass_ps_mask(_mm512_castsi512_ps(x), NOT_POSITIVE_NORMAL);
    *passed = _mm512_mask_or_epi32(*passed, unusual, *passed, x);

    vec sum = _mm512_add_epi32(x, _mm512_set1_epi32(EOSQR_F32_ONE));
    vec correction = _mm512_abs_epi32(_mm512_srai_epi32(_mm512_slli_epi32(sum, 8), 12));
    vec root = _mm512_sub_epi32(_mm512_srli_epi32(sum, 1), correction);
    return _mm512_mask_mov_epi32(root, unusual, x);
}

void eosqr_avx512_f32(float *dst, const float *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f32_roots);
}

#endif
