/* floor(√m) for one integer, by the CPU's own square root where there is one, and without libm. */
#ifndef EOSQR_EXACT_H
#define EOSQR_EXACT_H

#include <stdint.h>

#include "hardware.h"
#include "integer.h"

#ifndef EOSQR_HAVE_SQRT
#if defined(__GNUC__) && \
    ((defined(__x86_64__) && defined(__SSE2__)) || (defined(__aarch64__) && defined(__ARM_FP)))
#define EOSQR_HAVE_SQRT 1
#else
#define EOSQR_HAVE_SQRT 0
#endif
#endif

#if EOSQR_HAVE_SQRT

/* √(k² − 1) is at least 2^−17 below k, far more than any rounding of a double. */
static inline uint16_t eosqr_exact_u32(uint32_t m)
{
    return EOSQR_CAST(uint16_t, eosqr_detail_hardware_sqrt(m));
}

/*
 * A signed conversion is the quick one, so the root is taken of 2·(m / 2 | 1), which lies in
 * m − 1..m + 2. Converting and rooting each err by at most 2^−52 in any rounding mode, which is
 * under 2^−19 in a root of up to 2^32. So the nearest integer q is floor(√m) or one more, and the
 * sign of m − q² says which, even where q² wraps.
 */
static inline uint32_t eosqr_exact_u64(uint64_t m)
{
    double half = EOSQR_CAST(double, EOSQR_CAST(int64_t, m >> 1 | 1));
    double raised_root = eosqr_detail_hardware_sqrt(2 * half) + 0.5;
    uint64_t q = EOSQR_CAST(uint64_t, EOSQR_CAST(int64_t, raised_root));
    return EOSQR_CAST(uint32_t, q - ((m - q * q) >> 63));
}

static inline uint8_t eosqr_exact_u16(uint16_t m)
{
    return EOSQR_CAST(uint8_t, eosqr_exact_u32(m));
}

#else

/* A bit of the root at a time, as in long division. Small chips have no divider to do better. */
#define EOSQR_DETAIL_RESTORING_ROOT(name, root_type, type, work_type)                \
    static inline root_type name(type m)                                             \
    {                                                                                \
        work_type rest = m, root = 0, bit;                                           \
        for (bit = EOSQR_CAST(work_type, 1) << (8 * sizeof m - 2); bit; bit >>= 2) { \
            work_type trial = root + bit;                                            \
            root >>= 1;                                                              \
            if (rest >= trial) {                                                     \
                rest -= trial;                                                       \
                root += bit;                                                         \
            }                                                                        \
        }                                                                            \
        return EOSQR_CAST(root_type, root);                                          \
    }

EOSQR_DETAIL_RESTORING_ROOT(eosqr_exact_u16, uint8_t, uint16_t, unsigned)
EOSQR_DETAIL_RESTORING_ROOT(eosqr_exact_u32, uint16_t, uint32_t, uint32_t)
EOSQR_DETAIL_RESTORING_ROOT(eosqr_exact_u64, uint32_t, uint64_t, uint64_t)

#endif

static inline uint16_t eosqr_exact_hypot_i16(int16_t x, int16_t y)
{
    return eosqr_exact_u32(eosqr_detail_energy(x, y));
}

#endif
