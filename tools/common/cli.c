#include "cli.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool has_failed;

/* LeakSanitizer asks this at exit. A failure leaves its memory to the system on purpose. */
int __lsan_is_turned_off(void);
int __lsan_is_turned_off(void)
{
    return has_failed;
}

void fail(const char *format, ...)
{
    has_failed = true;
    /* Results so far come before the message where both go to one place. */
    fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    fputs("eosqr: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_UNUSABLE);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        fail("out of memory");
    return memory;
}

int next_option(int argc, char **argv, const char *short_options, const struct option *options,
                const char *help)
{
    char letters[32];
    snprintf(letters, sizeof letters, ":h%s", short_options);
    int option = getopt_long(argc, argv, letters, options, NULL);
    if (option == 'h') {
        fputs(help, stdout);
        exit(EXIT_SUCCESS);
    }
    if (option == ':')
        fail("%s needs a value; see 'eosqr %s --help'", argv[optind - 1], argv[0]);
    if (option == '?' && optopt && strncmp(argv[optind - 1], "--", 2) != 0)
        fail("unknown option '-%c'; see 'eosqr %s --help'", optopt, argv[0]);
    if (option == '?')
        fail("unknown option '%s'; see 'eosqr %s --help'", argv[optind - 1], argv[0]);
    return option;
}

uint64_t option_number(const char *option, const char *text, uint64_t min, uint64_t max)
{
    char *end;
    errno = 0;
    uint64_t value = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end || errno || value < min || value > max)
        fail("%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", option, min, max,
             text);
    return value;
}

size_t option_choice(const char *option, const char *text, const char *const *choices)
{
    char list[256] = "";
    for (size_t i = 0; choices[i]; i++) {
        if (strcmp(text, choices[i]) == 0)
            return i;
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", i ? ", " : "", choices[i]);
    }
    fail("%s takes one of %s; not '%s'", option, list, text);
}
