/* The words of one memory file: Verilog's $readmemh, Vivado's COE or Quartus's MIF. */
#ifndef EOSQR_TOOLS_MEMORY_H
#define EOSQR_TOOLS_MEMORY_H

#include <inttypes.h>

#include "check/capture/signals/binary.h"
#include "check/capture/signals/probe.h"
#include "tokens.h"

struct memory {
    const struct memory_format *format;
    struct tokens tokens;
    struct probe probe;        /* as far as the file describes it */
    uint64_t address;          /* of the word last read, which is the current token */
    uint64_t next_address;     /* unless the file gives another */
    uint64_t period;           /* if not 0, the word is no token, but repeats the one so far back */
    uint64_t declared_words;   /* by the comment from eosqr vectors, or 0 */
    struct bit_strings digits; /* of the first words, where the file states no radix */
    struct {
        unsigned address_radix;
        uint64_t depth;
        uint64_t first; /* the addresses that the entry being read may fill */
        uint64_t last;
        uint64_t range_words; /* in all ranges so far */
        enum { ENTRY_NONE, ENTRY_LIST, ENTRY_RANGE } entry;
    } mif;
};

struct memory_format {
    const char *name;
    struct lexicon lexicon;
    bool (*recognises)(const struct source *source);
    void (*read_header)(struct memory *memory);
    bool (*next_word)(struct memory *memory); /* not to be called again after false */
};

extern const struct memory_format readmem_format;
extern const struct memory_format coe_format;
extern const struct memory_format mif_format;

/* Makes the current token the word at the next address, and returns true. */
static inline bool take_word(struct memory *memory)
{
    memory->address = memory->next_address++;
    return true;
}

/* For the formats that have no mark at their end. Returns false. */
static inline bool end_words(const struct memory *memory)
{
    if (memory->next_address < memory->declared_words)
        fail_at(source_place(memory->tokens.source),
                "the file is cut short: it has %" PRIu64 " of the %" PRIu64
                " words that it declares",
                memory->next_address, memory->declared_words);
    return false;
}

#endif
