# fuzz.py builds the fuzzers with clang. This keeps their sources under the usual warnings.
static_library('fuzz_harness', 'harness.c', dependencies: tool_dep)
foreach command : ['check', 'sqrt']
  static_library('fuzz_' + command, 'fuzz_' + command + '.c', dependencies: tool_dep)
endforeach

# They link the library as it is built here, which must not bring another compiler's sanitizer.
clang = find_program('clang', required: false)
has_archive = get_option('default_library') != 'shared'
tests_folder = meson.project_source_root() / 'tests'
foreach name : ['tables', 'logs', 'waves', 'memories', 'numbers']
  if clang.found() and has_archive and get_option('b_sanitize') == 'none'
    test(
      'fuzz ' + name,
      python,
      args: [
        '-B', files('fuzz.py'), clang.full_path(), libeosqr_static, meson.current_build_dir(), name,
      ],
      env: {
        'PYTHONPATH': [tests_folder / 'tool', tests_folder / 'check'],
      },
      suite: 'long',
      timeout: 0,
    )
  else
    test('fuzz ' + name, skip, suite: 'long')
  endif
endforeach
