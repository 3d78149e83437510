#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "common/cli.h"
#include "compare.h"
#include "report.h"

static const char help[] =
    "Usage: eosqr check [OPTION]... FILE\n"
    "       eosqr check [OPTION]... RADICANDS ROOTS\n\n"
    "Checks the roots in a capture from a board or a simulator, and names the likely\n"
    "cause if some are wrong. FILE is a Vivado ILA or Quartus SignalTap CSV export,\n"
    "plain CSV or TSV, a simulator's log in columns, or what 'eosqr vectors' wrote.\n"
    "Two files are a pair of memories: $readmemh, COE or MIF. - is standard input.\n\n"
    "  --input COL       the radicand's column (default: the one named radicand)\n"
    "  --output COL      the root's column (default: the one named root)\n"
    "  --valid COL       check only the rows whose output this column marks with 1\n"
    "  --latency N       rows from a radicand to its root, up to 65535 (default 0)\n"
    "  --width W         bits in a radicand, 2 to 64 (default: the probe's range)\n"
    "  --input-radix R   hex, dec, bin or oct. The default is what the file states;\n"
    "  --output-radix R  plain files are decimal, and $readmemh files hexadecimal.\n"
    "  --exact           expect floor(sqrt) instead of EOSQR\n"
    "  --rooter NAME     expect eosqr (the default), eras (exact), or one of these\n"
    "                    16-bit reconstructions: axsr3-10, axsr3-12, lesq-ec,\n"
    "                    mahsqr-4, mahsqr-6, olsr, tsosqr\n"
    "  --json            print the report as JSON\n\n"
    "COL is a probe's full name, its last part without the range, or a number from 1.\n"
    "A table with only two data columns needs none. Rows with X or Z are skipped,\n"
    "unless --valid marks an unknown output valid. After a mismatch it tries the\n"
    "latencies up to 64, the exact root, a stuck output bit, swapped columns and\n"
    "other radixes.\n\n"
    "Files are UTF-8 or UTF-16, of any length, with up to 1 MiB and 65536 columns a\n"
    "line. The header or first row must be within the first 1000 lines and 1 MiB.\n\n"
    "Exit status: 0 if at least one row was checked and all match, 1 on a mismatch,\n"
    "2 for a file or call that cannot be used, or if no row was checked.\n";

struct request {
    struct capture_options capture;
    const char *rooter_name;
    bool is_exact;
    bool wants_json;
};

static unsigned option_radix(const char *option, const char *text)
{
    static const char *const names[] = {"hex", "dec", "bin", "oct", NULL};
    static const unsigned radixes[] = {16, 10, 2, 8};
    return radixes[option_choice(option, text, names)];
}

static void apply_option(struct request *request, int option)
{
    struct capture_options *capture = &request->capture;
    switch (option) {
    case 'i':
        capture->input = optarg;
        break;
    case 'o':
        capture->output = optarg;
        break;
    case 'v':
        capture->valid = optarg;
        break;
    case 'l':
        capture->latency = (unsigned)option_number("--latency", optarg, 0, MAX_LATENCY);
        break;
    case 'w':
        capture->width = (unsigned)option_number("--width", optarg, MIN_WIDTH, MAX_WIDTH);
        break;
    case 'I':
        capture->input_radix = option_radix("--input-radix", optarg);
        break;
    case 'O':
        capture->output_radix = option_radix("--output-radix", optarg);
        break;
    case 'x':
        request->is_exact = true;
        break;
    case 'r':
        request->rooter_name = optarg;
        break;
    case 'j':
        request->wants_json = true;
        break;
    }
}

static struct request read_arguments(int argc, char **argv)
{
    static const struct option options[] = {
        {"input", required_argument, NULL, 'i'},
        {"output", required_argument, NULL, 'o'},
        {"valid", required_argument, NULL, 'v'},
        {"latency", required_argument, NULL, 'l'},
        {"width", required_argument, NULL, 'w'},
        {"input-radix", required_argument, NULL, 'I'},
        {"output-radix", required_argument, NULL, 'O'},
        {"exact", no_argument, NULL, 'x'},
        {"rooter", required_argument, NULL, 'r'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    struct request request = {0};
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;)
        apply_option(&request, option);

    int file_count = argc - optind;
    if (file_count != 1 && file_count != 2)
        fail("check takes one capture or a pair of memory files; see 'eosqr check --help'");
    request.capture.path = argv[optind];
    request.capture.output_path = file_count == 2 ? argv[optind + 1] : NULL;
    if (file_count == 2 && strcmp(argv[optind], argv[optind + 1]) == 0)
        fail("'%s' is named for both the radicands and the roots", argv[optind]);
    return request;
}

static void require_checked_rows(const struct capture *capture, const struct comparison *comparison)
{
    if (comparison->rows == 0)
        fail("%s: no samples: the file has no rows of data", capture->file);
    if (comparison->asked.checked == 0)
        fail("%s: no samples were checked: every row was skipped (%" PRIu64 " unknown, %" PRIu64
             " not valid, %" PRIu64 " pipeline fill)",
             capture->file, comparison->unknown, comparison->not_valid, comparison->pipeline_fill);
}

int check_command(int argc, char **argv)
{
    struct request request = read_arguments(argc, argv);
    struct model model = model_choose(request.rooter_name, request.is_exact);
    request.capture.default_width = model.rival ? RIVAL_WIDTH : 0;
    struct capture capture = capture_open(&request.capture);
    model_require_width(&model, capture.width);

    struct comparison comparison;
    compare(&comparison, &capture, model, request.capture.latency);
    require_checked_rows(&capture, &comparison);
    (request.wants_json ? report_json : report_text)(&capture, &comparison);
    capture_close(&capture);
    return comparison.asked.wrong > 0 ? EXIT_MISMATCH : EXIT_SUCCESS;
}
