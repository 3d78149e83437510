#include "output.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

static struct output {
    const char *name;
    FILE *stream;
    char *target;
    char *volatile temporary; /* NULL when written directly; signal handlers read it */
} outputs[MAX_OUTPUTS];

static size_t output_count;

static _Noreturn void fail_on(const struct output *output)
{
    fail("%s: %s", output->name, strerror(errno));
}

static void remove_temporaries(void)
{
    for (size_t i = 0; i < MAX_OUTPUTS; i++)
        if (outputs[i].temporary)
            unlink(outputs[i].temporary);
}

static void remove_and_die(int signal_number)
{
    remove_temporaries();
    raise(signal_number);
}

static void arrange_removal(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM, SIGXFSZ};
    struct sigaction action = {.sa_handler = remove_and_die, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        struct sigaction before;
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(fatal[i], &action, NULL);
    }
    atexit(remove_temporaries);
}

static mode_t new_file_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* An existing file keeps its permissions, and a symbolic link to it stays a link. */
static FILE *open_temporary(struct output *output, const struct stat *existing)
{
    output->target = existing ? realpath(output->name, NULL) : strdup(output->name);
    if (!output->target || (existing && access(output->target, W_OK) != 0))
        return NULL;

    static const char pattern[] = ".eosqr-XXXXXX";
    const char *slash = strrchr(output->target, '/');
    size_t folder_length = slash ? (size_t)(slash + 1 - output->target) : 0;
    char *temporary = allocate(folder_length + sizeof pattern, 1);
    memcpy(temporary, output->target, folder_length);
    memcpy(temporary + folder_length, pattern, sizeof pattern);

    arrange_removal();
    output->temporary = temporary;
    int descriptor = mkstemp(temporary);
    if (descriptor < 0)
        return NULL;
    /* Some file systems have no permissions to set, and are no worse for it. */
    fchmod(descriptor, existing ? existing->st_mode & 0777 : new_file_mode());
    return fdopen(descriptor, "w+b");
}

FILE *output_open(const char *path)
{
    if (output_count == MAX_OUTPUTS)
        fail("%s: more than %d output files at once", path, MAX_OUTPUTS);
    struct output *output = &outputs[output_count++];
    output->name = path;

    struct stat status;
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        output->name = "standard output";
        output->stream = stdout;
    } else if (stat(path, &status) != 0) {
        output->stream = errno == ENOENT ? open_temporary(output, NULL) : NULL;
    } else if (S_ISREG(status.st_mode)) {
        output->stream = open_temporary(output, &status);
    } else {
        output->stream = fopen(path, "wb");
    }
    if (!output->stream)
        fail_on(output);
    return output->stream;
}

void output_write(FILE *stream, const void *bytes, size_t size)
{
    if (fwrite(bytes, 1, size, stream) == size)
        return;
    for (size_t i = 0; i < output_count; i++)
        if (outputs[i].stream == stream)
            fail_on(&outputs[i]);
}

void output_commit(void)
{
    for (size_t i = 0; i < output_count; i++) {
        FILE *stream = outputs[i].stream;
        if (fflush(stream) != 0 || ferror(stream) || (stream != stdout && fclose(stream) != 0))
            fail_on(&outputs[i]);
    }
    for (size_t i = 0; i < output_count; i++) {
        struct output *output = &outputs[i];
        char *temporary = output->temporary;
        if (temporary && rename(temporary, output->target) != 0)
            fail_on(output);
        free(output->target);
        *output = (struct output){0};
        free(temporary);
    }
    output_count = 0;
}
