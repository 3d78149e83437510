#include "rooter_option.h"

#include <stdlib.h>

#include "cli.h"

const struct rooter *option_rooter(const char *text, bool takes_all)
{
    const char **choices = allocate(rooter_count + 2, sizeof *choices);
    for (size_t i = 0; i < rooter_count; i++)
        choices[i] = rooters[i].name;
    choices[rooter_count] = takes_all ? "all" : NULL;
    size_t choice = option_choice("--rooter", text, choices);
    free(choices);
    return choice < rooter_count ? &rooters[choice] : NULL;
}
