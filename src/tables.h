/* Look-up tables are derived by the compiler, from the rule in eosqr/integer.h. */
#ifndef EOSQR_SRC_TABLES_H
#define EOSQR_SRC_TABLES_H

/* TABLE_n(f, i) lists f(i), f(i + 1), ... f(i + n − 1). */
#define TABLE_4(f, i) f((i)), f((i) + 1), f((i) + 2), f((i) + 3)
#define TABLE_16(f, i) TABLE_4(f, i), TABLE_4(f, (i) + 4), TABLE_4(f, (i) + 8), TABLE_4(f, (i) + 12)
#define TABLE_32(f, i) TABLE_16(f, i), TABLE_16(f, (i) + 16)
#define TABLE_64(f, i) TABLE_32(f, i), TABLE_32(f, (i) + 32)
#define TABLE_128(f, i) TABLE_64(f, i), TABLE_64(f, (i) + 64)

/* The Heron estimate t of a 16-bit m. Each p gives a line, and the nearest p the lowest. */
#define HERON(m)                         \
    ((m) < 8       ? ((m) > 0) + (m) / 4 \
     : (m) < 32    ? 2 + (m) / 8         \
     : (m) < 128   ? 4 + (m) / 16        \
     : (m) < 512   ? 8 + (m) / 32        \
     : (m) < 2048  ? 16 + (m) / 64       \
     : (m) < 8192  ? 32 + (m) / 128      \
     : (m) < 32768 ? 64 + (m) / 256      \
                   : 128 + (m) / 512)

/* What the rule takes off t, given x = t / 8: the distance from x to a power of two. */
#define CORRECTION(x)             \
    ((x) < 3    ? 0               \
     : (x) < 6  ? DISTANCE(x, 4)  \
     : (x) < 12 ? DISTANCE(x, 8)  \
     : (x) < 24 ? DISTANCE(x, 16) \
                : 32 - (x))
#define DISTANCE(a, b) ((a) < (b) ? (b) - (a) : (a) - (b))

#define ROOT(m) (HERON(m) - CORRECTION(HERON(m) / 8))

#endif
