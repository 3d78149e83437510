#include "parallel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum { MAX_THREADS = 32 };

struct work {
    void (*task)(void *context, size_t index);
    void *context;
    size_t count;
    atomic_size_t next;
};

static void *take_tasks(void *argument)
{
    struct work *work = argument;
    for (size_t index; (index = atomic_fetch_add(&work->next, 1)) < work->count;)
        work->task(work->context, index);
    return NULL;
}

void parallel_for(size_t count, void (*task)(void *context, size_t index), void *context)
{
    struct work work = {task, context, count, 0};
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    pthread_t threads[MAX_THREADS];
    size_t started = 0;
    /* This thread works too, so one that cannot be started costs only time. */
    while (started + 1 < MAX_THREADS && started + 1 < count && (long)started + 1 < cores &&
           pthread_create(&threads[started], NULL, take_tasks, &work) == 0)
        started++;
    take_tasks(&work);
    while (started > 0)
        pthread_join(threads[--started], NULL);
}
