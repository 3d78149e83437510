/*
 * A program that has never heard of eosqr. One flag switches its roots, and it no longer needs
 * libm:
 *
 *     cc dropin.c -lm                        the path is 13.4853 long
 *     cc -include eosqr/dropin.h dropin.c    the path is 13.4375 long
 */
#include <math.h>
#include <stdio.h>

int main(void)
{
    const float path[][2] = {{0, 0}, {3, 4}, {4, 5}, {9, 10}};
    float length = 0;
    for (size_t i = 1; i < sizeof path / sizeof *path; i++) {
        float dx = path[i][0] - path[i - 1][0];
        float dy = path[i][1] - path[i - 1][1];
        length += sqrtf(dx * dx + dy * dy);
    }
    printf("the path is %g long\n", length);
    return 0;
}
