"""Blocks, biomes and heights as NumPy arrays."""

import json
import shutil
from collections import Counter

import nbtflow
import numpy
import pytest

STONE, LOG = {"Name": "minecraft:stone"}, {"Name": "minecraft:oak_log", "Properties": {"axis": "x"}}


def packed(values, bits):
    """As the game stores them since 1.16: from the low end of each long, and none across two."""
    each = 64 // bits
    groups = [values[at : at + each] for at in range(0, len(values), each)]
    longs = [sum(value << bits * place for place, value in enumerate(group)) for group in groups]
    return numpy.array(longs, numpy.uint64).view(numpy.int64)


@pytest.fixture
def chunk(tiny):
    """Stone from -64, a gap, and from -32 stone with a log at x 3, y 1, z 2 of its section."""
    logs = [int(cell == 1 * 256 + 2 * 16 + 3) for cell in range(4096)]
    deserts = [int(cell == 1 * 16 + 2 * 4 + 3) for cell in range(64)]
    plains = {"palette": ["minecraft:plains"]}
    sections = [
        {"Y": nbtflow.Byte(-4), "block_states": {"palette": [STONE]}, "biomes": plains},
        {
            "Y": nbtflow.Byte(-2),
            "block_states": {
                "palette": [STONE, LOG, {"Name": "mod:unused"}],
                "data": packed(logs, 4),
            },
            "biomes": {
                "palette": ["minecraft:plains", "minecraft:desert"],
                "data": packed(deserts, 1),
            },
        },
    ]
    root = {"DataVersion": 3955, "xPos": -1, "yPos": -4, "zPos": 2, "Status": "minecraft:full"}
    root |= {"sections": sections, "Heightmaps": {"WORLD_SURFACE": packed(list(range(256)), 9)}}
    world = nbtflow.open_world(tiny)
    world.put(root, at=(-1, 2))
    return world.chunk(-1, 2)


def test_blocks_are_one_array_with_one_palette(chunk):
    blocks = chunk.blocks()
    assert (blocks.indexes.shape, blocks.corner, blocks.cell) == (
        (48, 16, 16),
        (-16, -64, 32),
        (1, 1),
    )
    log = ("minecraft:oak_log", {"axis": "x"})
    assert blocks.palette == (("minecraft:stone", {}), ("minecraft:air", {}), log)
    assert numpy.bincount(numpy.ravel(blocks)).tolist() == [8191, 4096, 1]
    assert numpy.argwhere(blocks.mask("*_log", "dirt")).tolist() == [[33, 2, 3]]
    assert blocks.mask("air")[16:32].all()
    assert blocks.at(-13, -31, 34) == log
    assert {blocks.at(-13, y, 34).id for y in (-65, -40, -16)} == {"minecraft:air"}
    with pytest.raises(nbtflow.UsageError, match="from -16 to -1"):
        blocks.at(3, 0, 2)


@pytest.mark.parametrize(
    ("pattern", "count"),
    [
        ("oak_log[axis=x]", 1),
        ("*[ axis = x ]", 1),
        ("minecraft:oak_log[axis=y]", 0),
        ("oak_log[axis=x,lit=true]", 0),
        ("ston[e=1]", 0),
    ],
)
def test_a_mask_tests_properties(chunk, pattern, count):
    assert chunk.blocks().mask(pattern).sum() == count


def test_a_mask_takes_a_byte_for_true(chunk):
    chunk["sections"][1]["block_states"]["palette"][1]["Properties"]["lit"] = nbtflow.Byte(1)
    masks = [chunk.blocks().mask(f"*[lit={value}]") for value in ("true", "1", "false")]
    assert [mask.sum() for mask in masks] == [1, 1, 0]


def test_a_mask_that_could_never_match_is_refused(chunk):
    for pattern in ["oak_log[x]", "oak_log[axis=x", "oak_log[axis=x,]"]:
        with pytest.raises(nbtflow.UsageError, match="is no id"):
            chunk.blocks().mask(pattern)
    with pytest.raises(TypeError, match=r"mask\(\*ids\)"):
        chunk.blocks().mask(["stone", "dirt"])


def test_numbers_are_noticed_beside_cells_that_are_not_set(chunk):
    biomes = nbtflow.ByteArray([-1] + [1] * 255)
    chunk.root = {"Level": {"xPos": -1, "zPos": 2, "Sections": [], "Biomes": biomes}}
    assert chunk.biomes().mask("1").sum() == 255
    with pytest.raises(nbtflow.UsageError, match="stores numbers"):
        chunk.biomes().mask("plains")


def test_an_entitys_position_finds_its_block(chunk):
    assert chunk.blocks().at(-12.5, -30.1, 34.9).id == "minecraft:oak_log"


def test_states_can_be_counted(chunk):
    counts = Counter(chunk.blocks().palette + chunk.blocks().palette)
    assert counts[nbtflow.State("minecraft:oak_log", {"axis": "x"})] == 2


def test_biomes_have_larger_cells(chunk):
    biomes = chunk.biomes()
    assert (biomes.indexes.shape, biomes.cell) == ((12, 4, 4), (4, 4))
    assert numpy.argwhere(biomes.mask("desert")).tolist() == [[9, 2, 3]]
    assert [biomes.at(-1, y, 40).id for y in (-25, -24, -40)] == [
        "minecraft:desert",
        "minecraft:plains",
        "",
    ]


def test_heights_are_the_worlds(chunk):
    (heights,) = chunk.heightmaps().values()
    assert heights.tolist() == [[16 * z + x - 64 for x in range(16)] for z in range(16)]


def test_a_write_that_would_be_lost_is_refused(chunk):
    for array in [numpy.asarray(chunk.blocks()), chunk.heightmaps()["WORLD_SURFACE"]]:
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 1


def test_the_arrays_follow_the_tree(chunk):
    chunk["sections"][0]["block_states"]["palette"][0]["Name"] = "minecraft:dirt"
    assert chunk.blocks().mask("dirt").sum() == 4096
    del chunk["sections"][:]
    assert chunk.blocks().mask("dirt").shape == (0, 16, 16)


def test_damage_is_named_with_its_chunk(chunk, tiny):
    del chunk["sections"][1]["block_states"]["data"][-1]
    with pytest.raises(nbtflow.DataError, match=r"r\.-1\.0\.mca: chunk \(-1, 2\)"):
        chunk.blocks()
    with pytest.raises(nbtflow.UsageError, match="no chunk of terrain"):
        nbtflow.open_world(tiny).chunk(-32, -32, part="entities").blocks()


@pytest.mark.parametrize("version", ["beta", "1.12.2", "1.13.2", "1.17.1", "1.21.1"])
def test_the_blocks_of_every_era(corpus, expected, tmp_path, version):
    folder = corpus(f"regions/{version}")
    shutil.copytree(folder, tmp_path / "region")
    counts = Counter()
    for chunk in nbtflow.open_world(tmp_path).chunks():
        blocks = chunk.blocks()
        for state, count in zip(blocks.palette, numpy.bincount(numpy.ravel(blocks)), strict=True):
            counts[state.id] += count
        assert chunk.biomes().indexes.ndim == 3
    del counts["minecraft:air"], counts["0"]
    assert counts == expected[str(next(folder.glob("r.*")))]["blocks"]
    if version == "beta":
        with pytest.raises(nbtflow.UsageError, match="stores numbers"):
            blocks.mask("stone")


def test_a_bedrock_world_has_the_expected_blocks(corpus):
    name = "1.12.mcworld"
    expected = json.loads(corpus("bedrock-worlds/expected.json").read_text())[name]
    world = nbtflow.open_world(corpus(f"bedrock-worlds/{name}"))
    counts = [Counter(), Counter()]
    for chunk in world.chunks():
        for layer, found in enumerate(counts):
            grid = chunk.blocks(layer)
            for state, cells in zip(
                grid.palette, numpy.bincount(grid.indexes.ravel()), strict=True
            ):
                found[state.id] += int(cells)
    for found in counts:
        del found["minecraft:air"]
    assert counts == [expected["blocks"], expected["blocks_layer_1"]]

    for sample in expected["sample_block_entities"]:
        x, y, z = sample["x"], sample["y"], sample["z"]
        assert world.chunk(x // 16, z // 16).blocks().at(x, y, z).id == sample["block"]
    rows = nbtflow.table("entities", world.path, by=["id"])
    assert {row["id"]: row["rows"] for row in rows} == expected["entities"]
    with pytest.raises(nbtflow.UsageError, match="Java Edition"):
        world.put(chunk)


def test_bedrock_biomes_start_at_the_bottom_of_their_dimension(corpus):
    world = nbtflow.open_world(corpus("bedrock-worlds/1.20.81.mcworld"))
    for dimension, bottom in ("overworld", -64), ("the_nether", 0):
        biomes = next(world.chunks(dimension)).biomes()
        assert (biomes.corner[1], biomes.cell) == (bottom, (1, 1))
