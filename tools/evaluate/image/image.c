#define _DEFAULT_SOURCE /* madvise */

#include "image.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "codec.h"
#include "common/cli.h"
#include "common/output.h"

/* A file is read by what it starts with, whatever its name. */
static const struct {
    const char *signature;
    struct decoded (*decode)(FILE *file, const char *path);
} decoders[] = {
    {"\x89PNG", decode_png}, {"\xFF\xD8", decode_jpeg}, {"BM", decode_bmp}, {"II", decode_tiff},
    {"MM", decode_tiff},     {"P1", decode_pnm},        {"P2", decode_pnm}, {"P3", decode_pnm},
    {"P4", decode_pnm},      {"P5", decode_pnm},        {"P6", decode_pnm},
};

static const struct encoder {
    const char *extension;
    void (*encode)(const struct image *image, FILE *file, const char *path);
    size_t max_channels;
} encoders[] = {
    {".png", encode_png, 3}, {".jpg", encode_jpeg, 3}, {".jpeg", encode_jpeg, 3},
    {".bmp", encode_bmp, 3}, {".tif", encode_tiff, 3}, {".tiff", encode_tiff, 3},
    {".pgm", encode_pnm, 1}, {".ppm", encode_ppm, 3},  {".pnm", encode_pnm, 3},
};

/* Only a hint. Faults on small pages cost a large image several times its Sobel arithmetic. */
static void prefer_huge_pages(uint8_t *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    enum { HUGE_PAGE = 2 << 20 };
    const size_t unaligned = -(uintptr_t)memory % HUGE_PAGE;
    if (size >= unaligned + HUGE_PAGE)
        madvise(memory + unaligned, (size - unaligned) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

struct image image_create(size_t width, size_t height, size_t channels)
{
    uint8_t *pixels = allocate(width * height, channels);
    prefer_huge_pages(pixels, width * height * channels);
    return (struct image){width, height, channels, pixels};
}

void check_image_size(const char *path, uint64_t width, uint64_t height)
{
    if (width == 0 || height == 0)
        fail("%s: the image has no pixels", path);
    if (width > MAX_IMAGE_SIDE || height > MAX_IMAGE_SIDE ||
        width * height > MAX_IMAGE_MEGAPIXELS * UINT64_C(1000000))
        fail("%s: %" PRIu64 "x%" PRIu64 " is too large: the limits are %d pixels a side and %d "
             "megapixels",
             path, width, height, MAX_IMAGE_SIDE, MAX_IMAGE_MEGAPIXELS);
}

void fail_truncated(const char *path)
{
    fail("%s: truncated: the file ends before the image does", path);
}

struct image image_load(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        fail("%s: not a regular file; an image cannot come from a folder, pipe or device", path);
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    char start[4] = "";
    if (fread(start, 1, sizeof start, file) == 0)
        fail("%s: %s", path, ferror(file) ? strerror(errno) : "the file is empty");
    rewind(file);

    for (size_t i = 0; i < COUNT_OF(decoders); i++) {
        if (memcmp(start, decoders[i].signature, strlen(decoders[i].signature)) == 0) {
            struct decoded decoded = decoders[i].decode(file, path);
            fclose(file);
            return normalise(decoded);
        }
    }
    if (memcmp(start, "\xEF\xBB\xBFP", 4) == 0 || memcmp(start, "\xFF\xFEP", 4) == 0)
        fail("%s: a PGM/PPM file cannot start with a byte-order mark; save it as ASCII", path);
    fail("%s: not a PNG, JPEG, BMP, PGM/PPM or TIFF image", path);
}

static const struct encoder *encoder_for(const char *path, size_t channels)
{
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(encoders); i++) {
        if (strcasecmp(extension, encoders[i].extension) != 0)
            continue;
        if (channels > encoders[i].max_channels)
            fail("%s: the image has colour, which %s cannot hold; use .ppm", path, extension);
        return &encoders[i];
    }
    fail("%s: the name must end in .png, .jpg, .bmp, .pgm, .ppm, .pnm or .tif", path);
}

void image_check_name(const char *path, size_t channels)
{
    encoder_for(path, channels);
}

void image_save(const struct image *image, const char *path)
{
    const struct encoder *encoder = encoder_for(path, image->channels);
    encoder->encode(image, output_open(path), path);
}
