tool_sources += files('list.c', 'raw.c', 'shortest.c', 'sqrt.c', 'types.c', 'value.c')
