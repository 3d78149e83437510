/*
 * The first call comes before main, picks the back end named by the argument ("best" for the last
 * listed), and runs every kernel. Under an emulator, that shows no instruction is too new.
 */
#include <string.h>

#include <eosqr.h>

#include "harness.h"
#include "inputs.h"

static uint8_t early_root;
static const char *expected;

__attribute__((constructor)) static void call_before_main(void)
{
    uint16_t m = 32767;
    eosqr_u16_array(&early_root, &m, 1);
}

static void a_constructor_gets_its_root(void **state)
{
    assert_int_equal(early_root, 184);
}

static void the_expected_backend_runs(void **state)
{
    if (strcmp(expected, "best") == 0)
        for (size_t i = 0; eosqr_backend_name(i); i++)
            expected = eosqr_backend_name(i);
    assert_string_equal(eosqr_backend(), expected);
    FOR_EACH_KERNEL (kernel)
        check_seams(kernel);
}

int main(int argc, char **argv)
{
    expected = argc > 1 ? argv[1] : "best";
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constructor_gets_its_root),
        cmocka_unit_test(the_expected_backend_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
