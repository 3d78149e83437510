#include "capture.h"

#include "check/model.h"
#include "common/cli.h"

/* Slices of one bus are written in one radix, so either option serves for all of them. */
static void settle_radixes(struct capture *capture)
{
    struct probe *probes = capture->probes;
    const unsigned *given = capture->options->radixes;
    for (enum role data = ROLE_INPUT; data <= ROLE_OUTPUT; data++)
        for (enum role role = 0; given[data] && role < ROLE_COUNT; role++)
            if (role == data ||
                (probes[role].slice.width && probes[role].column == probes[data].column))
                probes[role].radix = given[data];

    bool lacks_input = probes[ROLE_INPUT].radix == 0;
    bool lacks_output = probes[ROLE_OUTPUT].radix == 0;
    if (lacks_input || lacks_output)
        fail_at(capture->header,
                "the file does not state the radix, so 10 could be two, ten or sixteen; "
                "give %s%s%s (hex, dec, bin or oct)",
                lacks_input ? "--input-radix" : "", lacks_input && lacks_output ? " and " : "",
                lacks_output ? "--output-radix" : "");
    for (enum role role = ROLE_OUTPUT + 1; role < ROLE_COUNT; role++)
        if (probes[role].radix == 0)
            probes[role].radix = probes[ROLE_INPUT].radix;
}

/* A narrow rooter may sit on a wide bus, so --width can be less than the probe's. */
static void settle_width(struct capture *capture)
{
    const struct capture_options *options = capture->options;
    struct probe *input = &capture->probes[ROLE_INPUT];
    struct probe *output = &capture->probes[ROLE_OUTPUT];
    struct place place = capture->header;
    unsigned stated = probe_width(input);
    if (stated && options->width > stated)
        fail_at(place, "--width is %u, but the input has only %u bits", options->width, stated);
    capture->width = options->width ? options->width : stated ? stated : options->default_width;
    if (capture->width > MAX_WIDTH)
        fail_at(place, "the input has %u bits, and the limit is %d; --width says how many are used",
                stated, MAX_WIDTH);

    input->limit = capture->width ? capture->width : MAX_WIDTH - 2 * options->fraction_bits;
    output->limit = output->width;
    if (!probe_width(input))
        input->width = capture->width;
    if (!probe_width(output) && capture->width)
        output->width = root_width(capture->width, options->fraction_bits);
}

void capture_open(struct capture *capture, const struct capture_options *options)
{
    /* The more plainly a format declares itself, the earlier it stands. The last takes anything. */
    static const struct reader *const readers[] = {
        &memory_reader, &export_reader, &vcd_reader, &list_reader, &log_reader, &plain_reader,
    };
    struct source *source = source_open(options->path);
    struct place file = source_file(source);
    *capture = (struct capture){.options = options, .file = file.file, .header = file};
    for (const struct reader *const *reader = readers; !capture->state; reader++) {
        capture->reader = *reader;
        capture->state = capture->reader->open(source, capture);
    }
    settle_radixes(capture);
    settle_width(capture);
}

static bool next_row(struct capture *capture, struct sample *row)
{
    *row = (struct sample){0};
    for (enum role role = ROLE_OUTPUT + 1; role < ROLE_COUNT; role++)
        row->values[role] = (struct value){role != ROLE_RESET, true};
    return capture->reader->next(capture, row);
}

/*
 * Whether a row is the last before a rising edge; or, with no clock, before the radicand changed.
 * next is NULL at the end of a run.
 */
static bool is_sampled(const struct capture *capture, const struct sample *row,
                       const struct sample *next)
{
    if (capture->probes[ROLE_CLOCK].name)
        return next && is_low(row->values[ROLE_CLOCK]) && is_high(next->values[ROLE_CLOCK]);
    return !next || !same_value(row->values[ROLE_INPUT], next->values[ROLE_INPUT]);
}

static bool next_sampled_row(struct capture *capture, struct sample *sample)
{
    struct sample *held = &capture->sampling.held;
    bool *is_holding = &capture->sampling.is_holding;
    if (!*is_holding)
        *is_holding = next_row(capture, held);
    for (bool follows_gap = false; *is_holding;) {
        *sample = *held;
        sample->follows_gap = follows_gap |= held->follows_gap;
        *is_holding = next_row(capture, held);
        if (is_sampled(capture, sample, *is_holding && !held->follows_gap ? held : NULL)) {
            sample->number = capture->sampling.count++;
            return true;
        }
    }
    return false;
}

bool capture_next(struct capture *capture, struct sample *sample)
{
    if (capture->lists_changes || capture->options->wants_settled ||
        capture->probes[ROLE_CLOCK].name)
        return next_sampled_row(capture, sample);
    return next_row(capture, sample);
}

void capture_close(struct capture *capture)
{
    capture->reader->close(capture->state);
}
