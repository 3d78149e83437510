#include "stimulus.h"

#include "common/number.h"
#include "common/random.h"

/* 0, 1 and 2, then 2^r − 1, 2^r and 2^r + 1 from r = 2 up, and last the largest value. */
static uint64_t seam_count(unsigned width)
{
    return 3 * (width - 1) + 1;
}

static uint64_t seam(uint64_t index)
{
    if (index < 3)
        return index;
    return all_ones((unsigned)(index / 3 + 1)) + index % 3;
}

struct stimulus stimulus_begin(unsigned width, uint64_t random_count, uint64_t seed)
{
    uint64_t total =
        width <= EXHAUSTIVE_WIDTH ? all_ones(width) + 1 : seam_count(width) + random_count;
    return (struct stimulus){.total = total, .random_state = seed, .width = width};
}

uint64_t stimulus_next(struct stimulus *stimulus)
{
    uint64_t index = stimulus->next++;
    if (stimulus->width <= EXHAUSTIVE_WIDTH)
        return index;
    if (index < seam_count(stimulus->width))
        return seam(index);

    /* Uniform values would nearly all have their leading one in the top few bits. */
    unsigned position = (unsigned)(next_random(&stimulus->random_state) % stimulus->width);
    return (next_random(&stimulus->random_state) | UINT64_C(1) << 63) >> (63 - position);
}
