runner = python
foreach program_name : ['gcc', 'g++', 'clang', 'clang++', 'llvm-nm', 'llvm-objdump']
  runner = find_program(program_name, required: false).found() ? runner : skip
endforeach

foreach name : ['languages', 'exact_floating', 'dropin', 'dropin_exact', 'freestanding']
  test(name, runner, args: ['-B', files('test_' + name + '.py')], suite: 'headers', timeout: 300)
endforeach

loops = ['-B', files('test_loops.py')]
test('loops', runner, args: [loops, 'Reports', 'Seams'], suite: 'headers', timeout: 300)
test('sweep loops', runner, args: [loops, 'Sweep'], suite: 'long', timeout: 0)
