/* The files of sobel and kmeans: IN, OUT for the first rooter, and a contact sheet for several. */
#ifndef EOSQR_TOOLS_GALLERY_H
#define EOSQR_TOOLS_GALLERY_H

#include "evaluate/image/files.h"
#include "evaluate/shared/selection.h"
#include "quality.h"
#include "sheet.h"

#define SHEET_HELP                                                                   \
    "  --sheet FILE     where the contact sheet goes. With --rooter all, OUT gets\n" \
    "                   eosqr's result, and the sheet is OUT-sheet.EXT by default\n"

struct gallery {
    struct selection selection;
    const char *input_path, *output_path;
    const char *sheet_path; /* NULL for no sheet */
    char *default_sheet_path;
    struct sheet sheet;
};

/* Takes the operands from optind on, and checks the names before any slow work. */
void gallery_take_operands(struct gallery *gallery, int argc, char **argv);

/* Results will have this image's size and channels. The sheet shows it. */
void gallery_begin(struct gallery *gallery, const struct image *input, struct error_maps errors);

/* Scores the next rooter's result, and puts it where it belongs. */
struct quality gallery_add(struct gallery *gallery, const struct rooter *rooter,
                           const struct image *result, const struct image *reference);

/* Only now do the files appear. */
void gallery_end(struct gallery *gallery);

/* Two columns of a text table, or two members of a JSON object. */
void print_quality(struct quality quality);
void json_quality(struct quality quality);

#endif
