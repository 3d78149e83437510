/* Public function → one atomic pointer to a constant table → kernel. */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include <eosqr.h>

#include "backend.h"
#include "cpu.h"

/* Slowest first. Each needs all that the one before it does. */
static const struct backend backends[] = {
    {.name = "scalar", KERNELS_OF(scalar)},
#ifdef HAVE_SSE
    {.name = "sse4.1", .needs = CPU_SSE41, KERNELS_OF(sse)},
#endif
#ifdef HAVE_AVX2
    {.name = "avx2", .needs = CPU_AVX2, KERNELS_OF(avx2)},
#endif
#ifdef HAVE_AVX512
    {.name = "avx512", .needs = CPU_AVX512, KERNELS_OF(avx512)},
#endif
#ifdef HAVE_NEON
    {.name = "neon", KERNELS_OF(neon)},
#endif
};

/* NULL until the first call. What it points to is constant, so relaxed order is enough. */
static _Atomic(const struct backend *) chosen;

static size_t runnable_count(void)
{
    unsigned missing = ~eosqr_cpu_features();
    size_t count = 1;
    while (count < sizeof backends / sizeof *backends && !(backends[count].needs & missing))
        count++;
    return count;
}

static const struct backend *find(const char *name)
{
    if (!name)
        return NULL;
    size_t count = runnable_count();
    if (strcmp(name, "auto") == 0)
        return &backends[count - 1];
    for (size_t i = 0; i < count; i++)
        if (strcmp(name, backends[i].name) == 0)
            return &backends[i];
    return NULL;
}

/* Inlined, the first call's work would give every call a stack frame. */
#ifdef __GNUC__
#define RARELY_CALLED __attribute__((cold, noinline))
#else
#define RARELY_CALLED
#endif

/* A choice that another thread has made meanwhile stands. */
RARELY_CALLED static const struct backend *choose_first(void)
{
    const struct backend *first = find(getenv("EOSQR_BACKEND"));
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
    atomic_store_explicit(&chosen, backend, memory_order_relaxed);
    return 0;
}

const char *eosqr_version(void)
{
    return VERSION;
}

void eosqr_u16_array(uint8_t *dst, const uint16_t *src, size_t n)
{
    current()->u16(dst, src, n);
}

void eosqr_u32_array(uint16_t *dst, const uint32_t *src, size_t n)
{
    current()->u32(dst, src, n);
}

void eosqr_u64_array(uint32_t *dst, const uint64_t *src, size_t n)
{
    current()->u64(dst, src, n);
}

void eosqr_f32_array(float *dst, const float *src, size_t n)
{
    current()->f32(dst, src, n);
}

void eosqr_f64_array(double *dst, const double *src, size_t n)
{
    current()->f64(dst, src, n);
}

void eosqr_hypot_i16_array(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    current()->hypot(dst, x, y, n);
}

void eosqr_cabs_i16_array(uint16_t *dst, const int16_t *iq, size_t n)
{
    current()->cabs(dst, iq, n);
}

void eosqr_exact_u16_array(uint8_t *dst, const uint16_t *src, size_t n)
{
    current()->exact_u16(dst, src, n);
}

void eosqr_exact_u32_array(uint16_t *dst, const uint32_t *src, size_t n)
{
    current()->exact_u32(dst, src, n);
}

void eosqr_exact_u64_array(uint32_t *dst, const uint64_t *src, size_t n)
{
    current()->exact_u64(dst, src, n);
}

void eosqr_exact_hypot_i16_array(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n)
{
    current()->exact_hypot(dst, x, y, n);
}

void eosqr_exact_cabs_i16_array(uint16_t *dst, const int16_t *iq, size_t n)
{
    current()->exact_cabs(dst, iq, n);
}
