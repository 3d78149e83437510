install_headers('../include/eosqr.h')
install_subdir('../include/eosqr', install_dir: get_option('includedir'))

import('pkgconfig').generate(
  libeosqr,
  description: 'Fast square roots that give the same bits on every CPU',
)

# Meson's own CMake module would need CMake installed just to write these two files.
prefix = get_option('prefix')
libdir = prefix / get_option('libdir')
is_dll = is_windows and get_option('default_library') != 'static'
library_folder = is_dll ? prefix / get_option('bindir') : libdir
import_library = cc.get_argument_syntax() == 'msvc' ? 'eosqr.lib' : 'libeosqr.dll.a'
package = {
  'VERSION': meson.project_version(),
  'KIND': is_dll ? 'SHARED' : 'UNKNOWN',
  'LIBRARY': library_folder / import('fs').name(libeosqr.full_path()),
  'IMPORT_LIBRARY': is_dll ? libdir / import_library : '',
  'LIBDIR': libdir,
  'INCLUDEDIR': prefix / get_option('includedir'),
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
