check_sources = files(
  'capture/capture.c',
  'capture/memory/coe.c',
  'capture/memory/memories.c',
  'capture/memory/mif.c',
  'capture/memory/readmem.c',
  'capture/memory/tokens.c',
  'capture/probe.c',
  'capture/source.c',
  'capture/table/cells.c',
  'capture/table/columns.c',
  'capture/table/layout.c',
  'capture/table/plain.c',
  'capture/table/signaltap.c',
  'capture/table/table.c',
  'capture/table/vivado.c',
  'check.c',
  'compare.c',
  'diagnose.c',
  'model.c',
  'report.c',
)
tool_sources += check_sources
tool_sources += files('vectors/stimulus.c', 'vectors/vectors.c', 'vectors/writer.c')
