/*
 * The rule of eosqr/floating.h in six integer instructions. Zeros pass through under a mask; any
 * other lane that is not a positive normal number sends its vector down the slow path. Zero is
 * told by its bits, because vfpclass takes a subnormal for zero when the caller has set DAZ.
 */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec x)
{
    __mmask16 nonzero = _mm512_test_epi32_mask(x, _mm512_set1_epi32(INT32_MAX));
    __mmask16 unusual = _mm512_fpclass_ps_mask(_mm512_castsi512_ps(x), NOT_POSITIVE_NORMAL);
    if (!_ktestz_mask16_u8(nonzero, unusual))
        return f32_lane_by_lane(x);

    vec sum = _mm512_add_epi32(x, _mm512_set1_epi32(EOSQR_F32_ONE));
    vec correction = _mm512_abs_epi32(_mm512_srai_epi32(_mm512_slli_epi32(sum, 8), 12));
    return _mm512_mask_sub_epi32(x, nonzero, _mm512_srli_epi32(sum, 1), correction);
}

void eosqr_avx512_f32(float *dst, const float *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
