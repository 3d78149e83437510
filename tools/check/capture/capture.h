/* A capture from a board or a simulator, in any layout, as a stream of samples. */
#ifndef EOSQR_TOOLS_CAPTURE_H
#define EOSQR_TOOLS_CAPTURE_H

#include <stdbool.h>
#include <stdint.h>

#include "probe.h"

/* What the user said. NULL and 0 leave a matter to the file. */
struct capture_options {
    const char *path;
    const char *output_path; /* the second of a pair of memory files */
    const char *input;
    const char *output;
    const char *valid;
    unsigned input_radix;
    unsigned output_radix;
    unsigned width;
    unsigned default_width; /* for a file that states none */
    unsigned latency;
};

enum validity { VALIDITY_UNSTATED, VALIDITY_LOW, VALIDITY_HIGH, VALIDITY_UNKNOWN };

/* What was on the wires in one clock cycle. */
struct sample {
    uint64_t line;   /* of the output */
    uint64_t number; /* the logic analyser's, the address, or a count from 0 */
    struct value input;
    struct value output;
    enum validity validity;
    bool follows_gap; /* this cycle did not come straight after the last sample's */
};

struct capture {
    const char *file;    /* the one that holds the outputs */
    struct place header; /* where the signals are described */
    const char *format;
    struct probe input;
    struct probe output;
    const char *valid_name; /* or NULL */
    unsigned width;         /* of a radicand; 0 if nothing states it */
    struct table *table;    /* one of these two reads it */
    struct memories *memories;
};

/* These fail on anything ambiguous or malformed. The options must outlive the capture. */
struct capture capture_open(const struct capture_options *options);
bool capture_next(const struct capture *capture, struct sample *sample);
void capture_close(struct capture *capture);

#endif
