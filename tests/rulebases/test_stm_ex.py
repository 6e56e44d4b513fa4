"""Which STM unit is picked, and how STM's own answers reach it. Every rating here is made up."""

import pytest

import configurator

DUTY = {"n1": 1400, "n2": 14, "torque": 12000, "life": 5000, "service_factor": 1.3}
PAUSED = {"n1": 1400, "life": 5000, "spectrum": "70:12000:14; 30:0:0", "minutes_per_hour": 40}


@pytest.fixture(scope="module")
def stm(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ratings")
    tables = {
        "ratings": ("rating_case,n2h,torque", ["A,50000,20000", "A,2000000,16000"]),
        "thermal-ratings": ("power", ["25"]),
        "max-torques": ("torque", ["40000"]),
    }
    for name, (columns, cells) in tables.items():
        rows = [f"EX,300,3,{ratio},{cell}" for ratio in (100, 140) for cell in cells]
        (folder / f"stm-ex.{name}.csv").write_text("\n".join([f"series,size,stages,ratio,{columns}", *rows]))
    return configurator.load("stm-ex", folder)


def test_the_ratio_follows_the_fastest_step_and_life_the_mean_speed(stm):
    result = stm.session(PAUSED).result()
    assert (result.choices["ratio"], result.status) == ("100", "verified")
    assert result.values["life_factor"] == pytest.approx(0.7 * 14 * 5000)
    assert result.values["rated_torque"] == 20000


def test_a_variable_speed_drive_takes_the_ratio_of_the_mean_speed(stm):
    result = stm.session(PAUSED | {"variable_speed": "yes"}).result()
    assert (result.choices["ratio"], result.status) == ("140", "verified")
    assert result.values["top_input_speed"] == pytest.approx(14 * 140)


@pytest.mark.parametrize(
    ("duty", "figure", "answer"),
    [({"n1": 1450}, "continuous_input_speed", 1500), ({"paint": "TYP2"}, "thermal_confirmed", "yes")],
)
def test_what_stm_must_say_is_asked_for_and_settles_the_unit_on_show(stm, duty, figure, answer):
    session = stm.session(DUTY | duty)
    assert session.result().status == "consult"
    assert "Ask STM" in session.result().open_points[0]
    assert figure in [question.id for question in session.questions() if not question.detail]
    assert session.answer({figure: answer}).result().status == "verified"


def test_the_last_column_is_a_ceiling_for_a_longer_life(stm):
    unit = {"series": "EX", "size": 300, "stages": 3, "ratio": 100} | DUTY | {"life": 200_000}
    assert stm.judge(unit).status == "consult"
    assert stm.judge(unit | {"torque": 12400}).status == "rejected"  # 16 120 against 16 000 Nm
