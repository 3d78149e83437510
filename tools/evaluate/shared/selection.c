#include "selection.h"

#include <stdio.h>

#include "common/cli.h"
#include "common/json.h"
#include "common/rooter_option.h"

struct selection select_rooters(const char *name)
{
    const struct rooter *rooter = option_rooter(name, true);
    return rooter ? (struct selection){rooter, 1} : (struct selection){rooters, rooter_count};
}

bool has_reconstruction(struct selection selection)
{
    for (size_t i = 0; i < selection.count; i++)
        if (selection.rooters[i].is_reconstruction)
            return true;
    return false;
}

struct selection only_32_bit(struct selection selection, const char *option)
{
    size_t count = 0;
    while (count < selection.count && selection.rooters[count].u32)
        count++;
    if (count == 0)
        fail("%s is a 16-bit design, so it cannot take %s", selection.rooters->name, option);
    return (struct selection){selection.rooters, count};
}

void print_rooter(const struct rooter *rooter)
{
    int length = printf("%s%s", rooter ? rooter->name : "rooter",
                        rooter && rooter->is_reconstruction ? "*" : "");
    printf("%*s", 10 - length, "");
}

void print_footnote(struct selection selection)
{
    if (has_reconstruction(selection))
        puts(RECONSTRUCTION_NOTE);
}

void json_begin_rooter(const struct rooter *rooter)
{
    json_begin_object(NULL);
    json_string("rooter", rooter->name);
    json_boolean("reconstruction", rooter->is_reconstruction);
}
