/* What the file formats share. A decoder or encoder that meets trouble calls fail. */
#ifndef EOSQR_TOOLS_CODEC_H
#define EOSQR_TOOLS_CODEC_H

#include <stdbool.h>
#include <stdio.h>

#include "common/cli.h"
#include "image.h"

/* An image as its file stores it. */
struct decoded {
    struct image image;
    unsigned orientation;  /* 1 to 8, as in EXIF and TIFF; anything else is upright */
    bool is_premultiplied; /* the colours have been multiplied by alpha */
};

struct decoded decode_bmp(FILE *file, const char *path);
struct decoded decode_gif(FILE *file, const char *path);
struct decoded decode_jpeg(FILE *file, const char *path);
struct decoded decode_png(FILE *file, const char *path);
struct decoded decode_pnm(FILE *file, const char *path);
struct decoded decode_tiff(FILE *file, const char *path);
struct decoded decode_webp(FILE *file, const char *path);

void encode_png(const struct image *image, FILE *file, const char *path);
/* A grey image can be written with three channels. */
void encode_pnm(const struct image *image, FILE *file, size_t channels);

/* The orientation in an EXIF block, with or without its "Exif" label, or 0. */
unsigned exif_orientation(const uint8_t *exif, size_t size);

/* Upright, opaque, and grey if it has no colour. Takes over the pixels. */
struct image normalise(struct decoded decoded);

_Noreturn static inline void fail_truncated(const char *path)
{
    fail("%s: truncated: the file ends before the image does", path);
}

static inline uint32_t number_at(const uint8_t *bytes, size_t size, bool is_big_endian)
{
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | bytes[is_big_endian ? i : size - 1 - i];
    return number;
}

/* A sample of 0..maximum as the nearest of 0..255. */
static inline uint8_t to_8_bits(uint64_t sample, uint64_t maximum)
{
    return (uint8_t)((sample * UINT8_MAX + maximum / 2) / maximum);
}

#endif
