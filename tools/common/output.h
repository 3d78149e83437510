/*
 * Output files that appear whole or not at all. Bytes go to a temporary file beside the target,
 * which output_commit renames into place; an exit or a fatal signal before then removes it.
 * "-", devices and pipes are written directly. At most MAX_OUTPUTS may be open at once.
 */
#ifndef EOSQR_TOOLS_OUTPUT_H
#define EOSQR_TOOLS_OUTPUT_H

#include <stdio.h>

enum { MAX_OUTPUTS = 4 };

/* Fails if the path cannot be written. The path must outlive the stream. */
FILE *output_open(const char *path);

/* fwrite that fails at once, with the file's name, when the disk is full. */
void output_write(FILE *stream, const void *bytes, size_t size);

/* Closes every open output, and replaces their targets only if all were written whole. */
void output_commit(void);

#endif
