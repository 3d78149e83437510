runner = python
foreach program_name : ['gcc', 'g++', 'clang', 'clang++', 'llvm-nm', 'llvm-objdump']
  runner = find_program(program_name, required: false).found() ? runner : skip
endforeach

foreach name : ['languages', 'exact_floating', 'dropin', 'freestanding']
  test(name, runner, args: ['-B', files('test_' + name + '.py')], suite: 'headers', timeout: 300)
endforeach
