sources = files(
  'canvas.cpp',
  'chunk_values.cpp',
  'map_grid.cpp',
  'map_png.cpp',
  'map_text.cpp',
  'heat_scale.cpp',
  'map_inputs.cpp',
  'looks.cpp',
  'palette_looks.cpp',
  'relief.cpp',
  'surface.cpp',
  'map_tiles.cpp',
  'terrain_map.cpp',
  'map_items.cpp',
  'floor_finder.cpp',
)

png = cpp.find_library('png16', has_headers: 'png.h', required: get_option('png'))
needs += png
configure_file(output: 'png_feature.hpp', configuration: {'NBTFLOW_HAVE_PNG': png.found()})
