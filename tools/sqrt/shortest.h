/* A float or double in the fewest digits that read back to the same bits. */
#ifndef EOSQR_TOOLS_SHORTEST_H
#define EOSQR_TOOLS_SHORTEST_H

#include <stdbool.h>

enum { SHORTEST_SIZE = 48 };

/* With an exponent below 1e-4 and from 1e16 up. is_float says that value came from a float. */
void format_shortest(char text[SHORTEST_SIZE], double value, bool is_float);

#endif
