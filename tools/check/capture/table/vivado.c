/* The CSV export of Vivado's integrated logic analyser. */
#include <string.h>

#include "common/cli.h"
#include "common/text.h"
#include "layout.h"

#define SAMPLE_IN_BUFFER "Sample in Buffer"
#define SAMPLE_IN_WINDOW "Sample in Window"

static bool is_header(struct layout *layout, const char *line)
{
    for (const char *separator = SEPARATORS; *separator; separator++) {
        const struct cells *cells = try_split(layout, line, *separator);
        for (size_t i = 0; cells->filled > 1 && i < cells->filled; i++) {
            if (same_text(cells->text[i], SAMPLE_IN_BUFFER) ||
                same_text(cells->text[i], SAMPLE_IN_WINDOW)) {
                layout->separator = *separator;
                return true;
            }
        }
    }
    return false;
}

/* Until a row of radixes says otherwise, any probe may be signed or be text. */
static void classify_columns(struct layout *layout)
{
    for (size_t i = 0; i < layout->columns.count; i++) {
        struct column *column = &layout->columns.list[i];
        const char *name = column->probe.name;
        if (same_text(name, SAMPLE_IN_BUFFER)) {
            layout->sample_in_buffer = column;
        } else if (same_text(name, SAMPLE_IN_WINDOW)) {
            layout->sample_in_window = column;
        } else if (!same_text(name, "TRIGGER")) {
            column->probe.is_signed = column->is_ascii = true;
            continue;
        }
        column->is_data = false;
        column->probe.radix = 10;
    }
}

/* "Radix - HEX" gives "HEX". NULL if the cell has no such label. */
static const char *after_label(const char *cell)
{
    const char *rest = after_prefix(cell, "Radix");
    return rest ? rest + strspn(rest, " -") : NULL;
}

static bool is_radix_row(struct layout *layout, const char *line)
{
    const struct cells *cells = try_split(layout, line, layout->separator);
    for (size_t i = 0; i < cells->filled; i++)
        if (after_label(cells->text[i]))
            return true;
    return false;
}

/* A radix that is not listed matters only if the column is chosen, and is asked for then. */
static void set_radix(struct column *column, const char *word)
{
    static const struct {
        const char *word;
        unsigned radix;
    } radixes[] = {{"HEX", 16}, {"UNSIGNED", 10}, {"SIGNED", 10}, {"BINARY", 2}, {"OCTAL", 8}};
    for (size_t i = 0; i < COUNT_OF(radixes); i++)
        if (same_text(word, radixes[i].word))
            column->probe.radix = radixes[i].radix;
    column->probe.is_signed = same_text(word, "SIGNED");
    column->probe.is_bare = true;
    column->is_ascii = same_text(word, "ASCII");
}

static void read_radix_row(struct layout *layout, struct source *source)
{
    char *line = source_next(source);
    const struct cells *cells = split_row(layout, line, source_place(source));
    if (cells->filled > layout->columns.count || cells->count < layout->columns.count)
        fail_at(source_place(source), "%zu radixes for %zu columns", cells->filled,
                layout->columns.count);
    for (size_t i = 0; i < cells->filled; i++) {
        const char *word = after_label(cells->text[i]);
        set_radix(&layout->columns.list[i], word ? word : cells->text[i]);
    }
}

bool read_vivado_layout(struct layout *layout, struct source *source)
{
    size_t index = 0;
    while (source_peek(source, index) && !is_header(layout, source_peek(source, index)))
        index++;
    if (!source_peek(source, index))
        return false;

    source_seek(source, index);
    const char *header = source_next(source);
    name_columns(layout, header, source_place(source));
    classify_columns(layout);

    const char *line = source_peek(source, ++index);
    while (line && try_split(layout, line, layout->separator)->count && !layout->cells.filled)
        line = source_peek(source, ++index);
    if (line && is_radix_row(layout, line)) {
        source_seek(source, index);
        read_radix_row(layout, source);
    }
    for (size_t i = 0; i < layout->columns.count; i++)
        if (layout->columns.list[i].is_ascii)
            layout->vivado_quotes.lengths[i] = (layout->columns.list[i].probe.width + 7) / 8;
    layout->format = "vivado-ila";
    layout->is_vivado = true;
    return true;
}
