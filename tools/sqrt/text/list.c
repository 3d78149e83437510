#include "list.h"

#include <string.h>

#include "common/text.h"
#include "spelling.h"

char *cut_word(char **rest)
{
    char *word = *rest + blank_span(*rest);
    char *end = word;
    while (*end && !blank_length(end))
        end++;
    *rest = end + blank_length(end);
    *end = '\0';
    return *word ? word : NULL;
}

void fail_as_one_or_several(struct place place, const char *text)
{
    fail_at(place,
            "'%s' could be one number or several; put a comma and a space between numbers, and "
            "neither inside one",
            excerpt(text).text);
}

/*
 * In a list of whole numbers, 4,9 is two of them; but a spreadsheet may write 4 as 4,00 or as
 * 4,0E+00. Indian groups are left to be lists, as 4,16,100 is a likely one.
 */
static bool is_in_doubt(const char *word, enum type type)
{
    struct spelling spelling = read_spelling(word);
    const char *comma = strchr(word, ',');
    if (spelling.kind == SPELLING_DECIMAL_COMMA)
        return is_floating(type) || after_prefix(comma, ",00") || strpbrk(word, "eE");
    return spelling.has_decimal_comma ||
           (comma && spelling.kind == SPELLING_GROUPS && strspn(comma + 1, DECIMAL_DIGITS) == 3);
}

void refuse_doubtful_commas(struct row row, enum type type)
{
    /* Such a tab may stand for an empty column, which would make the word a cell. */
    bool has_edge_tab = *row.text == '\t' || row.text[strlen(row.text) - 1] == '\t';
    for (char *word; (word = cut_word(&row.text));)
        if (is_in_doubt(word, type) || (has_edge_tab && read_spelling(word).has_decimal_comma))
            fail_as_one_or_several(row.place, word);
}
