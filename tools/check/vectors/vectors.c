#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "check/model.h"
#include "commands.h"
#include "common/cli.h"
#include "common/output.h"
#include "common/paths.h"
#include "stimulus.h"
#include "writer.h"

enum { DEFAULT_COUNT = 10000, MAX_COUNT = 1000000000 };

static const char help[] =
    "Usage: eosqr vectors [--width W] [--format FORMAT] [OPTION]...\n\n"
    "Writes radicands and their expected roots for an FPGA test: every radicand up to\n"
    "16 bits, and beyond that the seams (each power of two and its neighbours), then\n"
    "random values of every bit length.\n\n"
    "  --width W        bits in a radicand, 2 to 64 (default 16)\n"
    "  --format FORMAT  mem  hexadecimal, for Verilog's $readmemh\n"
    "                   coe  hexadecimal, for Vivado's block memories\n"
    "                   mif  hexadecimal, for Quartus\n"
    "                   csv  decimal, under the header radicand,root (the default)\n"
    "  --count N        random values beyond 16 bits, up to 10^9 (default 10000)\n"
    "  --seed S         where the random values start (default 1)\n"
    "  --fraction-bits F\n"
    "                   expect roots with F fraction bits, from a core that is fed the\n"
    "                   radicand shifted left by 2F. The radicands are written unshifted.\n"
    "  --exact          expect floor(sqrt) instead of EOSQR\n"
    "  --rooter NAME    expect another rooter's results, as in 'eosqr check'\n"
    "  --out FILE       write to FILE instead of standard output\n"
    "  --stimulus FILE  write the radicands alone, a word a line (not csv)\n"
    "  --expected FILE  write the roots alone, a word a line (not csv)\n\n"
    "Without --stimulus or --expected, each line has a radicand and then its root: in\n"
    "a memory they are the words at addresses 2i and 2i+1. 'eosqr check' reads them,\n"
    "given the same --exact, --rooter and --fraction-bits. A run that fails leaves\n"
    "files as they were.\n\n"
    "Exit status: 0, or 2 for a file or call that cannot be used.\n";

static const char *const format_names[] = {"mem", "coe", "mif", "csv", NULL};

struct request {
    unsigned width;
    enum format format;
    uint64_t count;
    uint64_t seed;
    bool wants_random; /* --count or --seed was given */
    const char *rooter_name;
    struct model model;
    const char *paths[3]; /* by content; NULL where it is not wanted */
};

static struct request read_options(int argc, char **argv)
{
    static const struct option options[] = {
        {"width", required_argument, NULL, 'w'},
        {"format", required_argument, NULL, 'f'},
        {"count", required_argument, NULL, 'c'},
        {"seed", required_argument, NULL, 's'},
        {"fraction-bits", required_argument, NULL, 'F'},
        {"exact", no_argument, NULL, 'x'},
        {"rooter", required_argument, NULL, 'r'},
        {"out", required_argument, NULL, 'o'},
        {"stimulus", required_argument, NULL, 'i'},
        {"expected", required_argument, NULL, 'e'},
        HELP_OPTION,
        {0},
    };
    struct request request = {.width = 16, .format = FORMAT_CSV, .count = DEFAULT_COUNT, .seed = 1};
    bool is_exact = false;
    unsigned fraction_bits = 0;
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;) {
        switch (option) {
        case 'w':
            request.width = (unsigned)option_number("--width", optarg, MIN_WIDTH, MAX_WIDTH);
            break;
        case 'f':
            request.format = (enum format)option_choice("--format", optarg, format_names);
            break;
        case 'c':
            request.count = option_number("--count", optarg, 0, MAX_COUNT);
            request.wants_random = true;
            break;
        case 's':
            request.seed = option_number("--seed", optarg, 0, UINT64_MAX);
            request.wants_random = true;
            break;
        case 'F':
            fraction_bits =
                (unsigned)option_number("--fraction-bits", optarg, 0, MAX_FRACTION_BITS);
            break;
        case 'x':
            is_exact = true;
            break;
        case 'r':
            request.rooter_name = optarg;
            break;
        case 'o':
            request.paths[CONTENT_PAIRS] = optarg;
            break;
        case 'i':
            request.paths[CONTENT_RADICANDS] = optarg;
            break;
        case 'e':
            request.paths[CONTENT_ROOTS] = optarg;
            break;
        }
    }
    if (optind < argc)
        fail("vectors takes no arguments, but got '%s'; name a file with --out", argv[optind]);
    request.model = model_choose(request.rooter_name, is_exact, fraction_bits);
    model_require_width(&request.model, request.width);
    return request;
}

static void settle_paths(struct request *request)
{
    const char **paths = request->paths;
    bool is_split = paths[CONTENT_RADICANDS] || paths[CONTENT_ROOTS];
    if (is_split && request->format == FORMAT_CSV)
        fail("--stimulus and --expected need --format mem, coe or mif; csv goes to --out");
    if (!is_split && !paths[CONTENT_PAIRS])
        paths[CONTENT_PAIRS] = "-";
    for (size_t i = 0; i < COUNT_OF(request->paths); i++)
        for (size_t j = 0; j < i; j++)
            if (paths[i] && paths[j] && is_same_file(paths[i], paths[j]))
                fail("'%s' is named for two outputs", paths[i]);
}

static void describe(char *command, size_t size, const struct request *request)
{
    char random[64] = "";
    if (request->width > EXHAUSTIVE_WIDTH)
        snprintf(random, sizeof random, " --count %" PRIu64 " --seed %" PRIu64, request->count,
                 request->seed);
    char rooter[32] = "";
    if (request->rooter_name)
        snprintf(rooter, sizeof rooter, " --rooter %s", request->rooter_name);
    else if (request->model.is_exact)
        snprintf(rooter, sizeof rooter, " --exact");
    char fraction[32] = "";
    if (request->model.fraction_bits)
        snprintf(fraction, sizeof fraction, " --fraction-bits %u", request->model.fraction_bits);
    snprintf(command, size, "eosqr vectors --width %u --format %s%s%s%s", request->width,
             format_names[request->format], random, rooter, fraction);
}

int vectors_command(int argc, char **argv)
{
    struct request request = read_options(argc, argv);
    settle_paths(&request);
    struct stimulus stimulus = stimulus_begin(request.width, request.count, request.seed);
    if (request.wants_random && request.width <= EXHAUSTIVE_WIDTH)
        fprintf(stderr,
                "eosqr: note: --count and --seed have no effect up to %d bits; all %" PRIu64
                " radicands are written\n",
                EXHAUSTIVE_WIDTH, stimulus.total);

    struct writer writers[COUNT_OF(request.paths)];
    size_t writer_count = 0;
    for (enum content content = 0; content < COUNT_OF(request.paths); content++)
        if (request.paths[content])
            writers[writer_count++] = (struct writer){
                .stream = output_open(request.paths[content]),
                .format = request.format,
                .content = content,
                .width = request.width,
                .fraction_bits = request.model.fraction_bits,
                .total = stimulus.total,
            };

    char command[192];
    describe(command, sizeof command, &request);
    for (size_t i = 0; i < writer_count; i++)
        writer_begin(&writers[i], command);
    while (stimulus.next < stimulus.total) {
        uint64_t radicand = stimulus_next(&stimulus);
        uint32_t root = model_root(&request.model, radicand);
        for (size_t i = 0; i < writer_count; i++)
            writer_add(&writers[i], radicand, root);
    }
    output_commit();
    return EXIT_SUCCESS;
}
