/* The inline function, in a loop. */
#include <eosqr.h>

#include "backend.h"

void eosqr_scalar_exact_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_exact_u32(src[i]);
}

void eosqr_scalar_exact_hypot(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_exact_hypot_i16(x[i], y[i]);
}

void eosqr_scalar_exact_cabs(uint16_t *dst, const int16_t *iq, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_exact_hypot_i16(iq[2 * i], iq[2 * i + 1]);
}
