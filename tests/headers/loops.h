#ifndef EOSQR_TESTS_LOOPS_H
#define EOSQR_TESTS_LOOPS_H

#include <stddef.h>
#include <stdint.h>

void loop_u16(uint8_t *dst, const uint16_t *src, size_t n);
void loop_u32(uint16_t *dst, const uint32_t *src, size_t n);
void loop_hypot(uint16_t *dst, const int16_t *x, const int16_t *y, size_t n);
void loop_f32(float *dst, const float *src, size_t n);
void loop_f64(double *dst, const double *src, size_t n);

#endif
