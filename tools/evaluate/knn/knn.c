#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "common/cli.h"
#include "common/json.h"
#include "neighbours.h"

static const char help[] =
    "Usage: eosqr knn IMAGES LABELS --holdout N [OPTION]...\n"
    "       eosqr knn IMAGES LABELS TEST_IMAGES TEST_LABELS [OPTION]...\n\n"
    "Gives each test image the commonest label among its k nearest training images,\n"
    "once with the rooter and once with the exact root. Reports the accuracy, its\n"
    "drop, how many predictions changed, and the errors of all the distances. Ties\n"
    "go to the earlier image and the lower label.\n\n"
    "The files are IDX, as MNIST's are, gzipped or not: unsigned bytes, at most\n"
    "65536 an image and 1 GiB a file. A terminal gets a progress bar.\n\n"
    "  --holdout N      test on the last N images, and train on the rest\n"
    "  -k N             how many neighbours vote, 1 to 1000 (default 3)\n" ROOTER_HELP DISTANCE_HELP
    "  --json           print an array of objects with the keys rooter,\n"
    "                   reconstruction, k, training_images, test_images, distance,\n"
    "                   shift, accuracy, exact_accuracy, accuracy_drop (fractions),\n"
    "                   changed, mae, mse and max_error\n";

struct score {
    double accuracy, exact_accuracy, drop, mae, mse;
};

static struct score score_of(const struct classifier *classifier, const struct outcome *outcome)
{
    const double tests = (double)classifier->test.count;
    const double pairs = tests * (double)classifier->training.count;
    const double correct = (double)outcome->correct, exact = (double)outcome->exact_correct;
    return (struct score){correct / tests, exact / tests, (exact - correct) / tests,
                          outcome->error_sum / pairs, outcome->squared_error_sum / pairs};
}

static void report_as_json(const struct classifier *classifier, const struct outcome *outcomes)
{
    json_begin_array(NULL);
    for (size_t r = 0; r < classifier->selection.count; r++) {
        struct score score = score_of(classifier, &outcomes[r]);
        json_begin_rooter(&classifier->selection.rooters[r]);
        json_integer("k", classifier->k);
        json_integer("training_images", classifier->training.count);
        json_integer("test_images", classifier->test.count);
        json_distance(&classifier->distance);
        json_number("accuracy", score.accuracy);
        json_number("exact_accuracy", score.exact_accuracy);
        json_number("accuracy_drop", score.drop);
        json_integer("changed", outcomes[r].changed);
        json_number("mae", score.mae);
        json_number("mse", score.mse);
        json_integer("max_error", outcomes[r].largest_error);
        json_end_object();
    }
    json_end_array();
}

static void report_as_table(const struct classifier *classifier, const struct outcome *outcomes)
{
    printf("%zu test images against %zu, k = %zu, ", classifier->test.count,
           classifier->training.count, classifier->k);
    print_distance(&classifier->distance);
    print_rooter(NULL);
    printf("%8s %7s %8s %8s %9s %10s %8s\n", "accuracy", "exact", "drop", "changed", "MAE", "MSE",
           "largest");
    for (size_t r = 0; r < classifier->selection.count; r++) {
        struct score score = score_of(classifier, &outcomes[r]);
        print_rooter(&classifier->selection.rooters[r]);
        printf("%8.4f %7.4f %8.4f %8zu %9.3f %10.3f %8u\n", score.accuracy, score.exact_accuracy,
               score.drop, outcomes[r].changed, score.mae, score.mse, outcomes[r].largest_error);
    }
    print_footnote(classifier->selection);
}

/* The test set is then a view of the training set's memory. */
static void hold_out(struct classifier *classifier, size_t count, const char *path)
{
    struct dataset *training = &classifier->training, *test = &classifier->test;
    if (count >= training->count)
        fail("--holdout %zu leaves nothing to train on: %s has %zu images", count, path,
             training->count);
    training->count -= count;
    *test = *training;
    test->count = count;
    test->images += training->count * training->dimensions;
    test->labels += training->count;
}

static void load(struct classifier *classifier, char **paths, size_t holdout)
{
    classifier->training = dataset_load(paths[0], paths[1]);
    if (holdout)
        hold_out(classifier, holdout, paths[0]);
    else
        classifier->test = dataset_load(paths[2], paths[3]);

    if (strcmp(classifier->training.shape, classifier->test.shape) != 0)
        fail("the images of %s are %s, but those of %s are %s", paths[0],
             classifier->training.shape, paths[2], classifier->test.shape);
    if (classifier->k > classifier->training.count)
        fail("-k %zu is more than the %zu training images", classifier->k,
             classifier->training.count);
}

int knn_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"holdout", required_argument, NULL, 'n'},
        {"rooter", required_argument, NULL, 'r'},
        {"distance", required_argument, NULL, 'd'},
        {"shift", required_argument, NULL, 's'},
        {"json", no_argument, NULL, 'j'},
        HELP_OPTION,
        {0},
    };
    struct classifier classifier = {.k = 3, .selection = {DEFAULT_ROOTER, 1}};
    size_t holdout = 0;
    bool as_json = false;
    for (int option; (option = next_option(argc, argv, "k:", options, help)) != -1;) {
        if (option == 'n')
            holdout = (size_t)option_number("--holdout", optarg, 1, MAX_IDX_BYTES);
        else if (option == 'k')
            classifier.k = (size_t)option_number("-k", optarg, 1, MAX_K);
        else if (option == 'r')
            classifier.selection = select_rooters(optarg);
        else if (option == 'd')
            set_distance_form(&classifier.distance, optarg);
        else if (option == 's')
            set_distance_shift(&classifier.distance, optarg);
        else
            as_json = true;
    }
    if (argc - optind != (holdout ? 2 : 4))
        fail("knn takes IMAGES LABELS, then either --holdout N or TEST_IMAGES TEST_LABELS");
    classifier.selection = settle_distance_form(&classifier.distance, classifier.selection);

    load(&classifier, argv + optind, holdout);
    settle_distance_shift(&classifier.distance, classifier.training.dimensions);
    struct outcome *outcomes = classify(&classifier);
    (as_json ? report_as_json : report_as_table)(&classifier, outcomes);

    free(outcomes);
    if (!holdout)
        dataset_free(&classifier.test);
    dataset_free(&classifier.training);
    return EXIT_SUCCESS;
}
