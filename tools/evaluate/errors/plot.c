#include "plot.h"

#include <math.h>
#include <stdlib.h>

#include "common/cli.h"
#include "evaluate/shared/svg.h"
#include "metrics.h"

enum { SLICES = 256 };
enum { PAGE_WIDTH = 900, MARGIN = 60, GAP = 50, CURVES_HEIGHT = 300, ERROR_HEIGHT = 130 };

/* A rooter in outline: its first root in each slice of the inputs, and its errors' range there. */
struct outline {
    double root[SLICES], lowest[SLICES], highest[SLICES];
};

/* A panel's place on the page, and the values at its bottom and top. */
struct panel {
    double x, y, width, height;
    double bottom, top;
};

/* At 16 bits this sees every input. At 32 it sees a run at either end of each slice. */
static void trace(struct outline *outline, const struct rooter *rooter, unsigned width)
{
    uint32_t slice_size = (uint32_t)((UINT64_C(1) << width) / SLICES);
    uint32_t n = slice_size / 2 < ROOT_RUN ? slice_size / 2 : ROOT_RUN;
    for (uint32_t slice = 0; slice < SLICES; slice++) {
        double lowest = INFINITY, highest = -INFINITY;
        const uint32_t starts[] = {slice * slice_size + (slice_size - n), slice * slice_size};
        uint16_t roots[ROOT_RUN];
        for (size_t run = 0; run < COUNT_OF(starts); run++) {
            root_run(rooter, width, roots, starts[run], n);
            for (uint32_t i = 0; i < n; i++) {
                double error = roots[i] - sqrt(starts[run] + i);
                lowest = fmin(lowest, error);
                highest = fmax(highest, error);
            }
        }
        outline->root[slice] = roots[0];
        outline->lowest[slice] = lowest;
        outline->highest[slice] = highest;
    }
}

static double page_y(const struct panel *panel, double value)
{
    return panel->y + panel->height * (panel->top - value) / (panel->top - panel->bottom);
}

static void draw_axes(FILE *svg, const struct panel *panel, unsigned width)
{
    const double floor_y = panel->y + panel->height;
    for (int i = 0; i <= 4; i++) {
        double value = panel->bottom + (panel->top - panel->bottom) * i / 4;
        double x = panel->x + panel->width * i / 4, y = page_y(panel, value);
        svg_line(svg, panel->x, y, panel->x + panel->width, y, value == 0 ? "#888" : "#e4e4e4");
        svg_line(svg, x, panel->y, x, floor_y, "#e4e4e4");
        svg_text(svg, panel->x - 6, y + 4, SVG_RIGHT, "%g", value);
        if (i % 2 == 0 || panel->width > PAGE_WIDTH / 2.0)
            svg_text(svg, x, floor_y + 16, SVG_CENTRED, "%.0f", ldexp(i, (int)width - 2));
    }
}

static void draw_point(FILE *svg, const struct panel *panel, double slice, double value)
{
    fprintf(svg, "%.1f,%.1f ", panel->x + panel->width * slice / SLICES, page_y(panel, value));
}

static void draw_curve(FILE *svg, const struct panel *panel, const double *roots,
                       const char *colour, const char *attributes)
{
    fprintf(svg, "<polyline fill='none' stroke='%s' %s points='", colour, attributes);
    for (int slice = 0; slice < SLICES; slice++)
        draw_point(svg, panel, slice, roots[slice]);
    fputs("'/>\n", svg);
}

static void draw_curves(FILE *svg, struct selection selection, const struct outline *outlines,
                        unsigned width)
{
    const struct panel panel = {MARGIN,        40, PAGE_WIDTH - 2 * MARGIN,
                                CURVES_HEIGHT, 0,  ldexp(1, (int)width / 2)};
    svg_text(svg, panel.x, 26, SVG_HEADING, "Result against the %u-bit input M", width);
    draw_axes(svg, &panel, width);

    const double key_x = panel.x + panel.width - 140, key_y = panel.y + panel.height - 14;
    /* Backwards, so that EOSQR lies on top. */
    for (size_t i = selection.count; i-- > 0;) {
        const struct rooter *rooter = &selection.rooters[i];
        double y = key_y - 17 * (double)(selection.count - i);
        draw_curve(svg, &panel, outlines[i].root, rooter_colour(rooter), "stroke-width='1.4'");
        svg_box(svg, key_x, y - 6, 22, 3, rooter_colour(rooter));
        svg_rooter(svg, key_x + 30, y, "", rooter);
    }

    double true_roots[SLICES];
    for (int slice = 0; slice < SLICES; slice++)
        true_roots[slice] = sqrt(ldexp((double)slice / SLICES, (int)width));
    draw_curve(svg, &panel, true_roots, "black", "stroke-dasharray='4 3'");
    for (int dash = 0; dash < 3; dash++)
        svg_box(svg, key_x + 8 * dash, key_y - 5, 5, 1, "black");
    svg_text(svg, key_x + 30, key_y, "", "true root");
}

static void draw_band(FILE *svg, const struct panel *panel, const struct outline *outline,
                      const char *colour)
{
    fprintf(svg, "<polygon fill='%s' stroke='%s' stroke-width='0.7' points='", colour, colour);
    for (int slice = 0; slice < SLICES; slice++)
        draw_point(svg, panel, slice + 0.5, outline->highest[slice]);
    for (int slice = SLICES; slice-- > 0;)
        draw_point(svg, panel, slice + 0.5, outline->lowest[slice]);
    fputs("'/>\n", svg);
}

/* The least power of two that holds every error, so that all panels share one scale. */
static double error_scale(const struct outline *outlines, size_t count)
{
    double scale = 1;
    for (size_t i = 0; i < count; i++)
        for (int slice = 0; slice < SLICES; slice++)
            while (fmax(outlines[i].highest[slice], -outlines[i].lowest[slice]) > scale)
                scale *= 2;
    return scale;
}

void plot_errors(const char *path, struct selection selection, unsigned width)
{
    const int count = (int)selection.count, columns = count > 2 ? 3 : 1;
    const int errors_top = CURVES_HEIGHT + 100, row_height = ERROR_HEIGHT + GAP;
    const int page_height = errors_top + (count + columns - 1) / columns * row_height + 35;
    FILE *svg = svg_begin(path, PAGE_WIDTH, page_height, "Square rooters and their errors");

    struct outline *outlines = allocate(selection.count, sizeof *outlines);
    for (int i = 0; i < count; i++)
        trace(&outlines[i], &selection.rooters[i], width);
    draw_curves(svg, selection, outlines, width);

    svg_text(svg, MARGIN, errors_top - 4, SVG_HEADING, "Result less the true root, against M");
    const double scale = error_scale(outlines, selection.count);
    const double pitch = (double)(PAGE_WIDTH - 2 * MARGIN + GAP) / columns;
    for (int i = 0; i < count; i++) {
        const int row = i / columns, top = errors_top + 28 + row * row_height;
        const struct panel panel = {
            MARGIN + pitch * (i % columns), top, pitch - GAP, ERROR_HEIGHT, -scale, scale};
        svg_rooter(svg, panel.x, panel.y - 7, "font-weight='bold'", &selection.rooters[i]);
        draw_axes(svg, &panel, width);
        draw_band(svg, &panel, &outlines[i], rooter_colour(&selection.rooters[i]));
    }
    svg_footnote(svg, MARGIN, page_height - 12, selection);
    svg_end(svg);
    free(outlines);
}
