/* A signal in a capture, and how its values are written. */
#ifndef EOSQR_TOOLS_PROBE_H
#define EOSQR_TOOLS_PROBE_H

#include <stdbool.h>
#include <stdint.h>

#include "common/lines.h"

/* A radix, width or limit of 0 is not known. */
struct probe {
    const char *name;
    const char *role; /* "input" or "output" */
    unsigned radix;
    unsigned width; /* of the bus, for two's complement */
    unsigned limit; /* the bits that a value may have */
    bool is_signed;
    bool is_bare; /* written by a tool that uses no prefixes, so the x of 0x12 is unknown bits */
};

struct value {
    uint64_t bits;
    bool is_known; /* no bit is X or Z */
};

/* Fails on text that is no number or does not fit. */
struct value probe_read(const struct probe *probe, const char *text, struct place place);

#endif
