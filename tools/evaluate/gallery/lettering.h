#ifndef EOSQR_TOOLS_LETTERING_H
#define EOSQR_TOOLS_LETTERING_H

#include "evaluate/image/image.h"

enum { LETTER_WIDTH = 12, LETTER_HEIGHT = 14 };

/* Draws black capitals, digits, '-', '.' and '*', clipped to the image. The rest is left blank. */
void draw_text(const struct image *image, size_t left, size_t top, const char *text);

#endif
