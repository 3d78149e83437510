#include "shortest.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/system.h"

/* digits × 10^exponent */
struct decimal {
    uint64_t digits;
    int exponent;
};

static struct decimal nearest_decimal(double value, int length)
{
    char text[SHORTEST_SIZE];
    snprintf(text, sizeof text, "%.*e", length - 1, value);
    uint64_t digits = 0;
    const char *at = text;
    for (; *at != 'e'; at++)
        if (*at != '.')
            digits = 10 * digits + (uint64_t)(*at - '0');
    return (struct decimal){digits, (int)strtol(at + 1, NULL, 10) - (length - 1)};
}

static bool reads_back(struct decimal decimal, double value, bool is_float)
{
    char text[SHORTEST_SIZE];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", decimal.digits, decimal.exponent);
    return (is_float ? strtof(text, NULL) : text_to_double(text, NULL)) == value;
}

/* A length that works makes every greater length work, so a bisection finds the least. */
static struct decimal shortest_decimal(double value, bool is_float)
{
    int too_short = 0;
    int enough = is_float ? FLT_DECIMAL_DIG : DBL_DECIMAL_DIG;
    struct decimal best = nearest_decimal(value, enough);
    while (enough - too_short > 1) {
        int length = (too_short + enough) / 2;
        struct decimal decimal = nearest_decimal(value, length);
        bool works = reads_back(decimal, value, is_float);
        /* Values are twice as far apart above a power of two, so the next one up may still do. */
        if (!works) {
            decimal.digits++;
            works = reads_back(decimal, value, is_float);
        }
        if (works) {
            best = decimal;
            enough = length;
        } else {
            too_short = length;
        }
    }
    return best;
}

void format_shortest(char text[SHORTEST_SIZE], double value, bool is_float)
{
    if (value == 0 || !isfinite(value)) {
        snprintf(text, SHORTEST_SIZE, "%g", value);
        return;
    }

    static const char zeros[] = "000000000000000";
    struct decimal decimal = shortest_decimal(fabs(value), is_float);
    const char *sign = value < 0 ? "-" : "";
    char digits[21];
    int length = snprintf(digits, sizeof digits, "%" PRIu64, decimal.digits);
    int point = length + decimal.exponent; /* the digits before it */

    if (point < -3 || point > 16)
        snprintf(text, SHORTEST_SIZE, "%s%c%s%se%+03d", sign, digits[0], length > 1 ? "." : "",
                 digits + 1, point - 1);
    else if (point <= 0)
        snprintf(text, SHORTEST_SIZE, "%s0.%.*s%s", sign, -point, zeros, digits);
    else if (point < length)
        snprintf(text, SHORTEST_SIZE, "%s%.*s.%.16s", sign, point, digits, digits + point);
    else
        snprintf(text, SHORTEST_SIZE, "%s%s%.*s", sign, digits, point - length, zeros);
}
