/* One radicand from text, and its root as text. */
#ifndef EOSQR_TOOLS_VALUE_H
#define EOSQR_TOOLS_VALUE_H

#include <stdint.h>
#include <stdio.h>

#include "common/lines.h"
#include "types.h"

union value {
    uint8_t u8;
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
    float f32;
    double f64;
};

/* Whether text opens as a number of some type would, be it a good one or not. */
bool resembles_number(const char *text);

/* Fails on text that is no number or is out of the type's range. */
union value parse_radicand(enum type type, const char *text, struct place place);

/* Writes the root in decimal, on a line of its own. */
void write_root(struct operation operation, union value radicand, FILE *out);

#endif
