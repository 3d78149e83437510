#include "commands.h"
#include "common/output.h"
#include "harness.h"

/* These stand in for common/output.c, so that no test case can name a file to be written. */
FILE *output_open(const char *path)
{
    (void)path;
    return stdout;
}

void output_write(FILE *stream, const void *bytes, size_t size)
{
    fwrite(bytes, 1, size, stream);
}

void output_commit(void)
{
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_command(sqrt_command, data, size);
    return 0;
}
