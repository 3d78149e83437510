/* The inline functions one value at a time, at -O2: throughput, and latency beside libm's. */
#include <math.h>

#include <eosqr.h>

#include "contender.h"
#include "scalar_loop.h"

SCALAR_LOOP(u16, uint8_t, uint16_t, eosqr_u16(m))
SCALAR_LOOP(u32, uint16_t, uint32_t, eosqr_u32(m))
SCALAR_LOOP(u64, uint32_t, uint64_t, eosqr_u64(m))
SCALAR_LOOP(f32, float, float, eosqr_f32(m))
SCALAR_LOOP(f64, double, double, eosqr_f64(m))

CHAINED_LOOP(u16_chain, uint8_t, uint16_t, eosqr_u16(m))
CHAINED_LOOP(u32_chain, uint16_t, uint32_t, eosqr_u32(m))
CHAINED_LOOP(u64_chain, uint32_t, uint64_t, eosqr_u64(m))
CHAINED_LOOP(f32_chain, float, float, eosqr_f32(m))
CHAINED_LOOP(f64_chain, double, double, eosqr_f64(m))

CHAINED_LOOP(u16_libm_chain, uint8_t, uint16_t, sqrtf(m))
CHAINED_LOOP(u32_libm_chain, uint16_t, uint32_t, (uint32_t)sqrtf((float)m))
CHAINED_LOOP(u64_libm_chain, uint32_t, uint64_t, (int64_t)sqrt((double)m))
CHAINED_LOOP(f32_libm_chain, float, float, sqrtf(m))
CHAINED_LOOP(f64_libm_chain, double, double, sqrt(m))

const struct contender inline_contenders[] = {
    {"eosqr_inline", U16, EOSQR, u16},
    {"eosqr_inline", U32, EOSQR, u32},
    {"eosqr_inline", U64, EOSQR, u64},
    {"eosqr_inline", F32, EOSQR, f32},
    {"eosqr_inline", F64, EOSQR, f64},
    {"eosqr_latency", U16, CHAIN, u16_chain},
    {"eosqr_latency", U32, CHAIN, u32_chain},
    {"eosqr_latency", U64, CHAIN, u64_chain},
    {"eosqr_latency", F32, CHAIN, f32_chain},
    {"eosqr_latency", F64, CHAIN, f64_chain},
    {"sqrt_latency", U16, CHAIN, u16_libm_chain},
    {"sqrt_latency", U32, CHAIN, u32_libm_chain},
    {"sqrt_latency", U64, CHAIN, u64_libm_chain},
    {"sqrt_latency", F32, CHAIN, f32_libm_chain},
    {"sqrt_latency", F64, CHAIN, f64_libm_chain},
    {0},
};
