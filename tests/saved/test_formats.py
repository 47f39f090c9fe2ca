"""What users saved must always open. The samples here are never edited, only added to."""

from pathlib import Path

import pytest

from boltshear import InputError, check
from boltshear.inputs import saved
from boltshear.web.state.form_state import FormState

HERE = Path(__file__).parent
FILE = (HERE / "format-1.json").read_bytes()
LINK = (HERE / "format-1.link").read_text()  # browser storage holds the same text


@pytest.mark.parametrize("through", [dict, lambda fields: FormState(fields).fields()])
def test_format_1_opens_whole(through):
    joint = check(through(saved.from_json(FILE))).to_dict()
    assert joint["values"]["coefficient"] == pytest.approx(3.55, abs=0.01)  # AISC II.A-24A
    assert joint["input"]["project"] == "Kranträger <C4> & Co"
    assert joint["input"]["note"] == "Two lines\nof text"
    link = check(through(saved.from_fragment(LINK))).to_dict()
    assert link["utilization"] == pytest.approx(80 / 94.08)
    assert (link["checks"]["shear"]["unit"], link["input"]["project"]) == ("kip", "Kran & Co")


def test_saving_and_opening_loses_nothing():
    fields = saved.from_json(FILE)
    assert saved.from_json(saved.to_json(fields).encode()) == fields
    assert saved.from_fragment(saved.to_fragment(fields)) == fields | {"format": "1"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_any_encoding_opens(encoding):
    assert saved.from_json(FILE.decode().encode(encoding)) == saved.from_json(FILE)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (FILE[:60], "line 4"),
        (b"", "line 1"),
        (b"[1, 2]", "no named fields"),
        (b"[" * 100_000, "nested"),
        (b" " * 1_000_001, "1 MB"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 200)), "binary"),
        (b'{"shear": 1, "shear": 2}', "twice"),
        (b'{"shear": null, "tension": 2}', "null"),
    ],
    ids=range(8),
)
def test_damage_is_named(data, words):
    with pytest.raises(InputError, match=words):
        saved.from_json(data)


def test_a_newer_format_is_refused_by_name():
    with pytest.raises(InputError, match="format 2") as caught:
        check({"format": 2, "a_field_of_the_future": 1})
    assert list(caught.value.errors) == ["format"]


def test_a_field_given_twice_in_a_link_is_reported():
    with pytest.raises(InputError, match="twice"):
        check(FormState(saved.from_fragment(f"{LINK}&shear=1")).fields())
