#include <pthread.h>
#include <stdlib.h>

#include <eosqr.h>

#include "contender.h"

#define ONE_SOURCE(name)                                   \
    static void name(void *dst, const void *src, size_t n) \
    {                                                      \
        eosqr_##name##_array(dst, src, n);                 \
    }

#define PLANAR(name)                                                 \
    static void name(void *dst, const void *src, size_t n)           \
    {                                                                \
        eosqr_##name##_array(dst, src, (const int16_t *)src + n, n); \
    }

ONE_SOURCE(u16)
ONE_SOURCE(u32)
ONE_SOURCE(u64)
ONE_SOURCE(f32)
ONE_SOURCE(f64)
ONE_SOURCE(cabs_i16)
PLANAR(hypot_i16)
ONE_SOURCE(exact_u16)
ONE_SOURCE(exact_u32)
ONE_SOURCE(exact_u64)
ONE_SOURCE(exact_cabs_i16)
PLANAR(exact_hypot_i16)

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

const struct contender library_contenders[] = {
    {"eosqr", U16, EOSQR, u16},
    {"eosqr", U32, EOSQR, u32},
    {"eosqr", U64, EOSQR, u64},
    {"eosqr", F32, EOSQR, f32},
    {"eosqr", F64, EOSQR, f64},
    {"eosqr", CABS, EOSQR, cabs_i16},
    {"eosqr", HYPOT, EOSQR, hypot_i16},
    {"eosqr_exact", U16, EXACT, exact_u16},
    {"eosqr_exact", U32, EXACT, exact_u32},
    {"eosqr_exact", U64, EXACT, exact_u64},
    {"eosqr_exact", CABS, EXACT, exact_cabs_i16},
    {"eosqr_exact", HYPOT, EXACT, exact_hypot_i16},
    {"eosqr_2_threads", U16, THREADED, u16_on_two_threads},
    {0},
};
