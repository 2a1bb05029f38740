"""schemas/fluid.schema.json describes the files that the program reads."""

import json
import re

import jsonschema
import yaml
from conftest import ROOT, SMALL_FLUID

VALIDATOR = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas/fluid.schema.json").read_text()))


class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Reads 1e-05 as a number, as YAML 1.2 does."""


Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"^-?[0-9.]+[eE][-+]?[0-9]+$"), list("-0123456789")
)


def test_every_bundled_fluid_fits_the_schema():
    paths = list((ROOT / "tables/fluids").glob("*.yaml"))
    assert len(paths) == 136
    for path in paths:
        VALIDATOR.validate(yaml.load(path.read_text(encoding="utf-8"), Loader))


def test_the_schema_refuses_what_the_program_refuses(fluidtab):
    assert VALIDATOR.is_valid(yaml.load(SMALL_FLUID, Loader))
    for old, new in [("ideal_cp", "#"), ("0.228", "22.8"), ("304.25", "-1"), ("name:", "nmae:")]:
        text = SMALL_FLUID.replace(old, new)
        assert not VALIDATOR.is_valid(yaml.load(text, Loader))
        fluid = fluidtab.write("bad.yaml", text)
        fluidtab.refuses("eval", "--fluid", fluid, "--model", "pr", "T=300", "p=1e5", saying="bad.yaml")
