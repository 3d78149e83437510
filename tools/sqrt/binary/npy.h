/* The header of a NumPy .npy file: versions 1 to 3 are read, and version 1 is written. */
#ifndef EOSQR_TOOLS_SQRT_NPY_H
#define EOSQR_TOOLS_SQRT_NPY_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "byte_order.h"
#include "common/lines.h"
#include "sqrt/types.h"

enum { MAX_RANK = 64 }; /* as in NumPy */

struct shape {
    size_t rank;
    uint64_t lengths[MAX_RANK];
    bool is_fortran_order; /* the first index runs fastest in the file, and not the last */
};

/* How a binary file stores each radicand. */
struct element {
    enum type type;
    size_t size; /* the type's, or 1 for a byte that is read as a u16 */
    bool is_signed;
    enum byte_order order;
};

struct npy {
    struct element element;
    struct shape shape;
    uint64_t count;
};

bool is_npy(struct lines *file);

/* Leaves the file at the first element. Fails on a bad header, or a type that has no root. */
struct npy npy_read_header(struct lines *file);

/* For the little-endian roots of that type. Its size is the same for every shape of rank 1. */
void npy_write_header(FILE *out, enum type type, const struct shape *shape);

#endif
