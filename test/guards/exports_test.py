"""Usage: exports_test.py LIBNBTFLOW LIBNBTFLOW_CORE

Compares what the shared libraries export with what the public headers declare.
"""

import re
import subprocess
import sys
import unittest

from layers_test import INTERACTIVE, PUBLIC, ROOT

FULL, CORE = sys.argv[1:3]


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def exports_of(library):
    lines = output_of("nm", "--dynamic", "--defined-only", "--demangle", library).splitlines()
    return {line.split(" ", 2)[2] for line in lines}


def outermost_name(symbol):
    """`Reader` for `nbtflow::Reader::next()`: a class exports all of its members."""
    symbol = re.sub(r"::operator\b.*|\[abi:\w+\]", "", symbol)
    while (shorter := re.sub(r"<[^<>]*>", "", symbol)) != symbol:
        symbol = shorter
    name = re.match(r"nbtflow(?:::detail)?(?:::(\w+)|$)", symbol.split("(")[0].split()[-1])
    return name and (name[1] or "operator")


def words_of_public_headers():
    headers = [*PUBLIC.rglob("*.hpp"), *(ROOT / "lib" / name for name in INTERACTIVE)]
    text = "".join(header.read_text() for header in headers)
    return set(re.findall(r"\w+", re.sub(r"//.*", "", text)))


class Exports(unittest.TestCase):
    maxDiff = None

    def test_only_names_of_the_public_headers_are_exported(self):
        words = words_of_public_headers()
        symbols = exports_of(FULL) | exports_of(CORE)
        self.assertIn("nbtflow::Reader::validate()", symbols)
        unexpected = [symbol for symbol in sorted(symbols) if outermost_name(symbol) not in words]
        self.assertEqual(unexpected, [])

    def test_a_private_or_foreign_name_would_be_noticed(self):
        for symbol in [
            "nbtflow::detail::Private9::f()",
            "void std::sort<nbtflow::Tag>()",
            "inflate",
        ]:
            self.assertNotIn(outermost_name(symbol), words_of_public_headers())

    def test_the_core_library_needs_only_the_system(self):
        needed = re.findall(r"\(NEEDED\).*\[(.*?)\.so", output_of("readelf", "--dynamic", CORE))
        self.assertIn("libc", needed)
        system = {"libc", "libm", "libgcc_s", "libstdc++", "libc++", "libc++abi"}
        self.assertEqual({name for name in needed if not name.startswith("ld")} - system, set())


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
