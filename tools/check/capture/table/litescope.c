/* LiteScope's CSV: a row of names, a row of widths, and then rows in binary. */
#include <string.h>

#include "common/number.h"
#include "common/text.h"
#include "layout.h"

enum { NAMES, WIDTHS, FIRST_ROW, MAX_BUS_WIDTH = 1 << 16 };

/* Gives each column its stated width, if the first row has that many bits in each. */
static bool take_widths(struct layout *layout, const struct source *source)
{
    struct columns *columns = &layout->columns;
    const struct cells *cells = try_split(layout, source_peek(source, WIDTHS), layout->separator);
    if (cells->filled != columns->count)
        return false;
    bool has_bus = false;
    for (size_t i = 0; i < columns->count; i++) {
        struct number width = parse_digits(cells->text[i], 10);
        if (width.kind != NUMBER_KNOWN || width.magnitude < 1 || width.magnitude > MAX_BUS_WIDTH)
            return false;
        columns->list[i].probe.width = (unsigned)width.magnitude;
        has_bus |= width.magnitude > 1;
    }

    cells = try_split(layout, source_peek(source, FIRST_ROW), layout->separator);
    for (size_t i = 0; has_bus && i < cells->filled && cells->filled == columns->count; i++) {
        size_t length = strspn(cells->text[i], "01xX");
        if (cells->text[i][length] || length != columns->list[i].probe.width)
            return false;
    }
    return has_bus && cells->filled == columns->count;
}

bool read_litescope_layout(struct layout *layout, struct source *source)
{
    if (!source_peek(source, FIRST_ROW))
        return false;
    const char *names = source_peek(source, NAMES);
    const char *separator = strpbrk(source_peek(source, WIDTHS), ",;\t");
    if (!separator || is_digit(*after_blanks(names)) ||
        try_split(layout, names, *separator)->filled == 0)
        return false;
    layout->separator = *separator;
    name_columns(layout, names, source_file(source));
    if (!take_widths(layout, source))
        return false;

    for (size_t i = 0; i < layout->columns.count; i++) {
        struct column *column = &layout->columns.list[i];
        column->probe.radix = 2;
        column->probe.is_bare = true;
        column->is_data = column->probe.width > 1;
    }
    source_seek(source, FIRST_ROW);
    layout->format = "litescope";
    return true;
}
