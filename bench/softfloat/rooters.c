#include "rooters.h"

#include <math.h>

#include <eosqr.h>

#include "../rivals/scalar_eras.h"

#define DEFINE(name, out_type, in_type, root) \
    out_type measured_##name(in_type m)       \
    {                                         \
        return (out_type)(root);              \
    }
EACH_ROOTER(DEFINE)
