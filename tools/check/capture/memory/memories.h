/* Captures in memory files: radicands in one and roots in another, or both in one, by turns. */
#ifndef EOSQR_TOOLS_MEMORIES_H
#define EOSQR_TOOLS_MEMORIES_H

#include "check/capture/capture.h"
#include "check/capture/source.h"

/* Whether the file says that it is a memory. */
bool holds_memory(const struct source *source);

/* Takes over the source, and tells the capture its file, format and probes. */
struct memories *memories_open(struct source *source, const struct capture_options *options,
                               struct capture *capture);
bool memories_next(struct memories *memories, const struct capture *capture, struct sample *sample);
void memories_close(struct memories *memories);

#endif
