#include "paths.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli.h"

static bool is_same_inode(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static const char *name_in(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static char *folder_of(const char *path)
{
    const size_t length = (size_t)(name_in(path) - path);
    char *folder = allocate(length + sizeof ".", 1);
    memcpy(folder, path, length);
    folder[length] = '.';
    return folder;
}

bool is_same_file(const char *a, const char *b)
{
    char *first = folder_of(a), *second = folder_of(b);
    const bool is_same = strcmp(name_in(a), name_in(b)) == 0 && is_same_inode(first, second);
    free(first);
    free(second);
    return is_same || is_same_inode(a, b);
}
