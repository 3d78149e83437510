/* One copy of each function, to compile for other targets and inspect. */
#include <eosqr.h>

#define WRAP(out, name, in)     \
    out name(in m);             \
    out name(in m)              \
    {                           \
        return eosqr_##name(m); \
    }

WRAP(uint8_t, u16, uint16_t)
WRAP(uint16_t, u32, uint32_t)
WRAP(uint32_t, u64, uint64_t)
WRAP(uint8_t, exact_u16, uint16_t)
WRAP(uint16_t, exact_u32, uint32_t)
WRAP(uint32_t, exact_u64, uint64_t)
WRAP(float, f32, float)
WRAP(double, f64, double)
WRAP(float, exact_f32, float)
WRAP(double, exact_f64, double)
WRAP(int16_t, q15, int16_t)
WRAP(int32_t, q31, int32_t)
WRAP(int32_t, q16_16, int32_t)
WRAP(int16_t, exact_q15, int16_t)
WRAP(int32_t, exact_q31, int32_t)
WRAP(int32_t, exact_q16_16, int32_t)

uint16_t hypot_i16(int16_t x, int16_t y);
uint16_t hypot_i16(int16_t x, int16_t y)
{
    return eosqr_hypot_i16(x, y);
}
