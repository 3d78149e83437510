/*
 * The rule of eosqr/floating.h in six integer instructions. Zeros pass through under a mask; any
 * other lane that is not a positive normal number sends its vector down the slow path. The tests
 * are integer ones because vfpclass takes a subnormal for zero when the caller has set DAZ.
 */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec x)
{
    vec sum = _mm512_add_epi32(x, _mm512_set1_epi32(EOSQR_F32_ONE));
    vec above_smallest = _mm512_sub_epi32(x, _mm512_set1_epi32(EOSQR_F32_SMALLEST_NORMAL));
    __mmask16 is_normal = _mm512_cmplt_epu32_mask(
        above_smallest, _mm512_set1_epi32(EOSQR_F32_INFINITY - EOSQR_F32_SMALLEST_NORMAL));
    __mmask16 is_zero = _mm512_testn_epi32_mask(x, _mm512_set1_epi32(INT32_MAX));
    if (!_kortestc_mask16_u8(is_normal, is_zero))
        return f32_lane_by_lane(x);

    vec correction = _mm512_abs_epi32(_mm512_srai_epi32(_mm512_slli_epi32(sum, 8), 12));
    return _mm512_mask_sub_epi32(x, is_normal, _mm512_srli_epi32(sum, 1), correction);
}

void eosqr_avx512_f32(float *dst, const float *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
