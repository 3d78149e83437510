#include "model.h"

#include <eosqr.h>

uint32_t model_root(const struct model *model, uint64_t radicand)
{
    return model->is_exact ? eosqr_exact_u64(radicand) : eosqr_u64(radicand);
}
