"""The load on a beam's end, at the eccentricity that the design guide gives it."""

from ...codes.common.code import Code, Feature
from ...model.beam_end import has_axial_force
from ...model.findings import JOINT, Caution
from ...model.joint import Joint
from ..layout import load_through, service_load
from ..reading import Reading
from .fit import ClashError

MOMENTS = ("moment", "moment_x", "moment_y")


def at_beam_end(r: Reading, joint: Joint, code: Code) -> Joint:
    """The joint with its load placed. Any error so far is raised with the joint that it is about."""
    _refuse_other_loads(r)
    if (errors := code.needs(joint)) or r.errors:
        found = r.error(errors)
        error = ClashError(found.errors, found.kinds, found.parts)
        error.joint = joint
        raise error
    return _as_the_guide_has_it(r, joint, code)


def _refuse_other_loads(r: Reading) -> None:
    for name in filter(r.__getitem__, MOMENTS):
        r.fail(name, "A simple beam end carries no moment. Remove this, or the beam.")
    for name in filter(r.__getitem__, ("tension", "service_tension")):
        r.fail(
            name, "This would pull along the bolts. Give the beam's axial force as shear_x instead."
        )


def _as_the_guide_has_it(r: Reading, joint: Joint, code: Code) -> Joint:
    end, load, hole = joint.beam_end, joint.load, joint.hole
    assert end and code.beam_ends
    if hole.slot and has_axial_force(load):  # it lies along one force, and across the other
        joint = joint._replace(
            hole=hole._replace(kind=hole.kind.replace("across", "along"), also_across=True)
        )
    method = code.beam_ends().method(joint, end, abs(r["eccentricity"]))
    through = -method.eccentricity, 0.0
    load = load_through(r, through, load.shear, load.direction, tension=0, share=1)
    if Feature.PARTIAL_FACTORS in code.features:  # the Eurocode's guides take no joint as long
        load = load._replace(end_loaded=False)
    slip = joint.slip
    if slip and slip.service:
        slip = slip._replace(service=service_load(r, through))
    joint = joint._replace(beam_end=end._replace(method=method), load=load, slip=slip)
    return _with_axial_force_in_service(r, joint) if r["shear"] and r["shear_x"] else joint


def _with_axial_force_in_service(r: Reading, joint: Joint) -> Joint:
    """The service shear goes with `shear`, which is here only the vertical part of the resultant."""
    slip, load = joint.slip, joint.load
    if not (slip and slip.service):
        return joint
    resultant = slip.service.shear * load.shear / r["shear"]
    service = load_through(r, load.through, resultant, load.direction, tension=0, share=1)
    text = "The service shear is taken as vertical. The axial force is added to it in proportion."
    remarks = (*joint.remarks, Caution(text, "service-axial-force", JOINT))
    return joint._replace(slip=slip._replace(service=service), remarks=remarks)
