/*
 * Runs a command inside libFuzzer. Files come from memory, through a stand-in for common/input.c.
 * The tool's sources are built with exit, calloc and free renamed to the functions here, so that a
 * refused file returns to the fuzzer and its memory is reclaimed.
 */
#ifndef EOSQR_TESTS_FUZZ_HARNESS_H
#define EOSQR_TESTS_FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>

/* A test case opens with a line of options, which may name the files "a" and "b". */
void fuzz_command(int (*command)(int argc, char **argv), const uint8_t *data, size_t size);

_Noreturn void fuzz_exit(int status);
void *fuzz_calloc(size_t count, size_t size);
void fuzz_free(void *memory);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
