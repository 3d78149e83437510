# The widest set of clones that this toolchain and C library can make; see vectorised.h. Their
# resolvers run before ThreadSanitizer is ready.
if host_machine.cpu_family() == 'x86_64' and not get_option('b_sanitize').contains('thread')
  foreach clones : ['-DCLONE_AVX512', '-DCLONE_AVX2']
    if cc.links(
      '''#include "vectorised.h"
      VECTORISED static int twice(int x) { return 2 * x; }
      int main(int argc, char **argv) { return twice(argc) + !argv; }''',
      args: [clones, '-Werror'],
      include_directories: include_directories('.'),
      name: 'target_clones with ' + clones,
    )
      tool_args += clones
      break
    endif
  endforeach
endif

tool_sources += files('errors.c', 'errors_plot.c', 'metrics.c', 'selection.c', 'svg.c')

# eosqr cem carries the synthesis report, so that it needs neither Yosys nor a file when it runs.
report = import('fs').read('../../docs/synthesis.csv').split()
assert(
  report[0] == 'design,width,luts,carry_cells,mux_cells,ice40_cells,delay_ns,toggles',
  'docs/synthesis.csv has other columns than eosqr cem expects',
)
rows = []
foreach line : report
  cells = line.split(',')
  if cells[1] == '16'
    rows += '{"@0@", @1@, @2@, @3@}'.format(cells[0], cells[2], cells[6], cells[7])
  endif
endforeach
configure_file(output: 'synthesis.h', configuration: {'SYNTHESIS_ROWS': ', '.join(rows)})
tool_sources += files('cem.c', 'cem_plot.c', 'efficiency.c')

zlib = dependency('zlib', required: feature['datasets'])
build_datasets = zlib.found()
if build_datasets
  tool_sources += files('idx.c', 'knn.c', 'neighbours.c', 'progress.c', 'squares.c')
  tool_deps += zlib
  tool_args += '-DHAVE_DATASETS'
endif

subdir('image')
if build_images
  tool_sources += files('clusters.c', 'edges.c', 'gallery.c', 'kmeans.c', 'sobel.c')
  tool_args += '-DHAVE_IMAGES'
endif

if build_datasets or build_images
  tool_sources += files('distance.c', 'parallel.c')
endif
