public_include = include_directories('../include')
private_include = include_directories('.')

# Folder → the flags that its files alone are built with. cpu.c must check all that they imply.
isa_flags = {'scalar': []}
if cc.get_define('__GNUC__') == ''
  # The vector kernels use GNU attributes.
elif cc.get_define('__x86_64__') != ''
  avx2_flags = ['-mavx2', '-mfma']
  avx512_flags = avx2_flags + ['-mavx512f', '-mavx512bw', '-mavx512cd', '-mavx512dq', '-mavx512vbmi']
  isa_flags += {'sse': ['-msse4.1'], 'avx2': avx2_flags}
  if cc.has_multi_arguments(avx512_flags)
    isa_flags += {'avx512': avx512_flags}
  endif
elif cc.get_define('__AARCH64EL__') != '' and cc.get_define('__ARM_NEON') != ''
  isa_flags += {'neon': []}
endif

# Several kernels convert by adding and subtracting a power of two, which fast math would cancel.
kernel_args = cc.get_supported_arguments('-fno-fast-math')

# On x86, gcc interleaves the blocks of an unrolled loop only when asked.
kernel_args += cc.get_supported_arguments('-fschedule-insns', '-fsched-pressure')

kernels = ['u16', 'u32', 'u64', 'f32', 'f64', 'exact_u16', 'exact_u32', 'exact_u64']
kernel_libs = []
backend_args = []
foreach isa, flags : isa_flags
  sources = []
  foreach kernel : kernels
    sources += isa / kernel + '.c'
  endforeach
  kernel_libs += static_library(
    'eosqr_' + isa,
    sources,
    c_args: flags + kernel_args,
    include_directories: [public_include, private_include],
    gnu_symbol_visibility: 'hidden',
    pic: true,
    override_options: ['b_lto=false', 'unity=off'],
  )
  backend_args += '-DHAVE_' + isa.to_upper()
endforeach

# Linked with fast math, a shared library sets flush-to-zero in every program that loads it. Only a
# later -O cancels -Ofast.
no_fast_math_startup = cc.get_supported_link_arguments(
  '-O2',
  '-fno-fast-math',
  '-fno-unsafe-math-optimizations',
)

libeosqr = library(
  'eosqr',
  'cpu.c',
  'dispatch.c',
  c_args: backend_args + ['-DVERSION="@0@"'.format(meson.project_version())],
  include_directories: public_include,
  link_whole: kernel_libs,
  link_args: no_fast_math_startup,
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  soversion: 0,
  override_options: ['unity=off'],
  install: true,
)
eosqr_dep = declare_dependency(include_directories: public_include, link_with: libeosqr)
meson.override_dependency('eosqr', eosqr_dep)

# The project's own programs link statically where they can, so they run from any prefix.
libeosqr_static = get_option('default_library') == 'both' ? libeosqr.get_static_lib() : libeosqr
eosqr_static_dep = declare_dependency(include_directories: public_include, link_with: libeosqr_static)
