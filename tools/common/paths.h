#ifndef EOSQR_TOOLS_PATHS_H
#define EOSQR_TOOLS_PATHS_H

#include <stdbool.h>

/* What follows the path's folders. */
const char *name_in(const char *path);

/* The path of another name in the same folder, as a new string. */
char *path_beside(const char *path, const char *name);

/* Whether two paths lead to one file, which need not exist yet. */
bool is_same_file(const char *a, const char *b);

#endif
