/*
 * VECTORISED marks a plain loop that is worth compiling once for each width of vector, with the
 * choice made when the program loads. meson.build finds out which clones the toolchain can make.
 */
#ifndef EOSQR_TOOLS_VECTORISED_H
#define EOSQR_TOOLS_VECTORISED_H

#if defined(CLONE_AVX512)
#define VECTORISED __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#elif defined(CLONE_AVX2)
#define VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORISED
#endif

#endif
