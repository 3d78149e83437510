#include <stdlib.h>

#include "cases.h"
#include "shim.h"
#include "summary.h"

int main(int argc, char **argv)
{
    bench_init(argc, argv);
    size_t count;
    const struct timed_case *cases = add_cases(&count);
    if (bench_run() == 0)
        return EXIT_FAILURE;
    print_summary(bench_console(), cases, count);
    return EXIT_SUCCESS;
}
