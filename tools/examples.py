"""A joint as the guide quotes it. Every figure is computed, so none can go stale."""

from markupsafe import Markup

from boltshear import check
from boltshear.codes.common.bolts import METRIC_AREA
from boltshear.design.fixes import fixes
from boltshear.inputs.saved import to_fragment
from boltshear.model.result import VERDICTS
from boltshear.model.sketches import Pry
from boltshear.render.drawings import plan, plots, section, tee
from boltshear.render.html import figures, working
from boltshear.render.text import words
from boltshear.working.units import AREA, STRESS, Dimension, percent


class Example:
    def __init__(self, **fields: object) -> None:
        self.fields = fields
        self.result = result = check(fields)
        self.link = f"./#{to_fragment(fields)}"
        self.headline = words.headline(result)
        self.verdict = f"{VERDICTS[result.status]}, {percent(result.utilization)}"
        self.factor = words.factor(result.joint)
        self.achieved = [value for _, value in words.safety_factors(result)]
        self.bolts = result.joint.pattern.bolts

    def _show(self, value: float | None, dimension: Dimension) -> str:
        assert value is not None
        unit = dimension.unit(self.result.joint.units)
        return f"{dimension.convert(value, self.result.joint.units):.4g}\N{NO-BREAK SPACE}{unit}".strip()

    def capacity(self, key: str) -> str:
        return self._show(self.result.checks[key].capacity, self.result.checks[key].dimension)

    def demand(self, key: str) -> str:
        return self._show(self.result.checks[key].demand, self.result.checks[key].dimension)

    def use(self, key: str) -> str:
        return percent(self.result.checks[key].utilization)

    def value(self, key: str) -> str:
        return self._show(self.result.values[key].value, self.result.values[key].dimension)

    def strength(self, name: str) -> str:
        return self._show(getattr(self.result.joint.bolt.material, name), STRESS)

    def step(self, key: str, symbol: str) -> str:
        step = next(s for s in self.result.checks[key].steps if s.formula.symbol == symbol)
        return self._show(step.value, step.formula.result.dimension)

    def working(self, key: str) -> Markup:
        return Markup(working.worked(self.result, self.result.checks[key]))

    def drawings(self, *names: str) -> Markup:
        drawn = {name: draw() for name, draw in figures.machine(self.result).items()}
        return Markup(f'<div class="drawings">{"".join(drawn[name] for name in names)}</div>')

    @property
    def strengths(self) -> str:
        fu, fy, proof = (self.strength(name) for name in ("fu", "fy", "proof"))
        return f"{fu.split()[0]} / {fy.split()[0]} / {proof}"

    @property
    def area_by_metric_formula(self) -> str:
        return self._show(
            METRIC_AREA(d=self.result.joint.d, P=self.result.joint.bolt.thread.pitch), AREA
        )

    @property
    def section(self) -> Markup:
        return Markup(section.section(self.result.joint, self.result.forces.greatest_tension))

    @property
    def plan(self) -> Markup:
        return Markup(plan.plan(self.result, self.result.bolts))

    @property
    def interaction(self) -> Markup:
        return Markup(plots.interaction(self.result))

    @property
    def tee(self) -> Markup:
        pry = self.result.sketch(Pry)
        assert pry
        return Markup(tee.tee(self.result.joint, pry))

    @property
    def fixes(self) -> list[tuple[str, str]]:
        return [(fix.label, percent(fix.result.utilization)) for fix in fixes(self.result)]
