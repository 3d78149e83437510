tool_sources += files('model.c', 'vectors/stimulus.c', 'vectors/vectors.c', 'vectors/writer.c')
tool_args += '-DHAVE_VECTORS'
