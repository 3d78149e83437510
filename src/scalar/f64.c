/* The inline function, in a loop. */
#include <eosqr.h>

#include "backend.h"

void eosqr_scalar_f64(double *dst, const double *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_f64(src[i]);
}
