/*
 * Runs a vector kernel over arrays. A back end's vector.h includes this after it has defined the
 * type vec, and load, store, load_part and store_part.
 *
 * There is no scalar tail. The first and last blocks overlap their neighbours, which lets all the
 * stores between them be aligned. Both are computed first and stored last, so dst may be a source.
 */
#ifndef EOSQR_SRC_LOOPS_H
#define EOSQR_SRC_LOOPS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef vec unary_kernel(vec);
typedef vec binary_kernel(vec, vec);

/* Everything here but a and b is a constant once the loop is inlined. */
struct source {
    const char *a, *b;
    bool narrows; /* two vectors of a make one of output */
    unary_kernel *unary;
    binary_kernel *binary;
};

#define LOOP static inline __attribute__((always_inline))

/* Two consecutive vectors into one, from memory and from registers. */
#ifndef OWN_NARROWING
LOOP vec narrow_at(const char *from, binary_kernel *kernel)
{
    return kernel(load(from), load(from + sizeof(vec)));
}

LOOP vec narrow(vec a, vec b, binary_kernel *kernel)
{
    return kernel(a, b);
}
#endif

LOOP vec block_at(struct source from, size_t offset)
{
    if (from.narrows)
        return narrow_at(from.a + 2 * offset, from.binary);
    vec a = load(from.a + offset);
    return from.unary ? from.unary(a) : from.binary(a, load(from.b + offset));
}

/* No store comes between the four kernels, so the compiler is free to interleave their chains. */
LOOP void store_four(char *dst, vec first, vec second, vec third, vec fourth)
{
    store(dst, first);
    store(dst + sizeof(vec), second);
    store(dst + 2 * sizeof(vec), third);
    store(dst + 3 * sizeof(vec), fourth);
}

/* Of the blocks after the first. It is a whole number of elements even if dst is misaligned. */
LOOP size_t first_aligned_offset(const char *dst, size_t size)
{
    return sizeof(vec) - (uintptr_t)dst % sizeof(vec) / size * size;
}

/* Needs more than one vector of output: n elements of the given size. */
LOOP void each_block(char *dst, size_t n, size_t size, struct source from)
{
    size_t last = n * size - sizeof(vec);
    vec head = block_at(from, 0);
    vec tail = block_at(from, last);
    size_t offset = first_aligned_offset(dst, size);
    for (; offset + 3 * sizeof(vec) < last; offset += 4 * sizeof(vec))
        store_four(dst + offset, block_at(from, offset), block_at(from, offset + sizeof(vec)),
                   block_at(from, offset + 2 * sizeof(vec)),
                   block_at(from, offset + 3 * sizeof(vec)));
    for (; offset < last; offset += sizeof(vec))
        store(dst + offset, block_at(from, offset));
    store(dst, head);
    store(dst + last, tail);
}

/* One vector in, one out. */
LOOP void map_array(void *dst, const void *src, size_t n, size_t size, unary_kernel *kernel)
{
    size_t bytes = n * size;
    if (bytes > sizeof(vec))
        each_block(dst, n, size, (struct source){.a = src, .unary = kernel});
    else if (bytes > 0)
        store_part(dst, kernel(load_part(src, bytes)), bytes);
}

/* A vector from each of two arrays in, one out. */
LOOP void zip_arrays(void *dst, const void *x, const void *y, size_t n, size_t size,
                     binary_kernel *kernel)
{
    size_t bytes = n * size;
    if (bytes > sizeof(vec))
        each_block(dst, n, size, (struct source){.a = x, .b = y, .binary = kernel});
    else if (bytes > 0)
        store_part(dst, kernel(load_part(x, bytes), load_part(y, bytes)), bytes);
}

/* Two consecutive vectors in, one out: the source's elements are twice the size. */
LOOP void narrow_array(void *dst, const void *src, size_t n, size_t size, binary_kernel *kernel)
{
    const char *a = src;
    size_t bytes = n * size;
    if (bytes > sizeof(vec)) {
        each_block(dst, n, size, (struct source){.a = a, .narrows = true, .binary = kernel});
    } else if (2 * bytes > sizeof(vec)) {
        vec rest = load_part(a + sizeof(vec), 2 * bytes - sizeof(vec));
        store_part(dst, narrow(load(a), rest, kernel), bytes);
    } else if (bytes > 0) {
        vec all = load_part(a, 2 * bytes);
        store_part(dst, narrow(all, all, kernel), bytes);
    }
}

#endif
