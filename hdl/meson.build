hdl = feature['hdl'].require(
  not meson.is_cross_build(),
  error_message: 'the Verilog tests cannot run in a cross build',
).disable_auto_if(feature['tests'].disabled())

hdl_python = find_program('python3', required: hdl)
verilator = find_program('verilator', version: '>= 5', required: hdl)
iverilog = find_program('iverilog', required: hdl)
yosys = find_program('yosys', required: hdl)

if hdl_python.found()
  subdir('tests')
endif
