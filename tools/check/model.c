#include "model.h"

#include <string.h>

#include <eosqr.h>

#include "common/cli.h"

enum { MAX_ROOTERS = 32 };

const struct model eosqr_model = {.name = "eosqr"};
const struct model exact_model = {.name = "exact", .is_exact = true};

struct model model_choose(const char *rooter_name, bool is_exact)
{
    if (!rooter_name)
        return is_exact ? exact_model : eosqr_model;
    if (is_exact)
        fail("--exact and --rooter each choose the rooter; give one of them");

    const char *names[MAX_ROOTERS + 1] = {0};
    for (size_t i = 0; i < rooter_count && i < MAX_ROOTERS; i++)
        names[i] = rooters[i].name;
    const struct rooter *rooter = &rooters[option_choice("--rooter", rooter_name, names)];
    return (struct model){
        .name = rooter->name,
        .is_exact = strcmp(rooter->name, "eras") == 0,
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
