install_headers('../include/eosqr.h')
install_subdir('../include/eosqr', install_dir: get_option('includedir'))

import('pkgconfig').generate(
  libeosqr,
  description: 'Fast square roots that give the same bits on every CPU',
)

# Meson's own CMake module would need CMake installed just to write these two files.
package = {
  'VERSION': meson.project_version(),
  'LIBRARY': import('fs').name(libeosqr.full_path()),
  'LIBDIR': get_option('prefix') / get_option('libdir'),
  'INCLUDEDIR': get_option('prefix') / get_option('includedir'),
}
foreach file : ['eosqr-config.cmake', 'eosqr-config-version.cmake']
  configure_file(
    input: file + '.in',
    output: file,
    format: 'cmake@',
    configuration: package,
    install_dir: get_option('libdir') / 'cmake/eosqr',
  )
endforeach
