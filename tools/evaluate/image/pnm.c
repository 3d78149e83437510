/* Through libnetpbm, because GraphicsMagick misreads files whose white is not 255 or 65535. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <netpbm/pam.h>

#include "codec.h"
#include "common/output.h"

/* The members that we use. The library's PAM_STRUCT_SIZE would go through a null pointer. */
enum { PAM_LENGTH = offsetof(struct pam, tuple_type) + sizeof((struct pam){0}.tuple_type) };

/* libnetpbm's error handler takes no context. */
static FILE *current_file;
static const char *current_path;

static void on_error(const char *message)
{
    if (feof(current_file))
        fail_truncated(current_path);
    if (ferror(current_file))
        fail("%s: %s", current_path, strerror(errno));
    fail("%s: bad PGM/PPM: %s", current_path, message);
}

/* libnetpbm insists on the newline that people leave off the last number of a plain file. */
static void read_last_row(struct pam pam, tuple *row)
{
    char *text = NULL;
    size_t room = 0;
    const ssize_t length = getdelim(&text, &room, '\0', pam.file);
    if (length < 0)
        fail_truncated(current_path);
    text[length] = '\n';
    current_file = pam.file = fmemopen(text, (size_t)length + 1, "r");
    if (!pam.file)
        fail("out of memory");
    pnm_readpamrow(&pam, row);
    fclose(pam.file);
    free(text);
}

struct decoded decode_pnm(FILE *file, const char *path)
{
    current_file = file;
    current_path = path;
    pm_setusererrormsgfn(on_error);
    struct pam pam;
    pnm_readpaminit(file, &pam, PAM_LENGTH);
    check_image_size(path, (uint64_t)pam.width, (uint64_t)pam.height);

    uint8_t levels[UINT16_MAX + 1];
    for (sample level = 0; level <= pam.maxval; level++)
        levels[level] = to_8_bits(level, pam.maxval);

    struct image image = image_create((size_t)pam.width, (size_t)pam.height, pam.depth);
    uint8_t *to = image.pixels;
    tuple *row = pnm_allocpamrow(&pam);
    for (size_t y = 0; y < image.height; y++) {
        if (y + 1 == image.height && (pam.format == PGM_FORMAT || pam.format == PPM_FORMAT))
            read_last_row(pam, row);
        else
            pnm_readpamrow(&pam, row);
        for (size_t x = 0; x < image.width; x++)
            for (size_t c = 0; c < image.channels; c++)
                *to++ = levels[row[x][c]];
    }
    pnm_freepamrow(row);
    return (struct decoded){.image = image};
}

void encode_pnm(const struct image *image, FILE *file, size_t channels)
{
    const size_t pixels = image->width * image->height;
    fprintf(file, "P%d\n%zu %zu\n255\n", channels == 1 ? 5 : 6, image->width, image->height);
    if (channels == image->channels)
        output_write(file, image->pixels, pixels * channels);
    else
        for (size_t i = 0; i < pixels * channels; i++)
            putc(image->pixels[i / channels], file);
}
