tool_sources += files('cli.c', 'json.c', 'output.c')
