#include "plot.h"

#include <math.h>

#include "evaluate/shared/svg.h"

enum { PAGE_WIDTH = 900, LEFT = 100, TOP = 90, ROW = 26, BAR = 17, PITCH = 265, LONGEST = 175 };

static double row_top(const struct design *design)
{
    return TOP + ROW * (double)(design->on[BASIS_PAPER].rank - 1);
}

static void draw_bars(FILE *svg, const struct design *designs, size_t basis, double bottom)
{
    const double x = LEFT + PITCH * (double)basis;
    svg_text(svg, x, TOP - 30, "font-weight='bold'", "%s,", basis_names[basis].errors);
    svg_text(svg, x, TOP - 14, "font-weight='bold'", "%s", basis_names[basis].hardware);

    double highest = 0;
    for (size_t i = 0; i < rooter_count; i++)
        if (designs[i].on[basis].rank == 1)
            highest = designs[i].on[basis].cem;
    for (size_t i = 0; i < rooter_count; i++) {
        const struct efficiency *efficiency = &designs[i].on[basis];
        if (!efficiency->rank)
            continue;
        const double y = row_top(&designs[i]), length = LONGEST * efficiency->cem / highest;
        svg_box(svg, x, y, length, BAR, rooter_colour(designs[i].rooter));
        svg_text(svg, x + length + 6, y + 13, "", "%#.3g (%zu)", efficiency->cem, efficiency->rank);
    }
    svg_line(svg, x, TOP - 5, x, bottom, "#888");
}

void plot_cem(const char *path, const struct design *designs)
{
    double bottom = TOP;
    for (size_t i = 0; i < rooter_count; i++)
        if (designs[i].on[BASIS_PAPER].rank)
            bottom = fmax(bottom, row_top(&designs[i]) + BAR + 5);

    FILE *svg = svg_begin(path, PAGE_WIDTH, (int)bottom + 55, "Composite efficiency metric");
    svg_text(svg, LEFT, 28, SVG_HEADING, "Composite efficiency metric and rank: higher is better");
    for (size_t i = 0; i < rooter_count; i++)
        if (designs[i].on[BASIS_PAPER].rank)
            svg_rooter(svg, LEFT - 8, row_top(&designs[i]) + 13, SVG_RIGHT, designs[i].rooter);
    for (size_t basis = 0; basis < BASES; basis++)
        draw_bars(svg, designs, basis, bottom);
    svg_text(svg, LEFT, bottom + 24, "fill='#666'",
             "Each chart has its own scale. The third has a proxy for power, so its unit differs.");
    svg_footnote(svg, LEFT, bottom + 42, (struct selection){rooters, rooter_count});
    svg_end(svg);
}
