#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "common/cli.h"
#include "common/output.h"
#include "common/system.h"
#include "common/text.h"
#include "list.h"
#include "raw.h"
#include "value.h"

static const char help[] =
    "Usage: eosqr sqrt [OPTION]... [VALUE]...\n"
    "       eosqr sqrt --raw --type TYPE [OPTION]...\n\n"
    "Prints the root of each value, one a line, in decimal. Without values it reads\n"
    "them from standard input or --in.\n\n"
    "  --type TYPE  u16, u32, u64, f32 or f64. The default, u64, suits any whole\n"
    "               number, as the root does not depend on the width.\n"
    "  --exact      floor(sqrt) instead of EOSQR; for f32 and f64, the correctly\n"
    "               rounded root\n"
    "  --in FILE    read FILE instead of standard input\n"
    "  --out FILE   write FILE instead of standard output; a run that fails leaves\n"
    "               it as it was\n"
    "  --raw        read and write little-endian binary, in constant memory. The\n"
    "               root of an integer has half its size: u16 gives bytes.\n\n"
    "Whole numbers are decimal, or start with 0x, 0o or 0b. Floats are written as in\n"
    "C, inf and nan too, and print in the fewest digits that give back the same bits.\n"
    "The root of a negative float is nan; a negative whole number is an error.\n\n"
    "Text is UTF-8 or UTF-16, in lines of up to 1 MiB. Blanks, commas or semicolons\n"
    "part the values, and # starts a comment. Up to 20 lines of words above the first\n"
    "value are skipped as a heading, each with a note on standard error. A comma that\n"
    "might be inside a number (1,234, or 2,5 for a float) is an error, and so is a\n"
    "--raw file that ends inside an element. A FILE of - is the standard stream.\n\n"
    "Exit status: 0, or 2 for a value, file or call that cannot be used.\n";

struct request {
    struct operation operation;
    bool has_type;
    bool is_raw;
    const char *in;
    const char *out;
    char **values;
    size_t value_count;
};

static bool is_operand(const char *argument)
{
    return argument[0] != '-' || !argument[1] || (argument[1] != '-' && resembles_number(argument));
}

static void apply_option(struct request *request, int option)
{
    switch (option) {
    case 't':
        request->operation.type = (enum type)option_choice("--type", optarg, type_names);
        request->has_type = true;
        break;
    case 'x':
        request->operation.is_exact = true;
        break;
    case 'i':
        request->in = optarg;
        break;
    case 'o':
        request->out = optarg;
        break;
    case 'r':
        request->is_raw = true;
        break;
    }
}

/* getopt would take -4 for an option, so operands are gathered before it sees them. */
static struct request read_arguments(int argc, char **argv)
{
    static const struct option options[] = {
        {"type", required_argument, NULL, 't'},
        {"exact", no_argument, NULL, 'x'},
        {"in", required_argument, NULL, 'i'},
        {"out", required_argument, NULL, 'o'},
        {"raw", no_argument, NULL, 'r'},
        HELP_OPTION,
        {0},
    };
    /* The operands overwrite arguments that have been read already. */
    struct request request = {.operation.type = TYPE_U64, .out = "-", .values = argv + 1};
    bool after_dashes = false;
    while (optind < argc) {
        if (after_dashes || is_operand(argv[optind])) {
            request.values[request.value_count++] = argv[optind++];
        } else if (strcmp(argv[optind], "--") == 0) {
            after_dashes = true;
            optind++;
        } else {
            apply_option(&request, next_option(argc, argv, "", options, help));
        }
    }

    if (request.value_count == 1 && !request.in && strcmp(request.values[0], "-") == 0)
        request.value_count = 0;
    if (request.value_count > 0 && (request.in || request.is_raw))
        fail("'%s' is taken as a value, which does not go with %s", excerpt(*request.values).text,
             request.in ? "--in" : "--raw; name the file with --in");
    if (request.is_raw && !request.has_type)
        fail("--raw needs --type, as a binary file does not say what it holds");
    return request;
}

static union value parse_operand(const struct request *request, size_t index)
{
    char name[32];
    snprintf(name, sizeof name, "value %zu", index + 1);
    const char *text = trim(request->values[index]);
    if (!resembles_number(text) && access(text, F_OK) == 0)
        fail("%s: '%s' is not a number; to read that file, use --in", name, excerpt(text).text);
    return parse_radicand(request->operation.type, text, (struct place){name, 0});
}

/* Every value is vetted before the first root is printed. */
static void root_operands(const struct request *request, FILE *out)
{
    for (size_t i = 0; i < request->value_count; i++)
        parse_operand(request, i);
    for (size_t i = 0; i < request->value_count; i++)
        write_root(request->operation, parse_operand(request, i), out);
}

int sqrt_command(int argc, char **argv)
{
    struct request request = read_arguments(argc, argv);
    const char *in = request.in ? request.in : "-";
    FILE *out = output_open(request.out);
    if (request.is_raw && is_terminal(out))
        fail("--raw writes binary, which a terminal cannot show; use --out or a pipe");

    if (request.is_raw)
        root_raw_file(request.operation, in, out);
    else if (request.value_count > 0)
        root_operands(&request, out);
    else
        root_text_file(request.operation, in, out);
    output_commit();
    return EXIT_SUCCESS;
}
