/* Loops as a user would write them, for the compiler to vectorise. */
#include <eosqr.h>

#include "loops.h"

void loop_u16(uint8_t *dst, const uint16_t *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_u16(src[i]);
}

void loop_u32(uint16_t *dst, const uint32_t *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_u32(src[i]);
}

void loop_hypot(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_hypot_i16(x[i], y[i]);
}

void loop_f32(float *dst, const float *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_f32(src[i]);
}

void loop_f64(double *dst, const double *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_f64(src[i]);
}
