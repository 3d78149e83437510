/* The paper's composite efficiency metric: 1000 / (MRED × largest error × LUTs × PDP). */
#ifndef EOSQR_TOOLS_EFFICIENCY_H
#define EOSQR_TOOLS_EFFICIENCY_H

#include "rooters/rooters.h"

/* Where the errors and the hardware figures come from. */
enum basis { BASIS_PAPER, BASIS_MEASURED, BASIS_SYNTHESIS, BASES };

extern const struct basis_name {
    const char *key, *errors, *hardware, *pdp_unit;
} basis_names[BASES];

struct efficiency {
    double mred;
    unsigned ed_max, luts;
    double pdp;
    double cem;  /* infinite for an exact rooter */
    size_t rank; /* from 1 for the highest CEM; 0 for an exact rooter, which is not ranked */
};

struct design {
    const struct rooter *rooter;
    struct efficiency on[BASES];
};

/* One for each rooter, in their order, for the caller to free. */
struct design *rate_designs(void);

#endif
