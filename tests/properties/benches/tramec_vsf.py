"""The torque ratings and output loads are shipped. The peaks, input loads and flanges are made up."""

from tests.properties.bench import Bench, Ratings, Unit, between, shipped
from tests.properties.benches import tramec

ROWS = {}
for listed in shipped("tramec-vsf/ratings.csv"):
    ROWS.setdefault((listed["input"], listed["size"], listed["ratio"]), []).append(listed)
LOADS = {row["size"]: row for row in shipped("tramec-vsf/output-loads.csv")}
STATIC = {(row["size"], row["ratio"]): float(row["Rs"]) for row in shipped("tramec-vsf/units.csv")}
PEAKS = {"135": 260, "150": 330, "170": 450, "230": 850}
INPUT_RADIAL, INPUT_AXIAL = 400, 80


def efficiency(row):
    """Both outputs carry T2."""
    output = 2 * float(row["T2"]) * float(row["n1"]) / float(row["ratio"]) / 9550
    return max(output / float(row["P1"]), float(row["Rd"] or 0))


def unit(kind, size, ratio, typed=False):
    rows = ROWS[kind, size, ratio]
    torques = {float(row["n1"]): float(row["T2"]) * float(row["Fs"]) for row in rows}
    loads = float(LOADS[size]["radial"]), float(LOADS[size]["axial"])
    loads += (INPUT_RADIAL, INPUT_AXIAL) if kind == "VI" else (0, 0)

    def rate(n1, n2h):
        best = max(efficiency(row) for row in rows)
        return Ratings(between(torques, n1), PEAKS[size], best, *loads, STATIC[size, ratio] < 0.5)

    choices = {"input": kind, "size": size, "ratio": ratio} | ({"pam": "80 B5"} if kind == "VM" else {})
    figures = {
        "rated_peak_torque": PEAKS[size],
        "rated_input_radial_load": INPUT_RADIAL,
        "rated_input_axial_load": INPUT_AXIAL,
    }
    speeds = (1400, 1400, 1400, 1380, 1450) + ((900, 700) if kind == "VI" and not typed else ())
    return Unit(choices, rate, speeds, figures if typed else {})


def finish(duty, unit, rng):
    if "power" in duty and rng.random() < 0.7:
        duty["loaded_outputs"] = rng.choice([1, 2, 2])


BENCH = Bench(
    units=[*(unit(*key) for key in ROWS), unit("VI", "170", "40", typed=True)],
    identity=("input", "size", "ratio"),
    tables={
        "peak-ratings": [
            "size,ratio,peak_torque",
            *(f"{size},{ratio},{PEAKS[size]}" for size, ratio in STATIC),
        ],
        "motor-flanges": ["size,ratio,pam,fits", *(f"{size},{ratio},80 B5,yes" for size, ratio in STATIC)],
        "input-loads": [
            "size,n1,radial,axial",
            *(f"{size},1400,{INPUT_RADIAL},{INPUT_AXIAL}" for size in ("135", "170")),
        ],
    },
    table_factor=tramec.table_factor,
    least_factor=0.8,
    machines=tramec.MACHINES,
    hoists=tramec.HOISTS,
    finish=finish,
    duties=(
        {"input": "VM", "size": "135", "ratio": "40", "n1": 1400, "n2": 35, "torque": 130}
        | {"service_factor": 1, "power": 0.37},
    ),
    no_demand=("loaded_outputs", "output_bore"),
    optional=("life", "loaded_outputs"),
    outputs=2,
)
