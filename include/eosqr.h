/* eosqr: fast square roots that give the same bits on every CPU. SPDX-License-Identifier: MIT */
#ifndef EOSQR_H
#define EOSQR_H

/* One value at a time: inline, with nothing to link. */
#include "eosqr/exact.h"
#include "eosqr/exact_floating.h"
#include "eosqr/fixed.h"
#include "eosqr/floating.h"
#include "eosqr/generic.h"
#include "eosqr/integer.h"

/* Arrays: link with -leosqr. */
#include "eosqr/array.h"

#include "eosqr/version.h"

#endif
