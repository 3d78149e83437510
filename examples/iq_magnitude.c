/* The envelope of a radio burst, from interleaved 16-bit I/Q samples. */
#include <stdio.h>

#include <eosqr.h>

enum { SAMPLES = 6 };

int main(void)
{
    const int16_t iq[2 * SAMPLES] = {
        1, 0, 3, -4, 256, 256, -12000, 9000, -32768, -32768, 0, 0,
    };
    uint16_t fast[SAMPLES], exact[SAMPLES];
    eosqr_cabs_i16_array(fast, iq, SAMPLES);
    eosqr_exact_cabs_i16_array(exact, iq, SAMPLES);

    printf("%6s %6s %6s %6s\n", "I", "Q", "fast", "exact");
    for (int i = 0; i < SAMPLES; i++)
        printf("%6d %6d %6d %6d\n", iq[2 * i], iq[2 * i + 1], fast[i], exact[i]);
    return 0;
}
