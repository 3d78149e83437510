/*
 * From m = 128 up the root ignores m's five lowest bits, so 2 KiB hold every result. The index is
 * min(m, m / 32 + 124): m itself until the two meet at 128.
 */
#include "backend.h"
#include "tables.h"

#define ROOT_OF_32(i) ROOT(32 * (i) % 65536)
#define TABLE_512(f, i) \
    TABLE_128(f, i), TABLE_128(f, (i) + 128), TABLE_128(f, (i) + 256), TABLE_128(f, (i) + 384)

/* The second part runs a few entries past the last that is used. */
static const uint8_t roots[] = {
    TABLE_128(ROOT, 0),          TABLE_512(ROOT_OF_32, 4),    TABLE_512(ROOT_OF_32, 516),
    TABLE_512(ROOT_OF_32, 1028), TABLE_512(ROOT_OF_32, 1540),
};

void eosqr_scalar_u16(uint8_t *dst, const uint16_t *src, size_t n)
{
#pragma GCC unroll 4
    for (size_t i = 0; i < n; i++) {
        uint32_t m = src[i];
        uint32_t coarse = m / 32 + 124;
        uint32_t excess = m - coarse;
        dst[i] = roots[coarse + (excess & (0 - (excess >> 31)))];
    }
}
