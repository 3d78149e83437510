/*
 * Squared Euclidean distances between two blocks of points, as |a|² + |b|² − 2·a·b. That makes the
 * work a matrix product of 16-bit integers, which every vector unit is good at.
 */
#ifndef EOSQR_TOOLS_SQUARES_H
#define EOSQR_TOOLS_SQUARES_H

#include <stddef.h>
#include <stdint.h>

/* A block's capacity must be a multiple of this. */
enum { SQUARES_TILE = 4 };

struct block {
    size_t count, dimensions;
    size_t stride;        /* the dimensions, padded with zeros to whole vectors */
    int16_t *coordinates; /* less 128, so that a dot product fits 32 signed bits */
    uint32_t *norms;
};

struct block block_create(size_t capacity, size_t dimensions);
void block_fill(struct block *block, const uint8_t *points, size_t count);
void block_free(struct block *block);

/* Sets squares[i * pitch + j] for a's point i and b's point j. It needs room for their capacity. */
void square_distances(uint32_t *squares, size_t pitch, const struct block *a,
                      const struct block *b);

#endif
