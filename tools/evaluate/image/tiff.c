/* Reads the first page of a TIFF file. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <tiffio.h>

#include "codec.h"
#include "common/cli.h"

/*
 * libtiff also reports errors that it recovers from, so the first since the last success is kept
 * until a call fails. Its handlers take no context.
 */
static char first_error[256];
static bool has_lost_data;

__attribute__((format(printf, 2, 0))) static void on_error(const char *module, const char *format,
                                                           va_list arguments)
{
    (void)module;
    if (!*first_error)
        vsnprintf(first_error, sizeof first_error, format, arguments);
}

/* Where data is missing, libtiff may only warn and make up pixels or a palette. */
__attribute__((format(printf, 2, 0))) static void on_warning(const char *module, const char *format,
                                                             va_list arguments)
{
    (void)module;
    static const char *const losses[] = {"IO error", "Premature", "premature", "bad Huffman code"};
    char message[sizeof first_error];
    vsnprintf(message, sizeof message, format, arguments);
    for (size_t i = 0; i < COUNT_OF(losses); i++) {
        if (!has_lost_data && strstr(message, losses[i])) {
            has_lost_data = true;
            memcpy(first_error, message, sizeof message);
        }
    }
}

static void require(bool has_succeeded, const char *path)
{
    if (!has_succeeded || has_lost_data)
        fail("%s: truncated or bad TIFF: %s", path, *first_error ? first_error : "unreadable");
    *first_error = '\0';
}

/* libtiff closes the descriptor that it is given, so it gets its own. */
static TIFF *open_tiff(FILE *file, const char *path, const char *mode)
{
    TIFFSetErrorHandler(on_error);
    TIFFSetWarningHandler(on_warning);
    int descriptor = dup(fileno(file));
    if (descriptor < 0 || lseek(descriptor, 0, SEEK_SET) != 0)
        fail("%s: %s", path, strerror(errno));
    return TIFFFdOpen(descriptor, path, mode);
}

static uint16_t short_field(TIFF *tiff, uint32_t tag)
{
    uint16_t value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

static uint32_t long_field(TIFF *tiff, uint32_t tag)
{
    uint32_t value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

/* The kind of the first sample after the colours. */
static uint16_t extra_sample(TIFF *tiff)
{
    uint16_t count = 0, *kinds = NULL;
    TIFFGetFieldDefaulted(tiff, TIFFTAG_EXTRASAMPLES, &count, &kinds);
    return count ? kinds[0] : EXTRASAMPLE_UNSPECIFIED;
}

/* A strip is a tile as wide as the image. */
struct layout {
    size_t tile_width, tile_height;
    size_t planes, samples; /* one plane of all a pixel's samples, or a plane for each */
    size_t sample_bytes;
};

static struct layout layout_of(TIFF *tiff, const struct image *image)
{
    const size_t samples = short_field(tiff, TIFFTAG_SAMPLESPERPIXEL);
    const size_t strip_height = long_field(tiff, TIFFTAG_ROWSPERSTRIP);
    struct layout layout = {image->width,
                            strip_height < image->height ? strip_height : image->height, 1, samples,
                            short_field(tiff, TIFFTAG_BITSPERSAMPLE) / 8};
    if (TIFFIsTiled(tiff)) {
        layout.tile_width = long_field(tiff, TIFFTAG_TILEWIDTH);
        layout.tile_height = long_field(tiff, TIFFTAG_TILELENGTH);
    }
    if (short_field(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE) {
        layout.planes = image->channels;
        layout.samples = 1;
    }
    return layout;
}

static void place_tile(const struct image *image, const struct layout *layout, const void *tile,
                       size_t left, size_t top, size_t plane)
{
    const size_t channels = layout->samples == 1 ? 1 : image->channels;
    for (size_t y = 0; y < layout->tile_height && top + y < image->height; y++) {
        for (size_t x = 0; x < layout->tile_width && left + x < image->width; x++) {
            uint8_t *to = image_at(image, left + x, top + y) + plane;
            const size_t at = (y * layout->tile_width + x) * layout->samples;
            for (size_t c = 0; c < channels; c++)
                to[c] = layout->sample_bytes == 1
                            ? ((const uint8_t *)tile)[at + c]
                            : to_8_bits(((const uint16_t *)tile)[at + c], UINT16_MAX);
        }
    }
}

/* Grey and RGB of 8 or 16 bits. libtiff's own conversion truncates some, and loses their alpha. */
static void read_samples(TIFF *tiff, const char *path, const struct image *image)
{
    const struct layout layout = layout_of(tiff, image);
    const bool is_tiled = TIFFIsTiled(tiff);
    void *tile =
        allocate(layout.tile_width * layout.tile_height, layout.samples * layout.sample_bytes);
    uint32_t index = 0;
    for (size_t plane = 0; plane < layout.planes; plane++) {
        for (size_t top = 0; top < image->height; top += layout.tile_height) {
            for (size_t left = 0; left < image->width; left += layout.tile_width, index++) {
                tmsize_t size = is_tiled ? TIFFReadEncodedTile(tiff, index, tile, -1)
                                         : TIFFReadEncodedStrip(tiff, index, tile, -1);
                require(size > 0, path);
                place_tile(image, &layout, tile, left, top, plane);
            }
        }
    }
    free(tile);
}

/* Palettes, YCbCr, CMYK, fewer bits and the like, through libtiff's conversion to RGBA. */
static void read_converted(TIFF *tiff, const char *path, const struct image *image)
{
    char reason[1024];
    TIFFRGBAImage converter;
    if (!TIFFRGBAImageBegin(&converter, tiff, true, reason))
        fail("%s: this kind of TIFF cannot be read: %s", path, reason);
    /* It can mirror but not turn, so it is asked to do neither. */
    converter.req_orientation = converter.orientation;
    uint32_t *packed = (void *)image->pixels;
    require(TIFFRGBAImageGet(&converter, packed, converter.width, converter.height), path);
    TIFFRGBAImageEnd(&converter);

    for (size_t i = 0; i < image->width * image->height; i++) {
        const uint32_t pixel = packed[i];
        for (size_t c = 0; c < 4; c++)
            image->pixels[4 * i + c] = (uint8_t)(pixel >> 8 * c);
    }
}

/* The number of colour samples if read_samples can take this image, or else 0. */
static size_t plain_colours(TIFF *tiff)
{
    const uint16_t bits = short_field(tiff, TIFFTAG_BITSPERSAMPLE);
    const uint16_t samples = short_field(tiff, TIFFTAG_SAMPLESPERPIXEL);
    uint16_t photometric;
    if (!TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &photometric) || (bits != 8 && bits != 16))
        return 0;
    if (photometric == PHOTOMETRIC_RGB && samples >= 3)
        return 3;
    return photometric == PHOTOMETRIC_MINISBLACK;
}

static void check_limits(TIFF *tiff, const char *path, size_t width, size_t height)
{
    enum { MAX_SAMPLES = 8 };
    check_image_size(path, width, height);
    if (TIFFIsTiled(tiff))
        check_image_size(path, long_field(tiff, TIFFTAG_TILEWIDTH),
                         long_field(tiff, TIFFTAG_TILELENGTH));
    if (short_field(tiff, TIFFTAG_SAMPLESPERPIXEL) > MAX_SAMPLES)
        fail("%s: too many channels: the limit is %d", path, MAX_SAMPLES);
    const uint16_t format = short_field(tiff, TIFFTAG_SAMPLEFORMAT);
    if ((format != SAMPLEFORMAT_UINT && format != SAMPLEFORMAT_VOID) ||
        short_field(tiff, TIFFTAG_BITSPERSAMPLE) > 16)
        fail("%s: only unsigned whole samples of up to 16 bits are read", path);
}

struct decoded decode_tiff(FILE *file, const char *path)
{
    TIFF *tiff = open_tiff(file, path, "r");
    require(tiff, path);
    const size_t width = long_field(tiff, TIFFTAG_IMAGEWIDTH);
    const size_t height = long_field(tiff, TIFFTAG_IMAGELENGTH);
    check_limits(tiff, path, width, height);

    struct decoded decoded = {.orientation = short_field(tiff, TIFFTAG_ORIENTATION)};
    const size_t colours = plain_colours(tiff);
    if (colours) {
        const uint16_t extra = extra_sample(tiff);
        const bool has_alpha = extra != EXTRASAMPLE_UNSPECIFIED &&
                               short_field(tiff, TIFFTAG_SAMPLESPERPIXEL) > colours;
        decoded.image = image_create(width, height, colours + has_alpha);
        decoded.is_premultiplied = extra == EXTRASAMPLE_ASSOCALPHA;
        read_samples(tiff, path, &decoded.image);
    } else {
        decoded.image = image_create(width, height, 4);
        decoded.is_premultiplied = true;
        read_converted(tiff, path, &decoded.image);
    }
    TIFFClose(tiff);
    return decoded;
}

void encode_tiff(const struct image *image, FILE *file, const char *path)
{
    TIFF *tiff = open_tiff(file, path, "w");
    if (!tiff)
        fail("%s: %s", path, strerror(errno));
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, (uint32_t)image->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, (uint32_t)image->height);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, (int)image->channels);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC,
                 image->channels == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, TIFFDefaultStripSize(tiff, 0));
    for (size_t y = 0; y < image->height; y++)
        if (TIFFWriteScanline(tiff, image_at(image, 0, y), (uint32_t)y, 0) < 0)
            fail("%s: %s", path, strerror(errno));
    if (!TIFFFlush(tiff))
        fail("%s: %s", path, strerror(errno));
    TIFFClose(tiff);
}
