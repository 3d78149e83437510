// The 32-bit eosqr, under Verilator, against the C library on all 2^32 inputs. The arguments are
// which part to do and how many parts there are.
#include <Veosqr.h>
#include <eosqr.h>

#include "tally.h"

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    const uint64_t part = std::strtoull(argv[1], nullptr, 10);
    const uint64_t parts = std::strtoull(argv[2], nullptr, 10);

    VerilatedContext context;
    Veosqr model(&context);
    Tally tally;
    for (uint64_t m = (part << 32) / parts; m < ((part + 1) << 32) / parts; m++) {
        model.radicand = m;
        model.eval();
        tally.compare("eosqr", m, model.root, eosqr_u32(m));
    }
    return tally.finish();
}
