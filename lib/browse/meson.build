sources = files(
  'browse.cpp',
  'browser_lines.cpp',
  'browser_node.cpp',
  'open_document.cpp',
  'tree_cursor.cpp',
  'tree_editor.cpp',
  'tree_search.cpp',
  'typed_line.cpp',
  'value_children.cpp',
)
