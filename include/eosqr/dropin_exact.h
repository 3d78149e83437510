/*
 * Speeds up an unchanged program's square roots on chips with no instruction for them, and changes
 * no result:
 *
 *     cc -include eosqr/dropin_exact.h old.c -lm
 *
 * It gives sqrt and sqrtf inline definitions, not macros, so the program's text keeps its meaning.
 * On every other target it declares nothing at all.
 */
#ifndef EOSQR_DROPIN_EXACT_H
#define EOSQR_DROPIN_EXACT_H

/* The narrowest type for which eosqr is faster than the toolchain's libm. */
#if !defined(__GNUC__) || defined(__ASSEMBLER__) || defined(__NO_INLINE__)
/* Nothing would be inlined. */
#elif defined(__ROUNDING_MATH__) || defined(PICO_BUILD)
/* eosqr only rounds to nearest, and the Raspberry Pi Pico SDK brings fast roots of its own. */
#elif (defined(__arm__) && !defined(__ARM_FP)) || (defined(EOSQR_HAVE_SQRT) && !EOSQR_HAVE_SQRT)
#define EOSQR_DETAIL_SWITCH_FROM_BITS 32
#elif defined(__arm__) && !(__ARM_FP & 8)
#define EOSQR_DETAIL_SWITCH_FROM_BITS 64
#elif defined(__riscv) && __riscv_xlen == 32 && !defined(__riscv_flen) && !defined(__riscv_zfinx)
#define EOSQR_DETAIL_SWITCH_FROM_BITS 32
#endif

#ifdef EOSQR_DETAIL_SWITCH_FROM_BITS
#pragma GCC system_header

#define EOSQR_DETAIL_PRELUDE "exact_floating.h"
#include "dropin_prelude.h"

/*
 * gcc folds a constant initialiser only if the function is not always_inline. clang inlines it only
 * if it is, and without the \01 would take libm's symbol for this very definition.
 */
#ifdef __clang__
#define EOSQR_DETAIL_OVERRIDE extern __inline__ __attribute__((__gnu_inline__, __always_inline__))
#define EOSQR_DETAIL_SYMBOL(name) __asm__("\01" #name)
#else
#define EOSQR_DETAIL_OVERRIDE extern __inline__ __attribute__((__gnu_inline__))
#define EOSQR_DETAIL_SYMBOL(name) __asm__(#name)
#endif

/* In C++, <math.h> may leave this out of its own declaration, but may not add it. */
#ifdef __cplusplus
#define EOSQR_DETAIL_NOTHROW throw()
#else
#define EOSQR_DETAIL_NOTHROW
#endif

/*
 * Negative numbers and NaN still go to libm, which keeps its errno and its choice of NaN. So do
 * constants, which the compiler then works out.
 */
#define EOSQR_DETAIL_SWITCH(name, type, bits_type, infinity, root)                             \
    extern type eosqr_detail_libm_##name(type) EOSQR_DETAIL_SYMBOL(name);                      \
    static __attribute__((__noinline__, __unused__)) type eosqr_detail_switched_##name(type x) \
    {                                                                                          \
        bits_type bits;                                                                        \
        EOSQR_COPY_BITS(bits, x);                                                              \
        return bits <= (infinity) ? root(x) : eosqr_detail_libm_##name(x);                     \
    }                                                                                          \
    EOSQR_DETAIL_OVERRIDE type(name)(type x) EOSQR_DETAIL_NOTHROW                              \
    {                                                                                          \
        return __builtin_constant_p(x) ? eosqr_detail_libm_##name(x)                           \
                                       : eosqr_detail_switched_##name(x);                      \
    }

#ifdef __cplusplus
extern "C" {
#endif

#if EOSQR_DETAIL_SWITCH_FROM_BITS == 32
EOSQR_DETAIL_SWITCH(sqrtf, float, __UINT32_TYPE__, EOSQR_F32_INFINITY, eosqr_exact_f32)
#endif
EOSQR_DETAIL_SWITCH(sqrt, double, __UINT64_TYPE__, EOSQR_F64_INFINITY, eosqr_exact_f64)

#ifdef __cplusplus
}
#endif

#endif

#endif
