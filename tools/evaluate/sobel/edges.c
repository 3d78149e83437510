#include "edges.h"

#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "evaluate/shared/vectorised.h"

VECTORISED static void take_luma(uint8_t *restrict grey, const uint8_t *restrict rgb, size_t n)
{
    /* 0.299, 0.587 and 0.114, in 65536ths. */
    for (size_t i = 0; i < n; i++, rgb += 3)
        grey[i] = (uint8_t)((19595 * rgb[0] + 38470 * rgb[1] + 7471 * rgb[2] + 32768) >> 16);
}

/* In place, because touching fresh pages takes longer than the arithmetic. */
void make_grey(struct image *image)
{
    if (image->channels == 1)
        return;
    uint8_t *row = allocate(image->width, 1);
    for (size_t y = 0; y < image->height; y++) {
        take_luma(row, image_at(image, 0, y), image->width);
        memcpy(image->pixels + y * image->width, row, image->width);
    }
    free(row);
    image->channels = 1;
}

struct rows {
    const uint8_t *above, *level, *below;
};

static inline uint16_t energy_at(struct rows rows, size_t left, size_t x, size_t right)
{
    const int16_t gx = (int16_t)(rows.above[right] - rows.above[left] +
                                 2 * (rows.level[right] - rows.level[left]) + rows.below[right] -
                                 rows.below[left]);
    const int16_t gy =
        (int16_t)(rows.below[left] - rows.above[left] + 2 * (rows.below[x] - rows.above[x]) +
                  rows.below[right] - rows.above[right]);
    const int32_t energy = gx * gx + gy * gy;
    return (uint16_t)(energy < UINT16_MAX ? energy : UINT16_MAX);
}

VECTORISED static void row_energy(uint16_t *restrict energy, struct rows rows, size_t width)
{
    const size_t last = width - 1;
    energy[0] = energy_at(rows, 0, 0, last > 0);
    for (size_t x = 1; x < last; x++)
        energy[x] = energy_at(rows, x - 1, x, x + 1);
    energy[last] = energy_at(rows, last - (last > 0), last, last);
}

struct image find_edges(const struct image *grey, const struct rooter *rooter)
{
    struct image edges = image_create(grey->width, grey->height, 1);
    uint16_t *energy = allocate(grey->width, sizeof *energy);
    for (size_t y = 0; y < grey->height; y++) {
        const struct rows rows = {image_at(grey, 0, y - (y > 0)), image_at(grey, 0, y),
                                  image_at(grey, 0, y + (y + 1 < grey->height))};
        row_energy(energy, rows, grey->width);
        rooter->u16(image_at(&edges, 0, y), energy, grey->width);
    }
    free(energy);
    return edges;
}
