/* Part of a vector, for little-endian instruction sets that cannot mask bytes. */
#ifndef EOSQR_SRC_PARTS_H
#define EOSQR_SRC_PARTS_H

#include <stdint.h>
#include <string.h>

typedef uint64_t words __attribute__((vector_size(sizeof(vec))));

/* The first 8 bytes, or as many as there are. Every source has an even number. */
static inline uint64_t load_word(const char *from, size_t bytes)
{
    if (bytes >= 8) {
        uint64_t whole;
        memcpy(&whole, from, 8);
        return whole;
    }
    uint32_t four = 0;
    uint16_t two = 0;
    if (bytes & 4)
        memcpy(&four, from, 4);
    if (bytes & 2)
        memcpy(&two, from + (bytes & 4), 2);
    return four | (uint64_t)two << 8 * (bytes & 4);
}

/* The other lanes are zero. It avoids a buffer, where a wide load would wait for narrow stores. */
static inline vec load_part(const void *from, size_t bytes)
{
    words part = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < sizeof(vec) / 8; i++)
        if (8 * i < bytes)
            part[i] = load_word((const char *)from + 8 * i, bytes - 8 * i);
    return (vec)part;
}

/* Two overlapping copies of a fixed size, which need no call. */
static inline void store_part(void *to, vec v, size_t bytes)
{
    char buffer[sizeof(vec)];
    store(buffer, v);
#pragma GCC unroll 5
    for (size_t piece = 16; piece > 0; piece /= 2) {
        if (bytes >= piece) {
            memcpy(to, buffer, piece);
            memcpy((char *)to + bytes - piece, buffer + bytes - piece, piece);
            return;
        }
    }
}

#endif
