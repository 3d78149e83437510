#include "compare.h"

#include <stdlib.h>

#include "common/cli.h"
#include "common/number.h"

struct past_input {
    struct value value;
    uint32_t roots[MAX_MODELS];
};

/* The latest inputs, in a ring. */
struct history {
    struct past_input *ring;
    uint64_t mask;
    uint64_t count; /* since the last gap */
};

static struct history history_begin(unsigned latency)
{
    size_t size = 1;
    while (size <= latency || size <= MAX_TRIED_LATENCY)
        size *= 2;
    return (struct history){allocate(size, sizeof(struct past_input)), size - 1, 0};
}

static void remember(struct history *history, const struct comparison *comparison,
                     const struct sample *sample)
{
    if (sample->follows_gap)
        history->count = 0;
    struct past_input *past = &history->ring[history->count++ & history->mask];
    past->value = sample->input;
    for (unsigned i = 0; i < comparison->model_count; i++)
        past->roots[i] = model_root(&comparison->models[i], sample->input.bits);
}

/* Stands for whatever was in the pipeline when the capture began. */
static const struct past_input before_capture = {.value.is_known = false};

/* The input that the latest output belongs to. */
static const struct past_input *recall(const struct history *history, unsigned latency)
{
    return latency < history->count ? &history->ring[(history->count - 1 - latency) & history->mask]
                                    : &before_capture;
}

/* An output that claims to be valid has no excuse for being unknown. */
static bool can_judge(const struct sample *sample, const struct past_input *input)
{
    if (sample->validity == VALIDITY_LOW || sample->validity == VALIDITY_UNKNOWN)
        return false;
    return sample->output.is_known ? input->value.is_known : sample->validity == VALIDITY_HIGH;
}

/* Returns whether the output is right. */
static bool judge(struct trial *trial, const struct past_input *input, struct value output)
{
    uint64_t wrong_bits = output.is_known ? output.bits ^ input->roots[trial->model] : UINT64_MAX;
    trial->checked++;
    trial->wrong += wrong_bits != 0;
    trial->wrong_bits |= wrong_bits;
    trial->seen_high |= output.is_known ? output.bits : UINT64_MAX;
    trial->seen_low |= ~output.bits;
    return wrong_bits == 0;
}

bool fits_stuck_bit(const struct trial *trial)
{
    uint64_t bits = trial->wrong_bits;
    return bits && !(bits & (bits - 1)) && !(bits & trial->seen_high & trial->seen_low);
}

/* The value of a number's decimal digits in another radix; unknown if they have none there. */
static struct value reread(uint64_t decimal, unsigned radix)
{
    struct value value = {.is_known = true};
    for (uint64_t weight = 1; decimal > 0; decimal /= 10, weight *= radix) {
        value.bits += decimal % 10 * weight;
        value.is_known &= decimal % 10 < radix && weight != 0;
    }
    return value;
}

/* A log in binary, or a short one in hexadecimal, passes for decimal. */
static void try_other_radixes(struct comparison *comparison, uint64_t input, struct value output)
{
    for (size_t i = comparison->radix_count; i-- > 0;) {
        struct value radicand = reread(input, comparison->radixes[i]);
        struct value root = reread(output.bits, comparison->radixes[i]);
        if (!output.is_known || !radicand.is_known || !root.is_known ||
            !is_root_of(&comparison->models[0], root.bits, radicand.bits))
            comparison->radixes[i] = comparison->radixes[--comparison->radix_count];
    }
}

static void run_asked_trial(struct comparison *comparison, const struct history *history,
                            const struct sample *sample)
{
    const struct past_input *input = recall(history, comparison->asked.latency);
    if (!can_judge(sample, input)) {
        if (input == &before_capture)
            comparison->pipeline_fill++;
        else if (sample->validity == VALIDITY_LOW)
            comparison->not_valid++;
        else
            comparison->unknown++;
        return;
    }

    try_other_radixes(comparison, input->value.bits, sample->output);
    if (input->value.bits != 0)
        comparison->leading_ones |= UINT64_C(1) << (63 - __builtin_clzll(input->value.bits));
    if (!judge(&comparison->asked, input, sample->output) &&
        comparison->mismatch_count < MAX_LISTED_MISMATCHES)
        comparison->mismatches[comparison->mismatch_count++] = (struct mismatch){
            .line = sample->line,
            .sample = sample->number,
            .input = input->value,
            .expected = {input->roots[0], input->value.is_known},
            .actual = sample->output,
        };
}

/* Nearly all of these fail within a few rows, and then cost nothing. */
static void run_other_trials(struct comparison *comparison, const struct history *history,
                             const struct sample *sample)
{
    for (size_t i = comparison->other_count; i-- > 0;) {
        struct trial *trial = &comparison->others[i];
        const struct past_input *input = recall(history, trial->latency);
        if (can_judge(sample, input) && !judge(trial, input, sample->output) &&
            trial->wrong > FEW_WRONG && !fits_stuck_bit(trial))
            *trial = comparison->others[--comparison->other_count];
    }
}

static void try_swapping(struct comparison *comparison, const struct sample *sample)
{
    const struct model *model = &comparison->models[0];
    if (comparison->fits_when_swapped && sample->input.is_known && sample->output.is_known &&
        sample->validity != VALIDITY_LOW)
        comparison->fits_when_swapped = is_root_of(model, sample->input.bits, sample->output.bits);
}

static void plan_trials(struct comparison *comparison, struct model model, unsigned latency)
{
    comparison->asked.latency = latency;
    comparison->models[comparison->model_count++] = model;
    if (!model.is_exact)
        comparison->models[comparison->model_count++] = exact_model;
    if (model.is_exact || model.rival)
        comparison->models[comparison->model_count++] = eosqr_model;

    for (unsigned index = 0; index < comparison->model_count; index++) {
        if (index > 0)
            comparison->others[comparison->other_count++] =
                (struct trial){.model = index, .latency = latency};
        for (unsigned other = 0; other <= MAX_TRIED_LATENCY; other++)
            if (other != latency)
                comparison->others[comparison->other_count++] =
                    (struct trial){.model = index, .latency = other};
    }
}

void compare(struct comparison *comparison, const struct capture *capture, struct model model,
             unsigned latency)
{
    *comparison = (struct comparison){.fits_when_swapped = true, .radixes = {16, 8, 2}};
    if (capture->input.radix == 10 && capture->output.radix == 10 && !capture->input.is_bare)
        comparison->radix_count = COUNT_OF(comparison->radixes);
    plan_trials(comparison, model, latency);
    struct history history = history_begin(latency);
    for (struct sample sample; capture_next(capture, &sample); comparison->rows++) {
        remember(&history, comparison, &sample);
        run_asked_trial(comparison, &history, &sample);
        run_other_trials(comparison, &history, &sample);
        try_swapping(comparison, &sample);
    }
    free(history.ring);
}
