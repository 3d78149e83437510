/*
 * The vector rivals, compiled once for each back end with that back end's flags and loop, so that
 * only the arithmetic differs. RIVALS names the list.
 */
#ifdef HAVE_SLEEF
#include <sleef.h>
#endif

#include "contender.h"
#include "eras.h"
#include "lanes.h"

#define NARROWING(name, size, root)                        \
    static inline vec name##_block(vec a, vec b)           \
    {                                                      \
        return root;                                       \
    }                                                      \
    static void name(void *dst, const void *src, size_t n) \
    {                                                      \
        narrow_array(dst, src, n, size, name##_block);     \
    }

#define PLANAR(name, root)                                                  \
    static inline vec name##_block(vec x, vec y)                            \
    {                                                                       \
        return root;                                                        \
    }                                                                       \
    static void name(void *dst, const void *src, size_t n)                  \
    {                                                                       \
        zip_arrays(dst, src, (const int16_t *)src + n, n, 2, name##_block); \
    }

#define MAPPING(name, type, size, root)                    \
    static inline vec name##_block(vec x, vec *state)      \
    {                                                      \
        (void)state;                                       \
        return (vec)root((type)x);                         \
    }                                                      \
    static void name(void *dst, const void *src, size_t n) \
    {                                                      \
        map_array(dst, src, n, size, name##_block, NULL);  \
    }

/* x·rsqrt(x) is NaN at zero. Converting to an integer mends that; a float result needs a mask. */
#define x_rsqrt_floats(x) ((x)*rsqrt_floats(x))

static inline floats guarded_rsqrt_floats(floats x)
{
    return (floats)((i32s)x_rsqrt_floats(x) & (x != 0));
}

static inline doubles guarded_rsqrt_doubles(doubles x)
{
    return (doubles)((u64s)(x * rsqrt_doubles(x)) & (u64s)(x != 0));
}

/* Signed conversions are enough for 16 bits, and for every pair but (−32768, −32768). */
#define ROOT_I32(root, m) truncate_floats(root(__builtin_convertvector((i32s)(m), floats)))
#define ROOT_U32(root, m) truncate_floats(root(floats_of_u32(m)))
#define ROOT_U64(root, m) truncate_doubles(root(doubles_of_u64(m)))
#define ROOT_U16(root, m) \
    pack_32(ROOT_I32(root, zip_low_16(m, (vec){0})), ROOT_I32(root, zip_high_16(m, (vec){0})))
#define ROOT_CABS(root) \
    in_order(pack_32(ROOT_I32(root, cabs_low_energy(a, b)), ROOT_I32(root, cabs_high_energy(a, b))))
#define ROOT_HYPOT(root) \
    pack_32(ROOT_I32(root, low_energy(x, y)), ROOT_I32(root, high_energy(x, y)))

static inline vec root_u32_through_double(vec m)
{
    u64s even = (u64s)ROOT_U64(sqrt_doubles, (vec)((u64s)m & UINT32_MAX));
    u64s odd = (u64s)ROOT_U64(sqrt_doubles, (vec)((u64s)m >> 32));
    return (vec)((even & UINT32_MAX) | odd << 32);
}

DEFINE_ERAS(eras_16, u16s, i16s, uint16_t, 16)
DEFINE_ERAS(eras_32, u32s, i32s, uint32_t, 32)
DEFINE_ERAS(eras_64, u64s, i64s, uint64_t, 64)

NARROWING(u16_sqrt, 1, in_order(pack_16(ROOT_U16(sqrt_floats, a), ROOT_U16(sqrt_floats, b))))
NARROWING(u16_rsqrt, 1, in_order(pack_16(ROOT_U16(x_rsqrt_floats, a), ROOT_U16(x_rsqrt_floats, b))))
NARROWING(u16_eras, 1, in_order(pack_16((vec)eras_16((u16s)a), (vec)eras_16((u16s)b))))
NARROWING(u16_copy, 1, a | b)

NARROWING(u32_sqrt, 2, in_order(pack_32(ROOT_U32(sqrt_floats, a), ROOT_U32(sqrt_floats, b))))
NARROWING(u32_sqrt_f64, 2,
          in_order(pack_32(root_u32_through_double(a), root_u32_through_double(b))))
NARROWING(u32_rsqrt, 2, in_order(pack_32(ROOT_U32(x_rsqrt_floats, a), ROOT_U32(x_rsqrt_floats, b))))
NARROWING(u32_eras, 2, in_order(pack_32((vec)eras_32((u32s)a), (vec)eras_32((u32s)b))))
NARROWING(u32_copy, 2, a | b)

NARROWING(u64_sqrt, 4, low_halves(ROOT_U64(sqrt_doubles, a), ROOT_U64(sqrt_doubles, b)))
NARROWING(u64_rsqrt, 4,
          low_halves(ROOT_U64(guarded_rsqrt_doubles, a), ROOT_U64(guarded_rsqrt_doubles, b)))
NARROWING(u64_eras, 4, low_halves((vec)eras_64((u64s)a), (vec)eras_64((u64s)b)))
NARROWING(u64_copy, 4, a | b)

NARROWING(cabs_sqrt, 2, ROOT_CABS(sqrt_floats))
NARROWING(cabs_rsqrt, 2, ROOT_CABS(x_rsqrt_floats))
PLANAR(hypot_sqrt, ROOT_HYPOT(sqrt_floats))
PLANAR(hypot_rsqrt, ROOT_HYPOT(x_rsqrt_floats))

MAPPING(f32_sqrt, floats, 4, sqrt_floats)
MAPPING(f32_rsqrt, floats, 4, guarded_rsqrt_floats)
MAPPING(f64_sqrt, doubles, 8, sqrt_doubles)
MAPPING(f64_rsqrt, doubles, 8, guarded_rsqrt_doubles)
#ifdef HAVE_SLEEF
MAPPING(f32_sleef, floats, 4, sleef_floats)
MAPPING(f64_sleef, doubles, 8, sleef_doubles)
#endif

const struct contender RIVALS[] = {
    {"sqrt", U16, EXACT, u16_sqrt},
    {"rsqrt", U16, ESTIMATE, u16_rsqrt},
    {"eras", U16, EXACT, u16_eras},
    {"copy", U16, COPY, u16_copy},
    {"sqrt", U32, ESTIMATE, u32_sqrt},
    {"sqrt_f64", U32, EXACT, u32_sqrt_f64},
    {"rsqrt", U32, ESTIMATE, u32_rsqrt},
    {"eras", U32, EXACT, u32_eras},
    {"copy", U32, COPY, u32_copy},
    {"sqrt", U64, ESTIMATE, u64_sqrt},
    {"rsqrt", U64, ESTIMATE, u64_rsqrt},
    {"eras", U64, EXACT, u64_eras},
    {"copy", U64, COPY, u64_copy},
    {"sqrt", CABS, ESTIMATE, cabs_sqrt},
    {"rsqrt", CABS, ESTIMATE, cabs_rsqrt},
    {"sqrt", HYPOT, ESTIMATE, hypot_sqrt},
    {"rsqrt", HYPOT, ESTIMATE, hypot_rsqrt},
    {"sqrt", F32, ESTIMATE, f32_sqrt},
    {"rsqrt", F32, ESTIMATE, f32_rsqrt},
    {"sqrt", F64, ESTIMATE, f64_sqrt},
    {"rsqrt", F64, ESTIMATE, f64_rsqrt},
#ifdef HAVE_SLEEF
    {"sleef", F32, ESTIMATE, f32_sleef},
    {"sleef", F64, ESTIMATE, f64_sleef},
#endif
    {0},
};
