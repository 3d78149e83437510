#ifndef EOSQR_TOOLS_ROOTER_OPTION_H
#define EOSQR_TOOLS_ROOTER_OPTION_H

#include "rooters/rooters.h"

/* The rooter that --rooter names, NULL for "all", or a failure that lists the choices. */
const struct rooter *option_rooter(const char *text, bool takes_all);

#endif
