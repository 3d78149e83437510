/* Quartus's memory initialisation file, which its in-system memory editor also exports. */
#include <limits.h>

#include "common/cli.h"
#include "common/text.h"
#include "memory.h"

/* A few bytes of range must not stand for hours of work. */
#ifndef MAX_RANGE_END
#define MAX_RANGE_END ((1 << 24) - 1)
#endif

static bool recognises(const struct source *source)
{
    bool has_setting = false;
    const char *line;
    for (size_t i = 0; (line = source_peek(source, i)); i++) {
        line += blank_span(line);
        if (has_setting && after_prefix(line, "CONTENT"))
            return true;
        has_setting |= after_prefix(line, "WIDTH") || after_prefix(line, "DEPTH");
    }
    return false;
}

static unsigned token_radix(const struct tokens *tokens)
{
    static const struct {
        const char *word;
        unsigned radix;
    } radixes[] = {{"BIN", 2}, {"OCT", 8}, {"DEC", 10}, {"UNS", 10}, {"HEX", 16}};
    for (size_t i = 0; i < COUNT_OF(radixes); i++)
        if (token_is(tokens, radixes[i].word))
            return radixes[i].radix;
    fail_unexpected(tokens, "BIN, OCT, DEC, UNS or HEX");
}

static const struct tokens *setting(struct tokens *tokens)
{
    expect_token(tokens, "=");
    need_token(tokens, "a setting");
    return tokens;
}

static void read_setting(struct memory *memory)
{
    struct tokens *tokens = &memory->tokens;
    if (token_is(tokens, "WIDTH")) {
        memory->probe.width = (unsigned)token_number(setting(tokens), 10, INT_MAX, "a width");
    } else if (token_is(tokens, "DEPTH")) {
        memory->mif.depth = token_number(setting(tokens), 10, UINT64_MAX, "a depth");
    } else if (token_is(tokens, "ADDRESS_RADIX")) {
        memory->mif.address_radix = token_radix(setting(tokens));
    } else if (token_is(tokens, "DATA_RADIX")) {
        memory->probe.radix = token_radix(setting(tokens));
        memory->probe.is_signed = token_is(tokens, "DEC");
    } else {
        fail_unexpected(tokens, "WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT");
    }
    expect_token(tokens, ";");
}

/* The format makes both radixes hexadecimal unless it is told otherwise. */
static void read_header(struct memory *memory)
{
    struct tokens *tokens = &memory->tokens;
    memory->probe.radix = memory->mif.address_radix = 16;
    memory->mif.depth = UINT64_MAX;
    for (;;) {
        need_token(tokens, "CONTENT");
        if (token_is(tokens, "CONTENT"))
            break;
        read_setting(memory);
    }
    expect_token(tokens, "BEGIN");
}

static uint64_t token_address(const struct memory *memory, uint64_t least)
{
    const struct tokens *tokens = &memory->tokens;
    uint64_t address = token_number(tokens, memory->mif.address_radix, UINT64_MAX, "an address");
    if (address < least || address >= memory->mif.depth)
        fail_at(source_place(tokens->source), "the address '%s' is out of order or beyond DEPTH",
                tokens->text);
    return address;
}

/* Reads "A :" or "[A..B] :", from the current token on. Returns whether it was a range. */
static bool read_addresses(struct memory *memory)
{
    struct tokens *tokens = &memory->tokens;
    bool is_range = token_is(tokens, "[");
    if (is_range)
        need_token(tokens, "an address");
    memory->next_address = token_address(memory, memory->next_address);
    if (is_range) {
        expect_token(tokens, ".");
        expect_token(tokens, ".");
        need_token(tokens, "an address");
        uint64_t last = token_address(memory, memory->next_address);
        if (last > MAX_RANGE_END)
            fail_at(source_place(tokens->source), "a range may not reach past address %d",
                    MAX_RANGE_END);
        memory->mif.repeats = last - memory->next_address;
        expect_token(tokens, "]");
    }
    expect_token(tokens, ":");
    return is_range;
}

static bool read_end(struct tokens *tokens)
{
    while (next_token(tokens))
        if (!token_is(tokens, ";"))
            fail_unexpected(tokens, "the end of the file");
    return false;
}

static bool next_word(struct memory *memory)
{
    struct tokens *tokens = &memory->tokens;
    if (memory->mif.repeats > 0) {
        memory->mif.repeats--;
        return take_word(memory);
    }
    if (memory->mif.entry != ENTRY_NONE) {
        need_token(tokens, ";");
        if (!token_is(tokens, ";")) {
            if (memory->mif.entry == ENTRY_RANGE || memory->next_address >= memory->mif.depth)
                fail_unexpected(tokens, ";");
            return take_word(memory);
        }
    }

    need_token(tokens, "an address or END");
    if (token_is(tokens, "END"))
        return read_end(tokens);
    memory->mif.entry = read_addresses(memory) ? ENTRY_RANGE : ENTRY_LIST;
    need_token(tokens, "a word");
    return take_word(memory);
}

const struct memory_format mif_format = {
    "mif", {"=:;[].", "--", "%", "%"}, recognises, read_header, next_word,
};
