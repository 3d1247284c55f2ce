"""Writes a C++ program that uses every public declaration, from clang's syntax tree.

Functions are called rather than named, so a new overload or trailing default argument passes.
"""

import json
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Node = dict[str, Any]

# What a template is tried with: by its name and parameter, or else by the parameter alone.
SAMPLES = {
    "Arguments": ["int"],
    "as.T": ["bool", "std::int32_t", "double", "TextView", "std::string"],
    "array.T": ["std::int8_t", "std::int32_t", "std::int64_t"],
    "Callable": ["Flow (*)(int)"],
    "coerce.T": ["bool", "std::int32_t", "double"],
    "Allocator": ["std::allocator<char>"],
    "Choices": ["0"],
    "Derived": ["sample::Callbacks"],
    "H": ["sample::Handler"],
    "F": ["sample::AnyCallback"],
    "Integers": ["std::vector<std::int32_t>"],
    "Member": ["int"],
    "Owner": ["sample::Record"],
    "read_struct.T": ["sample::Record"],
    "Sink": ["std::stringstream"],
    "Source": ["std::stringstream"],
    "T": ["std::int32_t"],
    "Texts": ["std::string_view"],
    "Traits": ["std::char_traits<char>"],
    "write_struct.T": ["sample::Record"],
    "Writer.Sink": ["ByteSink"],
}
# A member that compiles only for some of its class's arguments, and the arguments that it needs.
# The key is its name, and for a constructor the number of its parameters too.
NEEDS = {
    "Field/1": {"Member": "UnknownEntries"},
    "omit_empty": {"Member": "std::string"},
    "one_of": {"Member": "std::string"},
}
# The samples that test/compatibility/uses.hpp lacks. All releases share that file, so it stays.
OWN_SAMPLES = """
namespace sample {
struct AnyCallback {
    void operator()(const auto&... /*arguments*/) const {}
};
}  // namespace sample
"""
TRAITS = [
    "default_constructible",
    "copy_constructible",
    "copy_assignable",
    "move_constructible",
    "move_assignable",
    "nothrow_move_constructible",
    "trivially_copyable",
    "aggregate",
]
FUNCTIONS = ("FunctionDecl", "CXXMethodDecl", "CXXConversionDecl", "CXXConstructorDecl")
# These hold no name of their own, or are covered by the traits.
PASSED_OVER = ("CXXDestructorDecl", "StaticAssertDecl", "EmptyDecl", "IndirectFieldDecl")


def clang(source: str, *options: str) -> str:
    command = ["clang++", "-std=c++20", "-w", "-xc++", "-", *options]
    return subprocess.run(
        command, input=source, text=True, stdout=subprocess.PIPE, check=True
    ).stdout


def syntax_trees(source: str, name_part: str) -> Iterator[Node]:
    dump = ["-Xclang", "-ast-dump=json", "-Xclang", f"-ast-dump-filter={name_part}"]
    text = clang(source, "-fsyntax-only", *dump)
    for start in re.finditer(r"^\{", text, re.MULTILINE):
        yield json.JSONDecoder().raw_decode(text, start.start())[0]


def children(node: Node, *kinds: str) -> list[Node]:
    return [child for child in node.get("inner", []) if child.get("kind") in kinds]


def value_of(enumerator: Node) -> int | None:
    if enumerator.get("kind") == "ConstantExpr":
        return int({"true": 1, "false": 0}.get(enumerator["value"], enumerator["value"]))
    values = (value_of(child) for child in enumerator.get("inner", []))
    return next((value for value in values if value is not None), None)


def public_members(record: Node) -> Iterator[tuple[Node, str]]:
    access = "private" if record["tagUsed"] == "class" else "public"
    for member in record.get("inner", []):
        if member["kind"] == "AccessSpecDecl":
            access = member["access"]
        elif access != "private" and not member.get("isImplicit"):
            yield member, access


def substitute(text: str, types: dict[str, str]) -> str:
    for name, sample in types.items():
        text = re.sub(rf"(?<![:\w]){name}\b(\.\.\.)?", sample, text)
    return text.replace("&...", "&").replace("nbtflow::", "")


def samples_for(template: Node, types: dict[str, str]) -> list[dict[str, str]]:
    found = [types]
    for parameter in children(template, "TemplateTypeParmDecl", "NonTypeTemplateParmDecl"):
        if "detail::" in json.dumps(parameter.get("defaultArg", "")):
            continue
        name = parameter["name"]
        owner = template["name"].split("<")[0]
        choices = SAMPLES.get(f"{owner}.{name}") or SAMPLES[name]
        found = [{**chosen, name: choice} for chosen in found for choice in choices]
    return found


def with_needs(function: Node, owner: str, types: dict[str, str]) -> tuple[str, dict[str, str]]:
    name = function["name"].split("<")[0]
    count = len(children(function, "ParmVarDecl"))
    needs = NEEDS.get(f"{name}/{count}") or NEEDS.get(name, {})
    for parameter, sample in needs.items():
        owner = re.sub(rf"\b{re.escape(types[parameter])}\b", sample, owner)
    return owner, types | needs


class Uses:
    def __init__(self, preprocessed: str) -> None:
        self.source = preprocessed.encode()
        self.lines: list[str] = []
        self.records: dict[str, list[str]] = {}  # The public fields of each class.
        self.field_types: dict[tuple[str, str], str] = {}
        self.defaults: list[tuple[str, str, str]] = []
        self.scopes: dict[str, str] = {}
        self.count = 0

    def unique(self, stem: str) -> str:
        self.count += 1
        return f"{stem}_{self.count}"

    def text(self, node: Node) -> str:
        begin, end = node["range"]["begin"], node["range"]["end"]
        return " ".join(
            self.source[begin["offset"] : end["offset"] + end["tokLen"]].decode().split()
        )

    def initializer(self, node: Node) -> str:
        """What follows the name, such as `= 512` or `{}`."""
        start = node["loc"]["offset"] + node["loc"]["tokLen"]
        return " ".join(self.source[start : self.source.index(b";", start)].decode().split())

    def add(self, node: Node, owner: str, types: dict[str, str]) -> None:
        kind, name = node["kind"], node.get("name", "")
        owner = self.scopes.get(node.get("parentDeclContextId", ""), owner)
        full = f"{owner}::{name}" if owner else name
        if node.get("isImplicit"):
            return
        if kind == "NamespaceDecl":
            if name != "detail":
                for child in node.get("inner", []):
                    self.add(child, "" if name == "nbtflow" else full, types)
        elif kind == "CXXRecordDecl":
            if node.get("completeDefinition"):
                self.add_record(node, full, types)
        elif kind == "ClassTemplateDecl":
            for chosen in samples_for(node, {}):
                record = children(node, "CXXRecordDecl")[0]
                self.add_record(record, f"{full}<{', '.join(chosen.values())}>", chosen)
        elif kind == "FunctionTemplateDecl":
            for chosen in samples_for(node, types):
                own = [parameter for parameter in chosen if parameter not in types]
                self.add_function(children(node, *FUNCTIONS)[0], owner, chosen, own)
        elif kind in FUNCTIONS:
            if "previousDecl" not in node:
                self.add_function(node, owner, types, [])
        elif kind == "FriendDecl":
            for function in children(node, "FunctionDecl"):
                self.add_function(function, "", types, [])
            for template in children(node, "FunctionTemplateDecl"):
                self.add(template, "", types)
        elif kind == "EnumDecl":
            self.add_enum(node, full)
        elif kind == "TypeAliasDecl":
            self.lines.append(f"SAME({full}, {substitute(node['type']['qualType'], types)});")
        elif kind == "ConceptDecl":
            for chosen in samples_for(node, {}):
                self.lines.append(f"static_assert({full}<{', '.join(chosen.values())}>);")
        elif kind == "VarDecl":
            self.lines.append(f"SAME(decltype({full}), {node['type']['qualType']});")
            value = self.initializer(node).removeprefix("= ")
            check = f"static_assert({full} == ({value}));"
            scoped = f"struct {self.unique('Constant')} : {owner} {{ {check} }};"
            self.lines.append(scoped if owner in self.records else check)
        elif kind == "FieldDecl":
            self.add_field(node, owner, types)
        elif kind not in PASSED_OVER and not kind.endswith(("Attr", "Comment")):
            raise NotImplementedError(f"{full} is a {kind}, for which no use can be written yet")

    def add_enum(self, node: Node, name: str) -> None:
        underlying = node["fixedUnderlyingType"]["qualType"]
        self.lines.append(f"SAME(std::underlying_type_t<{name}>, {underlying});")
        value = -1
        for enumerator in children(node, "EnumConstantDecl"):
            given = value_of(enumerator)
            value = value + 1 if given is None else given
            self.lines.append(f"ENUMERATOR({name}::{enumerator['name']}, {value});")

    def add_field(self, node: Node, owner: str, types: dict[str, str]) -> None:
        name, field_type = node["name"], substitute(node["type"]["qualType"], types)
        if "detail::" in field_type:
            return
        self.records[owner].append(name)
        self.field_types[owner, name] = field_type
        self.lines.append(f"SAME(decltype({owner}::{name}), {field_type});")
        if node.get("hasInClassInitializer"):
            self.defaults.append((owner, name, self.initializer(node)))

    def add_record(self, node: Node, name: str, types: dict[str, str]) -> None:
        self.scopes[node["id"]] = name
        self.records[name] = []
        self.lines.append(f"\n// {name}")
        for base in node.get("bases", []):
            if base["access"] == "public":
                base_name = base["type"]["qualType"]
                self.lines.append(f"static_assert(std::is_convertible_v<{name}*, {base_name}*>);")
        is_abstract = node["definitionData"].get("isAbstract")
        for member, access in public_members(node):
            if member["kind"] == "CXXConstructorDecl" and (access == "protected" or is_abstract):
                self.add_inherited_constructor(member, name, types)
            elif access == "protected":
                raise NotImplementedError(f"no use can be written yet of {name}'s protected member")
            else:
                self.add(member, name, types)
        virtuals = [method for method in children(node, "CXXMethodDecl") if method.get("virtual")]
        if virtuals:
            self.add_subclass(name, virtuals, types)
            self.add_subclass(name, [method for method in virtuals if method.get("pure")], types)
        if node["definitionData"].get("isAggregate") and self.records[name]:
            self.add_field_order(name)

    def add_field_order(self, name: str) -> None:
        """Offsets show a moved field. One that slips into padding fails the braces."""
        fields = {field: self.field_types[name, field] for field in self.records[name]}
        layout = self.unique("Layout")
        members = " ".join(f"Type<{kind}> {field};" for field, kind in fields.items())
        self.lines.append(f"struct {layout} {{ {members} }};")
        self.lines += [f"SAME_PLACE({name}, {layout}, {field});" for field in fields]
        values = ", ".join(f"any<{kind}>()" for kind in fields.values())
        self.lines.append(f"USE {{ return void({name}{{{values}}}); }}")

    def add_subclass(self, name: str, methods: list[Node], types: dict[str, str]) -> None:
        subclass = self.unique("Subclass")
        overrides = ""
        for method in methods:
            signature = substitute(method["type"]["qualType"], types)
            result = result_of(signature)
            overrides += f"{result} {method['name']}{signature.removeprefix(result)} override; "
        self.lines.append(f"struct {subclass} : {name} {{ {overrides}}};")
        self.lines.append(f"static_assert(std::is_default_constructible_v<{subclass}>);")

    def argument_lists(self, function: Node, types: dict[str, str]) -> Iterator[list[str]]:
        """One for each number of default arguments that may be left out."""
        parameters = children(function, "ParmVarDecl")
        values = [f"any<{substitute(p['type']['qualType'], types)}>()" for p in parameters]
        required = sum("init" not in parameter for parameter in parameters)
        for count in range(required, len(parameters) + 1):
            yield values[:count]

    def add_inherited_constructor(self, node: Node, name: str, types: dict[str, str]) -> None:
        if not node.get("explicitlyDeleted"):
            for values in self.argument_lists(node, types):
                subclass = self.unique("Subclass")
                made = f"{subclass}() : {name}({', '.join(values)}) {{}}"
                self.lines.append(f"struct {subclass} : {name} {{ {made} }};")

    def add_function(self, node: Node, owner: str, types: dict[str, str], own: list[str]) -> None:
        signature = node["type"]["qualType"]
        if node.get("explicitlyDeleted") or "detail::" in signature:
            return
        name, qualifiers = node["name"], signature[signature.rindex(")") :]
        owner, types = with_needs(node, owner, types)
        parameters = " ".join(p["type"]["qualType"] for p in children(node, "ParmVarDecl"))
        undeduced = [types[each] for each in own if not re.search(rf"\b{each}\b", parameters)]
        if undeduced:
            name += f"<{', '.join(undeduced)}>"
        for values in self.argument_lists(node, types):
            arguments = ", ".join(values)
            if node["kind"] == "CXXConstructorDecl":
                if "explicit" in self.text(node).split("(")[0].split() or not values:
                    self.lines.append(f"USE {{ return void({owner}({arguments})); }}")
                else:
                    source = arguments if len(values) == 1 else f"{{{arguments}}}"
                    self.lines.append(f"USE {{ [[maybe_unused]] {owner} made = {source}; }}")
                continue
            if node["kind"] == "FunctionDecl" or node.get("storageClass") == "static":
                call = f"{owner}::{name}({arguments})" if owner else f"{name}({arguments})"
            else:
                constness = "const " if "const" in qualifiers else ""
                reference = "&&" if "&&" in qualifiers else "&"
                call = f"any<{constness}{owner}{reference}>().{name}({arguments})"
            if name == "operator==":  # A member and a friend serve alike.
                left = values[0] if len(values) == 2 else f"any<const {owner}&>()"
                call = f"{left} == {values[-1]}"
            result = substitute(result_of(signature), types)
            if result == "auto":  # No program can spell this type, so it may change.
                result = f"decltype({call})"
            promise = "NOTHROW_" if "noexcept" in qualifiers else ""
            self.lines.append(f"{promise}CALL(({call}), {result})")

    def leaves(self, path: str, kind: str) -> Iterator[str]:
        """The fields inside a field, since many structs have no operator==."""
        if kind == "TextView":  # KEPT would compare it with nullptr, as a C string.
            yield f"{path}.bytes()"
        elif not self.records.get(kind):
            yield path
        for field in self.records.get(kind, []):
            yield from self.leaves(f"{path}.{field}", self.field_types[kind, field])

    def add_traits_and_defaults(self, source: str) -> None:
        questions = [f"std::is_{trait}_v<{name}>" for name in self.records for trait in TRAITS]
        enumerators = "".join(f"q{n} = {question}," for n, question in enumerate(questions))
        probe = f"{source}\nusing namespace nbtflow;\nenum TraitProbe {{ {enumerators} }};"
        answers = children(next(syntax_trees(probe, "TraitProbe")), "EnumConstantDecl")
        held = [each for each, answer in zip(questions, answers, strict=True) if value_of(answer)]
        self.lines.append("\n// What can be done with each class.")
        self.lines += [f"static_assert({question});" for question in held]
        self.lines.append("\n// The default of each field.")
        for owner, name, initializer in self.defaults:
            if f"std::is_default_constructible_v<{owner}>" in held:
                kind = self.field_types[owner, name]
                checks = " ".join(f"KEPT({leaf});" for leaf in self.leaves(name, kind))
                before = f"struct {{ Type<{kind}> {name} {initializer}; }} before;"
                self.lines.append(f"DEFAULTS({owner}, {before} {checks})")


def result_of(signature: str) -> str:
    depth = 0
    for at, character in enumerate(signature):
        depth += {"<": 1, ">": -1}.get(character, 0)
        if character == "(" and depth == 0:
            return signature[:at].strip()
    raise ValueError(f"{signature} is not the type of a function")


def program(folder: Path, include: Path, headers: list[str], macros: dict[str, str]) -> str:
    includes = "".join(f"#include <{header}>\n" for header in headers)
    includes += '\n#include "../uses.hpp"\n'
    search = [f"-I{include}", f"-I{folder}"]
    source = clang(includes, "-E", "-P", *search)
    uses = Uses(source)
    for tree in syntax_trees(source, "nbtflow"):
        if tree["kind"] == "NamespaceDecl" and tree["name"] == "nbtflow":
            uses.add(tree, "", {})
    # Outside the namespace there are only this specialisation and Arrow's structs.
    uses.lines.append("NOTHROW_CALL((std::hash<TextView>{}(any<TextView>())), std::size_t)")
    arrow = clang("#include <nbtflow/jobs/arrow_abi.hpp>", "-E", "-P", *search)
    uses.source = arrow.encode()
    for tree in syntax_trees(arrow, "Arrow"):
        uses.add(tree, "", {})
    uses.add_traits_and_defaults(source)
    uses.lines.append("\n// Macros.")
    for name, value in macros.items():
        uses.lines.append(f"#ifndef {name}\n#error {name} is gone\n#endif")
        if value.isdigit():
            uses.lines.append(f"static_assert({name} == {value});")
    return (
        "// A use of every public declaration. Written by test/tools/release/record.py.\n"
        f"// clang-format off\n// NOLINTBEGIN\n{includes}{OWN_SAMPLES}\nusing namespace nbtflow;\n"
        + "\n".join(uses.lines)
        + "\n\nint main() { return changed_defaults == 0 ? 0 : 1; }\n// NOLINTEND\n"
    )
