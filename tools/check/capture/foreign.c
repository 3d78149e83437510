#include "foreign.h"

#include <string.h>

#include "common/cli.h"
#include "common/text.h"

#define MAGIC(bytes) .magic = (bytes), .magic_size = sizeof(bytes) - 1
#define FROM_FST "convert it with GTKWave's fst2vcd: fst2vcd FILE | eosqr check -"

static const struct foreign {
    const char *kind;
    const char *advice;
    const char *extension;
    const char *magic;
    size_t magic_size;
} formats[] = {
    {"an FST waveform", FROM_FST, ".fst", MAGIC("\0\0\0\0\0\0\0\x01\x49")},
    {"a compressed FST waveform", FROM_FST, NULL, MAGIC("\xFE\0\0\0")},
    {"a WLF waveform", "convert it with ModelSim's or Questa's wlf2vcd: wlf2vcd -o dump.vcd FILE",
     .extension = ".wlf"},
    {"a WDB waveform",
     "Vivado cannot convert it, so simulate again with: open_vcd; log_vcd *; run all; close_vcd",
     ".wdb", MAGIC("Xilinx WAVE DATABASE")},
    {"a GHW waveform", "run GHDL again with --vcd=dump.vcd", ".ghw", MAGIC("GHDLwave\n")},
    {"an FSDB waveform", "convert it to VCD with Verdi's fsdb2vcd", .extension = ".fsdb"},
    {"an LXT2 waveform", "convert it with GTKWave's lxt2vcd", ".lxt2", MAGIC("\x13\x80\0\x01")},
    {"an LXT waveform", "run vvp again without -lxt, for a VCD", ".lxt", MAGIC("\x01\x38\0")},
    {"gzip data", "unpack it: zcat FILE | eosqr check -", NULL, MAGIC("\x1F\x8B")},
    {"a zip archive, such as an .ila or .xlsx file", "export it as CSV", NULL, MAGIC("PK\3\4")},
};

/* A byte count, an address and a type follow the colon. */
static bool is_intel_hex(const char *head)
{
    const char *record = head + strspn(head, "\xEF\xBB\xBF \t\r\n");
    return *record == ':' && strspn(record + 1, "0123456789abcdefABCDEF") >= 10;
}

void refuse_foreign(struct lines *lines)
{
    char head[32] = "";
    size_t size = lines_peek(lines, head, sizeof head - 1);
    struct place file = lines_place(lines);
    /* A bench writes its VCD under whatever name it is given. */
    bool is_vcd = head[strspn(head, " \t\r\n")] == '$';
    for (const struct foreign *format = formats; format < formats + COUNT_OF(formats); format++) {
        bool has_magic = format->magic && size >= format->magic_size &&
                         memcmp(head, format->magic, format->magic_size) == 0;
        bool has_name = format->extension && has_extension(file.file, format->extension);
        if (has_magic || (has_name && !is_vcd))
            fail_at(file, "this is %s, which check does not read; %s", format->kind,
                    format->advice);
    }
    if (is_intel_hex(head))
        fail_at(file, "this is Intel HEX, which does not state the size of a word; save the "
                      "memory as MIF, COE or a $readmemh file");
}
