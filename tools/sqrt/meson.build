sqrt_sources = files('list.c', 'raw.c', 'shortest.c', 'sqrt.c', 'types.c', 'value.c')
tool_sources += sqrt_sources
