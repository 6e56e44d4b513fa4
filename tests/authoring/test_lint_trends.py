"""Lint holds a rulebase's tables, and a user's own, to their trends. The users' figures are made up."""

import shutil

import pytest

import configurator
from configurator.authoring.lint.run import lint
from configurator.authoring.lint.trends import broken_trends
from configurator.rulebase.shipped import RULEBASES

FALLS = ("head: next_up}}", "head: next_up}, fill_in: true, trends: [{column: flow, falls_with: head}]}")
RISING = "size,head,flow\n040,10,40\n040,20,45\n040,30,20\n040,40,15\n075,10,75\n075,20,60\n"
WORM = "series,size,ratio,n1,T2M,Rd,Pt0,note\n"


def trend_findings(report):
    return [
        finding for finding in report.findings if finding.kind in ("table-trend", "stale-acknowledgement")
    ]


def acknowledging(subject):
    return f'acknowledged: [{{kind: table-trend, subject: "{subject}", because: As printed.}}]\n'


@pytest.mark.parametrize(
    ("file", "line", "old", "new", "subject"),
    [
        (
            "ratings.csv",
            8,
            ",20030,",
            ",29030,",
            "ratings(size=2500, version=L2, ratio=21.88, n2h=100000).torque=29030",
        ),
        (
            "service-factors.csv",
            10,
            ",1.7,2",
            ",1.7,1.2",
            "service_factors(load_class=heavy, starts=6 to 60, hours=8 to 24).factor=1.2",
        ),
    ],
)
def test_a_slip_in_a_shipped_table_is_an_error(tmp_path, run, file, line, old, new, subject):
    for folder in ("rulebases", "catalogs", "templates"):
        shutil.copytree(RULEBASES.parent / folder, tmp_path / folder)
    table = tmp_path / "catalogs" / "reggiana-rr" / file
    lines = table.read_text("utf-8").splitlines()
    assert old in lines[line - 1]
    lines[line - 1] = lines[line - 1].replace(old, new)
    table.write_text("\n".join(lines), "utf-8")
    status, report = run("lint", tmp_path / "rulebases" / "reggiana-rr", "--json")
    errors = [finding for finding in report["findings"] if finding["severity"] == "error"]
    assert [(finding["kind"], finding["subject"], finding["line"]) for finding in errors] == [
        ("table-trend", subject, line)
    ]
    assert status == 1
    assert errors[0]["file"].endswith(file)


def test_a_misprint_is_acknowledged_by_its_figure(pump):
    subject = "ratings(size=040, head=20).flow=45"
    assert [finding.subject for finding in trend_findings(lint(pump(FALLS, ratings=RISING)))] == [subject]
    report = lint(pump(FALLS, ratings=RISING, more=acknowledging(subject)))
    assert (trend_findings(report), [why for _, why in report.acknowledged]) == ([], ["As printed."])


@pytest.mark.parametrize(
    ("figure", "kinds"), [("30", ["stale-acknowledgement"]), ("54", ["table-trend", "stale-acknowledgement"])]
)
def test_an_acknowledgement_goes_stale_when_the_figure_changes(pump, figure, kinds):
    more = acknowledging("ratings(size=040, head=20).flow=45")
    report = lint(pump(FALLS, ratings=RISING.replace("45", figure), more=more))
    assert [finding.kind for finding in trend_findings(report)] == kinds


def test_a_table_too_large_to_check_is_undecided(pump, monkeypatch, tmp_path):
    from configurator.rulebase import limits

    monkeypatch.setattr(limits, "TREND_STEPS", limits.Limit(3, "steps"))
    path = pump(FALLS)
    [finding] = broken_trends(configurator.load(path).compiled.rulebase)
    assert (finding.kind, finding.subject) == ("undecided", "table-trend ratings")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "pump.ratings.csv").write_text("size,head,flow\n075,30,50\n")
    [warning] = configurator.load(path, tmp_path / "own").warnings
    assert "'ratings' are not checked against its trends" in warning


@pytest.fixture
def own(tmp_path):
    """Writes a user's table, and gives its folder."""

    def write(text, name="pump.ratings"):
        folder = tmp_path / "own"
        folder.mkdir(exist_ok=True)
        (folder / f"{name}.csv").write_text(text)
        return folder

    return write


def test_a_users_figure_is_held_to_the_shipped_ones_beside_it(own, run):
    folder = own("size,version,ratio,n2h 100000\n2500,L2,21.88,29030\n", "reggiana-rr.ratings")
    status, report = run("lint", "reggiana-rr", "--catalog", folder, "--json")
    [finding] = report["findings"]
    place = (str(folder / "reggiana-rr.ratings.csv"), 2)
    assert (status, finding["kind"], (finding["file"], finding["line"])) == (1, "table-trend", place)
    assert "29 030 at n2h=100000 is above the 20 890 at n2h=50000" in " ".join(finding["message"].split())
    assert configurator.load("reggiana-rr", folder).warnings[0].startswith(f"{place[0]}, row 2: torque 29")


def test_a_slip_in_a_blank_table_is_warned_of_and_still_used(own, run):
    torques = {500: 120, 900: 105, 1400: 190, 2800: 70}
    folder = own(
        WORM + "".join(f"X,50,30,{n1},{torque},0.7,1,\n" for n1, torque in torques.items()),
        "tramec-worm.ratings",
    )
    duty = ["n1=1400", "n2=47", "torque=150", "service_factor=1"]
    _, printed = run("order", "tramec-worm", *duty, "--catalog", folder)
    assert printed.startswith("X 50 30")
    assert " ".join(printed.split()).count("row 4: T2M 190 at n1=1400 is above the 105 at n1=900") >= 1


def test_a_users_row_is_held_to_an_identity(own):
    # Both outputs: 2 · 100 Nm · 70 rpm / (9550 · 0.7) is 2.09 kW.
    text = "input,size,ratio,n1,P1,T2,Fs,Rd\nVI,135,40,2800,{},100,1,0.7\n"
    assert lint("tramec-vsf", own(text.format(2.1), "tramec-vsf.ratings")).findings == []
    [finding] = lint("tramec-vsf", own(text.format(2.7), "tramec-vsf.ratings")).findings
    assert "that gives 2.09" in finding.message


def test_sound_rows_have_no_finding(pump, own, run):
    assert run("lint", pump(FALLS), "--catalog", own("size,head,flow\n075,30,50\n")) == (0, "No findings.\n")


def test_a_user_acknowledges_a_misprint_in_the_rows_note(pump, own):
    path, folder = pump(FALLS), own("size,head,flow,note\n075,30,70,[As printed] on page 3\n040,30,35,p. 3\n")
    report = lint(path, folder)
    assert [finding.subject for finding in report.findings] == ["ratings(size=040, head=30).flow=35"]
    assert [why for _, why in report.acknowledged] == ["[As printed] on page 3"]
    [warning] = configurator.load(path, folder).warnings
    assert "row 3: flow 35" in warning


def test_the_rulebases_acknowledgements_hide_no_slip_of_a_user(pump, own):
    path, folder = pump(FALLS, ratings=RISING, more=acknowledging("*")), own("size,head,flow\n075,30,70\n")
    assert [finding.subject for finding in lint(path, folder).findings] == [
        "ratings(size=075, head=30).flow=70"
    ]
    assert len(configurator.load(path, folder).warnings) == 1


def test_a_slight_break_is_left_to_lint(pump, own):
    path, folder = pump(FALLS), own("size,head,flow\n075,30,61\n")
    assert [finding.kind for finding in lint(path, folder).findings] == ["table-trend"]
    assert configurator.load(path, folder).warnings == ()


def test_lint_names_a_file_that_it_did_not_read(pump, own, run):
    folder = own("size,head,flow\n075,30,70\n", "ratings")
    assert "ratings.csv is not read" in " ".join(run("lint", pump(FALLS), "--catalog", folder)[1].split())
    status, printed = run("lint", pump(FALLS), "--catalog", folder / "gone")
    assert (status, "does not exist" in " ".join(printed.split())) == (2, True)


def test_lint_reads_only_the_folder_that_is_named(pump, own, run, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_CATALOG", str(own("size,head,flow\n075,30,70\n")))
    assert run("lint", pump(FALLS)) == (0, "No findings.\n")
