/*
 * Runs a floating-point kernel over an array. Nearly all real data is plain: +0, or positive,
 * finite and not tiny. Four vectors are checked at once, and if all are plain they take a quick
 * path. Otherwise those four alone take the full one, which is vector code too.
 *
 * The ends are handled as in loops.h.
 */
#ifndef EOSQR_SRC_FLOATS_H
#define EOSQR_SRC_FLOATS_H

#include <stdbool.h>

#include "loops.h"

struct float_kernel {
    bool (*are_plain)(vec, vec, vec, vec);
    unary_kernel *quick, *full;
    unary_kernel *helper; /* a quick path on other units, if any, which takes two of each four */
    bool fifth_vector;    /* follows each four, where the helper cannot keep up with half */
};

LOOP vec root_one_vector(vec x, struct float_kernel kernel)
{
    return __builtin_expect(kernel.are_plain(x, x, x, x), 1) ? kernel.quick(x) : kernel.full(x);
}

LOOP void root_four_vectors(char *dst, const char *src, struct float_kernel kernel)
{
    vec a = load(src);
    vec b = load(src + sizeof(vec));
    vec c = load(src + 2 * sizeof(vec));
    vec d = load(src + 3 * sizeof(vec));
    unary_kernel *helper = kernel.helper ? kernel.helper : kernel.quick;
    if (__builtin_expect(kernel.are_plain(a, b, c, d), 1))
        store_four(dst, helper(a), kernel.quick(b), helper(c), kernel.quick(d));
    else
        store_four(dst, kernel.full(a), kernel.full(b), kernel.full(c), kernel.full(d));
}

LOOP void root_floats(void *to, const void *from, size_t n, size_t size, struct float_kernel kernel)
{
    char *dst = to;
    const char *src = from;
    size_t bytes = n * size;
    if (bytes <= sizeof(vec)) {
        if (bytes > 0)
            store_part(dst, root_one_vector(load_part(src, bytes), kernel), bytes);
        return;
    }

    size_t last = bytes - sizeof(vec);
    vec head = root_one_vector(load(src), kernel);
    vec tail = root_one_vector(load(src + last), kernel);
    size_t offset = first_aligned_offset(dst, size);
    for (; offset + (3U + kernel.fifth_vector) * sizeof(vec) < last; offset += 4 * sizeof(vec)) {
        root_four_vectors(dst + offset, src + offset, kernel);
        if (kernel.fifth_vector) {
            size_t fifth = offset + 4 * sizeof(vec);
            store(dst + fifth, root_one_vector(load(src + fifth), kernel));
            offset += sizeof(vec);
        }
    }
    for (; offset < last; offset += sizeof(vec))
        store(dst + offset, root_one_vector(load(src + offset), kernel));
    store(dst, head);
    store(dst + last, tail);
}

#endif
