#include "contents.h"

#include <inttypes.h>

#include "common/cli.h"

/* A slot keeps its word from block to block, so a repeat may reach back into the one before. */
static void store_word(struct contents *contents, const struct probe *probe)
{
    const struct memory *memory = &contents->memory;
    struct place place = source_place(memory->tokens.source);
    if (memory->address < contents->base || memory->period > BLOCK_DEPTH)
        fail_at(place,
                "address 0x%" PRIx64 " is out of order; the limit on the depth of a memory whose "
                "addresses do not ascend is %d words",
                memory->address, BLOCK_DEPTH);
    size_t slot = (size_t)(memory->address % BLOCK_DEPTH);
    contents->present[slot / 64] |= UINT64_C(1) << slot % 64;
    if (memory->period) {
        contents->slots[slot] = contents->slots[(memory->address - memory->period) % BLOCK_DEPTH];
        return;
    }
    struct value value = probe_read(probe, memory->tokens.text, place);
    contents->slots[slot].bits = value.bits;
    contents->slots[slot].line_and_known = place.line << 1 | value.is_known;
}

static bool load_block(struct contents *contents, const struct probe *probes, unsigned probe_count)
{
    struct memory *memory = &contents->memory;
    if (!contents->has_begun)
        contents->has_waiting_word = memory->format->next_word(memory);
    contents->has_begun = true;
    if (!contents->has_waiting_word)
        return false;

    contents->base = memory->address - memory->address % BLOCK_DEPTH;
    contents->cursor = 0;
    do {
        store_word(contents, &probes[memory->address % probe_count]);
        contents->has_waiting_word = memory->format->next_word(memory);
    } while (contents->has_waiting_word &&
             memory->address / BLOCK_DEPTH <= contents->base / BLOCK_DEPTH);
    return true;
}

bool contents_next(struct contents *contents, const struct probe *probes, unsigned probe_count,
                   struct word *word)
{
    while (contents->cursor == COUNT_OF(contents->present) || !contents->present[contents->cursor])
        if (contents->cursor < COUNT_OF(contents->present))
            contents->cursor++;
        else if (!load_block(contents, probes, probe_count))
            return false;

    uint64_t *present = &contents->present[contents->cursor];
    size_t slot = 64 * contents->cursor + (size_t)__builtin_ctzll(*present);
    *present &= *present - 1;
    uint64_t line_and_known = contents->slots[slot].line_and_known;
    *word = (struct word){
        .address = contents->base + slot,
        .value = {contents->slots[slot].bits, line_and_known & 1},
        .place = {contents->memory.probe.name, line_and_known >> 1},
    };
    return true;
}
