/* As f32.h, on 64-bit lanes. */
#ifndef EOSQR_SRC_AVX512_F64_H
#define EOSQR_SRC_AVX512_F64_H

#include "vector.h"

#include "../specials.h"

static inline vec f64_roots(vec x, vec *passed)
{
    __mmask8 unusual = _mm512_fpclass_pd_mask(_mm512_castsi512_pd(x), NOT_POSITIVE_NORMAL);
    *passed = _mm512_mask_or_epi64(*passed, unusual, *passed, x);

    vec sum = _mm512_add_epi64(x, _mm512_set1_epi64(EOSQR_F64_ONE));
    vec correction = _mm512_abs_epi64(_mm512_srai_epi64(_mm512_slli_epi64(sum, 11), 15));
    vec root = _mm512_sub_epi64(_mm512_srli_epi64(sum, 1), correction);
    return _mm512_mask_mov_epi64(root, unusual, x);
}

void eosqr_avx512_f64(double *dst, const double *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f64_roots);
}

#endif
