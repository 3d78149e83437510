#include "elements.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"

enum {
    BLOCK_SIZE = 1 << 17, /* small enough to stay in the L2 cache with its roots */
    MAX_REORDERED_MIB = 256,
};

struct reader {
    struct lines *file;
    struct element element;
    struct operation operation;
    uint64_t total; /* of the elements read */
    _Alignas(uint64_t) unsigned char radicands[BLOCK_SIZE];
    _Alignas(uint64_t) unsigned char roots[BLOCK_SIZE];
};

static struct reader *new_reader(struct lines *file, struct element element,
                                 const struct sink *sink)
{
    struct reader *reader = allocate(1, sizeof *reader);
    reader->file = file;
    reader->element = element;
    reader->operation = sink->operation;
    return reader;
}

static void refuse_negatives(const struct reader *reader, size_t count)
{
    size_t size = reader->element.size;
    const unsigned char *top =
        reader->radicands + (reader->element.order == ORDER_BIG ? 0 : size - 1);
    for (size_t i = 0; i < count; i++)
        if (top[i * size] & 0x80)
            fail("%s: the element at index %" PRIu64 " is negative, and an integer has no nan",
                 lines_place(reader->file).file, reader->total + i);
}

static void widen_bytes(unsigned char *bytes, size_t count)
{
    while (count-- > 0)
        memcpy(bytes + 2 * count, &(uint16_t){bytes[count]}, 2);
}

/* Fills reader->roots with the roots of at most limit more elements, and returns how many. */
static size_t root_block(struct reader *reader, uint64_t limit)
{
    struct element element = reader->element;
    size_t room = BLOCK_SIZE / radicand_size(element.type);
    size_t wanted = limit < room ? (size_t)limit : room;
    size_t size = lines_read_bytes(reader->file, reader->radicands, wanted * element.size);
    size_t count = size / element.size;
    if (size % element.size != 0)
        fail("%s: the file ends inside the %s at byte %" PRIu64 ", with %zu of its %zu bytes",
             lines_place(reader->file).file, type_names[element.type],
             (reader->total + count) * element.size, size % element.size, element.size);

    if (element.is_signed)
        refuse_negatives(reader, count);
    convert_byte_order(reader->radicands, count, element.size, element.order);
    if (element.size == 1)
        widen_bytes(reader->radicands, count);
    take_roots(reader->operation, reader->roots, reader->radicands, count);
    reader->total += count;
    return count;
}

void root_raw_elements(struct lines *file, struct sink *sink)
{
    enum type type = sink->operation.type;
    struct element element = {type, radicand_size(type), .order = ORDER_LITTLE};
    struct reader *reader = new_reader(file, element, sink);
    for (size_t count; (count = root_block(reader, UINT64_MAX));)
        sink_write(sink, reader->roots, count);
    free(reader);
}

/* With one axis that is longer than 1, or none, the two orders are the same. */
static bool differs_from_c_order(const struct npy *npy)
{
    for (size_t axis = 0; axis < npy->shape.rank; axis++)
        if (npy->shape.lengths[axis] > 1 && npy->shape.lengths[axis] < npy->count)
            return npy->shape.is_fortran_order;
    return false;
}

static uint64_t c_index(const struct shape *shape, uint64_t fortran_index)
{
    uint64_t index = 0;
    for (size_t axis = 0; axis < shape->rank; axis++) {
        index = index * shape->lengths[axis] + fortran_index % shape->lengths[axis];
        fortran_index /= shape->lengths[axis];
    }
    return index;
}

void root_npy_elements(struct lines *file, const struct npy *npy, struct sink *sink)
{
    const char *name = lines_place(file).file;
    size_t size = root_size(npy->element.type);
    unsigned char *reordered = NULL;
    if (sink->format != SINK_NPY && differs_from_c_order(npy)) {
        if (npy->count > (MAX_REORDERED_MIB << 20) / size)
            fail("%s: the array is in Fortran order, and its roots exceed the %d MiB that can be "
                 "put in C order; --out NAME.npy takes any size",
                 name, MAX_REORDERED_MIB);
        reordered = allocate((size_t)npy->count, size);
    }

    struct reader *reader = new_reader(file, npy->element, sink);
    for (size_t count; (count = root_block(reader, npy->count - reader->total));) {
        if (!reordered)
            sink_write(sink, reader->roots, count);
        for (size_t i = 0; reordered && i < count; i++)
            memcpy(reordered + c_index(&npy->shape, reader->total - count + i) * size,
                   reader->roots + i * size, size);
    }
    if (reader->total < npy->count)
        fail("%s: the file ends after %" PRIu64 " of the array's %" PRIu64 " elements", name,
             reader->total, npy->count);
    if (lines_read_bytes(file, reader->radicands, 1) > 0)
        fail("%s: the file goes on after the array's %" PRIu64 " elements", name, npy->count);

    if (reordered)
        sink_write(sink, reordered, (size_t)npy->count);
    free(reordered);
    free(reader);
}
