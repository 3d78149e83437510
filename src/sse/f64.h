/*
 * As f32.h. There is no 64-bit absolute value, so the correction is a choice, by the exponent's
 * parity, between the two sides of a tent.
 */
#ifndef EOSQR_SRC_SSE_F64_H
#define EOSQR_SRC_SSE_F64_H

#include "vector.h"

#include "../specials.h"

static inline vec choose_by_sign(vec if_clear, vec if_set, vec sign)
{
    return _mm_castpd_si128(_mm_blendv_pd(_mm_castsi128_pd(if_clear), _mm_castsi128_pd(if_set),
                                          _mm_castsi128_pd(sign)));
}

static inline vec f64_roots(vec x, vec *passed)
{
    vec raised = _mm_add_epi64(x, _mm_set1_epi64x(EOSQR_F64_SMALLEST_NORMAL));
    /* There is no 64-bit comparison either, but the high halves decide. */
    vec high = _mm_shuffle_epi32(raised, _MM_SHUFFLE(3, 3, 1, 1));
    vec is_normal =
        _mm_cmpgt_epi32(high, _mm_set1_epi32((2 * EOSQR_F64_SMALLEST_NORMAL - 1) >> 32));
    *passed = _mm_or_si128(*passed, _mm_andnot_si128(is_normal, x));

    vec sum = _mm_add_epi64(x, _mm_set1_epi64x(EOSQR_F64_ONE));
    vec parity_and_fraction = _mm_slli_epi64(sum, 11);
    vec rising = _mm_srli_epi64(parity_and_fraction, 15);
    vec falling = _mm_sub_epi64(_mm_set1_epi64x(EOSQR_F64_SMALLEST_NORMAL / 8), rising);
    vec correction = choose_by_sign(rising, falling, parity_and_fraction);
    vec root = _mm_sub_epi64(_mm_srli_epi64(sum, 1), correction);
    return _mm_blendv_epi8(x, root, is_normal);
}

void eosqr_sse_f64(double *dst, const double *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f64_roots);
}

#endif
