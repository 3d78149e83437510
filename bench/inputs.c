#include "inputs.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

const struct type_info types[TYPE_COUNT] = {
    [U16] = {"u16", 2, 1},     [U32] = {"u32", 4, 2}, [U64] = {"u64", 8, 4},
    [F32] = {"f32", 4, 4},     [F64] = {"f64", 8, 8}, [CABS] = {"cabs", 4, 2},
    [HYPOT] = {"hypot", 4, 2},
};

const char *const spread_names[SPREAD_COUNT] = {"uniform", "bit_lengths", "zeros", "negatives"};

static uint64_t draw(unsigned short seed[3], enum spread spread, int bits)
{
    uint64_t value = (uint64_t)jrand48(seed) << 32 | (uint32_t)jrand48(seed);
    double choice = erand48(seed);
    if (spread == BIT_LENGTHS)
        bits = (int)(choice * (bits + 1));
    return bits == 0 || (spread == ZEROS && choice < 0.5) ? 0 : value >> (64 - bits);
}

static int16_t component(uint64_t bits)
{
    return (int16_t)((int)(bits / 2) * (bits % 2 ? -1 : 1));
}

void fill_inputs(void *src, enum type type, enum spread spread, size_t n)
{
    /* A large array repeats its start, at a period that no branch predictor can learn. */
    size_t fresh = n < 1 << 17 ? n : 1 << 17;
    unsigned short seed[3] = {1, 2, 3};
    for (size_t i = 0; i < fresh; i++) {
        uint64_t value = draw(seed, spread, type >= CABS ? 16 : 8 * (int)types[type].in_size);
        double sign = spread == NEGATIVES && erand48(seed) < 1.0 / 16 ? -1 : 1;
        switch (type) {
        case U16:
            ((uint16_t *)src)[i] = (uint16_t)value;
            break;
        case U32:
            ((uint32_t *)src)[i] = (uint32_t)value;
            break;
        case U64:
            ((uint64_t *)src)[i] = value;
            break;
        case F32:
            ((float *)src)[i] = (float)(sign * (double)value);
            break;
        case F64:
            ((double *)src)[i] = sign * (double)value;
            break;
        default:
            ((int16_t *)src)[2 * i] = component(value);
            ((int16_t *)src)[2 * i + 1] = component(draw(seed, spread, 16));
        }
    }
    size_t size = types[type].in_size;
    for (size_t i = fresh; i < n; i += fresh)
        memcpy((char *)src + i * size, src, (n - i < fresh ? n - i : fresh) * size);
}
