#include "lettering.h"

#include <ctype.h>
#include <string.h>

#include "common/cli.h"

enum { SCALE = 2, COLUMNS = LETTER_WIDTH / SCALE, ROWS = LETTER_HEIGHT / SCALE };

static const struct {
    const char *letters;
    const char *rows[ROWS];
} font[] = {
    /* clang-format off */
    {"ABCDEFGHIJKLM",
     {" ###  ####   ###  ####  ##### #####  ###  #   #  ###      # #   # #     #   #",
      "#   # #   # #   # #   # #     #     #   # #   #   #       # #  #  #     ## ##",
      "#   # #   # #     #   # #     #     #     #   #   #       # # #   #     # # #",
      "##### ####  #     #   # ####  ####  #  ## #####   #       # ##    #     # # #",
      "#   # #   # #     #   # #     #     #   # #   #   #       # # #   #     #   #",
      "#   # #   # #   # #   # #     #     #   # #   #   #   #   # #  #  #     #   #",
      "#   # ####   ###  ####  ##### #      ###  #   #  ###   ###  #   # ##### #   #"}},
    {"NOPQRSTUVWXYZ",
     {"#   #  ###  ####   ###  ####   ###  ##### #   # #   # #   # #   # #   # #####",
      "##  # #   # #   # #   # #   # #   #   #   #   # #   # #   # #   # #   #     #",
      "##  # #   # #   # #   # #   # #       #   #   # #   # #   #  # #   # #     # ",
      "# # # #   # ####  #   # ####   ###    #   #   # #   # # # #   #     #     #  ",
      "#  ## #   # #     # # # # #       #   #   #   #  # #  # # #  # #    #    #   ",
      "#  ## #   # #     #  #  #  #  #   #   #   #   #  # #  ## ## #   #   #   #    ",
      "#   #  ###  #      ## # #   #  ###    #    ###    #   #   # #   #   #   #####"}},
    {"0123456789-.*",
     {" ###    #    ###   ###     #  #####  ###  #####  ###   ###                #  ",
      "#   #  ##   #   # #   #   ##  #     #         # #   # #   #             # # #",
      "#  ##   #       #     #  # #  ####  #        #  #   # #   #              ### ",
      "# # #   #      #    ##  #  #      # ####    #    ###   ####  ###        # # #",
      "##  #   #     #       # #####     # #   #   #   #   #     #               #  ",
      "#   #   #    #    #   #    #  #   # #   #   #   #   #     #        ##        ",
      " ###   ###  #####  ###     #   ###   ###    #    ###   ###         ##        "}},
    /* clang-format on */
};

static void draw_letter(const struct image *image, size_t left, size_t top, const char *const *rows,
                        size_t place)
{
    for (size_t y = 0; y < LETTER_HEIGHT && top + y < image->height; y++)
        for (size_t x = 0; x < LETTER_WIDTH && left + x < image->width; x++)
            if (rows[y / SCALE][place * COLUMNS + x / SCALE] == '#')
                memset(image_at(image, left + x, top + y), 0, image->channels);
}

void draw_text(const struct image *image, size_t left, size_t top, const char *text)
{
    for (; *text; text++, left += LETTER_WIDTH) {
        for (size_t i = 0; i < COUNT_OF(font); i++) {
            const char *letter = strchr(font[i].letters, toupper((unsigned char)*text));
            if (letter)
                draw_letter(image, left, top, font[i].rows, (size_t)(letter - font[i].letters));
        }
    }
}
