#ifndef EOSQR_TOOLS_SQRT_BYTE_ORDER_H
#define EOSQR_TOOLS_SQRT_BYTE_ORDER_H

#include <stddef.h>
#include <stdint.h>

enum byte_order { ORDER_LITTLE, ORDER_BIG };

static inline enum byte_order host_byte_order(void)
{
    const uint16_t one = 1;
    return *(const unsigned char *)&one == 1 ? ORDER_LITTLE : ORDER_BIG;
}

/* From the host's order to the given one, or back. */
static inline void convert_byte_order(unsigned char *bytes, size_t count, size_t size,
                                      enum byte_order order)
{
    if (order == host_byte_order())
        return;
    for (; count > 0; count--, bytes += size) {
        for (size_t low = 0, high = size - 1; low < high; low++, high--) {
            unsigned char byte = bytes[low];
            bytes[low] = bytes[high];
            bytes[high] = byte;
        }
    }
}

#endif
