/*
 * BMP is the one format read without a library. Of those tried, libgd and Leptonica refuse bit
 * fields, which files with alpha use, and gdk-pixbuf pads a truncated file without a word.
 */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "codec.h"
#include "common/cli.h"
#include "common/output.h"

enum { FILE_HEADER = 14, CORE_HEADER = 12, INFO_HEADER = 40, ALPHA_HEADER = 56, V5_HEADER = 124 };
enum { UNCOMPRESSED, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS = 6 };

struct bmp {
    FILE *file;
    const char *path;
    uint32_t pixels_offset, header_size, bits, compression, colours;
    int64_t width, height; /* rows run from the bottom unless the height is negative */
    uint32_t masks[4];     /* red, green, blue, alpha */
    uint8_t palette[256][3];
};

static uint32_t little_endian(const uint8_t *bytes, size_t size)
{
    uint32_t value = 0;
    while (size-- > 0)
        value = value << 8 | bytes[size];
    return value;
}

static void read_bytes(const struct bmp *bmp, uint8_t *bytes, size_t size)
{
    if (fread(bytes, 1, size, bmp->file) != size)
        fail_truncated(bmp->path);
}

static uint32_t read_number(const struct bmp *bmp, size_t size)
{
    uint8_t bytes[4];
    read_bytes(bmp, bytes, size);
    return little_endian(bytes, size);
}

static void seek(const struct bmp *bmp, off_t offset)
{
    if (fseeko(bmp->file, offset, SEEK_SET) != 0)
        fail_truncated(bmp->path);
}

static void read_header(struct bmp *bmp)
{
    seek(bmp, FILE_HEADER - 4);
    bmp->pixels_offset = read_number(bmp, 4);
    bmp->header_size = read_number(bmp, 4);
    const bool is_core = bmp->header_size == CORE_HEADER;
    if (!is_core && (bmp->header_size < INFO_HEADER || bmp->header_size > V5_HEADER))
        fail("%s: bad BMP: no version has a header of %" PRIu32 " bytes", bmp->path,
             bmp->header_size);
    if (bmp->pixels_offset < FILE_HEADER + bmp->header_size)
        fail("%s: bad BMP: the pixels start inside the header", bmp->path);

    bmp->width = read_number(bmp, is_core ? 2 : 4);
    bmp->height = (int32_t)read_number(bmp, is_core ? 2 : 4);
    bmp->bits = read_number(bmp, 4) >> 16;
    if (!is_core) {
        uint8_t rest[24];
        read_bytes(bmp, rest, sizeof rest);
        bmp->compression = little_endian(rest, 4);
        bmp->colours = little_endian(rest + 16, 4);
    }
}

static bool is_known_kind(const struct bmp *bmp)
{
    const uint32_t bits = bmp->bits;
    switch (bmp->compression) {
    case UNCOMPRESSED:
        return bits == 1 || bits == 2 || bits == 4 || (bits % 8 == 0 && bits >= 8 && bits <= 32);
    case RLE8:
        return bits == 8;
    case RLE4:
        return bits == 4;
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        return bits == 16 || bits == 32;
    default:
        return false;
    }
}

/* They follow the first 40 bytes, whether or not the header's size counts them. */
static void read_masks(struct bmp *bmp)
{
    const bool has_alpha = bmp->compression == ALPHA_BIT_FIELDS || bmp->header_size >= ALPHA_HEADER;
    const uint32_t default_bits = bmp->bits == 16 ? 5 : 8;
    for (uint32_t c = 0; c < 3; c++)
        bmp->masks[c] = bmp->compression == UNCOMPRESSED
                            ? ((1U << default_bits) - 1) << (2 - c) * default_bits
                            : read_number(bmp, 4);
    if (bmp->compression != UNCOMPRESSED && has_alpha)
        bmp->masks[3] = read_number(bmp, 4);
}

static void read_palette(struct bmp *bmp)
{
    if (bmp->colours == 0 || bmp->colours > 1U << bmp->bits)
        bmp->colours = 1U << bmp->bits;
    const uint32_t start = FILE_HEADER + bmp->header_size;
    const uint32_t entry_size = bmp->header_size == CORE_HEADER ? 3 : 4;
    if (bmp->colours > (bmp->pixels_offset - start) / entry_size)
        bmp->colours = (bmp->pixels_offset - start) / entry_size;
    seek(bmp, start);
    for (size_t i = 0; i < bmp->colours; i++) {
        const uint32_t colour = read_number(bmp, entry_size);
        for (size_t c = 0; c < 3; c++)
            bmp->palette[i][c] = (uint8_t)(colour >> 8 * (2 - c));
    }
}

static uint8_t *pixel_at(const struct bmp *bmp, const struct image *image, size_t x, size_t row)
{
    return image_at(image, x, bmp->height < 0 ? row : image->height - 1 - row);
}

/* Looks up the i-th index in bytes that are packed from their high bits down. */
static void put_indexed(const struct bmp *bmp, uint8_t *pixel, const uint8_t *bytes, size_t i)
{
    const size_t bit = i * bmp->bits;
    const unsigned index = bytes[bit / 8] >> (8 - bmp->bits - bit % 8) & ((1 << bmp->bits) - 1);
    if (index >= bmp->colours)
        fail("%s: bad BMP: colour %u is not in the palette", bmp->path, index);
    memcpy(pixel, bmp->palette[index], 3);
}

static void put_masked(const struct bmp *bmp, uint8_t *pixel, size_t channels, uint32_t value)
{
    for (size_t c = 0; c < channels; c++) {
        if (!bmp->masks[c])
            continue;
        const int shift = __builtin_ctz(bmp->masks[c]);
        const uint32_t field = (value & bmp->masks[c]) >> shift, maximum = bmp->masks[c] >> shift;
        pixel[c] = maximum == UINT8_MAX ? (uint8_t)field : to_8_bits(field, maximum);
    }
}

static size_t row_size(size_t width, size_t bits)
{
    return (width * bits + 31) / 32 * 4;
}

static void read_rows(const struct bmp *bmp, const struct image *image)
{
    const size_t size = row_size(image->width, bmp->bits), pixel_size = bmp->bits / 8;
    uint8_t *bytes = allocate(size, 1);
    for (size_t row = 0; row < image->height; row++) {
        read_bytes(bmp, bytes, size);
        for (size_t x = 0; x < image->width; x++) {
            uint8_t *pixel = pixel_at(bmp, image, x, row);
            if (bmp->bits <= 8)
                put_indexed(bmp, pixel, bytes, x);
            else
                put_masked(bmp, pixel, image->channels,
                           little_endian(bytes + x * pixel_size, pixel_size));
        }
    }
    free(bytes);
}

/* Pixels that the runs skip stay black. Some writers run on into a row's padding. */
static void read_runs(const struct bmp *bmp, const struct image *image)
{
    enum { END_OF_ROW, END_OF_IMAGE, SKIP };
    for (size_t x = 0, row = 0;;) {
        uint8_t bytes[256];
        size_t count = read_number(bmp, 1);
        const uint8_t code = (uint8_t)read_number(bmp, 1);
        if (count > 0) {
            memset(bytes, code, count);
        } else if (code == END_OF_ROW) {
            x = 0;
            row++;
        } else if (code == END_OF_IMAGE) {
            return;
        } else if (code == SKIP) {
            x += read_number(bmp, 1);
            row += read_number(bmp, 1);
        } else {
            count = code;
            read_bytes(bmp, bytes, (count * bmp->bits + 15) / 16 * 2);
        }
        if (count > 0 && row >= image->height)
            fail("%s: bad BMP: a run lies outside the image", bmp->path);
        for (size_t i = 0; i < count && x < image->width; i++, x++)
            put_indexed(bmp, pixel_at(bmp, image, x, row), bytes, i);
    }
}

struct decoded decode_bmp(FILE *file, const char *path)
{
    struct bmp bmp = {.file = file, .path = path};
    read_header(&bmp);
    const size_t width = (size_t)bmp.width, height = (size_t)llabs(bmp.height);
    check_image_size(path, width, height);
    if (!is_known_kind(&bmp))
        fail("%s: a BMP of %" PRIu32 " bits with compression %" PRIu32 " cannot be read", path,
             bmp.bits, bmp.compression);
    (bmp.bits <= 8 ? read_palette : read_masks)(&bmp);

    struct image image = image_create(width, height, bmp.masks[3] ? 4 : 3);
    seek(&bmp, bmp.pixels_offset);
    (bmp.compression == RLE8 || bmp.compression == RLE4 ? read_runs : read_rows)(&bmp, &image);
    return (struct decoded){.image = image};
}

static void write_word(FILE *file, size_t value)
{
    for (size_t i = 0; i < 4; i++)
        putc((uint8_t)(value >> 8 * i), file);
}

void encode_bmp(const struct image *image, FILE *file, const char *path)
{
    (void)path;
    enum { PLANES = 1, PIXELS_PER_METRE = 3780 };
    const size_t channels = image->channels, bits = 8 * channels, greys = channels == 1 ? 256 : 0;
    const size_t size = row_size(image->width, bits), total = size * image->height;
    const size_t offset = FILE_HEADER + INFO_HEADER + 4 * greys;
    const size_t header[] = {offset + total,
                             0,
                             offset,
                             INFO_HEADER,
                             image->width,
                             image->height,
                             PLANES | bits << 16,
                             UNCOMPRESSED,
                             total,
                             PIXELS_PER_METRE,
                             PIXELS_PER_METRE,
                             greys,
                             0};
    fputs("BM", file);
    for (size_t i = 0; i < COUNT_OF(header); i++)
        write_word(file, header[i]);
    for (size_t grey = 0; grey < greys; grey++)
        write_word(file, grey * 0x010101);

    uint8_t *bytes = allocate(size, 1);
    for (size_t y = image->height; y-- > 0;) {
        for (size_t x = 0; x < image->width; x++)
            for (size_t c = 0; c < channels; c++)
                bytes[x * channels + c] = image_at(image, x, y)[channels - 1 - c];
        output_write(file, bytes, size);
    }
    free(bytes);
}
