from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from numpy.typing import ArrayLike

from . import _native, _states
from ._native import InputError
from ._states import Phase, Result

_FURTHER = ("void_fraction", "gruneisen", "inverse_cp", "surface_tension", "rho_molar", "dp_drho_e")


class Table:
    """A table's file, mapped read-only. Threads may share it, and a pickle of it holds only its path."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        table = self._table = _native.Table(os.fsencode(path))
        self._codes: dict[tuple[str, ...], list[int]] = {}
        self.path = Path(os.fsdecode(path)).absolute()
        self.fluid = table.fluid()
        self.components = tuple(table.components())
        self.recipe = table.recipe()  # YAML, with every default written out
        self.inputs = tuple(name for name, pair in _native.pairs.items() if table.answers(pair))
        self.extras = table.extras()  # the unit of each extra property, by name
        constants = [table.constant(_native.T_MIN + i) for i in range(10)]  # in the order of fluidtab.h
        self.T_min, self.T_max, self.p_min, self.p_max, self.tolerance = constants[:5]
        (self.molar_mass, self.gas_constant, self.critical_T, self.critical_p, self.critical_rho) = constants[
            5:
        ]

    def __repr__(self) -> str:
        return f"fluidtab.Table({str(self.path)!r})"

    def __reduce__(self) -> tuple[type[Table], tuple[Path]]:
        return type(self), (self.path,)

    def lookup(
        self,
        *,
        get: str | Iterable[str] | None = None,
        clamp: bool = False,
        exact_inverse: bool = False,
        phase: str | Phase | None = None,
        **inputs: ArrayLike,
    ) -> Result:
        """The properties named in `get` at a pair of inputs, such as `p=..., h=...`, which broadcast.

        A state that fails has NaN values and a status that says why. `clamp` answers one outside the table
        with one on its edge. `exact_inverse` polishes (p,h) and (rho,e) results so that they invert (T,p).
        `phase` is the side to take on the saturation line.
        """
        names = _states.read_names(get)
        pair, first, second, values = _states.read_pair(inputs, self.molar_mass)
        options = self._options(clamp, exact_inverse, phase)
        return self._lookup(pair, values, first, second, options, names, self._find(names))

    def slopes(
        self,
        *,
        get: str | Iterable[str],
        exact_inverse: bool = False,
        phase: str | Phase | None = None,
        **inputs: ArrayLike,
    ) -> Result:
        """As `lookup`, with the exact slopes of the table's own values by the two inputs, per unit mass.

        For `p=..., h=..., get="rho"` the result holds "rho", "drho_dp" and "drho_dh".
        """
        names = _states.read_names(get)
        pair, first, second, values = _states.read_pair(inputs, self.molar_mass)
        outputs = (
            self._find(names) + self._slopes(names, _native.BY_FIRST) + self._slopes(names, _native.BY_SECOND)
        )
        keys = (*names, *(f"d{name}_d{by}" for by in (first, second) for name in names))
        return self._lookup(
            pair, values, first, second, self._options(False, exact_inverse, phase), keys, outputs
        )

    def saturation(
        self,
        *,
        T: ArrayLike | None = None,
        p: ArrayLike | None = None,
        get: str | Iterable[str] | None = None,
        slopes: str | Iterable[str] = (),
    ) -> tuple[Result, Result]:
        """The liquid and the vapour on the saturation line; for a mixture, its bubble and dew points.

        Each name in `slopes` adds its derivative along the line, such as "drho_dT" for "rho".
        """
        names, sloped = _states.read_names(get), _states.read_names(slopes)
        outputs = self._find(names) + self._slopes(sloped, _native.ALONG_SATURATION)
        keys = (*names, *(f"d{name}_dT" for name in sloped))
        given, array = self._on_line(T, p)
        values, statuses = _states.allocate(2 * len(keys), array.shape)
        self._table.saturation(given, array.reshape(-1), outputs, values, statuses)
        return (
            _states.make_result(keys, values[: len(keys)], statuses, array.shape),
            _states.make_result(keys, values[len(keys) :], statuses.copy(), array.shape),
        )

    def bubble(
        self,
        *,
        T: ArrayLike | None = None,
        p: ArrayLike | None = None,
        get: str | Iterable[str] | None = None,
    ) -> Result:
        """Where the fluid starts to boil."""
        return self._line_point(False, T, p, _states.read_names(get))

    def dew(
        self,
        *,
        T: ArrayLike | None = None,
        p: ArrayLike | None = None,
        get: str | Iterable[str] | None = None,
    ) -> Result:
        """Where the fluid starts to condense."""
        return self._line_point(True, T, p, _states.read_names(get))

    def split(self, **inputs: ArrayLike) -> Result:
        """The phases' mole fractions at a pair of inputs: "x_liquid[Methane]", "x_vapor[Methane]"."""
        pair, first, second, given = _states.read_pair(inputs, self.molar_mass)
        keys = [f"x_{phase}[{name}]" for phase in ("liquid", "vapor") for name in self.components]
        shape, a, b = _states.flatten(given, first, second)
        values, statuses = _states.allocate(len(keys), shape)
        self._table.split(pair, a, b, values, statuses)
        return _states.make_result(keys, values, statuses, shape)

    def _line_point(
        self, dew: bool, T: ArrayLike | None, p: ArrayLike | None, names: tuple[str, ...]
    ) -> Result:
        given, array = self._on_line(T, p)
        values, statuses = _states.allocate(len(names), array.shape)
        self._table.line_point(dew, given, array.reshape(-1), self._find(names), values, statuses)
        return _states.make_result(names, values, statuses, array.shape)

    def _lookup(
        self,
        pair: int,
        inputs: Mapping[str, ArrayLike],
        first: str,
        second: str,
        options: int,
        names: Sequence[str],
        outputs: list[int],
    ) -> Result:
        a, b = inputs[first], inputs[second]
        if isinstance(a, float) and isinstance(b, float):
            found = self._table.lookup_one(pair, a, b, options, outputs)
            return _states.one_result(names, found, found[-1])
        shape, a, b = _states.flatten(inputs, first, second)
        values, statuses = _states.allocate(len(outputs), shape)
        self._table.lookup(pair, a, b, options, outputs, values, statuses)
        return _states.make_result(names, values, statuses, shape)

    def _on_line(self, T: ArrayLike | None, p: ArrayLike | None) -> tuple[int, _states.Reals]:
        if T is not None and p is None:
            return self._table.find("T"), _states.reals("T", T)
        if p is not None and T is None:
            return self._table.find("p"), _states.reals("p", p)
        raise InputError("one input fixes a point of the line. Give either T or p.")

    @staticmethod
    def _options(clamp: bool, exact_inverse: bool, phase: str | Phase | None) -> int:
        options = (_native.CLAMP if clamp else 0) | (_native.EXACT_INVERSE if exact_inverse else 0)
        return options if phase is None else options | _states.read_hint(phase)

    def _find(self, names: tuple[str, ...]) -> list[int]:
        codes = self._codes.get(names)
        if codes is None:
            codes = [
                self._table.find(name) if isinstance(name, str) and name.isprintable() else 0
                for name in names
            ]
            if 0 in codes:
                name = names[codes.index(0)]
                guess = _native.nearest(str(name), [*_states.STANDARD, *_FURTHER, *self.extras])
                raise InputError(
                    f"get: {self.path.name} has no property {name!r}. Did you mean {guess!r}? "
                    "Further ones are tabulated by the recipe's 'properties'."
                )
            self._codes[names] = codes
        return codes

    def _slopes(self, names: tuple[str, ...], direction: int) -> list[int]:
        codes = [_native.slope(code, direction) for code in self._find(names)]
        if 0 in codes:
            raise InputError(f"{names[codes.index(0)]!r} has no such slope. Ask for T, p, rho, e, h or s.")
        return codes
