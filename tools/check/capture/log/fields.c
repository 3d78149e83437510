#include "fields.h"

#include <stdio.h>
#include <string.h>

#include "check/capture/signals/names.h"
#include "check/capture/signals/roles.h"
#include "check/capture/table/shapes.h"

#define QUOTES "\"'"
#define ARROW "\xE2\x86\x92"
#define ALMOST_EQUAL "\xE2\x89\x88"

static bool is_letter(char c)
{
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

static bool is_label_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '.' || c == '/' || c == '$';
}

static const char *after_blanks(const char *text)
{
    return text + blank_span(text);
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
}

/* The comma of 1,941 stays in the value, which is then refused rather than read as 1. */
static bool ends_value(const char *at)
{
    if (*at == ',')
        return strspn(at + 1, DECIMAL_DIGITS) != 3 || is_letter(at[4]);
    return !*at || blank_length(at) || strchr(";|:=()[]{}<>/&", *at) ||
           (*at == '-' && (at[1] == '-' || at[1] == '>')) || strncmp(at, ARROW, 3) == 0;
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
    return rest && blank_length(rest) ? rest : NULL;
}

/* What follows "=", "-->", "is" and the like, or NULL. */
static const char *after_arrow(const char *text)
{
    text = after_blanks(text);
    const char *end = text + strspn(text, "=-~>:");
    if (end > text)
        return end - (end - text > 1 && end[-1] == '-' && is_digit(*end));
    if (strncmp(text, ARROW, 3) == 0 || strncmp(text, ALMOST_EQUAL, 3) == 0)
        return text + 3;
    return after_word(text, "is");
}

static bool names_function(const char *word, const char *end)
{
    static const char *const endings[] = {"sqrt", "eosqr", "root"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t length = strlen(endings[i]);
        if ((size_t)(end - word) >= length && after_prefix(end - length, endings[i]))
            return true;
    }
    return false;
}

/* "sqrt(25) = 5" or "square root of 25 is 5". One that is cut short has no result. */
static bool read_call(struct scanner *scanner, const char *after_name, struct field *field)
{
    const char *at = after_blanks(after_name);
    bool has_brackets = *at == '(';
    at = has_brackets ? at + 1 : after_word(at, "of");
    if (!at)
        return false;
    set_label(field, DEFAULT_INPUT, strlen(DEFAULT_INPUT), SIGN_EQUALS);
    at = after_blanks(read_value(scanner, at, field));
    const char *result = after_arrow(at + (*at == ')'));
    bool is_numeric = is_digit(*field->value);
    if (!result && !(has_brackets && is_numeric))
        return false;
    if (!is_numeric && !field->is_number && !is_digit(*after_blanks(result)))
        return false;
    scanner->call_result = result;
    scanner->at = at;
    return true;
}

/* What follows the sign after a label, or NULL if there is none. */
static const char *after_sign(const char *text, enum sign *sign)
{
    text = after_blanks(text + (*text && strchr(QUOTES, *text)));
    size_t length = strspn(text, ":=");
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

bool next_field(struct scanner *scanner, struct field *field)
{
    if (scanner->call_result) {
        set_label(field, DEFAULT_OUTPUT, strlen(DEFAULT_OUTPUT), SIGN_EQUALS);
        scanner->at = read_value(scanner, scanner->call_result, field);
        scanner->call_result = NULL;
        return true;
    }
    for (const char *at = scanner->at; *at;) {
        const char *end = is_label_char(*at) ? end_of_label(at) : at + 1;
        bool is_word = is_letter(*at) || (*at == '/' && is_letter(at[1]));
        if (read_sought(scanner, at, field) ||
            (is_word && names_function(at, end) && read_call(scanner, end, field)) ||
            (is_word && read_labelled(scanner, at, end, false, field)))
            return true;
        at = end;
    }
    return false;
}
