#include "files.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "common/output.h"
#include "magick.h"

/* A file is read by what it starts with, whatever its name. '?' stands for any byte. */
static const struct {
    const char *signature;
    struct decoded (*decode)(FILE *file, const char *path);
} decoders[] = {
    {"\x89PNG", decode_png},
    {"\xFF\xD8", decode_jpeg},
    {"BM", decode_bmp},
    {"II", decode_tiff},
    {"MM", decode_tiff},
    {"GIF8", decode_gif},
    {"RIFF????WEBP", decode_webp},
    {"P1", decode_pnm},
    {"P2", decode_pnm},
    {"P3", decode_pnm},
    {"P4", decode_pnm},
    {"P5", decode_pnm},
    {"P6", decode_pnm},
};

static bool has_signature(const char *start, const char *signature)
{
    for (; *signature; start++, signature++)
        if (*signature != '?' && *signature != *start)
            return false;
    return true;
}

/* Nothing in a file need say that its 16-bit samples use only 12 bits. */
static void note_darkness(const struct image *image, const char *path)
{
    for (size_t i = 0; i < image->width * image->height * image->channels; i++)
        if (image->pixels[i] > 16)
            return;
    fprintf(stderr,
            "eosqr: %s is nearly black; if its samples use only part of their range, stretch them "
            "first\n",
            path);
}

struct image image_load(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        fail("%s: not a regular file; an image cannot come from a folder, pipe or device", path);
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    char start[12] = "";
    if (fread(start, 1, sizeof start, file) == 0)
        fail("%s: %s", path, ferror(file) ? strerror(errno) : "the file is empty");
    rewind(file);

    for (size_t i = 0; i < COUNT_OF(decoders); i++) {
        if (has_signature(start, decoders[i].signature)) {
            const struct image image = normalise(decoders[i].decode(file, path));
            fclose(file);
            note_darkness(&image, path);
            return image;
        }
    }
    if (has_signature(start, "\xEF\xBB\xBFP") || has_signature(start, "\xFF\xFEP"))
        fail("%s: a PGM/PPM file cannot start with a byte-order mark; save it as ASCII", path);
    fail("%s: not a PNG, JPEG, BMP, GIF, WebP, PGM/PPM or TIFF image", path);
}

const char *image_check_name(const char *path, size_t channels)
{
    static const char *const formats[][2] = {
        {".png", "PNG"},   {".jpg", "JPEG"}, {".jpeg", "JPEG"}, {".bmp", "BMP3"}, {".tif", "TIFF"},
        {".tiff", "TIFF"}, {".pgm", "PNM"},  {".pnm", "PNM"},   {".ppm", "PPM"},
    };
    const char *extension = strrchr(path, '.');
    if (extension && strcasecmp(extension, ".pgm") == 0 && channels > 1)
        fail("%s: the image has colour, which %s cannot hold; use .ppm", path, extension);
    for (size_t i = 0; extension && i < COUNT_OF(formats); i++)
        if (strcasecmp(extension, formats[i][0]) == 0)
            return formats[i][1];
    fail("%s: the name must end in .png, .jpg, .bmp, .pgm, .ppm, .pnm or .tif", path);
}

void image_save(const struct image *image, const char *path)
{
    const char *format = image_check_name(path, image->channels);
    FILE *file = output_open(path);
    if (strcmp(format, "PNG") == 0)
        encode_png(image, file, path);
    else if (strcmp(format, "PNM") == 0 || strcmp(format, "PPM") == 0)
        encode_pnm(image, file, strcmp(format, "PPM") == 0 ? 3 : image->channels);
    else
        magick_encode(image, file, path, format);
}
