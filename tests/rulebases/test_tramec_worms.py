"""Tramec's worms where a case needs own ratings or a selection. The own ratings are made up."""

import pytest

import configurator

RATINGS = """\
series,size,ratio,n1,T2M,Rd,Pt0
X,40,30,1400,50,0.70,0.5
X,40,40,900,55,0.60,0.4
X,40,50,500,60,0.50,0.3
X,50,30,1400,100,0.70,1.0
K,50,30,1400,100,0.72,1.0
X,63,30,500,190,0.62,1.1
X,63,30,900,170,0.66,1.3
X,63,30,1400,150,0.70,1.5
X,63,30,1440,140,0.71,1.5
X,63,30,2800,110,0.74,1.6
"""
X63 = {"series": "X", "size": 63, "ratio": 30}


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    folder = tmp_path_factory.mktemp("catalog")
    (folder / "tramec-worm.ratings.csv").write_text(RATINGS)
    (folder / "tramec-vsf.ratings.csv").write_text(
        "input,size,ratio,n1,P1,T2,Fs,Rd\nVI,135,40,1480,1.45,120,1,0.64\nVI,170,40,2800,3.7,175,1,0.69\n"
    )
    (folder / "tramec-vsf.input-loads.csv").write_text("size,n1,radial,axial\n135,1400,290,58\n")
    return folder


@pytest.fixture(scope="module")
def worm(catalog):
    return configurator.load("tramec-worm", catalog)


@pytest.fixture(scope="module")
def vsf(catalog):
    return configurator.load("tramec-vsf", catalog)


def duty(n1, ratio, torque):
    return {"n1": n1, "n2": n1 / ratio, "torque": torque, "service_factor": 1}


@pytest.mark.parametrize(
    ("n1", "torque", "efficiency", "thermal_power"),
    [
        (480, 190, 0.62, 1.1),
        (525, 190 * 500 / 525, 0.62, 1.1),
        (870, 170, 0.66, 1.3),
        (950, 170 * 900 / 950, 0.66, 1.3),
        (1290, 150, 0.66, 1.3),  # between two columns, the lower of each figure
        (1380, 150, 0.70, 1.5),
        (1410, 150 * 1400 / 1410, 0.70, 1.5),
        (1440, 140, 0.71, 1.5),  # a row for the real speed stands as it is
        (1505, 150 / 1.075, 0.70, 1.5),
        (1506, 110, 0.70, 1.5),
        (2750, 110, 0.74, 1.6),
        (2900, 110 * 2800 / 2900, 0.74, 1.6),
    ],
)
def test_an_own_rating_serves_the_real_speeds_of_its_pole_count(worm, n1, torque, efficiency, thermal_power):
    result = worm.judge(X63 | duty(n1, 30, 50))
    figures = [result.values[name] for name in ("rated_torque", "dynamic_efficiency", "rated_thermal_power")]
    assert figures == pytest.approx([torque, efficiency, thermal_power])
    assert result.status == "verified"


@pytest.mark.parametrize(("n1", "size"), [(1380, "40"), (1400, "40"), (1410, "40"), (1450, "50")])
def test_rows_for_1400_rpm_select_a_unit_for_a_four_pole_motor(worm, n1, size):
    """Size 40 carries 49.6 Nm at 1410 rpm, and 48.3 Nm at 1450 rpm."""
    best = worm.session(duty(n1, 30, 49)).select()[0]
    assert (best.choices["size"], best.status) == (size, "verified")


@pytest.mark.parametrize("n1", [1380, 1410, 1450])
def test_the_shipped_ratings_select_a_unit_for_a_four_pole_motor(n1):
    best = configurator.load("tramec-vsf").session(duty(n1, 40, 60) | {"input": "VM"}).select()[0]
    assert (best.designation, best.status) == ("VSF.2USC. VM 135 40 pam 200/19", "verified")


@pytest.mark.parametrize("n1", [1600, 2850, 3500])
@pytest.mark.parametrize(("torque", "verdict"), [(50, "pass"), (51, "fail")])
def test_a_unit_is_no_stronger_above_its_rated_speeds(worm, n1, torque, verdict):
    result = worm.judge({"series": "X", "size": 40, "ratio": 30} | duty(n1, 30, torque))
    verdicts = {check.id: check.verdict for check in result.checks}
    assert (verdicts["torque"], verdicts["torque_ceiling"]) == ("unverified", verdict)


@pytest.mark.parametrize(("ratio", "rated"), [(40, 55), (50, 60)])
def test_a_rating_for_a_far_lower_speed_is_a_ceiling_too(worm, ratio, rated):
    result = worm.judge({"series": "X", "size": 40, "ratio": ratio} | duty(2800, ratio, rated + 1))
    assert {check.id: check.verdict for check in result.checks}["torque_ceiling"] == "fail"


def test_a_listed_input_goes_before_a_more_efficient_unit_without_one(worm):
    found = [(result.designation, result.status) for result in worm.session(duty(1400, 30, 80)).select()]
    assert found[:2] == [("X 50 30", "verified"), ("K 50 30", "consult")]


@pytest.mark.parametrize(
    ("size", "n1", "torque"), [(135, 1450, 120), (170, 1450, 225.93), (170, 2900, 168.97)]
)
def test_own_rows_of_the_two_output_worm(vsf, size, n1, torque):
    """The row for 1480 rpm; then 234 × 1400 / 1450, and 175 × 2800 / 2900."""
    result = vsf.judge({"input": "VI", "size": size, "ratio": 40} | duty(n1, 40, 100))
    assert (result.values["rated_torque"], result.status) == (pytest.approx(torque, abs=0.01), "verified")


@pytest.mark.parametrize(("n1", "loads"), [(950, (290, 58)), (1450, (280, 56))])
def test_own_input_loads_serve_the_real_speed(vsf, n1, loads):
    values = vsf.judge(input="VI", size=135, ratio=40, n1=n1).values
    assert (values["rated_input_radial_load"], values["rated_input_axial_load"]) == pytest.approx(loads)


def test_a_two_output_worm_takes_no_efficiency_above_one(tmp_path):
    (tmp_path / "tramec-vsf.ratings.csv").write_text(
        "input,size,ratio,n1,P1,T2,Fs,Rd\nVI,170,40,2800,3.7,175,1,1.1\n"
    )
    result = configurator.load("tramec-vsf", tmp_path).judge(input="VI", size=170, ratio=40, n1=2800)
    assert (result.values["rated_torque"], result.values["dynamic_efficiency"]) == (175, None)


def test_no_two_output_worm_is_offered_for_a_quarter_of_the_power():
    with pytest.raises(configurator.Conflict, match=r"kW against 0\.37 kW"):
        configurator.load("tramec-vsf").session(duty(1400, 40, 130) | {"input": "VM", "power": 0.37})
