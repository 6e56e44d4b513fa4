"""What Tramec's worm families share."""

from tests.properties.bench import band, shipped

FACTORS = {(row["load_class"], row["hours"]): row for row in shipped("common/tramec-service-factors.csv")}
MACHINES = {
    "Agitators: pure liquids": "uniform",
    "Conveyors: belt": "moderate",
    "Ball mills": "heavy",
    "Cranes": "moderate",
    "Hoists and winches: heavy duty": "heavy",
}
HOISTS = ("Cranes", "Hoists and winches: heavy duty")


def table_factor(load_class, hours, starts, duty):
    """An engine's factor is left out, since it also goes on top of a typed one."""
    counted = 2 * starts if duty.get("brake_motor") == "yes" else starts
    row = FACTORS[load_class, band(["4", "8", "16", "24"], hours)]
    return float(row[band([column for column in row if column.isdigit()], counted)])
