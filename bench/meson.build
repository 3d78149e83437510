if not add_languages('cpp', native: false, required: feature['benchmarks'])
  subdir_done()
endif
google_benchmark = dependency('benchmark', version: '>= 1.6.2', required: feature['benchmarks'])
if not google_benchmark.found()
  subdir_done()
endif

volk = dependency('volk', include_type: 'system', required: feature['rivals'])
sleef = dependency('sleef', include_type: 'system', required: feature['rivals'])
bench_args = backend_args + ['-D_XOPEN_SOURCE=700']
bench_args += (volk.found() ? ['-DHAVE_VOLK'] : []) + (sleef.found() ? ['-DHAVE_SLEEF'] : [])

# Scalar loops stay scalar, and libm's root needs no errno test.
scalar_args = ['-fno-math-errno', '-fno-tree-vectorize', '-fno-tree-slp-vectorize']

contender_libs = []
foreach isa, flags : isa_flags
  contender_libs += static_library(
    isa + '_rivals',
    isa == 'scalar' ? ['inline.c', 'rivals/scalar.c'] : 'rivals/vector.c',
    c_args: bench_args + kernel_args + (isa == 'scalar' ? scalar_args : flags + ['-DRIVALS=@0@_rivals'.format(isa)]),
    include_directories: [public_include, private_include, '../src' / isa],
    dependencies: [sleef, libm],
    override_options: ['b_lto=false'],
  )
endforeach

bench = executable(
  'eosqr-bench',
  ['cases.c', 'inputs.c', 'library.c', 'main.c', 'shim.cpp', 'summary.c', 'verify.c'],
  volk.found() ? 'rivals/volk.c' : [],
  c_args: bench_args + cc.get_supported_arguments('-Wno-gnu-complex-integer'), # VOLK's types
  link_with: contender_libs,
  dependencies: [eosqr_static_dep, google_benchmark, volk, dependency('threads'), libm],
)
benchmark('all', bench, timeout: 0)

# Every contender's results are verified before it is timed; this run is for that alone.
test(
  'contenders',
  bench,
  args: ['--benchmark_filter=uniform/(2048|4096)/', '--benchmark_min_time=0.00001'],
  suite: 'bench',
  timeout: 300,
)
