"""What lookups take and give, in tables and in equations of state alike."""

from __future__ import annotations

import enum
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._native import InputError

Reals = NDArray[np.float64]
Statuses = NDArray[np.intc]

STANDARD = (
    "T",
    "p",
    "rho",
    "e",
    "h",
    "s",
    "cp",
    "cv",
    "c",
    "Z",
    "viscosity",
    "conductivity",
    "quality",
    "phase",
)
_MOLAR_INPUTS = ("rho_molar", "e_molar", "h_molar", "s_molar")
_HINTS = {None: 0, "liquid": _native.HINT_LIQUID, "vapor": _native.HINT_VAPOR}

# For two names in either order: the pair's number, and the names in the pair's own order.
_PAIRS = {
    order: (pair, first, second)
    for name, pair in _native.pairs.items()
    for first, second in [name.split("-")]
    for order in [(first, second), (second, first)]
}


class Status(enum.IntEnum):
    """The outcome for one state. Values are numbers for the first three, and NaN for the rest."""

    ok = 0
    near_critical = 1
    clamped = 2
    out_of_range = 3
    invalid_input = 4
    solid = 5
    ambiguous = 6
    unavailable = 7
    blend_two_phase = 8
    not_converged = 9

    @property
    def text(self) -> str:
        """A sentence on what the status means."""
        return _native.status_text(self)


class Phase(enum.IntEnum):
    unknown = 0
    liquid = 1
    vapor = 2
    two_phase = 3
    supercritical = 4


_STATUSES = tuple(Status)  # indexing is quicker than calling an enum
_PHASES = tuple(Phase)


class Result(dict[str, Any]):
    """The properties that were asked for and "status": numbers for one state, arrays for many."""

    @property
    def ok(self) -> Any:
        """Whether the values describe the state that was asked for: `ok` or `near_critical`."""
        return self["status"] <= Status.near_critical


def read_names(get: str | Iterable[str] | None) -> tuple[str, ...]:
    if get is None:
        return STANDARD
    names = tuple(name.strip() for name in get.split(",")) if isinstance(get, str) else tuple(get)
    return tuple(name for name in names if name != "status") if "status" in names else names


def read_hint(phase: str | Phase | None) -> int:
    try:
        return _HINTS[phase.name if isinstance(phase, Phase) else phase]
    except (KeyError, TypeError):
        raise InputError(
            f"phase={phase!r} is no side of the saturation line. Give 'liquid' or 'vapor'."
        ) from None


def read_pair(
    inputs: Mapping[str, ArrayLike], molar_mass: float
) -> tuple[int, str, str, Mapping[str, ArrayLike]]:
    """The pair's number, its two names in order, and the inputs per unit mass."""
    found = _PAIRS.get(tuple(inputs))  # type: ignore[arg-type]
    if found is not None:
        return (*found, inputs)
    per_mass = {}
    for name, value in inputs.items():
        if name in _MOLAR_INPUTS:
            molar = reals(name, value)
            per_mass[name.removesuffix("_molar")] = (
                molar * molar_mass if name == "rho_molar" else molar / molar_mass
            )
        else:
            per_mass[name] = value  # type: ignore[assignment]
    found = _PAIRS.get(tuple(per_mass))  # type: ignore[arg-type]
    if found is None or len(inputs) != 2:
        given = ", ".join(inputs) or "nothing"
        raise InputError(f"{given} is not a pair of inputs. Give one of {', '.join(_native.pairs)}.")
    return (*found, per_mass)


def reals(name: str, value: ArrayLike) -> Reals:
    """The value itself if it is an aligned array of doubles. A masked element becomes NaN."""
    if hasattr(value, "magnitude") or hasattr(value, "unit"):
        raise InputError(f"{name} carries a unit, which would be lost. Give plain numbers in SI.")
    array = np.asarray(value)
    if array.dtype.kind not in "fiu":
        raise InputError(f"{name} holds {array.dtype.name}, not real numbers. Give plain numbers in SI.")
    array = array.astype(np.float64, copy=not array.flags.aligned)
    mask = getattr(value, "_mask", None) if isinstance(value, np.ndarray) else None
    return array if mask is None else np.where(mask, np.nan, array)


def flatten(inputs: Mapping[str, ArrayLike], first: str, second: str) -> tuple[tuple[int, ...], Reals, Reals]:
    """The broadcast shape, and the two inputs in one dimension: views, where one stride can cover them."""
    a, b = reals(first, inputs[first]), reals(second, inputs[second])
    if a.shape != b.shape:
        try:
            shape = np.broadcast_shapes(a.shape, b.shape)
        except ValueError:
            raise InputError(
                f"{first} has the shape {a.shape} and {second} {b.shape}. Give shapes that broadcast."
            ) from None
        a, b = np.broadcast_to(a, shape), np.broadcast_to(b, shape)
    return a.shape, a.reshape(-1), b.reshape(-1)


def allocate(rows: int, shape: tuple[int, ...]) -> tuple[Reals, Statuses]:
    """One block for all outputs: the allocator reuses that between calls, where it would unmap several."""
    count = math.prod(shape)
    return np.empty((rows, count)), np.empty(count, np.intc)


def one_result(names: Sequence[str], values: Sequence[Any], status: int) -> Result:
    result = Result(zip(names, values))
    if "phase" in result:
        result["phase"] = _PHASES[int(result["phase"])]
    result["status"] = _STATUSES[status]
    return result


def make_result(names: Sequence[str], values: Reals, statuses: Statuses, shape: tuple[int, ...]) -> Result:
    if not shape:
        return one_result(names, values[:, 0].tolist(), statuses[0])
    result = Result(zip(names, values.reshape(len(names), *shape)))
    if "phase" in result:
        result["phase"] = result["phase"].astype(np.intc)
    result["status"] = statuses.reshape(shape)
    return result
