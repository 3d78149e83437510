#include "model.h"

#include <eosqr.h>

#include "common/cli.h"
#include "common/rooter_option.h"

const struct model eosqr_model = {.name = "eosqr"};
const struct model exact_model = {.name = "exact", .is_exact = true};

struct model model_choose(const char *rooter_name, bool is_exact)
{
    if (!rooter_name)
        return is_exact ? exact_model : eosqr_model;
    if (is_exact)
        fail("--exact and --rooter each choose the rooter; give one of them");

    const struct rooter *rooter = option_rooter(rooter_name, false);
    return (struct model){
        .name = rooter->name,
        .is_exact = rooter == EXACT_ROOTER,
        .rival = rooter->is_reconstruction ? rooter : NULL,
    };
}

void model_require_width(const struct model *model, unsigned width)
{
    if (model->rival && width > RIVAL_WIDTH)
        fail("%s is a %d-bit design, but the width is %u", model->name, RIVAL_WIDTH, width);
}

uint32_t model_root(const struct model *model, uint64_t radicand)
{
    if (!model->rival)
        return model->is_exact ? eosqr_exact_u64(radicand) : eosqr_u64(radicand);
    uint16_t narrow = (uint16_t)radicand;
    uint8_t root;
    model->rival->u16(&root, &narrow, 1);
    return root;
}

bool is_root_of(const struct model *model, uint64_t root, uint64_t radicand)
{
    return (!model->rival || radicand >> RIVAL_WIDTH == 0) && model_root(model, radicand) == root;
}
