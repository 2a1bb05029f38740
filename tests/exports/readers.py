"""Readers of the exported formats, written from the consumers' rules and not from the writers."""

import csv
import re

import numpy as np


def bilinear(p_axis, T_axis, values, p, T):
    assert np.all(np.diff(p_axis) > 0) and np.all(np.diff(T_axis) > 0)
    i = np.searchsorted(p_axis, p) - 1
    j = np.searchsorted(T_axis, T) - 1
    u = (p - p_axis[i]) / (p_axis[i + 1] - p_axis[i])
    v = (T - T_axis[j]) / (T_axis[j + 1] - T_axis[j])
    low = values[i, j] * (1 - v) + values[i, j + 1] * v
    high = values[i + 1, j] * (1 - v) + values[i + 1, j + 1] * v
    return low * (1 - u) + high * u


def read_columns(text, p_name, T_name):
    """A complete grid with T varying fastest, as {column: (p axis, T axis, values)}."""
    heading, *rows = csv.reader(line for line in text.splitlines() if not line.startswith("#"))
    columns = dict(zip(heading, np.array(rows, dtype=float).T))
    p, T = columns.pop(p_name), columns.pop(T_name)
    p_axis, T_axis = np.unique(p), np.unique(T)
    assert np.array_equal(p, np.repeat(p_axis, len(T_axis)))
    assert np.array_equal(T, np.tile(T_axis, len(p_axis)))
    return {name: (p_axis, T_axis, values.reshape(len(p_axis), -1)) for name, values in columns.items()}


def read_foam(text):
    """A dictionary as nested dicts; an entry is the list of its words and parenthesised lists."""
    tokens = iter(re.findall(r"[{}();]|[^\s{}();]+", re.sub(r"//.*", "", text)))

    def items(end, token):
        found = []
        while token != end:
            found.append(items(")", next(tokens)) if token == "(" else token)
            token = next(tokens)
        return found

    def dictionary():
        entries = {}
        for key in tokens:
            if key == "}":
                break
            assert key.isalnum()
            token = next(tokens)
            entries[key] = dictionary() if token == "{" else items(";", token)
        return entries

    return dictionary()


def uniform_table(entry):
    low, high = np.array(entry["low"][0], dtype=float), np.array(entry["high"][0], dtype=float)
    n_p, n_T, rows = entry["values"]
    values = np.array(rows, dtype=float)
    assert values.shape == (int(n_p), int(n_T))
    return np.linspace(low[0], high[0], int(n_p)), np.linspace(low[1], high[1], int(n_T)), values


class Rgp:
    def __init__(self, text):
        self.lines = iter(text.splitlines())
        assert max(map(len, text.splitlines())) <= 80
        self.expect("$$$$HEADER")
        self.parameters = self.read_parameters()
        self.expect("$$$$DATA")
        assert self.read_parameters() == self.parameters
        self.expect("$$SUPER_TABLE", "9")
        self.tables, self.cuts, self.saturation = [], [], None
        for name in (f"TABLE_{k}" for k in range(1, 10)):
            self.expect("$" + name, self.parameters[name])
            n_T, n_p = map(int, self.parameters[name].split())
            T, p = self.array(n_T), self.array(n_p)
            self.tables.append((p, T, self.array(n_T * n_p).reshape(n_p, n_T)))
            self.cuts.append((self.array(n_p), self.array(n_p)))
        if "SAT_TABLE" in self.parameters:
            self.expect("$$SAT_TABLE", self.parameters["SAT_TABLE"])
            count, *rest = map(int, self.parameters["SAT_TABLE"].split())
            assert rest == [4, 9]
            self.saturation = [self.array(count) for _ in range(22)]
        assert next(self.lines, None) is None

    def expect(self, *lines):
        assert [next(self.lines) for _ in lines] == list(lines)

    def read_parameters(self):
        key = re.fullmatch(r"\$\$\$(\w{1,8})", next(self.lines))[1]
        self.expect("1", "$$PARAM")
        pairs = {next(self.lines): next(self.lines) for _ in range(int(next(self.lines)))}
        assert pairs["NAME"] == key
        return pairs

    def array(self, count):
        words = []
        while len(words) < count:
            words += next(self.lines).split()
        assert len(words) == count
        return np.array(words, dtype=float)


class Dragon:
    def __init__(self, text):
        def block(tag):
            return text.split(f"\n<{tag}>\n")[1].split(f"</{tag}>\n")[0]

        def numbers(tag, kind):
            return np.array([line.split() for line in block(tag).splitlines()], dtype=kind)

        header = {key: value.split() for key, value in re.findall(r"\[(.*)\]\n([^\[]*)", block("Header"))}
        assert header["Version"] == ["1.0.1"]
        names = [name.split(":")[1] for name in header["Variable names"]]
        self.columns = dict(zip(names, numbers("Data", float).T))
        self.points = np.stack([self.columns["Density"], self.columns["Energy"]], axis=1)
        self.triangles = numbers("Connectivity", int) - 1
        self.hull = numbers("Hull", int)[:, 0] - 1
        counts = {
            "points": self.points,
            "triangles": self.triangles,
            "hull points": self.hull,
            "variables": names,
        }
        assert all(header[f"Number of {name}"] == [str(len(items))] for name, items in counts.items())
        self.origin, second, third = self.points[self.triangles].transpose(1, 0, 2)
        self.sides = second - self.origin, third - self.origin
        self.areas = cross(*self.sides) / 2

    def state(self, rho, e):
        """T, p, s and c, as SU2 derives them."""
        offset = np.array([rho, e]) - self.origin
        u, v = (
            cross(offset, self.sides[1]) / (2 * self.areas),
            cross(self.sides[0], offset) / (2 * self.areas),
        )
        (n,) = np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1))
        x = {
            name: column[self.triangles[n]] @ [1 - u[n] - v[n], u[n], v[n]]
            for name, column in self.columns.items()
        }
        T = 1 / x["dsde_rho"]
        p = -(rho**2) * T * x["dsdrho_e"]
        dT_de, dT_drho = -(T**2) * x["d2sde2"], -(T**2) * x["d2sdedrho"]
        dp_de = -(rho**2) * (dT_de * x["dsdrho_e"] + T * x["d2sdedrho"])
        dp_drho = 2 * p / rho - rho**2 * (dT_drho * x["dsdrho_e"] + T * x["d2sdrho2"])
        return T, p, x["s"], np.sqrt(dp_drho + p / rho**2 * dp_de)


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
