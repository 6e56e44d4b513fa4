"""What a table's `trends` say, and which cell is blamed."""

import itertools
import random
from dataclasses import replace

import pytest

from configurator import RulebaseError, load
from configurator.rulebase.trends.orders import key_orders
from configurator.rulebase.trends.suspects import suspects

RULEBASE = """
    choices: {size: {values: [S, M, L, XL]}}
    tables:
      t:
        file: t.csv
        keys: {size: exact, speed: next_up}
        trends:
          - %s
"""


@pytest.fixture
def found(make_family):
    """The suspects among rows of size, speed, torque and power."""

    def check(trend, *rows):
        text = "\n".join(("size,speed,torque,power", *rows))
        rulebase = make_family(RULEBASE % trend, t=text).compiled.rulebase
        return suspects(rulebase.tables["t"], key_orders(rulebase)["t"])

    return check


def cells(found):
    return [suspect.name.partition(").")[2] for suspect in found]


@pytest.mark.parametrize(
    ("trend", "torques", "blamed"),
    [
        ("falls_with: speed", [80, 70, 70, 50], []),
        ("falls_with: speed", [80, 70, 96, 50], [96]),
        ("falls_with: speed", [80, 17, 60, 50], [17]),
        ("falls_with: speed", [18, 70, 60, 50], [18]),
        ("falls_with: speed", [80, 70, "", 95], [95]),
        ("rises_with: speed", [50, 60, 70, 18], [18]),
        ("rises_with: speed, strictly: true", [50, 60, 60, 90], [60]),
        ("rises_with: speed, step: 20", [50, 60, 72, 86], []),
        ("rises_with: speed, step: 20", [50, 60, 72, 87], [87]),
        ("varies_with: speed, step: 20", [50, 60, 50, 42], []),
        ("varies_with: speed, step: 20", [50, 60, 20, 55], [20]),
        # From 400 to 1600 rpm the speed doubles twice, which allows 1.5² = 2.25.
        ("falls_with: speed, per_doubling: 50", [300, 270, 180, 80], []),
        ("falls_with: speed, per_doubling: 50", [300, 270, 180, 79], [79]),
        ("falls_with: speed, when: speed < 1000", [80, 70, 60, 500], []),
    ],
)
def test_a_slope(found, trend, torques, blamed):
    rows = [f"S,{speed},{torque}," for speed, torque in zip((100, 200, 400, 1600), torques, strict=True)]
    for ordered in (rows, rows[::-1]):
        assert cells(found(f"{{column: torque, {trend}}}", *ordered)) == [
            f"torque={figure}" for figure in blamed
        ]


def test_words_run_in_the_order_of_their_question_or_of_the_trend(found):
    rows = ["L,1,30,", "S,1,10,", "M,1,20,"]
    assert not found("{column: torque, rises_with: size}", *rows)
    assert not found("{column: torque, falls_with: size, order: [L, S]}", *rows)
    assert found("{column: torque, rises_with: size, order: [L, S]}", *rows)


def test_a_skipped_size_allows_two_steps(found):
    trend = "{column: torque, rises_with: size, step: 100}"
    assert not found(trend, "S,1,10,", "L,1,40,")
    assert found(trend, "S,1,10,", "L,1,41,")


def test_a_row_for_several_sizes_meets_the_neighbours_of_each(found):
    trend = "{column: torque, falls_with: speed}"
    assert not found(trend, "S|M,1,50,", "M,2,40,", "L,2,90,")
    assert len(found(trend, "S|M,1,50,", "M,2,60,")) == 1
    assert len(found("{column: torque, rises_with: size}", "*,1,50,", "M,1,40,")) == 1


def test_a_message_gives_the_neighbour_and_the_reason(found):
    trend = "{column: torque, falls_with: speed, because: Heat.}"
    [suspect] = found(trend, "S,1,80,", "S,2,70,", "S,3,96,", "S,4,50,")
    assert (suspect.name, suspect.place.line) == ("t(size=S, speed=3).torque=96", 4)
    assert (
        suspect.problem
        == "torque 96 at speed=3 is above the 70 at speed=2, but torque falls with speed (Heat)."
    )


@pytest.mark.parametrize(("power", "breaks"), [("10", False), ("10.5", False), ("9.4", True), ("", False)])
def test_an_identity_holds_within_its_tolerance(found, power, breaks):
    told = found("{column: power, equals: torque * speed / 9550, within: 5}", f"S,955,100,{power}")
    assert cells(told) == ["power=9.4"] * breaks
    assert all(
        "that gives 10, and power is 6 % off where 5 % is the most" in suspect.problem for suspect in told
    )


def test_of_an_identitys_cells_the_one_that_also_breaks_a_slope_is_blamed(found):
    trends = "{column: power, equals: torque * speed}\n          - {column: torque, falls_with: speed}"
    assert cells(found(trends, "S,1,80,80", "S,2,97,140", "S,3,60,180")) == ["torque=97"]


def test_a_condition_holds_in_each_row_that_it_is_for(found):
    trend = '{require: power < torque, when: size != "M"}'
    assert [suspect.row for suspect in found(trend, "S,1,5,4", "M,1,5,6", "L,1,5,6", "XL,1,,6")] == [2]


def test_a_formula_that_fails_on_a_full_row_is_a_break(found):
    [suspect] = found("{column: power, equals: speed / torque}", "S,1,0,5")
    assert "zero" in suspect.problem


@pytest.mark.parametrize(
    ("trend", "cause"),
    [
        ("{column: torque}", "a trend has rises_with"),
        ("{column: torque, rises_with: size, equals: power}", "a trend has rises_with"),
        ("{rises_with: size}", "needs 'column'"),
        ("{column: torqe, rises_with: size}", "no column 'torqe'. Did you mean 'torque'"),
        ("{column: torque, rises_with: sped}", "'sped' is not under the 'keys'.*Did you mean 'speed'"),
        ("{column: speed, rises_with: size}", "'speed' is a key or text"),
        ("{column: torque, rises_with: size, falls_with: size}", "'size' stands twice"),
        ("{column: torque, varies_with: size}", "says nothing without 'step'"),
        ("{column: torque, rises_with: size, step: -5}", "cannot be negative"),
        ("{column: torque, rises_with: size, within: 5}", "'within' goes with 'equals'"),
        ("{column: torque, rises_with: [size, speed], order: [S, M]}", "along one key"),
        ("{column: torque, rises_with: size, order: [S]}", "two values or more"),
        ("{column: torque, rises_with: size, order: [S, N]}", "'N' under 'order' is no value of 'size'"),
        ("{column: torque, falls_with: size, per_doubling: 5}", "'size' holds words"),
        ("{column: torque, rises_with: size, when: speed + 1}", "'when' must be a condition"),
        ("{equals: torque}", "needs one 'column'"),
        ("{column: power, equals: torque, step: 5}", "go with rises_with"),
        ("{column: power, equals: torque * sped}", "no column 'sped'"),
        ("{require: 1 < 2}", "must read a column"),
        ("{require: 'power < t(size=size, speed=1).torque'}", "no other table or answer"),
        ("{column: torque, rises: size}", "rises"),
    ],
)
def test_a_bad_declaration_is_refused_with_its_line(found, trend, cause):
    with pytest.raises(RulebaseError, match=f"demo.yaml:10: .*{cause}"):
        found(trend, "S,1,10,1")


def test_the_blamed_cells_account_for_every_break_that_a_naive_twin_finds(found):
    chance, sizes, speeds = random.Random(1), ["S", "M", "L"], [1, 2, 3]
    spots = list(itertools.product(range(3), range(3)))
    for _ in range(40):
        torque = {(i, j): 50 + 10 * i - 10 * j for i, j in spots}
        torque |= {spot: chance.randint(10, 99) for spot in chance.sample(spots, 2)}
        breaks = [{(i, j), (i + 1, j)} for i, j in spots if i < 2 and torque[i + 1, j] < torque[i, j]]
        breaks += [{(i, j), (i, j + 1)} for i, j in spots if j < 2 and torque[i, j + 1] > torque[i, j]]
        rows = [f"{sizes[i]},{speeds[j]},{torque[i, j]}," for i, j in spots]
        blamed = {
            spots[suspect.row]
            for suspect in found("{column: torque, rises_with: size, falls_with: speed}", *rows)
        }
        assert all(pair & blamed for pair in breaks)
        assert blamed <= set().union(*breaks)


@pytest.mark.parametrize("factor", [1.45, 0.6])
@pytest.mark.parametrize(("name", "column"), [("ratings", "torque"), ("service_factors", "factor")])
def test_no_rating_or_service_factor_of_reggiana_can_slip_unseen(name, column, factor):
    rulebase = load("reggiana-rr").compiled.rulebase
    table, orders = rulebase.tables[name], key_orders(rulebase)[name]
    at = table.header.index(column)
    assert not suspects(table, orders)
    for index, row in enumerate(table.rows):
        slipped = [*row[:at], f"{float(row[at]) * factor:g}", *row[at + 1 :]]
        rows = [*table.rows[:index], slipped, *table.rows[index + 1 :]]
        assert suspects(replace(table, rows=rows), orders), row
