#ifndef EOSQR_TOOLS_ERRORS_PLOT_H
#define EOSQR_TOOLS_ERRORS_PLOT_H

#include "evaluate/shared/selection.h"

/* Draws a row for each rooter, with its curve and its error against the true root, as SVG. */
void plot_errors(const char *path, struct selection selection, unsigned width);

#endif
