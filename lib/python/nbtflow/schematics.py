"""A structure or schematic, with its blocks as arrays."""

import os
from typing import TYPE_CHECKING

from . import _native
from .documents import Document
from .errors import _given
from .files import FileName, Limits, load

if TYPE_CHECKING:
    from typing_extensions import Unpack


def load_schematic(file: FileName, **limits: "Unpack[Limits]") -> Document:
    """Reads a structure, a schematic or an Indev level, as a tree with blocks() and biomes()."""
    given = _given(limits, Limits.__annotations__)
    tree = load(file, **limits)
    stored = _native.encode(tree.root, tree.name, tree.dialect, given)
    form = (tree.compression, tree.dialect, tree.header_version)
    return Document(stored, form, os.fsdecode(file), None, "", "", given)
