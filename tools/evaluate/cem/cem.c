#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "common/cli.h"
#include "common/json.h"
#include "evaluate/shared/selection.h"
#include "plot.h"

static const char help[] =
    "Usage: eosqr cem [OPTION]...\n\n"
    "Ranks the 16-bit designs by the paper's composite efficiency metric,\n"
    "1000 / (MRED x largest error x LUTs x PDP), where higher is better, and says\n"
    "whether the paper's ranking survives. It does so on three bases:\n\n"
    "  paper      the paper's errors, LUTs and power-delay product (PDP, in pJ)\n"
    "  measured   the errors that 'eosqr errors' finds, with the paper's hardware\n"
    "  synthesis  those errors, with the synthesis report that was built in: its\n"
    "             7-series LUTs, and toggles per input times iCE40 delay as the PDP\n\n"
    "The last has a unit of its own, so compare only its ranks and ratios with the\n"
    "others. eras is exact, so it has no CEM and no rank.\n\n"
    "  --rooter NAME    list one design, with its rank among all: eosqr, eras, or a\n"
    "                   reconstructed rival: axsr3-10, axsr3-12, lesq-ec, mahsqr-4,\n"
    "                   mahsqr-6, olsr, tsosqr. The default is all\n"
    "  --plot FILE.svg  draw a bar chart of every design\n"
    "  --json           print an array of objects with the keys rooter,\n"
    "                   reconstruction, paper, measured and synthesis; the last\n"
    "                   three hold mred, ed_max, luts, pdp, cem and rank\n";

static void report_as_json(const struct design *designs, struct selection selection)
{
    json_begin_array(NULL);
    for (size_t i = 0; i < selection.count; i++) {
        const struct design *design = &designs[&selection.rooters[i] - rooters];
        json_begin_rooter(design->rooter);
        for (size_t basis = 0; basis < BASES; basis++) {
            const struct efficiency *efficiency = &design->on[basis];
            json_begin_object(basis_names[basis].key);
            json_number("mred", efficiency->mred);
            json_integer("ed_max", efficiency->ed_max);
            json_integer("luts", efficiency->luts);
            json_number("pdp", efficiency->pdp);
            json_number("cem", efficiency->cem);
            if (efficiency->rank)
                json_integer("rank", efficiency->rank);
            else
                json_string("rank", NULL);
            json_end_object();
        }
        json_end_object();
    }
    json_end_array();
}

static void print_row(const struct design *design, size_t basis)
{
    const struct efficiency *efficiency = &design->on[basis];
    print_rooter(design->rooter);
    printf("%7.4f%% %8u %5u %9.3f ", 100 * efficiency->mred, efficiency->ed_max, efficiency->luts,
           efficiency->pdp);
    if (efficiency->rank)
        printf("%9.4f %5zu\n", efficiency->cem, efficiency->rank);
    else
        printf("%9s %5s\n", "-", "-");
}

static void print_verdict(const struct design *designs, size_t basis)
{
    const struct design *leader = designs;
    size_t moved = 0;
    for (size_t i = 0; i < rooter_count; i++) {
        moved += designs[i].on[basis].rank != designs[i].on[BASIS_PAPER].rank;
        if (designs[i].on[basis].rank == 1)
            leader = &designs[i];
    }
    if (moved == 0)
        puts("The paper's ranking survives: every design keeps its place.");
    else
        printf("The paper's ranking does not survive: %s %s first, and %zu designs move.\n",
               leader->rooter->name, leader->on[BASIS_PAPER].rank == 1 ? "stays" : "comes", moved);
}

static void report_as_table(const struct design *designs, struct selection selection)
{
    for (size_t basis = 0; basis < BASES; basis++) {
        const struct basis_name *name = &basis_names[basis];
        printf("%s%s, %s (PDP in %s)\n", basis ? "\n" : "", name->errors, name->hardware,
               name->pdp_unit);
        print_rooter(NULL);
        printf("%8s %8s %5s %9s %9s %5s\n", "MRED", "largest", "LUTs", "PDP", "CEM", "rank");
        for (size_t i = 0; i < selection.count; i++)
            print_row(&designs[&selection.rooters[i] - rooters], basis);
        if (basis != BASIS_PAPER)
            print_verdict(designs, basis);
    }
    print_footnote(selection);
}

int cem_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"rooter", required_argument, NULL, 'r'},
        {"plot", required_argument, NULL, 'p'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    struct selection selection = {rooters, rooter_count};
    const char *plot_path = NULL;
    bool as_json = false;
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;) {
        if (option == 'r')
            selection = select_rooters(optarg);
        else if (option == 'p')
            plot_path = optarg;
        else
            as_json = true;
    }
    if (optind < argc)
        fail("cem takes only options, but got '%s'; see 'eosqr cem --help'", argv[optind]);

    struct design *designs = rate_designs();
    if (plot_path)
        plot_cem(plot_path, designs);
    (as_json ? report_as_json : report_as_table)(designs, selection);
    free(designs);
    return EXIT_SUCCESS;
}
