"""Steps, whole requests and conflicts on a table-constraint model, beside the peers."""

from __future__ import annotations

import gc
import random
import time
from collections.abc import Iterator
from functools import partial
from statistics import mean, median

import configurator
from benchmarks.models import Model, Walk
from benchmarks.peers import PEERS, Options, Peer, Product
from benchmarks.timing import duration, heading, in_fresh_process, percentile, row, timed

WALKS = 100
CONFLICTS = 30


class DisagreementError(Exception):
    pass


def compare(model: Model, seconds: float, expected_count: int | None = None) -> None:
    """Each peer walks until its time is up. The product takes each walk beside it, for its ratio."""
    walks = model.walks(WALKS)
    product, setup = timed(partial(Product, model))
    count = product.family.session().count()
    if expected_count not in (None, count):
        raise DisagreementError(f"{model.name} counts {count}, not {expected_count}")
    own = [elapsed for walk in walks for _, elapsed in _steps(product, walk)]
    heading(f"{model.name}: {count:,} configurations", "solver", "set-up", "steps", "mean", "median", "ratio")
    row("configurator", duration(setup), len(own), duration(mean(own)), duration(median(own)), 1)
    for name, make in PEERS.items():
        try:
            peer, setup = timed(partial(make, model))
        except ImportError:
            row(name, "not installed", "", "", "", "")
            continue
        theirs, ours = _side_by_side(f"{name}, on {model.name},", peer, product, walks, seconds)
        times = duration(mean(theirs)), duration(median(theirs))
        row(name, duration(setup), len(theirs), *times, f"{sum(theirs) / sum(ours):.1f}")
        del peer
    _requests(model, product.family, walks)


def _side_by_side(
    who: str, peer: Peer, product: Product, walks: list[Walk], seconds: float
) -> tuple[list[float], list[float]]:
    """Taking turns walk by walk, both feel alike how the speed of a shared machine drifts."""
    theirs: list[float] = []
    ours: list[float] = []
    spent = 0.0
    gc.collect()
    for walk in walks:
        own = [elapsed for _, elapsed in _steps(product, walk)]
        for (options, elapsed), expected, own_step in zip(
            _steps(peer, walk), product.walk(walk), own, strict=True
        ):
            if options != expected:
                raise DisagreementError(f"{who} differs at step {len(theirs) + 1}")
            theirs.append(elapsed)
            ours.append(own_step)
            if (spent := spent + elapsed) > seconds:
                return theirs, ours
    return theirs, ours


def _steps(compiled: Product | Peer, walk: Walk) -> Iterator[tuple[Options, float]]:
    start = time.perf_counter()
    for options in compiled.walk(walk):
        yield options, time.perf_counter() - start
        start = time.perf_counter()


def _requests(model: Model, family: configurator.Family, walks: list[Walk]) -> None:
    whole = [timed(lambda walk=walk: family.session(dict(walk)).options())[1] for walk in walks]  # type: ignore[misc]
    repairs, rules = [], []
    for answers in _clashes(model, family, walks[:CONFLICTS]):
        start = time.perf_counter()
        try:
            family.session(answers)
        except configurator.Conflict as conflict:
            _ = conflict.answers, conflict.repairs
            repairs.append(time.perf_counter() - start)
            rules.append(timed(lambda: conflict.rules)[1])  # noqa: F821
    heading(f"{model.name}: other requests", "what", "mean", "95th percentile", "worst")
    for what, times in (
        ("all of a product's answers at once", whole),
        ("a conflict: the clashing answers, with repairs", repairs),
        ("a conflict: the rules between them", rules),
    ):
        row(what, duration(mean(times)), duration(percentile(times, 0.95)), duration(max(times)))
    seconds, _, peak = in_fresh_process("import configurator", f"configurator.load({str(model.rulebase)!r})")
    print(f"\nLoading it in a fresh process: {duration(seconds)}, {peak:.0f} MB at the peak.")


def _clashes(model: Model, family: configurator.Family, walks: list[Walk]) -> Iterator[dict[str, str]]:
    """All of a product's answers but one, then a value of that choice which they rule out."""
    rng = random.Random(2)
    for walk in walks:
        for name, _ in walk:
            others = {other: value for other, value in walk if other != name}
            offered = family.session(others).options()[name]
            if out := [value for value in model.domains[name] if value not in offered]:
                yield {**others, name: rng.choice(out)}
                break
