"""The one table of fields. The form, flags, links, table columns and manual all come from it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..catalog.holes import HOLES
from ..catalog.metals import NAMED, TAPPED
from ..codes import CODES
from ..codes.common.code import Code, Feature
from ..working.units import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    METRIC,
    MOMENT,
    RATIO,
    STRESS,
    TEMPERATURE,
    TORQUE,
    Units,
)
from .coordinates import MOST_BOLTS, read_coordinates
from .designations import DIAMETER, read_bolt, read_diameter, read_pitch
from .kinds import Choice, Count, Flag, ForceUnit, Kind, Parsed, Percentage, Quantity, Text, squash
from .layers import OTHER_NAMES, read_layers
from .materials import GRADE, SteelChoice


class Field(NamedTuple):
    name: str
    label: str
    kind: Kind
    help: str
    default: str | None = None  # as it would be typed
    needs: Feature | None = None  # of a code that takes the field
    choices_need: Mapping[str, Feature] = {}  # of a code that takes these choices


class Section(NamedTuple):
    key: str  # also its topic in the guide
    title: str
    fields: tuple[Field, ...]


_LOAD = Quantity(FORCE, 0, 1e12)
_COMPONENT = Quantity(FORCE, -1e12, 1e12)
_MOMENT = Quantity(MOMENT, -1e15, 1e15)
_STRENGTH = Quantity(STRESS, 10, 2500)
_SPACING = Quantity(LENGTH, 0.01, 1e5)
_THICKNESS = Quantity(LENGTH, 0.1, 1000)
_DISTANCE = Quantity(LENGTH, 0.01, 1e5, endless=True)
_OFFSET = Quantity(LENGTH, -1e7, 1e7)
_FRICTION = Quantity(RATIO, 0.02, 0.6)
_BOLTS = Count(1, MOST_BOLTS)
_SECTION_SIZE = Quantity(LENGTH, 1, 5000)
_ALLOWABLE = Quantity(STRESS, 0.1, 2500)
_COPE = Quantity(LENGTH, 0, 1e4)


def _read_section_name(value: object, units: Units) -> object:
    from ..catalog.sections.names import read_name  # the catalogue loads when a name is first read

    return read_name(value)


def _read_beam_name(value: object, units: Units) -> object:
    from ..catalog.sections.names import read_beam_name

    return read_beam_name(value)


def _needing(feature: Feature, *fields: Field) -> tuple[Field, ...]:
    """Each, unless it needs a feature of its own."""
    return tuple(field._replace(needs=field.needs or feature) for field in fields)


# fmt: off


def _plate(prefix: str, distances: str, thickness: str) -> tuple[Field, ...]:
    return (
        Field(f"{prefix}thickness", "Thickness", _THICKNESS, thickness),
        Field(f"{prefix}steel", "Steel", SteelChoice(),
              "The steel fills in Fu and Fy for this thickness."),
        Field(f"{prefix}fu", "Plate Fu", _STRENGTH,
              "This is the plate's ultimate strength. UK practice takes 410 MPa for S275 and 470 MPa for "
              "S355."),
        Field(f"{prefix}fy", "Plate Fy", _STRENGTH,
              "This is the yield strength."),
        Field(f"{distances}end_distance", "End distance", _DISTANCE,
              "Measure from the centre of the top and bottom rows to the plate's end. Write none where the "
              "plate continues."),
        Field(f"{distances}edge_distance", "Edge distance", _DISTANCE,
              "Measure from the centre of the outer columns to the plate's side. Write none where the plate "
              "continues. If you leave it empty, the edge is not checked."),
        Field(f"{prefix}held", "Plate continues",
              Choice({"end": "Along the load", "side": "To the side", "other": "Another way"}),
              "Say which way the plate runs on to whatever holds it. A splice or a hanger continues along "
              "the load. A shear tab or a bracket continues to the side. Either answer turns on the section "
              "and block shear checks. They are left out for a plate that is held another way, such as by a "
              "weld along its middle."),
    )


SECTIONS = (
    Section("codes", "Code", (
        Field("units", "Units", Choice({"metric": "Metric", "imperial": "Imperial"}),
              "Results, and numbers typed without a unit, are in these units. Switching them on the page "
              "never changes the joint.", "metric"),
        Field("force_unit", "Force unit", ForceUnit(),
              "Results, and forces typed without a unit, are in this unit. The default is kN in metric and "
              "kip in imperial. Moments follow it: kN·m, N·m, tf·m, kip·in or lbf·in."),
        Field("code", "Design code", Choice(
            {key: code.name for key, code in CODES.items()},
            **{squash(name): key for key, code in CODES.items() for name in (code.name, *code.aliases)},
        ),
              "AISC ASD and allowable stress take service loads. The others take factored loads."),
        Field("safety_factor", "Safety factor", Quantity(RATIO, 1, 10),
              "The allowable-stress methods divide each strength by this. Usual factors are 2 to 3 for "
              "static loads, 3 to 5 for cyclic loads, and 4 to 6 where safety is critical.",
              needs=Feature.SAFETY_FACTOR),
        Field("gamma_m2", "γM2", Quantity(RATIO, 1, 3),
              "This partial factor of the Eurocode is 1.25 unless your National Annex says otherwise.",
              needs=Feature.PARTIAL_FACTORS),
    )),
    Section("bolt", "Bolt", (
        Field("bolt", "Size", Parsed(read_bolt, "`M12`, `M12x1.25`, `3/4`, `3/4-16`, `#8-32`, `M20x60-8.8`"),
              "Type a metric or inch size, such as M12, M12x1.25, 3/4 or 3/4-16."),
        Field("diameter", "or diameter", Parsed(read_diameter, DIAMETER.accepts, LENGTH),
              "You may give a diameter in place of the size. A standard diameter gets its coarse pitch."),
        Field("thread_pitch", "Thread pitch",
              Parsed(read_pitch, "a length, `16 tpi`, `coarse` or `fine`", LENGTH),
              "The thread is coarse unless you say otherwise. Write fine, a length, or a count such as 16 "
              "tpi."),
        Field("grade", "Grade", GRADE,
              "The grade fills in the strengths for this size and code."),
        Field("fu", "Fu", _STRENGTH,
              "This is the ultimate tensile strength. If you type your own, AISC checks the bolt as a "
              "threaded part."),
        Field("fy", "Fy", _STRENGTH, "This is the yield strength. It cannot exceed Fu."),
        Field("proof", "Proof", _STRENGTH,
              "The proof stress is the greatest that leaves no lasting stretch. It cannot exceed Fy."),
    )),
    Section("planes", "Shear planes", (
        Field("planes", "Planes", Count(1, 20),
              "Count the faces along one bolt on which the plies slide past each other. Double shear has "
              "two.", "1"),
        Field("threads", "Shear plane through", Choice({"included": "Thread", "excluded": "Shank"}),
              "Choose the shank only if the thread is sure to end clear of every plane.", "included"),
    )),
    Section("loads", "Loads", (
        Field("shear", "Shear", _LOAD, "Give the total force across the bolts, for the whole joint.", "0"),
        Field("tension", "Tension", _LOAD,
              "Give the total force along the bolts, which acts together with the shear. Include prying in "
              "it, or give the flange so that prying is worked out.", "0"),
        Field("bolts", "Bolts", _BOLTS, "This many bolts share the load.", "1"),
    )),
    Section("groups", "Pattern and eccentricity", (
        Field("rows", "Rows", _BOLTS, "Count the bolts in each column of a grid."),
        Field("columns", "Columns", _BOLTS, "Count the bolts in each row of a grid."),
        Field("pitch", "Pitch", _SPACING, "The pitch is the vertical spacing between rows."),
        Field("gauge", "Gauge", _SPACING, "The gauge is the horizontal spacing between columns."),
        Field("stagger", "Stagger", Quantity(LENGTH, 0, 1e5),
              "Every second column moves up by this much, which is half the pitch at most. The rows and the "
              "pitch still describe one column.", "0"),
        Field("circle_diameter", "Circle diameter", _SPACING,
              "The bolts are spread evenly on this circle, with the first at the top."),
        Field("coordinates", "Coordinates", Parsed(read_coordinates, "pairs x, y", LENGTH),
              "Write one bolt to a line, as x, y from any origin. Two spreadsheet columns can be pasted."),
        Field("angle", "Load angle", Quantity(ANGLE, -360, 360),
              "0° points down, along the columns; 90° points right.", "0"),
        Field("shear_x", "Shear x", _COMPONENT,
              "It is positive to the right. Give it in place of the shear and its angle. At a beam's end it "
              "is the axial force, positive in tension, and may stand beside the shear."),
        Field("shear_y", "Shear y", _COMPONENT,
              "It is positive upwards, so a weight is negative. Give it in place of the shear "
              "and its angle."),
        Field("eccentricity", "Eccentricity x", _OFFSET,
              "The load acts this far to the right of the bolts' centroid.", "0"),
        Field("eccentricity_y", "Eccentricity y", _OFFSET,
              "The load acts this far above the bolts' centroid.", "0"),
        Field("moment", "Moment", _MOMENT,
              "It acts in the plane of the plates, and is positive anticlockwise. It adds to the moment from "
              "any eccentricity.", "0"),
        Field("distribution", "Method", Choice({"icr": "Instantaneous centre", "elastic": "Elastic"}),
              "AISC uses the instantaneous centre unless you choose otherwise. The other codes use the "
              "elastic method.",
              choices_need={"icr": Feature.INSTANTANEOUS_CENTRE}),
    )),
    Section("tipping", "Out-of-plane moment", (
        Field("standoff", "Lever arm", Quantity(LENGTH, 0, 1e7),
              "The shear acts this far in front of the faying face, as on a wall bracket.", "0"),
        Field("moment_x", "Moment x", _MOMENT,
              "It is positive where it pulls the top bolts. It adds to the moment from any lever arm.", "0"),
        Field("moment_y", "Moment y", _MOMENT,
              "It is positive where it pulls the left bolts. It adds to the moment from any lever arm.", "0"),
        Field("bending", "Plate rotates about",
              Choice({"elastic": "Bolt centroid", "pivot": "Bottom edge", "plastic": "Plastic axis"}),
              "The elastic method rotates the plate about the bolts' centroid. A stiff plate pivots on its "
              "bottom edge, or on whichever edge the moment presses. The plastic axis is the AISC Manual's "
              "case II.", "elastic",
              choices_need={"plastic": Feature.PLASTIC_BENDING}),
        Field("pivot_distance", "Pivot distance", Quantity(LENGTH, 0, 1e5),
              "Measure from the last bolts on the pressed side, or the bolt circle, to the line that the "
              "plate tips on."),
    )),
    Section("plates", "Supporting plate", _plate(
        "plate_", "",
        "Give one ply of the part that is held, such as a column. In double shear it is the middle ply. The "
        "bolts push it along the load.",
    )),
    Section("opposing", "Loaded plate", _plate(
        "plate2_", "plate2_",
        "Give one ply of the part that carries the load, such as a bracket. In double shear it is each outer "
        "ply. The bolts push it against the load.",
    )),
    Section("member", "Rolled member", (
        Field("member", "Section",
              Parsed(_read_section_name, "`L4x4x1/2`, `2L100x100x10`, `C10x15.3`, `UPN 200`, `WT6x20`"),
              "Name an angle, channel or tee, which becomes the loaded plate. Its name fills in the sizes. A "
              "leading 2 means a pair, with the gusset between.",
              needs=Feature.MEMBERS),
        Field("connected", "Bolted by its",
              Choice({"long-leg": "Long leg", "short-leg": "Short leg", "web": "Web", "flange": "Flange"}),
              "An angle is bolted by its long leg unless you choose. A channel is bolted by its web, and a "
              "tee by its flange.",
              needs=Feature.MEMBERS),
        Field("member_shape", "Member shape", Choice({"angle": "Angle", "channel": "Channel", "tee": "Tee"}),
              "Choose a shape for a section that has no name. It needs the sizes below and the loaded "
              "plate's thickness. Two shear planes then mean a pair.",
              needs=Feature.MEMBERS),
        Field("member_depth", "Member depth", _SECTION_SIZE,
              "Give an angle's long leg, or the overall depth of a channel or tee.",
              needs=Feature.MEMBERS),
        Field("member_width", "Member width", _SECTION_SIZE,
              "Give an angle's short leg, or the flange's width.",
              needs=Feature.MEMBERS),
        Field("member_outstand_thickness", "Outstand thickness", _THICKNESS,
              "Give the thickness of the part that is not bolted: a channel's flanges or a tee's stem.",
              needs=Feature.MEMBERS),
        Field("member_area", "Member area", Quantity(AREA, 1, 1e7),
              "Give the gross area of one piece. If you leave it empty, it comes from the section's name or "
              "is worked out from its sizes.",
              needs=Feature.MEMBERS),
        Field("member_offset", "Centroid offset", _THICKNESS,
              "AISC's shear lag needs the distance from the bolted face to the centroid. If you leave it "
              "empty, it comes from the section's name or is worked out from its sizes.",
              needs=Feature.MEMBERS),
        Field("member_k", "Tee's k distance", _THICKNESS,
              "Measure from the flange's outer face to the toe of the fillet. If you leave it empty, it "
              "comes from the section's name or is taken as the flange's thickness.",
              needs=Feature.MEMBERS),
    )),
    Section("buckling", "Buckling", (
        Field("buckling_length", "Buckling length", _SPACING,
              "Give it where the load may also push. It is the supporting plate's free length along the "
              "load, from the last row of bolts to its support.",
              needs=Feature.BUCKLING),
        Field("buckling_factor", "Buckling factor K", Quantity(RATIO, 0.5, 2.5),
              "It is 0.5 for a gusset held on two edges, 0.65 for a plate fixed at both ends, and 1.2 for a "
              "gusset held on one edge.", "1.2",
              needs=Feature.BUCKLING),
        Field("bracket_length", "Bracket length", _SPACING,
              "Measure along a side bracket's loaded edge, from the nearest column of bolts to its tip. It "
              "makes the loaded plate a bracket, and turns its buckling check on.",
              needs=Feature.MATERIALS),
    )),
    Section("beam", "Beam and copes", _needing(
        Feature.BEAMS,
        Field("beam", "Beam", Parsed(_read_beam_name, "`W18x50`, `IPE 300`, `HEA 200`, `UB 457x191x67`"),
              "Name an I-section, whose web becomes the loaded plate. Its name fills in the sizes."),
        Field("beam_depth", "Beam depth", _SECTION_SIZE,
              "Give the overall depth only if it differs from the named section's, or there is no name."),
        Field("beam_flange_width", "Beam flange width", _SECTION_SIZE,
              "Give it only if it differs from the named section's, or there is no name."),
        Field("beam_flange_thickness", "Beam flange thickness", _THICKNESS,
              "Give it only if it differs from the named section's, or there is no name."),
        Field("beam_root_radius", "Beam root radius", Quantity(LENGTH, 0, 1000),
              "This fillet joins the web to the flange. In AISC's tables it is kdes less tf. With no name it "
              "is 0."),
        Field("top_distance", "Top of beam to top row", _SPACING,
              "Measure from the top flange's outer face to the centre of the top bolts. A cope needs it."),
        Field("cope_depth", "Top cope depth", _COPE,
              "The cope, or notch, reaches this far down from the top of the beam.", "0"),
        Field("bottom_cope_depth", "Bottom cope depth", _COPE,
              "The cope reaches this far up from the underside of the beam.", "0"),
        Field("cope_length", "Cope length", _COPE,
              "Measure from the beam's end. If there are two copes, give the longer."),
    )),
    Section("support", "Weld, angles and support", _needing(
        Feature.BEAMS,
        Field("support_distance", "Support face to bolts", _SPACING,
              "Measure from the face of the support to the nearest column of bolts through the web."),
        Field("weld", "Weld leg", _THICKNESS, "Give the leg of the fillet weld on each side of the tab."),
        Field("weld_strength", "Weld metal strength", _STRENGTH,
              "AISC takes 70 ksi if it is left out. The Eurocode counts it only below the steel's Fu."),
        Field("support_gauge", "Gauge in the support", _SPACING,
              "Measure between the two columns of bolts in the support. With this gauge, the beam hangs on "
              "two angles rather than a tab."),
        Field("cleat_edge_distance", "Support bolts to angle toe", _SPACING,
              "Measure from each column of bolts in the support to the toe of its angle."),
        Field("support_thickness", "Support thickness", _THICKNESS,
              "Give the thickness of the flange, web or wall that carries the joint. It turns the support's "
              "check on."),
        Field("support_steel", "Support steel", SteelChoice(),
              "The steel fills in Fu and Fy for this thickness."),
        Field("support_fu", "Support Fu", _STRENGTH, "This is the ultimate strength."),
        Field("support_fy", "Support Fy", _STRENGTH, "This is the yield strength."),
        Field("support_width", "Support width", _SPACING,
              "Give the flat width of a column's web that the beam is centred on. Under AISC it turns on the "
              "check of that web in bending, for a tab with an axial force."),
    )),
    Section("pins", "Pin", (
        Field("fastener", "Fastener", Choice({"bolt": "Bolt", "pin": "Pin"}),
              "A pin has no thread and clamps nothing. It passes through a lug, which is the supporting "
              "plate, and two ears, which are the loaded plate.", "bolt",
              choices_need={"pin": Feature.PINS}),
        Field("gap", "Gap", Quantity(LENGTH, 0, 1000),
              "Give the space between the lug and each ear. A 20 mm lug in a 24 mm fork has a gap of 2 mm. A "
              "wider gap bends the pin more.",
              needs=Feature.PINS),
        Field("lug_method", "Lug method", Choice({"textbook": "Textbook", "bth-1": "ASME BTH-1"}),
              "ASME BTH-1 is for lifting. It takes the safety factor as its Nd, which must be 2 or more.",
              "textbook", needs=Feature.STRENGTH_BASES),
        Field("replaceable", "Replaceable pin", Flag(),
              "Yes adds the Eurocode's service limits, for a pin that must come out again. They need the "
              "service shear and the hole's diameter.", "false", needs=Feature.PARTIAL_FACTORS),
    )),
    Section("given", "Allowable stresses", _needing(
        Feature.GIVEN_STRESSES,
        Field("allowable_shear", "Allowable shear", _ALLOWABLE,
              "This is the shear stress allowed in the bolt, rivet or pin."),
        Field("allowable_tension", "Allowable tension", _ALLOWABLE,
              "This is the tensile stress allowed in the bolt or rivet. A pin takes it in bending."),
        Field("allowable_bearing", "Allowable bearing", _ALLOWABLE,
              "This bearing, or crushing, stress is allowed in the holes of both plates. It acts on the "
              "diameter times the thickness."),
        Field("allowable_plate_tension", "Allowable plate tension", _ALLOWABLE,
              "This stress is allowed in the sections of both plates, under a pull and in bending."),
        Field("allowable_plate_shear", "Allowable plate shear", _ALLOWABLE,
              "This stress is allowed in both plates, for tearout, sections in shear and block shear."),
    )),
    Section("prying", "Prying", _needing(
        Feature.MATERIALS,
        Field("flange_thickness", "Flange thickness", _THICKNESS,
              "The flange is that of a tee, a pair of angles or an end plate, whose stem runs between two "
              "columns of bolts. It turns the prying check on, and the tension then excludes prying."),
        Field("flange_steel", "Flange steel", SteelChoice(),
              "The steel fills in Fu and Fy for this thickness."),
        Field("flange_fu", "Flange Fu", _STRENGTH, "AISC's prying check uses this ultimate strength."),
        Field("flange_fy", "Flange Fy", _STRENGTH,
              "The prying check of the codes other than AISC uses this yield strength."),
        Field("stem_thickness", "Stem thickness", _THICKNESS,
              "With the gauge, it gives the stem distance. For two angles, give the space between their "
              "backs."),
        Field("stem_fillet", "Stem fillet", Quantity(LENGTH, 0, 1000),
              "Give the root radius, or the leg of the weld. The Eurocode takes 0.8 of it off the stem "
              "distance.",
              "0"),
        Field("stem_distance", "Stem distance", _SPACING,
              "Give it in place of the stem's thickness, and measure from the bolt's centre. AISC's b "
              "reaches the stem's face, or the middle of an angle's other leg. The Eurocode's m reaches the "
              "face, less 0.8 of the root radius or weld leg."),
        Field("tip_distance", "Tip distance", _SPACING,
              "Measure from the bolt's centre to the free edge, in whichever of the two joined parts ends "
              "first."),
        Field("flange_end_distance", "Flange end distance", _DISTANCE,
              "Measure along the stem, from the outer row to the flange's end. Write none where it "
              "continues."),
        Field("washer_diameter", "Washer diameter", _SPACING,
              "This is the Eurocode's dw. It spreads the bolt's force, and so raises the flange's "
              "resistance.",
              needs=Feature.WASHERS),
    )),
    Section("holes", "Holes, heads and fillers", (
        Field("hole", "Hole type", Choice(HOLES),
              "Oversize holes and slots along the load need a slip-critical joint.", "standard"),
        Field("hole_diameter", "Hole diameter", Quantity(LENGTH, 1, 250),
              "For a slot, give its width. If you leave it empty, the code's clearance is used."),
        Field("punched", "Punched holes", Flag(),
              "IS 800 adds 2 mm to a punched hole in the net section and in block shear.", "false",
              needs=Feature.PUNCHED_HOLES),
        Field("edges", "Plate edges",
              Choice({"machine-cut": "Machine cut", "sheared": "Sheared", "rolled": "Rolled"}),
              "AS 4100's least edge distance is 1.5·d if machine cut, sawn or planed; 1.75·d if sheared or "
              "hand flame cut; and 1.25·d at a rolled edge, though ends still need 1.5·d.", "machine-cut",
              needs=Feature.EDGE_FINISH),
        Field("cut_threads", "Cut threads", Flag(),
              "Choose Yes only for cut threads that do not meet EN 1090, as on some anchor rods. They keep "
              "0.85 of their resistance in tension, and in shear through the thread.", "false",
              needs=Feature.CUT_THREADS),
        Field("head", "Head", Choice({"hex": "Hex", "socket": "Socket", "countersunk": "Countersunk"}),
              "A countersunk head, which the Eurocode alone covers, weakens tension and bearing.", "hex",
              choices_need={"countersunk": Feature.COUNTERSUNK}),
        Field("countersink", "Countersink depth", _THICKNESS,
              "The head sinks this far into the supporting plate. The default is half the bolt's diameter.",
              needs=Feature.COUNTERSUNK),
        Field("filler", "Filler thickness", Quantity(LENGTH, 0, 1000),
              "A filler is packing between the plates. Give the total on the thicker side.", "0",
              needs=Feature.FILLERS),
        Field("filler_count", "Number of fillers", Count(0, 20),
              "Two or more lower AISC's slip resistance.",
              needs=Feature.FILLERS),
        Field("grip", "Grip", Quantity(LENGTH, 0.1, 1e5),
              "The grip is the clamped length. The default is the plies and the filler together. A long grip "
              "weakens A307 bolts under AISC, and every bolt under IS 800.",
              needs=Feature.GRIP),
        Field("deformation_matters", "Limit hole stretch", Flag(),
              "Choose Yes where deformation of the holes at service load is a design concern.", "true",
              needs=Feature.HOLE_STRETCH),
        Field("end_loaded", "Long-joint reduction", Flag(),
              "Choose Yes for an end-loaded joint, such as a splice, where a long pattern shares the load "
              "unevenly. Choose No for a web in shear.", "true"),
    )),
    Section("slip", "Slip", (
        Field("joint_type", "Joint type", Choice({
            "bearing": "Bearing",
            "slip-critical": "Slip-critical",
            "slip-service": "No slip in service",
        }), "Slip-critical is Eurocode category C; no slip in service is category B. "
              "AS 4100 and CSA S16 check slip in service only.", "bearing",
              choices_need={
                  "slip-critical": Feature.SLIP_CRITICAL, "slip-service": Feature.SLIP_IN_SERVICE,
              }),
        Field("slip_coefficient", "Slip coefficient μ", Quantity(RATIO, 0.01, 1),
              "AISC: 0.30 for class A, 0.50 for B. Eurocode: 0.5, 0.4, 0.3, 0.2 for A to D. AS 4100: 0.35. "
              "CSA S16: 0.30 or 0.52. IS 800: 0.20 untreated, 0.33 mill scale, 0.50 blasted. Machined "
              "steel: on steel 0.10 to 0.23 dry, 0.07 to 0.12 oiled; on grey iron 0.12 to 0.24; on "
              "aluminium 0.10 to 0.28.",
              needs=Feature.SLIP),
        Field("service_shear", "Service shear", _LOAD,
              "The check for no slip in service needs this unfactored shear.",
              needs=Feature.SLIP_IN_SERVICE),
        Field("service_tension", "Service tension", _LOAD,
              "The check for no slip in service needs this unfactored tension.",
              needs=Feature.SLIP_IN_SERVICE),
        Field("service_share", "Service share of moments", Quantity(RATIO, 0, 1),
              "Give the share of each typed moment that acts in service, such as 0.7. The moments of an "
              "eccentricity or a standoff follow the service shear instead.", "1",
              needs=Feature.SLIP_IN_SERVICE),
    )),
    Section("temperature", "Temperature", _needing(
        Feature.MATERIALS,
        Field("temperature", "Temperature", Quantity(TEMPERATURE, -273.15, 2000),
              "Give the steel's temperature. Strength falls above 20 °C (68 °F)."),
        Field("exposure", "Exposure", Choice({"service": "Service", "fire": "Fire"}),
              "Service is sustained heat. Fire is an accident, with the fire combination's loads.",
              "service",
              choices_need={"fire": Feature.FIRE}),
        Field("temperature_factor", "Retention factor", Quantity(RATIO, 0.001, 1),
              "Give the share of their strength that the bolts and plates keep when hot. It replaces the "
              "code's tables."),
    )),
    Section("preload", "Preload and torque", (
        Field("preload", "Preload", Percentage(),
              "Give a percentage of the proof load. It is usually 75 for bolts that are reused, and 90 for "
              "permanent joints.", "0",
              needs=Feature.PRELOAD),
        Field("yield_use", "or share of yield", Percentage(),
              "Give the percentage of the yield strength that tightening uses, with its torsion. VDI's "
              "tables take 90. It needs the thread's friction.",
              needs=Feature.PRELOAD),
        Field("torque", "or tightening torque", Quantity(TORQUE, 0, 1e9),
              "Give the wrench's torque on each bolt. The torque that a coupling carries goes in Moment "
              "instead.",
              needs=Feature.PRELOAD),
        Field("nut_factor", "Nut factor", Quantity(RATIO, 0.01, 1),
              "It relates torque to preload, where no friction is given. It is about 0.2 "
              "for dry steel.", "0.2",
              needs=Feature.PRELOAD),
        Field("thread_friction", "Thread friction", _FRICTION,
              "Give the lowest friction that you expect. Wax or MoS₂ 0.04 to 0.10; oiled 0.08 to 0.16; dry "
              "or zinc-plated 0.14 to 0.24; dry hot-dip zinc 0.20 to 0.35; dry stainless 0.30 and up.",
              needs=Feature.PRELOAD),
        Field("head_friction", "Head friction", _FRICTION,
              "This friction acts under the head or nut that is turned. The default is the thread's "
              "friction.",
              needs=Feature.PRELOAD),
        Field("tightening_factor", "Preload scatter, max ÷ min", Quantity(RATIO, 1, 4),
              "This is also called the tightening factor. It is 1.2 with the length measured; 1.4 by angle; "
              "1.6 by torque, tested on the joint; 1.8 by torque, friction estimated; 3 "
              "by impact wrench.", "1",
              needs=Feature.PRELOAD),
    )),
    Section("stiffness", "Clamped layers", (
        Field("layers", "Layers", Parsed(read_layers, "`3 steel; 20 aluminium; 25 96 GPa`", LENGTH),
              "List the clamped parts from the head down, washers included, but not a tapped part. Each is a "
              "thickness, then a material or a modulus. They give the joint constant.",
              needs=Feature.PRELOAD),
        Field("bolt_length", "Bolt length", _SPACING,
              "Measure from under the head. A size such as M12x60 gives it too.",
              needs=Feature.PRELOAD),
        Field("thread_length", "Thread length", Quantity(LENGTH, 0.01, 1e5, endless=True, word="full"),
              "The default is the standard's thread length. Write full for a screw that is threaded to its "
              "head.",
              needs=Feature.PRELOAD),
        Field("embedding", "Embedding", Quantity(LENGTH, 0, 0.5),
              "The clamped faces settle by this much. For a nut and one interface: 9.5 µm ground, 11 µm "
              "machined, 14 µm rough; under shear 11, 14.5 and 19.5 µm.",
              needs=Feature.PRELOAD),
        Field("joint_constant", "Joint constant", Quantity(RATIO, 0.01, 1),
              "This is the bolt's share of an outside load. A value below 1 replaces the one worked out from "
              "the layers. With no layers, 1 is safe; steel joints are near 0.2 to 0.35.", "1",
              needs=Feature.PRELOAD),
    )),
    Section("fatigue", "Fatigue", (
        Field("fatigue", "Fatigue method",
              Choice({"none": "None", "goodman": "Goodman", "gerber": "Gerber", "vdi": "VDI amplitude"}),
              "Goodman is the cautious line, and Gerber the closer fit to tests. VDI limits the "
              "amplitude alone, for classes 8.8 to 12.9.", "none",
              needs=Feature.PRELOAD),
        Field("tension_min", "Minimum tension", _LOAD,
              "The load on the whole joint cycles between this minimum and the tension.", "0",
              needs=Feature.PRELOAD),
        Field("moment_reverses", "Moment reverses", Flag(),
              "Choose Yes where an out-of-plane moment swings both ways. Choose No where it only comes and "
              "goes.", "true",
              needs=Feature.PRELOAD),
        Field("endurance", "Endurance strength", _STRENGTH,
              "Give the thread's endurance strength, with its notch allowed for. It is listed for rolled "
              "threads of 8.8 to 12.9, SAE5 and SAE8.",
              needs=Feature.PRELOAD),
    )),
    Section("engagement", "Tapped hole", _needing(
        Feature.MATERIALS,
        Field("engagement", "Engaged length", _SPACING, "Give the length of thread in a tapped hole."),
        Field("tapped_material", "Tapped in",
              Choice({key: metal.label for key, metal in TAPPED.items()}, **OTHER_NAMES),
              "Steel needs one diameter, and soft metals one and a half; strong bolts need more. Under "
              "allowable stress, a named material has its threads checked for stripping.", "steel",
              choices_need=dict.fromkeys(NAMED, Feature.PRELOAD)),
        Field("tapped_fu", "Tapped Fu", _STRENGTH,
              "Give the tapped part's ultimate strength, at the joint's temperature. It turns on the check "
              "for thread stripping.",
              needs=Feature.PRELOAD),
        Field("tapped_modulus", "Tapped modulus", Quantity(STRESS, 1000, 1e6),
              "The joint constant uses this in place of the material's modulus. It can be written like 71 "
              "GPa.",
              needs=Feature.PRELOAD),
    )),
    Section("options", "Method options", (
        Field("shear_basis", "Shear on", Choice({"ultimate": "Ultimate", "yield": "Yield"}),
              "Under allowable stress, the ultimate strength guards against breaking, and the yield strength "
              "against any lasting set.", "ultimate",
              needs=Feature.STRENGTH_BASES),
        Field("tension_basis", "Tension on", Choice({"proof": "Proof stress", "yield": "Yield"}),
              "Under allowable stress, this strength limits the tension.", "proof",
              needs=Feature.STRENGTH_BASES),
        Field("interaction", "Interaction",
              Choice({"specification": "Specification", "elliptical": "Elliptical"}),
              "AISC combines shear with tension by the Specification's straight lines, or by the "
              "Commentary's ellipse.",
              "specification",
              needs=Feature.INTERACTION_FORMS),
        Field("gamma_m0", "γM0", Quantity(RATIO, 1, 3),
              "This is the Eurocode's partial factor for the yielding of plates and flanges.", "1",
              needs=Feature.PARTIAL_FACTORS),
        Field("gamma_net", "γM2 for net sections", Quantity(RATIO, 1, 3),
              "This is the Eurocode's partial factor for the rupture of a plate's net section or block. Left "
              "out, it is γM2. The UK National Annex takes 1.1.",
              needs=Feature.PARTIAL_FACTORS),
        Field("gamma_m3", "γM3", Quantity(RATIO, 1, 3),
              "This is the Eurocode's partial factor for slip in a slip-critical joint.", "1.25",
              needs=Feature.PARTIAL_FACTORS),
        Field("gamma_m3_ser", "γM3,ser", Quantity(RATIO, 1, 3),
              "This is the Eurocode's partial factor for slip in service.", "1.1",
              needs=Feature.PARTIAL_FACTORS),
        Field("sizes", "Sizes to try", Choice({"all": "All", "preferred": "Preferred"}),
              "By default, sizing tries all sizes. The page and its ways to pass try only preferred ones."),
    )),
    Section("report", "Report heading", (
        Field("connection", "Kind of joint", Choice({
            "bolt": "Bolts only",
            "lap": "Lap joint or splice",
            "brace": "Brace or tension member",
            "shear-tab": "Shear tab",
            "web-angles": "Double angles or cleats",
            "bracket": "Side bracket",
            "face-bracket": "Bracket or end plate",
            "hanger": "T-stub or hanger",
            "flange": "Flange or coupling",
            "tapped": "Preloaded bolt",
            "clevis": "Clevis pin or lifting lug",
        }), "It picks the page's form and the drawing, names the parts, and adds to what is listed as "
            "not checked. It never changes a number.", "bolt"),
        Field("project", "Project", Text(200), "Printed at the head of the report."),
        Field("author", "Author", Text(200), "Printed at the head of the report."),
        Field("note", "Note", Text(2000), "Printed at the head of the report."),
    )),
)
# fmt: on

FIELDS = {field.name: field for section in SECTIONS for field in section.fields}
UNIT_FIELDS = ("units", "force_unit")  # wherever one goes, the other must
HEADING_FIELDS = ("project", "author", "note")
SIZE_FIELDS = ("bolt", "diameter", "thread_pitch")
MEMBER_FIELDS = tuple(name for name, field in FIELDS.items() if field.needs is Feature.MEMBERS)
BEAM_FIELDS = tuple(name for name, field in FIELDS.items() if field.needs is Feature.BEAMS)
ALLOWABLES = tuple(name for name, field in FIELDS.items() if field.needs is Feature.GIVEN_STRESSES)
STRENGTH_FIELDS = (
    "grade", "fu", "fy", "proof", "plate_steel", "plate_fu", "plate_fy", "plate2_steel", "plate2_fu",
    "plate2_fy",
)  # fmt: skip
# A new name makes the sizes that were typed for the old one stale.
SIZES_OF = {
    "beam": (
        "beam_depth",
        "beam_flange_width",
        "beam_flange_thickness",
        "beam_root_radius",
        "plate2_thickness",
    ),
    "member": (*(name for name in MEMBER_FIELDS if name.startswith("member_")), "plate2_thickness"),
}
PIN_FIELDS = ("gap", "lug_method", "replaceable")
# What the rules for a pin use. Any other field is a bolt's.
TAKEN_BY_A_PIN = frozenset((
    *UNIT_FIELDS, *HEADING_FIELDS, *PIN_FIELDS, *ALLOWABLES, *STRENGTH_FIELDS, "connection", "fastener",
    "code", "safety_factor", "gamma_m2", "gamma_m0", "shear_basis", "sizes", "diameter", "hole_diameter",
    "shear", "service_shear", "plate_thickness", "end_distance", "edge_distance", "plate2_thickness",
    "plate2_end_distance", "plate2_edge_distance",
)) - {"proof"}  # fmt: skip
# A new choice of the first makes typed values of the others stale.
OVERRIDES = {
    "grade": ("fu", "fy", "proof"),
    "plate_steel": ("plate_fu", "plate_fy"),
    "plate2_steel": ("plate2_fu", "plate2_fy"),
    "flange_steel": ("flange_fu", "flange_fy"),
    "support_steel": ("support_fu", "support_fy"),
    "tapped_material": ("tapped_fu", "tapped_modulus"),
}
SECTION_OF = {field.name: section for section in SECTIONS for field in section.fields}
DEFAULTS = {
    name: field.kind.read(field.default, METRIC) for name, field in FIELDS.items() if field.default
}


def honours(code: Code, name: str, choice: object = None) -> bool:
    """Whether a code has a rule for a field, and for this choice of it."""
    if (field := FIELDS.get(name)) is None:
        return True
    wanted = (field.needs, field.choices_need.get(choice) if isinstance(choice, str) else None)
    return all(feature is None or feature in code.features for feature in wanted)


def field_name(text: str) -> str:
    """A name as the table spells it."""
    return "_".join(text.lower().replace("-", " ").split())


def full_label(name: str) -> str:
    """A field's label, for use away from its section."""
    if name not in FIELDS:
        return name
    label, section = FIELDS[name].label.removeprefix("or "), SECTION_OF[name]
    if section.key in ("plates", "opposing"):
        return f"{section.title}: {label.removeprefix('Plate ') if 'F' in label else label.lower()}"
    return label if name.startswith("gamma") else label[0].upper() + label[1:]
