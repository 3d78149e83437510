/* Brings every way of storing a picture to one form, so that all give the same results. */
#include <stdlib.h>
#include <string.h>

#include "codec.h"

/* Outside a JPEG the block may be of any size, and its directory may lie anywhere in it. */
unsigned exif_orientation(const uint8_t *exif, size_t size)
{
    enum { LABEL = 6, HEADER = 8, ENTRY = 12, ORIENTATION = 0x112, SHORT = 3 };
    if (size >= LABEL && memcmp(exif, "Exif", sizeof "Exif") == 0) {
        exif += LABEL;
        size -= LABEL;
    }
    if (size < HEADER + ENTRY)
        return 0;
    const bool big = exif[0] == 'M';
    const size_t directory = number_at(exif + 4, 4, big);
    size_t entries = directory < size - 2 ? number_at(exif + directory, 2, big) : 0;
    for (size_t at = directory + 2; entries-- > 0 && at <= size - ENTRY; at += ENTRY)
        if (number_at(exif + at, 2, big) == ORIENTATION &&
            number_at(exif + at + 2, 2, big) == SHORT)
            return number_at(exif + at + 8, 2, big);
    return 0;
}

/* The colours under a transparent pixel are arbitrary, and would show as false edges. */
static void lay_on_white(struct image *image, bool is_premultiplied)
{
    const size_t colours = image->channels - 1;
    const uint8_t *from = image->pixels;
    uint8_t *to = image->pixels;
    for (size_t i = 0; i < image->width * image->height; i++, from += colours + 1) {
        const unsigned alpha = from[colours];
        for (size_t c = 0; c < colours; c++) {
            unsigned own = is_premultiplied ? from[c] : (from[c] * alpha + 127) / UINT8_MAX;
            *to++ = (uint8_t)(own < alpha ? own + UINT8_MAX - alpha : UINT8_MAX);
        }
    }
    image->channels = colours;
}

static void drop_unused_colour(struct image *image)
{
    const size_t count = image->width * image->height;
    uint8_t *pixels = image->pixels;
    for (size_t i = 0; i < count; i++)
        if (pixels[3 * i] != pixels[3 * i + 1] || pixels[3 * i] != pixels[3 * i + 2])
            return;
    for (size_t i = 0; i < count; i++)
        pixels[i] = pixels[3 * i];
    image->channels = 1;
}

/* 2 mirrors x, 3 both axes and 4 y. 5 to 8 are 1 to 4 with the axes swapped. */
static struct image turn_upright(struct image stored, unsigned orientation)
{
    if (orientation < 2 || orientation > 8)
        return stored;
    const bool swaps = orientation >= 5;
    const bool reverses_x = orientation % 4 >= 2, reverses_y = (orientation - 1) % 4 >= 2;
    struct image upright = image_create(swaps ? stored.height : stored.width,
                                        swaps ? stored.width : stored.height, stored.channels);
    for (size_t y = 0; y < upright.height; y++) {
        for (size_t x = 0; x < upright.width; x++) {
            size_t across = reverses_x ? upright.width - 1 - x : x;
            size_t down = reverses_y ? upright.height - 1 - y : y;
            memcpy(image_at(&upright, x, y),
                   image_at(&stored, swaps ? down : across, swaps ? across : down),
                   stored.channels);
        }
    }
    free(stored.pixels);
    return upright;
}

struct image normalise(struct decoded decoded)
{
    if (decoded.image.channels % 2 == 0)
        lay_on_white(&decoded.image, decoded.is_premultiplied);
    if (decoded.image.channels == 3)
        drop_unused_colour(&decoded.image);
    return turn_upright(decoded.image, decoded.orientation);
}
