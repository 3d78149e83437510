/* Files that hold captures in a form that is not read here. */
#ifndef EOSQR_TOOLS_FOREIGN_H
#define EOSQR_TOOLS_FOREIGN_H

#include "common/lines.h"

/* Fails on one, naming its format and saying how to convert it. No line may have been read yet. */
void refuse_foreign(struct lines *lines);

#endif
