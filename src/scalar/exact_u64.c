/* The inline function, in a loop. */
#include <eosqr.h>

#include "backend.h"

void eosqr_scalar_exact_u64(uint32_t *dst, const uint64_t *src, size_t n)
{
    for (size_t i = 0; i < n; i++)
        dst[i] = eosqr_exact_u64(src[i]);
}
