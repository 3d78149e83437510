/*
 * The words of a memory file in the order of their addresses. The file may give them in any order
 * within a block, and a later word replaces an earlier one. The blocks must ascend, so that a file
 * of any length needs the memory of one.
 */
#ifndef EOSQR_TOOLS_CONTENTS_H
#define EOSQR_TOOLS_CONTENTS_H

#include "memory.h"

/* The fuzzers lower it, with the length of a line. */
enum { BLOCK_DEPTH = MAX_LINE_LENGTH };

struct word {
    uint64_t address;
    struct value value;
    struct place place;
};

struct contents {
    struct memory memory;
    bool has_begun;
    bool has_waiting_word; /* the memory's current one, which belongs to a later block */
    uint64_t base;         /* the address of this block */
    size_t cursor;         /* into present */
    uint64_t present[BLOCK_DEPTH / 64];
    struct {
        uint64_t bits;
        uint64_t line_and_known;
    } slots[BLOCK_DEPTH];
};

/* The probes read the words by turns. */
bool contents_next(struct contents *contents, const struct probe *probes, unsigned probe_count,
                   struct word *word);

#endif
