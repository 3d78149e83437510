#include "rooters.h"

#include <math.h>

#include <eosqr.h>

#include "../rivals/eras.h"

DEFINE_ERAS(eras_16, uint32_t, int32_t, uint32_t, 16)
DEFINE_ERAS(eras_32, uint32_t, int32_t, uint32_t, 32)
DEFINE_ERAS(eras_64, uint64_t, int64_t, uint64_t, 64)

#define DEFINE(name, out_type, in_type, root) \
    out_type measured_##name(in_type m)       \
    {                                         \
        return (out_type)(root);              \
    }
EACH_ROOTER(DEFINE)
