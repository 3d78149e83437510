#ifndef EOSQR_TOOLS_EDGES_H
#define EOSQR_TOOLS_EDGES_H

#include "evaluate/image/image.h"
#include "rooters/rooters.h"

/* Turns an RGB image into its BT.601 luma. A grey one stays as it is. */
void make_grey(struct image *image);

/* The root of Gx² + Gy², capped at 65535, by Sobel's 3×3 kernels with the borders repeated. */
struct image find_edges(const struct image *grey, const struct rooter *rooter);

#endif
