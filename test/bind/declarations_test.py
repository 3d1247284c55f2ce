"""Each wrong declaration of a struct or handler gives one compiler error that says what is wrong.

Usage: declarations_test.py COMPILER...
"""

import subprocess
import sys
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"

PRELUDE = """
#include <nbtflow/bind.hpp>
#include <nbtflow/core/checked_callbacks.hpp>
#include <map>
#include <set>
using namespace nbtflow;
struct Plain { int a; };
struct Opaque {};
enum Loose { loose };
template <> struct nbtflow::StoredAs<Opaque> { using Stored = int; };
"""


def declared(members, fields='Field{"a", &S::a}', specifier="constexpr", result="std::tuple"):
    return f"""struct S {{ {members}; }};
        {specifier} auto nbt_fields(std::type_identity<S>) {{ return {result}{{{fields}}}; }}"""


READ = "bool use(Reader& in) { return !read_struct<S>(in).problem; }"
WRITE = "bool use(Writer& out, const S& s) { return !write_struct(out, s); }"


def handled(callbacks):
    return f"void use(Reader& in) {{ in.read(CheckedCallbacks{{}}{callbacks}); }}"


MISTAKES = {
    "declare nbt_fields() in its namespace": declared("Plain a") + READ,
    "borrow them as nbtflow::TextView": declared("std::string_view a") + READ,
    "give this enum an underlying type": declared("Loose a") + WRITE,
    "NBT has no characters": declared("std::vector<char> a") + READ,
    "keys of a bound map": declared("std::map<int, int> a") + READ,
    "use std::vector or std::array": declared("std::set<int> a") + WRITE,
    "a const member": declared("const int a = 0") + READ,
    "UnknownEntries without a name": declared("UnknownEntries a") + READ,
    "needs a name": declared("int a", "Field{&S::a}"),
    "must be constexpr": declared("int a", specifier="inline") + READ,
    "must return a std::tuple": declared("int a", result="std::array") + READ,
    "member of another struct": declared("int a", 'Field{"a", &Plain::a}') + READ,
    "at most three times": declared("int a", 'Field{"a", &S::a}' + '.or_named("b")' * 4) + READ,
    "omit_empty() is for": declared("int a", 'Field{"a", &S::a}.omit_empty()') + READ,
    "one_of() is for": declared("int a", 'Field{"a", &S::a}.one_of("x")') + READ,
    "have the same tag": declared("std::variant<bool, std::int8_t> a") + READ,
    "from_nbt(Stored)": declared("Opaque a") + READ,
    "to_nbt(const T&)": declared("Opaque a") + WRITE,
    "on_itn": handled(".on_itn([](TextView, int) {})"),
    "parameters must be those": handled(".on_int([](int) {})"),
    "cannot hold every value": handled(".on_long([](TextView, int) {})"),
    "given twice": handled(".on_end([](Tag) {})" * 2),
}


def main():
    # One run of the compiler for all, since most of its time goes into the headers.
    source = PRELUDE + "".join(
        f"namespace case{number} {{ {code} }}\n" for number, code in enumerate(MISTAKES.values())
    )
    command = [*sys.argv[1:], "-std=c++20", "-fsyntax-only", f"-I{INCLUDE}", "-xc++", "-"]
    if b"clang" in subprocess.check_output([*sys.argv[1:], "--version"]):
        command.append("-ferror-limit=0")  # It would stop after 19.
    output = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
    errors = [line for line in output.stderr.splitlines() if " error: " in line]
    faults = [
        f"no single error says: {text}"
        for text in MISTAKES
        if sum(text in error for error in errors) != 1
    ]
    faults += [error for error in errors if not any(text in error for text in MISTAKES)]
    print("\n".join(faults) or f"{len(MISTAKES)} mistakes, one error each")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
