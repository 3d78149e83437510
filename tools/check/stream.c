#include "stream.h"

#include <stdlib.h>

#include "common/cli.h"

enum { MAX_HELD_ROOTS = 2 * MAX_IN_FLIGHT_AT_START, CONVINCING_MATCHES = 8 };

struct radicand {
    struct value value;
    uint32_t root;
};

struct root {
    struct sample sample;
    uint64_t radicands_before; /* accepted in this run, up to and including its own cycle */
};

/* The counts run on, and the two queues are rings. */
struct run {
    uint64_t radicands_in, radicands_out;
    uint64_t roots_in, roots_out;
    uint64_t early_roots; /* still to come, of those that were in flight at the start */
    bool is_aligned;      /* that number is known; until then the roots are held */
    bool has_ended;
};

struct stream {
    struct capture *capture;
    const struct model *model;
    struct in_flight in_flight;
    struct run run;
    struct sample cycle;
    bool has_cycle; /* that was read, and belongs to the next run */
    struct radicand radicands[MAX_IN_FLIGHT];
    struct root roots[MAX_HELD_ROOTS];
};

struct stream *stream_open(struct capture *capture, const struct model *model)
{
    struct stream *stream = allocate(1, sizeof *stream);
    stream->capture = capture;
    stream->model = model;
    return stream;
}

struct in_flight stream_close(struct stream *stream)
{
    struct in_flight in_flight = stream->in_flight;
    free(stream);
    return in_flight;
}

static bool is_certain(const struct sample *cycle)
{
    return is_high(cycle->values[ROLE_OUTPUT_VALID]) && is_high(cycle->values[ROLE_OUTPUT_READY]);
}

/* How many of the held roots are right, if the first few were in flight at the start. */
static uint64_t count_matches(const struct stream *stream, uint64_t early_roots)
{
    uint64_t matches = 0;
    for (uint64_t i = 0; early_roots + i < stream->run.roots_in; i++) {
        const struct root *root = &stream->roots[early_roots + i];
        struct value actual = root->sample.values[ROLE_OUTPUT];
        matches += i < root->radicands_before && stream->radicands[i].value.is_known &&
                   actual.is_known && actual.bits == stream->radicands[i].root;
    }
    return matches;
}

/*
 * A root that comes before any radicand was in flight for certain. Any more must earn their place,
 * since skipping nearly every root would let a broken core pass on a chance match or two.
 */
static void align(struct stream *stream)
{
    struct run *run = &stream->run;
    while (run->early_roots < run->roots_in && run->early_roots < MAX_IN_FLIGHT_AT_START &&
           stream->roots[run->early_roots].radicands_before == 0)
        run->early_roots++;
    uint64_t most = count_matches(stream, run->early_roots);
    for (uint64_t early = run->early_roots + 1;
         early <= MAX_IN_FLIGHT_AT_START && early + most < run->roots_in; early++) {
        uint64_t matches = count_matches(stream, early);
        bool is_convincing =
            matches >= CONVINCING_MATCHES || (matches >= 2 && 2 * matches >= early);
        if (matches > most && is_convincing && 4 * matches >= run->roots_in - early) {
            most = matches;
            run->early_roots = early;
        }
    }
    stream->in_flight.at_start += run->early_roots;
    run->is_aligned = true;
}

static void accept_radicand(struct stream *stream, const struct sample *cycle)
{
    struct run *run = &stream->run;
    if (run->radicands_in - run->radicands_out == MAX_IN_FLIGHT)
        fail_at((struct place){stream->capture->file, cycle->line},
                "more than the limit of %d radicands are waiting for their roots", MAX_IN_FLIGHT);
    struct value value = cycle->values[ROLE_INPUT];
    stream->radicands[run->radicands_in++ % MAX_IN_FLIGHT] =
        (struct radicand){value, model_root(stream->model, value.bits)};
}

/* An unknown handshake is normal before the first root, and after that it is to be reported. */
static void accept_cycle(struct stream *stream, const struct sample *cycle)
{
    struct run *run = &stream->run;
    const struct value *values = cycle->values;
    if (is_high(values[ROLE_INPUT_VALID]) && is_high(values[ROLE_INPUT_READY]))
        accept_radicand(stream, cycle);
    if (is_certain(cycle) || (run->roots_in > 0 && !is_low(values[ROLE_OUTPUT_VALID]) &&
                              !is_low(values[ROLE_OUTPUT_READY])))
        stream->roots[run->roots_in++ % MAX_HELD_ROOTS] = (struct root){*cycle, run->radicands_in};
    if (!run->is_aligned && (run->roots_in == MAX_HELD_ROOTS || run->radicands_in == MAX_IN_FLIGHT))
        align(stream);
}

static bool is_in_reset(const struct sample *cycle)
{
    return is_low(cycle->values[ROLE_RESETN]) || is_high(cycle->values[ROLE_RESET]);
}

static void read_cycle(struct stream *stream)
{
    struct sample *cycle = &stream->cycle;
    stream->has_cycle = capture_next(stream->capture, cycle);
    if (stream->has_cycle && !cycle->follows_gap && !is_in_reset(cycle)) {
        accept_cycle(stream, cycle);
        return;
    }
    if (!stream->run.is_aligned)
        align(stream);
    stream->run.has_ended = true;
}

/* Nothing is in flight after a reset. Returns false at the end of the capture. */
static bool begin_run(struct stream *stream)
{
    stream->in_flight.at_end += stream->run.radicands_in - stream->run.radicands_out;
    stream->run = (struct run){.is_aligned = stream->has_cycle && is_in_reset(&stream->cycle)};
    if (stream->has_cycle && !is_in_reset(&stream->cycle))
        accept_cycle(stream, &stream->cycle);
    return stream->has_cycle;
}

static struct transfer pair_next_root(struct stream *stream)
{
    struct run *run = &stream->run;
    const struct root *root = &stream->roots[run->roots_out % MAX_HELD_ROOTS];
    struct transfer transfer = {root->sample, ORIGIN_NONE};
    struct value *values = transfer.sample.values;
    transfer.sample.follows_gap = run->roots_out++ == 0;
    values[ROLE_INPUT] = (struct value){.is_known = false};
    if (!is_certain(&root->sample)) {
        values[ROLE_OUTPUT] = values[ROLE_OUTPUT_VALID] = (struct value){.is_known = false};
    } else if (run->early_roots > 0) {
        run->early_roots--;
        transfer.origin = ORIGIN_BEFORE_CAPTURE;
    } else if (run->radicands_out < root->radicands_before) {
        values[ROLE_INPUT] = stream->radicands[run->radicands_out++ % MAX_IN_FLIGHT].value;
        transfer.origin = ORIGIN_PAIRED;
    }
    return transfer;
}

bool stream_next(struct stream *stream, struct transfer *transfer)
{
    const struct run *run = &stream->run;
    while (!run->is_aligned || run->roots_out == run->roots_in)
        if (!run->has_ended)
            read_cycle(stream);
        else if (!begin_run(stream))
            return false;
    *transfer = pair_next_root(stream);
    return true;
}
