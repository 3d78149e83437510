/* Part of a vector, through memory, for instruction sets that cannot mask bytes. */
#ifndef EOSQR_SRC_PARTS_H
#define EOSQR_SRC_PARTS_H

#include <string.h>

/* Up to 32 bytes as two overlapping copies of a fixed size, which need no call. */
static inline void copy_part(char *to, const char *from, size_t bytes)
{
#pragma GCC unroll 5
    for (size_t piece = 16; piece > 0; piece /= 2) {
        if (bytes >= piece) {
            memcpy(to, from, piece);
            memcpy(to + bytes - piece, from + bytes - piece, piece);
            return;
        }
    }
}

/* The other lanes are zero. */
static inline vec load_part(const void *from, size_t bytes)
{
    char buffer[sizeof(vec)] = {0};
    copy_part(buffer, from, bytes);
    return load(buffer);
}

static inline void store_part(void *to, vec v, size_t bytes)
{
    char buffer[sizeof(vec)];
    store(buffer, v);
    copy_part(to, buffer, bytes);
}

#endif
