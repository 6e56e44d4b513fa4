"""Every rating here is made up."""

from tests.properties.bench import Bench, Ratings, Unit, band, between, shipped

# Size, stages and ratio of series EX: torque at n2·h 100 000, thermal power, radial load.
MADE_UP = {
    ("100", "2", "30"): (9000, 40, 60_000),
    ("100", "3", "100"): (10_000, 16, 60_000),
    ("300", "3", "100"): (25_000, 35, 120_000),
}
TORQUE_BY_LIFE = {10_000: 1.25, 100_000: 1, 500_000: 0.85, 2_000_000: 0.7}
LOAD_BY_LIFE = {100_000: 1, 500_000: 0.62, 2_000_000: 0.4}
CASE_B, INPUT_RADIAL, INPUT_AXIAL = 0.85, 3000, 1500
EFFICIENCY = {"2": 0.94, "3": 0.92}
SIZES = {size: radial for (size, _, _), (_, _, radial) in MADE_UP.items()}
FACTORS_A, FACTORS_B = shipped("stm-ex/service-factors-a.csv"), shipped("stm-ex/service-factors-b.csv")
START_FACTORS = {row["starts_per_hour"]: row for row in shipped("stm-ex/start-factors.csv")}


def table_factor(load_class, hours, starts, duty):
    by_hours = "life" not in duty and "hours_per_day" in duty
    mover = duty.get("prime_mover", "electric")
    rows = [row for row in (FACTORS_B if by_hours else FACTORS_A) if mover in row["prime_mover"].split("|")]
    if by_hours:
        rows = [row for row in rows if float(row["hours_per_day"]) >= hours]
    factor = float(rows[0][load_class]) * (1.1 if duty.get("brake_motor") == "yes" else 1)
    # A spectrum holds its own starts.
    return factor * (
        1 if "spectrum" in duty else float(START_FACTORS[band(list(START_FACTORS), starts)][load_class])
    )


def made_up(size, stages, ratio, typed=False):
    torque, thermal, radial = MADE_UP[size, stages, ratio]

    def rate(n1, n2h):
        running = torque * (1 if typed else between(TORQUE_BY_LIFE, n2h) if n2h else CASE_B)
        share = 1 if typed else between(LOAD_BY_LIFE, n2h)
        loads = radial * share, radial / 2 * share, INPUT_RADIAL, INPUT_AXIAL
        return Ratings(running, 2 * torque, EFFICIENCY[stages], *loads)

    choices = {"series": "EX", "size": size, "stages": stages, "ratio": ratio, "output": "M"}
    if not typed:
        return Unit(choices, rate, (1400, 1400, 900, 1450))
    figures = {
        "ratio_confirmed": "yes",
        "rated_torque": torque,
        "rated_peak_torque": 2 * torque,
        "rated_thermal_power": thermal,
    }
    return Unit(choices, rate, (1400, 900), figures)


def finish(duty, unit, rng):
    if "radial_load" in duty or duty.get("drum_on_shaft") == "yes":
        duty["load_distance"] = 100
        if unit.figures:
            duty |= {"rated_radial_load": SIZES[unit.choices["size"]], "load_factor": 1}
    if "input_radial_load" in duty:
        duty["input_load_distance"] = 40
    if "hours_per_day" in duty and rng.random() < 0.25:
        del duty["life"]


UNITS = {f"EX,{','.join(key)}": row for key, row in MADE_UP.items()}
INPUTS = [f"EX,{size},{stages},ECE" for size, stages, _ in MADE_UP]
BENCH = Bench(
    units=[*(made_up(*key) for key in MADE_UP), made_up("300", "3", "100", typed=True)],
    identity=("size", "stages", "ratio"),
    tables={
        "ratings": [
            "series,size,stages,ratio,rating_case,n2h,torque",
            *(
                f"{unit},A,{n2h},{row[0] * share:g}"
                for unit, row in UNITS.items()
                for n2h, share in TORQUE_BY_LIFE.items()
            ),
            *(f"{unit},B,2000000,{row[0] * CASE_B:g}" for unit, row in UNITS.items()),
        ],
        "max-torques": [
            "series,size,stages,ratio,torque",
            *(f"{u},{2 * row[0]}" for u, row in UNITS.items()),
        ],
        "thermal-ratings": ["series,size,stages,ratio,power", *(f"{u},{row[1]}" for u, row in UNITS.items())],
        "radial-ratings": ["size,output,distance,load", *(f"{size},M,100,{n}" for size, n in SIZES.items())],
        "axial-ratings": ["size,output,load", *(f"{size},M,{n // 2}" for size, n in SIZES.items())],
        "load-factors": [
            "size,output,n2h,k",
            *(f"{size},M,{n2h},{k}" for size in SIZES for n2h, k in LOAD_BY_LIFE.items()),
        ],
        "input-radial-ratings": [
            "series,size,stages,input,distance,load",
            *(f"{key},40,{INPUT_RADIAL}" for key in INPUTS),
        ],
        "input-axial-ratings": ["series,size,stages,input,load", *(f"{key},{INPUT_AXIAL}" for key in INPUTS)],
        "input-load-factors": [
            "series,size,stages,input,n1h,k",
            *(f"{key},{point}" for key in INPUTS for point in ("5000000,1", "50000000,0.5")),
        ],
    },
    table_factor=table_factor,
    least_factor=0.8,
    machines={
        "Agitators: uniform density": "uniform",
        "Conveyors: belt": "moderate",
        "Winches: reel winders": "heavy",
        "Winches: lifting": "uniform",
        "Elevators: bucket, hoists, skip hoists": "moderate",
    },
    hoists=("Winches: lifting", "Elevators: bucket, hoists, skip hoists"),
    finish=finish,
    no_demand=(
        *("water_temperature", "fan_factor", "oil_volume", "motor_inertia", "rating_case", "speed_increaser"),
        *("reliability", "loads_together", "load_factor", "input_load_factor", "continuous_input_speed"),
        *("brake_running_time", "corrosivity", "humidity", "fast_mounting_factor", "input_speed_factor"),
    ),
    # Without a life, the catalogue's case B rates a unit for 10 000 h.
    optional=("life",),
)
