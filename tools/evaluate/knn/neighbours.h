/* Classification by the k nearest neighbours, with several rooters in one pass over the data. */
#ifndef EOSQR_TOOLS_NEIGHBOURS_H
#define EOSQR_TOOLS_NEIGHBOURS_H

#include "evaluate/shared/distance.h"
#include "idx.h"

enum { MAX_K = 1000 };

struct classifier {
    struct dataset training, test;
    size_t k;
    struct distance distance;
    struct selection selection;
};

/* How one rooter did. The errors are against the exact root, over every pair of images. */
struct outcome {
    size_t correct;
    size_t exact_correct;
    size_t changed; /* predictions that differ from the exact root's */
    double error_sum, squared_error_sum;
    unsigned largest_error;
};

/*
 * Returns an outcome for each rooter, for the caller to free. Of equally near images the earlier
 * wins, and of labels with equal votes the lower.
 */
struct outcome *classify(const struct classifier *classifier);

#endif
