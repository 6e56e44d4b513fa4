"""The shaft loads are shipped. Every torque, efficiency and thermal power here is made up."""

from tests.properties.bench import Bench, Ratings, Unit, between, shipped
from tests.properties.benches import tramec

# Size and ratio of series X: torque at 1400 rpm, efficiency, thermal power.
MADE_UP = {
    ("50", "10"): (75, 0.85, 1.2),
    ("50", "30"): (90, 0.7, 0.55),
    ("63", "30"): (160, 0.72, 0.9),
    ("63", "50"): (140, 0.63, 0.7),
}
TORQUE_BY_SPEED = {500: 1.3, 900: 1.15, 1400: 1, 2800: 0.75}
OUTPUT_LOADS = {
    (row["load"], row["ratio"]): row
    for row in shipped("tramec-worm/output-loads.csv")
    if row["bearings"] == "ball"
}
INPUT_LOADS = {row["size"]: row for row in shipped("tramec-worm/input-loads.csv") if row["series"] == "X"}
STATIC = {row["size"]: row for row in shipped("tramec-worm/static-efficiency-xk.csv")}


def made_up(size, ratio, typed=False):
    torque, efficiency, thermal = MADE_UP[size, ratio]
    loads = [float(OUTPUT_LOADS[load, ratio][size]) for load in ("radial", "axial")]
    loads += [float(INPUT_LOADS[size][load]) for load in ("radial", "axial")]

    def rate(n1, n2h):
        running = torque * (1 if typed else between(TORQUE_BY_SPEED, n1))
        return Ratings(running, 2 * torque, efficiency, *loads, float(STATIC[size][ratio]) < 0.5)

    choices = {"series": "X", "size": size, "ratio": ratio, "bearings": "ball"}
    if not typed:
        return Unit(choices, rate, (1400, 1400, 1400, 900, 1380, 1450, 2800))
    figures = {
        "rated_torque": torque,
        "dynamic_efficiency": efficiency,
        "rated_thermal_power": thermal,
        "rated_peak_torque": 2 * torque,
    }
    return Unit(choices, rate, figures=figures)


BENCH = Bench(
    units=[*(made_up(*key) for key in MADE_UP), made_up("50", "30", typed=True)],
    identity=("size", "ratio"),
    tables={
        "ratings": [
            "series,size,ratio,n1,T2M,Rd,Pt0",
            *(
                f"X,{size},{ratio},{n1},{torque * share:g},{efficiency},{thermal}"
                for (size, ratio), (torque, efficiency, thermal) in MADE_UP.items()
                for n1, share in TORQUE_BY_SPEED.items()
            ),
        ],
        "peak-ratings": [
            "series,size,ratio,peak_torque",
            *(f"X,{size},{ratio},{2 * row[0]}" for (size, ratio), row in MADE_UP.items()),
        ],
    },
    table_factor=tramec.table_factor,
    least_factor=0.8,
    machines=tramec.MACHINES,
    hoists=tramec.HOISTS,
    duties=(
        {
            "size": "50",
            "ratio": "30",
            "n1": 1400,
            "n2": 47,
            "torque": 50,
            "service_factor": 1.3,
            "power": 0.12,
        },
    ),
    no_demand=(
        *("dynamic_efficiency", "static_efficiency", "backlash"),
        *("equal_end_loads", "axial_towards_flange", "cools_between_runs"),
    ),
    optional=("life",),
)
