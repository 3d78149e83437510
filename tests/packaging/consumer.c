/* A user's program. It is valid C and C++. */
#include <stdio.h>

#include <eosqr.h>

int main(void)
{
    uint16_t m = 32760;
    uint8_t root = eosqr_u16(m);
#ifndef HEADERS_ALONE
    root = 0;
    eosqr_u16_array(&root, &m, 1);
#endif
    printf("%d\n", root);

    /* Nothing has switched on flush-to-zero. */
    volatile float subnormal = 1e-40F;
    return subnormal * 2 == 0;
}
