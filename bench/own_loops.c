/*
 * A user's own loops over the inline functions and over sqrtf, for a target with vectors. It is
 * compiled with and without vectorising: LIST names the list, and SUFFIX ends the contenders'
 * names.
 */
#include <math.h>

#include <eosqr.h>

#include "contender.h"
#include "scalar_loop.h"

SCALAR_LOOP(u16, uint8_t, uint16_t, eosqr_u16(m))
SCALAR_LOOP(u32, uint16_t, uint32_t, eosqr_u32(m))
SCALAR_LOOP(f32, float, float, eosqr_f32(m))

SCALAR_LOOP(u16_sqrt, uint8_t, uint16_t, sqrtf(m))
SCALAR_LOOP(u32_sqrt, uint16_t, uint32_t, (int32_t)sqrtf((float)m))
SCALAR_LOOP(f32_sqrt, float, float, sqrtf(m))

const struct contender LIST[] = {
    {"eosqr" SUFFIX, U16, EOSQR, u16},
    {"eosqr" SUFFIX, U32, EOSQR, u32},
    {"eosqr" SUFFIX, F32, EOSQR, f32},
    {"sqrt" SUFFIX, U16, EXACT, u16_sqrt},
    {"sqrt" SUFFIX, U32, ESTIMATE, u32_sqrt},
    {"sqrt" SUFFIX, F32, EXACT, f32_sqrt},
    {0},
};
