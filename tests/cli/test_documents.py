"""Keeps the schemas and the manual true against the command."""

import json
import re
import shlex

import jsonschema
import pytest
import yaml
from conftest import ROOT

COMMAND_LINE = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")
RECIPES = (ROOT / "docs/recipes.md").read_text(encoding="utf-8")


def validator(name):
    schema = json.loads((ROOT / f"schemas/{name}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def load(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.S)


def table_after(page, heading):
    """The cells of the first table after `heading`, without its own heading."""
    table = re.search(r"(^\|.*\n)+", page[page.index(heading) :], re.M)[0]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]


def code_in(cell):
    return re.findall("`(.*?)`", cell)


def test_the_recipe_schema_takes_the_bundled_recipes_and_the_example():
    recipes = [load(path) for path in (ROOT / "tables").glob("*.yaml")]
    assert len(recipes) >= 10
    for recipe in [*recipes, *map(yaml.safe_load, blocks(RECIPES, "yaml"))]:
        validator("recipe").validate(recipe)


def test_the_schema_the_manual_and_the_command_have_the_same_keys(fluidtab):
    message = fluidtab("build", fluidtab.write("r.yaml", "nonsense: 1"), "-o", "t.h5", status=2).stderr
    keys = set(re.search(r"The keys here are (.*)\.", message)[1].split(", "))
    assert keys == set(validator("recipe").schema["properties"])
    assert keys == {code_in(row[0])[0] for row in table_after(RECIPES, "## Keys")}


@pytest.mark.parametrize(
    "change",
    [
        {"tolerence": 1e-3},
        {"tolerance": 0.1},
        {"tolerance": "1e-12"},
        {"T": [300]},
        {"p": "1 bar"},
        {"inputs": ["T-h"]},
        {"model": "prr"},
        {"reference_state": {"T": 300}},
        {"transport": "perhaps"},
    ],
    ids=str,
)
def test_the_schema_and_the_command_refuse_the_same_recipes(fluidtab, change):
    sound = {"fluid": "Argon", "T": [300, 400], "p": "1bar:2bar"}
    validator("recipe").validate(sound)
    assert not validator("recipe").is_valid(sound | change)
    recipe = fluidtab.write("r.yaml", yaml.safe_dump(sound | change))
    fluidtab.refuses("build", recipe, "-o", fluidtab.write("t.h5", "old"), saying=next(iter(change)))


def test_the_schema_names_models_that_exist(fluidtab):
    for model in validator("recipe").schema["properties"]["model"]["enum"]:
        state = fluidtab.state("--fluid", "Argon", "--model", model, "T=300", "p=1bar")
        assert state["Z"] == pytest.approx(1, abs=0.01)


def test_the_manual_lists_every_command(fluidtab):
    commands = re.findall(r"^  (\w+)  ", fluidtab("--help").stdout, re.M)
    assert set(commands) == {code_in(row[0])[0] for row in table_after(COMMAND_LINE, "# The command line")}
    for command in commands:
        assert f"fluidtab {command}" in fluidtab(command, "--help").stdout


@pytest.mark.parametrize("page", [COMMAND_LINE, RECIPES], ids=["command-line", "recipes"])
def test_the_examples_run(fluidtab, page):
    for name, content in re.findall(r"saved as `(\S+)`:\n\n```\w+\n(.*?)```", page, re.S):
        fluidtab.write(name, content)
    for content in blocks(page, "yaml")[:1]:
        fluidtab.write("recipe.yaml", content)
    lines = "".join(blocks(page, "sh")).splitlines()
    assert lines
    for line in lines:
        fluidtab(*shlex.split(line)[1:])


def test_the_manual_names_outputs_and_units_that_exist(fluidtab):
    names = [name for row in table_after(COMMAND_LINE, "### Outputs") for name in code_in(row[0])]
    for quantities, units in table_after(COMMAND_LINE, "## Units"):
        names += [f"{name} [{unit}]" for name in code_in(quantities) for unit in code_in(units)]
    result = fluidtab("eval", "--fluid", "Argon", "T=100", "quality=0.5", "--get", ",".join(names))
    assert len(result.stdout.splitlines()) == len(names) + 1 > 70
    assert "nan" not in result.stdout


def test_the_manual_gives_the_ranges_of_the_bundled_recipes():
    for file, T, p_max in table_after(RECIPES, "## Bundled recipes"):
        recipe = load(ROOT / "tables" / code_in(file)[0])
        assert recipe["T"] == [f"{end} K" for end in T.split("–")]
        assert recipe["p"] == ["1 kPa", f"{p_max} MPa"]
