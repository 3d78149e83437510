/*
 * CSV, TSV and simulator logs. A title may stand above the header, and the header may be missing.
 * A line that names both signals is the header, unless rows stand above it. Failing that, the first
 * line of numbers is a row, and the line above it is the header if it has as many cells.
 */
#include <string.h>

#include "common/cli.h"
#include "common/number.h"
#include "common/text.h"
#include "layout.h"

struct search {
    struct layout *layout;
    struct source *source;
    const char *input;
    const char *output;
    bool expects_hex;
};

typedef bool line_test(const struct search *search, const struct cells *cells, char separator);

/* Columns are often named a and b, so a lone letter counts as hexadecimal only beside a number. */
static bool looks_numeric(const struct search *search, const char *cell)
{
    if (parse_number(cell, 10).kind != NUMBER_MALFORMED)
        return true;
    return parse_number(cell, 16).kind != NUMBER_MALFORMED &&
           (is_digit(*cell) || (search->expects_hex && cell[1]));
}

/* Between blanks the words of a title are cells too, and some of them are numbers. */
static bool is_row(const struct search *search, const struct cells *cells, char separator)
{
    size_t numbers = 0;
    size_t lone_digits = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        if (looks_numeric(search, cells->text[i]))
            numbers++;
        else if (search->expects_hex && parse_digits(cells->text[i], 16).kind == NUMBER_KNOWN)
            lone_digits++;
    }
    if (numbers > 0)
        numbers += lone_digits;
    return numbers >= 2 && (separator != BLANKS || 2 * numbers > cells->filled);
}

static bool names_signals(const struct search *search, const struct cells *cells, char separator)
{
    (void)separator;
    bool has_input = false;
    bool has_output = false;
    for (size_t i = 0; i < cells->filled; i++) {
        if (answers_to(cells->text[i], search->input))
            has_input = true;
        else if (answers_to(cells->text[i], search->output))
            has_output = true;
    }
    return has_input && has_output;
}

/* The first separator with which the line passes the test, or 0. */
static char separator_for(const struct search *search, const char *line, line_test *test)
{
    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (!test(search, try_split(search->layout, line, *separator), *separator))
            continue;
        /* Logs line up their two columns with any mix of tabs and spaces. */
        bool is_log = *separator == '\t' && *line != '\t' &&
                      try_split(search->layout, line, BLANKS)->filled == 2;
        if (is_log)
            return BLANKS;
        return *separator;
    }
    return 0;
}

/* The line of that index, or NULL if it is a comment or has nothing but separators. */
static const char *content_at(const struct search *search, size_t index)
{
    const char *text = row_text(search->layout, source_peek(search->source, index));
    return text && text[strspn(text, SEPARATORS "\"")] ? text : NULL;
}

static const char *content_after(const struct search *search, size_t index)
{
    while (source_peek(search->source, ++index))
        if (content_at(search, index))
            return content_at(search, index);
    return NULL;
}

/* NumPy and others write the header as a comment. */
static const char *uncommented(const char *line)
{
    const char *text = line + blank_span(line);
    return *text == '#' ? text + 1 : after_prefix(text, "//") ? text + 2 : line;
}

/* A title may name the signals too, but then a header follows, or rows of another shape. */
static char named_header_separator(const struct search *search, size_t index)
{
    const char *line = uncommented(source_peek(search->source, index));
    char separator = separator_for(search, line, names_signals);
    const char *next = separator ? content_after(search, index) : NULL;
    if (separator == BLANKS && strchr(line, '='))
        return 0; /* as in "radicand = 16 root = 4" */
    if (!next)
        return separator;
    if (separator_for(search, next, names_signals))
        return 0;
    size_t count = try_split(search->layout, line, separator)->filled;
    bool is_prose = separator == BLANKS || !content_at(search, index);
    if (is_prose && try_split(search->layout, next, separator)->filled != count)
        return 0;
    return separator;
}

/* A damaged first row must get its error, and not pass for a header or a title. */
static bool is_damaged_row(const struct search *search, const char *line, size_t column_count)
{
    const struct cells *cells = try_split(search->layout, line, search->layout->separator);
    for (size_t i = 0; i < cells->filled && (i == 0 || cells->filled == column_count); i++)
        if (is_digit(*cells->text[i]) &&
            (looks_numeric(search, cells->text[i]) || (i == 0 && cells->count == column_count)))
            return true;
    return false;
}

static void take_header(const struct search *search, size_t index)
{
    source_seek(search->source, index);
    const char *line = uncommented(source_next(search->source));
    name_columns(search->layout, line, source_place(search->source));
}

static void take_no_header(const struct search *search, size_t sound_row, size_t first_row)
{
    name_columns(search->layout, content_at(search, sound_row), source_file(search->source));
    for (size_t i = 0; i < search->layout->columns.count; i++)
        search->layout->columns.list[i].probe = (struct probe){.name = ""};
    source_seek(search->source, first_row);
}

static void look_above_row(const struct search *search, size_t row)
{
    struct layout *layout = search->layout;
    size_t column_count = try_split(layout, content_at(search, row), layout->separator)->filled;
    size_t first_row = row;
    for (size_t index = row; index-- > 0;) {
        const char *line = content_at(search, index);
        if (!line)
            continue;
        if (is_damaged_row(search, line, column_count)) {
            first_row = index;
            continue;
        }
        if (try_split(layout, line, layout->separator)->filled != column_count)
            break;
        take_header(search, index);
        return;
    }
    take_no_header(search, row, first_row);
}

/* The separator with which the line of that index is a row, or 0. */
static char row_separator(const struct search *search, size_t index)
{
    const char *line = content_at(search, index);
    if (!line)
        return 0;
    return separator_for(search, line, is_row);
}

/* A title may have numbers in it, but not as its first word. */
static bool opens_with_word(const struct search *search, size_t index, char separator)
{
    const char *first = try_split(search->layout, content_at(search, index), separator)->text[0];
    return *first && parse_number(first, 16).kind == NUMBER_MALFORMED;
}

static bool find_named_header(const struct search *search)
{
    for (size_t index = 0; source_peek(search->source, index); index++) {
        search->layout->separator = named_header_separator(search, index);
        if (search->layout->separator) {
            take_header(search, index);
            return true;
        }
        char separator = row_separator(search, index);
        if (separator && !opens_with_word(search, index, separator))
            break;
    }
    return false;
}

/* Rows may open with a label too, but then another row follows. */
static bool is_title(const struct search *search, size_t index, char separator)
{
    const char *next = content_after(search, index);
    return next && !is_digit(next[blank_span(next)]) && !separator_for(search, next, is_row) &&
           opens_with_word(search, index, separator);
}

static bool find_first_row(const struct search *search)
{
    struct layout *layout = search->layout;
    for (size_t index = 0; source_peek(search->source, index); index++) {
        layout->separator = row_separator(search, index);
        if (layout->separator && !is_title(search, index, layout->separator)) {
            look_above_row(search, index);
            return true;
        }
    }
    return false;
}

/* Points at the first line that might have been meant as a row. */
static _Noreturn void fail_without_rows(const struct search *search)
{
    for (const char *line; (line = source_next(search->source));) {
        line += blank_span(line);
        if (is_digit(*line))
            fail_at(source_place(search->source),
                    "'%s' is not a radicand and a root, nor is any of the first %d lines; "
                    "memory files of one word a line are checked in pairs",
                    excerpt(line).text, MAX_LINES_AHEAD);
    }
    fail_at(source_file(search->source),
            "no samples: no line has a radicand and a root in columns of bare numbers");
}

/* Its rows all look like comments. */
static bool is_transcript(const struct search *search)
{
    if (*source_peek(search->source, 0) != '#')
        return false;
    for (size_t index = 0; source_peek(search->source, index); index++) {
        const char *line = content_at(search, index);
        if (line && (is_digit(line[blank_span(line)]) || separator_for(search, line, is_row)))
            return false;
    }
    return true;
}

static bool is_bookkeeping(const char *name)
{
    static const char *const names[] = {"time", "cycle", "sample", "index"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (same_text(name, names[i]))
            return true;
    return false;
}

/* A column number says nothing about the header. */
static const char *name_or(const char *option, const char *fallback)
{
    return option && option[strspn(option, DECIMAL_DIGITS)] ? option : fallback;
}

void read_plain_layout(struct layout *layout, struct source *source,
                       const struct capture_options *options)
{
    struct search search = {
        .layout = layout,
        .source = source,
        .input = name_or(options->input, DEFAULT_INPUT),
        .output = name_or(options->output, DEFAULT_OUTPUT),
        .expects_hex = options->input_radix == 16 || options->output_radix == 16,
    };
    layout->is_transcript = is_transcript(&search);
    if (!find_named_header(&search) && !find_first_row(&search))
        fail_without_rows(&search);

    layout->format = "plain";
    for (size_t i = 0; i < layout->columns.count; i++) {
        struct column *column = &layout->columns.list[i];
        column->probe.radix = 10;
        if (is_bookkeeping(column->probe.name))
            column->is_data = false;
    }
}
