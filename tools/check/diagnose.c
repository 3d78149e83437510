#include "diagnose.h"

enum { CONVINCING_ROWS = 8 };

/* From worst to best. */
enum fit { FIT_NONE, FIT_NEARLY, FIT_STUCK_BIT, FIT_WHOLLY };

/* A long latency leaves few rows to check, and those may match by chance. */
static bool has_enough_rows(const struct trial *trial, const struct trial *asked)
{
    if (trial->latency == asked->latency)
        return true;
    return trial->checked >= CONVINCING_ROWS ||
           (trial->checked >= 2 && 2 * trial->checked >= asked->checked);
}

static enum fit fit_of(const struct trial *trial, const struct trial *asked)
{
    if (!has_enough_rows(trial, asked))
        return FIT_NONE;
    if (trial->wrong == 0)
        return FIT_WHOLLY;
    /* One wrong row is as likely to be a glitch. */
    if (trial->wrong >= 2 && fits_stuck_bit(trial))
        return FIT_STUCK_BIT;
    bool is_far_better = 4 * trial->wrong <= asked->wrong && 4 * trial->wrong <= trial->checked;
    return is_far_better ? FIT_NEARLY : FIT_NONE;
}

static unsigned changes(const struct trial *trial, const struct trial *asked)
{
    return (unsigned)(trial->model != asked->model) + (trial->latency != asked->latency);
}

/* The better fit, then the fewer rows left wrong, the fewer changes and the shorter latency. */
static bool is_likelier(const struct trial *trial, const struct trial *best,
                        const struct trial *asked)
{
    enum fit fit = fit_of(trial, asked);
    if (fit != fit_of(best, asked))
        return fit > fit_of(best, asked);
    if (fit == FIT_NEARLY && trial->wrong != best->wrong)
        return trial->wrong < best->wrong;
    if (changes(trial, asked) != changes(best, asked))
        return changes(trial, asked) < changes(best, asked);
    return trial->latency < best->latency;
}

static void add(struct diagnosis *diagnosis, struct cause cause)
{
    diagnosis->causes[diagnosis->count++] = cause;
}

static struct diagnosis explain(const struct comparison *comparison, const struct trial *trial)
{
    const struct trial *asked = &comparison->asked;
    struct diagnosis diagnosis = {0};
    if (trial->latency != asked->latency)
        add(&diagnosis, (struct cause){CAUSE_LATENCY, .latency = trial->latency});
    if (trial->model != asked->model)
        add(&diagnosis,
            (struct cause){CAUSE_ROOTER, .rooter = comparison->models[trial->model].name});
    if (fit_of(trial, asked) == FIT_STUCK_BIT)
        add(&diagnosis,
            (struct cause){CAUSE_STUCK_BIT, .bit = (unsigned)__builtin_ctzll(trial->wrong_bits),
                           .value = (trial->wrong_bits & trial->seen_high) != 0});
    else
        diagnosis.unexplained = trial->wrong;
    return diagnosis;
}

struct diagnosis diagnose(const struct comparison *comparison)
{
    const struct trial *asked = &comparison->asked;
    struct diagnosis diagnosis = {0};
    if (asked->wrong == 0)
        return diagnosis;

    if (comparison->radix_count > 0 && asked->wrong >= 2) {
        add(&diagnosis, (struct cause){CAUSE_RADIX, .radix = comparison->radixes[0]});
        return diagnosis;
    }

    const struct trial *best = asked;
    for (size_t i = 0; i < comparison->other_count; i++)
        if (is_likelier(&comparison->others[i], best, asked))
            best = &comparison->others[i];
    /* Stalls make any fixed latency fit here and there. */
    enum fit fit = fit_of(best, asked);
    bool is_all_unknown = comparison->unknown_roots == asked->wrong;
    if (fit > FIT_NEARLY || (fit == FIT_NEARLY && !comparison->may_be_stream && !is_all_unknown))
        return explain(comparison, best);

    bool is_constant = !(asked->seen_high & asked->seen_low);
    if (is_all_unknown)
        add(&diagnosis, (struct cause){.kind = CAUSE_UNKNOWN});
    else if (comparison->fits_when_swapped && asked->wrong_bits != UINT64_MAX)
        add(&diagnosis, (struct cause){.kind = CAUSE_SWAPPED});
    else if (is_constant && asked->wrong >= 2)
        add(&diagnosis, (struct cause){CAUSE_CONSTANT, .value = asked->seen_high});
    else if (comparison->may_be_stream && asked->wrong >= 2)
        add(&diagnosis, (struct cause){.kind = CAUSE_STALLS});
    else if (comparison->fits_when_settled && asked->wrong >= 2)
        add(&diagnosis, (struct cause){.kind = CAUSE_UNSETTLED});
    else
        diagnosis.unexplained = asked->wrong;
    return diagnosis;
}
