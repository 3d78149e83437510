/*
 * The strength of a radio signal over time, from a recording that rtl_sdr made:
 *
 *     rtl_sdr -f 1090e6 -s 2e6 -n 2e6 air.cu8
 *     iq_magnitude air.cu8
 *
 * The file is nothing but bytes, I then Q. With no file, it shows a few 16-bit samples instead.
 */
#include <stdio.h>

#include <eosqr.h>

enum { BLOCK = 1 << 14, SAMPLES = 6 };

/* Magnitudes of bytes have 8 fraction bits. */
static void print_block(unsigned long long start, const uint16_t *magnitudes, size_t n)
{
    unsigned long sum = 0;
    unsigned peak = 0;
    for (size_t i = 0; i < n; i++) {
        sum += magnitudes[i];
        peak = magnitudes[i] > peak ? magnitudes[i] : peak;
    }
    printf("%12llu %7.2f %7.2f\n", start, (double)sum / 256 / (double)n, peak / 256.0);
}

static int show_recording(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return 1;
    }

    static uint8_t iq[2 * BLOCK];
    static uint16_t magnitudes[BLOCK];
    printf("%12s %7s %7s\n", "sample", "mean", "peak");
    size_t n;
    for (unsigned long long start = 0; (n = fread(iq, 2, BLOCK, file)) > 0; start += n) {
        eosqr_cabs_u8_array(magnitudes, iq, n);
        print_block(start, magnitudes, n);
    }

    int failed = ferror(file);
    if (failed)
        perror(path);
    fclose(file);
    return failed ? 1 : 0;
}

static int show_samples(void)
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

int main(int argc, char **argv)
{
    return argc > 1 ? show_recording(argv[1]) : show_samples();
}
