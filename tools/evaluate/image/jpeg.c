#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#include "codec.h"

enum { EXIF_MARKER = JPEG_APP0 + 1 };

static void on_error(j_common_ptr jpeg)
{
    const char *path = jpeg->client_data;
    if (jpeg->err->msg_code == JWRN_JPEG_EOF)
        fail_truncated(path);
    if (jpeg->err->msg_code == JERR_IMAGE_TOO_BIG) {
        j_decompress_ptr header = (j_decompress_ptr)jpeg;
        check_image_size(path, header->image_width, header->image_height);
    }
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    fail("%s: bad JPEG: %s", path, message);
}

/* Where data is lost, libjpeg only warns and makes up pixels. A few warnings are mere quirks. */
static void on_message(j_common_ptr jpeg, int level)
{
    const int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
        code != JWRN_ADOBE_XFORM && code != JWRN_NOT_SEQUENTIAL)
        on_error(jpeg);
}

static unsigned orientation_of(const struct jpeg_decompress_struct *jpeg)
{
    static const char label[6] = "Exif";
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->data_length > sizeof label && memcmp(marker->data, label, sizeof label) == 0)
            return exif_orientation(marker->data, marker->data_length);
    return 0;
}

/* Adobe's files store the light that each ink leaves; others store the ink. */
static void cmyk_to_rgb(struct image *image, bool stores_light)
{
    const unsigned flip = stores_light ? 0 : UINT8_MAX;
    const uint8_t *from = image->pixels;
    uint8_t *to = image->pixels;
    for (size_t i = 0; i < image->width * image->height; i++, from += 4) {
        const unsigned light = from[3] ^ flip;
        for (size_t c = 0; c < 3; c++)
            *to++ = to_8_bits((from[c] ^ flip) * light, UINT8_MAX * UINT8_MAX);
    }
    image->channels = 3;
}

struct decoded decode_jpeg(FILE *file, const char *path)
{
    struct jpeg_error_mgr errors;
    struct jpeg_decompress_struct jpeg = {.err = jpeg_std_error(&errors),
                                          .client_data = (void *)path};
    errors.error_exit = on_error;
    errors.emit_message = on_message;
    jpeg_create_decompress(&jpeg);
    jpeg_stdio_src(&jpeg, file);
    jpeg_save_markers(&jpeg, EXIF_MARKER, UINT16_MAX);
    jpeg_read_header(&jpeg, TRUE);
    check_image_size(path, jpeg.image_width, jpeg.image_height);
    if (jpeg.out_color_space == JCS_UNKNOWN)
        fail("%s: a JPEG of %d components is not grey, RGB or CMYK", path, jpeg.num_components);

    jpeg_start_decompress(&jpeg);
    struct decoded decoded = {
        .image =
            image_create(jpeg.output_width, jpeg.output_height, (size_t)jpeg.output_components),
        .orientation = orientation_of(&jpeg),
    };
    while (jpeg.output_scanline < jpeg.output_height) {
        JSAMPROW row = image_at(&decoded.image, 0, jpeg.output_scanline);
        jpeg_read_scanlines(&jpeg, &row, 1);
    }
    if (jpeg.out_color_space == JCS_CMYK)
        cmyk_to_rgb(&decoded.image, jpeg.saw_Adobe_marker);
    jpeg_finish_decompress(&jpeg);
    jpeg_destroy_decompress(&jpeg);
    return decoded;
}
