#include "memories.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "check/model.h"
#include "common/cli.h"
#include "common/text.h"
#include "memory.h"

struct memories {
    struct memory inputs;
    struct memory outputs; /* unused where one file holds both */
    bool is_pair;
    unsigned latency;
    uint64_t input_count;
    uint64_t output_count;
    uint64_t next_number;
};

static const struct memory_format *recognise(const struct source *source)
{
    const struct memory_format *formats[] = {&coe_format, &mif_format, &readmem_format, NULL};
    for (size_t i = 0; formats[i]; i++)
        if (formats[i]->recognises(source))
            return formats[i];
    return NULL;
}

bool holds_memory(const struct source *source)
{
    return recognise(source);
}

/* The width in the comment with which eosqr vectors opens a file, or 0. */
static unsigned width_in_comment(const struct source *source)
{
    const char *line = source_peek(source, 0);
    const char *digits = after_prefix(line + strspn(line, "/;- "), "eosqr vectors --width ");
    unsigned long width = digits ? strtoul(digits, NULL, 10) : 0;
    return width <= MAX_WIDTH ? (unsigned)width : 0;
}

static struct memory open_memory(struct source *source)
{
    const struct memory_format *format = recognise(source);
    if (!format)
        format = &readmem_format;
    struct memory memory = {
        .format = format,
        .tokens = {.source = source, .lexicon = &format->lexicon, .rest = ""},
        .probe.name = source_file(source).file,
    };
    format->read_header(&memory);
    return memory;
}

struct memories *memories_open(struct source *source, const struct capture_options *options,
                               struct capture *capture)
{
    if (options->input || options->output || options->valid)
        fail_at(source_file(source), "a memory has no columns for --input, --output or --valid");
    struct memories *memories = allocate(1, sizeof *memories);
    unsigned width = width_in_comment(source);
    memories->latency = options->latency;
    memories->is_pair = options->output_path;
    memories->inputs = open_memory(source);

    capture->format = memories->inputs.format->name;
    capture->input = capture->output = memories->inputs.probe;
    if (memories->is_pair) {
        memories->outputs = open_memory(source_open(options->output_path));
        capture->output = memories->outputs.probe;
    }
    capture->file = capture->output.name;
    if (!memories->is_pair) {
        capture->input.name = "even addresses";
        capture->output.name = "odd addresses";
    }
    if (!capture->input.width)
        capture->input.width = width;
    return memories;
}

void memories_close(struct memories *memories)
{
    source_close(memories->inputs.tokens.source);
    if (memories->is_pair)
        source_close(memories->outputs.tokens.source);
    free(memories);
}

static bool next_word(struct memory *memory)
{
    return memory->format->next_word(memory);
}

static struct place place_of(const struct memory *memory)
{
    return source_place(memory->tokens.source);
}

static struct value word_of(const struct memory *memory, const struct probe *probe)
{
    return probe_read(probe, memory->tokens.text, place_of(memory));
}

/* That the two share a line is what tells this file from one half of a pair. */
static bool next_from_one(struct memory *memory, const struct capture *capture,
                          struct sample *sample)
{
    if (!next_word(memory))
        return false;
    struct place place = place_of(memory);
    sample->number = memory->address / 2;
    sample->input = word_of(memory, &capture->input);
    if (!next_word(memory) || place_of(memory).line != place.line)
        fail_at(place, "a radicand with no root beside it; memory files of one word a line are "
                       "checked in pairs, as 'eosqr check RADICANDS ROOTS'");
    sample->output = word_of(memory, &capture->output);
    sample->line = place.line;
    return true;
}

static _Noreturn void fail_unpaired(const struct memory *longer, const struct memory *shorter,
                                    uint64_t count)
{
    fail_at(place_of(longer), "the files differ in length: %s ends after %" PRIu64 " word%s",
            shorter->probe.name, count, count == 1 ? "" : "s");
}

/* The outputs may run on after the inputs, for as long as the pipeline takes to drain. */
static bool next_from_pair(struct memories *memories, const struct capture *capture,
                           struct sample *sample)
{
    struct memory *inputs = &memories->inputs;
    struct memory *outputs = &memories->outputs;
    bool has_input = memories->input_count == memories->output_count && next_word(inputs);
    if (has_input)
        sample->input = word_of(inputs, &capture->input);
    if (!next_word(outputs)) {
        if (has_input)
            fail_unpaired(inputs, outputs, memories->output_count);
        return false;
    }
    sample->output = word_of(outputs, &capture->output);

    memories->input_count += has_input;
    memories->output_count++;
    if (memories->output_count - memories->input_count > memories->latency)
        fail_unpaired(outputs, inputs, memories->input_count);
    if (has_input && inputs->address != outputs->address)
        fail_at(place_of(outputs),
                "this word is at address 0x%" PRIx64 ", but its radicand at 0x%" PRIx64,
                outputs->address, inputs->address);
    sample->number = outputs->address;
    sample->line = place_of(outputs).line;
    return true;
}

bool memories_next(struct memories *memories, const struct capture *capture, struct sample *sample)
{
    *sample = (struct sample){0};
    bool has_sample = memories->is_pair ? next_from_pair(memories, capture, sample)
                                        : next_from_one(&memories->inputs, capture, sample);
    sample->follows_gap = sample->number != memories->next_number;
    memories->next_number = sample->number + 1;
    return has_sample;
}
