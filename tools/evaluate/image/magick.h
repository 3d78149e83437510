/*
 * GraphicsMagick. It gets bytes and a format's name, never a file's name, and only formats that it
 * has built in, so it finds nothing to interpret and no other program to start.
 */
#ifndef EOSQR_TOOLS_MAGICK_H
#define EOSQR_TOOLS_MAGICK_H

#include <magick/api.h>

#include "codec.h"

/*
 * MAGICK(Name) is the library's function of that name. The first use loads the library, because
 * linking it and the 40 that it needs would make every command five times slower to start.
 */
#define MAGICK(name) ((__typeof__(&(name)))magick_function(#name))
void (*magick_function(const char *name))(void);

/* Comes before any other use. It clears the exception, which DestroyExceptionInfo frees. */
void magick_begin(ExceptionInfo *exception);

/* What a format's header says and GraphicsMagick overlooks. Zeros mean nothing to say. */
struct hints {
    unsigned bits[4]; /* of red, green, blue and alpha, which it scales only roughly */
    unsigned white;   /* the 16-bit sample that is white, unless the picture has a higher one */
    bool ignores_alpha;
    const uint8_t *header; /* stands in for the start of the file */
    size_t header_size;
    const char *error; /* where the format's own library will leave a better message, if any */
};

struct decoded magick_decode(FILE *file, const char *path, const char *format, struct hints hints);
void magick_encode(const struct image *image, FILE *file, const char *path, const char *format);

#endif
