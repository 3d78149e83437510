/* The words of one memory file: Verilog's $readmemh, Vivado's COE or Quartus's MIF. */
#ifndef EOSQR_TOOLS_MEMORY_H
#define EOSQR_TOOLS_MEMORY_H

#include "check/capture/probe.h"
#include "tokens.h"

struct memory {
    const struct memory_format *format;
    struct tokens tokens;
    struct probe probe;    /* as far as the file describes it */
    uint64_t address;      /* of the word last read, which is the current token */
    uint64_t next_address; /* unless the file gives another */
    struct {
        uint64_t declared_words; /* by the comment from eosqr vectors, or 0 */
    } readmem;
    struct {
        unsigned address_radix;
        uint64_t depth;
        uint64_t repeats; /* of the word, still to come in a range */
        enum { ENTRY_NONE, ENTRY_LIST, ENTRY_RANGE } entry; /* the one being read */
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

#endif
