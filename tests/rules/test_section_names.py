"""The catalogue of sections, and its names as people write them."""

import pytest

from boltshear.catalog.sections.names import completions, nearest, read_name, written
from boltshear.catalog.sections.table import listed
from boltshear.inputs.braces.parts import LOW_OFFSET
from boltshear.inputs.braces.section import AREA_RANGE, rectangles

# fmt: off
SPELLINGS = {
    "W18x50": ["W18X50", "w18×50", "W 18 x 50"],
    "IPE300": ["IPE 300", "ipe-300"],
    "HEA200": ["HEA 200", "HE200A", "HE 200 A"],
    "UB457x191x67": ["457x191x67 UB", "UKB 457x191x67", "457 × 191 × 67 UKB"],
    "L100x100x10": ["L 100x10", "l100*100*10", "100x100x10 L", "∠100x10", "100x100x10 RSA"],
    "L3-1/2x3x1/4": ["L3 1/2x3x1/4", "L3½x3x¼", "L3.5x3x.25", 'L 3-1/2" x 3" x 1/4"'],
    "L45x45x4.5": ["L45x4,5"],
    "C10x15.3": ["C10X15.3", "c 10 x 15,3"],
    "UPN200": ["UPN 200", "UNP200"],
    "200PFC": ["200 PFC", "PFC 200"],
    "2L4x4x1/2": ["2 L4x4x1/2", "2xL4x4x1/2", "2-L4X4X1/2", "2L4X4X1/2X3/8", "2L4x4x0.5"],
    "2x200PFC": ["2/200PFC", "2-200 PFC", "2 x 200PFC"],
    "2L6x4x1/2": ["2L6X4X1/2LLBB", "2L6x4x1/2x3/8 SLBB"],
}
# fmt: on


@pytest.mark.parametrize(("name", "typed"), [(n, t) for n, all_ in SPELLINGS.items() for t in all_])
def test_spellings(name, typed):
    assert str(read_name(typed)) == name


def test_every_listed_name_reads_as_itself_alone_and_as_a_pair():
    for section in listed():
        for pair in (False, True):
            assert read_name(written(section, pair))[:2] == (section, pair)
    assert sum(section.inch for section in listed()) == 787
    assert sum(not section.inch for section in listed()) == 421 + 10


@pytest.mark.parametrize(
    ("name", "area", "offset", "short_offset"),
    [  # The AISC Manual's tables in inches, and the mills' tables in mm.
        ("L8x6x1", 13.1 * 25.4**2, 1.65 * 25.4, 2.65 * 25.4),
        ("WT8x25", 7.37 * 25.4**2, 1.89 * 25.4, 0),
        ("C10x15.3", 4.48 * 25.4**2, 0.634 * 25.4, 0),
        ("L100x100x10", 1920, 28.2, 28.2),
        ("L150x90x10", 2320, 20.4, 50.0),
        ("UPN200", 3220, 20.1, 0),
        ("UPN400", 9150, 26.5, 0),
        ("UPE200", 2900, 25.6, 0),
        ("200PFC", 2920, 24.4, 0),
        ("IPE300", 5380, 0, 0),
    ],
)
def test_properties_are_the_published_ones(name, area, offset, short_offset):
    section = read_name(name).section
    assert section.area == pytest.approx(area, rel=0.005)
    assert (section.offset, section.short_offset) == pytest.approx(
        (offset, short_offset), rel=0.015
    )


def test_beams_have_their_sizes_and_root_radius():
    beam, wide = read_name("IPE 300").section, read_name("W18x50").section
    assert (*beam[3:7], beam.root_radius) == pytest.approx((300, 150, 7.1, 10.7, 15))
    assert [size / 25.4 for size in wide[3:8]] == pytest.approx([18, 7.5, 0.355, 0.57, 0.972])


def test_an_inch_angle_has_the_thickness_of_its_name():
    assert read_name("L12x12x1-3/8").section.web == pytest.approx(1.375 * 25.4)


def test_every_member_is_near_its_rectangles():
    """This would catch columns that were read in the wrong order."""
    for each in (section for section in listed() if section.shape != "I"):
        sizes = each.depth, each.width, each.web, each.flange
        if each.shape == "tee":
            sizes = each.width, each.depth, each.flange, each.web
        area, offset = rectangles(each.shape, *sizes)
        assert AREA_RANGE[0] < each.area / area < AREA_RANGE[1], each
        assert LOW_OFFSET < each.offset / offset < 1.1, each


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("C10x16", "C10x15.3"),
        ("UPN 210", "UPN220"),
        ("2WT6x21", "2WT6x20"),
        ("UPM200", "UPN200"),
        ("100x100x10 EA", "thinner"),
        ("150x90x10UA", "thinner"),
        ("L4x6x1/2", "long leg first"),
        ("L31/2x3x1/4", "not in the catalogue"),
        ("L100x75", "not in the catalogue"),
        ("L100x100x1/2", "not in the catalogue"),
        ("L4x4x1/0", "not in the catalogue"),
        ("L0x0x0", "not in the catalogue"),
        ("100x100x10", "member_shape"),
        ("HSS6x6x1/2", "member_shape"),
        ("x", "member_shape"),
        (12, "no section's name"),
    ],
)
def test_refusals_say_what_to_write(typed, words):
    with pytest.raises(ValueError, match=words):
        read_name(typed)


def test_the_nearest_share_the_depth():
    assert [name[:4] for name in nearest("W18x51")] == ["W18x"] * 3
    assert nearest("W18x51")[0] == "W18x50"


def test_completions():
    assert completions("2l4x4x")[:2] == ["2L4x4x1/4", "2L4x4x5/16"]
    assert completions("L 100x1") == ["L100x100x8", "L100x100x10", "L100x100x12"]
    assert completions("L100x12") == ["L100x100x12"]
    assert completions("L4")[0].startswith("L4x")
    assert completions("upn 2")[0] == "UPN200"
    assert completions("W18") == completions("") == completions("?") == []
    assert completions("W18x5", shapes=("I",)) == ["W18x50", "W18x55"]
