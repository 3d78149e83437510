/* The rooters that --rooter names, and how every report labels them. */
#ifndef EOSQR_TOOLS_SELECTION_H
#define EOSQR_TOOLS_SELECTION_H

#include "rooters/rooters.h"

#define RECONSTRUCTION_NOTE "* a reconstruction from the paper's description, not its authors' code"

#define ROOTER_HELP                                                                   \
    "  --rooter NAME    eosqr (the default), eras (exact), all, or a reconstructed\n" \
    "                   16-bit rival: axsr3-10, axsr3-12, lesq-ec, mahsqr-4,\n"       \
    "                   mahsqr-6, olsr, tsosqr\n"

/* A run of the table of rooters. */
struct selection {
    const struct rooter *rooters;
    size_t count;
};

/* One rooter or "all", or a failure that lists the names. */
struct selection select_rooters(const char *name);

bool has_reconstruction(struct selection selection);

/* Leaves out those that lack a 32-bit form. If that is all of them, fails and blames the option. */
struct selection only_32_bit(struct selection selection, const char *option);

/* The first column of a text table: NULL for its heading. A star marks a reconstruction. */
void print_rooter(const struct rooter *rooter);

/* Explains the star, if there was one. */
void print_footnote(struct selection selection);

/* Opens a JSON object in an array, with the members that name the rooter. */
void json_begin_rooter(const struct rooter *rooter);

#endif
