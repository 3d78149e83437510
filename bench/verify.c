#include "verify.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <eosqr.h>

#include "inputs.h"

enum { COUNT = 1 << 17 };

static _Alignas(64) union {
    uint8_t u8[COUNT];
    uint16_t u16[COUNT];
    int16_t i16[2 * COUNT];
    uint32_t u32[COUNT];
    uint64_t u64[COUNT];
    float f32[COUNT];
    double f64[COUNT];
} src, dst;

struct roots {
    double actual, eosqr, exact;
};

static struct roots magnitudes(size_t i, int16_t x, int16_t y)
{
    return (struct roots){dst.u16[i], eosqr_hypot_i16(x, y), floor(sqrt(x * x + y * y))};
}

static struct roots roots_at(enum type type, size_t i)
{
    switch (type) {
    case U16:
        return (struct roots){dst.u8[i], eosqr_u16(src.u16[i]), floor(sqrt(src.u16[i]))};
    case U32:
        return (struct roots){dst.u16[i], eosqr_u32(src.u32[i]), floor(sqrt(src.u32[i]))};
    case U64:
        return (struct roots){dst.u32[i], eosqr_u64(src.u64[i]), eosqr_exact_u64(src.u64[i])};
    case F32:
        return (struct roots){dst.f32[i], eosqr_f32(src.f32[i]), sqrt((double)src.f32[i])};
    case F64:
        return (struct roots){dst.f64[i], eosqr_f64(src.f64[i]), sqrt(src.f64[i])};
    case CABS:
        return magnitudes(i, src.i16[2 * i], src.i16[2 * i + 1]);
    default:
        return magnitudes(i, src.i16[i], src.i16[COUNT + i]);
    }
}

static bool is_sane(enum kind kind, struct roots roots)
{
    if (kind == EXACT)
        return roots.actual == roots.exact;
    if (kind == ESTIMATE || kind == CLIPPED)
        return fabs(roots.actual - roots.exact) <= 1 + roots.exact / 128;
    return roots.actual == roots.eosqr;
}

double verify(const struct contender *contender)
{
    if (contender->kind == COPY || contender->kind == CHAIN)
        return -1;
    enum type type = contender->type;
    double largest = 0;
    for (enum spread spread = 0; spread <= ZEROS; spread++) {
        fill_inputs(&src, type, spread, COUNT);
        /* Random pairs would miss the one with the largest error. */
        if (type == CABS || type == HYPOT)
            src.i16[0] = src.i16[type == CABS ? 1 : COUNT] = INT16_MAX;
        contender->run(&dst, &src, COUNT);
        for (size_t i = 0; i < COUNT; i++) {
            struct roots roots = roots_at(type, i);
            if (contender->kind == CLIPPED && roots.exact >= INT16_MAX)
                continue;
            if (!is_sane(contender->kind, roots)) {
                fprintf(stderr, "%s %s on %s gave %.17g where the root is %.17g\n",
                        types[type].name, contender->name, eosqr_backend(), roots.actual,
                        roots.exact);
                exit(EXIT_FAILURE);
            }
            double unit = (type == F32 || type == F64) && roots.exact > 0 ? roots.exact : 1;
            largest = fmax(largest, fabs(roots.actual - roots.exact) / unit);
        }
    }
    return largest;
}
