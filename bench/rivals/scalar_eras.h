/* ERAS for one value, on this CPU and on the Cortex-M0 alike. */
#ifndef EOSQR_BENCH_SCALAR_ERAS_H
#define EOSQR_BENCH_SCALAR_ERAS_H

#include "eras.h"

DEFINE_ERAS(eras_16, uint32_t, int32_t, uint32_t, 16)
DEFINE_ERAS(eras_32, uint32_t, int32_t, uint32_t, 32)
DEFINE_ERAS(eras_64, uint64_t, int64_t, uint64_t, 64)

#endif
