#ifndef EOSQR_TOOLS_LETTERING_H
#define EOSQR_TOOLS_LETTERING_H

#include "evaluate/image/image.h"

enum { LINE_HEIGHT = 28 };

/* Draws a line of ASCII in black. It must never be the user's, as '@' and '%' have meanings. */
void draw_text(const struct image *image, size_t left, size_t top, const char *text);

#endif
