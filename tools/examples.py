"""A joint as the guide quotes it. Every figure is computed, so none can go stale."""

import ast
from typing import NamedTuple

from markupsafe import Markup

from boltshear import check
from boltshear.codes import CODES
from boltshear.codes.common.bolts import METRIC_AREA
from boltshear.design.fixes import fixes
from boltshear.inputs.fields import FIELDS
from boltshear.model.result import VERDICTS
from boltshear.model.sketches import Pry
from boltshear.render.drawings import plan, plots, section, tee
from boltshear.render.drawings.main import main_drawing
from boltshear.render.html import figures, mathml, working
from boltshear.render.text import words
from boltshear.working.formula import Formula
from boltshear.working.units import AREA, STRESS, Dimension, percent

from . import evidence


class Rule(NamedTuple):
    check: str
    meaning: str
    when: str
    clause: str
    formula: Markup


def _condition(formula: Formula) -> str:
    """When it applies. A step may hold a variant of the formula that its book lists."""
    listed = {(f.symbol, f.expression): when for f, when in formula.book.conditions.items()}
    return listed.get((formula.symbol, formula.expression), "")


class Example:
    def __init__(self, **fields: object) -> None:
        self.fields = fields
        self.result = result = check(fields)
        self.link = evidence.link(fields)
        self.headline = words.headline(result)
        self.verdict = f"{VERDICTS[result.status]}, {percent(result.utilization)}"
        self.governs = words.governs(result)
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

    def formulas(self, **symbols: str) -> tuple[list[Rule], list[tuple[Markup, str]]]:
        """The formulas that each check used for these symbols, and what their other symbols mean."""
        rules, worked = [], set()
        meanings: dict[tuple[str, str], None] = {}
        for key, names in symbols.items():
            own = self.result.checks[key]
            used = {s.formula.symbol: s.formula for s in reversed(own.steps) if s.formula.names}
            for formula in (used[name] for name in names.split() if name in used):
                tree, spellings, terms = self._as_worked(key, formula)
                written = Markup(mathml.in_symbols(spellings[formula.symbol], tree, spellings))
                meaning, when = formula.result.meaning, _condition(formula)
                rules.append(Rule(own.title, meaning, when, formula.clause, written))
                worked.add(spellings[formula.symbol])
                meanings |= dict.fromkeys(terms)
        return rules, [
            (Markup(f"<math>{mathml.symbol(spelling)}</math>"), words.in_sentence(meaning))
            for spelling, meaning in meanings
            if spelling not in worked
        ]

    def _as_worked(
        self, key: str, formula: Formula
    ) -> tuple[ast.expr, dict[str, str], list[tuple[str, str]]]:
        """Its tree, spellings and terms. A term that renames an earlier one is written as that one."""
        tree, spellings = CODES[self.result.joint.basis.code].dialect.own(formula)
        lines = self.result.lines(self.result.checks[key])
        terms = next((n.terms for n in lines if n.tree and n.result.symbol == formula.result), {})
        meanings = {name: formula.book.symbols[name].meaning for name in spellings}
        for name in terms.keys() & spellings.keys() - {formula.symbol}:
            spellings[name], meanings[name] = terms[name].spelling, terms[name].symbol.meaning
        return tree, spellings, [(spellings[name], meanings[name]) for name in spellings]

    @property
    def inputs(self) -> list[tuple[str, str]]:
        said = {FIELDS["connection"].label, "Hole" * ("hole_diameter" in self.fields)}
        return [
            (label, text) for label, text in words.inputs(self.result.joint) if label not in said
        ]

    @property
    def figure(self) -> Markup:
        return Markup(main_drawing(self.result))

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


class Published(Example):
    """A published case, in one type's form. `own` may replace a load that its figures ignore."""

    def __init__(self, name: str, connection: str, **own: object) -> None:
        (case,) = (case for case in evidence.cases() if case.name == name and case.published)
        super().__init__(**case.fields | own | {"connection": connection})
        self.connection, self.source = connection, case.source
        self.type_name = (FIELDS["connection"].kind.choices or {})[connection]
        self.figures = [evidence.figure(self.result, f.path, f.expected) for f in case.figures]
