"""Usage: portable_test.py BUILD

Compiles each module, without generating code, with libc++ and for a 32-bit target, and the core for
wasm32. The flags for each module's features come from the build.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from layers_test import MODULES, ROOT

BUILD = Path(sys.argv[1]).resolve()
CLANG = shutil.which("clang++-19") or shutil.which("clang++")
WASI = "/usr/include/wasm32-wasi"
WARNINGS = "-Wall -Wextra -Wno-missing-field-initializers -Werror"


def flags_of(module):
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if f"libnbtflow-part-{module}.a.p/" in entry["output"]:
            words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
            return [word for word in words if re.match("-(D|I|isystem)", word)]
    raise AssertionError(f"the build lacks the module {module}")


def complaints(source, flags):
    words = [CLANG, "-std=c++20", "-fsyntax-only", *WARNINGS.split(), *flags, "-x", "c++", "-"]
    done = subprocess.run(
        words, cwd=BUILD, input=source, capture_output=True, text=True, check=False
    )
    return done.stderr or ("failed" if done.returncode else "")


def complaints_about(module, target):
    files = sorted((ROOT / "lib" / module).rglob("*.cpp"))
    source = "".join(f'#include "{file}"\n' for file in files)
    return complaints(source, flags_of(module) + target)


class Portable(unittest.TestCase):
    def compiles(self, modules, target):
        if not CLANG or complaints("#include <string>\n", target):
            self.skipTest(f"no compiler for {target}")
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            found = "".join(pool.map(lambda name: complaints_about(name, target), sorted(modules)))
        self.assertFalse(found, found)

    def test_the_library_compiles_with_libcxx_for_32_bits(self):
        # Debian keeps the headers that differ by architecture here, and these serve both widths.
        self.compiles(
            MODULES, ["-stdlib=libc++", "-m32", "-idirafter", "/usr/include/x86_64-linux-gnu"]
        )

    def test_the_core_compiles_for_wasm32(self):
        self.compiles(
            ["core"],
            [
                "--target=wasm32-wasi",
                "-nostdlibinc",
                "-fno-exceptions",
                f"-isystem{WASI}/c++/v1",
                f"-idirafter{WASI}",
            ],
        )


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
