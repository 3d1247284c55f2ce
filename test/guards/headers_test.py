"""Usage: headers_test.py COMPILER...

Compiles each public header alone, as a strict program would.
"""

import os
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"
COMPILER = [word for word in sys.argv[1:] if Path(word).name != "ccache"]
FLAGS = ["-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Werror", f"-I{INCLUDE}"]


def complaints(headers, *flags):
    source = "".join(f"#include <{header.relative_to(INCLUDE)}>\n" for header in headers)
    command = [*COMPILER, *FLAGS, *flags, "-fsyntax-only", "-x", "c++", "-"]
    done = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
    return f"{source}{done.stderr[:3000]}\n" if done.returncode else ""


class Headers(unittest.TestCase):
    def assert_none(self, text):
        self.assertFalse(text, "\n" + text)

    def test_each_compiles_alone(self):
        headers = [file for file in INCLUDE.rglob("*.hpp") if file.parent.name != "detail"]
        self.assertTrue(headers)
        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
            self.assert_none("".join(pool.map(lambda header: complaints([header]), headers)))

    def test_all_compile_together_and_twice(self):
        self.assert_none(complaints(2 * sorted(INCLUDE.rglob("*.hpp"))))

    def test_the_core_compiles_without_exceptions_or_rtti(self):
        self.assert_none(complaints([INCLUDE / "nbtflow/core.hpp"], "-fno-exceptions", "-fno-rtti"))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
