#include "columns.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/text.h"

enum { MAX_INDEX_DIGITS = 6, MAX_LISTED = 40 };

enum match { MATCH_NONE, MATCH_BIT, MATCH_TAIL, MATCH_WHOLE };

/* The length of a name without the brackets at its end. */
static size_t stem_length(const char *name)
{
    size_t length = strlen(name);
    const char *bracket = strrchr(name, '[');
    if (bracket && name[length - 1] == ']')
        length = (size_t)(bracket - name);
    while (length > 0 && name[length - 1] == ' ')
        length--;
    return length;
}

/* Reads a short decimal and steps past it. Returns -1 if there is none. */
static long take_index(const char **text)
{
    size_t digits = strspn(*text, DECIMAL_DIGITS);
    long index = digits >= 1 && digits <= MAX_INDEX_DIGITS ? strtol(*text, NULL, 10) : -1;
    *text += digits;
    return index;
}

unsigned range_width(const char *name)
{
    const char *at = strrchr(name, '[');
    if (!at)
        return 0;
    at++;
    long left = take_index(&at);
    at = *at == ':' ? at + 1 : after_prefix(at, "..");
    if (left < 0 || !at)
        return 0;
    long right = take_index(&at);
    return right >= 0 && strcmp(at, "]") == 0 ? (unsigned)labs(left - right) + 1 : 0;
}

bool is_bit_of(const char *name, const char *bus)
{
    size_t length = stem_length(name);
    return name[length] && !range_width(name) && strncasecmp(name, bus, length + 1) == 0;
}

/* Whether the first length bytes of name end in wanted, at a boundary of the path. */
static bool has_tail(const char *name, size_t length, const char *wanted)
{
    size_t wanted_length = strlen(wanted);
    if (wanted_length == 0 || wanted_length > length)
        return false;
    const char *tail = name + length - wanted_length;
    return strncasecmp(tail, wanted, wanted_length) == 0 &&
           (tail == name || strchr("/|.:", tail[-1]));
}

bool answers_to(const char *name, const char *wanted)
{
    return has_tail(name, strlen(name), wanted) || has_tail(name, stem_length(name), wanted);
}

/* Bits of buses are left out, as SignalTap has hundreds. */
static _Noreturn void fail_listing(const struct columns *columns, struct place header,
                                   const char *problem)
{
    char list[3072] = "";
    size_t used = 0;
    size_t listed = 0;
    for (size_t i = 0; i < columns->count; i++) {
        if (columns->list[i].is_bit)
            continue;
        struct excerpt name = excerpt(columns->list[i].probe.name);
        if (listed++ == MAX_LISTED || used + 2 * sizeof name > sizeof list) {
            snprintf(list + used, sizeof list - used, "\n  ... up to %zu", columns->count);
            break;
        }
        used += (size_t)snprintf(list + used, sizeof list - used, "\n%5zu  %s", i + 1,
                                 *name.text ? name.text : "(no name)");
    }
    fail_at(header, "%s. The columns are:%s", problem, list);
}

static enum match match_of(const struct column *column, const char *wanted)
{
    if (!answers_to(column->probe.name, wanted))
        return MATCH_NONE;
    if (same_text(column->probe.name, wanted))
        return MATCH_WHOLE;
    return column->is_bit ? MATCH_BIT : MATCH_TAIL;
}

/* The best match for a name, or NULL. Fails on a tie. */
static const struct column *find_by_name(const struct columns *columns, const char *wanted,
                                         const char *option, struct place header)
{
    const struct column *best = NULL;
    enum match best_match = MATCH_NONE;
    bool is_tied = false;
    for (size_t i = 0; i < columns->count; i++) {
        enum match match = match_of(&columns->list[i], wanted);
        if (match < best_match || match == MATCH_NONE)
            continue;
        is_tied = match == best_match;
        best = &columns->list[i];
        best_match = match;
    }
    if (is_tied) {
        char problem[256];
        snprintf(problem, sizeof problem,
                 "several columns are named '%s'; give %s a full name or a number",
                 excerpt(wanted).text, option);
        fail_listing(columns, header, problem);
    }
    return best;
}

static const struct column *find_wanted(const struct columns *columns, const char *wanted,
                                        const char *option, struct place header)
{
    const struct column *column = find_by_name(columns, wanted, option, header);
    const char *rest = wanted;
    long number = take_index(&rest);
    if (!column && number >= 1 && !*rest)
        column = column_at(columns, (size_t)number - 1);
    if (!column) {
        char problem[256];
        snprintf(problem, sizeof problem, "%s: there is no column '%s'", option,
                 excerpt(wanted).text);
        fail_listing(columns, header, problem);
    }
    return column;
}

/* Gives the roles that are still open to the other data columns, if they are just enough. */
static bool fill_from_data_columns(struct selection *selection, const struct columns *columns)
{
    struct selection filled = *selection;
    for (size_t i = 0; i < columns->count; i++) {
        const struct column *column = &columns->list[i];
        if (!column->is_data || column == selection->input || column == selection->output ||
            column == selection->valid)
            continue;
        if (filled.input && filled.output)
            return false;
        *(filled.input ? &filled.output : &filled.input) = column;
    }
    *selection = filled;
    return filled.input && filled.output;
}

struct selection select_columns(const struct columns *columns,
                                const struct capture_options *options, struct place header)
{
    struct selection selection = {
        .input = options->input ? find_wanted(columns, options->input, "--input", header)
                                : find_by_name(columns, DEFAULT_INPUT, "--input", header),
        .output = options->output ? find_wanted(columns, options->output, "--output", header)
                                  : find_by_name(columns, DEFAULT_OUTPUT, "--output", header),
        .valid = options->valid ? find_wanted(columns, options->valid, "--valid", header) : NULL,
    };
    if ((!selection.input || !selection.output) && !fill_from_data_columns(&selection, columns))
        fail_listing(columns, header,
                     "say which columns hold the radicand and the root, with --input and --output");
    if (selection.input == selection.output || selection.valid == selection.input ||
        selection.valid == selection.output)
        fail_listing(columns, header, "--input, --output and --valid each need a different column");
    return selection;
}
