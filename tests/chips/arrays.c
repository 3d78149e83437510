/* Each array function as a rooter. The argument goes second of three, to try the indexing too. */
#include <eosqr.h>

#include "../../bench/chips/formats.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot take them */
#define SECOND(out, function, ...)       \
    __extension__({                      \
        out roots[3];                    \
        function(roots, __VA_ARGS__, 3); \
        roots[1];                        \
    })
#define AMONG(type, value) ((const type[]){1, value, 2})
/* NOLINTEND(bugprone-macro-parentheses) */

#define BOTH(format)                                                                         \
    ROOT(array, format, SECOND(format##_out, eosqr_##format##_array, AMONG(format##_in, m))) \
    ROOT(exact_array, format,                                                                \
         SECOND(format##_out, eosqr_exact_##format##_array, AMONG(format##_in, m)))

BOTH(u16)
BOTH(u32)
BOTH(u64)
BOTH(f32)
BOTH(f64)

MAGNITUDE(array, SECOND(uint16_t, eosqr_hypot_i16_array, AMONG(int16_t, x), AMONG(int16_t, y)))
MAGNITUDE(exact_array,
          SECOND(uint16_t, eosqr_exact_hypot_i16_array, AMONG(int16_t, x), AMONG(int16_t, y)))

#define PAIRS ((const int16_t[]){1, 2, x, y, 3, 4})
MAGNITUDE(pairs, SECOND(uint16_t, eosqr_cabs_i16_array, PAIRS))
MAGNITUDE(exact_pairs, SECOND(uint16_t, eosqr_exact_cabs_i16_array, PAIRS))
