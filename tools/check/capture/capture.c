#include "capture.h"

#include "check/model.h"
#include "memory/memories.h"
#include "source.h"
#include "table/table.h"

static void settle_radixes(struct capture *capture, const struct capture_options *options)
{
    if (options->input_radix)
        capture->input.radix = options->input_radix;
    if (options->output_radix)
        capture->output.radix = options->output_radix;

    bool lacks_input = capture->input.radix == 0;
    bool lacks_output = capture->output.radix == 0;
    if (lacks_input || lacks_output)
        fail_at(capture->header,
                "the file does not state the radix, so 10 could be two, ten or sixteen; "
                "give %s%s%s (hex, dec, bin or oct)",
                lacks_input ? "--input-radix" : "", lacks_input && lacks_output ? " and " : "",
                lacks_output ? "--output-radix" : "");
}

/* A narrow rooter may sit on a wide bus, so --width can be less than the probe's. */
static void settle_width(struct capture *capture, const struct capture_options *options)
{
    struct place place = capture->header;
    unsigned stated = capture->input.width;
    if (stated && options->width > stated)
        fail_at(place, "--width is %u, but the input has only %u bits", options->width, stated);
    capture->width = options->width ? options->width : stated ? stated : options->default_width;
    if (capture->width > MAX_WIDTH)
        fail_at(place, "the input has %u bits, and the limit is %d; --width says how many are used",
                stated, MAX_WIDTH);

    capture->input.limit = capture->width;
    capture->output.limit = capture->output.width;
    if (!capture->input.width)
        capture->input.width = capture->width;
    if (!capture->output.width)
        capture->output.width = root_width(capture->width);
}

struct capture capture_open(const struct capture_options *options)
{
    struct source *source = source_open(options->path);
    struct capture capture = {.header = source_file(source)};
    if (options->output_path || holds_memory(source))
        capture.memories = memories_open(source, options, &capture);
    else
        capture.table = table_open(source, options, &capture);

    capture.input.role = "input";
    capture.output.role = "output";
    settle_radixes(&capture, options);
    settle_width(&capture, options);
    return capture;
}

bool capture_next(const struct capture *capture, struct sample *sample)
{
    return capture->table ? table_next(capture->table, capture, sample)
                          : memories_next(capture->memories, capture, sample);
}

void capture_close(struct capture *capture)
{
    if (capture->table)
        table_close(capture->table);
    else
        memories_close(capture->memories);
}
