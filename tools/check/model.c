#include "model.h"

#include <eosqr.h>

#include "common/cli.h"
#include "common/number.h"
#include "common/rooter_option.h"

const struct model eosqr_model = {.name = "eosqr"};
const struct model exact_model = {.name = "exact", .is_exact = true};

static struct model model_named(const char *rooter_name)
{
    const struct rooter *rooter = option_rooter(rooter_name, false);
    return (struct model){
        .name = rooter->name,
        .is_exact = rooter == EXACT_ROOTER,
        .rival = rooter->is_reconstruction ? rooter : NULL,
    };
}

static unsigned core_width(const struct model *model)
{
    return model->rival ? RIVAL_WIDTH : MAX_WIDTH;
}

struct model model_choose(const char *rooter_name, bool is_exact, unsigned fraction_bits)
{
    if (rooter_name && is_exact)
        fail("--exact and --rooter each choose the rooter; give one of them");
    struct model model = rooter_name ? model_named(rooter_name)
                         : is_exact  ? exact_model
                                     : eosqr_model;
    model.fraction_bits = fraction_bits;
    model_require_width(&model, MIN_WIDTH);
    return model;
}

unsigned model_width(const struct model *model)
{
    return core_width(model) - 2 * model->fraction_bits;
}

void model_require_width(const struct model *model, unsigned width)
{
    unsigned shifted = width + 2 * model->fraction_bits;
    if (shifted > core_width(model) && model->fraction_bits)
        fail("--fraction-bits %u makes a radicand of %u bits into one of %u, and %s takes up to %u",
             model->fraction_bits, width, shifted, model->name, core_width(model));
    if (shifted > core_width(model))
        fail("%s is a %d-bit design, but the width is %u", model->name, RIVAL_WIDTH, width);
}

uint32_t model_root(const struct model *model, uint64_t radicand)
{
    radicand <<= 2 * model->fraction_bits;
    if (!model->rival)
        return model->is_exact ? eosqr_exact_u64(radicand) : eosqr_u64(radicand);
    uint16_t narrow = (uint16_t)radicand;
    uint8_t root;
    model->rival->u16(&root, &narrow, 1);
    return root;
}

bool is_root_of(const struct model *model, uint64_t root, uint64_t radicand)
{
    return radicand <= all_ones(model_width(model)) && model_root(model, radicand) == root;
}
