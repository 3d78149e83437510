runner = python
foreach program_name : ['cc', 'c++', 'cmake', 'git', 'meson', 'pkg-config', 'readelf']
  runner = find_program(program_name, required: false).found() ? runner : skip
endforeach
test(
  'consumers',
  runner,
  args: ['-B', files('test_consumers.py')],
  suite: 'packaging',
  priority: 10,
  timeout: 900,
)

if examples.length() > 0
  test(
    'examples',
    python,
    args: ['-B', files('test_examples.py')],
    env: {'EXAMPLES': meson.project_build_root() / 'examples'},
    depends: examples,
    suite: 'examples',
  )
endif
