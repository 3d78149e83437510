#include "sheet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lettering.h"

enum { COLUMNS = 5, TILE = 300, GAP = 8, LINE = LETTER_HEIGHT + GAP };

static size_t cell_height(const struct sheet *sheet)
{
    return LINE + 2 * (sheet->tile_height + GAP) + GAP;
}

/* The pixels of one axis that the i-th of n in a tile covers: always at least one. */
struct span {
    size_t first, end;
};

static struct span span_of(size_t i, size_t n, size_t size)
{
    const size_t first = i * size / n, end = (i + 1) * size / n;
    return (struct span){first, end > first ? end : first + 1};
}

/* The mean of a channel over a box; with a reference, of the distance from that. */
static double box_mean(const struct image *image, const struct image *reference, struct span across,
                       struct span down, size_t channel)
{
    uint64_t sum = 0;
    for (size_t y = down.first; y < down.end; y++)
        for (size_t x = across.first; x < across.end; x++)
            sum += (unsigned)abs(image_at(image, x, y)[channel] -
                                 (reference ? image_at(reference, x, y)[channel] : 0));
    return (double)sum / (double)((across.end - across.first) * (down.end - down.first));
}

static void draw_tile(const struct sheet *sheet, size_t left, size_t top, const struct image *image,
                      const struct image *reference)
{
    const unsigned gain = reference ? sheet->error_gain : 1;
    for (size_t y = 0; y < sheet->tile_height; y++) {
        const struct span down = span_of(y, sheet->tile_height, image->height);
        for (size_t x = 0; x < sheet->tile_width; x++) {
            const struct span across = span_of(x, sheet->tile_width, image->width);
            for (size_t c = 0; c < image->channels; c++) {
                const double level = gain * box_mean(image, reference, across, down, c) + 0.5;
                image_at(&sheet->page, left + x, top + y)[c] =
                    (uint8_t)(level < UINT8_MAX ? level : UINT8_MAX);
            }
        }
    }
}

/* The error's place is left empty if there is no reference. */
void sheet_add(struct sheet *sheet, const char *caption, const struct image *result,
               const struct image *reference)
{
    const size_t cell = sheet->cells_used++;
    const size_t left = GAP + cell % COLUMNS * (TILE + GAP);
    const size_t top = GAP + cell / COLUMNS * cell_height(sheet);
    draw_text(&sheet->page, left, top, caption);
    draw_tile(sheet, left, top + LINE, result, NULL);
    if (reference)
        draw_tile(sheet, left, top + LINE + sheet->tile_height + GAP, result, reference);
}

struct sheet sheet_create(const struct image *input, size_t results, unsigned error_gain)
{
    const size_t longer = input->width > input->height ? input->width : input->height;
    struct sheet sheet = {
        .tile_width = (input->width * TILE + longer - 1) / longer,
        .tile_height = (input->height * TILE + longer - 1) / longer,
        .error_gain = error_gain,
    };
    const size_t rows = results / COLUMNS + 1;
    const size_t width = GAP + COLUMNS * (TILE + GAP), foot = GAP + rows * cell_height(&sheet);
    sheet.page = image_create(width, foot + LINE, input->channels);
    memset(sheet.page.pixels, UINT8_MAX, width * sheet.page.height * input->channels);

    char note[100];
    snprintf(note, sizeof note, "below each result is its error times %u.   * a reconstruction",
             error_gain);
    draw_text(&sheet.page, GAP, foot, note);
    sheet_add(&sheet, "input", input, NULL);
    return sheet;
}
