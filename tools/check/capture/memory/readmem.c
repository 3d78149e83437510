/* What Verilog's $readmemh loads and $writememh saves. */
#include <string.h>

#include "common/number.h"
#include "common/text.h"
#include "memory.h"

/* Nothing else tells such a file from a log in decimal. */
static bool recognises(const struct source *source)
{
    return after_prefix(source_peek(source, 0), "// eosqr vectors ");
}

/*
 * Vivado's .mif is such a file in binary: a word a line, all of one length. A few different words
 * of nothing but 0 and 1 are no accident.
 */
static bool is_binary(const struct source *source)
{
    enum { CONVINCING = 4 };
    size_t changes = 0;
    size_t length = 0;
    const char *last = NULL;
    const char *line;
    for (size_t i = 0; (line = source_peek(source, i)); i++) {
        line += blank_span(line);
        if (*line == '@' || after_prefix(line, "//"))
            continue;
        size_t span = strspn(line, "01xX");
        if (line[span + blank_span(line + span)] || (last && span != length))
            return false;
        changes += last && strncmp(line, last, span) != 0;
        last = line;
        length = span;
    }
    return length >= CONVINCING && changes >= CONVINCING;
}

static void read_header(struct memory *memory)
{
    const struct source *source = memory->tokens.source;
    memory->probe.radix = !recognises(source) && is_binary(source) ? 2 : 16;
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
    return end_words(memory);
}

const struct memory_format readmem_format = {
    "mem", {"", "//", "/*", "*/"}, recognises, read_header, next_word,
};
