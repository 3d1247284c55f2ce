"""Has a release write files of every kind, and later checks that they hold the same documents.

The documents are encoded here, from the format's definition, and are kept beside the files.
"""

import json
import random
import shutil
import struct
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

NUMBERS = {1: "b", 2: "h", 3: "i", 4: "q", 5: "f", 6: "d"}
ARRAY_ELEMENTS = {7: 1, 11: 3, 12: 4}
DIALECTS = ["java", "java-network", "bedrock", "bedrock-network"]
PLAYER = "00000000-0000-0000-0000-000000000001"
OTHER_PLAYER = "00000000-0000-0000-0000-000000000002"
# A backup knows its files by their full paths. In the archive, this stands for the folder.
HOME = "@HOME@"

# A compound is a list of (tag, name, value), and a list is (the tag of its elements, values).
EVERY_TAG = [
    (1, "byte", -128),
    (2, "short", 32767),
    (3, "int", -2147483648),
    (4, "long", 9007199254740993),
    (9, "floats", (5, [0.1, -0.0, float("inf"), float("nan")])),
    (9, "doubles", (6, [0.1, 5e-324, float("-inf")])),
    (7, "bytes", [-1, 0, 127]),
    (11, "ints", [7, -8]),
    (12, "longs", [-(2**63), 2**63 - 1]),
    (12, "no longs", []),
    (8, "text", "café \0 \"'\\\n \U0001f600"),
    (8, "not text", b"\xa7\xfe\xff"),
    (9, "like other things", (8, ["true", "5b", "null", "", "1e3"])),
    (9, "empty", (0, [])),
    (9, "no compounds", (10, [])),
    (9, "lists", (9, [(2, [1, 2]), (8, ["a"])])),
    (9, "mixed", (10, [[(3, "", 1)], [(8, "", "two")], [(1, "three", 3)]])),
    (10, "twice", [(3, "a", 1), (3, "a", 2), (10, "", [])]),
]

# What each format of another tool keeps, so without a root name, and with no key twice.
COMMON_TAGS = [
    *(
        entry
        for entry in EVERY_TAG
        if entry[1] not in ("floats", "doubles", "not text", "twice", "text")
    ),
    (9, "floats", (5, [0.1, -2.5])),
    (9, "doubles", (6, [0.1, 5e-324])),
    (8, "text", "café <&> \"'\\\n"),
]
OTHER_FORMATS = {
    "xml": "xml",
    "nbted": "nbted",
    "nbt2yaml": "yaml",
    "nbt2json": "json",
    "prismarine": "json",
}


def varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def encode(tag: int, value: Any, dialect: str) -> bytes:
    is_java, has_varints = dialect.startswith("java"), dialect == "bedrock-network"
    if has_varints and tag in (3, 4):
        return varint(value * 2 if value >= 0 else -value * 2 - 1)
    if tag in NUMBERS:
        return struct.pack(("<", ">")[is_java] + NUMBERS[tag], value)
    if tag == 8:
        if isinstance(value, str) and is_java:
            units = struct.iter_unpack(">H", value.encode("utf-16-be"))
            value = "".join(chr(unit) for (unit,) in units).encode("utf-8", "surrogatepass")
            value = value.replace(b"\0", b"\xc0\x80")
        elif isinstance(value, str):
            value = value.encode()
        return (varint(len(value)) if has_varints else encode(2, len(value), dialect)) + value
    if tag == 10:
        entries = (bytes([t]) + encode(8, n, dialect) + encode(t, v, dialect) for t, n, v in value)
        return b"".join(entries) + b"\0"
    element, values = value if tag == 9 else (ARRAY_ELEMENTS[tag], value)
    head = (bytes([element]) if tag == 9 else b"") + encode(3, len(values), dialect)
    return head + b"".join(encode(element, each, dialect) for each in values)


def document(entries: list[Any], dialect: str = "java", name: str = "") -> bytes:
    head = b"" if dialect == "java-network" else encode(8, name, dialect)
    return b"\x0a" + head + encode(10, entries, dialect)


def chunk(x: int, z: int, *more: Any) -> bytes:
    stone = [(10, "block_states", [(9, "palette", (10, [[(8, "Name", "minecraft:stone")]]))])]
    plains = [(10, "biomes", [(9, "palette", (8, ["minecraft:plains"]))])]
    egg = [(1, "Slot", 0), (8, "id", "minecraft:egg"), (3, "count", 16)]
    chest = [(8, "id", "minecraft:chest"), (3, "x", x * 16), (3, "y", 5), (3, "z", z * 16)]
    chest += [(8, "CustomName", '"Eggs"'), (9, "Items", (10, [egg]))]
    place = [(3, "DataVersion", 3953), (3, "xPos", x), (3, "zPos", z)]
    state = [(8, "Status", "minecraft:full"), (4, "InhabitedTime", 1000 * z)]
    sections = (9, "sections", (10, [[(1, "Y", 0), *stone, *plains]]))
    return document([*place, *state, sections, (9, "block_entities", (10, [chest])), *more])


def leveldb_log(record: bytes) -> bytes:
    """A log or a manifest with one short record."""
    crc = 0xFFFFFFFF
    for byte in b"\x01" + record:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0x82F63B78 if crc & 1 else 0)
    crc ^= 0xFFFFFFFF
    masked = ((crc >> 15 | crc << 17) + 0xA282EAD8) & 0xFFFFFFFF
    return struct.pack("<IHB", masked, len(record), 1) + record


def with_length(content: bytes) -> bytes:
    return varint(len(content)) + content


class Recording:
    """Each entry of `readings` is a command line, and the file with the bytes it must print."""

    def __init__(self, nbtflow: Path, folder: Path) -> None:
        self.nbtflow, self.folder = nbtflow, folder
        self.readings: list[tuple[str, str]] = []

    def run(self, line: str) -> bytes:
        return subprocess.run(
            [self.nbtflow, *line.split()], cwd=self.folder, check=True, capture_output=True
        ).stdout

    def expect(self, name: str, content: bytes) -> str:
        (self.folder / "expected" / name).write_bytes(content)
        return f"expected/{name}"

    def add_files(self, name: str, content: bytes, flags: str, codecs: list[str]) -> None:
        source = self.expect(f"{name}.nbt", content)
        forms = {f"{name}.typed.json": "", f"{name}.yaml": ""}
        forms |= {f"{name}.compact.typed.json": "--compact"}
        forms |= {f"{name}.{codec}.nbt": f"--compression {codec}" for codec in codecs}
        for file, how in forms.items():
            self.run(f"convert {source} files/{file} {flags} {how}")
            # Text names its own dialect.
            reading = flags if file.endswith(".nbt") else ""
            line = f"convert files/{file} - --to nbt --compression none {reading}"
            self.readings.append((line.strip(), source))

    def add_backup(self, name: str, change: str, before: tuple[str, str]) -> None:
        """Once the change is undone, the reading `before` must hold again."""
        self.run(f"{change} --in-place --backup backups/{name}")
        journal = self.folder / "backups" / name / "journal"
        journal.write_text(journal.read_text().replace(str(self.folder.resolve()), HOME))
        self.readings += [(f"undo backups/{name} --in-place", self.expect("nothing", b"")), before]

    def add_region(self, folder: str, codec: str, chunks: dict[str, bytes]) -> None:
        region = f"{folder}/r.-1.0.mca"
        (self.folder / folder).mkdir(parents=True)
        for place, content in chunks.items():
            source = self.expect(f"{folder.replace('/', '.')}.{place}.nbt", content)
            self.run(f"region put {region} {place} {source} --in-place")
            self.readings.append((f"region get {region} {place}", source))
        self.run(f"region recompress {region} --compression {codec} --in-place")


def write_files(recording: Recording) -> None:
    for dialect in DIALECTS:
        codecs = ["none", "gzip", "zlib"]
        content = document(EVERY_TAG, dialect, "root")
        recording.add_files(dialect, content, f"--dialect {dialect}", codecs)
    recording.add_files("multi", document(EVERY_TAG) + document([], name="b"), "--multi", ["gzip"])
    level = document([(8, "LevelName", "Old")], "bedrock")
    recording.add_files("header", struct.pack("<ii", 10, len(level)) + level, "", ["none"])

    chunks = {"-3,2": chunk(-3, 2), "-32,31": chunk(-32, 31)}
    for codec in ["zlib", "gzip", "lz4", "none"]:
        recording.add_region(f"regions/{codec}", codec, chunks)
    # The noise repeats just out of zlib's reach: too large for a region, yet small in the archive.
    noise = list(struct.unpack("33000b", random.Random(1).randbytes(33000))) * 33
    recording.add_region("regions/external", "zlib", {"-1,0": chunk(-1, 0, (7, "noise", noise))})
    assert (recording.folder / "regions/external/c.-1.0.mcc").exists()

    version, uuid = (3, "DataVersion", 3953), (11, "UUID", [0, 0, 0, 1])
    position = (9, "Pos", (6, [-40.5, 64.0, 33.5]))
    pigs = (9, "Entities", (10, [[(8, "id", "minecraft:pig"), position, uuid]]))
    recording.add_region("world/region", "zlib", chunks)
    entities = document([version, (11, "Position", [-3, 2]), pigs])
    recording.add_region("world/entities", "zlib", {"-3,2": entities})
    (recording.folder / "world/playerdata").mkdir()
    for file, entries in {
        "level.dat": [(10, "Data", [version, (8, "LevelName", "Old"), (9, "Tags", (8, ["a"]))])],
        f"playerdata/{PLAYER}.dat": [version, position, uuid],
    }.items():
        source = recording.expect(Path(file).name, document(entries))
        recording.run(f"convert {source} world/{file} --compression gzip")
        recording.readings.append((f"convert world/{file} - --to nbt --compression none", source))


def reading_of(file: str, expected: str) -> tuple[str, str]:
    return f"convert {file} - --to nbt --compression none", expected


def write_other_formats(recording: Recording) -> None:
    source = recording.expect("common.nbt", document(COMMON_TAGS))
    for name, extension in OTHER_FORMATS.items():
        file = f"files/{name}.{extension}"
        recording.run(f"convert {source} {file} --to {name}")
        line, _ = reading_of(file, source)
        recording.readings.append((f"{line} --input-format {name} --to-dialect java", source))


def write_selection(recording: Recording) -> None:
    chosen = recording.run("list chunks world --where chunk_x==-3 --format selection")
    (recording.folder / "files/selection.csv").write_bytes(chosen)
    line = "list chunks world --selection files/selection.csv --columns chunk_x,chunk_z"
    expected = recording.expect("selection.jsonl", b'{"chunk_x":-3,"chunk_z":2}\n')
    recording.readings.append((f"{line} --format jsonl", expected))


def write_backups(recording: Recording) -> None:
    """Files are replaced, renamed, and made in a new folder, each in a copy of the world."""
    (recording.folder / "backups").mkdir()
    for name in ("pruned", "renamed", "restored"):
        shutil.copytree(recording.folder / "world", recording.folder / name)
    recording.add_backup(
        "pruned",
        "prune pruned --where chunk_x==-3",
        ("region get pruned/region/r.-1.0.mca -3,2", "expected/world.region.-3,2.nbt"),
    )
    recording.add_backup(
        "renamed",
        f"replace uuid {PLAYER} {OTHER_PLAYER} renamed",
        reading_of(f"renamed/playerdata/{PLAYER}.dat", f"expected/{PLAYER}.dat"),
    )
    shutil.rmtree(recording.folder / "restored/entities")
    recording.add_backup(
        "restored",
        "restore restored --from world --dimension overworld",
        ("scan restored --where chunk_x --count", recording.expect("two", b"2\n")),
    )


def write_bedrock_worlds(recording: Recording) -> None:
    """The release adds a log to a database. In the second world, that is then undone."""
    old, new = (document([(3, "Level", level)], "bedrock") for level in (1, 2))
    # The log is number 2, the next file is 3, and the last sequence number is 0.
    edit = b"\x01" + with_length(b"leveldb.BytewiseComparator") + bytes([2, 2, 3, 3, 4, 0])
    batch = struct.pack("<QIB", 1, 1, 1) + with_length(b"~local_player") + with_length(old)
    for world in ("bedrock", "undone"):
        database = recording.folder / world / "db"
        database.mkdir(parents=True)
        shutil.copy(recording.folder / "expected/header.nbt", database.parent / "level.dat")
        (database / "CURRENT").write_text("MANIFEST-000001\n")
        (database / "MANIFEST-000001").write_bytes(leveldb_log(edit))
        (database / "000002.log").write_bytes(leveldb_log(batch))
    recording.run("set Level 2 bedrock/db/~local_player --in-place")
    recording.readings.append(
        reading_of("bedrock/db/~local_player", recording.expect("new-player.nbt", new))
    )
    recording.add_backup(
        "undone",
        "set Level 2 undone/db/~local_player",
        reading_of("undone/db/~local_player", recording.expect("old-player.nbt", old)),
    )


def record(nbtflow: Path, archive: Path) -> None:
    def anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
        member.uid, member.gid, member.uname, member.gname, member.mtime = 0, 0, "", "", 0
        return member

    with tempfile.TemporaryDirectory() as folder:
        recording = Recording(nbtflow, Path(folder))
        for name in ("expected", "files"):
            (recording.folder / name).mkdir()
        write_files(recording)
        write_other_formats(recording)
        write_selection(recording)
        write_backups(recording)
        write_bedrock_worlds(recording)
        (recording.folder / "readings.json").write_text(json.dumps(recording.readings, indent=1))
        with tarfile.open(archive, "w:xz") as tar:
            tar.add(folder, ".", filter=anonymous)


def unpack(archive: Path, folder: Path) -> None:
    with tarfile.open(archive) as tar:
        tar.extraction_filter = getattr(tarfile, "data_filter", None)
        tar.extractall(folder)
    for journal in folder.glob("backups/*/journal"):
        journal.write_text(journal.read_text().replace(HOME, str(folder.resolve())))


def breaks(nbtflow: Path, folder: Path) -> Iterator[str]:
    for line, expected in json.loads((folder / "readings.json").read_text()):
        done = subprocess.run([nbtflow, *line.split()], cwd=folder, capture_output=True)
        if done.returncode != 0 or done.stdout != (folder / expected).read_bytes():
            yield f"`nbtflow {line}` does not give {expected}: {done.stderr.decode()}"
