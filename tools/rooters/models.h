/*
 * The rival designs for one 16-bit input. All are reconstructions: rules rebuilt from the EOSQR
 * paper's description of them and fitted to its error table. Each has a twin in hdl/.
 */
#ifndef EOSQR_TOOLS_MODELS_H
#define EOSQR_TOOLS_MODELS_H

#include <stdint.h>

#include <eosqr.h>

/* The position of the leading one. m must not be 0. */
static inline unsigned leading_one(unsigned m)
{
    return 31 - (unsigned)__builtin_clz(m);
}

/* The tangent at the power of two below m, with √2 taken as 3/2. */
static inline uint8_t model_tsosqr(uint16_t m)
{
    if (m == 0)
        return 0;
    unsigned r = leading_one(m), k = r >> 1, residue = m - (1U << r);
    if (r & 1)
        return (uint8_t)(((3U << k) >> 1) + (residue >> (k + 2)));
    return (uint8_t)((1U << k) + (residue >> (k + 1)));
}

/* The least certain reconstruction: other rules fit the published errors as well as this one. */
static inline uint8_t model_olsr(uint16_t m)
{
    return (uint8_t)(model_tsosqr(m) - (m >> 15));
}

/* One slope for both parities, and a constant that makes up part of the loss where r is odd. */
static inline uint8_t model_lesq_ec(uint16_t m)
{
    if (m == 0)
        return 0;
    unsigned r = leading_one(m), k = r >> 1, residue = m - (1U << r);
    unsigned compensation = r & 1 ? (1U << k) >> 2 : 0;
    unsigned root = (1U << k) + (residue >> (k + 1)) + compensation;
    return (uint8_t)(root < UINT8_MAX ? root : UINT8_MAX);
}

/* An exact root of all but the low t bits, whose last t / 2 bits come from a shift. t is even. */
static inline uint8_t model_mahsqr(uint16_t m, unsigned t)
{
    unsigned low = m & ((1U << t) - 1), high = m - low;
    if (high == 0)
        return eosqr_exact_u16(m);
    unsigned coarse = (unsigned)eosqr_exact_u16((uint16_t)(m >> t)) << (t / 2);
    unsigned quotient = (high | (low >> 1)) >> leading_one(coarse);
    return (uint8_t)(coarse | (quotient & ((1U << (t / 2)) - 1)));
}

/*
 * The restoring array, a row at a time. In the columns below t a cell passes on its borrow in place
 * of its difference, and never restores. With t = 0 the root is exact.
 */
static inline uint8_t model_axsr3(uint16_t m, unsigned t)
{
    unsigned remainder = m, root = 0;
    for (int column = 14; column >= 0; column -= 2) {
        unsigned trial = (4 * root + 1) << column;
        unsigned difference = remainder - trial;
        unsigned borrows_out = (remainder ^ trial ^ difference) >> 1;
        unsigned approximate = ((1U << t) - 1) >> column << column;
        unsigned fits = remainder >= trial;
        remainder = ((fits ? difference : remainder) & ~approximate) | (borrows_out & approximate);
        root = 2 * root + fits;
    }
    return (uint8_t)root;
}

#endif
