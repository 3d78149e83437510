#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "clusters.h"
#include "commands.h"
#include "common/cli.h"
#include "common/json.h"
#include "evaluate/gallery/gallery.h"

static const char help[] =
    "Usage: eosqr kmeans IN OUT [OPTION]...\n\n"
    "Reduces the colours of IN by K-means in RGB, with the rooter in every distance.\n"
    "Reports the result's PSNR and SSIM against IN, beside those that the exact root\n"
    "gives from the same start.\n\n" IMAGE_HELP "\n"
    "  --colors N       how many colours to keep, 1 to 256 (default 25)\n"
    "  --iterations N   how often they move, 0 to 1000 (default 5)\n"
    "  --seed S         chooses the pixels that they start from, 0 to 4294967295\n"
    "                   (default 0)\n" ROOTER_HELP DISTANCE_HELP SHEET_HELP
    "  --json           print an array of objects with the keys rooter,\n"
    "                   reconstruction, width, height, colors, iterations, seed,\n"
    "                   distance, shift, psnr, ssim, exact_psnr and exact_ssim; a\n"
    "                   PSNR is null if there is no error, an SSIM below 11x11\n";

enum { MAX_ITERATIONS = 1000 };

struct experiment {
    struct gallery gallery;
    struct distance distance;
    size_t colours;
    unsigned iterations;
    uint32_t seed;

    struct image image;
    struct quality exact, *scores;
};

static void report_as_json(const struct experiment *experiment)
{
    const struct selection selection = experiment->gallery.selection;
    json_begin_array(NULL);
    for (size_t i = 0; i < selection.count; i++) {
        json_begin_rooter(&selection.rooters[i]);
        json_integer("width", experiment->image.width);
        json_integer("height", experiment->image.height);
        json_integer("colors", experiment->colours);
        json_integer("iterations", experiment->iterations);
        json_integer("seed", experiment->seed);
        json_distance(&experiment->distance);
        json_quality(experiment->scores[i]);
        json_number("exact_psnr", experiment->exact.psnr);
        json_number("exact_ssim", experiment->exact.ssim);
        json_end_object();
    }
    json_end_array();
}

static void report_as_table(const struct experiment *experiment)
{
    const struct selection selection = experiment->gallery.selection;
    printf("%zu colours, %u iterations, seed %" PRIu32 ", ", experiment->colours,
           experiment->iterations, experiment->seed);
    print_distance(&experiment->distance);
    print_rooter(NULL);
    printf("%9s %7s  %11s %7s\n", "PSNR, dB", "SSIM", "exact: PSNR", "SSIM");
    for (size_t i = 0; i < selection.count; i++) {
        print_rooter(&selection.rooters[i]);
        print_quality(experiment->scores[i]);
        printf("    ");
        print_quality(experiment->exact);
        putchar('\n');
    }
    print_footnote(selection);
}

static void run(struct experiment *experiment)
{
    struct gallery *gallery = &experiment->gallery;
    const struct image *image = &experiment->image;
    const struct palette start = seed_palette(image, experiment->colours, experiment->seed);
    experiment->colours = start.count;

    gallery_begin(gallery, image, (struct error_maps){"the input", 8});
    for (size_t i = 0; i < gallery->selection.count; i++) {
        const struct rooter *rooter = &gallery->selection.rooters[i];
        struct image result =
            quantise(image, start, experiment->iterations, rooter, &experiment->distance);
        experiment->scores[i] = gallery_add(gallery, rooter, &result, image);
        free(result.pixels);
    }
    struct image exact =
        quantise(image, start, experiment->iterations, EXACT_ROOTER, &experiment->distance);
    experiment->exact = compare_images(&exact, image);
    free(exact.pixels);
    gallery_end(gallery);
}

int kmeans_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"colors", required_argument, NULL, 'c'},
        {"colours", required_argument, NULL, 'c'},
        {"iterations", required_argument, NULL, 'i'},
        {"seed", required_argument, NULL, 'e'},
        {"rooter", required_argument, NULL, 'r'},
        {"distance", required_argument, NULL, 'd'},
        {"shift", required_argument, NULL, 't'},
        {"sheet", required_argument, NULL, 's'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    struct experiment experiment = {
        .gallery.selection = {DEFAULT_ROOTER, 1}, .colours = 25, .iterations = 5};
    struct gallery *gallery = &experiment.gallery;
    bool as_json = false;
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;) {
        if (option == 'c')
            experiment.colours = (size_t)option_number("--colors", optarg, 1, MAX_COLOURS);
        else if (option == 'i')
            experiment.iterations =
                (unsigned)option_number("--iterations", optarg, 0, MAX_ITERATIONS);
        else if (option == 'e')
            experiment.seed = (uint32_t)option_number("--seed", optarg, 0, UINT32_MAX);
        else if (option == 'r')
            gallery->selection = select_rooters(optarg);
        else if (option == 'd')
            set_distance_form(&experiment.distance, optarg);
        else if (option == 't')
            set_distance_shift(&experiment.distance, optarg);
        else if (option == 's')
            gallery->sheet_path = optarg;
        else
            as_json = true;
    }
    gallery->selection = settle_distance_form(&experiment.distance, gallery->selection);
    settle_distance_shift(&experiment.distance, RGB);
    gallery_take_operands(gallery, argc, argv);

    experiment.image = image_load(gallery->input_path);
    experiment.scores = allocate(gallery->selection.count, sizeof *experiment.scores);
    run(&experiment);
    (as_json ? report_as_json : report_as_table)(&experiment);
    free(experiment.scores);
    free(experiment.image.pixels);
    return EXIT_SUCCESS;
}
