#include "types.h"

#include <eosqr.h>

const char *const type_names[] = {"u16", "u32", "u64", "f32", "f64", NULL};

bool is_floating(enum type type)
{
    return type == TYPE_F32 || type == TYPE_F64;
}

size_t radicand_size(enum type type)
{
    static const size_t sizes[] = {
        [TYPE_U16] = 2, [TYPE_U32] = 4, [TYPE_U64] = 8, [TYPE_F32] = 4, [TYPE_F64] = 8};
    return sizes[type];
}

size_t root_size(enum type type)
{
    return is_floating(type) ? radicand_size(type) : radicand_size(type) / 2;
}

void take_roots(struct operation operation, void *roots, const void *radicands, size_t count)
{
    bool exact = operation.is_exact;
    switch (operation.type) {
    case TYPE_U16:
        (exact ? eosqr_exact_u16_array : eosqr_u16_array)(roots, radicands, count);
        break;
    case TYPE_U32:
        (exact ? eosqr_exact_u32_array : eosqr_u32_array)(roots, radicands, count);
        break;
    case TYPE_U64:
        (exact ? eosqr_exact_u64_array : eosqr_u64_array)(roots, radicands, count);
        break;
    case TYPE_F32:
        (exact ? eosqr_exact_f32_array : eosqr_f32_array)(roots, radicands, count);
        break;
    case TYPE_F64:
        (exact ? eosqr_exact_f64_array : eosqr_f64_array)(roots, radicands, count);
        break;
    }
}
