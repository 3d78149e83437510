/* The element types of eosqr sqrt, and the array kernels that serve them. */
#ifndef EOSQR_TOOLS_TYPES_H
#define EOSQR_TOOLS_TYPES_H

#include <stdbool.h>
#include <stddef.h>

enum type { TYPE_U16, TYPE_U32, TYPE_U64, TYPE_F32, TYPE_F64 };

/* By type, and then NULL. */
extern const char *const type_names[];

struct operation {
    enum type type;
    bool is_exact;
};

bool is_floating(enum type type);
size_t radicand_size(enum type type);
size_t root_size(enum type type);

void take_roots(struct operation operation, void *roots, const void *radicands, size_t count);

#endif
