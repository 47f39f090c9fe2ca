"""The inputs that AISC 360-22's rules need."""

from ...catalog import temperature
from ...model.joint import Joint
from ...working.units import exceeds
from ..common.needs import Errors, pitch, preloadable, within_tables
from ..common.prying import part_9_needs
from .book import HIGH_STRENGTH


def needs(joint: Joint) -> Errors:
    errors = preloadable(joint, HIGH_STRENGTH)
    errors |= pitch(joint, joint.slip and not joint.heat.fire)
    errors |= within_tables(joint, temperature.AISC_FIRE_BOLT)
    errors |= part_9_needs(joint, on_yield=False)
    hot = exceeds(joint.heat.temperature or 0, temperature.AISC_PLATE_YIELDS_ABOVE)
    if hot and joint.heat.fire and joint.heat.factor is None:
        message = "In a fire above 750 °F (399 °C) the plate's Fy is needed. Give it, or a steel."
        errors |= {
            f"{plate.role.prefix}fy": message for plate in joint.plates if plate.steel.fy is None
        }
        if joint.flange and joint.flange.steel.fy is None:
            errors["flange_fy"] = message
    return errors
