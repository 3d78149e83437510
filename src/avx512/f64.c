/* As f32.c, on 64-bit lanes. */
#include "backend.h"
#include "vector.h"

#include "specials.h"

static inline vec roots(vec x)
{
    __mmask8 nonzero = _mm512_test_epi64_mask(x, _mm512_set1_epi64(INT64_MAX));
    __mmask8 unusual = _mm512_fpclass_pd_mask(_mm512_castsi512_pd(x), NOT_POSITIVE_NORMAL);
    if (!_ktestz_mask8_u8(nonzero, unusual))
        return f64_lane_by_lane(x);

    vec sum = _mm512_add_epi64(x, _mm512_set1_epi64(EOSQR_F64_ONE));
    vec correction = _mm512_abs_epi64(_mm512_srai_epi64(_mm512_slli_epi64(sum, 11), 15));
    return _mm512_mask_sub_epi64(x, nonzero, _mm512_srli_epi64(sum, 1), correction);
}

void eosqr_avx512_f64(double *dst, const double *src, size_t n)
{
    map_array(dst, src, n, sizeof *dst, roots);
}
