#include "sink.h"

#include <string.h>

#include "binary/byte_order.h"
#include "common/cli.h"
#include "common/output.h"
#include "common/system.h"
#include "common/text.h"

struct sink sink_open(const char *path, bool is_raw)
{
    struct sink sink = {is_raw ? SINK_RAW : SINK_TEXT, .path = path, .stream = output_open(path)};
    if (has_extension(path, ".npy"))
        sink.format = SINK_NPY;
    if (is_raw && is_terminal(sink.stream))
        fail("--raw writes binary, which a terminal cannot show; use --out or a pipe");
    return sink;
}

/* Once with a length of 0, to keep the place, and again when the length is known. */
static void write_list_header(const struct sink *sink)
{
    if (fseek(sink->stream, 0, SEEK_SET) != 0)
        fail("%s: cannot go back to write the length of the array", sink->path);
    npy_write_header(sink->stream, sink->operation.type,
                     &(struct shape){.rank = 1, .lengths = {sink->count}});
}

void sink_begin(struct sink *sink, struct operation operation, const struct shape *shape)
{
    sink->operation = operation;
    sink->has_shape = shape;
    if (sink->format == SINK_NPY && shape)
        npy_write_header(sink->stream, operation.type, shape);
    else if (sink->format == SINK_NPY)
        write_list_header(sink);
}

void sink_write(struct sink *sink, void *roots, size_t count)
{
    size_t size = root_size(sink->operation.type);
    sink->count += count;
    if (sink->format != SINK_TEXT) {
        convert_byte_order(roots, count, size, ORDER_LITTLE);
        output_write(sink->stream, roots, count * size);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        union value root;
        memcpy(&root, (char *)roots + i * size, size);
        print_root(sink->operation.type, root, sink->stream);
    }
}

void sink_write_root_of(struct sink *sink, union value radicand)
{
    union value root;
    take_roots(sink->operation, &root, &radicand, 1);
    sink_write(sink, &root, 1);
}

void sink_commit(struct sink *sink)
{
    if (sink->format == SINK_NPY && !sink->has_shape)
        write_list_header(sink);
    output_commit();
}
