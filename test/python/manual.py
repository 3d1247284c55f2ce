"""Runs the `python` blocks of the README and the manual."""

import contextlib
import io
import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]


def run_blocks(world: Path, scratch: Path, *, spark: bool) -> int:
    """Runs those that use Spark, or the others, and returns how many that was.

    A page's blocks share their variables. A block prints what its `# => ` comments say.
    """
    count = 0
    for page in PAGES:
        blocks = re.findall(r"^```python\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)
        blocks = [block for block in blocks if ("spark" in block) == spark]
        if not blocks:
            continue
        shutil.copytree(world, scratch / page.stem / "world")
        variables: dict[str, object] = {}
        for block in blocks:
            printed = io.StringIO()
            with pytest.MonkeyPatch.context() as patch, contextlib.redirect_stdout(printed):
                patch.chdir(scratch / page.stem)
                exec(compile(block, page.name, "exec"), variables)
            assert printed.getvalue().splitlines() == re.findall(r"# => (.*)", block), block
        count += len(blocks)
    return count
