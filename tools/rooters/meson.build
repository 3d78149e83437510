# A library of its own, because the Verilog tests use it too.
rooters_dep = declare_dependency(
  link_with: static_library('rooters', 'rooters.c', dependencies: eosqr_static_dep),
  include_directories: ['.', '..'],
  dependencies: eosqr_static_dep,
)
tool_deps += rooters_dep
