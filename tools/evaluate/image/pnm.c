#include <errno.h>
#include <string.h>

#include <netpbm/pam.h>

#include "codec.h"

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

static void catch_errors(FILE *file, const char *path)
{
    current_file = file;
    current_path = path;
    pm_setusererrormsgfn(on_error);
}

struct decoded decode_pnm(FILE *file, const char *path)
{
    catch_errors(file, path);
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
        pnm_readpamrow(&pam, row);
        for (size_t x = 0; x < image.width; x++)
            for (size_t c = 0; c < image.channels; c++)
                *to++ = levels[row[x][c]];
    }
    pnm_freepamrow(row);
    return (struct decoded){.image = image};
}

static void encode(const struct image *image, size_t channels, FILE *file, const char *path)
{
    catch_errors(file, path);
    struct pam pam = {
        .size = sizeof pam,
        .len = PAM_LENGTH,
        .file = file,
        .format = channels == 1 ? RPGM_FORMAT : RPPM_FORMAT,
        .width = (int)image->width,
        .height = (int)image->height,
        .depth = (unsigned)channels,
        .maxval = UINT8_MAX,
    };
    pnm_writepaminit(&pam);
    tuple *row = pnm_allocpamrow(&pam);
    for (size_t y = 0; y < image->height; y++) {
        for (size_t x = 0; x < image->width; x++)
            for (size_t c = 0; c < channels; c++)
                row[x][c] = image_at(image, x, y)[image->channels == 1 ? 0 : c];
        pnm_writepamrow(&pam, row);
    }
    pnm_freepamrow(row);
}

void encode_pnm(const struct image *image, FILE *file, const char *path)
{
    encode(image, image->channels, file, path);
}

void encode_ppm(const struct image *image, FILE *file, const char *path)
{
    encode(image, 3, file, path);
}
