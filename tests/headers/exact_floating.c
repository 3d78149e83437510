/* Prints how many exact roots differ from libm's. every_function.c has the functions. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

float exact_f32(float m);
double exact_f64(double m);

#define DEFINE_IS_WRONG(name, type, bits_type, ours, libms) \
    static int name(bits_type bits)                         \
    {                                                       \
        type x, got, expected;                              \
        bits_type expected_bits;                            \
        memcpy(&x, &bits, sizeof x);                        \
        got = ours(x);                                      \
        expected = x >= 0 ? libms(x) : (type)NAN;           \
        memcpy(&bits, &got, sizeof x);                      \
        memcpy(&expected_bits, &expected, sizeof x);        \
        return bits != expected_bits;                       \
    }

DEFINE_IS_WRONG(f32_is_wrong, float, uint32_t, exact_f32, sqrtf)
DEFINE_IS_WRONG(f64_is_wrong, double, uint64_t, exact_f64, sqrt)

int main(void)
{
    int wrong = 0;
    /* Each sign and exponent, with its first and last fractions. */
    for (uint32_t top = 0; top < 4096; top++) {
        for (uint32_t step = 0; step < 5; step++) {
            wrong += f32_is_wrong((top << 23) + step - 2);
            wrong += f64_is_wrong(((uint64_t)top << 52) + step - 2);
        }
    }
    /* Scattered bits, and the same shifted down to reach subnormals of every length. */
    for (uint64_t i = 0; i < 50000; i++) {
        uint64_t bits = i * 0x9E3779B97F4A7C15U;
        wrong += f32_is_wrong((uint32_t)bits) + f32_is_wrong((uint32_t)bits >> i % 32);
        wrong += f64_is_wrong(bits) + f64_is_wrong(bits >> i % 64);
    }
    printf("%d wrong", wrong);
    return 0;
}
