import json

import pytest
import yaml
from jsonschema import Draft7Validator

from configurator.authoring.editor.json_schema import examples_schema, rulebase_schema
from configurator.rulebase.shipped import RULEBASES
from tests.authoring.conftest import PUMP

RULEBASE, EXAMPLES = Draft7Validator(rulebase_schema()), Draft7Validator(examples_schema())


def parsed(text, loader=yaml.SafeLoader):
    return yaml.load(text, getattr(yaml, f"C{loader.__name__}", loader))


@pytest.mark.parametrize("validator", [RULEBASE, EXAMPLES])
def test_it_is_a_schema_and_describes_every_key(validator):
    Draft7Validator.check_schema(validator.schema)
    owners = [validator.schema, *validator.schema["definitions"].values()]
    assert all(key["description"] for owner in owners for key in owner.get("properties", {}).values())


@pytest.mark.parametrize(
    "path", sorted(RULEBASES.rglob("*.yaml")), ids=lambda path: "/".join(path.parts[-2:])
)
def test_every_shipped_file_validates_with_its_scalars_typed_and_as_text(path):
    validator = EXAMPLES if path.name.endswith("examples.yaml") else RULEBASE
    for loader in (yaml.SafeLoader, yaml.BaseLoader):
        validator.validate(parsed(path.read_text(encoding="utf-8"), loader))


@pytest.mark.parametrize(
    ("old", "new", "is_valid"),
    [
        ("[AC, DC]", "[NO, 1.10, on]", True),
        ("min: 0}", "min: 1e3, optional: 'yes'}", True),
        ("designation:", "advice:\ndesignation:", True),
        ("constraints:", "constraint:", False),
        ("default: NBR", "defualt: NBR", False),
        ("capacity:", "capacty:", False),
        ("next_up", "nextup", False),
        ("min: 0}", "min: low}", False),
        ("format: 1", "format: 2", False),
        ("id: built, ", "", False),
    ],
)
def test_it_accepts_what_the_loader_does_and_refuses_misspellings(old, new, is_valid):
    assert RULEBASE.is_valid(parsed(PUMP.replace(old, new))) == is_valid


def test_the_command_prints_or_writes_it(run, tmp_path):
    assert json.loads(run("schema")[1]) == rulebase_schema()
    assert run("schema", "--examples", "-o", tmp_path / "schema.json") == (0, "")
    assert json.loads((tmp_path / "schema.json").read_text()) == examples_schema()
