"""Every Python name and signature of each earlier release is still there."""

import json
import sys
from pathlib import Path

import nbtflow
import pytest

TESTS = Path(__file__).resolve().parents[1]
sys.path.append(str(TESTS / "tools/release"))
import python_names  # noqa: E402


def breaks(release):
    recorded = json.loads((TESTS / "compatibility" / release / "python.json").read_text())
    return list(python_names.breaks(recorded, python_names.describe()))


@pytest.mark.parametrize("release", sorted(p.name for p in TESTS.glob("compatibility/[0-9]*")))
def test_the_release_is_kept(release):
    assert breaks(release) == []


def test_a_removed_name_is_noticed(monkeypatch):
    monkeypatch.delattr(nbtflow, "to_snbt")
    monkeypatch.delattr(nbtflow.Rows, "count")
    assert sorted(breaks("0.1")) == ["nbtflow.Rows.count is gone", "nbtflow.to_snbt is gone"]


def test_a_removed_option_is_noticed(monkeypatch):
    monkeypatch.delitem(nbtflow.rows.RowOptions.__annotations__, "quick")
    assert "nbtflow.scan: no longer true: takes quick=" in breaks("0.1")


@pytest.mark.parametrize(
    ("get", "noticed"),
    [
        (lambda self, key, default=None, more=1, *, most=2: None, None),
        (lambda self, name, default=None: None, "no longer true: takes key="),
        (lambda self, key, *, default=None: None, "no longer true: argument 2 is default"),
        (lambda self, key, default=0: None, "no longer true: default defaults to None"),
        (lambda self, key, default=None, *, more: None, "now requires more"),
    ],
)
def test_a_signature_may_only_grow(monkeypatch, get, noticed):
    monkeypatch.setattr(nbtflow.Tree, "get", get)
    found = breaks("0.1")
    assert any(line.endswith(noticed) for line in found) if noticed else found == []
