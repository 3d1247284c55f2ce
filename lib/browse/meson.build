sources = files(
  'browse.cpp',
  'model/browser_model.cpp',
  'model/browser_node.cpp',
  'model/open_document.cpp',
  'model/tree_cursor.cpp',
  'model/tree_edits.cpp',
  'model/tree_search.cpp',
  'model/value_children.cpp',
  'screen/browser_lines.cpp',
  'screen/browser_screen.cpp',
  'screen/typed_line.cpp',
)
