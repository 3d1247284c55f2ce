"""Sphinx's settings for the Python reference, which fails if a public name has no description."""

import __future__

import ast
import dis
import pkgutil
import sys
import types
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.ext.autodoc.mock import mock
from sphinx.util import logging

ROOT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(ROOT / "lib/python"), str(ROOT / "test/tools/release")]

project = "nbtflow"
html_title = "nbtflow: Python reference"
html_show_copyright = html_copy_source = False
html_sidebars = {"**": ["searchbox.html", "localtoc.html"]}
html_theme_options = {"page_width": "1200px", "sidebar_width": "260px"}
default_role = "code"
smartquotes = False
toc_object_entries_show_parents = "hide"

extensions = ["sphinx.ext.autodoc"]
autodoc_default_options = {"members": True}
autodoc_member_order = "bysource"
autodoc_mock_imports = ["pyarrow", "pyspark"]

#: What each name on the page stands for, if it has a description.
described: dict[str, Any] = {}


def stub_as_module() -> types.ModuleType:
    """Stands for the extension, so that the reference needs no compiler."""
    stub = ROOT / "lib/python/nbtflow/_native.pyi"
    tree = ast.parse(stub.read_text())
    # The package's own modules import the extension in turn.
    tree.body = [node for node in tree.body if not getattr(node, "level", 0)]
    module = types.ModuleType("nbtflow._native")
    exec(compile(tree, stub, "exec", __future__.annotations.compiler_flag), vars(module))
    vars(module)["version"] = ""
    return module


def note_description(_app: Sphinx, what: str, name: str, value: Any, _: Any, lines: list) -> None:
    if what != "attribute" and not value.__doc__:
        return  # The lines are inherited, as from list or dict.
    # Python makes these up for a dataclass or a named tuple, and for the tuple's fields.
    made_up = (name.rpartition(".")[2] + "(", "Alias for field number")
    if any(lines) and not lines[0].startswith(made_up):
        described[name] = value


def public_names() -> Iterator[str]:
    """Those that a release is held to, and the attributes and options of the classes among them."""
    import python_names

    with mock(autodoc_mock_imports):
        names = python_names.without_imports(python_names.describe())
    exported = sys.modules["nbtflow"].__all__
    for name in names:
        module, _, last = name.rpartition(".")
        if not last.startswith("__") and not (module in sys.modules and last in exported):
            yield name
    yield from (f"nbtflow.{name}" for name in exported)
    for name, value in described.items():
        if typing.is_typeddict(value):
            yield from (f"{name}.{key}" for key in value.__annotations__)
        elif isinstance(value, type) and isinstance(value.__init__, types.FunctionType):
            steps = dis.get_instructions(value.__init__)
            stored = (step.argval for step in steps if step.opname == "STORE_ATTR")
            yield from (f"{name}.{each}" for each in stored if not each.startswith("_"))


def is_described_in_a_base(name: str) -> bool:
    owner, _, member = name.rpartition(".")
    kind = described.get(owner) or pkgutil.resolve_name(owner)
    # A TypedDict does not know its bases, but holds all of their keys.
    return isinstance(kind, type) and any(
        base.__annotations__.keys() <= kind.__annotations__.keys()
        if typing.is_typeddict(base)
        else issubclass(kind, base)
        for other, base in described.items()
        if isinstance(base, type) and f"{other}.{member}" in described
    )


def check_names(_app: Sphinx, environment: Any) -> None:
    # A constant has no docstring, so the page itself describes it.
    listed = environment.get_domain("py").objects
    constants = {name for name, entry in listed.items() if entry.objtype == "data"}
    for name in sorted(set(public_names()) - described.keys() - constants):
        if not is_described_in_a_base(name):
            logging.getLogger(__name__).warning(
                "%s has no docstring or `#:` comment, or is not in docs/reference/index.rst", name
            )


def unlink_bytes(_app: Sphinx, environment: Any) -> None:
    """Otherwise the type `bytes` in every signature would link to this field."""
    del environment.get_domain("py").objects["nbtflow.Stats.bytes"]


def setup(app: Sphinx) -> None:
    sys.modules["nbtflow._native"] = stub_as_module()
    app.connect("autodoc-process-docstring", note_description)
    app.connect("env-updated", check_names)
    app.connect("env-updated", unlink_bytes)
