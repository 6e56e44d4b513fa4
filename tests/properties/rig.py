"""Runs duties through a family's public API, and gathers what fails.

CONFIGURATOR_HUNT=20 tries 20 times as many cases. Each number draws other cases.
"""

import os
import random
import shlex
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property

import pytest

import configurator
from tests.properties.bench import Unit, bench_of, write_made_up_ratings
from tests.properties.duties import random_duty

HUNT = int(os.environ.get("CONFIGURATOR_HUNT", "1"))
SOUND_CASES = 16
STATUSES = ("verified", "unverified", "consult", "rejected")
# The answers that a careless user leaves out.
FORGETTABLE = ("life", "load_class", "hours_per_day", "starts_per_hour", "load_distance", "n2", "n1")


@dataclass(frozen=True)
class Case:
    unit: Unit
    answers: dict
    """The duty, and the unit's typed figures."""
    picks: bool = field(default=False, kw_only=True)
    """Whether a session picks the unit."""

    def but(self, **changes):
        """None withdraws an answer."""
        answers = {name: value for name, value in (self.answers | changes).items() if value is not None}
        return replace(self, answers=answers)

    @property
    def duty(self):
        return self.unit.choices | self.answers


class Rig:
    def __init__(self, family_id, folder):
        self.id, self.bench = family_id, bench_of(family_id)
        write_made_up_ratings(family_id, folder)
        self.plain, self.rated = configurator.load(family_id), configurator.load(family_id, catalog=folder)
        self.questions = set(self.plain.questions)
        self._configurations, self._statuses = {}, {}

    def rng(self, purpose):
        return random.Random(f"{self.id} {purpose} {HUNT}")

    def draw(self, rng):
        typed = rng.random() < 0.3
        unit = rng.choice(
            [unit for unit in self.bench.units if bool(unit.figures) == typed] or self.bench.units
        )
        duty = random_duty(self.bench, unit, rng)
        case = Case(unit, {name: duty[name] for name in duty if name in self.questions} | unit.figures)
        if rng.random() < 0.15:
            return case.but(**{rng.choice([*FORGETTABLE, *unit.figures]): None})
        return case

    @cached_property
    def sample(self):
        """The bench's duties, and random ones until enough are verified. The tests share it, to be quick."""
        rng, cases, wanted = self.rng("sample"), list(self.known_cases()), SOUND_CASES * HUNT
        while wanted and len(cases) < 12 * SOUND_CASES * HUNT:
            cases.append(self.draw(rng))
            wanted -= self.status(cases[-1]) == "verified"
        return cases

    @cached_property
    def sound(self):
        return [case for case in self.sample if self.status(case) == "verified"]

    def known_cases(self):
        for duty in self.bench.duties:
            unit = self.bench.unit_named(duty)
            yield Case(unit, {name: duty[name] for name in duty if name not in self.bench.identity})

    def result(self, case):
        """None where the answers are refused, or where a session finds no unit."""
        family = self.plain if case.unit.figures else self.rated
        try:
            if case.picks:
                return family.session(self.typed(case)).result()
            return family.judge(self.configuration(case.unit) | self.typed(case))
        except (configurator.Conflict, configurator.InputError):
            return None

    def status(self, case):
        key = id(case.unit), case.picks, frozenset(case.answers.items())
        if key not in self._statuses:
            result = self.result(case)
            self._statuses[key] = result.status if result else "rejected"
        return self._statuses[key]

    def configuration(self, unit):
        """Every choice named, so that no cooler or other option steps in as the duty grows."""
        if id(unit) not in self._configurations:
            family = self.plain if unit.figures else self.rated
            self._configurations[id(unit)] = family.judge(unit.choices).choices | unit.choices
        return self._configurations[id(unit)]

    def command(self, case):
        answers = self.typed(case)
        if not case.picks:
            # A choice that is left out may give way, so it is printed only where that would show.
            family = self.plain if case.unit.figures else self.rated
            full = self.configuration(case.unit)
            try:
                free = family.judge(answers).choices
                answers = {name: full[name] for name in full if free[name] != full[name]} | answers
            except configurator.ConfiguratorError:
                answers = full | answers
        words = [f"{name}={value}".removesuffix(".0") for name, value in answers.items()]
        folder = [] if case.unit.figures else ["--catalog", "made-up"]
        return shlex.join(["configurator", "order", self.id, *words, *folder])

    def typed(self, case):
        answers = {n: v for n, v in case.duty.items() if not (case.picks and n in self.bench.identity)}
        for name, value in answers.items():
            if isinstance(value, tuple):
                answers[name] = "; ".join(":".join(f"{cell:.10g}" for cell in row) for row in value)
        return answers


def caveats_name(result, words):
    return any(word in caveat.lower() for caveat in result.caveats for word in words)


class Findings:
    """Failures by kind, each with its first case cut down to the answers that it needs."""

    def __init__(self, rig):
        self.rig, self.counts, self.examples, self.thin = rig, Counter(), {}, []

    def add(self, kind, case, fails, variants=({},), note=lambda case: ""):
        """`fails(case)` says whether a case shows this kind. Each variant is a change to print it with."""
        self.counts[kind] += 1
        if kind in self.examples:
            return
        for name in [name for name in case.answers if name not in ("n1", "n2", "torque")]:
            if fails(shorter := case.but(**{name: None})):
                case = shorter
        shown = [case.but(**changes) for changes in variants]
        lines = [f"{self.rig.command(each)}  # {self.rig.status(each)} {note(each)}" for each in shown]
        self.examples[kind] = [line.rstrip() for line in lines]

    def expect(self, what, count, least):
        """A sample that never reaches the property proves nothing."""
        if count < least * HUNT:
            self.thin.append(f"The sample is too thin: {count} {what}, and {least * HUNT} are needed.")

    def settle(self):
        lines = list(self.thin)
        for kind in sorted(self.examples):
            lines += [f"* {kind} ({self.counts[kind]}×)", *(f"    {line}" for line in self.examples[kind])]
        if lines:
            lines.append("`python -m tests.properties.bench made-up` writes the folder of made-up ratings.")
            pytest.fail("\n".join([f"{self.rig.id}:", *lines]), pytrace=False)
