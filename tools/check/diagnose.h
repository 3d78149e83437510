/* The likely causes of a mismatch. */
#ifndef EOSQR_TOOLS_DIAGNOSE_H
#define EOSQR_TOOLS_DIAGNOSE_H

#include "compare.h"

enum cause_kind {
    CAUSE_LATENCY,
    CAUSE_ROOTER,
    CAUSE_STUCK_BIT,
    CAUSE_CONSTANT,
    CAUSE_SWAPPED,
    CAUSE_RADIX,
    CAUSE_UNKNOWN,
    CAUSE_STALLS,
    CAUSE_UNSETTLED,
};

struct cause {
    enum cause_kind kind;
    unsigned latency;   /* CAUSE_LATENCY */
    const char *rooter; /* CAUSE_ROOTER */
    unsigned bit;       /* CAUSE_STUCK_BIT */
    unsigned radix;     /* CAUSE_RADIX */
    uint64_t value;     /* CAUSE_STUCK_BIT and CAUSE_CONSTANT */
};

/* The causes hold together: the latency may be off and a bit stuck as well. */
struct diagnosis {
    struct cause causes[3];
    size_t count;
    uint64_t unexplained; /* rows that are wrong even so */
};

struct diagnosis diagnose(const struct comparison *comparison);

#endif
