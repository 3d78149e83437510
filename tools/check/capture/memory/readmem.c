/* What Verilog's $readmemh loads and $writememh saves. */

#include <inttypes.h>
#include <stdlib.h>

#include "common/cli.h"
#include "common/number.h"
#include "common/text.h"
#include "memory.h"

/* Nothing else tells such a file from a log in decimal. */
static bool recognises(const struct source *source)
{
    return after_prefix(source_peek(source, 0), "// eosqr vectors ");
}

static void read_header(struct memory *memory)
{
    memory->probe.radix = 16;
    const struct source *source = memory->tokens.source;
    const char *second_line = recognises(source) ? source_peek(source, 1) : NULL;
    const char *digits = second_line ? after_prefix(second_line, "// ") : NULL;
    if (digits) {
        char *end;
        uint64_t count = strtoull(digits, &end, 10);
        memory->readmem.declared_words = after_prefix(end, " words of ") ? count : 0;
    }
}

static bool next_word(struct memory *memory)
{
    struct tokens *tokens = &memory->tokens;
    while (next_token(tokens)) {
        if (*tokens->text != '@')
            return take_word(memory);
        struct number address = parse_digits(tokens->text + 1, 16);
        if (address.kind != NUMBER_KNOWN || address.is_negative)
            fail_unexpected(tokens, "a hexadecimal address");
        memory->next_address = address.magnitude;
    }
    if (memory->next_address < memory->readmem.declared_words)
        fail_at(source_place(tokens->source),
                "the file is cut short: it has %" PRIu64 " of the %" PRIu64
                " words that it declares",
                memory->next_address, memory->readmem.declared_words);
    return false;
}

const struct memory_format readmem_format = {
    "mem", {"", "//", "/*", "*/"}, recognises, read_header, next_word,
};
