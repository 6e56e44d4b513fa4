"""A whole formula: parsed, checked and ready to run."""

from __future__ import annotations

from configurator.errors import Place, RulebaseError
from configurator.formula import syntax
from configurator.formula.closures import Compiler
from configurator.formula.expression import Expression


class Formula(Expression):
    """An expression in a small subset of Python's syntax. `compute(scope)` runs it.

    >>> power = Formula("torque * speed / 9550", Place("example"))
    >>> list(power.names)
    ['torque', 'speed']
    """

    def __init__(self, text: str, place: Place) -> None:
        """Raises RulebaseError if the text is no formula, or is over a limit."""
        self.text = " ".join(text.split())
        self.place = place
        node, self.depth = syntax.parse(self.text, place)
        super().__init__(node)
        compiler = Compiler(self.text, place)
        self.compute = compiler.compile(self.node)
        self.size = compiler.size
        """About how many operators one evaluation runs."""
        self.names = compiler.names
        """The choices, inputs and computed values that it reads."""
        self.answers = compiler.answers
        """The inputs of which it reads the user's own answer, by `given` or `typed`."""
        self.reworked = compiler.reworked
        """The inputs and computed values that it works out again, by `mildest`."""
        self.lookups = compiler.lookups
        self.row_fields = compiler.row_fields
        """Each rows input that it goes over, with "" and with each column that it reads."""

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    def error(self, problem: str) -> RulebaseError:
        """An error at the formula's place, which quotes it."""
        return syntax.formula_error(problem, self.text, self.place)
