build_tool = feature['tool'].require(
  host_machine.system() != 'windows' and cc.has_header_symbol('getopt.h', 'getopt_long'),
  error_message: 'the eosqr command needs a POSIX system',
).allowed()
if not build_tool
  subdir_done()
endif

tool_dep = declare_dependency(
  compile_args: ['-D_XOPEN_SOURCE=700', '-D_FILE_OFFSET_BITS=64'],
  include_directories: '.',
  dependencies: [eosqr_static_dep, libm],
)

# Each folder adds its own.
tool_sources = files('backends.c', 'main.c')
tool_deps = [tool_dep]
tool_args = []
subdir('common')
subdir('rooters')
subdir('sqrt')
subdir('check')
subdir('evaluate')

tool = executable('eosqr', tool_sources, c_args: tool_args, dependencies: tool_deps, install: true)
install_man('eosqr.1')
