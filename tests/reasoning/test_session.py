import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

from configurator import Conflict, InputError

PUMP = """
    tables:
      built: {file: built.csv}
      ratings: {file: ratings.csv, keys: {size: exact, head: next_up}}
    choices:
      size: {label: Size, values: [040, 075]}
      motor: {values: [AC, DC]}
      seal: {values: [NBR, FKM], default: NBR}
    inputs:
      flow: {label: Flow, unit: l/min, min: 0}
      head: {label: Head, unit: m, min: 0, default: 10}
    constraints:
      - {id: built, table: built}
      - id: small-seal
        when: size == "040" and motor in ["DC"]
        require: seal != "FKM"
        because: The small DC pump has no FKM seal kit.
        source: Demo catalogue, 2.1
    values:
      rated_flow: {formula: "ratings(size=size, head=head).flow", unit: l/min}
    checks:
      - {id: flow, demand: flow * 1.1, capacity: rated_flow, unit: l/min}
    designation: "P {{ size }} {{ motor }} {{ seal }}"
"""


@pytest.fixture
def pump(make_family):
    ratings = "size,head,flow\n040,10,110\n040,20,80\n075,10,300\n075,20,220"
    return make_family(PUMP, built="size,motor\n040,*\n075,AC", ratings=ratings)


def test_a_result_lists_what_it_filled_in(pump):
    result = pump.session(flow=150).result()
    assert (result.designation, result.status) == ("P 075 AC NBR", "verified")
    assert result.assumed == {"size": "075", "motor": "AC", "seal": "NBR", "head": 10}
    assert result.values == {"flow": 150, "head": 10, "rated_flow": 300}
    check = result.to_dict()["checks"][0]
    assert (check["id"], check["demand"], check["capacity"]) == ("flow", pytest.approx(165), 300)


def test_a_demand_exactly_at_the_capacity_passes(pump):
    assert pump.session(flow=100).options()["size"] == ["040", "075"]
    assert pump.session(flow=100.01).options()["size"] == ["075"]


def test_a_missing_duty_or_rating_is_unverified(pump):
    without_duty = pump.session(size="075").result()
    assert (without_duty.status, without_duty.checks[0].missing) == ("unverified", ["flow"])
    past_the_table = pump.session(size="075", flow=1, head=21).result()
    assert (past_the_table.status, past_the_table.values["rated_flow"]) == ("unverified", None)


def test_an_undecided_choice_is_named(pump):
    with pytest.raises(InputError, match=r"motor \(AC or DC\)") as caught:
        pump.session(size="040").result()
    assert caught.value.key == "motor"


def test_a_session_never_changes(pump):
    first = pump.session()
    second = first.answer(size=40)
    first.options()["size"].clear()
    assert (first.answers, first.count(), first.options()["size"]) == ({}, 5, ["040", "075"])
    assert (second.answers, second.count()) == ({"size": "040"}, 3)
    assert second.answer(size=None) == first


def test_a_conflict_names_the_answers_the_rule_and_a_way_out(pump):
    with pytest.raises(Conflict, match=r"no FKM seal kit\. \(Demo catalogue, 2\.1\)") as caught:
        pump.session(flow=10, size="040", motor="DC", seal="FKM")
    assert set(caught.value.answers) == {"motor", "seal"}
    assert set(caught.value.rules) == {"built", "small-seal"}
    assert caught.value.repairs == [{"motor": "AC"}, {"seal": "NBR"}]


def test_an_overload_is_repaired_by_a_larger_size_or_the_highest_duty_that_fits(pump):
    with pytest.raises(Conflict) as caught:
        pump.session(size="040", flow=150)
    assert caught.value.repairs == [{"size": "075"}, {"flow": 100}]


def test_a_fixed_input_is_never_talked_down(make_family):
    family = make_family("""
        inputs: {load: {}, margin: {fixed: true}}
        checks: [{id: load, demand: load * margin, capacity: 100}]
    """)
    with pytest.raises(Conflict) as caught:
        family.session(load=80, margin=2)
    assert caught.value.repairs == [{"load": 50}]


def test_a_number_past_the_table_is_no_repair(pump):
    with pytest.raises(Conflict) as caught:
        pump.session(size="040", head=15, flow=90)
    assert [repair["head"] for repair in caught.value.repairs if "head" in repair] == [10]


def test_judging_shows_by_how_much_a_unit_fails(pump):
    result = pump.judge(size="040", motor="AC", flow=150)
    assert (result.status, result.checks[0].utilisation) == ("rejected", pytest.approx(1.5))
    with pytest.raises(Conflict):
        pump.judge(size="075", motor="DC", flow=150)


def test_without_a_declared_unit_select_lists_what_is_rated_and_fits(pump):
    assert [result.designation for result in pump.session(flow=50).select()] == [
        "P 040 AC NBR",
        "P 040 DC NBR",
        "P 075 AC NBR",
    ]
    assert pump.session(flow=50, head=30).select() == []


def test_questions_come_duty_first_and_skip_what_is_forced(pump):
    assert [question.id for question in pump.session().questions()] == [
        "flow",
        "head",
        "size",
        "motor",
        "seal",
    ]
    assert [question.id for question in pump.session(flow=150, head=5).questions()] == ["seal"]
    assert pump.session(flow=150, head=5, seal="NBR").next_question() is None


def test_threads_get_the_same_answers_as_one(pump):
    def work(flow):
        return pump.judge(flow=flow, head=flow % 25, motor="AC").to_dict()

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(400))) == [work(flow) for flow in range(400)]


@pytest.mark.parametrize("order", [1, -1])
def test_two_rules_on_one_choice_do_not_overwrite_each_other(make_family, order):
    rules = [
        """- {id: glass, when: body == "glass", require: 'cap in ["cork", "none"]'}""",
        """- {id: can, when: body == "can", require: 'cap in ["tab", "none"]'}""",
    ]
    choices = "choices: {body: {values: [glass, can]}, cap: {values: [cork, tab, none]}}"
    family = make_family("\n".join([choices, "constraints:", *rules[::order]]))
    assert family.session(body="glass").options()["cap"] == ["cork", "none"]


def test_a_value_that_only_a_search_can_rule_out_is_never_offered(make_family):
    family = make_family("""
        choices:
          mode: {values: [A, B]}
          x: {values: [0, 1]}
          y: {values: [0, 1]}
          z: {values: [0, 1]}
        constraints:
          - {id: xy, when: mode == "A", require: x != y}
          - {id: yz, when: mode == "A", require: y != z}
          - {id: xz, when: mode == "A", require: x != z}
    """)
    assert family.session().options()["mode"] == ["B"]
    assert family.session().why_not("mode", "A").rules == ["xy", "yz", "xz"]


def test_a_change_wins_over_an_earlier_choice_and_says_so(make_family):
    family = make_family("""
        choices:
          colour: {values: [blue, green]}
          size: {values: [S, M]}
          print: {values: [yes, no]}
        constraints:
          - {id: medium, when: size == "M", require: colour == "blue", because: M comes in blue only.}
    """)
    session = family.session(colour="blue", size="M", print="no")
    changed = session.change(colour="green")
    assert changed.answers == {"print": "no", "colour": "green"}
    assert [(dropped.name, dropped.value) for dropped in changed.dropped] == [("size", "M")]
    assert "M comes in blue only." in changed.dropped[0].message
    with pytest.raises(Conflict):
        session.answer(colour="green")


def test_a_change_never_drops_the_duty(pump):
    with pytest.raises(Conflict):
        pump.session(flow=150).change(size="040")


def test_free_choices_are_counted_and_listed_without_enumerating(make_family):
    family = make_family(
        "choices:\n" + "".join(f"  c{i}: {{values: {list(range(12))}}}\n" for i in range(10))
    )
    assert family.session().count() == 12**10
    assert len(list(itertools.islice(family.session().configurations(), 5))) == 5


def test_at_least_one_of_forty_is_counted_exactly(make_family):
    choices = "".join(f"  c{i}: {{values: [on, off]}}\n" for i in range(40))
    require = " or ".join(f'c{i} == "on"' for i in range(40))
    family = make_family(f"choices:\n{choices}constraints:\n  - id: one\n    require: {require}")
    assert family.session().count() == 2**40 - 1
    assert family.session({f"c{i}": "off" for i in range(39)}).options()["c39"] == ["on"]


def test_a_choice_that_applies_only_sometimes(make_family):
    family = make_family("""
        choices:
          drive: {values: [shaft, motor]}
          flange: {values: [B5, B14], when: drive == "motor"}
    """)
    assert family.session().count() == 3
    assert family.session(drive="shaft").result().choices["flange"] == "none"
    assert family.session(drive="motor").options()["flange"] == ["B5", "B14"]


def test_a_constraint_on_the_duty_is_judged_as_a_check(make_family):
    family = make_family("""
        choices: {fan: {values: [none, fitted]}}
        inputs: {speed: {unit: rpm}}
        constraints: [{id: fan-speed, when: fan == "fitted", require: speed >= 700}]
    """)
    assert family.session(speed=699).options()["fan"] == ["none"]
    assert family.session(fan="fitted").result().status == "unverified"
    assert family.session(fan="fitted", speed=700).result().status == "verified"


def test_advice_chains_in_any_order_and_stops_at_an_unknown(make_family):
    family = make_family("""
        choices: {position: {values: [level, upright]}}
        inputs: {litres: {unit: l}}
        advice:
          - {id: kit, after: [tank], part: {code: "K{{ litres }}", label: Kit, quantity: litres / 2}}
          - {id: tank, after: [full], when: litres > 1, text: Fit a tank.}
          - {id: fill, when: position == "upright", concludes: full, text: "Fill {{ litres }} l."}
    """)
    result = family.session(position="upright", litres=4).result()
    assert [note.text for note in result.advice] == ["Fit a tank.", "Fill 4 l."]
    assert [(part.code, part.quantity) for part in result.parts] == [("K4", 2)]
    assert [note.text for note in family.session(position="upright").result().advice] == ["Fill ? l."]
    assert family.session(position="level", litres=4).result().advice == []


def test_a_conflict_blames_no_check_that_only_a_harsher_default_would_fail(make_family):
    family = make_family(
        """
        choices: {size: {values: [S]}}
        inputs: {load: {}, shock: {default: 2}, heat: {}}
        checks:
          - {id: strength, demand: load * shock, capacity: 100}
          - {id: temperature, demand: load + heat, capacity: 90}
        """
    )
    with pytest.raises(Conflict) as caught:
        family.session(load=80, shock=1, heat=20)
    assert (caught.value.answers, caught.value.rules) == (["load", "heat"], ["temperature"])
