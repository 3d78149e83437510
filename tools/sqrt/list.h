/* Roots of the numbers in a text file. */
#ifndef EOSQR_TOOLS_LIST_H
#define EOSQR_TOOLS_LIST_H

#include <stdio.h>

#include "types.h"

void root_text_file(struct operation operation, const char *path, FILE *out);

#endif
