/*
 * Chooses the methods behind the exact roots of a CPU that has no instruction for them. Narrow
 * integers are looked up where that pays. Either of the other two files supplies the rest of
 * eosqr_detail_root_16, _24, _32, _53 and _with_fraction.
 */
#ifndef EOSQR_SOFT_H
#define EOSQR_SOFT_H

#include "soft/lookup.h"

#if EOSQR_HAVE_MUL && EOSQR_CHIP_BITS != 8
#include "soft/newton.h"
#else
#include "soft/digits.h"
#endif

#endif
