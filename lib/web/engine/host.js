// Tells Emscripten's linker where the functions of host.hpp come from. Each string becomes code.
addToLibrary({
  host_status: "Module.host.status",
  host_names: "Module.host.names",
  host_read: "Module.host.read",
  host_send: "Module.host.send",
  host_attach: "Module.host.attach",
});
