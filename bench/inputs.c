#include "inputs.h"

#include <float.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

const struct type_info types[TYPE_COUNT] = {
    [U16] = {"u16", 2, 1},     [U32] = {"u32", 4, 2},         [U64] = {"u64", 8, 4},
    [F32] = {"f32", 4, 4},     [F64] = {"f64", 8, 8},         [CABS] = {"cabs", 4, 2},
    [HYPOT] = {"hypot", 4, 2}, [CABS_U8] = {"cabs_u8", 2, 2}, [CABS_I8] = {"cabs_i8", 2, 2},
};

const char *const spread_names[SPREAD_COUNT] = {"uniform", "bit_lengths", "zeros", "negatives",
                                                "subnormals"};

static uint64_t draw(unsigned short seed[3], enum spread spread, int bits)
{
    uint64_t value = (uint64_t)jrand48(seed) << 32 | (uint32_t)jrand48(seed);
    double choice = erand48(seed);
    if (spread == BIT_LENGTHS)
        bits = (int)(choice * (bits + 1));
    return bits == 0 || (spread == ZEROS && choice < 0.5) ? 0 : value >> (64 - bits);
}

static double draw_real(unsigned short seed[3], enum spread spread, int bits, double least_normal)
{
    double value = (double)draw(seed, spread, bits);
    if (spread < NEGATIVES || erand48(seed) >= 1.0 / 16)
        return value;
    return spread == NEGATIVES ? -value : least_normal * erand48(seed);
}

static int draw_signed(unsigned short seed[3], enum spread spread, int bits)
{
    int value = (int)draw(seed, spread, bits);
    return value % 2 ? -(value / 2) : value / 2;
}

static void fill_one(void *src, size_t i, enum type type, enum spread spread,
                     unsigned short seed[3])
{
    switch (type) {
    case U16:
        ((uint16_t *)src)[i] = (uint16_t)draw(seed, spread, 16);
        break;
    case U32:
        ((uint32_t *)src)[i] = (uint32_t)draw(seed, spread, 32);
        break;
    case U64:
        ((uint64_t *)src)[i] = draw(seed, spread, 64);
        break;
    case F32:
        ((float *)src)[i] = (float)draw_real(seed, spread, 32, FLT_MIN);
        break;
    case F64:
        ((double *)src)[i] = draw_real(seed, spread, 64, DBL_MIN);
        break;
    case CABS:
    case HYPOT:
        for (size_t j = 2 * i; j < 2 * i + 2; j++)
            ((int16_t *)src)[j] = (int16_t)draw_signed(seed, spread, 16);
        break;
    default:
        for (size_t j = 2 * i; j < 2 * i + 2; j++)
            ((uint8_t *)src)[j] = (uint8_t)(draw_signed(seed, spread, 8) + (type == CABS_U8) * 128);
    }
}

void fill_inputs(void *src, enum type type, enum spread spread, size_t n)
{
    /* A large array repeats its start, at a period that no branch predictor can learn. */
    size_t fresh = n < 1 << 17 ? n : 1 << 17;
    unsigned short seed[3] = {1, 2, 3};
    for (size_t i = 0; i < fresh; i++)
        fill_one(src, i, type, spread, seed);
    size_t size = types[type].in_size;
    for (size_t i = fresh; i < n; i += fresh)
        memcpy((char *)src + i * size, src, (n - i < fresh ? n - i : fresh) * size);
}
