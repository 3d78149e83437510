#include "signatures.h"

#include <stdbool.h>

#include "common/cli.h"

/* clang-format off */
#define AT(offset, pattern) offset, pattern, sizeof(pattern) - 1
/* clang-format on */

/*
 * '_' stands for any byte. Each pattern fixes at least three bytes, and most fix four or more, so
 * that real samples seldom match one.
 */
static const struct signature {
    const char *format;
    size_t offset;
    const char *pattern;
    size_t length;
} signatures[] = {
    {"a WAV file", AT(0, "RIF_____WAVE")},
    {"a WAV file", AT(0, "__64____WAVE")},
    {"a Wave64 (WAV) file", AT(0, "riff\x2E\x91\xCF\x11")},
    {"an AIFF file", AT(0, "FORM____AIF")},
    {"a Sun AU file", AT(0, ".snd\0")},
    {"a CAF file", AT(0, "caff\0\1")},
    {"a FLAC file", AT(0, "fLaC")},
    {"an Ogg file", AT(0, "OggS\0")},
    {"an MP3 file", AT(0, "ID3_\0")},
    {"a WavPack file", AT(0, "wvpk")},
    {"a NIST SPHERE file", AT(0, "NIST_1A")},
    {"a MIDI file", AT(0, "MThd\0")},
    {"an MP4 or HEIF file", AT(4, "ftyp")},
    {"an AVI file", AT(0, "RIFF____AVI ")},
    {"a Matroska file", AT(0, "\x1A\x45\xDF\xA3")},

    {"a PNG image", AT(0, "\x89PNG")},
    {"a JPEG image", AT(0, "\xFF\xD8\xFF_\0")},
    {"a JPEG image", AT(0, "\xFF\xD8\xFF\xE1")},
    {"a JPEG 2000 image", AT(4, "jP  \r\n")},
    {"a GIF image", AT(0, "GIF8_a")},
    {"a TIFF image", AT(0, "II*\0")},
    {"a TIFF image", AT(0, "MM\0*")},
    {"a BigTIFF image", AT(0, "II+\0\x08\0")},
    {"a BigTIFF image", AT(0, "MM\0+\0\x08")},
    {"a BMP image", AT(0, "BM____\0\0\0\0__\0\0_\0\0\0")},
    {"a WebP image", AT(0, "RIFF____WEBP")},
    {"a PGM image", AT(0, "P5\n")},
    {"a PGM image", AT(0, "P5 ")},
    {"a PGM image", AT(0, "P5\r\n")},
    {"a PPM image", AT(0, "P6\n")},
    {"a PPM image", AT(0, "P6 ")},
    {"a PPM image", AT(0, "P6\r\n")},
    {"a PBM image", AT(0, "P4\n")},
    {"a PAM image", AT(0, "P7\nWIDTH")},
    {"a PFM image", AT(0, "Pf\n")},
    {"a PFM image", AT(0, "PF\n")},
    {"an OpenEXR image", AT(0, "v/1\1")},
    {"a Radiance image", AT(0, "#?RADIANCE")},
    {"a Photoshop image", AT(0, "8BPS\0")},
    {"a DPX image", AT(0, "SDPX")},
    {"a DPX image", AT(0, "XPDS")},
    {"a DDS image", AT(0, "DDS |")},
    {"a DICOM image", AT(128, "DICM")},
    {"a NIfTI image", AT(344, "n+1\0")},
    {"an NRRD image", AT(0, "NRRD000")},

    {"an HDF5 file", AT(0, "\x89HDF")},
    {"a MATLAB file", AT(0, "MATLAB ")},
    {"a netCDF file", AT(0, "CDF\1")},
    {"a netCDF file", AT(0, "CDF\2")},
    {"a FITS file", AT(0, "SIMPLE  =")},
    {"a TDMS file", AT(0, "TDSm")},
    {"a Parquet file", AT(0, "PAR1")},
    {"an Arrow file", AT(0, "ARROW1")},
    {"an SQLite database", AT(0, "SQLite format")},
    {"a Python pickle", AT(0, "\x80_\x95____\0\0\0\0")},
    {"a Python pickle", AT(0, "\x80_cnumpy")},
    {"a packet capture", AT(0, "\xD4\xC3\xB2\xA1")},
    {"a packet capture", AT(0, "\n\r\r\n____M<+")},
    {"an Excel or Word file", AT(0, "\xD0\xCF\x11\xE0")},
    {"a PDF file", AT(0, "%PDF-")},
    {"an ELF program", AT(0, "\177ELF")},

    {"a ZIP archive (as .npz and .xlsx files are)", AT(0, "PK\3\4")},
    {"a gzip file", AT(0, "\x1F\x8B\x08\0")},
    {"a gzip file", AT(0, "\x1F\x8B\x08\x08")},
    {"a bzip2 file", AT(0, "BZh_1AY&SY")},
    {"an xz file", AT(0, "\3757zXZ")},
    {"a Zstandard file", AT(0, "\x28\xB5\x2F\xFD")},
    {"an LZ4 file", AT(0, "\x04\x22\x4D\x18")},
    {"a 7-Zip archive", AT(0, "7z\xBC\xAF")},
    {"a RAR archive", AT(0, "Rar!\x1A")},
    {"a tar archive", AT(257, "ustar")},
};

static bool matches(const struct signature *signature, const unsigned char *head, size_t size)
{
    if (size < signature->offset + signature->length)
        return false;
    for (size_t i = 0; i < signature->length; i++) {
        unsigned char byte = (unsigned char)signature->pattern[i];
        if (byte != '_' && byte != head[signature->offset + i])
            return false;
    }
    return true;
}

const char *known_format(const unsigned char *head, size_t size)
{
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (matches(&signatures[i], head, size))
            return signatures[i].format;
    return NULL;
}
