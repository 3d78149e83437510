/*
 * As f32.h. There is no 64-bit absolute value, so the correction is a choice, by the exponent's
 * parity, between the two sides of a tent.
 */
#ifndef EOSQR_SRC_AVX2_F64_H
#define EOSQR_SRC_AVX2_F64_H

#include "vector.h"

#include "../specials.h"

static inline vec choose_by_sign(vec if_clear, vec if_set, vec sign)
{
    return _mm256_castpd_si256(_mm256_blendv_pd(
        _mm256_castsi256_pd(if_clear), _mm256_castsi256_pd(if_set), _mm256_castsi256_pd(sign)));
}

static inline vec f64_roots(vec x, vec *passed)
{
    vec raised = _mm256_add_epi64(x, _mm256_set1_epi64x(EOSQR_F64_SMALLEST_NORMAL));
    vec is_normal =
        _mm256_cmpgt_epi64(raised, _mm256_set1_epi64x(2 * EOSQR_F64_SMALLEST_NORMAL - 1));
    *passed = _mm256_or_si256(*passed, _mm256_andnot_si256(is_normal, x));

    vec sum = _mm256_add_epi64(x, _mm256_set1_epi64x(EOSQR_F64_ONE));
    vec parity_and_fraction = _mm256_slli_epi64(sum, 11);
    vec rising = _mm256_srli_epi64(parity_and_fraction, 15);
    vec falling = _mm256_sub_epi64(_mm256_set1_epi64x(EOSQR_F64_SMALLEST_NORMAL / 8), rising);
    vec correction = choose_by_sign(rising, falling, parity_and_fraction);
    vec root = _mm256_sub_epi64(_mm256_srli_epi64(sum, 1), correction);
    return _mm256_blendv_epi8(x, root, is_normal);
}

void eosqr_avx2_f64(double *dst, const double *src, size_t n)
{
    root_floats(dst, src, n, sizeof *dst, f64_roots);
}

#endif
