/*
 * Prints how many results of loops.c differ from the portable rule, on x86-64. With an argument,
 * it tries every 32-bit input.
 */
#include <stdio.h>
#include <xmmintrin.h>

#include <eosqr.h>

#include "loops.h"

enum { BLOCK = 1024, ROUNDING_STEP = 0x2000, FLUSH_TO_ZERO = 0x8040 };
enum { TRAPS = _MM_MASK_INVALID | _MM_MASK_DIV_ZERO | _MM_MASK_OVERFLOW };

static union {
    uint16_t u16[BLOCK];
    uint32_t u32[BLOCK];
    uint64_t u64[BLOCK];
    uint8_t u8[BLOCK];
    int16_t i16[2 * BLOCK];
    float f32[BLOCK];
    double f64[BLOCK];
} in, out;

static unsigned long wrong;

static void check_32_bits(uint32_t first)
{
    for (uint32_t i = 0; i < BLOCK; i++)
        in.u32[i] = first + i;
    loop_u32(out.u16, in.u32, BLOCK);
    for (size_t i = 0; i < BLOCK; i++)
        wrong += out.u16[i] != eosqr_detail_rule_u32(in.u32[i]);
    loop_f32(out.f32, in.f32, BLOCK);
    for (size_t i = 0; i < BLOCK; i++)
        wrong += out.u32[i] != eosqr_detail_rule_f32(in.u32[i]);
}

static void check_other_widths(uint64_t first)
{
    for (size_t i = 0; i < BLOCK; i++)
        in.u64[i] = first + i;
    loop_f64(out.f64, in.f64, BLOCK);
    for (size_t i = 0; i < BLOCK; i++)
        wrong += out.u64[i] != eosqr_detail_rule_f64(in.u64[i]);
    loop_hypot(out.u16, in.i16, in.i16 + BLOCK, BLOCK);
    for (size_t i = 0; i < BLOCK; i++)
        wrong +=
            out.u16[i] != eosqr_detail_rule_u32(eosqr_detail_energy(in.i16[i], in.i16[BLOCK + i]));
}

static void check_every_u16(void)
{
    for (size_t first = 0; first <= UINT16_MAX; first += BLOCK) {
        for (size_t i = 0; i < BLOCK; i++)
            in.u16[i] = (uint16_t)(first + i);
        loop_u16(out.u8, in.u16, BLOCK);
        for (size_t i = 0; i < BLOCK; i++)
            wrong += out.u8[i] != eosqr_detail_rule_u16(in.u16[i]);
    }
}

/* Around zero, infinity, the smallest normal, every power of two, and scattered values. */
static void check_seams(void)
{
    for (unsigned shift = 0; shift < 64; shift++) {
        const uint64_t seams[] = {1, 0xFF, 0x7FF, 0x9E3779B97F4A7C15U, UINT64_MAX};
        for (size_t i = 0; i < sizeof seams / sizeof *seams; i++) {
            check_32_bits((uint32_t)(seams[i] << shift) - BLOCK / 2);
            check_other_widths((seams[i] << shift) - BLOCK / 2);
        }
    }
}

int main(int argc, char **argv)
{
    unsigned trapping = _mm_getcsr() & ~(unsigned)TRAPS;
    (void)argv;
    for (unsigned state = 0; state < 5; state++) {
        _mm_setcsr(trapping | (state < 4 ? state * ROUNDING_STEP : FLUSH_TO_ZERO));
        check_every_u16();
        check_seams();
    }
    _mm_setcsr(trapping);
    for (uint64_t first = 0; argc > 1 && first <= UINT32_MAX; first += BLOCK)
        check_32_bits((uint32_t)first);
    printf("%lu wrong", wrong);
    return 0;
}
