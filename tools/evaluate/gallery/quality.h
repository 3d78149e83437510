/* How close an image is to a reference of the same size and channels. */
#ifndef EOSQR_TOOLS_QUALITY_H
#define EOSQR_TOOLS_QUALITY_H

#include "evaluate/image/image.h"

struct quality {
    double psnr; /* in dB, and infinite for equal images */
    double ssim; /* NaN if the image is smaller than the window */
};

/*
 * SSIM is that of Wang, Bovik, Sheikh and Simoncelli (2004): an 11×11 Gaussian window of σ = 1.5
 * and a range of 255, averaged over the channels and every place where the window fits.
 */
struct quality compare_images(const struct image *image, const struct image *reference);

#endif
