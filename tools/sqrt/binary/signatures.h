/* Well-known formats, told by their first bytes. */
#ifndef EOSQR_TOOLS_SQRT_SIGNATURES_H
#define EOSQR_TOOLS_SQRT_SIGNATURES_H

#include <stddef.h>

/* No signature ends later than this. */
enum { SIGNATURE_REACH = 512 };

/* Such as "a WAV file", or NULL. */
const char *known_format(const unsigned char *head, size_t size);

#endif
