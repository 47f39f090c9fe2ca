"""The types of joint, as data over the one table of fields: what each asks, and in which words."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from ..errors import InputError, quote
from .fields import BEAM_FIELDS, FIELDS, SECTION_OF, SECTIONS, field_name, full_label
from .reading import unknown_field

# What the form has besides fields, each with the field that it follows.
EXTRAS = {
    "factor": "gamma_m2",
    "pills": "thread_pitch",
    "standard": "thread_pitch",
    "cards": "threads",
    "pattern": "",
    "load_form": "coordinates",
}
FIRST_EXTRA = {"groups": ("pattern",)}
# Each section's items, in order. An item is there whenever the type does not ask for it.
HOMES = {
    section.key: (
        *FIRST_EXTRA.get(section.key, ()),
        *(
            item
            for field in section.fields
            for item in (field.name, *(e for e, after in EXTRAS.items() if after == field.name))
            if item != "connection"
        ),
    )
    for section in SECTIONS
}
LOAD_KINDS = {"factored": "Factored", "service": "Service"}


FAMILIES = {
    "Steelwork": (
        "bolt",
        "lap",
        "brace",
        "shear-tab",
        "web-angles",
        "bracket",
        "face-bracket",
        "hanger",
    ),
    "Machines": ("flange", "tapped", "clevis"),
}
# The field, and the choice of it, that a code must take for each of these types.
NEEDS = {
    "brace": ("member", None),
    "web-angles": ("beam", None),
    "tapped": ("preload", None),
    "clevis": ("fastener", "pin"),
}


class Group(NamedTuple):
    title: str  # a part's is the name that the results give it
    rows: tuple[str, ...]  # each has its items' names, with spaces between
    aside: str = ""  # what else a part is called
    folded: str = ""  # a last row that reads as one quiet line until it is opened
    fixed: bool = False  # whether the joint needs this part, so that it cannot be cleared

    @property
    def all_rows(self) -> list[list[str]]:
        return [row.split() for row in (*self.rows, self.folded) if row]

    @property
    def items(self) -> list[str]:
        return [item for row in self.all_rows for item in row]


class JointType(NamedTuple):
    groups: tuple[Group, ...]
    words: Mapping[str, tuple[str, str]] = {}  # its own label and help; {} is the kind of load
    offers: tuple[str, ...] = ()  # sections that stay on view, closed

    @property
    def items(self) -> list[str]:
        return [item for group in self.groups for item in group.items]

    def label(self, name: str, loads: str = "", symbol: str = "") -> str:
        own = self.words.get(name, ("", ""))[0] or _LABELS.get(name, FIELDS[name].label)
        text = own.format(LOAD_KINDS.get(loads, "")).strip()
        if name == "stem_distance" and symbol:
            return f"Distance {symbol} to stem"  # a closing m would read as metres
        return (text if "{}" not in own else text[0].upper() + text[1:]) + f", {symbol}" * bool(
            symbol
        )

    def help(self, name: str) -> str:
        return self.words.get(name, ("", ""))[1] or FIELDS[name].help

    def headings(self, name: str, loads: str, symbol: str = "") -> list[str]:
        """The labels by which a load table's column may name an input of this form."""
        if name not in self.items:
            return []
        labels = [self.label(name, loads), self.label(name, loads, symbol)]
        titles = (group.title for group in self.groups if group.title and name in group.items)
        titled = (f"{title}: {label}" for title in titles for label in labels)
        named = [] if "{}" in self.words.get(name, ("",))[0] else [self.full_label(name)]
        # A schedule's Steel or Thickness may be the member's, so a plate's label needs its title.
        of_plate = SECTION_OF[name].key in ("plates", "opposing", "prying", "support")
        plain = of_plate and FIELDS[name].label in ("Thickness", "Steel")
        bare = not of_plate or (
            self.words.get(name, ("",))[0] not in ("Thickness", "Steel") and not plain
        )
        return [*titled, *named, *labels * bare]

    def full_label(self, name: str) -> str:
        """For use away from its group."""
        for group in self.groups:
            if group.aside and name in group.items:
                label = self.label(name).removeprefix("Plate ").removeprefix(f"{group.title} ")
                return f"{group.title}: {label if label in ('Fu', 'Fy') else label[0].lower() + label[1:]}"
        return self.label(name) if self.words.get(name, ("",))[0] else full_label(name)


# fmt: off
_LABELS = {"shear": "{} shear", "tension": "{} tension"}
_CODE = Group("", ("code safety_factor gamma_m2 factor", "units force_unit"))
_STRENGTHS = "diameter thread_pitch standard fu fy proof"
_IN_SHEAR = Group("Bolt", ("bolt grade threads", "pills", "cards planes"), folded=_STRENGTHS)
_ONE_PLANE = Group("Bolt", ("bolt grade threads", "pills"), folded=_STRENGTHS)
_PULLED = Group("Bolt", ("bolt grade", "pills"), folded=_STRENGTHS)
_GRID = "rows pitch columns gauge"
_LAYOUT = Group("Layout", (_GRID, "distribution end_loaded"))


_GIVEN = Group("Allowable stresses", ("allowable_shear allowable_tension",))
_GIVEN_WITH_PLATES = _GIVEN._replace(
    rows=(*_GIVEN.rows, "allowable_bearing", "allowable_plate_tension allowable_plate_shear")
)


def _loads(*rows: str) -> Group:
    return Group("Loads", rows)


def _plate(title: str, aside: str, prefix: str, more: str = "") -> Group:
    distances = "" if prefix == "plate_" else prefix
    return Group(title, (
        f"{prefix}thickness {prefix}steel {more}",
        f"{distances}end_distance {distances}edge_distance",
        f"{prefix}held",
    ), aside, f"{prefix}fu {prefix}fy")


_SHARED_ALIKE = ("", "Choose No where the load reaches every bolt alike, so a long pattern loses nothing.")

_BEAM = Group(
    "Beam",
    ("beam plate2_steel", "top_distance plate2_edge_distance", "cope_depth bottom_cope_depth cope_length"),
    "the one that is supported",
    "beam_depth plate2_thickness beam_flange_width beam_flange_thickness beam_root_radius "
    "plate2_fu plate2_fy",
    fixed=True,
)
_SUPPORT = Group(
    "Support", ("support_thickness support_steel support_width",), "a flange or web", "support_fu support_fy"
)
_BEAM_LAYOUT = Group("Layout", (_GRID, "support_distance"))
_BEAM_WORDS = {
    "shear": ("{} beam shear",
        "Give the beam's end reaction, downwards. For uplift, set the load angle to 180°."),
    "shear_x": ("{} axial force",
        "It acts along the beam, and is positive in tension, and negative in compression."),
    "beam": ("Section", ""),
    "rows": ("Rows", "Count the bolts in each vertical line through the web."),
    "columns": ("Columns", "Count the vertical lines of bolts through the web."),
    "plate2_thickness": ("Web thickness",
        "Give it only if it differs from the named section's, or there is no name."),
    "plate2_edge_distance": ("Bolts to beam end",
                             "Measure from the nearest column of bolts. Nothing is taken off for a beam that "
                             "is cut short: AISC's examples take off 1/4 in."),
    "end_distance": ("To top and bottom", "Measure from the top and bottom bolts to the plate's ends."),
    "edge_distance": ("To the free edge", "Measure from the outer column to the plate's vertical edge."),
    "support_thickness": ("Thickness", ""),
    "support_steel": ("Steel", ""),
}
_PLATE_OF_BEAM = ("plate_thickness plate_steel", "end_distance edge_distance")
_HOLE_CENTRE = "Measure from the hole's centre. Give both distances, or neither."

TYPES = {
    "bolt": JointType((_CODE, _loads("shear tension bolts"), _IN_SHEAR, _GIVEN)),
    "lap": JointType(
        (
            _CODE,
            _loads("shear"),
            _IN_SHEAR,
            _GIVEN_WITH_PLATES,
            Group("Layout", (_GRID, "stagger end_loaded")),
            _plate("Gusset", "or middle plate", "plate_"),
            _plate("Member", "or cover plate", "plate2_"),
        ),
        {
            "shear": ("{} member tension",
                      "Give the whole force in the member, along the columns. The bolts carry it in shear."),
            "rows": ("Rows",
                     "Count the bolts in each column, along the load. In a butt splice, count one side of "
                     "the gap."),
            "pitch": ("Pitch", "The pitch is the spacing along the load."),
            "columns": ("Columns", "Count the lines of bolts, side by side across the load."),
            "gauge": ("Gauge", "The gauge is the spacing across the load."),
            "plate_thickness": ("",
                "Give the gusset, or one lapped plate. In double shear, give the middle plate."),
            "plate2_thickness": ("",
                "Give the plate that is pulled. In double shear, give one of the two covers."),
            "end_distance": ("", "Measure along the load, from the last row's centre to this plate's end."),
            "plate2_end_distance": ("",
                "Measure along the load, from the last row's centre to this plate's end."),
            "edge_distance": ("",
                              "Measure across the load, from the outer column to the side. Write none for a "
                              "wide gusset."),
            "plate2_edge_distance": ("", "Measure across the load, from the outer column to the side."),
        },
        ("slip", "buckling"),
    ),
    "brace": JointType(
        (
            _CODE,
            _loads("shear eccentricity", "buckling_length buckling_factor"),
            Group(
                "Member",
                ("member plate2_steel connected", "plate2_end_distance plate2_edge_distance"),
                "angle, channel or tee",
                "member_shape member_depth member_width plate2_thickness member_outstand_thickness "
                "member_area member_offset member_k plate2_fu plate2_fy",
                fixed=True,
            ),
            _ONE_PLANE,
            Group("Layout", (_GRID, "stagger end_loaded")),
            Group("Gusset", ("plate_thickness plate_steel", "end_distance edge_distance"), "or other support",
                  "plate_fu plate_fy"),
        ),
        {
            "shear": ("{} member force", "Give the whole force in the member, or in both of a pair."),
            "eccentricity": ("Eccentricity", "Measure across the member, from its bolts to its centroid."),
            "buckling_length": ("If it may push: free length",
                                "Give the gusset's free length, along the member from the last row of bolts "
                                "to its support. Leave it empty for a member that only pulls."),
            "rows": ("Rows", "Count the bolts in each column, along the member."),
            "columns": ("Columns", "Count the lines of bolts, side by side across the member."),
            "pitch": ("Pitch", "The pitch is the spacing along the member."),
            "gauge": ("Gauge", "The gauge is the spacing across the member."),
            "plate_thickness": ("", "Give the gusset's thickness."),
            "plate2_thickness": ("",
                "Give the thickness of the bolted leg, web or flange. The section's name fills it in."),
            "plate2_end_distance": ("", "Measure from the last row's centre to the member's end."),
            "plate2_edge_distance": ("To the toe",
                                     "Measure from an angle's nearest column of bolts to its toe. On a "
                                     "channel or a tee the bolts are centred, so leave it empty."),
            "end_distance": ("",
                "Measure along the member, from the last row's centre to the gusset's edge."),
            "edge_distance": ("",
                "Measure across the member, from the outer column. Write none for a wide gusset."),
        },
        ("slip",),
    ),
    "shear-tab": JointType(
        (
            _CODE,
            _loads("shear eccentricity"),
            _ONE_PLANE,
            _GIVEN_WITH_PLATES,
            _LAYOUT,
            _plate("Tab", "or fin plate", "plate_"),
            _plate("Beam web", "of the supported beam", "plate2_"),
        ),
        {
            "shear": ("{} beam shear", "Give the beam's end reaction."),
            "eccentricity": ("Eccentricity",
                             "Measure from the support's face to the middle of the bolts, unless your method "
                             "gives a shorter arm, as AISC's Table 10-9 does. Write 0 for none."),
            "rows": ("Rows", "Count the bolts in each vertical line."),
            "columns": ("Columns", "Count the vertical lines of bolts."),
            "plate_thickness": ("",
                "Give the thickness of the tab or fin plate, which is welded to the support."),
            "end_distance": ("To top and bottom",
                             "Measure from the top and bottom bolts to the tab's edges; the lesser."),
            "edge_distance": ("To the free edge",
                "Measure from the outer column to the tab's vertical edge."),
            "plate2_thickness": ("", "Give the thickness of the beam's web."),
            "plate2_end_distance": ("To the cope",
                                    "Measure from the top bolt to the cut edge of a coped beam. Write none "
                                    "where the beam has no cope."),
            "plate2_edge_distance": ("To the beam's end",
                                     "Measure from the nearest column of bolts to the end of the web."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "web-angles": JointType(
        (
            _CODE,
            _loads("shear shear_x"),
            _BEAM,
            _ONE_PLANE,
            _BEAM_LAYOUT,
            Group("Angle", (*_PLATE_OF_BEAM, "support_gauge cleat_edge_distance"), "each of the two cleats",
                  "plate_fu plate_fy", fixed=True),
            _SUPPORT._replace(rows=("support_thickness support_steel",)),
        ),
        _BEAM_WORDS | {
            "plate_thickness": ("", "Give the thickness of each angle."),
            "edge_distance": ("Web bolts to toe",
                "Measure from the outer column in the web to the angle's toe."),
            "cleat_edge_distance": ("Support bolts to toe", ""),
        },
        ("slip",),
    ),
    "bracket": JointType(
        (
            _CODE,
            _loads("shear eccentricity angle"),
            _ONE_PLANE,
            _GIVEN_WITH_PLATES,
            _LAYOUT,
            _plate("Bracket", "the plate that is loaded", "plate2_", "bracket_length"),
            _plate("Column flange", "or other support", "plate_"),
        ),
        {
            "shear": ("{} load",
                "Give the load on this one plate. Where there is a plate on each flange, give half the "
                "total."),
            "eccentricity": ("Eccentricity",
                "Measure horizontally, from the middle of the bolts to where the load acts."),
            "plate2_thickness": ("", "Give the thickness of the plate that carries the load."),
            "plate2_end_distance": ("To top and bottom",
                                    "Measure from the top and bottom rows to the plate's edges; the lesser."),
            "plate2_edge_distance": ("", "Measure from the outer bolts to the plate's near side."),
            "plate_thickness": ("",
                "Give the thickness of the flange or plate that the bracket is bolted to."),
            "end_distance": ("",
                "Measure from the outer row to the column's end. Write none where it runs on."),
            "edge_distance": ("", "Measure from the outer bolts to the flange's tip."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "face-bracket": JointType(
        (
            _CODE,
            _loads("shear standoff", "tension moment_x"),
            _ONE_PLANE,
            _GIVEN,
            Group("Layout", (_GRID, "bending pivot_distance", "end_loaded")),
        ),
        {
            "shear": ("{} load", "Give the load that hangs on the bracket, parallel to the wall."),
            "standoff": ("Lever arm", "Measure from the face that the plate is bolted to, out to the load."),
            "tension": ("{} tension", "Give any force straight out from the wall, for the whole joint."),
            "moment_x": ("{} end moment",
                         "Give any moment besides the load's own. It is positive where it pulls the top "
                         "bolts."),
            "pivot_distance": ("",
                "Measure from the bottom row down to the edge that the plate rotates about."),
            "end_loaded": _SHARED_ALIKE,
        },
        ("prying",),
    ),
    "hanger": JointType(
        (
            _CODE,
            _loads("tension"),
            _PULLED,
            _GIVEN,
            Group("Layout", (_GRID,)),
            Group("Flange", (
                "flange_thickness flange_steel washer_diameter",
                "stem_thickness stem_fillet stem_distance",
                "tip_distance flange_end_distance",
            ), folded="flange_fu flange_fy"),
        ),
        {
            "tension": ("{} tension",
                        "Give the whole force in the stem. Leave prying out: it is worked out for you."),
            "rows": ("Rows", "Count the pairs of bolts, with one on each side of the stem."),
            "pitch": ("Pitch", "The pitch is the spacing along the stem."),
            "columns": ("Columns", "There are two, with one line of bolts on each side of the stem."),
            "gauge": ("Gauge", "Measure between the two columns, across the stem."),
            "flange_thickness": ("Thickness",
                "Give the thickness of the tee's flange, or the angles' bolted legs."),
            "flange_steel": ("Steel", ""),
            "flange_end_distance": ("End distance", ""),
        },
    ),
    "flange": JointType(
        (
            _CODE,
            _loads("moment moment_x", "tension shear"),
            _ONE_PLANE,
            _GIVEN,
            Group("Layout", ("bolts circle_diameter", "bending pivot_distance", "end_loaded")),
            Group("Friction grip", (
                "joint_type", "slip_coefficient", "service_shear service_tension",
                "preload tightening_factor",
            )),
        ),
        {
            "bolts": ("Bolts", "This many are spread evenly round the circle."),
            "circle_diameter": ("", "The circle passes through the bolts' centres."),
            "moment": ("{} torque", "It acts about the shaft or pipe. The bolts carry it in shear."),
            "moment_x": ("{} bending moment",
                "It tips the flange, and is positive where it pulls the top bolts."),
            "tension": ("{} tension",
                        "Give the whole force along the shaft or pipe, including the force of any pressure."),
            "shear": ("", "Give any force across the shaft or pipe."),
            "pivot_distance": ("",
                               "Measure from the bolt circle out to the line that the flange tips on. For "
                               "its rim, take half of the outside diameter less half of the circle's."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "tapped": JointType(
        (
            _CODE,
            _loads("tension tension_min", "fatigue endurance bolts"),
            Group("Bolt", ("bolt grade head", "pills", "bolt_length thread_length"), folded=_STRENGTHS),
            Group("Clamped parts", ("layers",)),
            Group("Nut or tapped hole", ("engagement tapped_material", "tapped_fu tapped_modulus")),
            Group("Tightening", ("preload yield_use torque", "thread_friction tightening_factor")),
        ),
        {
            "tension": ("Maximum tension",
                "Give the greatest force that pulls the parts apart, on all the bolts together."),
            "tension_min": ("Minimum tension",
                "Give the least force of the cycle, for all the bolts together."),
            "engagement": ("",
                           "Give the length of thread in the tapped hole. Leave it empty for a bolt with a "
                           "nut."),
            "tapped_fu": ("Tapped part's Fu", ""),
            "tapped_modulus": ("Tapped part's modulus E", ""),
            "preload": ("Preload, of proof", ""),
            "torque": ("or torque", ""),
        },
    ),
    "clevis": JointType(
        (
            _CODE,
            _loads("shear service_shear"),
            Group("Pin", ("diameter grade", "hole_diameter gap", "lug_method replaceable shear_basis"),
                  folded="fu fy fastener"),
            _GIVEN_WITH_PLATES,
            Group("Lug", _PLATE_OF_BEAM, "the middle plate", "plate_fu plate_fy", fixed=True),
            Group("Ear", ("plate2_thickness plate2_steel", "plate2_end_distance plate2_edge_distance"),
                  "each side of the fork", "plate2_fu plate2_fy", fixed=True),
        ),
        {
            "shear": ("{} load", "Give the whole pull along the lug. Each ear carries half."),
            "service_shear": ("Service load",
                "A replaceable pin's service limits need this unfactored pull."),
            "diameter": ("Diameter", "Give the pin's diameter."),
            "grade": ("Steel",
                "The steel fills in the pin's strengths for this diameter. A bolt's grade will do too."),
            "hole_diameter": ("",
                "The lug and the ears have the same hole. If you leave it empty, a close fit is assumed."),
            "allowable_tension": ("Allowable bending", "This is the bending stress allowed in the pin."),
            "plate_thickness": ("", "Give the thickness of the lug, or the eye of the rod."),
            "plate2_thickness": ("", "Give the thickness of one ear of the fork, or one jaw of a shackle."),
            "end_distance": ("", f"It runs along the load, to the lug's end. {_HOLE_CENTRE}"),
            "edge_distance": ("", f"It is half of the lug's width. {_HOLE_CENTRE}"),
            "plate2_end_distance": ("", f"It runs along the load, to the ear's end. {_HOLE_CENTRE}"),
            "plate2_edge_distance": ("", f"It is half of the ear's width. {_HOLE_CENTRE}"),
        },
    ),
}
# Each type has one form, but for a shear tab, which has another once it has a beam.
FORMS = TYPES | {
    "beam-tab": JointType(
        (
            _CODE,
            _loads("shear shear_x"),
            _BEAM,
            _ONE_PLANE,
            _BEAM_LAYOUT,
            Group("Tab", (*_PLATE_OF_BEAM, "weld weld_strength"), "or fin plate", "plate_fu plate_fy",
                  fixed=True),
            _SUPPORT,
        ),
        _BEAM_WORDS | {
            "plate_thickness": ("",
                "Give the thickness of the tab or fin plate, which is welded to the support."),
            "support_width": ("Flat width", ""),
        },
        ("slip",),
    ),
}
# fmt: on


def form_key(connection: str, given: Collection[str]) -> str:
    """`given` has the names of the joint's fields."""
    has_beam = connection == "shear-tab" and any(name in given for name in BEAM_FIELDS)
    return "beam-tab" if has_beam else connection


def form_of(connection: str, given: Collection[str]) -> JointType:
    return FORMS[form_key(connection, given)]


def lesson(show: str) -> JointType:
    """The form of an embed that offers only the fields which it names."""
    names = list(dict.fromkeys(map(field_name, show.replace(",", " ").split())))
    if unknown := [name for name in names if name not in FIELDS]:
        raise InputError({"show": f"{quote(unknown[0])}: {unknown_field(unknown[0])}"})
    return JointType((Group("", (" ".join(names),)),))
