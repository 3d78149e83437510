/*
 * Runs a floating-point kernel with no branch in its loop. The kernel roots the positive normal
 * lanes, passes the others through, and ORs those into *passed. For ±0 that is the answer. If
 * anything else went through, a second pass over dst finds and roots it.
 */
#ifndef EOSQR_SRC_SPECIALS_H
#define EOSQR_SRC_SPECIALS_H

#include <string.h>

#include <eosqr/floating.h>

static inline bool has_specials(vec passed, size_t size)
{
    typedef uint64_t bits __attribute__((vector_size(sizeof(vec))));
    uint64_t all_but_signs = size == 4 ? 0x7FFFFFFF7FFFFFFF : 0x7FFFFFFFFFFFFFFF;
    return any_set((vec)((bits)passed & all_but_signs));
}

/* A lane that was rooted, or lies past the array's end, is 0 in passed. */
LOOP void root_lanes(char *dst, vec passed, size_t size)
{
    char lanes[sizeof(vec)];
    store(lanes, passed);
    for (size_t offset = 0; offset < sizeof(vec); offset += size) {
        uint64_t x = 0;
        memcpy(&x, lanes + offset, size);
        uint64_t root = size == 4 ? eosqr_detail_f32_bits((uint32_t)x) : eosqr_detail_f64_bits(x);
        if (root != x)
            memcpy(dst + offset, &root, size);
    }
}

LOOP void root_floats(void *dst, const void *src, size_t n, size_t size, unary_kernel *kernel)
{
    vec passed = {0};
    map_array(dst, src, n, size, kernel, &passed);
    if (!has_specials(passed, size))
        return;

    for (char *block = dst, *end = block + n * size; block < end;) {
        size_t left = (size_t)(end - block);
        passed = (vec){0};
        kernel(left < sizeof(vec) ? load_part(block, left) : load(block), &passed);
        if (has_specials(passed, size))
            root_lanes(block, passed, size);
        block += left < sizeof(vec) ? left : sizeof(vec);
    }
}

#endif
