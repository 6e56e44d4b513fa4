"""Every rating here is made up."""

from tests.properties.bench import Bench, Ratings, Unit, between
from tests.properties.benches import siti

# Size and ratio: torque at 1400 rpm, efficiency, static efficiency, radial load, input radial load.
MADE_UP = {
    ("50", "30"): (80, 0.72, 0.48, 2500, 400),
    ("63", "30"): (150, 0.74, 0.5, 3500, 500),
    ("63", "60"): (130, 0.6, 0.33, 4200, 500),
    ("90", "60"): (340, 0.65, 0.36, 6500, 900),
}
DYNAMIC_OVERLOAD = {"30": 2.1, "60": 1.8}


def made_up(size, ratio, typed=False):
    torque, efficiency, static, radial, input_radial = MADE_UP[size, ratio]

    def rate(n1, n2h):
        running = torque * (1 if typed else between(siti.TORQUE_BY_SPEED, n1))
        loads = radial, radial / 5, input_radial, input_radial / 5
        return Ratings(running, torque * DYNAMIC_OVERLOAD[ratio], efficiency, *loads, static < 0.5)

    choices = {"series": "U-MU", "size": size, "pre_stage": "none", "ratio": ratio}
    if not typed:
        return Unit(choices, rate, siti.SPEEDS)
    figures = {
        "ratio_confirmed": "yes",
        "rated_torque": torque,
        "rated_power": round(torque * 1400 / float(ratio) / 9550 / efficiency, 3),
        "dynamic_efficiency": efficiency,
        "dynamic_overload_factor": DYNAMIC_OVERLOAD[ratio],
        "rated_radial_load": radial,
        "rated_input_radial_load": input_radial,
    }
    return Unit(choices, rate, figures=figures)


KEYS = "series,size,pre_stage,pre_ratio,ratio"
BENCH = Bench(
    units=[*(made_up(*key) for key in MADE_UP), made_up("63", "60", typed=True)],
    identity=("size", "ratio"),
    tables={
        "ratings": [
            f"{KEYS},n1,torque,power,efficiency,radial_load,input_radial_load",
            *(
                f"U-MU,{size},none,none,{ratio},{row}"
                for (size, ratio), (torque, efficiency, _, *loads) in MADE_UP.items()
                for row in siti.performance(torque, float(ratio), efficiency, *loads)
            ),
        ],
        "gearing": [
            f"{KEYS},static_efficiency",
            *(f"U-MU,{size},none,none,{ratio},{row[2]}" for (size, ratio), row in MADE_UP.items()),
        ],
        "overload-factors": ["pre_stage,ratio,static,dynamic", f"none,60,2.5,{DYNAMIC_OVERLOAD['60']}"],
    },
    table_factor=siti.table_factor,
    least_factor=0.7,
    machines=siti.MACHINES,
    hoists=siti.HOISTS,
    duties=(
        {"size": "63", "ratio": "60", "n1": 1400, "n2": 23, "torque": 100}
        | {"load_class": "uniform", "hours_per_day": 1, "starts_per_hour": 8},
    ),
    no_demand=(
        *("dynamic_efficiency", "static_efficiency", "highest_efficiency", "helix_angle", "pre_stage_ratio"),
        *("radial_constant_a", "radial_constant_b", "dynamic_overload_factor", "static_overload_factor"),
        *("driven_shaft_diameter", "self_braking"),
    ),
    optional=("life",),
)
