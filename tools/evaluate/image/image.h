/* Images in memory, and in PNG, JPEG, BMP, PGM/PPM and TIFF files. */
#ifndef EOSQR_TOOLS_IMAGE_H
#define EOSQR_TOOLS_IMAGE_H

#include <stddef.h>
#include <stdint.h>

enum { MAX_IMAGE_SIDE = 65500, MAX_IMAGE_MEGAPIXELS = 250 };

#define IMAGE_HELP                                                                       \
    "IN is PNG, JPEG, BMP, PGM/PPM or TIFF, of at most 65500 pixels a side and 250\n"    \
    "megapixels. It is turned upright, scaled to 8 bits, and laid on white if it has\n"  \
    "transparency. It must be a file, not a pipe. Of a TIFF the first page is read,\n"   \
    "with at most 8 channels of unsigned samples up to 16 bits. OUT's extension\n"       \
    "chooses its format: .png, .jpg, .bmp, .pgm, .ppm, .pnm or .tif. Scores are taken\n" \
    "before encoding, which in JPEG loses more. A failure leaves OUT as it was.\n"

/* Rows from the top with no padding, and a byte a channel. */
struct image {
    size_t width, height;
    size_t channels; /* 1 for grey or 3 for RGB; inside a decoder, 2 and 4 add alpha */
    uint8_t *pixels;
};

/* A black image. Free its pixels with free. */
struct image image_create(size_t width, size_t height, size_t channels);

static inline uint8_t *image_at(const struct image *image, size_t x, size_t y)
{
    return image->pixels + (y * image->width + x) * image->channels;
}

/* The file as a viewer would show it, with one channel if it has no colour; or a failure. */
struct image image_load(const char *path);

/* Fails unless the path's extension names a format that can hold so many channels. */
void image_check_name(const char *path, size_t channels);

/* Writes through output.h, so the file appears at the next output_commit. */
void image_save(const struct image *image, const char *path);

#endif
