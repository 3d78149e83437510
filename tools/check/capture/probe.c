#include "probe.h"

#include <string.h>

#include "common/number.h"
#include "common/text.h"

static const char *radix_name(unsigned radix)
{
    return radix == 2 ? "binary" : radix == 8 ? "octal" : radix == 10 ? "decimal" : "hexadecimal";
}

static _Noreturn void fail_malformed(const struct probe *probe, const char *text,
                                     struct place place)
{
    if (!*text)
        fail_at(place, "the %s is empty", probe->role);
    if (parse_digits(text, 16).kind == NUMBER_KNOWN)
        fail_at(place,
                "the %s '%s' is not a number in %s; if it is hexadecimal, give --%s-radix hex",
                probe->role, excerpt(text).text, radix_name(probe->radix), probe->role);
    fail_at(place, "the %s '%s' is not a whole number in %s", probe->role, excerpt(text).text,
            radix_name(probe->radix));
}

static _Noreturn void fail_too_wide(const struct probe *probe, const char *text, unsigned width,
                                    struct place place)
{
    if (probe->radix != 2 && !probe->is_bare && !text[strspn(text, "01")])
        fail_at(place, "the %s '%s' does not fit in %u bits; if it is binary, give --%s-radix bin",
                probe->role, excerpt(text).text, width, probe->role);
    fail_at(place, "the %s '%s' does not fit in %u bits", probe->role, excerpt(text).text, width);
}

static uint64_t twos_complement(const struct probe *probe, const char *text, uint64_t magnitude,
                                struct place place)
{
    if (!probe->is_signed || probe->radix != 10)
        fail_at(place, "the %s '%s' is negative", probe->role, excerpt(text).text);
    if (probe->width == 0)
        fail_at(place, "the %s '%s' is two's complement, but of how many bits? Give --width",
                probe->role, excerpt(text).text);
    if (probe->width > 64)
        fail_too_wide(probe, text, 64, place);
    if (magnitude > UINT64_C(1) << (probe->width - 1))
        fail_too_wide(probe, text, probe->width, place);
    return (0 - magnitude) & all_ones(probe->width);
}

struct value probe_read(const struct probe *probe, const char *text, struct place place)
{
    struct number number = (probe->is_bare ? parse_digits : parse_number)(text, probe->radix);
    if (number.kind == NUMBER_UNKNOWN)
        return (struct value){.is_known = false};
    if (number.kind == NUMBER_MALFORMED)
        fail_malformed(probe, text, place);

    unsigned limit = probe->limit && probe->limit < 64 ? probe->limit : 64;
    uint64_t bits = number.magnitude;
    if (number.is_negative)
        bits = twos_complement(probe, text, bits, place);
    if (number.kind == NUMBER_TOO_WIDE || bits > all_ones(limit))
        fail_too_wide(probe, text, limit, place);
    return (struct value){bits, true};
}
