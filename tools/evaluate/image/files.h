/* Image files, in a fixed list of formats. */
#ifndef EOSQR_TOOLS_FILES_H
#define EOSQR_TOOLS_FILES_H

#include "image.h"

#define IMAGE_HELP                                                                       \
    "IN is a PNG, JPEG, BMP, GIF, WebP, PGM/PPM or TIFF file, not a pipe, of at most\n"  \
    "65500 pixels a side and 250 megapixels. Its first page or frame is turned\n"        \
    "upright, scaled to 8 bits, and laid on white if it has transparency. OUT's\n"       \
    "extension chooses its format: .png, .jpg, .bmp, .pgm, .ppm, .pnm or .tif. Scores\n" \
    "are taken before encoding, which in JPEG loses more. A failure leaves OUT as it\n"  \
    "was.\n"

/* The file as a viewer would show it, with one channel if it has no colour; or a failure. */
struct image image_load(const char *path);

/* The format that the path's extension names, or a failure if none can hold so many channels. */
const char *image_check_name(const char *path, size_t channels);

/* Writes through output.h, so the file appears at the next output_commit. */
void image_save(const struct image *image, const char *path);

#endif
