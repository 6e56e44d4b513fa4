"""What ten times the rating rows, or ten times the choices, costs."""

from __future__ import annotations

from pathlib import Path

from benchmarks.models import chain
from benchmarks.timing import duration, heading, in_fresh_process, row

RUNS = 7

RATED = """
format: 1
family: rated
tables:
  ratings: {file: ratings.csv, keys: {size: exact, ratio: exact, speed: next_up}}
choices:
  size: {values_from: ratings.size}
  ratio: {values_from: ratings.ratio}
inputs: {speed: {}, wanted: {}, load: {}}
constraints: [{id: built, table: ratings, columns: [size, ratio]}]
values:
  rating: {formula: "ratings(size=size, ratio=ratio, speed=speed).rating"}
  error: {formula: abs(number(ratio) / wanted - 1)}
checks:
  - {id: load, demand: load, capacity: rating}
  - {id: ratio, demand: error, capacity: 0.1}
unit: {choices: [size, ratio], rating: rating, check: load}
rank: [position(size), error]
"""


def _rated(sizes: int, scratch: Path) -> Path:
    folder = scratch / f"rated-{sizes}"
    folder.mkdir()
    rows = (
        f"{size},{ratio},{speed},{size * 100 + ratio - speed / 100}"
        for size in range(1, sizes + 1)
        for ratio in range(5, 105)
        for speed in (500, 1000, 1500, 2000, 3000)
    )
    (folder / "ratings.csv").write_text("\n".join(["size,ratio,speed,rating", *rows]))
    (folder / "family.yaml").write_text(RATED)
    return folder


def measure(scratch: Path) -> None:
    """Each figure is the median of fresh processes, in which a small model has paid for the imports."""
    warm_up = f"import configurator; configurator.load({str(_rated(1, scratch))!r}).session(speed=1).select()"
    order = ".session(speed=1450, wanted=40, load=500).result().to_dict()"
    answer = ".session().answer(c1='a').options()"
    heading("Ten times the size: load, answer, read", "model", "small", "large", "time", "memory")
    for what, paths, use in (
        ("10 000 and 100 000 rating rows", [_rated(sizes, scratch) for sizes in (20, 200)], order),
        (
            "a chain of 300 and 3000 choices",
            [chain(length, scratch).rulebase for length in (300, 3000)],
            answer,
        ),
    ):
        works = [f"configurator.load({str(path)!r}){use}" for path in paths]
        rounds = [[in_fresh_process(warm_up, work) for work in works] for _ in range(RUNS)]
        small, large = (sorted(runs)[RUNS // 2] for runs in zip(*rounds, strict=True))
        cells = (f"{duration(seconds)}, {added:.0f} MB" for seconds, added, _ in (small, large))
        row(what, *cells, f"× {large[0] / small[0]:.1f}", f"× {large[1] / small[1]:.1f}")
