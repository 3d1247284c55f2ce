"""Structures and schematics as rows and as grids."""

import nbtflow
import pytest

numpy = pytest.importorskip("numpy")

PALETTE = 'BlockStatePalette:[{Name:"minecraft:air"},{Name:"m:a"},{Name:"m:b",Properties:{k:v}}]'
TWO_REGIONS = (
    "{Metadata:{},Regions:{low:{Position:{x:3,y:0,z:0},Size:{x:-5,y:1,z:1},BlockStates:[L;513L],"
    + PALETTE
    + "},up:{Position:{x:0,y:2,z:1},Size:{x:1,y:1,z:1},BlockStates:[L;2L],"
    + PALETTE
    + "}}}"
)


def saved(folder, snbt):
    path = folder / "house.litematic"
    nbtflow.save(nbtflow.from_snbt(snbt), path)
    return path


def test_a_table_has_the_blocks_of_every_region(tmp_path):
    rows = nbtflow.table("blocks", saved(tmp_path, TWO_REGIONS))
    assert [(row["x"], row["y"], row["z"], row["id"]) for row in rows] == [
        (-1, 0, 0, "m:a"),
        (3, 0, 0, "m:b"),
        (0, 2, 1, "m:b"),
    ]


def test_a_grid_joins_the_regions_with_void(tmp_path):
    house = nbtflow.load_schematic(saved(tmp_path, TWO_REGIONS))
    blocks = house.blocks()
    assert (blocks.corner, blocks.indexes.shape) == ((-1, 0, 0), (3, 2, 5))
    assert blocks.at(0, 2, 1) == ("m:b", {"k": "v"})
    ids = [blocks.at(*place).id for place in [(0, 0, 0), (0, 1, 0), (4, 0, 0), (0, 0, -1)]]
    assert ids == ["minecraft:air", "", "", ""]
    assert numpy.argwhere(blocks.mask("m:b")).tolist() == [[0, 0, 4], [2, 1, 1]]
    assert house.biomes().at(0, 0, 0).id == ""
    assert list(house["Regions"]) == ["low", "up"]


def test_another_file_has_no_blocks(tmp_path):
    with pytest.raises(nbtflow.UsageError, match="no schematic"):
        nbtflow.load_schematic(saved(tmp_path, "{a:1}")).blocks()
