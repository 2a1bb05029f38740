"""Keeps schemas/table-format.md true."""

import math
import re
import struct
import subprocess

import h5py
import numpy as np
import pytest
import xxhash
import yaml
from conftest import ROOT, Command, rows

DOCUMENT = (ROOT / "schemas/table-format.md").read_text()
PLANES = ("p_T", "p_h", "rho_e")


def documented(heading):
    """The rows of the first table under a heading."""
    section = re.split(rf"^#+ {re.escape(heading)}\n", DOCUMENT, flags=re.M)[1]
    lines = re.search(r"(^\|.*\n)+", section, flags=re.M).group().splitlines()[2:]
    return [[cell.strip().replace("`", "") for cell in line.split("|")[1:-1]] for line in lines]


def datasets(file):
    found = {}
    file.visititems(lambda path, item: found.update({path: item}) if isinstance(item, h5py.Dataset) else None)
    return found


def type_name(dtype):
    return "text" if dtype.kind == "S" else dtype.base.name + "".join(f"[{n}]" for n in dtype.shape)


@pytest.fixture(scope="module")
def blend(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blend")
    recipe = "--fluid R407C --T 305:320 --p 0.5MPa:1MPa --tolerance 1e-3 --inputs T-p"
    Command(folder)("build", *recipe.split(), "-o", "blend.h5")
    return folder / "blend.h5"


def test_datasets_and_fields_are_those_of_the_document(co2, blend, mixture):
    listed = {path: (shape, kind) for path, shape, kind, _ in documented("Datasets")}
    seen = set()
    for table in (co2, blend, mixture):
        with h5py.File(table) as file:
            for path, dataset in datasets(file).items():
                general = path if path in listed else re.sub("|".join([*PLANES, "two_phase"]), "PLANE", path)
                seen.add(general)
                shape, kind = listed[general]
                assert dataset.ndim == (0 if shape == "scalar" else len(shape.split("×"))), path
                assert dataset.attrs["description"] and dataset.parent.attrs["description"], path
                assert dataset.chunks is None and dataset.id.get_offset() % 64 == 0, path
                if dataset.dtype.names is None:
                    assert type_name(dataset.dtype) == kind, path
                    continue
                notes = dataset.attrs["fields"]
                assert all(notes["description"]), path
                actual = [[n.decode(), type_name(dataset.dtype[n.decode()]), u.decode()] for n, u, _ in notes]
                assert actual == [row[:3] for row in documented(kind)], path
                assert [row[0] for row in actual] == list(dataset.dtype.names)
    assert seen == set(listed)


def test_lanes_are_those_of_the_document(co2):
    with h5py.File(co2) as file:
        for column, plane in enumerate(PLANES, 1):
            names = [name.decode() for name in file[f"meshes/{plane}/lanes"]["name"]]
            assert names == [row[column] for row in documented("Lanes")]
        names = [name.decode() for name in file["saturation/lanes"]["name"]]
        assert names == [name for row in documented("Saturation") for name in row[1:]]


def test_the_header_is_that_of_the_document(co2):
    data = co2.read_bytes()
    assert [row[0] for row in documented("Header")] == ["0", "8", "16", "24", "32"]
    checksum = xxhash.xxh3_64_intdigest
    assert struct.unpack("<8s4Q", data[:40]) == (
        b"FLUIDTAB",
        1,
        len(data),
        checksum(data[40:]),
        checksum(data[:32]),
    )
    assert data[40:520] == bytes(472) + b"\x89HDF\r\n\x1a\n"


def test_the_file_explains_itself(co2):
    with h5py.File(co2) as file:
        assert file.attrs["format_version"] == 1
        assert file["fluid"][()] == b"CarbonDioxide"
        assert file["reference_state"][()] == b"equation"
        assert yaml.safe_load(file["recipe"][()])["T"] == [217, 290]
        assert file["components"][0]["fluid_file"] == (ROOT / "tables/fluids/CarbonDioxide.yaml").read_bytes()
        assert list(file["transport_sources"]["estimate"]) == [0, 0]
        errors = file["verification/errors"][:]
        assert errors["worst"].max() > 0 and all(errors["worst"] <= errors["bound"])
        assert all(h5py.h5g.get_objinfo(dataset.id).mtime == 0 for dataset in datasets(file).values())
    dump = subprocess.run(["h5dump", co2], capture_output=True, text=True, check=True)
    assert "Specific gas constant" in dump.stdout and not dump.stderr


def saturation_T(file, p):
    ends = file["saturation/tie_lines"][:]
    i = np.searchsorted(ends["p"], p, side="right") - 1
    u = 2 * (p - ends["p"][i]) / (ends["p"][i + 1] - ends["p"][i]) - 1
    t = np.polynomial.polynomial.polyval(u, file["saturation/pieces"][i]["t_of_p"])
    return ends["T"][i] + (ends["T"][i + 1] - ends["T"][i]) * (t + 1) / 2


def look_up(file, plane, a, b):
    """The lanes at (a, b) by the document's steps, and the kinds of entry that were met."""
    mesh = file["meshes"][plane]
    axes, index = mesh["axes"][()], mesh["index"][:]
    x = a * axes["x_scale"]
    y = (b - axes["shear"] * x / (1 + axes["knee"] * x) - axes["y_origin"]) * axes["y_scale"]
    octave = math.floor(math.log2(x))
    m = x / 2.0**octave - 1
    level_x, level_y = int(axes["grid_bits_x"]), int(axes["grid_bits_y"])
    column = (octave - int(axes["first_octave"])) * 2**level_x + int(m * 2**level_x)
    entry = int(index[column * 2**level_y + int(y * 2**level_y)])
    kinds = {entry >> 30}
    while entry >> 30 == 3:
        bits_x, bits_y = entry >> 28 & 3, entry >> 26 & 3
        level_x, level_y = level_x + bits_x, level_y + bits_y
        column, row = int(m * 2**level_x) % 2**bits_x, int(y * 2**level_y) % 2**bits_y
        entry = int(index[entry % 2**26 + column * 2**bits_y + row])
        kinds.add(entry >> 30)
    vapor_patch = plane == "p_T" and entry >> 30 == 1 and b > saturation_T(file, a)
    cell = mesh["cells"][entry % 2**30 + int(vapor_patch)]

    def weights(position, level, length):
        t = position * 2**level % 1
        w = length / 2**level
        return [(1 - t * t * (3 - 2 * t), w * t * (1 - t) ** 2), (t * t * (3 - 2 * t), -w * t * t * (1 - t))]

    lanes = 0
    for i, (Vx, Sx) in enumerate(weights(m, int(cell["level_x"]), 2.0**octave)):
        for j, (Vy, Sy) in enumerate(weights(y, int(cell["level_y"]), 1)):
            node = mesh["nodes"][:, cell["node"][i + 2 * j]]
            lanes += (
                Vx * Vy * node["f"] + Sx * Vy * node["f_x"] + Vx * Sy * node["f_y"] + Sx * Sy * node["f_xy"]
            )
    return dict(zip((name.decode() for name in mesh["lanes"]["name"]), lanes.ravel())), kinds


@pytest.mark.parametrize("plane", PLANES)
def test_a_reader_written_from_the_document_agrees_with_lookup(fluidtab, co2, plane):
    names = "T,p,rho,e,h,s,c,cp,cv,viscosity"
    states = [(T, 3.1e6 + 0.4e6 * (i % 5)) for i, T in enumerate(np.linspace(220, 289, 60))]
    states += [(278.44, 4e6), (278.46, 4e6)]  # on either side of the saturation line
    by_T_p = "T,p\n" + "".join(f"{T},{p}\n" for T, p in states)
    text = fluidtab("lookup", co2, "--input", "-", "--get", plane.replace("_", ","), input=by_T_p).stdout
    answers = rows(fluidtab("lookup", co2, "--input", "-", "--get", names, input=text))
    assert len(answers) == len(states)
    met = set()
    with h5py.File(co2) as file:
        for answer in answers:
            state = {name: float(answer[name]) for name in names.split(",")}
            lanes, kinds = look_up(file, plane, *(state[name] for name in plane.split("_")))
            met |= kinds
            both = {**state, **lanes}
            lanes["s"] = lanes["s_plus_R_ln_rho"] - file["constants"]["R"] * math.log(both["rho"])
            lanes["cp"] = 1 / lanes["inverse_cp"]
            lanes["cv"] = 1 / (lanes["inverse_cp"] + lanes["gruneisen"] ** 2 * both["T"] / lanes["c"] ** 2)
            for name in lanes.keys() & state.keys():
                assert lanes[name] == pytest.approx(state[name], rel=1e-11), name
    assert {0, 1} <= met
