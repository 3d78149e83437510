/* Takes the root of every 16-bit number on each back end in turn, and checks that they agree. */
#include <stdio.h>

#include <eosqr.h>

enum { COUNT = 1 << 16 };

static uint16_t numbers[COUNT];
static uint8_t roots[COUNT];

int main(void)
{
    for (size_t i = 0; i < COUNT; i++)
        numbers[i] = (uint16_t)i;

    const char *name;
    for (size_t b = 0; (name = eosqr_backend_name(b)); b++) {
        if (eosqr_set_backend(name) != 0)
            return 1;
        eosqr_u16_array(roots, numbers, COUNT);
        size_t same = 0;
        for (size_t i = 0; i < COUNT; i++)
            same += roots[i] == eosqr_u16(numbers[i]);
        printf("%-6s  %zu of %d roots match the inline function\n", name, same, COUNT);
        if (same != COUNT)
            return 1;
    }

    eosqr_set_backend("auto");
    printf("The best for this CPU is %s.\n", eosqr_backend());
    return 0;
}
