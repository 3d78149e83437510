/*
 * Calls each rooter on the same random inputs and checks its results. It is built for a chip with
 * no FPU, and an emulator's trace then shows how many instructions each call took.
 */
#include <stdbool.h>

#include "rooters.h"

enum { CALLS = 100 };

static bool is_near(double root, double m)
{
    return (root + 2) * (root + 2) > 0.98 * m && (root - 1) * (root - 1) < 1.04 * m + 1;
}

int main(void)
{
    bool all_near = true;
    uint64_t bits = 1;
    for (int call = 0; call < CALLS; call++) {
        bits = bits * 6364136223846793005U + 1442695040888963407U;
#define CALL(name, out_type, in_type, root)                         \
    {                                                               \
        in_type m = (in_type)(bits >> (64 - 8 * sizeof m));         \
        all_near &= is_near((double)measured_##name(m), (double)m); \
    }
        EACH_ROOTER(CALL)
    }
    return !all_near;
}
