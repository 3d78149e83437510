#include "binary.h"

#include <string.h>

enum { CONVINCING_LENGTH = 4, CONVINCING_CHANGES = 4 };

void note_digits(struct bit_strings *strings, const char *digits, size_t length)
{
    uint64_t ones = 0;
    for (size_t i = 0; i < length; i++)
        ones = ones << 1 | (digits[i] == '1');
    strings->has_other |=
        strspn(digits, "01xXzZuU") < length || (strings->length && length != strings->length);
    /* A signal that only goes between 0 and 1 reads the same in every radix. */
    strings->changes += strings->length && (ones ^ strings->last) > 1;
    strings->length = length;
    strings->last = ones;
}

bool may_be_binary(const struct bit_strings *strings)
{
    return !strings->has_other && strings->length >= CONVINCING_LENGTH;
}

bool are_binary(const struct bit_strings *strings)
{
    return may_be_binary(strings) && strings->changes >= CONVINCING_CHANGES;
}
