/* A contact sheet: the input, then each result in small, above a map of its error. */
#ifndef EOSQR_TOOLS_SHEET_H
#define EOSQR_TOOLS_SHEET_H

#include "evaluate/image/image.h"

struct sheet {
    struct image page;
    size_t tile_width, tile_height;
    size_t cells_used;
    unsigned error_gain;
};

/* Has room for so many results, each of the input's size and channels. Errors are multiplied. */
struct sheet sheet_create(const struct image *input, size_t results, unsigned error_gain);

void sheet_add(struct sheet *sheet, const char *caption, const struct image *result,
               const struct image *reference);

#endif
