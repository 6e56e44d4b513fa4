from hypothesis import given
from hypothesis import strategies as st

from configurator.errors import Place
from configurator.rulebase.model import Value
from configurator.web.page.plot import Axis, Point, _axis, _share_labels, shared_label


def labelled(*labels):
    return [Value(name="x", place=Place("here"), label=label) for label in labels]


@given(st.lists(st.floats(-1e14, 1e14), min_size=1, max_size=6))
def test_every_point_lies_on_its_axis_between_a_few_ticks(numbers):
    axis = _axis(labelled("Flow"), numbers)
    assert all(0 <= axis.share(number) <= 100 for number in numbers)
    assert 2 <= len(axis.ticks) <= 11


def test_a_label_is_what_the_families_share():
    assert shared_label(labelled("Rated torque T2", "Rated torque at each output")) == "Rated torque"
    assert shared_label(labelled("Flow", "Flow")) == "Flow"
    assert shared_label(labelled("Rated flow", "Rated head")) == "Rated flow / Rated head"


def test_points_that_lie_together_share_the_nearest_label():
    axis = Axis("Flow", None, [0, 100], logarithmic=False)
    points = [Point(50, y, str(rank), None) for rank, y in enumerate([10, 19, 17, 90], 1)]
    _share_labels(points, axis, axis)
    assert [point.label for point in points] == ["1", "2, 3", "", "4"]
