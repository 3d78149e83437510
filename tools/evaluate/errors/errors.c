#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "common/cli.h"
#include "common/json.h"
#include "evaluate/shared/selection.h"
#include "metrics.h"
#include "plot.h"

static const char help[] =
    "Usage: eosqr errors [OPTION]...\n\n"
    "Runs a rooter on every input and measures how far it is from the exact root,\n"
    "rounded down: the mean error (MED), that over the largest root (NMED), the mean\n"
    "relative error leaving out 0 (MRED), the mean squared error (MSE), and the\n"
    "largest error with the first input that has it.\n\n" ROOTER_HELP
    "  --width BITS     16 (the default), or 32 for eosqr and eras\n"
    "  --plot FILE.svg  draw the curves, and their errors against the true root; at\n"
    "                   32 bits the plot, but not the report, is from a sample\n"
    "  --json           print an array of objects with the keys rooter,\n"
    "                   reconstruction, width, nmed, mred, med, ed_max,\n"
    "                   ed_max_input and mse; none is a percentage\n";

static void report_as_json(struct selection selection, unsigned width)
{
    json_begin_array(NULL);
    for (size_t i = 0; i < selection.count; i++) {
        struct metrics metrics = measure(&selection.rooters[i], width);
        json_begin_rooter(&selection.rooters[i]);
        json_integer("width", width);
        json_number("nmed", metrics.nmed);
        json_number("mred", metrics.mred);
        json_number("med", metrics.med);
        json_integer("ed_max", metrics.ed_max);
        json_integer("ed_max_input", metrics.ed_max_input);
        json_number("mse", metrics.mse);
        json_end_object();
    }
    json_end_array();
}

static void report_as_table(struct selection selection, unsigned width)
{
    printf("Errors against the exact root, over all %" PRIu64 " inputs of %u bits\n",
           UINT64_C(1) << width, width);
    print_rooter(NULL);
    printf("%8s %8s %9s %10s %8s %11s\n", "NMED", "MRED", "MED", "MSE", "largest", "first at");
    for (size_t i = 0; i < selection.count; i++) {
        struct metrics metrics = measure(&selection.rooters[i], width);
        print_rooter(&selection.rooters[i]);
        printf("%7.4f%% %7.4f%% %9.4f %10.3f %8u %11" PRIu32 "\n", 100 * metrics.nmed,
               100 * metrics.mred, metrics.med, metrics.mse, metrics.ed_max, metrics.ed_max_input);
    }
    print_footnote(selection);
}

int errors_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"rooter", required_argument, NULL, 'r'},
        {"width", required_argument, NULL, 'w'},
        {"plot", required_argument, NULL, 'p'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    static const char *const widths[] = {"16", "32", NULL};
    struct selection selection = {DEFAULT_ROOTER, 1};
    unsigned width = 16;
    const char *plot_path = NULL;
    bool as_json = false;
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;) {
        if (option == 'r')
            selection = select_rooters(optarg);
        else if (option == 'w')
            width = 16U << option_choice("--width", optarg, widths);
        else if (option == 'p')
            plot_path = optarg;
        else
            as_json = true;
    }
    if (optind < argc)
        fail("errors takes only options, but got '%s'; see 'eosqr errors --help'", argv[optind]);
    if (width == 32)
        selection = only_32_bit(selection, "--width 32");

    if (plot_path)
        plot_errors(plot_path, selection, width);
    (as_json ? report_as_json : report_as_table)(selection, width);
    return EXIT_SUCCESS;
}
