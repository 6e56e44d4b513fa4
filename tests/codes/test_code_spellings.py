"""Codes as customers and nameplates write them."""

import pytest

from configurator import CodeError, InputError, check

WRITTEN = {
    "X 63 30": [
        "X 63 i=30",
        "X 63 1:30",
        "X 63 30:1",
        "X63 1/30",
        "XA 63 30",
        "xa63/30",
        "Tramec Х 63 i = 30",
    ],
    "H 63 60": ["HA 63 60", "НА 63 60"],
    "K 63 30": ["К 63 30", "к 63 30 (Tramec)"],
    "K 63 7.5 pam 80 B5": [
        "KC 63 i=7,5 80B5",
        "КС 63 7,5 80В5",
        "KC 63 7.5 PAM 19/200",
        "K 63 7.5 IEC 80 B5",
        "K 63 7.5 Ø19/200",
    ],
    "KK 40/63 300": ["KK 40/63 1/300"],
    "I 63 30": ["SITI I 63 30/1"],
    "MI 63 30 PAM 80 B5": ["SITI MI 63 30/1 PAM 19/200", "MI 63 1:30 80B5"],
    "RR 2500 L3 FS 99.86": ["Reggiana Riduttori RR 2500 L3 FS i=99,86", "REGGIANA RR2500L3FS99,86"],
    "EX 10 1 R 3.48 IEC 80 B5 M1": ["STM EX 10 1 R i=3.48 IEC 19/200 M1"],
    "VSF.2USC. VM 135 40 pam 200/19": ["VSF.2USC VM 135 40 pam 80B5", "Tramec VSF.2USC VM 135 1:40 19/200"],
    "CMU 40 - U 75 300 14/160 28 F BAL": [
        "CMU 40-U75 1/300 71B5 28 F BAL",
        "SITI CMU 40/75 i=300 PAM 14/160 28 F BAL",
    ],
    "REP 075 2 C 100 AU16 FLT AE14 P03 P": ["RЕР 075 2 С i=100 АU16 FLT АЕ 14 Р03 Р"],
}


@pytest.mark.parametrize(
    ("code", "written"), [(code, text) for code, ways in WRITTEN.items() for text in ways]
)
def test_it_reads_as_the_printed_code_does(code, written):
    checked = check(written)
    assert (checked.result.designation, checked.answers) == (code, check(code).answers)


@pytest.mark.parametrize("code", ["XC 63 30", "KC 63 30", "KC 63 30 TAPER"])
def test_a_type_with_a_motor_flange_never_gets_the_default_of_none(code):
    checked = check(code)
    assert "pam" in checked.missing
    assert checked.result.choices["pam"] == "?"
    assert check(code, {"pam": "80B5"}).result.choices["pam"] == "80 B5"
    with pytest.raises(InputError, match="pam=none contradicts the code"):
        check(code, {"pam": "none"})


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("XA 63 30 pam 80 B5", "'XA' stands for series=X with pam=none"),
        ("HA 63 60 19/200", "'HA' stands for series=H with pam=none"),
        ("XC 90 30 28/250", r"100 B5.* or .*112 B5.*Answer pam beside it\.$"),
        ("SITI X 63 30", "not a code of siti-worm"),
        ("XA 64 i=30", "Size: '64' is not one of its values. Nearest"),
        ("X 63 2:30", "not a code"),
    ],
)
def test_what_is_wrong_stays_wrong(code, cause):
    with pytest.raises(CodeError, match=cause):
        check(code)


def test_a_family_may_print_its_makers_name_and_cyrillic_letters(make_family):
    family = make_family("""
        maker: Acme Pumps
        choices: {kind: {values: [ЦК, K, К]}, size: {values: [10, 20]}}
        designation: "ACME {{ kind }} {{ size }}"
    """)
    assert [check(f"ACME {kind} 10", among=[family]).answers["kind"] for kind in ("цк", "K", "К")] == [
        "ЦК",
        "K",
        "К",
    ]
    assert check("ACME 10", among=[family]).missing == ["kind"]


def test_a_spelling_may_imply_a_choice_that_the_code_does_not_print(make_family):
    family = make_family("""
        choices:
          kind: {values: [P], spellings: {PS: "P, metal=steel"}}
          size: {values: [10]}
          metal: {values: [iron, steel], default: iron}
        designation: "{{ kind }} {{ size }}"
    """)
    assert check("PS 10", among=[family]).result.choices["metal"] == "steel"
    assert check("P 10", among=[family]).answers == {"kind": "P", "size": "10"}
