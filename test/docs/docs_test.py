"""Usage: docs_test.py BUILD [PAGE...]

Checks the README and the manual: runs each `console` block on a terminal, finds each `cpp` block
in docs/examples, and follows each link. docs/contributing.md gives the rules.
"""

import contextlib
import os
import pty
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1]).resolve()
PAGES = [Path(page).resolve() for page in sys.argv[2:]] or [
    *ROOT.glob("README.md"),
    *sorted(ROOT.glob("docs/**/*.md")),
]
FENCE = re.compile(r"^( *)```(\S*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
MARK = "\x1e"


@dataclass
class Step:
    command: str
    expected: list[str] = field(default_factory=list)


def blocks_of(page, language):
    """Pairs of a line number and the lines of a block."""
    text = page.read_text()
    for block in FENCE.finditer(text):
        if block[2] == language:
            lines = [line.removeprefix(block[1]) for line in block[3].splitlines()]
            yield text.count("\n", 0, block.start()) + 1, lines


def is_unfinished(command):
    here = re.search(r"(?<!<)<<-? *['\"]?(\w+)", command)
    return command.endswith(("\\", "|")) or (here and command.splitlines()[-1] != here[1])


def steps_of(lines):
    steps = []
    for line in lines:
        if steps and is_unfinished(steps[-1].command):
            steps[-1].command += "\n" + line.removeprefix("> ")
        elif line.startswith("$ "):
            steps.append(Step(line[2:]))
        else:
            assert steps, "a console block starts with a `$ ` line"
            steps[-1].expected.append(line)
    return steps


def run_on_terminal(script, folder):
    """Both streams, as a reader would see them."""
    environment = dict(os.environ, PATH=f"{BUILD}:{os.environ['PATH']}", TERM="dumb", EDITOR="true")
    environment.pop("VISUAL", None)
    ours, theirs = pty.openpty()
    with subprocess.Popen(
        ["timeout", "300", "bash", "-c", script],
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=theirs,
        stderr=theirs,
    ):
        os.close(theirs)
        output = b""
        with contextlib.suppress(OSError):  # How a terminal ends.
            while piece := os.read(ours, 65536):
                output += piece
    os.close(ours)
    return output.decode(errors="replace").replace("\r\n", "\n")


def run_steps(steps, folder):
    """The output and exit code of each. They share a shell, and `$?` carries over."""
    after = f"\nlast=$?; printf '{MARK}%d{MARK}' $last; (exit $last)\n"
    parts = run_on_terminal("".join(step.command + after for step in steps), folder).split(MARK)
    assert len(parts) == 2 * len(steps) + 1, f"the shell ended early:\n{parts[-1]}"
    return zip(parts[:-1:2], map(int, parts[1::2]), strict=True)


def matches(expected, output):
    """A line `...` stands for any lines, and `...` within a line for any text."""

    def tidy(lines):
        text = "\n".join(line.rstrip() for line in lines).rstrip("\n")
        return text + "\n" if text else ""

    pattern = "".join(
        r"(?:.*\n)*?"
        if line.strip() == "..."
        else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in tidy(expected).splitlines()
    )
    return re.fullmatch(pattern, tidy(output.splitlines())) is not None


def fault_of(step, output, code):
    if not matches(step.expected, output):
        shown = "\n".join(step.expected)
        return f"$ {step.command}\n--- the page says\n{shown}\n--- it printed\n{output[:4000]}"
    if code > 1 and not any(line.startswith("nbtflow: ") for line in step.expected):
        return f"$ {step.command}\n--- exit {code}, but the page shows no message\n{output[:4000]}"
    return None


def stripped(lines):
    return "\n" + "\n".join(line.strip() for line in lines) + "\n"


def is_excerpt(lines):
    """A line `// ...` stands for lines that are left out."""
    pattern = "(?:\n.*)*?".join(map(re.escape, stripped(lines).split("\n// ...")))
    programs = (ROOT / "docs/examples").rglob("*.[ch]pp")
    return any(re.search(pattern, stripped(file.read_text().splitlines())) for file in programs)


def anchors_of(page):
    titles = re.findall(r"^#+ (.*)", FENCE.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


class Check(unittest.TestCase):
    """One block of a page, or its links."""

    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(tempfile.mkdtemp(prefix="nbtflow-docs-"))
        cls.addClassCleanup(shutil.rmtree, cls.scratch)
        subprocess.run(
            [BUILD / "sample-world", cls.scratch / "world"], check=True, capture_output=True
        )

    def __init__(self, method, page=None, line=1, lines=()):
        super().__init__(method)
        self.page, self.line, self.lines = page, line, lines

    def __str__(self):
        return f"{os.path.relpath(self.page, ROOT)}:{self.line}"

    def console(self):
        folder = self.scratch / str(self.page).replace("/", "-")
        shutil.rmtree(folder / "world", ignore_errors=True)
        shutil.copytree(self.scratch / "world", folder / "world")
        steps = steps_of(self.lines)
        results = zip(steps, run_steps(steps, folder), strict=True)
        faults = [fault for step, result in results if (fault := fault_of(step, *result))]
        if faults:
            self.fail("\n" + "\n".join(faults))

    def cpp(self):
        self.assertTrue(is_excerpt(self.lines), "no program in docs/examples holds this block")

    def links(self):
        prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", self.page.read_text()))
        for file, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
            target = (self.page.parent / file).resolve() if file else self.page
            self.assertTrue(target.exists() and target.is_relative_to(ROOT), f"no {file}")
            if anchor:
                self.assertIn(anchor, anchors_of(target))


class Runner(unittest.TestCase):
    def test_wrong_output_is_a_fault(self):
        self.assertTrue(matches(["a", "...", "in ... s"], "a\nb\nc\nin 0.2 s\n"))
        self.assertFalse(matches(["a"], "a\nb\n"))
        self.assertFalse(matches([], "a\n"))
        self.assertFalse(matches(["a.c"], "abc\n"))

    def test_an_ellipsis_hides_no_failure(self):
        self.assertIsNotNone(fault_of(Step("x", ["..."]), "x: not found\n", 127))

    def test_made_up_code_is_no_excerpt(self):
        self.assertFalse(is_excerpt(["no_example_calls_this();"]))


def load_tests(loader, tests, pattern):
    for page in PAGES:
        tests.addTest(Check("links", page))
        for language in ("console", "cpp"):
            tests.addTests(Check(language, page, *block) for block in blocks_of(page, language))
    return tests


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
