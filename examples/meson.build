examples = []
if not feature['examples'].allowed()
  subdir_done()
endif

dropin_args = ['-include', 'eosqr/dropin.h']
examples += [
  executable('dropin', 'dropin.c', c_args: dropin_args, include_directories: public_include),
  executable('iq_magnitude', 'iq_magnitude.c', dependencies: eosqr_dep),
  executable('choose_backend', 'choose_backend.c', dependencies: eosqr_dep),
]
