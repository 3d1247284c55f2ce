"""Usage: exports_test.py LIBNBTFLOW LIBNBTFLOW_CORE

Compares what the shared libraries export with what the public headers declare.
"""

import re
import subprocess
import sys
import unittest
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"
FULL, CORE = sys.argv[1:3]


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def exports_of(library):
    lines = output_of("nm", "--dynamic", "--defined-only", "--demangle", library).splitlines()
    return {line.split(" ", 2)[2] for line in lines}


def qualified_name(symbol):
    """["nbtflow", "Reader", "next"] for `nbtflow::Reader::next()`, and [] for a foreign one."""
    symbol = re.sub(r"::operator\b.*|\[abi:\w+\]", "", symbol)
    while (shorter := re.sub(r"<[^<>]*>", "", symbol)) != symbol:
        symbol = shorter
    names = symbol.split("(")[0].split()[-1].replace("~", "").split("::")
    return names if names[0] == "nbtflow" else []


def words_of_public_headers():
    text = "".join(header.read_text() for header in INCLUDE.rglob("*.hpp"))
    return set(re.findall(r"\w+", re.sub(r"//.*", "", text)))


class Exports(unittest.TestCase):
    maxDiff = None

    def test_only_names_of_the_public_headers_are_exported(self):
        words = words_of_public_headers()
        symbols = exports_of(FULL) | exports_of(CORE)
        self.assertIn("nbtflow::Reader::next()", symbols)
        unexpected = [s for s in sorted(symbols) if not set(qualified_name(s) or ["?"]) <= words]
        self.assertEqual(unexpected, [])

    def test_the_core_library_needs_only_the_system(self):
        needed = re.findall(r"\(NEEDED\).*\[(.*?)\.so", output_of("readelf", "--dynamic", CORE))
        self.assertIn("libc", needed)
        system = {"libc", "libm", "libgcc_s", "libstdc++", "libc++", "libc++abi"}
        self.assertEqual({name for name in needed if not name.startswith("ld")} - system, set())


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
