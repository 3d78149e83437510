#include "report.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "common/json.h"
#include "common/text.h"
#include "diagnose.h"

struct phrase {
    char text[128];
};

static const char *radix_word(unsigned radix)
{
    return radix == 2 ? "bin" : radix == 8 ? "oct" : radix == 10 ? "dec" : "hex";
}

static struct phrase describe_cause(const struct cause *cause)
{
    struct phrase phrase = {""};
    char *text = phrase.text;
    size_t size = sizeof phrase.text;
    switch (cause->kind) {
    case CAUSE_LATENCY:
        snprintf(text, size, "latency %u matches; try --latency %u", cause->latency,
                 cause->latency);
        break;
    case CAUSE_ROOTER:
        snprintf(text, size, "%s",
                 strcmp(cause->rooter, exact_model.name) == 0
                     ? "the output is the exact root; try --exact"
                     : "the output is EOSQR's root; try without --exact or --rooter");
        break;
    case CAUSE_STUCK_BIT:
        snprintf(text, size, "output bit %u is stuck at %" PRIu64, cause->bit, cause->value);
        break;
    case CAUSE_CONSTANT:
        snprintf(text, size, "the output is always %" PRIu64 "; look at reset, clock and probe",
                 cause->value);
        break;
    case CAUSE_SWAPPED:
        snprintf(text, size, "the input and the output are swapped");
        break;
    case CAUSE_RADIX:
        snprintf(text, size, "the file is in another radix; try --input-radix %s --output-radix %s",
                 radix_word(cause->radix), radix_word(cause->radix));
        break;
    case CAUSE_UNKNOWN:
        snprintf(text, size, "the output turns unknown; if it may, try --valid or --skip-unknown");
        break;
    case CAUSE_STALLS:
        snprintf(text, size, "the output has a ready signal, so it may stall; try --stream");
        break;
    case CAUSE_UNSETTLED:
        snprintf(text, size, "each root comes right while its radicand is held; try --settled");
        break;
    }
    return phrase;
}

/* In hexadecimal too, unless the file is in decimal. */
static struct phrase describe_value(struct value value, const struct probe *probe)
{
    struct phrase phrase = {"unknown"};
    if (value.is_known && probe->radix == 10)
        snprintf(phrase.text, sizeof phrase.text, "%" PRIu64, value.bits);
    else if (value.is_known)
        snprintf(phrase.text, sizeof phrase.text, "%" PRIu64 " (0x%" PRIx64 ")", value.bits,
                 value.bits);
    return phrase;
}

/* With no width stated, only the positions below the highest input are known to exist. */
static unsigned position_count(const struct capture *capture, const struct comparison *comparison)
{
    if (capture->width || !comparison->leading_ones)
        return capture->width;
    return 64 - (unsigned)__builtin_clzll(comparison->leading_ones);
}

static bool was_exercised(const struct comparison *comparison, unsigned position)
{
    return comparison->leading_ones >> position & 1;
}

static uint64_t skipped(const struct comparison *comparison)
{
    return comparison->rows - comparison->asked.checked;
}

static void print_side(const char *title, const struct capture *capture, enum role data,
                       enum role valid, enum role ready)
{
    const char *valid_name = capture->probes[valid].name;
    const char *ready_name = capture->probes[ready].name;
    printf("%-9s%s", title, excerpt(capture->probes[data].name).text);
    if (capture->options->is_stream && valid_name)
        printf(", when %s", excerpt(valid_name).text);
    if (ready_name)
        printf(" %s %s", valid_name ? "and" : "when", excerpt(ready_name).text);
    else if (capture->options->is_stream && valid_name)
        printf(" (no ready signal)");
    putchar('\n');
}

static void print_signal(const char *title, const struct probe *probe)
{
    if (probe->name)
        printf("%-9s%s\n", title, excerpt(probe->name).text);
}

static void print_setting(const struct capture *capture, const struct comparison *comparison)
{
    const struct model *model = &comparison->models[0];
    printf("Capture: %s, ", capture->format);
    if (capture->width)
        printf("%u bits, ", capture->width);
    if (model->fraction_bits)
        printf("%u fraction bit%s, ", model->fraction_bits, plural(model->fraction_bits));
    if (capture->options->is_stream)
        printf("a stream, ");
    else
        printf("latency %u, ", comparison->asked.latency);
    printf("against %s%s\n", model->name, model->rival ? " (a reconstruction)" : "");

    print_side("Input:", capture, ROLE_INPUT, ROLE_INPUT_VALID, ROLE_INPUT_READY);
    print_side("Output:", capture, ROLE_OUTPUT, ROLE_OUTPUT_VALID, ROLE_OUTPUT_READY);
    if (!capture->options->is_stream)
        print_signal("Valid:", &capture->probes[ROLE_OUTPUT_VALID]);
    print_signal("Clock:", &capture->probes[ROLE_CLOCK]);
    print_signal("Resetn:", &capture->probes[ROLE_RESETN]);
    print_signal("Reset:", &capture->probes[ROLE_RESET]);
}

static void print_counts(const struct capture *capture, const struct comparison *comparison)
{
    printf("Rows:    %" PRIu64 " checked, %" PRIu64 " wrong, %" PRIu64 " skipped",
           comparison->asked.checked, comparison->asked.wrong, skipped(comparison));
    if (skipped(comparison) > 0)
        printf(" (%" PRIu64 " unknown, %" PRIu64 " not valid, %" PRIu64 " pipeline fill)",
               comparison->unknown, comparison->not_valid, comparison->pipeline_fill);
    putchar('\n');
    if (capture->options->is_stream)
        printf("Offset:  %" PRIu64 " word%s in flight at the start, and %" PRIu64 " at the end\n",
               comparison->in_flight.at_start, plural(comparison->in_flight.at_start),
               comparison->in_flight.at_end);
    if (capture->other_lines > 0)
        printf("Other:   %" PRIu64 " line%s passed over\n", capture->other_lines,
               plural(capture->other_lines));
    if (capture->left_over > 0)
        printf("Other:   %" PRIu64 " word%s left over, with no radicand\n", capture->left_over,
               plural(capture->left_over));
}

static void print_coverage(const struct capture *capture, const struct comparison *comparison)
{
    unsigned count = position_count(capture, comparison);
    const char *separator = "";
    printf("Leading-one positions never exercised: ");
    for (unsigned position = 0; position < count; position++) {
        if (!was_exercised(comparison, position)) {
            printf("%s%u", separator, position);
            separator = ", ";
        }
    }
    if (!capture->width && count < MAX_WIDTH)
        printf("%sany from %u up (no --width given)\n", *separator ? ", and " : "", count);
    else
        puts(*separator ? "" : "none");
}

static void print_mismatch(const struct capture *capture, const struct mismatch *mismatch)
{
    const struct probe *output = &capture->probes[ROLE_OUTPUT];
    printf("%s: line %" PRIu64 " (sample %" PRIu64, capture->file, mismatch->line,
           mismatch->sample);
    if (capture->has_times)
        printf(", time %" PRIu64, mismatch->time);
    if (mismatch->is_stray && mismatch->actual.is_known)
        printf("): output %s, but no input was waiting\n",
               describe_value(mismatch->actual, output).text);
    else if (mismatch->is_stray)
        puts("): an unknown output or handshake");
    else
        printf("): input %s, expected %s, actual %s\n",
               describe_value(mismatch->input, &capture->probes[ROLE_INPUT]).text,
               describe_value(mismatch->expected, output).text,
               describe_value(mismatch->actual, output).text);
}

static void print_mismatches(const struct capture *capture, const struct comparison *comparison)
{
    for (size_t i = 0; i < comparison->mismatch_count; i++)
        print_mismatch(capture, &comparison->mismatches[i]);
    if (comparison->asked.wrong > comparison->mismatch_count)
        printf("... and %" PRIu64 " more\n", comparison->asked.wrong - comparison->mismatch_count);
}

void report_text(const struct capture *capture, const struct comparison *comparison)
{
    const struct trial *asked = &comparison->asked;
    print_setting(capture, comparison);
    print_counts(capture, comparison);
    print_coverage(capture, comparison);
    putchar('\n');
    if (asked->wrong == 0) {
        printf("PASS: %" PRIu64 " checked, all match\n", asked->checked);
        return;
    }

    print_mismatches(capture, comparison);
    printf("\nFAIL: %" PRIu64 " of %" PRIu64 " differ%s\n", asked->wrong, asked->checked,
           asked->wrong == 1 ? "s" : "");
    struct diagnosis diagnosis = diagnose(comparison);
    for (size_t i = 0; i < diagnosis.count; i++)
        printf("Likely cause: %s\n", describe_cause(&diagnosis.causes[i]).text);
    if (diagnosis.count > 0 && diagnosis.unexplained > 0)
        printf("Even so, %" PRIu64 " would differ\n", diagnosis.unexplained);
}

static void json_value(const char *key, struct value value)
{
    if (value.is_known)
        json_integer(key, value.bits);
    else
        json_string(key, NULL);
}

static void json_mismatch(const struct capture *capture, const struct mismatch *mismatch)
{
    json_begin_object(NULL);
    json_integer("line", mismatch->line);
    json_integer("sample", mismatch->sample);
    if (capture->has_times)
        json_integer("time", mismatch->time);
    json_value("input", mismatch->input);
    json_value("expected", mismatch->expected);
    json_value("actual", mismatch->actual);
    json_end_object();
}

static void json_cause(const struct cause *cause)
{
    static const char *const kinds[] = {
        [CAUSE_LATENCY] = "latency",   [CAUSE_ROOTER] = "rooter",   [CAUSE_STUCK_BIT] = "stuck_bit",
        [CAUSE_CONSTANT] = "constant", [CAUSE_SWAPPED] = "swapped", [CAUSE_RADIX] = "radix",
        [CAUSE_UNKNOWN] = "unknown",   [CAUSE_STALLS] = "stalls",   [CAUSE_UNSETTLED] = "unsettled",
    };
    json_begin_object(NULL);
    json_string("kind", kinds[cause->kind]);
    if (cause->kind == CAUSE_LATENCY)
        json_integer("latency", cause->latency);
    if (cause->kind == CAUSE_ROOTER)
        json_string("rooter", cause->rooter);
    if (cause->kind == CAUSE_RADIX)
        json_integer("radix", cause->radix);
    if (cause->kind == CAUSE_STUCK_BIT)
        json_integer("bit", cause->bit);
    if (cause->kind == CAUSE_STUCK_BIT || cause->kind == CAUSE_CONSTANT)
        json_integer("value", cause->value);
    json_string("message", describe_cause(cause).text);
    json_end_object();
}

void report_json(const struct capture *capture, const struct comparison *comparison)
{
    static const char *const role_keys[] = {
        [ROLE_INPUT] = "input",
        [ROLE_OUTPUT] = "output",
        [ROLE_OUTPUT_VALID] = "valid",
        [ROLE_OUTPUT_READY] = "output_ready",
        [ROLE_INPUT_VALID] = "input_valid",
        [ROLE_INPUT_READY] = "input_ready",
        [ROLE_RESETN] = "resetn",
        [ROLE_RESET] = "reset",
        [ROLE_CLOCK] = "clock",
    };
    json_begin_object(NULL);
    json_boolean("passed", comparison->asked.wrong == 0);
    json_string("file", capture->file);
    json_string("format", capture->format);
    for (enum role role = 0; role < ROLE_COUNT; role++)
        json_string(role_keys[role], capture->probes[role].name);
    json_boolean("stream", capture->options->is_stream);
    json_value("width", (struct value){capture->width, capture->width != 0});
    json_integer("latency", comparison->asked.latency);
    json_string("rooter", comparison->models[0].name);
    json_integer("fraction_bits", comparison->models[0].fraction_bits);

    json_integer("checked", comparison->asked.checked);
    json_integer("wrong", comparison->asked.wrong);
    json_integer("skipped", skipped(comparison));
    json_integer("skipped_unknown", comparison->unknown);
    json_integer("skipped_not_valid", comparison->not_valid);
    json_integer("skipped_pipeline_fill", comparison->pipeline_fill);
    json_integer("in_flight_at_start", comparison->in_flight.at_start);
    json_integer("in_flight_at_end", comparison->in_flight.at_end);
    json_integer("other_lines", capture->other_lines);
    json_integer("left_over", capture->left_over);

    json_begin_array("unexercised_positions");
    for (unsigned position = 0; position < position_count(capture, comparison); position++)
        if (!was_exercised(comparison, position))
            json_integer(NULL, position);
    json_end_array();

    json_begin_array("mismatches");
    for (size_t i = 0; i < comparison->mismatch_count; i++)
        json_mismatch(capture, &comparison->mismatches[i]);
    json_end_array();

    struct diagnosis diagnosis = diagnose(comparison);
    json_begin_array("causes");
    for (size_t i = 0; i < diagnosis.count; i++)
        json_cause(&diagnosis.causes[i]);
    json_end_array();
    json_integer("unexplained", diagnosis.unexplained);
    json_end_object();
}
