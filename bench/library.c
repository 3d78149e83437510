#include "library.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include <eosqr.h>

#define EACH_FUNCTION(X)                         \
    X(u16, U16, EOSQR, ONE_SOURCE)               \
    X(u32, U32, EOSQR, ONE_SOURCE)               \
    X(u64, U64, EOSQR, ONE_SOURCE)               \
    X(f32, F32, EOSQR, ONE_SOURCE)               \
    X(f64, F64, EOSQR, ONE_SOURCE)               \
    X(cabs_i16, CABS, EOSQR, ONE_SOURCE)         \
    X(hypot_i16, HYPOT, EOSQR, TWO_PLANES)       \
    X(exact_u16, U16, EXACT, ONE_SOURCE)         \
    X(exact_u32, U32, EXACT, ONE_SOURCE)         \
    X(exact_u64, U64, EXACT, ONE_SOURCE)         \
    X(exact_f32, F32, EXACT, ONE_SOURCE)         \
    X(exact_f64, F64, EXACT, ONE_SOURCE)         \
    X(cabs_u8, CABS_U8, EOSQR, ONE_SOURCE)       \
    X(cabs_i8, CABS_I8, EOSQR, ONE_SOURCE)       \
    X(exact_cabs_u8, CABS_U8, EXACT, ONE_SOURCE) \
    X(exact_cabs_i8, CABS_I8, EXACT, ONE_SOURCE) \
    X(exact_cabs_i16, CABS, EXACT, ONE_SOURCE)   \
    X(exact_hypot_i16, HYPOT, EXACT, TWO_PLANES)

#define ONE_SOURCE src
#define TWO_PLANES src, (const int16_t *)src + n
#define SUFFIX_EOSQR ""
#define SUFFIX_EXACT "_exact"

#define DEFINE_CALLS(name, type, kind, sources)                    \
    static __typeof__(eosqr_##name##_array) *other_##name##_array; \
    static void name(void *dst, const void *src, size_t n)         \
    {                                                              \
        eosqr_##name##_array(dst, sources, n);                     \
    }                                                              \
    static void other_##name(void *dst, const void *src, size_t n) \
    {                                                              \
        other_##name##_array(dst, sources, n);                     \
    }
EACH_FUNCTION(DEFINE_CALLS)

struct slice {
    uint8_t *dst;
    const uint16_t *src;
    size_t n;
};

static void *root_slice(void *argument)
{
    const struct slice *slice = argument;
    eosqr_u16_array(slice->dst, slice->src, slice->n);
    return NULL;
}

static void u16_on_two_threads(void *dst, const void *src, size_t n)
{
    struct slice first = {dst, src, n / 2};
    struct slice second = {first.dst + first.n, first.src + first.n, n - first.n};
    pthread_t thread;
    if (pthread_create(&thread, NULL, root_slice, &second) != 0)
        abort();
    root_slice(&first);
    pthread_join(thread, NULL);
}

#define CONTENDER(name, type, kind, sources) {"eosqr" SUFFIX_##kind, type, kind, name},
const struct contender library_contenders[] = {
    EACH_FUNCTION(CONTENDER){"eosqr_2_threads", U16, THREADED, u16_on_two_threads},
    {0},
};

static __typeof__(eosqr_set_backend) *other_set_backend;

const struct contender *other_build_contenders(void)
{
    static struct contender found[sizeof library_contenders / sizeof *library_contenders];
    const char *path = getenv("EOSQR_OTHER_BUILD");
    if (!path)
        return found;
    void *library = dlopen(path, RTLD_NOW);
    if (!library || !(*(void **)&other_set_backend = dlsym(library, "eosqr_set_backend"))) {
        fprintf(stderr, "eosqr-bench: EOSQR_OTHER_BUILD: %s\n", dlerror());
        exit(EXIT_FAILURE);
    }

    /* An older build may lack some. */
    struct contender *next = found;
#define LOOK_UP(name, type, kind, sources)                                           \
    if ((*(void **)&other_##name##_array = dlsym(library, "eosqr_" #name "_array"))) \
        *next++ = (struct contender){"other" SUFFIX_##kind, type, kind, other_##name};
    EACH_FUNCTION(LOOK_UP)
    return found;
}

void set_backend(const char *name)
{
    if (eosqr_set_backend(name) != 0 || (other_set_backend && other_set_backend(name) != 0)) {
        fprintf(stderr, "eosqr-bench: a build lacks the back end %s\n", name);
        exit(EXIT_FAILURE);
    }
}
