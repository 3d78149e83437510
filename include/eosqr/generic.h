/*
 * eosqr_sqrt(x) picks the rooter that holds all of x: the root of a float is a float, of a double a
 * double, and of an integer an unsigned integer. A negative integer gives 0.
 * A type that would have to be narrowed, such as long double or __int128, does not compile.
 * It needs C11 or C++11.
 */
#ifndef EOSQR_GENERIC_H
#define EOSQR_GENERIC_H

#include "floating.h"
#include "integer.h"

static inline uint8_t eosqr_detail_i16(int16_t m)
{
    return eosqr_u16(EOSQR_CAST(uint16_t, m < 0 ? 0 : m));
}

static inline uint16_t eosqr_detail_i32(int32_t m)
{
    return eosqr_u32(EOSQR_CAST(uint32_t, m < 0 ? 0 : m));
}

static inline uint32_t eosqr_detail_i64(int64_t m)
{
    return eosqr_u64(EOSQR_CAST(uint64_t, m < 0 ? 0 : m));
}

#if defined(__SIZEOF_INT__) && __SIZEOF_INT__ == 2
#define EOSQR_DETAIL_INT eosqr_detail_i16
#define EOSQR_DETAIL_UINT eosqr_u16
#else
#define EOSQR_DETAIL_INT eosqr_detail_i32
#define EOSQR_DETAIL_UINT eosqr_u32
#endif

#if defined(__SIZEOF_LONG__) && __SIZEOF_LONG__ == 4
#define EOSQR_DETAIL_LONG eosqr_detail_i32
#define EOSQR_DETAIL_ULONG eosqr_u32
#else
#define EOSQR_DETAIL_LONG eosqr_detail_i64
#define EOSQR_DETAIL_ULONG eosqr_u64
#endif

/* One list serves both languages. */
#define EOSQR_DETAIL_EACH_TYPE(X)        \
    X(char, eosqr_detail_i16)            \
    X(signed char, eosqr_detail_i16)     \
    X(unsigned char, eosqr_u16)          \
    X(short, eosqr_detail_i16)           \
    X(unsigned short, eosqr_u16)         \
    X(int, EOSQR_DETAIL_INT)             \
    X(unsigned, EOSQR_DETAIL_UINT)       \
    X(long, EOSQR_DETAIL_LONG)           \
    X(unsigned long, EOSQR_DETAIL_ULONG) \
    X(long long, eosqr_detail_i64)       \
    X(unsigned long long, eosqr_u64)     \
    X(float, eosqr_f32)                  \
    X(double, eosqr_f64)

#if defined(__cplusplus) && (__cplusplus >= 201103L || defined(_MSC_VER))

#define EOSQR_DETAIL_OVERLOAD(type, rooter)              \
    static inline decltype(rooter(0)) eosqr_sqrt(type x) \
    {                                                    \
        return rooter(x);                                \
    }
extern "C++" {
EOSQR_DETAIL_EACH_TYPE(EOSQR_DETAIL_OVERLOAD)
}

#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type name cannot take them */
#define EOSQR_DETAIL_ASSOCIATION(type, rooter) , type : (rooter)
#define EOSQR_DETAIL_ASSOCIATIONS EOSQR_DETAIL_EACH_TYPE(EOSQR_DETAIL_ASSOCIATION)

/* _Bool and gcc's bit-fields widen to long long. Any other type is left with 0 to call. */
#define EOSQR_DETAIL_WIDENED(x) _Generic((x) + 0LL, long long : eosqr_detail_i64, default : 0)

#define eosqr_sqrt(x) _Generic((x)EOSQR_DETAIL_ASSOCIATIONS, default : EOSQR_DETAIL_WIDENED(x))(x)

#endif

#endif
