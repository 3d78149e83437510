/* Captures that have a row for each sample and a column for each signal. */
#ifndef EOSQR_TOOLS_TABLE_H
#define EOSQR_TOOLS_TABLE_H

#include "check/capture/capture.h"
#include "check/capture/source.h"

/* Takes over the source, and tells the capture its file, format and probes. */
struct table *table_open(struct source *source, const struct capture_options *options,
                         struct capture *capture);
bool table_next(struct table *table, const struct capture *capture, struct sample *sample);
void table_close(struct table *table);

#endif
