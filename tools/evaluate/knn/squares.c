#include "squares.h"

#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "evaluate/shared/vectorised.h"

enum { VECTOR_BYTES = 64, VECTOR_LANES = VECTOR_BYTES / sizeof(int16_t) };

struct block block_create(size_t capacity, size_t dimensions)
{
    size_t stride = (dimensions + VECTOR_LANES - 1) / VECTOR_LANES * VECTOR_LANES;
    size_t size = capacity * stride * sizeof(int16_t);
    int16_t *coordinates = aligned_alloc(VECTOR_BYTES, size);
    if (!coordinates)
        fail("out of memory");
    memset(coordinates, 0, size);
    return (struct block){0, dimensions, stride, coordinates, allocate(capacity, sizeof(uint32_t))};
}

/* Returns the norm. */
VECTORISED static uint32_t centre_point(int16_t *restrict coordinates,
                                        const uint8_t *restrict point, size_t dimensions)
{
    int32_t norm = 0;
    for (size_t d = 0; d < dimensions; d++) {
        int16_t coordinate = (int16_t)(point[d] - 128);
        coordinates[d] = coordinate;
        norm += coordinate * coordinate;
    }
    return (uint32_t)norm;
}

void block_fill(struct block *block, const uint8_t *points, size_t count)
{
    block->count = count;
    for (size_t i = 0; i < count; i++)
        block->norms[i] = centre_point(block->coordinates + i * block->stride,
                                       points + i * block->dimensions, block->dimensions);
}

void block_free(struct block *block)
{
    free(block->coordinates);
    free(block->norms);
}

/* Sixteen sums at once, so that each coordinate that is loaded serves four of them. */
VECTORISED static void dot_tile(int32_t dots[SQUARES_TILE][SQUARES_TILE], const int16_t *a,
                                const int16_t *b, size_t vectors)
{
    const size_t stride = vectors * VECTOR_LANES;
    int32_t sums[SQUARES_TILE][SQUARES_TILE] = {{0}};
    for (size_t d = 0; d < stride; d++)
        for (size_t i = 0; i < SQUARES_TILE; i++)
            for (size_t j = 0; j < SQUARES_TILE; j++)
                sums[i][j] += a[i * stride + d] * b[j * stride + d];
    memcpy(dots, sums, sizeof sums);
}

void square_distances(uint32_t *squares, size_t pitch, const struct block *a, const struct block *b)
{
    for (size_t row = 0; row < a->count; row += SQUARES_TILE) {
        for (size_t column = 0; column < b->count; column += SQUARES_TILE) {
            int32_t dots[SQUARES_TILE][SQUARES_TILE];
            dot_tile(dots, a->coordinates + row * a->stride, b->coordinates + column * b->stride,
                     a->stride / VECTOR_LANES);
            for (size_t i = 0; i < SQUARES_TILE; i++)
                for (size_t j = 0; j < SQUARES_TILE; j++)
                    squares[(row + i) * pitch + column + j] =
                        a->norms[row + i] + b->norms[column + j] - 2 * (uint32_t)dots[i][j];
        }
    }
}
