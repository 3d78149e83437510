#include "summary.h"

#include <math.h>
#include <string.h>

#include <eosqr.h>

#include "verify.h"

struct results {
    const struct timed_case *begin, *end;
};

static bool is_shown(const struct timed_case *candidate)
{
    return candidate->is_headline && candidate->bench.best_rate > 0;
}

/* A NULL back end matches any. */
static const struct timed_case *find(struct results all, enum type type, const char *name,
                                     const char *backend)
{
    for (const struct timed_case *each = all.begin; each < all.end; each++) {
        const struct entry *entry = each->entry;
        if (is_shown(each) && entry->contender->type == type &&
            strcmp(entry->contender->name, name) == 0 &&
            (!backend || strcmp(entry->backend, backend) == 0))
            return each;
    }
    return NULL;
}

/* Like is compared with like: latency with latency, one loop that is not vectorised with another,
 * and exact 32-bit roots with double's. */
static const char *baseline_of(const struct contender *contender)
{
    if (contender->kind == CHAIN)
        return "sqrt_latency";
    if (strstr(contender->name, "_O2"))
        return "sqrt_O2";
    return contender->kind == EXACT && contender->type == U32 ? "sqrt_f64" : "sqrt";
}

static void print_row(FILE *stream, struct results all, const struct contender *contender)
{
    enum type type = contender->type;
    double error = -1;
    fprintf(stream, "%-7s %-13s", types[type].name, contender->name);
    const char *backend;
    for (size_t b = 0; (backend = eosqr_backend_name(b)); b++) {
        const struct timed_case *cell = find(all, type, contender->name, backend);
        const struct timed_case *baseline = find(all, type, baseline_of(contender), backend);
        if (cell && baseline)
            fprintf(stream, " %7.2f %5.2fx", cell->bench.best_rate / 1e9,
                    cell->bench.best_rate / baseline->bench.best_rate);
        else if (cell)
            fprintf(stream, " %7.2f %6s", cell->bench.best_rate / 1e9, "");
        else
            fprintf(stream, " %14s", "");
        if (cell)
            error = fmax(error, cell->entry->largest_error);
    }
    if (error == 0)
        fprintf(stream, " %10s", "exact");
    else if (error > 0 && is_floating(type))
        fprintf(stream, " %9.3g%%", 100 * error);
    else if (error > 0)
        fprintf(stream, " %10.0f", error);
    fputc('\n', stream);
}

static void print_heading(FILE *stream)
{
    fputs("\nBillions of roots a second, in L1 cache, and the ratio to the hardware square root of "
          "the\n"
          "same instruction set. The error is the largest seen: from floor(sqrt(m)) for "
          "integers,\nand from libm's root for floats.\n\n",
          stream);
    fprintf(stream, "%21s", "");
    for (size_t b = 0; eosqr_backend_name(b); b++)
        fprintf(stream, " %14s", eosqr_backend_name(b));
    fprintf(stream, " %10s\n", "error");
}

/* verify has ended the program unless the bits were libm's. */
static void print_exact_floats(FILE *stream, struct results all, enum type type)
{
    const struct timed_case *ours = NULL, *theirs = NULL;
    for (size_t b = 0; eosqr_backend_name(b); b++) {
        ours = find(all, type, "eosqr_exact", eosqr_backend_name(b));
        theirs = find(all, type, "sqrt", eosqr_backend_name(b));
    }
    if (!ours || !theirs)
        return;
    fprintf(stream,
            "\neosqr_exact_%s_array on %s: %.2f times the speed of the hardware root,\n"
            "with libm's result for all %d inputs checked.\n",
            types[type].name, ours->entry->backend, ours->bench.best_rate / theirs->bench.best_rate,
            VERIFIED_INPUTS * SPREAD_COUNT);
}

void print_summary(FILE *stream, const struct timed_case *cases, size_t count)
{
    struct results all = {cases, cases + count};
    const struct contender *previous = NULL;
    for (const struct timed_case *each = all.begin; each < all.end; each++) {
        const struct contender *contender = each->entry->contender;
        if (each != find(all, contender->type, contender->name, NULL))
            continue;
        if (!previous)
            print_heading(stream);
        else if (previous->type != contender->type)
            fputc('\n', stream);
        print_row(stream, all, contender);
        previous = contender;
    }
    print_exact_floats(stream, all, F32);
    print_exact_floats(stream, all, F64);
}
