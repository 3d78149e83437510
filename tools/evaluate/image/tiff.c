/*
 * The first page of a TIFF file. libtiff itself converts other colour spaces and plain samples of
 * up to 8 bits. It gets deeper samples and alpha wrong, so those go to GraphicsMagick.
 */
#include <stdarg.h>
#include <string.h>

#include <tiffio.h>

#include "magick.h"

/*
 * libtiff also reports errors that it recovers from, so the first since the last success is kept
 * until a call fails. Its handlers take no context.
 */
static char first_error[256];
static bool has_lost_data;

PRINTF_LIKE(2, 0) static void on_error(const char *module, const char *format, va_list arguments)
{
    (void)module;
    if (!*first_error)
        vsnprintf(first_error, sizeof first_error, format, arguments);
}

/* Where data is missing, libtiff may only warn and make up pixels or a palette. */
PRINTF_LIKE(2, 0)
static void on_warning(const char *module, const char *format, va_list arguments)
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

/*
 * libtiff calls this as it opens a file. That is after GraphicsMagick has set its own handlers,
 * which would refuse a file over one bad tag and yet accept made-up pixels.
 */
static void set_handlers(TIFF *tiff)
{
    (void)tiff;
    TIFFSetErrorHandler(on_error);
    TIFFSetWarningHandler(on_warning);
}

static void require(bool has_succeeded, const char *path)
{
    if (!has_succeeded || has_lost_data)
        fail("%s: truncated or bad TIFF: %s", path, *first_error ? first_error : "unreadable");
    *first_error = '\0';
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

static void check_limits(TIFF *tiff, const char *path)
{
    enum { MAX_SAMPLES = 8 };
    check_image_size(path, long_field(tiff, TIFFTAG_IMAGEWIDTH),
                     long_field(tiff, TIFFTAG_IMAGELENGTH));
    if (TIFFIsTiled(tiff))
        check_image_size(path, long_field(tiff, TIFFTAG_TILEWIDTH),
                         long_field(tiff, TIFFTAG_TILELENGTH));
    if (short_field(tiff, TIFFTAG_SAMPLESPERPIXEL) > MAX_SAMPLES)
        fail("%s: too many channels: the limit is %d", path, MAX_SAMPLES);
    const uint16_t format = short_field(tiff, TIFFTAG_SAMPLEFORMAT);
    if (format != SAMPLEFORMAT_UINT && format != SAMPLEFORMAT_VOID)
        fail("%s: a TIFF of signed or floating-point samples cannot be read, as they have no set "
             "black and white",
             path);
}

static struct decoded convert(TIFFRGBAImage *converter, const char *path)
{
    const struct decoded decoded = {image_create(converter->width, converter->height, 4),
                                    converter->orientation, true};
    /* It can mirror but not turn, so it is asked to do neither. */
    converter->req_orientation = converter->orientation;
    uint32_t *packed = (void *)decoded.image.pixels;
    require(TIFFRGBAImageGet(converter, packed, converter->width, converter->height), path);
    TIFFRGBAImageEnd(converter);

    for (size_t i = 0; i < decoded.image.width * decoded.image.height; i++) {
        const uint32_t pixel = packed[i];
        for (size_t c = 0; c < 4; c++)
            decoded.image.pixels[4 * i + c] = (uint8_t)(pixel >> 8 * c);
    }
    return decoded;
}

/* What a TIFF is called if GraphicsMagick gets its layout wrong, or else NULL. */
static const char *misread_kind(TIFF *tiff, uint16_t photometric, uint16_t extras,
                                const uint16_t *kinds)
{
    const uint16_t bits = short_field(tiff, TIFFTAG_BITSPERSAMPLE);
    const bool is_planar = short_field(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    for (size_t i = 1; i < extras; i++)
        if (kinds[i] != EXTRASAMPLE_UNSPECIFIED && kinds[0] == EXTRASAMPLE_UNSPECIFIED)
            return "whose alpha is not its first extra sample";
    if (extras > 1 && bits % 8 != 0 && !is_planar)
        return "with several extra samples that are not whole bytes";
    if (photometric == PHOTOMETRIC_PALETTE && (bits > 16 || (extras > 0 && is_planar)))
        return "with a palette and either extra planes or over 16 bits";
    if (photometric == PHOTOMETRIC_SEPARATED &&
        (bits > 24 || short_field(tiff, TIFFTAG_INKSET) != INKSET_CMYK))
        return "whose inks are not CMYK of up to 24 bits";
    return NULL;
}

static struct decoded hand_over(TIFF *tiff, FILE *file, const char *path, uint16_t photometric)
{
    uint16_t extras = 0, *kinds = NULL;
    TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &extras, &kinds);
    const bool has_alpha = extras > 0 && kinds[0] != EXTRASAMPLE_UNSPECIFIED;
    const char *kind = misread_kind(tiff, photometric, extras, kinds);
    if (kind)
        fail("%s: a TIFF %s cannot be read", path, kind);

    struct hints hints = {.ignores_alpha = !has_alpha, .error = first_error};
    const uint16_t bits = short_field(tiff, TIFFTAG_BITSPERSAMPLE);
    for (size_t c = 0; c < COUNT_OF(hints.bits); c++)
        hints.bits[c] = bits;
    /* As libtiff does, these keep their high byte. */
    if (photometric == PHOTOMETRIC_PALETTE || (photometric == PHOTOMETRIC_MINISWHITE && bits == 16))
        hints.bits[0] = hints.bits[1] = hints.bits[2] = 8;
    /* A camera's range is all ones, such as 4095. Other values only describe the picture. */
    const uint16_t largest = short_field(tiff, TIFFTAG_MAXSAMPLEVALUE);
    if (hints.bits[0] == 16 && !has_alpha && photometric != PHOTOMETRIC_SEPARATED &&
        largest >= UINT8_MAX && (largest & (largest + 1)) == 0)
        hints.white = largest;

    struct decoded decoded = magick_decode(file, path, "TIFF", hints);
    require(true, path);
    decoded.orientation = short_field(tiff, TIFFTAG_ORIENTATION);
    decoded.is_premultiplied = has_alpha && kinds[0] == EXTRASAMPLE_ASSOCALPHA;
    return decoded;
}

struct decoded decode_tiff(FILE *file, const char *path)
{
    set_handlers(NULL);
    TIFFSetTagExtender(set_handlers);
    TIFF *tiff = TIFFOpen(path, "r");
    require(tiff, path);
    check_limits(tiff, path);

    uint16_t photometric, extras = 0, *kinds;
    const bool is_for_libtiff_alone =
        !TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &photometric) ||
        (photometric > PHOTOMETRIC_PALETTE && photometric != PHOTOMETRIC_SEPARATED);
    TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &extras, &kinds);
    const bool is_plain = extras == 0 && short_field(tiff, TIFFTAG_BITSPERSAMPLE) <= 8;

    char reason[1024];
    TIFFRGBAImage converter;
    struct decoded decoded;
    if ((is_for_libtiff_alone || is_plain) && TIFFRGBAImageBegin(&converter, tiff, true, reason))
        decoded = convert(&converter, path);
    else if (is_for_libtiff_alone)
        fail("%s: this kind of TIFF cannot be read: %s", path, reason);
    else
        decoded = hand_over(tiff, file, path, photometric);
    TIFFClose(tiff);
    return decoded;
}
