"""Usage: check_cpp.py XML_FOLDER

Finds the public names without a description that Doxygen does not warn of: concepts, empty classes,
friend functions and enumerators.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def lacks_description(node: ElementTree.Element) -> bool:
    parts = node.findall("briefdescription") + node.findall("detaileddescription")
    return not any(text.strip() for part in parts for text in part.itertext())


def undescribed_in(scope: ElementTree.Element) -> Iterator[str]:
    name = scope.findtext("compoundname", "")
    if scope.get("kind") in ("class", "struct", "concept") and lacks_description(scope):
        yield name
    for member in scope.iter("memberdef"):
        if member.get("prot") == "private":
            continue
        is_friend_function = member.get("kind") == "friend" and member.findtext("argsstring")
        for each in [member] if is_friend_function else member.findall("enumvalue"):
            if lacks_description(each):
                yield f"{name}::{each.findtext('name')}"


def main() -> None:
    names = [
        name
        for file in sorted(Path(sys.argv[1]).glob("*.xml"))
        for scope in ElementTree.parse(file).iter("compounddef")
        if scope.get("prot") != "private"
        for name in undescribed_in(scope)
    ]
    if names:
        sys.exit("\n".join(f"error: {name} is not documented." for name in names))


if __name__ == "__main__":
    main()
