import pytest

from configurator.reading.files import file_stem


@pytest.mark.parametrize(
    ("code", "stem"),
    [
        ("RR 2500 A2(B) FS 99.86", "RR-2500-A2-B-FS-99.86"),
        ("VSF.2USC. VM 135 40 pam 200/19", "VSF.2USC.-VM-135-40-pam-200-19"),
        ('../a"\r\nb', "a-b"),
        ("減速機", "order"),
        ("A" * 79 + " B", "A" * 79),
    ],
)
def test_a_code_becomes_a_plain_file_name(code, stem):
    assert file_stem(code) == stem
