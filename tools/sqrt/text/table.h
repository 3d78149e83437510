/* Roots of the numbers in a text file: a table, or a plain list. */
#ifndef EOSQR_TOOLS_SQRT_TABLE_H
#define EOSQR_TOOLS_SQRT_TABLE_H

#include "layout.h"
#include "sqrt/sink.h"

void root_text(struct lines *lines, struct column_choice choice, struct sink *sink);

#endif
