/*
 * Chooses the code behind each inline function. A file in tuned/ gives the bits of rule.h faster on
 * one kind of CPU, and defines a macro below for each type that it takes over.
 */
#ifndef EOSQR_TUNED_H
#define EOSQR_TUNED_H

#include "chip.h"
#include "rule.h"

#if EOSQR_CHIP_BITS == 8
#include "tuned/avr.h"
#elif EOSQR_CHIP_BITS == 32
#include "tuned/mcu32.h"
#elif !defined(__GNUC__)
/* The rule serves for every type. */
#elif defined(__AVX2__)
#include "tuned/avx2.h"
#elif defined(__x86_64__) && EOSQR_HAVE_CLZ
#include "tuned/x86_64.h"
#endif

#ifndef EOSQR_DETAIL_U16
#define EOSQR_DETAIL_U16 eosqr_detail_rule_u16
#endif
#ifndef EOSQR_DETAIL_U32
#define EOSQR_DETAIL_U32 eosqr_detail_rule_u32
#endif
#ifndef EOSQR_DETAIL_U64
#define EOSQR_DETAIL_U64 eosqr_detail_rule_u64
#endif
#ifndef EOSQR_DETAIL_F32
#define EOSQR_DETAIL_F32 eosqr_detail_rule_f32
#endif
#ifndef EOSQR_DETAIL_F64
#define EOSQR_DETAIL_F64 eosqr_detail_rule_f64
#endif

#endif
