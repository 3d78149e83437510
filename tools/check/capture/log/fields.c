#include "fields.h"

#include <stdio.h>
#include <string.h>

#include "check/capture/signals/names.h"
#include "check/capture/signals/roles.h"
#include "check/capture/table/shapes.h"

#define QUOTES "\"'"
#define RADICAL_SIGN "\xE2\x88\x9A"

static bool is_letter(char c)
{
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

static bool is_label_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '.' || c == '/' || c == '$';
}

/* The bytes in an arrow from any of Unicode's blocks of them, or in "almost equal to"; or 0. */
static size_t symbol_length(const char *text)
{
    return text[0] == '\xE2' && text[1] && strchr("\x86\x87\x89\x9E\x9F", text[1]) && text[2] ? 3
                                                                                              : 0;
}

/* Terminal colours are dropped, as cocotb's are often left in. */
void scan_line(struct scanner *scanner, const char *line)
{
    char *to = scanner->line;
    while (*line) {
        if (line[0] == '\x1B' && line[1] == '[') {
            line += 2 + strspn(line + 2, DECIMAL_DIGITS ";");
            line += *line != '\0';
        } else {
            *to++ = *line++;
        }
    }
    *to = '\0';
    scanner->at = scanner->line;
    scanner->call_result = NULL;
    scanner->last_label.text[0] = '\0';
}

/* The comma of 1,941 stays in the value, which is then refused rather than read as 1. */
static bool ends_value(const char *at)
{
    if (*at == ',')
        return strspn(at + 1, DECIMAL_DIGITS) != 3 || is_letter(at[4]);
    return !*at || blank_length(at) || strchr(";|:=()[]{}<>/&", *at) ||
           (*at == '-' && (at[1] == '-' || at[1] == '>')) || symbol_length(at);
}

/* Copies a value without its quotes or the full stop after it. VHDL's x"1F" becomes 0x1F. */
static void copy_value(char *to, const char *text, size_t length)
{
    while (length > 0 && strchr(QUOTES ".!", text[length - 1]))
        length--;
    size_t opening = 0;
    if (length > 2 && (text[0] | 0x20) == 'x' && text[1] == '"') {
        *to++ = '0';
        *to++ = 'x';
        opening = 2;
    } else if (length > 0 &&
               (*text == '"' || (*text == '\'' && strchr(QUOTES, text[length]) && text[length]))) {
        opening = 1;
    }
    memcpy(to, text + opening, length - opening);
    to[length - opening] = '\0';
}

/* Returns where the value ends. In "a= b=2", b is the next label and not the value of a. */
static const char *read_value(struct scanner *scanner, const char *text, struct field *field)
{
    text = after_blanks(text);
    text = after_blanks(text + strspn(text, "([<"));
    const char *end = text;
    while (is_digit(*end) || !ends_value(end))
        end++;
    const char *next = after_blanks(end);
    if (!is_digit(*text) && next[0] == '=' && next[1] != '>')
        end = text;
    copy_value(scanner->value, text, (size_t)(end - text));
    field->value = scanner->value;
    field->is_number =
        looks_numeric(field->value, true) ||
        (is_number(field->value) && (field->sign == SIGN_EQUALS || expects_hex(scanner->options)));
    return end;
}

static void set_label(struct field *field, const char *label, size_t length, enum sign sign)
{
    length = length < sizeof field->label.text ? length : sizeof field->label.text - 1;
    memcpy(field->label.text, label, length);
    field->label.text[length] = '\0';
    field->sign = sign;
}

static const char *after_word(const char *text, const char *word)
{
    const char *rest = after_prefix(after_blanks(text), word);
    return rest && !is_letter(*rest) && !is_digit(*rest) ? rest + (*rest == ':') : NULL;
}

/* What follows "=", "-->", "is" and the like, or NULL. */
static const char *after_arrow(const char *text)
{
    text = after_blanks(text);
    const char *end = text + strspn(text, "=-~>:");
    if (end > text)
        return end - (end - text > 1 && end[-1] == '-' && is_digit(*end));
    return symbol_length(text) ? text + symbol_length(text) : after_word(text, "is");
}

/* Such as sqrt, isqrt32, eosqr_u16 and root. */
static bool names_function(const char *word, const char *end)
{
    for (const char *at = word; at < end; at++)
        if (after_prefix(at, "sqrt") || after_prefix(at, "eosqr") ||
            after_prefix(at, "root") == end)
            return true;
    return false;
}

/* "25) = 5" or "25 is 5". One that is cut short has no result. */
static bool read_call(struct scanner *scanner, const char *argument, struct field *field)
{
    set_label(field, DEFAULT_INPUT, strlen(DEFAULT_INPUT), SIGN_EQUALS);
    const char *end = after_blanks(read_value(scanner, argument, field));
    const char *result = after_arrow(end + strspn(end, ")"));
    /* In "x = 25, sqrt(x) = 5", the x is no unknown value. */
    bool is_label = *field->value && same_text(field->value, scanner->last_label.text);
    field->is_number &= !is_label;
    bool is_call = is_digit(*field->value) ? result || *argument == '(' || after_prefix("is", end)
                                           : result && (field->is_number || is_label ||
                                                        is_digit(*after_blanks(result)));
    if (!is_call || (*argument == '(' && *end == ':'))
        return false;
    scanner->call_result = result;
    scanner->at = end;
    return true;
}

/* What a function is applied to, after "sqrt", "root of" or the radical sign; or NULL. */
static const char *argument_of(const char *word, const char *end)
{
    if (strncmp(word, RADICAL_SIGN, strlen(RADICAL_SIGN)) == 0)
        return after_blanks(word + strlen(RADICAL_SIGN));
    if (!names_function(word, end))
        return NULL;
    return *after_blanks(end) == '(' ? after_blanks(end) : after_word(end, "of");
}

/* What follows the sign after a label, or NULL if there is none. */
static const char *after_sign(const char *text, enum sign *sign)
{
    text = after_blanks(text + (*text && strchr(QUOTES, *text)));
    size_t length = after_prefix(text, "->") ? 1 : strspn(text, ":=");
    *sign = memchr(text, '=', length) ? SIGN_EQUALS : SIGN_COLON;
    return length > 0 ? text + length + (text[length] == '>') : NULL;
}

static bool read_labelled(struct scanner *scanner, const char *label, const char *end,
                          bool is_sought, struct field *field)
{
    enum sign sign;
    const char *value = after_sign(end, &sign);
    if (!value && is_sought && blank_length(end)) {
        sign = SIGN_NONE;
        value = after_word(end, "is") ? after_word(end, "is") : end;
    }
    if (!value)
        return false;
    set_label(field, label, (size_t)(end - label), sign);
    const char *rest = read_value(scanner, value, field);
    if (sign == SIGN_NONE && !field->is_number)
        return false;
    scanner->at = field->is_number ? rest : value;
    if (field->is_number)
        scanner->last_label = field->label;
    return true;
}

/* A label that the user gave may hold anything, such as "Square root" or "|x|". */
static bool read_sought(struct scanner *scanner, const char *at, struct field *field)
{
    for (enum role role = 0; role < ROLE_COUNT; role++) {
        const char *name = role <= ROLE_OUTPUT ? name_sought(scanner->options, role)
                                               : scanner->options->names[role];
        const char *end = name && (*name | 0x20) == (*at | 0x20) ? after_prefix(at, name) : NULL;
        if (end && end > at && !range_of(name).width &&
            read_labelled(scanner, at, end, true, field))
            return true;
    }
    return false;
}

/* A word, and a range of bits after it. */
static const char *end_of_label(const char *text)
{
    while (is_label_char(*text))
        text++;
    const char *closing = *text == '[' ? text + 1 + strspn(text + 1, DECIMAL_DIGITS ":") : text;
    return closing > text && *closing == ']' ? closing + 1 : text;
}

/* $monitor($time, "n = %d", n) leaves no blank between the time and the label. */
static const char *after_time(const char *text)
{
    const char *label = text + strspn(text, DECIMAL_DIGITS);
    return label > text && is_letter(*label) && *after_blanks(end_of_label(label)) == '=' ? label
                                                                                          : text;
}

bool next_field(struct scanner *scanner, struct field *field)
{
    if (scanner->call_result) {
        set_label(field, DEFAULT_OUTPUT, strlen(DEFAULT_OUTPUT), SIGN_EQUALS);
        scanner->at = read_value(scanner, scanner->call_result, field);
        scanner->call_result = NULL;
        return true;
    }
    for (const char *at = scanner->at; *at;) {
        at = after_time(at);
        const char *end = is_label_char(*at) ? end_of_label(at) : at + 1;
        bool is_word = is_letter(*at) || (*at == '/' && is_letter(at[1]));
        const char *argument = argument_of(at, end);
        if (read_sought(scanner, at, field) || (argument && read_call(scanner, argument, field)) ||
            (is_word && read_labelled(scanner, at, end, false, field)))
            return true;
        at = end;
    }
    return false;
}
