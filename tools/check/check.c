#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "common/cli.h"
#include "common/text.h"
#include "compare.h"
#include "report.h"

static const char help[] =
    "Usage: eosqr check [OPTION]... FILE\n"
    "       eosqr check [OPTION]... RADICANDS ROOTS\n\n"
    "Checks the roots in a capture from a board or a simulator, and names the likely\n"
    "cause if some are wrong. FILE, or - for standard input, is one of:\n"
    "  a bench's log, in columns, labelled (n=25 out=5), or as sqrt(25) = 5\n"
    "  a VCD dump, or a ModelSim or Questa list\n"
    "  a CSV export of Vivado's ILA, ChipScoPy, SignalTap or LiteScope\n"
    "  plain CSV or TSV, or what 'eosqr vectors' wrote\n"
    "Two files are a pair of memories: $readmemh, COE or MIF.\n\n"
    "Signals:\n"
    "  --input SIG         the radicand (default: the one named radicand)\n"
    "  --output SIG        the root (default: the one named root)\n"
    "  --width W           bits in a radicand, 2 to 64 (default: the signal's)\n"
    "  --input-radix R     hex, dec, bin or oct. The default is what the file states;\n"
    "  --output-radix R    logs are decimal, and $readmemh files hexadecimal.\n"
    "SIG is a column, label or variable: its full name, its last part, or its number\n"
    "from 1. A slice such as 'probe0[23:8]' takes some of its bits. A file with only\n"
    "two data signals needs neither option.\n\n"
    "Timing:\n"
    "  --latency N         rows from a radicand to its root, up to 65535 (default 0)\n"
    "  --valid SIG         check only the rows whose output this signal marks with 1\n"
    "  --clock SIG         a row is the values just before each rising edge\n"
    "  --settled           a row is each radicand with the last root before it changes;\n"
    "                      this is the default for a VCD or a list without --clock\n"
    "  --stream            pair the k-th accepted input with the k-th accepted output,\n"
    "                      by the tvalid and tready beside each tdata. These name others:\n"
    "  --input-valid SIG, --input-ready SIG, --output-valid SIG, --output-ready SIG,\n"
    "  --reset SIG, --resetn SIG (active low). Each implies --stream.\n\n"
    "Verdict:\n"
    "  --exact             expect floor(sqrt) instead of EOSQR\n"
    "  --rooter NAME       expect eosqr (the default), eras (exact), or one of these\n"
    "                      16-bit reconstructions: axsr3-10, axsr3-12, lesq-ec,\n"
    "                      mahsqr-4, mahsqr-6, olsr, tsosqr\n"
    "  --fraction-bits F   the core is fed the captured radicand shifted left by 2F\n"
    "  --skip-unknown      skip a root with X or Z unless it is marked valid. Otherwise\n"
    "                      it is wrong for a known radicand, once a row has been checked.\n"
    "  --json              print the report as JSON\n\n"
    "Files are UTF-8 or UTF-16, of any length, with up to 1 MiB and 65536 columns a\n"
    "line. The header or first row must be within the first 1000 lines and 1 MiB.\n"
    "A memory whose addresses do not ascend may have up to 1048576 words.\n\n"
    "Exit status: 0 if at least one row was checked and all match, 1 on a mismatch,\n"
    "2 for a file or call that cannot be used, or if no row was checked.\n";

/* An option that names a signal is known by its role, past the letters. */
enum { SIGNAL = 256, STREAM_SIGNAL = SIGNAL + ROLE_COUNT };

struct request {
    struct capture_options capture;
    const char *rooter_name;
    bool is_exact;
    bool skips_unknown;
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
    case 'l':
        capture->latency = (unsigned)option_number("--latency", optarg, 0, MAX_LATENCY);
        break;
    case 'w':
        capture->width = (unsigned)option_number("--width", optarg, MIN_WIDTH, MAX_WIDTH);
        break;
    case 'I':
        capture->radixes[ROLE_INPUT] = option_radix("--input-radix", optarg);
        break;
    case 'O':
        capture->radixes[ROLE_OUTPUT] = option_radix("--output-radix", optarg);
        break;
    case 'F':
        capture->fraction_bits =
            (unsigned)option_number("--fraction-bits", optarg, 0, MAX_FRACTION_BITS);
        break;
    case 's':
        capture->is_stream = true;
        break;
    case 'S':
        capture->wants_settled = true;
        break;
    case 'u':
        request->skips_unknown = true;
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
    default:
        capture->names[(option - SIGNAL) % ROLE_COUNT] = optarg;
        capture->is_stream |= option >= STREAM_SIGNAL;
    }
}

static void require_one_timing(const struct capture_options *capture)
{
    if (capture->is_stream && capture->latency > 0)
        fail("--stream pairs by the handshakes, whatever the latency; leave out --latency");
    if (capture->wants_settled && (capture->is_stream || capture->names[ROLE_CLOCK]))
        fail("--settled is for a design with no clock; leave out --clock and --stream");
}

static struct request read_arguments(int argc, char **argv)
{
    static const struct option options[] = {
        {"input", required_argument, NULL, SIGNAL + ROLE_INPUT},
        {"output", required_argument, NULL, SIGNAL + ROLE_OUTPUT},
        {"valid", required_argument, NULL, SIGNAL + ROLE_OUTPUT_VALID},
        {"clock", required_argument, NULL, SIGNAL + ROLE_CLOCK},
        {"input-valid", required_argument, NULL, STREAM_SIGNAL + ROLE_INPUT_VALID},
        {"input-ready", required_argument, NULL, STREAM_SIGNAL + ROLE_INPUT_READY},
        {"output-valid", required_argument, NULL, STREAM_SIGNAL + ROLE_OUTPUT_VALID},
        {"output-ready", required_argument, NULL, STREAM_SIGNAL + ROLE_OUTPUT_READY},
        {"resetn", required_argument, NULL, STREAM_SIGNAL + ROLE_RESETN},
        {"reset", required_argument, NULL, STREAM_SIGNAL + ROLE_RESET},
        {"stream", no_argument, NULL, 's'},
        {"settled", no_argument, NULL, 'S'},
        {"skip-unknown", no_argument, NULL, 'u'},
        {"fraction-bits", required_argument, NULL, 'F'},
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
    require_one_timing(&request.capture);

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
    const char *clock = capture->probes[ROLE_CLOCK].name;
    if (clock && capture->sampling.count == 0)
        fail("%s: no samples: '%s' never rises", capture->file, excerpt(clock).text);
    const char *reset = capture->probes[ROLE_RESET].name;
    if (comparison->rows == 0 && capture->options->is_stream)
        fail("%s: no samples: no output was ever valid and ready%s", capture->file,
             reset ? " out of reset; if the reset is active low, name it with --resetn" : "");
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
    struct model model =
        model_choose(request.rooter_name, request.is_exact, request.capture.fraction_bits);
    request.capture.default_width = model.rival ? model_width(&model) : 0;
    struct capture capture;
    capture_open(&capture, &request.capture);
    model_require_width(&model, capture.width);

    struct comparison comparison;
    compare(&comparison, &capture, model, request.skips_unknown);
    require_checked_rows(&capture, &comparison);
    (request.wants_json ? report_json : report_text)(&capture, &comparison);
    capture_close(&capture);
    return comparison.asked.wrong > 0 ? EXIT_MISMATCH : EXIT_SUCCESS;
}
