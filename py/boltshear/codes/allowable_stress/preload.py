"""Machine joints: from torque to preload, what is left of it, and the bolt's share of a load."""

from ...catalog.screws import NUT_HEIGHT, bearing_face
from ...catalog.temperature import ROOM
from ...mechanics import stiffness
from ...model.findings import JOINT, Caution, Check, Omission, Value
from ...model.joint import Joint
from ...model.machine import Clamp, Springs
from ...working.formula import Book, Working
from ...working.units import FORCE, LENGTH, PERCENT, RATIO, STIFFNESS, STRESS, TORQUE, exceeds
from ..common import bolts, limits
from ..common.case import Case, Findings, shared_rule
from ..common.checks import settle
from . import book
from .book import CLAUSE, PITCH_DIAMETER, PROOF_LOAD, cold_strength, strength

BOOK = Book(
    "Machine joints: tightening",
    book.BOOK,
    nu=(PERCENT, "Share of the yield strength that tightening uses"),
    mu_G=(RATIO, "Friction in the thread"),
    mu_K=(RATIO, "Friction under the head or nut"),
    d_s=(LENGTH, "Diameter of the stress area"),
    d_w=(LENGTH, "Outer diameter of the bearing face"),
    d_h=(LENGTH, "Diameter of the hole under it"),
    D_K=(LENGTH, "Mean diameter of the bearing face"),
    a_M=(LENGTH, "Torque for each unit of preload"),
    q=(RATIO, "Torsional stress over the tensile stress"),
    psi=(RATIO, "Stress with torsion, over the tensile stress"),
    alpha_A=(RATIO, "Tightening factor: the greatest preload over the least"),
    k_b=(STIFFNESS, "Stiffness of the bolt"),
    k_m=(STIFFNESS, "Stiffness of the clamped layers"),
    delta_Z=(LENGTH, "Embedding"),
    delta_T=(LENGTH, "Growth of the layers beyond the bolt's"),
    F_Z=(FORCE, "Preload lost by embedding"),
    F_th=(FORCE, "Change of preload with temperature"),
    sigma_M=(STRESS, "Stress from the preload, with any torsion"),
)
VDI = "VDI 2230, as quoted"
OF_PROOF = BOOK.formula("F_i = p * F_p", when="given as a share of the proof load")
BY_NUT_FACTOR = BOOK.formula("M_t = K * F_i * d", when="by a nut factor")
FROM_NUT_FACTOR = BOOK.formula("F_i = M_t / (K * d)", when="from a torque and a nut factor")
STRESS_DIAMETER = BOOK.formula("d_s = d - 0.938194 * P")
TWIST = BOOK.formula("q = 1.5 * d_2 / d_s * (P / (pi * d_2) + 1.155 * mu_G)", VDI)
TORSION = BOOK.formula("psi = sqrt(1 + 3 * q**2)", VDI)
OF_YIELD = BOOK.formula("F_i = nu * F_y * A_s / psi", VDI, when="given as a share of yield")
FACE = BOOK.formula("D_K = (d_w + d_h) / 2", when="a listed head")
OTHER_FACE = BOOK.formula("D_K = 1.25 * d", "Our choice", when="any other head")
ARM = BOOK.formula("a_M = 0.16 * P + 0.58 * d_2 * mu_G + mu_K * D_K / 2", VDI)
BY_FRICTION = BOOK.formula("M_t = F_i * a_M", VDI, when="by friction")
FROM_FRICTION = BOOK.formula("F_i = M_t / a_M", VDI, when="from a torque and friction")
EMBEDDING = BOOK.formula("F_Z = delta_Z / (1 / k_b + 1 / k_m)", VDI)
THERMAL = BOOK.formula("F_th = delta_T / (1 / k_b + 1 / k_m)")
GREATEST = BOOK.formula("F_max = F_i + F_th")
BOOK.formula("F_min = max(0, F_i / alpha_A - F_Z + min(0, F_th))", VDI)
TIGHT_STRESS = BOOK.formula("sigma_M = psi * F_max / A_s", VDI)
YIELD_USED = BOOK.formula("U = sigma_M / F_y")
IN_NUT = limits.BOOK.formula(
    f"L_min = {NUT_HEIGHT} * d", "A regular nut", when="engagement in a nut"
)
PAST_PLATES = limits.BOOK.unlisted(f"L_min = L + {NUT_HEIGHT} * d", "A regular nut")
SCATTER = "torque sets preload only to about ±25 to 35%"


def clamp_of(case: Case) -> Clamp:
    return clamping(case).all(Clamp)[0]


@shared_rule
def clamping(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    constant, springs = joint.preload.joint_constant, None
    area = bolts.stress_area(w, joint.bolt) if joint.stack or joint.preload.applied else 0.0
    if joint.stack:
        shank_area = bolts.shank_area(w, joint.bolt)
        springs = stiffness.springs(_on_springs(w), joint, joint.stack, shank_area, area)
        if constant < 1:
            w.state("C_j", constant, "your own value, in place of the layers'")
        else:
            constant = w.do(stiffness.CONSTANT, k_b=springs.bolt, k_m=springs.joint)
        yield Value("bolt_stiffness", "Stiffness of the bolt", springs.bolt, STIFFNESS)
        yield Value("joint_stiffness", "Stiffness of the layers", springs.joint, STIFFNESS)
    if springs or constant < 1:
        yield Value("joint_constant", "Joint constant", constant, RATIO, shown=bool(springs))
    if not joint.preload.applied:
        yield Clamp(constant, springs, 0.0, 0.0, 0.0, None, w.steps)
        return
    preload, torque, torsion = _tighten(w, joint, area)
    greatest, least = _range(w, joint, preload, springs)
    label = "Tightening torque" if joint.preload.friction else "Tightening torque, ±25 to 35%"
    yield Value("torque", label, torque, TORQUE)
    yield Value("preload", "Preload per bolt", preload, FORCE)
    if greatest > preload:
        yield Value("heated_preload", "Preload at temperature", greatest, FORCE)
    yield Value("least_preload", "Least preload per bolt", least, FORCE, shown=least < preload)
    yield Clamp(constant, springs, greatest, least, greatest - preload, torsion, w.steps)


def _on_springs(w: Working) -> Working:
    """The same working, continued in the symbols of stiffness."""
    continued = Working(stiffness.BOOK)
    continued.steps = w.steps
    return continued


def _tighten(w: Working, joint: Joint, area: float) -> tuple[float, float, float | None]:
    """The greatest preload at assembly, its torque, and ψ."""
    given, d = joint.preload, joint.d
    arm, torsion = _friction(w, joint, *given.friction) if given.friction else (None, None)
    if given.torque and arm:
        return w.do(FROM_FRICTION, M_t=given.torque, a_M=arm), given.torque, torsion
    if given.torque:
        preload = w.do(FROM_NUT_FACTOR, SCATTER, M_t=given.torque, K=given.nut_factor, d=d)
        return preload, given.torque, torsion
    if given.yield_use:
        fy = cold_strength(w, joint.bolt, "fy")
        preload = w.do(OF_YIELD, nu=given.yield_use, F_y=fy, A_s=area, psi=torsion)
    else:
        proof = cold_strength(w, joint.bolt, "proof")
        proof_load = w.do(PROOF_LOAD, "at room temperature", A_s=area, S_p=proof)
        preload = w.do(OF_PROOF, p=given.share, F_p=proof_load)
    if arm:
        return preload, w.do(BY_FRICTION, F_i=preload, a_M=arm), torsion
    return preload, w.do(BY_NUT_FACTOR, SCATTER, K=given.nut_factor, F_i=preload, d=d), torsion


def _friction(w: Working, joint: Joint, thread: float, head: float) -> tuple[float, float]:
    """The torque's arm, and ψ."""
    d, pitch = joint.d, joint.bolt.thread.pitch
    helix = {"P": pitch, "d_2": w.do(PITCH_DIAMETER, d=d, P=pitch), "mu_G": thread}
    torsion = w.do(TORSION, q=w.do(TWIST, d_s=w.do(STRESS_DIAMETER, d=d, P=pitch), **helix))
    if face := bearing_face(joint.size, joint.bolt.head):
        why = f"{joint.size.name}, {joint.bolt.head} head, on the medium hole of ISO 273"
        mean = w.do(FACE, why, d_w=face[0], d_h=face[1])
    else:
        mean = w.do(OTHER_FACE, "this size's head is not listed", d=d)
    return w.do(ARM, mu_K=head, D_K=mean, **helix), torsion


def _range(
    w: Working, joint: Joint, preload: float, springs: Springs | None
) -> tuple[float, float]:
    """The greatest and the least preload in service."""
    greatest, scatter, theta = preload, joint.preload.scatter, joint.heat.temperature
    text, losses = "F_i / alpha_A", {}
    if springs and joint.stack:
        both = {"k_b": springs.bolt, "k_m": springs.joint}
        if joint.preload.embedding:
            losses["F_Z"] = w.do(EMBEDDING, delta_Z=joint.preload.embedding, **both)
            text += " - F_Z"
        if theta is not None and (
            growth := stiffness.growth(_on_springs(w), joint, joint.stack, springs.grip, theta)
        ):
            change = w.do(THERMAL, delta_T=growth, **both)
            if change > 0:
                why = "the gain is not counted on in the least preload"
                greatest = w.do(GREATEST, why, F_i=preload, F_th=change)
            else:
                losses["F_th"] = change
                text += " + F_th"
    if not (scatter or losses):
        return greatest, preload
    formula = BOOK.unlisted(f"F_min = max(0, {text})" if losses else f"F_min = {text}", VDI)
    return greatest, w.do(formula, F_i=preload, alpha_A=scatter or 1, **losses)


def tightening(case: Case) -> Findings:
    joint, w, clamp = case.joint, Working(BOOK), clamp_of(case)
    if not (clamp.torsion or joint.preload.torque or clamp.gain):
        return
    why = "" if clamp.torsion else "torsion is left out, as the thread's friction is not given"
    area = bolts.stress_area(w, joint.bolt)
    stress = w.do(TIGHT_STRESS, why, psi=clamp.torsion, F_max=clamp.greatest, A_s=area)
    fy = (
        strength(w, joint.bolt, joint.heat, "fy")
        if clamp.gain
        else cold_strength(w, joint.bolt, "fy")
    )
    use = settle(w.do(YIELD_USED, sigma_M=stress, F_y=fy))
    findings = []
    if use > 1:
        cause = "With the gain from temperature, the preload" if clamp.gain else "Tightening"
        findings.append(
            f"{cause} yields the bolt: {joint.show(stress, STRESS)} against an Fy of "
            f"{joint.show(fy, STRESS)}. Lower the {'torque' if joint.preload.torque else 'preload'}."
        )
    yield Check(
        "tightening", "Tightening", CLAUSE, stress, fy, STRESS, use, w.steps, None, findings,
        pass_or_fail=True,
    )  # fmt: skip
    if not clamp.torsion:
        yield Omission("Torsion from tightening", "torsion", field="thread_friction")


def nut(case: Case) -> Findings:
    """A bolt that passes its layers may still end within the nut."""
    joint, stack = case.joint, case.joint.stack
    if stack and not joint.tapped:
        least, beyond = limits.Limits(joint.units), stack.bolt_length - stack.thickness
        least.at_least(
            "the bolt's length beyond the layers, for the nut,", beyond, IN_NUT, d=joint.d
        )
        plies = sum(plate.plies * plate.thickness for plate in joint.plates)
        if exceeds(plies, stack.thickness):
            what = "the bolt's length, for the plates and the nut,"
            least.at_least(what, stack.bolt_length, PAST_PLATES, L=plies, d=joint.d)
        if least.findings:
            yield from least.check("engagement", "Thread engagement", "A regular nut")


def remarks(case: Case) -> Findings:
    joint, clamp, given = case.joint, clamp_of(case), case.joint.preload
    if clamp.springs and given.joint_constant == 1:
        width = stiffness.WIDTH(d=joint.d, l=clamp.springs.grip)
        edges = (
            2 * distance
            for plate in joint.plates
            for distance in (plate.edges.end, plate.edges.edge)
        )
        if exceeds(width, min((joint.pattern.spacing or width, *edges))):
            yield Caution(
                f"The pressure cones are {joint.show(width, LENGTH)} wide, and meet an edge or "
                "each other. The joint constant is then higher than calculated.",
                "cones",
                JOINT,
            )
    if given.applied and (joint.slip or (joint.load.pulls and clamp.constant < 1)):
        if given.scatter is None:
            yield Omission("Scatter of the preload", "scatter", field="tightening_factor")
        if not given.embedding:
            text = "Loss of preload by embedding"
            yield Omission(text, "embedding", field="embedding" if joint.stack else "layers")
    if given.applied and joint.heat.temperature not in (None, ROOM) and not joint.stack:
        yield Omission("Change of preload with temperature", "hot-preload", field="layers")
    if given.applied and joint.stack:
        yield Omission("Crushing under the head and the nut", "crushing", JOINT)
