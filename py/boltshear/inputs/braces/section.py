"""The member's section, from its name or its sizes."""

from ...catalog.sections.names import Named
from ...catalog.sections.table import Section
from ...model.part import Rolled
from ...working.units import AREA, LENGTH, exceeds
from ..fields import MEMBER_FIELDS
from ..reading import Reading

ALIKE = 0.02  # the share by which a typed length may differ from the section's own
AREA_RANGE = 0.9, 1.15  # of the rectangles' (our choice)
BOLTED = {"angle": ("long-leg", "short-leg"), "channel": ("web",), "tee": ("flange",)}
SIZES = ("member_depth", "member_width", "plate2_thickness", "member_outstand_thickness")
RECTANGLES = "from the section's rectangles"


def differs(typed: float, own: float) -> bool:
    return exceeds(abs(typed - own), ALIKE * own)


def _listed_sizes(section: Section) -> dict[str, float]:
    web, flange = section.web, section.flange
    thicknesses = (flange, web) if section.shape == "tee" else (web, flange)
    return dict(zip(SIZES, (section.depth, section.width, *thicknesses), strict=True))


def _as_listed(sizes: dict[str, float], section: Section) -> bool:
    """The listed area, offset and k hold only while the sizes are the name's."""
    return not any(differs(sizes[name], own) for name, own in _listed_sizes(section).items())


def _kind(r: Reading, named: Named | None) -> str | None:
    kind: str | None = r["member_shape"]
    if named is None:
        if kind is None:
            r.fail("member", "Some of a member's fields are given. Give its name, or its shape.")
        return kind
    if named.section.shape == "I":
        k_t = " Under AS 4100 its kt is 0.85, and not the tee's 0.90." * (r["code"] == "as4100")
        r.fail(
            "member",
            f"{named} is an I-section, which is not covered. Check half of it as one tee, under half "
            f"of the load.{k_t}",
        )
    elif kind not in (None, named.section.shape):
        r.fail("member_shape", f"{named} is no {kind}. Remove this, or the name.")
    return named.section.shape


def _connected(r: Reading, kind: str, named: Named | None) -> str:
    by_name = named and named.connected
    connected: str = r["connected"] or by_name or BOLTED[kind][0]
    if connected not in BOLTED[kind]:
        ways = " or ".join(BOLTED[kind])
        r.fail("connected", f"This {kind} is covered only when bolted by its {ways}. Choose that.")
    elif by_name and connected != by_name:
        r.fail("connected", f"The name says {by_name}. Remove this, or change the name.")
    return connected


def _sizes(r: Reading, kind: str, named: Named | None) -> dict[str, float]:
    """A typed size overrides the name's, but its thickness must agree."""
    own = _listed_sizes(named.section) if named else {}
    sizes = own | {name: r[name] for name in SIZES if r[name]}
    if named and differs(sizes["plate2_thickness"], t := own["plate2_thickness"]):
        r.fail(
            "plate2_thickness",
            f"{named} is {r.show(t, LENGTH)} thick where it is bolted. Remove this, or change the name.",
        )
    elif named:
        sizes["plate2_thickness"] = min(sizes["plate2_thickness"], own["plate2_thickness"])
    if kind == "angle":
        if r.has("member_outstand_thickness"):
            r.fail("member_outstand_thickness", "An angle's legs are equally thick. Remove this.")
        sizes["member_outstand_thickness"] = sizes.get("plate2_thickness", 0)
    if kind != "tee" and r.has("member_k"):
        r.fail("member_k", "Only a tee takes this. Remove it.")
    for name in (name for name in SIZES if name not in sizes):
        r.fail(name, f"This {kind} has no name, and so needs this size. Give it, or the name.")
    return sizes


def _check_proportions(
    r: Reading, kind: str, depth: float, width: float, t: float, t2: float
) -> None:
    if kind == "angle" and exceeds(width, depth):
        r.fail(
            "member_width", "This is an angle's short leg, but it is the longer. Exchange the two."
        )
    if not exceeds(depth if kind == "tee" else width, t):
        r.fail(
            "plate2_thickness", f"This fills the whole {kind}. Check it, and the member's sizes."
        )
    if kind != "angle" and not exceeds(width if kind == "tee" else depth / 2, t2):
        cause = f"This fills the whole {kind}"
        r.fail("member_outstand_thickness", f"{cause}. Check it, and the member's sizes.")
    if r["member_k"] and (exceeds(t, r["member_k"]) or not exceeds(depth, r["member_k"])):
        least, most = r.show(t, LENGTH), r.show(depth, LENGTH)
        r.fail("member_k", f"The fillet's toe lies on the stem. Give from {least} to under {most}.")


def rectangles(kind: str, f: float, w: float, t: float, t2: float) -> tuple[float, float]:
    """The area with no fillets, and its centroid's distance from the bolted face."""
    bolted, rest = f * t, (w - t) * t2 * (2 if kind == "channel" else 1)
    return bolted + rest, (bolted * t / 2 + rest * (w + t) / 2) / (bolted + rest)


def _check_properties(r: Reading, area: float, t: float, w: float) -> None:
    least, most = (share * area for share in AREA_RANGE)
    if r["member_area"] and (exceeds(least, r["member_area"]) or exceeds(r["member_area"], most)):
        r.fail(
            "member_area",
            f"The sizes give about {AREA.rounded(area, r.units, 3)}. Give the area of one piece, or "
            "check the sizes.",
        )
    if r["member_offset"] and not t / 2 < r["member_offset"] < w:
        r.fail(
            "member_offset",
            f"The centroid lies between {r.show(t / 2, LENGTH)} and {r.show(w, LENGTH)} from the "
            "bolted face. Give that distance, or remove this.",
        )


def read_section(r: Reading) -> tuple[Rolled, float] | None:
    """The section, whose edge is not yet known, and the thickness of its bolted element."""
    named: Named | None = r["member"]
    fields = (*MEMBER_FIELDS, "plate2_thickness")
    if r.bad(*fields) or not (kind := _kind(r, named)) or r.bad(*fields):
        return None
    connected, sizes = _connected(r, kind, named), _sizes(r, kind, named)
    if r.bad(*fields):
        return None
    depth, width, t, t2 = (sizes[name] for name in SIZES)
    _check_proportions(r, kind, depth, width, t, t2)
    if r.bad(*fields):
        return None
    f, w = (width, depth) if connected in ("short-leg", "flange") else (depth, width)
    area, offset = rectangles(kind, f, w, t, t2)
    _check_properties(r, area, t, w)
    if r.bad(*fields):
        return None

    k, source = t, RECTANGLES
    section = named and named.section
    if section and section.area and section.offset and _as_listed(sizes, section):
        area, k, source = section.area, section.k, f"{section.name}, from the catalogue"
        offset = (connected == "short-leg" and section.short_offset) or section.offset
    shape = Rolled(
        kind=kind,
        name=named.section.name if named else "",
        bolted=f,
        outstand=w,
        outstand_thickness=t2,
        area=r["member_area"] or area,
        offset=r["member_offset"] or offset,
        k=r["member_k"] or k,
        edge=0,
        area_source="your own value" if r["member_area"] else source,
        offset_source="your own value" if r["member_offset"] else source,
    )
    return shape, t
