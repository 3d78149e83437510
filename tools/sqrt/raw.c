#include "raw.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/cli.h"
#include "common/input.h"
#include "common/output.h"

/* Whole elements of every type, and small enough to stay in the L2 cache with its roots. */
enum { BLOCK_SIZE = 1 << 17 };

static bool host_is_little_endian(void)
{
    const uint16_t one = 1;
    return *(const unsigned char *)&one == 1;
}

/* To little-endian from the host's order, or back. */
static void convert_byte_order(unsigned char *bytes, size_t count, size_t size)
{
    if (host_is_little_endian())
        return;
    for (; count > 0; count--, bytes += size) {
        for (size_t low = 0, high = size - 1; low < high; low++, high--) {
            unsigned char byte = bytes[low];
            bytes[low] = bytes[high];
            bytes[high] = byte;
        }
    }
}

void root_raw_file(struct operation operation, const char *path, FILE *out)
{
    size_t size_in = radicand_size(operation.type);
    size_t size_out = root_size(operation.type);
    struct input input = input_open(path);
    unsigned char *radicands = allocate(BLOCK_SIZE, 1);
    unsigned char *roots = allocate(BLOCK_SIZE, 1);

    uint64_t total = 0;
    size_t size;
    do {
        size = input_read(input, radicands, BLOCK_SIZE);
        size_t count = size / size_in;
        total += count;
        if (size % size_in != 0)
            fail("%s: the file ends inside the %s at byte %" PRIu64 ", with %zu of its %zu bytes",
                 input.name, type_names[operation.type], total * size_in, size % size_in, size_in);

        convert_byte_order(radicands, count, size_in);
        take_roots(operation, roots, radicands, count);
        convert_byte_order(roots, count, size_out);
        output_write(out, roots, count * size_out);
    } while (size == BLOCK_SIZE);

    free(roots);
    free(radicands);
    input_close(input);
}
