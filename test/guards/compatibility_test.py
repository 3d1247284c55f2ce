"""Usage: compatibility_test.py COMMAND SHARED_LIBRARY COMPILER...

Holds the headers and the command to what test/compatibility records of each release, and shows
that the checks notice a break and let growth pass.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "test/tools/release"))
import commands  # noqa: E402
import headers  # noqa: E402
import results  # noqa: E402
import stored  # noqa: E402

NBTFLOW = Path(sys.argv[1]).resolve()
LIBRARY = Path(sys.argv[2]).resolve()
COMPILER = sys.argv[3:]
RELEASES = sorted(ROOT.glob("test/compatibility/[0-9]*"))
FIRST = RELEASES[0]


def recorded(release, name):
    return json.loads((release / f"{name}.json").read_text())


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def unpacked(self, release):
        stored.unpack(release / "stored.tar.xz", self.folder / release.name)
        return self.folder / release.name

    def expect_none(self, breaks):
        if found := list(breaks):
            self.fail("\n".join(["", *found]))


class Releases(Case):
    def test_headers_keep_their_names_and_default_arguments(self):
        now = headers.describe(ROOT / "include")
        for release in RELEASES:
            self.expect_none(headers.breaks(recorded(release, "headers"), now))

    def test_commands_keep_their_arguments_and_flags(self):
        now = commands.describe(NBTFLOW)
        for release in RELEASES:
            self.expect_none(commands.breaks(recorded(release, "commands"), now))

    def test_commands_keep_their_columns_and_exit_codes(self):
        for release in RELEASES:
            old = recorded(release, "results")
            self.expect_none(results.breaks(old, NBTFLOW, self.unpacked(release)))

    def test_stored_files_hold_the_same_documents(self):
        for release in RELEASES:
            self.expect_none(stored.breaks(NBTFLOW, self.unpacked(release)))


class ChangedHeaders(Case):
    def setUp(self):
        super().setUp()
        self.include = shutil.copytree(ROOT / "include", self.folder / "include")

    def change(self, pattern, replacement):
        """Wherever the declaration is by now."""
        for file in sorted(self.include.rglob("*.hpp")):
            text, count = re.subn(pattern, replacement, file.read_text(), count=1, flags=re.DOTALL)
            if count:
                file.write_text(text)
                return
        self.fail(f"no header has {pattern}")

    def compile(self, *more):
        options = ["-std=c++20", f"-I{self.include}", *more]
        if "clang" in subprocess.check_output([*COMPILER, "--version"], text=True):
            options.append("-ferror-limit=0")
        command = [*COMPILER, FIRST / "interface.cpp", *options]
        return subprocess.run(command, capture_output=True, text=True)

    def text_breaks(self):
        return list(headers.breaks(recorded(FIRST, "headers"), headers.describe(self.include)))

    def test_breaks_do_not_compile(self):
        self.change(r"\bis_binary_name\(", "has_binary_name(")
        self.change(r"\bsalvaged\(", "rescued(")
        self.change(r"(struct BlockBox \{.*?) x1 (.*?) z1 ", r"\1 z1 \2 x1 ")
        self.change(r"(struct WriteOptions \{.*?)\n", r"\1\n    bool first = false;\n")
        self.change(r"(struct RowStyle \{.*?bool raw = false;)", r"\1 bool inserted = false;")
        self.change(r"\bbad_varint = 23", "bad_varint = 59")
        self.change(r"(\bsplit_inputs\([^;]*)std::size_t", r"\1std::uint16_t")
        messages = self.compile("-fsyntax-only").stderr
        errors = "\n".join(line for line in messages.splitlines() if "error" in line)
        for sign in [
            "is_binary_name",
            "salvaged",
            "BlockBox::x1 has moved",
            "WriteOptions::dialect has moved",
            "RowStyle::terminal has moved",
            "Errc::bad_varint has another value",
            "conversion",
        ]:
            self.assertIn(sign, errors)

    def test_growth_compiles(self):
        self.change(r"(struct BlockBox \{.*?)\n\};", r"\1\n    int added = 0;\n};")
        self.change(r"(\bcancelled = 105,)", r"\1 added = 250,")
        self.change(r"(\bis_binary_name\([^)]*)\)", r"\1, bool added = false)")
        self.change(r"(\bsalvaged\([^;]*;)", r"\1 void salvaged(int added);")
        self.change(r"(\bdu_table\([^)]*)\)", r"\1, int added = 1)")
        moved = self.include / "nbtflow/core/moved.hpp"
        moved.write_text((self.include / "nbtflow/core/limits.hpp").read_text())
        (self.include / "nbtflow/core/limits.hpp").write_text("#include <nbtflow/core/moved.hpp>\n")
        done = self.compile("-fsyntax-only")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.expect_none(self.text_breaks())

    def test_a_changed_default_is_noticed(self):
        self.change(r"(\bbatch_rows =) 65536", r"\1 1024")
        self.change(r"(struct WriteOptions \{.*?limits)\{\}", r"\1{.max_depth = 9}")
        program = self.folder / "program"
        done = self.compile(LIBRARY, f"-Wl,-rpath,{LIBRARY.parent}", "-o", program)
        self.assertEqual(done.returncode, 0, done.stderr)
        done = subprocess.run([program], capture_output=True, text=True)
        self.assertEqual(done.returncode, 1)
        found = re.findall(r"the default of (\S+) has changed", done.stdout)
        self.assertEqual(found, ["WriteOptions::limits.max_depth", "ArrowOptions::batch_rows"])

    def test_a_lost_header_name_or_default_argument_is_noticed(self):
        (self.include / "nbtflow/jobs/get.hpp").rename(self.include / "nbtflow/jobs/moved.hpp")
        self.change(r"(\blist\(Tag element =) Tag::end", r"\1 Tag::int8")
        found = self.text_breaks()
        self.assertIn("<nbtflow/jobs/get.hpp> is gone", found)
        self.assertIn("<nbtflow/jobs.hpp> no longer provides write_matches", found)
        self.assertIn("the default arguments of list(Tag::end) have changed", found)


class ChangedCommand(Case):
    def command_with(self, script):
        """The command, with its output passed through sed."""
        wrapper = self.folder / "nbtflow"
        wrapper.write_text(f"#!/bin/sh\n'{NBTFLOW}' \"$@\" | sed -E '{script}'\n")
        wrapper.chmod(0o755)
        return wrapper

    def test_a_lost_command_flag_or_choice_is_noticed(self):
        script = "/^  du  /d; s/--keep-radius/--keep-margin/; s/-i, --/--/; s/linear, //"
        now = commands.describe(self.command_with(script))
        found = list(commands.breaks(recorded(FIRST, "commands"), now))
        self.assertIn("the command du is gone", found)
        self.assertIn("prune --keep-radius is gone", found)
        self.assertIn("grep --ignore-case is no longer -i", found)
        self.assertIn("map --scale no longer takes linear", found)

    def test_a_changed_column_or_exit_code_is_noticed(self):
        lines = ["nbtflow du world --format csv", "nbtflow grep nowhere world"]
        old = {line: recorded(FIRST, "results")[line] for line in lines}
        changed = self.command_with("s/path,tag/tag,path/")
        self.assertEqual(len(list(results.breaks(old, changed, self.unpacked(FIRST)))), 2)

    def test_a_file_that_reads_differently_is_noticed(self):
        folder = self.unpacked(FIRST)
        file = folder / "files/java.yaml"
        file.write_text(file.read_text().replace("32767", "32766"))
        (found,) = stored.breaks(NBTFLOW, folder)
        self.assertIn("files/java.yaml", found)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
