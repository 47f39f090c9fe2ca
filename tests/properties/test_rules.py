"""No rule depends on having run after another."""

from hypothesis import given

from boltshear.codes import CODES
from boltshear.codes.common.case import Case
from boltshear.inputs.assemble import read_joint
from boltshear.mechanics.forces import forces_on
from properties.strategies import joints, seeded


@seeded(150)
@given(joints)
def test_a_rule_finds_the_same_alone_as_after_all_the_others(fields):
    joint = read_joint(fields)
    code = CODES[joint.basis.code]

    def case():
        return Case(joint, forces_on(joint), code.margin(joint))

    shared = case()
    backwards = {rule: list(rule(shared)) for rule in reversed(code.rules)}
    assert {rule: list(rule(case())) for rule in code.rules} == backwards
