#include "inputs.h"

#include "harness.h"

static uint64_t inputs[1 << 16];

static uint64_t all_ones(int bits)
{
    return UINT64_MAX >> (64 - bits);
}

void check_small_values(const struct kernel *kernel)
{
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        inputs[i] = i;
    check_inputs(kernel, inputs, COUNT_OF(inputs));
}

/* Adds value and its two neighbours on each side, wrapped to the kernel's width. */
static size_t add_neighbourhood(const struct kernel *kernel, size_t n, uint64_t value)
{
    for (uint64_t offset = 0; offset < 5; offset++)
        inputs[n++] = (value + offset - 2) & all_ones(input_bits(kernel));
    return n;
}

void check_seams(const struct kernel *kernel)
{
    size_t n = 0;
    for (int high = 0; high < input_bits(kernel); high++) {
        for (int low = 0; low <= high; low++) {
            n = add_neighbourhood(kernel, n, (UINT64_C(1) << high) + (UINT64_C(1) << low));
            n = add_neighbourhood(kernel, n, (UINT64_C(2) << high) - (UINT64_C(1) << low));
        }
    }
    check_inputs(kernel, inputs, n);
}

void check_squares(const struct kernel *kernel)
{
    size_t n = 0;
    for (int bits = 1; bits <= input_bits(kernel) / 2; bits++) {
        for (uint64_t i = 0; i < 128; i++) {
            uint64_t near_power = (UINT64_C(1) << bits) + i - 64;
            uint64_t anywhere = random_bits(bits);
            n = add_neighbourhood(kernel, n, near_power * near_power);
            n = add_neighbourhood(kernel, n, anywhere * anywhere);
        }
    }
    check_inputs(kernel, inputs, n);
}

void check_random_values(const struct kernel *kernel)
{
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        inputs[i] = random_input(kernel);
    check_inputs(kernel, inputs, COUNT_OF(inputs));

    /* With the top bit clear, nearly every float is one that stays on the fast path. */
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        inputs[i] = random_bits(input_bits(kernel) - (i >= COUNT_OF(inputs) / 4));
    check_inputs(kernel, inputs, COUNT_OF(inputs));
}

void check_special_values(const struct kernel *kernel)
{
    int bits = input_bits(kernel);
    uint64_t smallest_normal = UINT64_C(1) << (bits == 32 ? 23 : 52);
    uint64_t sign = UINT64_C(1) << (bits - 1);
    uint64_t infinity = sign - smallest_normal;
    uint64_t magnitudes[] = {0,
                             1,
                             smallest_normal - 1,
                             smallest_normal,
                             infinity - 1,
                             infinity,
                             infinity + 1,
                             infinity + smallest_normal / 2,
                             sign - 1};
    enum { LANES = 109 };
    for (size_t special = 0; special < 2 * COUNT_OF(magnitudes); special++) {
        for (size_t lane = 0; lane < LANES; lane++) {
            for (size_t i = 0; i < LANES; i++)
                inputs[i] = smallest_normal + random_bits(bits - 2);
            inputs[lane] = magnitudes[special / 2] | special % 2 * sign;
            check_inputs(kernel, inputs, LANES);
        }
    }
}
