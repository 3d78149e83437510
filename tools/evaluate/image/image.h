/* Images in memory. */
#ifndef EOSQR_TOOLS_IMAGE_H
#define EOSQR_TOOLS_IMAGE_H

#include <stddef.h>
#include <stdint.h>

enum { MAX_IMAGE_SIDE = 65500, MAX_IMAGE_MEGAPIXELS = 250 };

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

/* Fails if a header's size is empty or over the limits. Call it before decoding any pixel. */
void check_image_size(const char *path, uint64_t width, uint64_t height);

#endif
