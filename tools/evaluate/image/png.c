#include <errno.h>
#include <string.h>

#include <png.h>

#include "codec.h"

static void on_error(png_structp png, const char *message)
{
    FILE *file = png_get_io_ptr(png);
    const char *path = png_get_error_ptr(png);
    if (file && feof(file))
        fail_truncated(path);
    if (file && ferror(file))
        fail("%s: %s", path, strerror(errno));
    fail("%s: bad PNG: %s", path, message);
}

/* libpng warns about colour profiles and the like, which change no pixel here. */
static void on_warning(png_structp png, const char *message)
{
    (void)png;
    (void)message;
}

struct decoded decode_png(FILE *file, const char *path)
{
    png_structp png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)path, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    if (!info)
        fail("out of memory");
    png_init_io(png, file);
    /* Ours are lower, and their message says what they are. */
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_read_info(png, info);
    const size_t width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    check_image_size(path, width, height);

    png_set_expand(png);
    png_set_scale_16(png);
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    struct decoded decoded = {.image = image_create(width, height, png_get_channels(png, info))};
    for (int pass = 0; pass < passes; pass++)
        for (size_t y = 0; y < height; y++)
            png_read_row(png, image_at(&decoded.image, 0, y), NULL);
    png_read_end(png, info);

    png_bytep exif;
    png_uint_32 exif_size;
    if (png_get_eXIf_1(png, info, &exif_size, &exif))
        decoded.orientation = exif_orientation(exif, exif_size);
    png_destroy_read_struct(&png, &info, NULL);
    return decoded;
}

/* Edges and a few flat colours gain little from filters or a long search, hence the fast flag. */
void encode_png(const struct image *image, FILE *file, const char *path)
{
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)image->width,
                     .height = (png_uint_32)image->height,
                     .format = image->channels == 1 ? PNG_FORMAT_GRAY : PNG_FORMAT_RGB,
                     .flags = PNG_IMAGE_FLAG_FAST};
    if (!png_image_write_to_stdio(&png, file, false, image->pixels, 0, NULL))
        fail("%s: %s", path, ferror(file) ? strerror(errno) : png.message);
}
