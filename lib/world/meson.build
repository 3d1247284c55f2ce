sources = files(
  'batch_planner.cpp',
  'cpu_count.cpp',
  'document.cpp',
  'folder_layout.cpp',
  'folder_walk.cpp',
  'for_each_document.cpp',
  'input_options.cpp',
  'list_inputs.cpp',
  'output_queue.cpp',
  'split_inputs.cpp',
  'tally.cpp',
  'visit.cpp',
  'worker.cpp',
  'worker_chunks.cpp',
  'worker_files.cpp',
  'world_lock.cpp',
)
needs = [dependency('threads')]
