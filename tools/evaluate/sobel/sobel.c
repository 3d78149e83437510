#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "commands.h"
#include "common/cli.h"
#include "common/json.h"
#include "edges.h"
#include "evaluate/gallery/gallery.h"

static const char help[] =
    "Usage: eosqr sobel IN OUT [OPTION]...\n\n"
    "Writes the edges of IN: the root of Gx^2 + Gy^2, capped at 65535, by Sobel's 3x3\n"
    "kernels on its luma. Reports their PSNR and SSIM against the exact root's, and\n"
    "the time from decoded pixels to edges.\n\n" IMAGE_HELP "\n" ROOTER_HELP SHEET_HELP
    "  --json           print an array of objects with the keys rooter,\n"
    "                   reconstruction, width, height, psnr (null if there is no\n"
    "                   error), ssim (null below 11x11) and seconds\n";

struct score {
    struct quality quality;
    double seconds;
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void report_as_json(struct selection selection, const struct image *image,
                           const struct score *scores)
{
    json_begin_array(NULL);
    for (size_t i = 0; i < selection.count; i++) {
        json_begin_rooter(&selection.rooters[i]);
        json_integer("width", image->width);
        json_integer("height", image->height);
        json_quality(scores[i].quality);
        json_number("seconds", scores[i].seconds);
        json_end_object();
    }
    json_end_array();
}

static void report_as_table(struct selection selection, const struct image *image,
                            const struct score *scores)
{
    printf("Edges of %zux%zu pixels, against the exact root's\n", image->width, image->height);
    print_rooter(NULL);
    printf("%9s %7s %15s\n", "PSNR, dB", "SSIM", "Sobel pass, ms");
    for (size_t i = 0; i < selection.count; i++) {
        print_rooter(&selection.rooters[i]);
        print_quality(scores[i].quality);
        printf(" %15.2f\n", 1000 * scores[i].seconds);
    }
    print_footnote(selection);
}

static void run(struct gallery *gallery, struct image *image, struct score *scores)
{
    double start = now();
    make_grey(image);
    const double luma_seconds = now() - start;

    gallery_begin(gallery, image, (struct error_maps){"the exact root's edges", 32});
    struct image exact = find_edges(image, EXACT_ROOTER);
    for (size_t i = 0; i < gallery->selection.count; i++) {
        const struct rooter *rooter = &gallery->selection.rooters[i];
        start = now();
        struct image edges = find_edges(image, rooter);
        scores[i].seconds = luma_seconds + (now() - start);
        scores[i].quality = gallery_add(gallery, rooter, &edges, &exact);
        free(edges.pixels);
    }
    free(exact.pixels);
    gallery_end(gallery);
}

int sobel_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"rooter", required_argument, NULL, 'r'},
        {"sheet", required_argument, NULL, 's'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    struct gallery gallery = {.selection = {DEFAULT_ROOTER, 1}};
    bool as_json = false;
    for (int option; (option = next_option(argc, argv, "", options, help)) != -1;) {
        if (option == 'r')
            gallery.selection = select_rooters(optarg);
        else if (option == 's')
            gallery.sheet_path = optarg;
        else
            as_json = true;
    }
    gallery_take_operands(&gallery, argc, argv);

    struct image image = image_load(gallery.input_path);
    struct score *scores = allocate(gallery.selection.count, sizeof *scores);
    run(&gallery, &image, scores);
    (as_json ? report_as_json : report_as_table)(gallery.selection, &image, scores);
    free(scores);
    free(image.pixels);
    return EXIT_SUCCESS;
}
