#include "progress.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static const char full_bar[] = "########################################";
enum { BAR_WIDTH = sizeof full_bar - 1, LINE_WIDTH = BAR_WIDTH + sizeof "[] 100%" - 1 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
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
    pthread_mutex_lock(&lock);
    int before = percent();
    done++;
    if (percent() != before)
        draw();
    pthread_mutex_unlock(&lock);
}

void progress_end(void)
{
    if (is_shown)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
}
