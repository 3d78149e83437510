/* All that the library uses of a system's headers, to compile for one whose SDK is not here. */
#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size);
