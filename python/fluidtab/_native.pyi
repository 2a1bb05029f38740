from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Reals: TypeAlias = NDArray[np.float64]
_Statuses: TypeAlias = NDArray[np.intc]

class InputError(ValueError): ...
class ComputeError(RuntimeError): ...

version: str
pairs: dict[str, int]
eos_options: list[str]
table_options: list[str]

CLAMP: int
EXACT_INVERSE: int
HINT_LIQUID: int
HINT_VAPOR: int
T_MIN: int
BY_FIRST: int
BY_SECOND: int
ALONG_SATURATION: int

def status_text(status: int, /) -> str: ...
def nearest(word: str, candidates: Sequence[str], /) -> str: ...
def slope(of: int, direction: int, /) -> int: ...

class Table:
    def __init__(self, path: bytes, /) -> None: ...
    def lookup_one(
        self, pair: int, first: float, second: float, options: int, outputs: Sequence[int], /
    ) -> list[Any]: ...
    def lookup(
        self,
        pair: int,
        first: _Reals,
        second: _Reals,
        options: int,
        outputs: Sequence[int],
        values: _Reals,
        statuses: _Statuses,
        /,
    ) -> None: ...
    def saturation(
        self, given: int, input: _Reals, outputs: Sequence[int], values: _Reals, statuses: _Statuses, /
    ) -> None: ...
    def line_point(
        self,
        dew: bool,
        given: int,
        input: _Reals,
        outputs: Sequence[int],
        values: _Reals,
        statuses: _Statuses,
        /,
    ) -> None: ...
    def split(
        self, pair: int, first: _Reals, second: _Reals, values: _Reals, statuses: _Statuses, /
    ) -> None: ...
    def components(self) -> list[str]: ...
    def extras(self) -> dict[str, str]: ...
    def find(self, name: str, /) -> int: ...
    def answers(self, pair: int, /) -> bool: ...
    def constant(self, which: int, /) -> float: ...
    def fluid(self) -> str: ...
    def recipe(self) -> str: ...

class Eos:
    def __init__(self, options: Mapping[str, str], /) -> None: ...
    def name(self) -> str: ...
    def notes(self) -> list[str]: ...
    def molar_mass(self) -> float: ...
    def headings(self, names: Sequence[str], /) -> list[str]: ...
    def evaluate(
        self,
        pair: int,
        first: _Reals,
        second: _Reals,
        options: int,
        names: Sequence[str],
        values: _Reals,
        statuses: _Statuses,
        /,
    ) -> None: ...
