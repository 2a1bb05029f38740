"""Remake the bundled fluids from the Python package CoolProp.

Usage: python tables/import_library.py build/fluidtab

The conversion itself is `fluidtab import`. This script hands it each fluid's JSON, with the
citation keys spelled out and the known faults of the compilation mended.
"""

import json
import re
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path
from typing import Any

import CoolProp
from CoolProp.CoolProp import get_fluid_param_string, get_global_param_string

TABLES = Path(__file__).resolve().parent

# The compilation lists elements alphabetically, and has no formula for the spin isomers.
FORMULAS = {
    "Ammonia": "NH3",
    "HydrogenChloride": "HCl",
    "OrthoDeuterium": "D2",
    "OrthoHydrogen": "H2",
    "ParaDeuterium": "D2",
    "ParaHydrogen": "H2",
    "SulfurDioxide": "SO2",
    "SulfurHexafluoride": "SF6",
}

ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
ACCENTS |= {"v": "\u030c", "c": "\u0327"}


def plain_text(latex: str) -> str:
    """The text of a BibTeX field."""
    text = re.sub(
        r"""\\(["'`^~]|[vc](?=[ {]))[ {]*\\?([A-Za-z])""",
        lambda match: match[2] + ACCENTS[match[1]],
        latex,
    )
    text = text.replace(r"\ss", "ß").replace(r"{\o}", "ø").replace("--", "-")
    text = re.sub(r"\\[A-Za-z]+|[{}$\\_]", "", text).replace("~", " ")
    return unicodedata.normalize("NFC", " ".join(text.split()))


def read_citations() -> dict[str, str]:
    """Each key of CoolProp's bibliography, with its authors, year, title, source and DOI."""
    path = Path(CoolProp.__file__).parent / "CoolPropBibTeXLibrary.bib"
    citations = {}
    for entry in re.split(r"^@", path.read_text(encoding="utf-8"), flags=re.MULTILINE)[
        1:
    ]:
        key = re.match(r"\w+\{([^,\s]+),", entry)
        if not key:
            continue
        parts = re.split(r"^\s*(\w+)\s*=\s*", entry, flags=re.MULTILINE)
        field = {
            name.lower(): plain_text(value).strip('", ')
            for name, value in zip(parts[1::2], parts[2::2], strict=True)
        }
        kinds = ("journal", "booktitle", "school", "institution", "publisher")
        source = next((field[kind] for kind in kinds if field.get(kind)), "")
        where = " ".join(filter(None, [source, field.get("volume")]))
        authors = field.get("author", "").replace(" and ", "; ")
        doi = re.search(r"10\.\d+/\S+", field.get("doi", ""))
        pieces = [
            f"{authors} ({field['year']})" if field.get("year") else authors,
            field.get("title", "").rstrip("."),
            ", ".join(filter(None, [where, field.get("pages")])).rstrip("."),
            f"doi:{doi[0]}" if doi else "",
        ]
        citations[key[1]] = ". ".join(filter(None, pieces))
    return citations


def cite(keys: str, citations: dict[str, str]) -> str:
    """The citations for a comma-separated list of keys; other text stays as it is."""
    if not any(key.strip() in citations for key in keys.split(",")):
        return keys
    return " | ".join(citations.get(key.strip(), key) for key in keys.split(","))


def spell_out(node: Any, citations: dict[str, str]) -> None:
    """Replace every citation key under `node`."""
    if isinstance(node, list):
        for item in node:
            spell_out(item, citations)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key.startswith("BibTeX") and isinstance(value, str):
                node[key] = cite(value, citations)
            else:
                spell_out(value, citations)


def mend(name: str, fluid: dict[str, Any]) -> None:
    """Correct the compilation where it differs from the papers it cites."""
    info = fluid["INFO"]
    hill_formula = re.match(r"InChI=1S?/(C[A-Z0-9]\w*)/", info.get("INCHI_STRING", ""))
    if name in FORMULAS:
        info["FORMULA"] = FORMULAS[name]
    elif hill_formula:
        info["FORMULA"] = hill_formula[1]
    if name == "Water":
        # IAPWS R14-08: ice VI starts at the triple point with ice V, 632.4 MPa.
        fluid["ANCILLARIES"]["melting_line"]["parts"][3]["p_0"] = 632.4e6


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    citations = read_citations()
    with tempfile.TemporaryDirectory() as folder:
        for name in get_global_param_string("FluidsList").split(","):
            fluid = json.loads(get_fluid_param_string(name, "JSON"))[0]
            fluid["EOS"][0].pop("SUPERANCILLARY", None)
            spell_out(fluid, citations)
            mend(name, fluid)
            source = Path(folder) / f"{name}.json"
            source.write_text(
                json.dumps(fluid, indent=1, ensure_ascii=False), encoding="utf-8"
            )
            target = TABLES / "fluids" / f"{name}.yaml"
            target.unlink(missing_ok=True)
            subprocess.run([sys.argv[1], "import", source, "-o", target], check=True)


if __name__ == "__main__":
    main()
