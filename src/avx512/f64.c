/* As f32.c, on 64-bit lanes. */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec x)
{
    vec sum = _mm512_add_epi64(x, _mm512_set1_epi64(EOSQR_F64_ONE));
    vec above_smallest = _mm512_sub_epi64(x, _mm512_set1_epi64(EOSQR_F64_SMALLEST_NORMAL));
    __mmask8 is_normal = _mm512_cmplt_epu64_mask(
        above_smallest, _mm512_set1_epi64(EOSQR_F64_INFINITY - EOSQR_F64_SMALLEST_NORMAL));
    __mmask8 is_zero = _mm512_testn_epi64_mask(x, _mm512_set1_epi64(INT64_MAX));
    if (!_kortestc_mask8_u8(is_normal, is_zero))
        return f64_lane_by_lane(x);

    vec correction = _mm512_abs_epi64(_mm512_srai_epi64(_mm512_slli_epi64(sum, 11), 15));
    return _mm512_mask_sub_epi64(x, is_normal, _mm512_srli_epi64(sum, 1), correction);
}

void eosqr_avx512_f64(double *dst, const double *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
