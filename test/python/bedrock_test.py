"""Real Bedrock worlds, whole and in splits, against the figures of an independent reader."""

import json
import pickle
import zipfile
from collections import Counter

import nbtflow
import pytest


@pytest.fixture
def figures(corpus):
    return json.loads(corpus("bedrock-worlds/expected.json").read_text())["1.26.0.mcworld"]


@pytest.fixture
def unpacked(corpus, tmp_path):
    zipfile.ZipFile(corpus("bedrock-worlds/1.26.0.mcworld")).extractall(tmp_path / "w")
    return tmp_path / "w"


def block_entities(inputs):
    rows = nbtflow.scan(inputs, each="BlockEntities[]", select="id")
    return [(row["dimension"], row["chunk_x"], row["chunk_z"], row["id"]) for row in rows]


def test_splits_give_the_rows_of_the_whole(corpus, unpacked, figures):
    whole = block_entities(corpus("bedrock-worlds/1.26.0.mcworld"))
    assert Counter(row[-1] for row in whole) == figures["block_entities"]
    splits = pickle.loads(pickle.dumps(nbtflow.splits(unpacked, 4)))
    shares = [block_entities(split) for split in splits]
    assert [row for share in shares for row in share] == whole
    assert sum(1 for share in shares if share) > 1


def test_rewrite_adds_one_log_with_only_what_has_changed(unpacked):
    def name_chests(document):
        for holder in document.root.get("BlockEntities", []):
            if holder["id"] == "Chest":
                holder["CustomName"] = "Mine"

    def files():
        return {path.name: path.read_bytes() for path in (unpacked / "db").iterdir()}

    before = files()
    chests = [row for row in block_entities(unpacked) if row[-1] == "Chest"]
    with pytest.warns(nbtflow.NbtWarning, match="no LOCK file"):
        changes = nbtflow.rewrite(unpacked, name_chests, in_place=True)
    assert changes.chunks == len(set(chests)) > 0
    after = files()
    log = after.pop("000006.log")
    assert after == before
    # The number of writes follows the record's header and the batch's sequence number.
    assert int.from_bytes(log[15:19], "little") == len(set(chests))
    rows = nbtflow.scan(unpacked, each='BlockEntities[{id:"Chest"}]', select="CustomName")
    assert [row["CustomName"] for row in rows] == ["Mine"] * len(chests)


def test_a_key_is_an_input(unpacked, figures):
    (row,) = nbtflow.scan(unpacked / "db/~local_player", select="Pos")
    assert list(row["Pos"]) == pytest.approx(figures["players"]["~local_player"]["pos"])
