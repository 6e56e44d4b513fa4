"""One duty, put to several families."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from configurator.errors import InputError
from configurator.formula.facts import Unknown, unknown_among
from configurator.reasoning.completion import with_defaults
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.family import Family, families, load
from configurator.reasoning.figures import figures_in
from configurator.reasoning.ranking import rated_rows
from configurator.reasoning.result import STATUSES, Result
from configurator.reasoning.session import SHORTLIST, Session
from configurator.reasoning.shortlist import nearest_miss
from configurator.reasoning.state import State
from configurator.rulebase.answers.numbers import match_key
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.answers.wording import quantity
from configurator.space import Region
from configurator.text import did_you_mean, in_sentence, listing


@dataclass(frozen=True)
class Unrated:
    """A family whose unrated units could serve. `look_for` has the highest figure that any needs."""

    family: str
    title: str
    options: dict[str, list[str]]
    look_for: dict[str, float | None]
    missing: list[str]
    message: str


@dataclass(frozen=True)
class Out:
    """A family with no unit for the duty."""

    family: str
    title: str
    message: str


@dataclass
class Selection:
    """`candidates` are rated units only. Where there is none, `nearest` has each family's closest miss."""

    candidates: list[Result] = field(default_factory=list)
    unrated: list[Unrated] = field(default_factory=list)
    out: list[Out] = field(default_factory=list)
    nearest: list[Result] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {
            "candidates": [result.to_dict() for result in self.candidates],
            "unrated": [asdict(one) for one in self.unrated],
            "out": [asdict(one) for one in self.out],
            "nearest": [result.to_dict() for result in self.nearest],
            "notices": list(self.notices),
        }


def select(
    answers: Mapping[str, object], among: Iterable[Family] | None = None, *, limit: int = SHORTLIST
) -> Selection:
    """Ranks the rated units of the given families, or of the shipped ones, and accounts for the others."""
    among = [load(name) for name in families()] if among is None else list(among)
    _check_answers(among, answers)
    selection, shortlists, states = Selection(), [], []
    for family in among:
        try:
            state = state_for(family, among, answers)
        except InputError as error:
            if len(among) == 1:
                raise
            selection.out.append(Out(family.id, family.title, str(error)))
            continue
        states.append(state)
        if state.region.empty:
            selection.out.append(Out(family.id, family.title, str(Conflict(state))))
            continue
        session = Session(family, state)
        shortlist = session.select(limit)
        shortlists.append(shortlist)
        unrated = _unrated(family, state)
        if not (unrated or shortlist or family._rulebase.unit.choices):
            unrated = _off_the_tables(session)
        if unrated:
            selection.unrated.append(unrated)
        if state.foreign and (shortlist or unrated):
            selection.notices.append(f"{family.id} has no rule on {listing(state.foreign)}.")
    _hold_figures_to_one_family(states)
    selection.candidates = list(itertools.islice(heapq.merge(*shortlists, key=across_makers), limit))
    if not selection.candidates:
        misses = (miss for state in states if (miss := nearest_miss(state)) is not None)
        selection.nearest = sorted(misses, key=worst_overload)
    return selection


def state_for(family: Family, among: Sequence[Family], answers: Mapping[str, object]) -> State:
    """The family's share of the answers, with a note of the inputs that it cannot judge."""
    share = answers_for(family, among, answers)
    state = family._state(share, {})
    state.foreign = tuple(key for key, answer in answers.items() if key not in share and not is_none(answer))
    return state


def is_none(answer: object) -> bool:
    return answer is None or str(answer).strip().lower() in ("", "none")


def answers_for(family: Family, among: Sequence[Family], answers: Mapping[str, object]) -> dict[str, object]:
    """The family's share of the answers. Raises InputError if one asks for an option that it lacks."""
    share = {}
    for key, answer in answers.items():
        if match_key(key, family._rulebase.questions):
            share[key] = answer
            continue
        for other in among:
            if name := match_key(key, other._rulebase.choices):
                choice = other._rulebase.choices[name]
                if not is_none(answer):
                    raise InputError(f"It offers no choice of {in_sentence(choice.label)} ({name}).", name)
    return share


def _check_answers(among: Sequence[Family], answers: Mapping[str, object]) -> None:
    """An answer that no family can read is bad input, not a reason for each to be out."""
    if len(among) == 1:
        among[0]._state(answers, {})
        return
    for key, answer in answers.items():
        errors = []
        for family in among:
            questions = family._rulebase.questions
            if name := match_key(key, questions):
                try:
                    read_answer(questions[name], answer)
                    break
                except InputError as error:
                    errors.append(error)
        else:
            if errors:
                raise errors[0]
            known, shown = {name for family in among for name in family.questions}, str(key)[:80]
            raise InputError(f"No family has a question '{shown}'." + did_you_mean(shown, known), shown)


def _hold_figures_to_one_family(states: Sequence[State]) -> None:
    """Two makers may use the same size and ratio, and a figure comes from the data sheet of one."""
    takers: dict[str, list[str]] = {}
    for state in states:
        for figure in figures_in(state.solver, state.answers):
            takers.setdefault(figure.name, []).append(state.solver.rulebase.family)
    for name, ids in takers.items():
        if len(ids) > 1:
            problem = f"{name} belongs to one named unit, and the answers name one in {listing(ids)}."
            raise InputError(f"{problem} Name the family.", name)


def across_makers(result: Result) -> tuple[int, float]:
    """Makers' sizes do not compare, so the surer and then the closer fit goes first."""
    return STATUSES.index(result.status), -(result.utilisation or 0)


def worst_overload(result: Result) -> float:
    return max((outcome.overload for outcome, _ in result._judged.values() if outcome), default=0)


def _unrated(family: Family, state: State) -> Unrated | None:
    solver, rulebase = state.solver, family._rulebase
    region = state.region.narrow(filters=[(solver.unit_scope, ~rated_rows(state))])
    if region.empty:
        return None
    offered = family._offers.of(region)
    options = {
        n: [str(state.answers[n])] if n in state.answers else offered[n] for n in rulebase.unit.choices
    }
    plain_units = with_defaults(state, region, but=rulebase.unit.choices)
    needs = {name: _highest(state, plain_units, name) for name in rulebase.unit.look_for}
    doubt = unknown_among(needs.values())
    missing = [name for name in rulebase.inputs if doubt is not None and name in doubt.missing]
    figures = [
        f"{in_sentence(rulebase.computed[name].label)} {quantity(need, rulebase.computed[name].unit)}"
        for name, need in needs.items()
        if isinstance(need, float)
    ]
    sentences = [
        f"Not rated here: look in its catalogue for {listing(figures)}." if figures else "Not rated here."
    ]
    if doubt is not None:
        open_names = listing(
            in_sentence(rulebase.computed[n].label) for n, one in needs.items() if isinstance(one, Unknown)
        )
        lack = f"give {listing(missing)}" if missing else "; ".join(sorted(doubt.causes)) or "name a unit"
        sentences.append(f"For the {open_names}: {lack}.")
    look_for = {name: need if isinstance(need, float) else None for name, need in needs.items()}
    return Unrated(family.id, family.title, options, look_for, missing, " ".join(sentences))


def _off_the_tables(session: Session) -> Unrated:
    """For a family that declares no unit, where a gap in a table is all that marks one as unrated."""
    message = " ".join(["Not rated for this duty.", *(f"{one}." for one in session.preview().open_points)])
    return Unrated(session.family.id, session.family.title, session.options(), {}, [], message)


def _highest(state: State, region: Region, name: str) -> float | Unknown:
    solver = state.solver
    scope = solver.scope(solver.rulebase.depends[name])
    column = solver.columns.spread(state.duty.named(name), scope)
    facts = [column.items[code] for code in np.unique(column.codes[region.kept(scope)]).tolist()]
    doubt = unknown_among(facts)
    return (
        max((fact for fact in facts if isinstance(fact, float)), default=Unknown())
        if doubt is None
        else doubt
    )
