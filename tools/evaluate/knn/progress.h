/* A progress bar on standard error, drawn only if that is a terminal. */
#ifndef EOSQR_TOOLS_PROGRESS_H
#define EOSQR_TOOLS_PROGRESS_H

#include <stddef.h>

void progress_begin(size_t steps);

/* Any thread may call this. */
void progress_step(void);

/* Rubs the bar out. */
void progress_end(void);

#endif
