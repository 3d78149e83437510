// Counts a harness's comparisons and shows the first few that fail.
#ifndef EOSQR_HDL_TALLY_H
#define EOSQR_HDL_TALLY_H

#include <cinttypes>
#include <cstdio>
#include <cstdlib>

class Tally
{
  public:
    void compare(const char *what, uint64_t input, uint64_t actual, uint64_t expected)
    {
        compared++;
        if (actual != expected && ++wrong <= shown)
            std::printf("%s at %" PRIu64 ": %" PRIu64 ", expected %" PRIu64 "\n", what, input,
                        actual, expected);
    }

    // The exit status. Comparing nothing is a failure.
    int finish() const
    {
        std::printf("%" PRIu64 " compared, %" PRIu64 " wrong\n", compared, wrong);
        return compared != 0 && wrong == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
    }

  private:
    static constexpr uint64_t shown = 10;
    uint64_t compared = 0;
    uint64_t wrong = 0;
};

#endif
