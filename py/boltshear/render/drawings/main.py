"""The drawing that stands for a joint. Its type picks it, where the inputs fit that type."""

from ...model.result import Result
from .section import section


def main_drawing(result: Result) -> str:
    """A `<figure>`. Each of its dimensions and loads names its input in `data-field`."""
    joint = result.joint
    if joint.connection != "bolt" and joint.pattern.placed and result.bolts:
        from .plan import plan

        return plan(result, result.bolts)
    return section(joint, result.forces.greatest_tension)
