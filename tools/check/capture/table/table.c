#include "table.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/cli.h"
#include "common/number.h"
#include "common/text.h"
#include "layout.h"

struct table {
    struct source *source;
    struct selection selection;
    uint64_t row_count;
    uint64_t next_in_window;
    char numbered_names[3][32];
    struct layout layout;
};

static size_t index_of(const struct table *table, const struct column *column)
{
    return (size_t)(column - table->layout.columns.list);
}

static const char *cell_of(const struct table *table, const struct column *column)
{
    return table->layout.cells.text[index_of(table, column)];
}

static struct probe probe_of(struct table *table, const struct column *column, size_t slot)
{
    struct probe probe = column->probe;
    if (column->is_ascii && probe.is_bare)
        fail_at(table->layout.header, "'%s' was exported as ASCII; export it as a number",
                excerpt(probe.name).text);
    if (!*probe.name) {
        probe.name = table->numbered_names[slot];
        snprintf(table->numbered_names[slot], sizeof *table->numbered_names, "column %zu",
                 index_of(table, column) + 1);
    }
    return probe;
}

struct table *table_open(struct source *source, const struct capture_options *options,
                         struct capture *capture)
{
    struct table *table = allocate(1, sizeof *table);
    struct layout *layout = &table->layout;
    table->source = source;
    if (!read_vivado_layout(layout, source) && !read_signaltap_layout(layout, source))
        read_plain_layout(layout, source, options);
    table->selection = select_columns(&layout->columns, options, layout->header);

    capture->file = source_file(source).file;
    capture->header = layout->header;
    capture->format = layout->format;
    capture->input = probe_of(table, table->selection.input, 0);
    capture->output = probe_of(table, table->selection.output, 1);
    if (table->selection.valid)
        capture->valid_name = probe_of(table, table->selection.valid, 2).name;
    return table;
}

void table_close(struct table *table)
{
    source_close(table->source);
    free(table->layout.columns.list);
    free(table);
}

/* A signed bit that is high shows as -1, and spreadsheets write TRUE and FALSE. */
static enum validity read_validity(const char *text, struct place place)
{
    struct number number = parse_number(text, 10);
    if (number.kind == NUMBER_KNOWN && number.magnitude <= 1)
        return number.magnitude ? VALIDITY_HIGH : VALIDITY_LOW;
    if (number.kind == NUMBER_UNKNOWN)
        return VALIDITY_UNKNOWN;
    if (!same_text(text, "true") && !same_text(text, "false"))
        fail_at(place, "the valid signal is '%s', not 0 or 1", excerpt(text).text);
    return same_text(text, "true") ? VALIDITY_HIGH : VALIDITY_LOW;
}

static uint64_t read_counter(const struct table *table, const struct column *column,
                             struct place place)
{
    struct number number = parse_digits(cell_of(table, column), column->probe.radix);
    if (number.kind != NUMBER_KNOWN || number.is_negative)
        fail_at(place, "'%s' is not a sample number", excerpt(cell_of(table, column)).text);
    return number.magnitude;
}

static void number_sample(struct table *table, struct sample *sample, struct place place)
{
    const struct layout *layout = &table->layout;
    uint64_t row = table->row_count++;
    sample->number =
        layout->sample_in_buffer ? read_counter(table, layout->sample_in_buffer, place) : row;
    uint64_t in_window = layout->sample_in_window
                             ? read_counter(table, layout->sample_in_window, place)
                             : sample->number;
    sample->follows_gap |= in_window != table->next_in_window;
    table->next_in_window = in_window + 1;
}

static bool repeats_header(const struct table *table)
{
    const struct column *input = table->selection.input;
    const struct column *output = table->selection.output;
    return !is_digit(*cell_of(table, input)) && *input->probe.name &&
           same_text(cell_of(table, input), input->probe.name) &&
           same_text(cell_of(table, output), output->probe.name);
}

/* Splits the next row that has anything in it into the layout's cells. */
static bool next_row(struct table *table)
{
    struct layout *layout = &table->layout;
    for (char *line; (line = source_next(table->source));) {
        const char *text = row_text(layout, line);
        if (!text)
            continue;
        struct place place = source_place(table->source);
        const struct cells *cells = split_row(layout, line + (text - line), place);
        if (cells->filled == 0)
            continue;
        size_t wanted = layout->columns.count;
        if (cells->count < wanted || cells->filled > wanted)
            fail_at(place, "%zu cell%s, starting '%s', in a table of %zu columns", cells->filled,
                    cells->filled == 1 ? "" : "s", excerpt(cells->text[0]).text, wanted);
        return true;
    }
    return false;
}

bool table_next(struct table *table, const struct capture *capture, struct sample *sample)
{
    /* A header that comes again starts another run, joined to the first. */
    *sample = (struct sample){0};
    for (;; sample->follows_gap = true) {
        if (!next_row(table))
            return false;
        if (!repeats_header(table))
            break;
    }

    const struct selection *selection = &table->selection;
    struct place place = source_place(table->source);
    number_sample(table, sample, place);
    sample->line = place.line;
    sample->input = probe_read(&capture->input, cell_of(table, selection->input), place);
    sample->output = probe_read(&capture->output, cell_of(table, selection->output), place);
    if (selection->valid)
        sample->validity = read_validity(cell_of(table, selection->valid), place);
    return true;
}
