#include "progress.h"

#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static const char full_bar[] = "########################################";
enum { BAR_WIDTH = sizeof full_bar - 1, LINE_WIDTH = BAR_WIDTH + sizeof "[] 100%" - 1 };

/* Guarded by the lock on standard error. */
static size_t done, total;
static bool is_shown;

static int percent(void)
{
    return (int)(100.0 * (double)done / (double)total);
}

static void draw(void)
{
    fprintf(stderr, "\r[%-*.*s] %3d%%", BAR_WIDTH, percent() * BAR_WIDTH / 100, full_bar,
            percent());
}

void progress_begin(size_t steps)
{
    done = 0;
    total = steps;
    is_shown = isatty(STDERR_FILENO);
    if (is_shown)
        draw();
}

void progress_step(void)
{
    if (!is_shown)
        return;
    flockfile(stderr);
    int before = percent();
    done++;
    if (percent() != before)
        draw();
    funlockfile(stderr);
}

void progress_end(void)
{
    if (is_shown)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
}
