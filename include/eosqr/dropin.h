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

#if defined(__ASSEMBLER__)

/* Assembly files often share a program's flags. */

#elif defined(__cplusplus)

#include <cmath>
#include <math.h>

#include "generic.h"

namespace std
{
using ::eosqr_f32;
}

#define sqrtf(...) eosqr_f32(__VA_ARGS__)

#else

#ifdef __GNUC__
/*
 * This header comes before the program's own #define _GNU_SOURCE or the like, which would be
 * ignored if any libc header had been read by then. So it reads none, and only borrows the names
 * of <stdint.h>. When <math.h> does come, the macros below turn its prototypes into harmless
 * redeclarations of the inline functions.
 */
#pragma GCC system_header
#define EOSQR_DETAIL_HAVE_STDINT_TYPES
#define int16_t __INT16_TYPE__
#define int32_t __INT32_TYPE__
#define int64_t __INT64_TYPE__
#define uint8_t __UINT8_TYPE__
#define uint16_t __UINT16_TYPE__
#define uint32_t __UINT32_TYPE__
#define uint64_t __UINT64_TYPE__

/* For programs built as C89. */
#pragma push_macro("inline")
#undef inline
#define inline __inline__
#include "generic.h"
#pragma pop_macro("inline")

#undef int16_t
#undef int32_t
#undef int64_t
#undef uint8_t
#undef uint16_t
#undef uint32_t
#undef uint64_t

double(sqrt)(double);
float(sqrtf)(float);
#else
#include <math.h>

#include "generic.h"
#endif

#undef sqrt
#undef sqrtf
#define sqrt(...) eosqr_f64(__VA_ARGS__)
#define sqrtf(...) eosqr_f32(__VA_ARGS__)

#endif

#endif
