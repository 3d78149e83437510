/* The slow path for a vector that holds a subnormal, a negative number, an infinity or a NaN. */
#ifndef EOSQR_SRC_SPECIALS_H
#define EOSQR_SRC_SPECIALS_H

#include <eosqr/floating.h>

#define SLOW_PATH static __attribute__((noinline, cold, unused))

SLOW_PATH vec f32_lane_by_lane(vec x)
{
    uint32_t lanes[sizeof(vec) / 4];
    store(lanes, x);
    for (size_t i = 0; i < sizeof(vec) / 4; i++)
        lanes[i] = eosqr_detail_f32_bits(lanes[i]);
    return load(lanes);
}

SLOW_PATH vec f64_lane_by_lane(vec x)
{
    uint64_t lanes[sizeof(vec) / 8];
    store(lanes, x);
    for (size_t i = 0; i < sizeof(vec) / 8; i++)
        lanes[i] = eosqr_detail_f64_bits(lanes[i]);
    return load(lanes);
}

#endif
