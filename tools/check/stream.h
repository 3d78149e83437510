/*
 * Pairs the k-th radicand that a stream accepted with its k-th root. A run may open with roots of
 * radicands that went in before it: their number is the one that makes most of the rest match.
 */
#ifndef EOSQR_TOOLS_STREAM_H
#define EOSQR_TOOLS_STREAM_H

#include "capture/capture.h"
#include "model.h"

/* The fuzzers lower these, with the length of a line. */
enum {
    MAX_IN_FLIGHT_AT_START = MAX_LINE_LENGTH / 1024,
    MAX_IN_FLIGHT = MAX_LINE_LENGTH / 16,
};

/* Over all runs. */
struct in_flight {
    uint64_t at_start;
    uint64_t at_end; /* of the capture or of a window, or discarded by a reset */
};

/* An accepted root, with its radicand as the sample's input. */
struct transfer {
    struct sample sample;
    enum {
        ORIGIN_PAIRED,
        ORIGIN_BEFORE_CAPTURE,
        ORIGIN_NONE, /* no radicand was waiting */
    } origin;
};

struct stream *stream_open(struct capture *capture, const struct model *model);
bool stream_next(struct stream *stream, struct transfer *transfer);
struct in_flight stream_close(struct stream *stream);

#endif
