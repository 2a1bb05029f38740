"""Remake the bundled fluids and binary pairs from the Python package CoolProp.

Usage: python tables/import_library.py build/bin/fluidtab

A fluid's conversion is `fluidtab import`. This script hands it each fluid's JSON, with the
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
    for entry in re.split(r"^@", path.read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]:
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
    """Correct the compilation's known faults, which docs/fluids.md lists."""
    info = fluid["INFO"]
    hill_formula = re.match(r"InChI=1S?/(C[A-Z0-9]\w*)/", info.get("INCHI_STRING", ""))
    if name in FORMULAS:
        info["FORMULA"] = FORMULAS[name]
    elif hill_formula:
        info["FORMULA"] = hill_formula[1]
    if name == "Water":
        # IAPWS R14-08: ice VI starts at the triple point with ice V, 632.4 MPa.
        fluid["ANCILLARIES"]["melting_line"]["parts"][3]["p_0"] = 632.4e6
    if name in ("Hydrogen", "OrthoHydrogen", "Deuterium", "OrthoDeuterium", "ParaDeuterium"):
        # As compiled, these fits to high pressures miss the triple point: hydrogen's by 24 MPa, and
        # deuterium's by 1 K. Choose the constant term so that they start there.
        part = fluid["ANCILLARIES"]["melting_line"]["parts"][0]
        triple = fluid["STATES"]["triple_liquid"]
        part["T_min"] = triple["T"]
        part["p_0"] = round(triple["p"] - part["a"] * (triple["T"] ** part["c"] - 1))


def embedded_json(key: str) -> list[dict[str, Any]]:
    """The JSON list in CoolProp's extension module that has `key`; no call returns it whole."""
    module = Path(CoolProp.CoolProp.__file__).read_bytes()
    at = module.index(f'"{key}"'.encode())
    text = module[module.rindex(b"\0", 0, at) + 1 : module.index(b"\0", at)].decode()
    rows: list[dict[str, Any]] = json.JSONDecoder().raw_decode(text, text.index("["))[0]
    return rows


def flow(fields: dict[str, Any]) -> str:
    """A YAML mapping on one line."""
    return "{" + ", ".join(f"{key}: {value}" for key, value in fields.items()) + "}"


def departure_lines(function: dict[str, Any]) -> list[str]:
    """A departure function, in the form of a fluid file's `residual`."""
    bell = {"Exponential": "", "GERG-2008": "gerg", "Gaussian+Exponential": "gaussian"}
    bell_form = bell[function["type"]]
    lists: dict[str, list[str]] = {}
    for i in range(len(function["n"])):
        term = {"n": function["n"][i], "d": int(function["d"][i]), "t": function["t"][i]}
        form = bell_form if bell_form and i >= function["Npower"] else "power"
        if form != "power":
            term |= {key: function[key][i] for key in ("eta", "epsilon", "beta", "gamma")}
        elif "l" in function and function["l"][i]:
            term["l"] = int(function["l"][i])
        lists.setdefault(form, []).append(f"    - {flow(term)}")
    lines = [f"{function['Name']}:"]
    for form, terms in lists.items():
        lines += [f"  {form}:", *terms]
    return lines


def write_mixtures(citations: dict[str, str]) -> None:
    """Write the pairs of bundled fluids, and the departure functions that they use."""
    names = {get_fluid_param_string(name, "CAS"): name for name in fluid_names()}
    functions = {function["Name"]: function for function in embedded_json("Npower")}
    lines, sources, used = [], set(), set()
    for pair in embedded_json("gammaT"):
        if pair["CAS1"] not in names or pair["CAS2"] not in names:
            continue
        keys = {"betaT": "beta_T", "gammaT": "gamma_T", "betaV": "beta_v", "gammaV": "gamma_v"}
        keys |= {"xi": "xi", "zeta": "zeta"}
        fields = {ours: pair[theirs] for theirs, ours in keys.items() if theirs in pair}
        if pair["F"]:
            fields |= {"F": pair["F"], "departure": pair["function"]}
            used.add(pair["function"])
        sources.add(pair["BibTeX"])
        fields["source"] = pair["BibTeX"]
        lines.append(f"{names[pair['CAS1']]} + {names[pair['CAS2']]}: {flow(fields)}")

    files = {
        "pairs": ["# One pair a line. docs/models.md has the equations.", *sorted(lines)],
        "departures": [line for name in sorted(used) for line in departure_lines(functions[name])],
        "sources": [
            f"{key}: {json.dumps(cite(key, citations), ensure_ascii=False)}" for key in sorted(sources)
        ],
    }
    for name, content in files.items():
        path = TABLES / "mixtures" / f"{name}.yaml"
        path.write_text("\n".join(content) + "\n", encoding="utf-8")


def fluid_names() -> list[str]:
    return str(get_global_param_string("FluidsList")).split(",")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    citations = read_citations()
    write_mixtures(citations)
    with tempfile.TemporaryDirectory() as folder:
        for name in fluid_names():
            fluid = json.loads(get_fluid_param_string(name, "JSON"))[0]
            fluid["EOS"][0].pop("SUPERANCILLARY", None)
            spell_out(fluid, citations)
            mend(name, fluid)
            source = Path(folder) / f"{name}.json"
            source.write_text(json.dumps(fluid, indent=1, ensure_ascii=False), encoding="utf-8")
            target = TABLES / "fluids" / f"{name}.yaml"
            target.unlink(missing_ok=True)
            subprocess.run([sys.argv[1], "import", source, "-o", target], check=True)


if __name__ == "__main__":
    main()
