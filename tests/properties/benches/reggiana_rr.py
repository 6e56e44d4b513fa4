"""RR 2500 has shipped ratings. Its shaft-load curves here, and all of RR 4000, are made up."""

from tests.properties.bench import Bench, Ratings, Unit, between, shipped

FACTORS = {(row["load_class"], row["starts"]): row for row in shipped("reggiana-rr/service-factors.csv")}
RADIAL_FACTORS = {10_000: 2, 100_000: 1, 1_000_000: 0.5, 10_000_000: 0.25}


def table_factor(load_class, hours, starts, duty):
    row = FACTORS[load_class, "under 6" if starts < 6 else "6 to 60" if starts <= 60 else "over 60"]
    return float(row["under 1" if hours < 1 else "1 to 8" if hours <= 8 else "8 to 24"])


def efficiency(version):
    return {"L1": 0.98, "L2": 0.96, "L3": 0.94, "L4": 0.92}[version]


def listed(row):
    torques = {float(n2h): float(torque) for n2h, torque in row.items() if n2h.isdigit()}

    def rate(n1, n2h):
        radial = 110_000 * between(RADIAL_FACTORS, n2h)
        return Ratings(between(torques, n2h), 37_000, efficiency(row["version"]), radial, 33_000)

    choices = {name: row[name] for name in ("size", "version", "ratio")} | {"output": "MS"}
    # With no cooler, heat would rule out nearly every duty of the fast units.
    cooled = {"cooling": "CSU 20"} if float(row["ratio"]) < 90 else {}
    return Unit(choices | cooled, rate, (1500, 1450, 1000) if float(row["ratio"]) > 20 else (750,))


TYPED = Unit(
    {"size": "4000", "version": "L3", "ratio": "120", "output": "MS"},
    lambda n1, n2h: Ratings(30_000, 55_000, efficiency("L3"), 140_000, 50_000),
    (1500, 1000),
    {
        "ratio_confirmed": "yes",
        "rated_torque": 30_000,
        "rated_peak_torque": 55_000,
        "max_input_speed": 3000,
        "rated_thermal_power": 30,
    },
)


def finish(duty, unit, rng):
    if "radial_load" in duty or duty.get("drum_on_shaft") == "yes":
        duty["load_distance"] = 150
        if unit.figures:
            duty |= {"radial_curve_load": 140_000, "radial_factor": 1}


L3 = {"size": "2500", "version": "L3", "ratio": "99.86", "n1": 1500, "life": 5000}
BENCH = Bench(
    units=[*(listed(row) for row in shipped("reggiana-rr/ratings.csv")), TYPED],
    identity=("size", "version", "ratio"),
    tables={
        "radial-factors": [
            "size,output,n2h,factor",
            *(f"2500,MS,{n2h},{factor}" for n2h, factor in RADIAL_FACTORS.items()),
        ]
    },
    table_factor=table_factor,
    least_factor=0.7,
    machines={
        "Conveyors: troughed belt": "moderate",
        "Stone and clay: hammer mill": "heavy",
        "Cranes: hoist mechanism": "uniform",
        "Conveyors: goods hoist": "heavy",
        "Building machinery: hoist": "moderate",
    },
    hoists=("Cranes: hoist mechanism", "Conveyors: goods hoist", "Building machinery: hoist"),
    finish=finish,
    duties=(
        L3
        | {"n2": 15, "torque": 10_000, "peak_torque": 19_000, "radial_load": 100_000, "load_distance": 150}
        | {"load_class": "uniform", "hours_per_day": 16, "starts_per_hour": 30, "minutes_per_hour": 20},
        L3 | {"version": "L2", "ratio": "25.74", "n2": 60, "torque": 45_000, "service_factor": 1.3},
    ),
    no_demand=(
        *("oil_volume", "radial_curve_load", "radial_factor", "max_input_speed"),
        *("cooled_oil_temperature", "cooler_capacity"),
    ),
)
