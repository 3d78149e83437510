#include "metrics.h"

#include <stdlib.h>

#include "evaluate/shared/vectorised.h"

struct tally {
    uint64_t sum, sum_of_squares;
    unsigned largest;
};

VECTORISED static void count_up(uint32_t *inputs, uint32_t first, size_t n)
{
    for (size_t i = 0; i < n; i++)
        inputs[i] = first++;
}

void root_run(const struct rooter *rooter, unsigned width, uint16_t *roots, uint32_t first,
              size_t n)
{
    if (width == 32) {
        uint32_t inputs[ROOT_RUN];
        count_up(inputs, first, n);
        rooter->u32(roots, inputs, n);
        return;
    }
    uint8_t narrow[ROOT_RUN];
    for (size_t i = 0; i < n; i++)
        roots[i] = (uint16_t)(first + i);
    rooter->u16(narrow, roots, n);
    for (size_t i = 0; i < n; i++)
        roots[i] = narrow[i];
}

VECTORISED static struct tally tally_run(const uint16_t *roots, size_t n, int exact)
{
    uint32_t sum = 0, largest = 0;
    uint64_t sum_of_squares = 0;
    for (size_t i = 0; i < n; i++) {
        uint32_t error = (uint32_t)abs(roots[i] - exact);
        sum += error;
        sum_of_squares += error * error;
        largest = error > largest ? error : largest;
    }
    return (struct tally){sum, sum_of_squares, largest};
}

/* Goes from square to square, so that the exact root is known without taking it. */
struct metrics measure(const struct rooter *rooter, unsigned width)
{
    const int largest_root = (1 << width / 2) - 1;
    struct metrics metrics = {0};
    uint64_t input = 0;
    for (int exact = 0; exact <= largest_root; exact++) {
        uint64_t end = (uint64_t)(exact + 1) * (uint64_t)(exact + 1);
        while (input < end) {
            uint16_t roots[ROOT_RUN];
            size_t n = end - input < ROOT_RUN ? (size_t)(end - input) : ROOT_RUN;
            root_run(rooter, width, roots, (uint32_t)input, n);
            struct tally tally = tally_run(roots, n, exact);
            metrics.med += (double)tally.sum;
            metrics.mse += (double)tally.sum_of_squares;
            metrics.mred += exact ? (double)tally.sum / exact : 0;
            for (size_t i = 0; i < n && tally.largest > metrics.ed_max; i++) {
                if ((unsigned)abs(roots[i] - exact) == tally.largest) {
                    metrics.ed_max = tally.largest;
                    metrics.ed_max_input = (uint32_t)(input + i);
                }
            }
            input += n;
        }
    }
    metrics.med /= (double)input;
    metrics.mse /= (double)input;
    metrics.mred /= (double)(input - 1);
    metrics.nmed = metrics.med / largest_root;
    return metrics;
}
