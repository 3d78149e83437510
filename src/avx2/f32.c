/*
 * The rule of eosqr/floating.h in six integer instructions. Zeros pass through a blend; any other
 * lane that is not a positive normal number sends its vector down the slow path.
 */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec x)
{
    /* One more in the exponent takes infinity and NaN below zero. */
    vec raised = _mm256_add_epi32(x, _mm256_set1_epi32(EOSQR_F32_SMALLEST_NORMAL));
    vec is_normal =
        _mm256_cmpgt_epi32(raised, _mm256_set1_epi32(2 * EOSQR_F32_SMALLEST_NORMAL - 1));
    if (!_mm256_testc_si256(is_normal, _mm256_add_epi32(x, x)))
        return f32_lane_by_lane(x);

    vec sum = _mm256_add_epi32(x, _mm256_set1_epi32(EOSQR_F32_ONE));
    vec correction = _mm256_abs_epi32(_mm256_srai_epi32(_mm256_slli_epi32(sum, 8), 12));
    vec root = _mm256_sub_epi32(_mm256_srli_epi32(sum, 1), correction);
    return _mm256_blendv_epi8(x, root, is_normal);
}

void eosqr_avx2_f32(float *dst, const float *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
