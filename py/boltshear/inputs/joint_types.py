"""The types of joint, as data over the one table of fields: what each asks, and in which words."""

from collections.abc import Mapping
from typing import NamedTuple

from ..errors import InputError, quote
from .fields import FIELDS, SECTION_OF, SECTIONS, field_name, full_label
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


class Group(NamedTuple):
    title: str
    rows: tuple[str, ...]  # each has its items' names, with spaces between
    aside: str = ""  # what results and reports call this part


class JointType(NamedTuple):
    groups: tuple[Group, ...]
    words: Mapping[str, tuple[str, str]] = {}  # its own label and help; {} is the kind of load
    offers: tuple[str, ...] = ()  # sections that stay on view, closed

    @property
    def items(self) -> list[str]:
        return [item for group in self.groups for row in group.rows for item in row.split()]

    def label(self, name: str, loads: str = "") -> str:
        own = self.words.get(name, ("", ""))[0] or _LABELS.get(name, FIELDS[name].label)
        text = own.format(LOAD_KINDS.get(loads, "")).strip()
        return text if "{}" not in own else text[0].upper() + text[1:]

    def help(self, name: str) -> str:
        return self.words.get(name, ("", ""))[1] or FIELDS[name].help

    def headings(self, name: str, loads: str) -> list[str]:
        """The labels by which a load table's column may name an input of this form."""
        if name not in self.items:
            return []
        label = self.label(name, loads)
        titled = (
            f"{g.title}: {label}"
            for g in self.groups
            if g.title and name in " ".join(g.rows).split()
        )
        named = [] if "{}" in self.words.get(name, ("",))[0] else [self.full_label(name)]
        # A schedule's Steel or Thickness may be the member's, so a plate's label needs its title.
        of_plate = SECTION_OF[name].key in ("plates", "opposing", "prying")
        return [*titled, *named, *[label] * (not of_plate or name in self.words)]

    def full_label(self, name: str) -> str:
        """For use away from its group."""
        for group in self.groups:
            if group.aside and name in " ".join(group.rows).split():
                label = self.label(name).removeprefix("Plate ")
                return f"{group.title}: {label if label[0] == 'F' else label.lower()}"
        return self.label(name) if self.words.get(name, ("",))[0] else full_label(name)


# fmt: off
_LABELS = {"shear": "{} shear", "tension": "{} tension"}
_BOLT = (
    "units force_unit", "code safety_factor gamma_m2 factor", "bolt diameter thread_pitch", "pills",
)
_IN_SHEAR = Group("", (*_BOLT, "standard grade threads", "fu fy proof", "cards planes"))
_ONE_PLANE = Group("", (*_BOLT, "standard grade threads", "fu fy proof"))
_PULLED = Group("", (*_BOLT, "standard grade", "fu fy proof"))
_GRID = "rows pitch columns gauge"


def _plate(title: str, prefix: str) -> Group:
    distances, aside = ("", "supporting") if prefix == "plate_" else (prefix, "loaded")
    return Group(title, (
        f"{prefix}thickness {prefix}steel {prefix}held",
        f"{prefix}fu {prefix}fy",
        f"{distances}end_distance {distances}edge_distance",
    ), f"the {aside} plate")


_SHARED_ALIKE = ("", "No: the load reaches every bolt alike, so a long pattern loses nothing.")

TYPES = {
    "bolt": JointType((Group("", (*_IN_SHEAR.rows, "shear tension bolts")),)),
    "lap": JointType(
        (
            _IN_SHEAR,
            Group("Load and bolts", ("shear", _GRID)),
            _plate("Gusset or middle plate", "plate_"),
            _plate("Member or cover plate", "plate2_"),
        ),
        {
            "shear": ("{} pull", "The whole force in the member, along the lines of bolts."),
            "rows": ("Rows",
                     "Bolts in each line along the pull. In a butt splice, count one side of the gap."),
            "pitch": ("Pitch", "The spacing along the pull."),
            "columns": ("Lines", "Lines of bolts, side by side across the pull."),
            "gauge": ("Gauge", "The spacing across the pull."),
            "plate_thickness": ("", "Of the gusset or one lapped plate. In double shear, the middle plate."),
            "plate2_thickness": ("", "Of the plate that is pulled. In double shear, one of the two covers."),
            "end_distance": ("", "Along the pull, from the last row's centre to this plate's end."),
            "plate2_end_distance": ("", "Along the pull, from the last row's centre to this plate's end."),
            "edge_distance": ("",
                              "Across the pull, from the outer line to the side; none for a wide gusset."),
            "plate2_edge_distance": ("", "Across the pull, from the outer line to the side."),
        },
        ("slip",),
    ),
    "shear-tab": JointType(
        (
            _ONE_PLANE,
            Group("Reaction and bolts", ("shear eccentricity", _GRID, "distribution end_loaded")),
            _plate("Tab or fin plate", "plate_"),
            _plate("Beam web", "plate2_"),
        ),
        {
            "shear": ("{} reaction", "The beam's end reaction."),
            "eccentricity": ("Its distance from the bolts",
                             "From the support's face to the middle of the bolts, unless your method gives "
                             "a shorter arm, as AISC's Table 10-9 does. Write 0 for none."),
            "rows": ("Rows", "Bolts in each vertical line."),
            "columns": ("Lines", "Vertical lines of bolts."),
            "plate_thickness": ("", "Of the tab or fin plate, which is welded to the support."),
            "end_distance": ("Top and bottom distance",
                             "From the top and bottom bolts to the tab's edges; the lesser."),
            "edge_distance": ("To the free edge", "From the outer line of bolts to the tab's vertical edge."),
            "plate2_thickness": ("", "Of the beam's web."),
            "plate2_end_distance": ("To the cope",
                                    "From the top bolt to the cut edge of a coped beam. Write none where the "
                                    "beam has no cope."),
            "plate2_edge_distance": ("To the beam's end",
                                     "From the nearest line of bolts to the end of the web."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "bracket": JointType(
        (
            _ONE_PLANE,
            Group("Load and bolts", ("shear eccentricity angle", _GRID, "distribution end_loaded")),
            _plate("Bracket plate", "plate2_"),
            _plate("Column flange", "plate_"),
        ),
        {
            "shear": ("{} load", "On this one plate. Where there is a plate on each flange, half the total."),
            "eccentricity": ("Reach", "Level, from the middle of the bolts to where the load acts."),
            "plate2_thickness": ("", "Of the plate that carries the load."),
            "plate2_end_distance": ("Top and bottom distance",
                                    "From the top and bottom rows to the plate's edges; the lesser."),
            "plate2_edge_distance": ("", "From the outer bolts to the plate's near side."),
            "plate_thickness": ("", "Of the flange or plate that the bracket is bolted to."),
            "end_distance": ("", "From the outer row to the column's end. Write none where it runs on."),
            "edge_distance": ("", "From the outer bolts to the flange's tip."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "face-bracket": JointType(
        (
            _ONE_PLANE,
            Group("Load and bolts", ("shear standoff", "tension moment_x", _GRID)),
            Group("How the plate tips", ("bending pivot_distance end_loaded",)),
        ),
        {
            "shear": ("{} load", "The load that hangs on the bracket, parallel to the wall."),
            "standoff": ("Standoff from the wall",
                         "From the face that the plate is bolted to, out to the load."),
            "tension": ("{} pull", "Any force straight out from the wall, for the whole joint."),
            "moment_x": ("{} end moment",
                         "Any moment besides the load's own. Positive where it pulls the top bolts."),
            "pivot_distance": ("", "From the bottom row down to the edge that the plate tips on."),
            "end_loaded": _SHARED_ALIKE,
        },
        ("prying",),
    ),
    "hanger": JointType(
        (
            _PULLED,
            Group("Load and bolts", ("tension", _GRID)),
            Group("Flange of the tee or angles", (
                "flange_thickness flange_steel washer_diameter",
                "flange_fu flange_fy",
                "stem_thickness stem_fillet stem_distance",
                "tip_distance flange_end_distance",
            )),
        ),
        {
            "tension": ("{} pull",
                        "The whole force in the stem. Leave prying out: it is worked out for you."),
            "rows": ("Rows", "Pairs of bolts, one on each side of the stem."),
            "pitch": ("Pitch", "The spacing along the stem."),
            "columns": ("Lines", "Two: one line of bolts on each side of the stem."),
            "gauge": ("Gauge", "Between the two lines, across the stem."),
            "flange_thickness": ("Thickness", "Of the tee's flange, or the angles' bolted legs."),
            "flange_steel": ("Steel", ""),
            "flange_end_distance": ("End distance", ""),
        },
    ),
    "flange": JointType(
        (
            _ONE_PLANE,
            Group("Bolt circle", ("bolts circle_diameter end_loaded",)),
            Group("Loads", ("moment moment_x", "tension shear", "bending pivot_distance")),
            Group("Friction grip", (
                "joint_type", "slip_coefficient", "service_shear service_tension",
                "preload tightening_factor",
            )),
        ),
        {
            "bolts": ("Bolts", "How many are spread evenly round the circle."),
            "circle_diameter": ("", "Through the bolts' centres."),
            "moment": ("{} torque", "About the shaft or pipe. The bolts carry it in shear."),
            "moment_x": ("{} bending moment", "It tips the flange. Positive where it pulls the top bolts."),
            "tension": ("{} pull",
                        "Along the shaft or pipe, for the whole joint, with any pressure's force."),
            "shear": ("", "Any force across the shaft or pipe."),
            "pivot_distance": ("",
                               "From the bolt circle out to the line that the flange tips on. For its rim, "
                               "half of the outside diameter less half of the circle's."),
            "end_loaded": _SHARED_ALIKE,
        },
    ),
    "tapped": JointType(
        (
            Group("", (*_BOLT, "standard grade head", "fu fy proof")),
            Group("Load", ("tension tension_min bolts", "fatigue endurance")),
            Group("What it clamps", ("layers", "bolt_length thread_length")),
            Group("Nut or tapped hole", ("engagement tapped_material", "tapped_fu tapped_modulus")),
            Group("Tightening", ("preload yield_use torque", "thread_friction tightening_factor")),
        ),
        {
            "tension": ("Greatest load", "The most that pulls the parts apart, for all the bolts together."),
            "tension_min": ("Least load", "The bottom of the cycle, for all the bolts together."),
            "engagement": ("",
                           "The length of thread in the tapped hole. Leave it empty for a bolt with a nut."),
            "tapped_fu": ("Its own Fu", ""),
            "tapped_modulus": ("Its own modulus E", ""),
            "preload": ("Preload, of proof", ""),
            "torque": ("or torque", ""),
        },
    ),
}
# fmt: on


def lesson(show: str) -> JointType:
    """The form of an embed that offers only the fields which it names."""
    names = list(dict.fromkeys(map(field_name, show.replace(",", " ").split())))
    if unknown := [name for name in names if name not in FIELDS]:
        raise InputError({"show": f"{quote(unknown[0])}: {unknown_field(unknown[0])}"})
    return JointType((Group("", (" ".join(names),)),))
