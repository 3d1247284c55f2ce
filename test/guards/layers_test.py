"""Holds the includes to the module table of docs/architecture.md."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PUBLIC = ROOT / "include/nbtflow"
FRONT_ENDS = ["cli", "python"]
MODULES = {path.parent.name for path in ROOT.glob("lib/*/*.cpp")} - set(FRONT_ENDS)
# The command uses these, but they are not installed.
INTERACTIVE = {"browse/browse.hpp", "edit/editable_text.hpp"}
CODEC_HEADERS = ("boost/iostreams", "zlib.h", "libdeflate.h", "lz4", "zstd", "archive")
POSIX = "dirent|dlfcn|fcntl|glob|grp|poll|pthread|pwd|sched|signal|spawn|stdio|termios|unistd"
SYSTEM_HEADER = rf"filesystem|fstream|(sys|linux)/.*|({POSIX})\.h"


def table_column(title):
    """The words in each module's cell, from all the tables that have the column."""
    text = (ROOT / "docs/architecture.md").read_text()
    cells = {}
    for table in re.findall(rf"^\|.*{title}.*\n(?:\|.*\n)+", text, re.MULTILINE):
        rows = [
            [cell.strip(" `*") for cell in row.strip("|").split("|")] for row in table.splitlines()
        ]
        column = rows[0].index(title)
        cells |= {row[0]: set(re.findall(r"\w+", row[column])) for row in rows if row[0] in MODULES}
    return cells


# A room's public headers lie in jobs/, and it may include every module that is no room.
HEADERS_OF_ROOM = table_column("Public headers")
ROOM_OF_HEADER = {name: room for room, names in HEADERS_OF_ROOM.items() for name in names}


def allowed_by_table():
    foundation = MODULES - set(HEADERS_OF_ROOM)
    return {
        module: names & MODULES | (foundation if module in HEADERS_OF_ROOM else set())
        for module, names in table_column("May include").items()
    }


def includes_under(*places):
    """Triples of a file, the opening bracket or quote, and the header."""
    for place in places:
        for file in [place] if place.is_file() else sorted(place.rglob("*.[ch]pp")):
            for mark, header in re.findall(
                r'^\s*#\s*include\s*([<"])(.+?)[>"]', file.read_text(), re.M
            ):
                yield file, mark, header


def includes_of(module):
    return includes_under(PUBLIC / f"{module}.hpp", PUBLIC / module, ROOT / "lib" / module)


def module_behind(file, mark, header):
    """The folder under lib/ or include/nbtflow/ that an include names, if any."""
    if header.startswith("nbtflow/jobs/"):
        return ROOM_OF_HEADER[Path(header).stem]
    if header.startswith("nbtflow/"):
        return header.split("/")[1].removesuffix(".hpp")
    for base in [file.parent, ROOT / "lib"] if mark == '"' else [ROOT / "lib"]:
        target = (base / header).resolve()
        if target.is_file() and target.is_relative_to(ROOT / "lib"):
            return target.relative_to(ROOT / "lib").parts[0]
    return None


def is_standard(header):
    return re.fullmatch(r"[a-z_]+", header) is not None


def modules_of_page():
    lists = re.findall(r"^web_\w+_modules \+?= (.*)", (ROOT / "lib/meson.build").read_text(), re.M)
    return set(re.findall(r"\w+", " ".join(lists)))


def described(includes):
    return [f"{file.relative_to(ROOT)} includes {header}" for file, _, header in includes]


class Layers(unittest.TestCase):
    maxDiff = None

    def test_the_table_has_every_module(self):
        self.assertEqual(set(allowed_by_table()), MODULES)

    def test_the_table_has_every_header_of_the_rooms(self):
        self.assertEqual(set(ROOM_OF_HEADER), {file.stem for file in (PUBLIC / "jobs").iterdir()})

    def test_the_table_has_no_cycle(self):
        earlier = set()
        for module, allowed in allowed_by_table().items():
            self.assertLessEqual(allowed, earlier, f"{module} may include only the rows above it")
            earlier.add(module)

    def test_a_module_includes_only_what_the_table_allows(self):
        faults = [
            include
            for module, allowed in allowed_by_table().items()
            for include in includes_of(module)
            if module_behind(*include) not in {None, module, *allowed}
        ]
        self.assertEqual(described(faults), [])

    def test_the_core_needs_only_the_standard_library(self):
        faults = [i for i in includes_of("core") if not module_behind(*i) and not is_standard(i[2])]
        self.assertEqual(described(faults), [])

    def test_only_io_sees_the_compression_libraries(self):
        faults = [
            (file, mark, header)
            for module in MODULES - {"io"}
            for file, mark, header in includes_of(module)
            if mark == "<" and header.startswith(CODEC_HEADERS)
        ]
        self.assertEqual(described(faults), [])

    def test_only_one_folder_calls_the_operating_system(self):
        faults = [
            (file, mark, header)
            for module in MODULES
            for file, mark, header in includes_of(module)
            if re.fullmatch(SYSTEM_HEADER, header) and not file.is_relative_to(ROOT / "lib/io/os")
        ]
        self.assertEqual(described(faults), [])

    def test_public_headers_include_only_public_and_standard_headers(self):
        faults = [
            (file, mark, header)
            for file, mark, header in includes_under(PUBLIC)
            if not header.startswith("nbtflow/") and not is_standard(header)
        ]
        self.assertEqual(described(faults), [])

    def test_front_ends_use_only_the_public_interface(self):
        faults = [
            (file, mark, header)
            for front_end in FRONT_ENDS
            for file, mark, header in includes_under(ROOT / "lib" / front_end)
            if front_end != "cli" or header not in INTERACTIVE
            if "/detail/" in header
            or (module_behind(file, mark, header) in MODULES and not header.startswith("nbtflow/"))
        ]
        self.assertEqual(described(faults), [])

    def test_the_page_is_built_with_all_that_it_includes(self):
        built = modules_of_page()
        faults = [
            include
            for folder in ["web/engine", *built]
            for include in includes_under(ROOT / "lib" / folder)
            if module_behind(*include) not in {None, "web", *built}
        ]
        self.assertEqual(described(faults), [])

    def test_the_pages_engine_calls_no_library_but_ours(self):
        faults = [
            (file, mark, header)
            for file, mark, header in includes_under(ROOT / "lib/web/engine")
            if mark == "<" and not header.startswith("nbtflow/") and not is_standard(header)
        ]
        self.assertEqual(described(faults), [])

    def test_an_umbrella_header_reaches_all_of_its_module(self):
        for module in sorted(folder.name for folder in PUBLIC.iterdir() if folder.is_dir()):
            reached, pending = set(), [PUBLIC / f"{module}.hpp"]
            while pending:
                headers = {
                    ROOT / "include" / header for _, _, header in includes_under(pending.pop())
                }
                pending += headers - reached
                reached |= headers
            self.assertEqual(set((PUBLIC / module).glob("*.hpp")) - reached, set())


if __name__ == "__main__":
    unittest.main()
