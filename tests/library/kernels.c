#include "kernels.h"

#include <string.h>

#include <eosqr.h>

#include "reference.h"

#define ONE_SOURCE(name)                                                        \
    static void name##_array(void *dst, const void *x, const void *y, size_t n) \
    {                                                                           \
        (void)y;                                                                \
        eosqr_##name##_array(dst, x, n);                                        \
    }

#define INTEGER(name, type)                       \
    ONE_SOURCE(name)                              \
    static uint64_t name##_single(uint64_t input) \
    {                                             \
        return eosqr_##name((type)input);         \
    }

#define FLOATING(name, type, bits_type)           \
    ONE_SOURCE(name)                              \
    static uint64_t name##_single(uint64_t input) \
    {                                             \
        union {                                   \
            bits_type bits;                       \
            type value;                           \
        } x = {(bits_type)input};                 \
        x.value = eosqr_##name(x.value);          \
        return x.bits;                            \
    }

#define TWO_PLANES(name)                                                        \
    static void name##_array(void *dst, const void *x, const void *y, size_t n) \
    {                                                                           \
        eosqr_##name##_array(dst, x, y, n);                                     \
    }                                                                           \
    static uint64_t name##_single(uint64_t pair)                                \
    {                                                                           \
        return eosqr_##name((int16_t)pair, (int16_t)(pair >> 16));              \
    }

/* Bytes have no inline function, so theirs is the definition in docs/api.md. */
#define BYTES(name, hypot, type, centre)                             \
    ONE_SOURCE(name)                                                 \
    static uint64_t name##_single(uint64_t pair)                     \
    {                                                                \
        return hypot((int16_t)(256 * (type)pair - (centre)),         \
                     (int16_t)(256 * (type)(pair >> 8) - (centre))); \
    }

INTEGER(u16, uint16_t)
INTEGER(u32, uint32_t)
INTEGER(u64, uint64_t)
INTEGER(exact_u16, uint16_t)
INTEGER(exact_u32, uint32_t)
INTEGER(exact_u64, uint64_t)
FLOATING(f32, float, uint32_t)
FLOATING(f64, double, uint64_t)
FLOATING(exact_f32, float, uint32_t)
FLOATING(exact_f64, double, uint64_t)
TWO_PLANES(hypot_i16)
TWO_PLANES(exact_hypot_i16)
ONE_SOURCE(cabs_i16)
ONE_SOURCE(exact_cabs_i16)
BYTES(cabs_u8, eosqr_hypot_i16, uint8_t, 32640)
BYTES(cabs_i8, eosqr_hypot_i16, int8_t, 0)
BYTES(exact_cabs_u8, eosqr_exact_hypot_i16, uint8_t, 32640)
BYTES(exact_cabs_i8, eosqr_exact_hypot_i16, int8_t, 0)

const struct kernel kernels[KERNEL_COUNT] = {
    [U16] = {"u16", 2, 1, VALUES, u16_array, u16_single, reference_root},
    [U32] = {"u32", 4, 2, VALUES, u32_array, u32_single, reference_root},
    [U64] = {"u64", 8, 4, VALUES, u64_array, u64_single, reference_root},
    [F32] = {"f32", 4, 4, VALUES, f32_array, f32_single, reference_f32},
    [F64] = {"f64", 8, 8, VALUES, f64_array, f64_single, reference_f64},
    [HYPOT] = {"hypot", 2, 2, PLANAR, hypot_i16_array, hypot_i16_single, reference_magnitude},
    [CABS] = {"cabs", 4, 2, INTERLEAVED, cabs_i16_array, hypot_i16_single, reference_magnitude},
    [EXACT_U16] = {"exact_u16", 2, 1, VALUES, exact_u16_array, exact_u16_single,
                   reference_exact_root},
    [EXACT_U32] = {"exact_u32", 4, 2, VALUES, exact_u32_array, exact_u32_single,
                   reference_exact_root},
    [EXACT_U64] = {"exact_u64", 8, 4, VALUES, exact_u64_array, exact_u64_single,
                   reference_exact_root},
    [EXACT_HYPOT] = {"exact_hypot", 2, 2, PLANAR, exact_hypot_i16_array, exact_hypot_i16_single,
                     reference_exact_magnitude},
    [EXACT_CABS] = {"exact_cabs", 4, 2, INTERLEAVED, exact_cabs_i16_array, exact_hypot_i16_single,
                    reference_exact_magnitude},
    [EXACT_F32] = {"exact_f32", 4, 4, VALUES, exact_f32_array, exact_f32_single,
                   reference_exact_f32},
    [EXACT_F64] = {"exact_f64", 8, 8, VALUES, exact_f64_array, exact_f64_single,
                   reference_exact_f64},
    [CABS_U8] = {"cabs_u8", 2, 2, INTERLEAVED, cabs_u8_array, cabs_u8_single,
                 reference_u8_magnitude},
    [CABS_I8] = {"cabs_i8", 2, 2, INTERLEAVED, cabs_i8_array, cabs_i8_single,
                 reference_i8_magnitude},
    [EXACT_CABS_U8] = {"exact_cabs_u8", 2, 2, INTERLEAVED, exact_cabs_u8_array,
                       exact_cabs_u8_single, reference_exact_u8_magnitude},
    [EXACT_CABS_I8] = {"exact_cabs_i8", 2, 2, INTERLEAVED, exact_cabs_i8_array,
                       exact_cabs_i8_single, reference_exact_i8_magnitude},
};

bool is_exact_float(const struct kernel *kernel)
{
    return kernel == &kernels[EXACT_F32] || kernel == &kernels[EXACT_F64];
}

int input_bits(const struct kernel *kernel)
{
    return (int)kernel->in_size * (kernel->layout == PLANAR ? 16 : 8);
}

void set_input(const struct kernel *kernel, void *x, void *y, size_t index, uint64_t input)
{
    /* Pairs go in half by half, to keep x before y on any byte order. */
    int16_t pair[2] = {(int16_t)input, (int16_t)(input >> 16)};
    uint8_t bytes[2] = {(uint8_t)input, (uint8_t)(input >> 8)};
    uint16_t input16 = (uint16_t)input;
    uint32_t input32 = (uint32_t)input;
    char *element = (char *)x + index * kernel->in_size;
    if (kernel->layout == PLANAR)
        memcpy((char *)y + 2 * index, &pair[1], 2);
    if (kernel->layout == INTERLEAVED && kernel->in_size == 2)
        memcpy(element, bytes, 2);
    else if (kernel->layout == INTERLEAVED)
        memcpy(element, pair, 4);
    else if (kernel->in_size == 2)
        memcpy(element, &input16, 2);
    else if (kernel->in_size == 4)
        memcpy(element, &input32, 4);
    else
        memcpy(element, &input, 8);
}

uint64_t get_result(const struct kernel *kernel, const void *dst, size_t index)
{
    union {
        uint8_t u8;
        uint16_t u16;
        uint32_t u32;
        uint64_t u64;
    } result = {.u64 = 0};
    size_t size = kernel->out_size;
    memcpy(&result, (const char *)dst + index * size, size);
    return size == 1 ? result.u8 : size == 2 ? result.u16 : size == 4 ? result.u32 : result.u64;
}
