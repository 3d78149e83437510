/* What the floating-point kernels share for telling plain values from odd ones. */
#ifndef EOSQR_SRC_AVX512_PLAIN_H
#define EOSQR_SRC_AVX512_PLAIN_H

#include <eosqr/floating.h>

#include "vector.h"

#include "../floats.h"

/* Every class that vfpclass knows. Under flush-to-zero it calls a subnormal zero, so zero is in. */
#define NOT_POSITIVE_NORMAL 0xFF

/* For vfixupimm, a digit for each class: 1 copies the input, and 0 leaves the result. */
#define COPY_ZERO_AND_INFINITY 0x00100100U

/* Read as unsigned, NaN and the negative numbers lie above +inf. So does −0, which has a root. */
static inline vec with_float_nans(vec root, vec x)
{
    __mmask16 is_above = _mm512_cmpgt_epu32_mask(x, each_32(EOSQR_F32_INFINITY));
    __mmask16 has_no_root = _mm512_mask_test_epi32_mask(is_above, x, each_32(INT32_MAX));
    return _mm512_mask_mov_epi32(root, has_no_root, each_32(EOSQR_F32_NAN));
}

static inline vec with_double_nans(vec root, vec x)
{
    __mmask8 is_above = _mm512_cmpgt_epu64_mask(x, each_64(EOSQR_F64_INFINITY));
    __mmask8 has_no_root = _mm512_mask_test_epi64_mask(is_above, x, each_64(INT64_MAX));
    return _mm512_mask_mov_epi64(root, has_no_root, each_64(EOSQR_F64_NAN));
}

#endif
