/* Roots of binary elements, a block at a time. */
#ifndef EOSQR_TOOLS_SQRT_ELEMENTS_H
#define EOSQR_TOOLS_SQRT_ELEMENTS_H

#include "npy.h"
#include "sqrt/sink.h"

/* Little-endian elements of the sink's type, up to the end of the file. */
void root_raw_elements(struct lines *file, struct sink *sink);

/* What follows the header. Only a .npy sink gets them in Fortran order. */
void root_npy_elements(struct lines *file, const struct npy *npy, struct sink *sink);

#endif
