/* eosqr_sqrt keeps all of its argument, whatever the type. */
#include <limits.h>

#include <eosqr.h>

#include "harness.h"
#include "reference.h"

static void wide_integers_are_not_narrowed(void **state)
{
    assert_int_equal(eosqr_sqrt(66248), 257);
    assert_int_equal(eosqr_sqrt(66248L), 257);
    assert_int_equal(eosqr_sqrt((size_t)66248), 257);
    assert_int_equal(eosqr_sqrt((unsigned char)255), 15);
    assert_int_equal(eosqr_sqrt((unsigned short)65535), 254);
    assert_int_equal(eosqr_sqrt(UINT_MAX), reference_root(UINT_MAX));
    assert_int_equal(eosqr_sqrt(LONG_MAX), reference_root(LONG_MAX));
    assert_int_equal(eosqr_sqrt(ULONG_MAX), reference_root(ULONG_MAX));
    assert_int_equal(eosqr_sqrt(LLONG_MAX), reference_root(LLONG_MAX));
    assert_int_equal(eosqr_sqrt(ULLONG_MAX), reference_root(ULLONG_MAX));
}

static void bit_fields_and_bool(void **state)
{
    struct {
        unsigned wide : 20;
        int negative : 5;
    } fields = {66248, -4};
    assert_int_equal(eosqr_sqrt(fields.wide), 257);
    assert_int_equal(eosqr_sqrt(fields.negative), 0);
    assert_int_equal(eosqr_sqrt((bool)true), 1);
}

static void negative_integers_give_zero(void **state)
{
    assert_int_equal(eosqr_sqrt((signed char)-1), 0);
    assert_int_equal(eosqr_sqrt((short)-1), 0);
    assert_int_equal(eosqr_sqrt(-4), 0);
    assert_int_equal(eosqr_sqrt(LONG_MIN), 0);
    assert_int_equal(eosqr_sqrt(-1LL), 0);
}

static void floating_types_are_kept(void **state)
{
    assert_true(_Generic(eosqr_sqrt(2.0F), float : true, default : false));
    assert_true(eosqr_sqrt(2.0F) == 1.4375F);
    assert_true(eosqr_sqrt(0x1p1000) == 0x1p500);
}

static void the_argument_is_evaluated_once(void **state)
{
    int m = 16;
    assert_int_equal(eosqr_sqrt(m++), 4);
    assert_int_equal(m, 17);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_integers_are_not_narrowed), cmocka_unit_test(bit_fields_and_bool),
        cmocka_unit_test(negative_integers_give_zero),    cmocka_unit_test(floating_types_are_kept),
        cmocka_unit_test(the_argument_is_evaluated_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
