/*
 * The CPU's square root instruction. EOSQR_DETAIL_SQRT_F32(x) and _F64(x) replace the variable x by
 * its root, and each is defined only where the CPU has it: a Cortex-M4F has just the first.
 *
 * They are assembly because __builtin_sqrt calls libm to set errno, and may become an estimate
 * under -ffast-math. Tests define EOSQR_HAVE_SQRT as 0 to reach the code for other CPUs.
 */
#ifndef EOSQR_HARDWARE_H
#define EOSQR_HARDWARE_H

#include "base.h"

#if !defined(__GNUC__) || (defined(EOSQR_HAVE_SQRT) && !EOSQR_HAVE_SQRT)

/* Integer arithmetic serves instead. */

#elif defined(__AVX__)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("vsqrtss %0, %0, %0" : "+x"(x))
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("vsqrtsd %0, %0, %0" : "+x"(x))

#elif defined(__SSE2__)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("sqrtss %0, %0" : "+x"(x))
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("sqrtsd %0, %0" : "+x"(x))

#elif defined(__i386__) && !defined(_SOFT_FLOAT)

/* The x87 would round to 64 bits first, and rounding twice can be wrong. So set its precision. */
#define EOSQR_DETAIL_SQRT_X87(x, precision)                                           \
    do {                                                                              \
        uint16_t saved, narrow;                                                       \
        __asm__ __volatile__("fnstcw %0" : "=m"(saved));                              \
        narrow = EOSQR_CAST(uint16_t, (saved & 0xFCFF) | (precision));                \
        __asm__("fldcw %1\n\tfsqrt\n\tfldcw %2" : "+t"(x) : "m"(narrow), "m"(saved)); \
    } while (0)
#define EOSQR_DETAIL_SQRT_F32(x) EOSQR_DETAIL_SQRT_X87(x, 0x000)
#define EOSQR_DETAIL_SQRT_F64(x) EOSQR_DETAIL_SQRT_X87(x, 0x200)

#elif defined(__aarch64__) && defined(__ARM_FP)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("fsqrt %s0, %s0" : "+w"(x))
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("fsqrt %d0, %d0" : "+w"(x))

#elif defined(__ARM_FP) && !defined(__SOFTFP__) && (!defined(__thumb__) || defined(__thumb2__))

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("vsqrt.f32 %0, %0" : "+t"(x))
#if __ARM_FP & 8
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("vsqrt.f64 %P0, %P0" : "+w"(x))
#endif

#elif (defined(__riscv_fsqrt) && defined(__riscv_flen)) || defined(__loongarch_hard_float)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("fsqrt.s %0, %0" : "+f"(x))
#if (defined(__riscv_flen) && __riscv_flen >= 64) || defined(__loongarch_double_float)
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("fsqrt.d %0, %0" : "+f"(x))
#endif

#elif defined(_ARCH_PPCSQ) && !defined(_SOFT_FLOAT) && !defined(__NO_FPRS__)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("fsqrts %0, %0" : "+f"(x))
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("fsqrt %0, %0" : "+d"(x))

#elif defined(__s390x__) && !defined(_SOFT_FLOAT)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("sqebr %0, %0" : "+f"(x))
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("sqdbr %0, %0" : "+f"(x))

#elif defined(__mips_hard_float) && __mips >= 2 && !defined(__mips16)

#define EOSQR_DETAIL_SQRT_F32(x) __asm__("sqrt.s %0, %0" : "+f"(x))
#ifndef __mips_single_float
#define EOSQR_DETAIL_SQRT_F64(x) __asm__("sqrt.d %0, %0" : "+f"(x))
#endif

#elif defined(__wasm__)

#define EOSQR_DETAIL_SQRT_F32(x) \
    __asm__("local.get %1\n\tf32.sqrt\n\tlocal.set %0" : "=r"(x) : "r"(x))
#define EOSQR_DETAIL_SQRT_F64(x) \
    __asm__("local.get %1\n\tf64.sqrt\n\tlocal.set %0" : "=r"(x) : "r"(x))

#endif

#ifdef EOSQR_DETAIL_SQRT_F64
static inline double eosqr_detail_hardware_sqrt(double x)
{
    EOSQR_DETAIL_SQRT_F64(x);
    return x;
}
#endif

#endif
