/*
 * Sends an unchanged program's square roots to EOSQR:
 *
 *     cc -include eosqr/dropin.h old.c
 *
 * In C, calls written sqrt(x) and sqrtf(x) switch; (sqrt)(x) and pointers to sqrt still reach libm.
 * In C++ only sqrtf(x) switches, because other libraries overload the name sqrt.
 */
#ifndef EOSQR_DROPIN_H
#define EOSQR_DROPIN_H

#if defined(__cplusplus)

#include <cmath>
#include <math.h>

#include "generic.h"

namespace std
{
using ::eosqr_f32;
}

#define sqrtf(x) eosqr_f32(x)

#else

#ifdef __GNUC__
/*
 * This header comes before the program's own #define _GNU_SOURCE or the like, which would be
 * ignored if any libc header had been read by then. So it reads none. When <math.h> does come, the
 * macros below turn its prototypes into harmless redeclarations of the inline functions.
 */
#pragma GCC system_header
#define EOSQR_DETAIL_HAVE_STDINT_TYPES
typedef __INT16_TYPE__ int16_t;
typedef __INT32_TYPE__ int32_t;
typedef __INT64_TYPE__ int64_t;
typedef __UINT8_TYPE__ uint8_t;
typedef __UINT16_TYPE__ uint16_t;
typedef __UINT32_TYPE__ uint32_t;
typedef __UINT64_TYPE__ uint64_t;
double(sqrt)(double);
float(sqrtf)(float);

/* For programs built as C89. */
#pragma push_macro("inline")
#undef inline
#define inline __inline__
#include "generic.h"
#pragma pop_macro("inline")
#else
#include <math.h>

#include "generic.h"
#endif

#undef sqrt
#undef sqrtf
#define sqrt(x) eosqr_f64(x)
#define sqrtf(x) eosqr_f32(x)

#endif

#endif
