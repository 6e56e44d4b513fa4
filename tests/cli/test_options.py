import shlex


def test_options_has_the_count_the_values_and_the_next_question(cli, shirt):
    assert cli("options", shirt, "size=M", "--json").json == {
        "count": 2,
        "options": {"colour": ["blue"], "size": ["M"], "print": ["plain", "logo"]},
        "next": "print",
    }
    assert cli("options", shirt, "size=M", "print=logo", "--json").json["next"] is None


def test_why_gives_the_reason_as_written(cli, shirt):
    assert (
        "colour green: Not with size M. M comes in [blue] only."
        in cli("options", shirt, "size=M", "--why").out
    )


def test_each_listed_line_can_be_ordered(cli, shirt):
    codes = {cli("order", shirt, *shlex.split(line)).out for line in cli("list", shirt).out.splitlines()}
    pairs = ("blue-S", "blue-M", "green-S")
    assert codes == {f"{pair}-{print_}\n" for pair in pairs for print_ in ("plain", "logo")}


def test_a_limit_cuts_a_huge_list(cli, tmp_path):
    choices = "".join(f"  c{n}: {{values: {list(range(12))}}}\n" for n in range(10))
    (path := tmp_path / "free.yaml").write_text(f"format: 1\nfamily: free\ntitle: Free\nchoices:\n{choices}")
    run = cli("list", path, "--limit", 5)
    assert len(set(run.out.splitlines())) == 5
    assert "5 of 61 917 364 224" in run.err
    listed = cli("list", path, "--limit", 5, "--json").json
    assert (listed["count"], len(listed["configurations"])) == (12**10, 5)
    assert cli("list", path, "--all", "--json").status == 2
