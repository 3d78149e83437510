/* Public function → one atomic pointer to a constant table → kernel. */
#include <eosqr.h>

#include "backend.h"
#include "cpu.h"

#define SLOT(unused, name, sources, out, in) void (*(name))(sources##_PARAMETERS(out, in));
#define ENTRY(folder, name, sources, out, in) .name = eosqr_##folder##_##name,

struct backend {
    const char *name;
    unsigned needs; /* cpu_feature bits */
    EACH_KERNEL(SLOT, )
};

/* Slowest first. Each needs all that the one before it does. */
static const struct backend backends[] = {
    {.name = "scalar", EACH_KERNEL(ENTRY, scalar)},
#if EOSQR_X86_BACKENDS
    {.name = "sse4.1", .needs = CPU_SSE41, EACH_KERNEL(ENTRY, sse)},
    {.name = "avx2", .needs = CPU_AVX2, EACH_KERNEL(ENTRY, avx2)},
    {.name = "avx512", .needs = CPU_AVX512, EACH_KERNEL(ENTRY, avx512)},
#elif EOSQR_NEON_BACKEND
    {.name = "neon", EACH_KERNEL(ENTRY, neon)},
#endif
};

static size_t runnable_count(void)
{
    size_t count = sizeof backends / sizeof *backends;
    unsigned missing = count > 1 ? ~eosqr_cpu_features() : 0;
    while (backends[count - 1].needs & missing)
        count--;
    return count;
}

/* Bare metal has no strcmp. */
static int is_same(const char *a, const char *b)
{
    while (*a && *a == *b)
        a++, b++;
    return *a == *b;
}

static const struct backend *find(const char *name)
{
    if (!name)
        return NULL;
    size_t count = runnable_count();
    if (is_same(name, "auto"))
        return &backends[count - 1];
    for (size_t i = 0; i < count; i++)
        if (is_same(name, backends[i].name))
            return &backends[i];
    return NULL;
}

#if EOSQR_X86_BACKENDS || EOSQR_NEON_BACKEND

#include <stdatomic.h>
#if __STDC_HOSTED__
#include <stdlib.h>
#endif

/* NULL until the first call. What it points to is constant, so relaxed order is enough. */
static _Atomic(const struct backend *) chosen;

/*
 * A choice that another thread has made meanwhile stands. Inlined, this would give every call a
 * stack frame.
 */
static __attribute__((cold, noinline)) const struct backend *choose_first(void)
{
    const struct backend *first = NULL;
#if __STDC_HOSTED__
    first = find(getenv("EOSQR_BACKEND"));
#endif
    if (!first)
        first = find("auto");
    const struct backend *earlier = NULL;
    return atomic_compare_exchange_strong(&chosen, &earlier, first) ? first : earlier;
}

static inline const struct backend *current(void)
{
    const struct backend *backend = atomic_load_explicit(&chosen, memory_order_relaxed);
    return backend ? backend : choose_first();
}

static void choose(const struct backend *backend)
{
    atomic_store_explicit(&chosen, backend, memory_order_relaxed);
}

#else

/* With nothing to choose, the calls become direct, and a linker can drop the unused kernels. */
static inline const struct backend *current(void)
{
    return &backends[0];
}

static void choose(const struct backend *backend)
{
    (void)backend;
}

#endif

const char *eosqr_backend(void)
{
    return current()->name;
}

const char *eosqr_backend_name(size_t index)
{
    return index < runnable_count() ? backends[index].name : NULL;
}

int eosqr_set_backend(const char *name)
{
    const struct backend *backend = find(name);
    if (!backend)
        return -1;
    choose(backend);
    return 0;
}

const char *eosqr_version(void)
{
    return EOSQR_VERSION;
}

#define PUBLIC_FUNCTION(unused, name, sources, out, in)      \
    void eosqr_##name##_array(sources##_PARAMETERS(out, in)) \
    {                                                        \
        current()->name(sources##_ARGUMENTS);                \
    }

EACH_KERNEL(PUBLIC_FUNCTION, )
