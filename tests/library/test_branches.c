/*
 * The approximate integer kernels run the same instructions whatever the data. x86's trap flag
 * raises a signal after each instruction, and the handler hashes the addresses.
 */
#include <signal.h>
#include <ucontext.h>
#include <x86intrin.h>

#include "harness.h"

enum { TRAP_FLAG = 0x100, LONG = 300, TRIALS = 6 };

static volatile uint64_t path;

static void note_address(int signal, siginfo_t *info, void *context)
{
    path = path * 1000003 + (uint64_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
}

static __attribute__((noinline)) uint64_t path_through(const struct kernel *kernel, const void *x,
                                                       const void *y, size_t n)
{
    static uint64_t dst[LONG];
    path = 0;
    __writeeflags(__readeflags() | TRAP_FLAG);
    kernel->array(dst, x, y, n);
    __writeeflags(__readeflags() & ~(uint64_t)TRAP_FLAG);
    return path;
}

/* The first trial is all zeros, the second all ones, and the rest are random. */
static bool path_varies(const struct kernel *kernel, size_t n)
{
    static uint64_t x[LONG], y[LONG];
    uint64_t first = 0;
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        for (size_t i = 0; i < n; i++)
            set_input(kernel, x, y, i, trial < 2 ? 0 - trial : random_input(kernel));
        uint64_t taken = path_through(kernel, x, y, n);
        if (trial > 0 && taken != first)
            return true;
        first = taken;
    }
    return false;
}

static void integer_kernels_take_one_path(void **state)
{
    static const enum kernel_id approximate[] = {U16, U32, U64, HYPOT, CABS, CABS_U8, CABS_I8};
    for (size_t i = 0; i < COUNT_OF(approximate); i++) {
        assert_false(path_varies(&kernels[approximate[i]], 3));
        assert_false(path_varies(&kernels[approximate[i]], LONG));
    }
}

static void root_each_by_reference(void *dst, const void *x, const void *y, size_t n)
{
    for (size_t i = 0; i < n; i++)
        ((uint16_t *)dst)[i] = (uint16_t)kernels[U32].reference(((const uint32_t *)x)[i]);
}

static void a_branch_would_show(void **state)
{
    struct kernel branching = kernels[U32];
    branching.array = root_each_by_reference;
    assert_true(path_varies(&branching, 3));
}

int main(int argc, char **argv)
{
    use_backend(argc, argv);
    sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = note_address, .sa_flags = SA_SIGINFO},
              NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_branch_would_show),
        cmocka_unit_test(integer_kernels_take_one_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
