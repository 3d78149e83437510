/* Roots of a little-endian binary stream, in constant memory. */
#ifndef EOSQR_TOOLS_RAW_H
#define EOSQR_TOOLS_RAW_H

#include <stdio.h>

#include "types.h"

void root_raw_file(struct operation operation, const char *path, FILE *out);

#endif
