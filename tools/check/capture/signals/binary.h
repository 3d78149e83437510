/* Tells binary that has no prefix, as cocotb prints it and Vivado saves it, from other radixes. */
#ifndef EOSQR_TOOLS_BINARY_H
#define EOSQR_TOOLS_BINARY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What the first values of a signal have in common. It starts as zeros. */
struct bit_strings {
    size_t length;
    uint64_t last;
    size_t changes;
    bool has_other; /* a digit above 1, or another length */
};

void note_digits(struct bit_strings *strings, const char *digits, size_t length);

bool may_be_binary(const struct bit_strings *strings);

/* Several different words of one length, with nothing but 0 and 1, are no accident. */
bool are_binary(const struct bit_strings *strings);

#endif
