"""Building tables, and evaluating the equation of state itself."""

from __future__ import annotations

import os
import subprocess
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path

from numpy.typing import ArrayLike

from . import _native, _states
from ._native import ComputeError, InputError
from ._states import Phase, Result
from ._table import Table

PROGRAM = Path(__file__).parent / "bin" / "fluidtab"
_EXIT_BAD_INPUT = 2


def _text(key: str, value: object) -> str:
    """An option's value as the command line takes it."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        names = (":".join(name) if isinstance(name, tuple) else name for name in value)
        return ",".join(f"{name}={number}" for name, number in zip(names, value.values()))
    if isinstance(value, Iterable) and not isinstance(value, str):
        return (":" if key in ("T", "p") else ",").join(map(str, value))
    return str(value)


def _given(options: Mapping[str, object], known: list[str]) -> dict[str, object]:
    for key in options:
        if key not in known:
            guess = _native.nearest(key, known)
            raise InputError(
                f"unknown option {key!r}. Did you mean {guess!r}? The options are {', '.join(known)}."
            )
    return {key: value for key, value in options.items() if value is not None}


def build(
    output: str | os.PathLike[str], recipe: str | os.PathLike[str] | None = None, **options: object
) -> Table:
    """Builds and verifies a table, as `fluidtab build` does, and opens it.

    The options are a recipe's keys, which they override, and `threads`. Raises InputError for a bad one, and
    ComputeError if the table cannot meet its bound. An existing file is replaced only on success.
    """
    words = [f"--output={os.path.abspath(output)}"]
    for key, value in _given(options, [*_native.eos_options, *_native.table_options, "threads"]).items():
        flag = key.replace("_", "-")
        if isinstance(value, bool):
            words.append(f"--{flag}" if value else f"--no-{flag}")
        else:
            text = _text(key, value)
            words += [f"--{flag}={text}"] if text else [f"--{flag}", ""]
    if recipe is not None:
        words.append(os.path.abspath(recipe))

    # In a process of its own, so that an interrupt stops it at once and cleanly.
    command = [str(PROGRAM), "build", *words]
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace"
    )
    messages = [line.removeprefix("fluidtab: ") for line in done.stderr.splitlines()]
    if done.returncode != 0:
        error = InputError if done.returncode == _EXIT_BAD_INPUT else ComputeError
        raise error("\n".join(messages) or f"the build of {output} ended with the status {done.returncode}.")
    for message in messages:
        warnings.warn(message, stacklevel=2)
    return Table(output)


class Eos:
    """A fluid's full equation of state, as `fluidtab eval` has it. Threads may share it.

    `fluid` is a name, a fluid file, or mole fractions such as {"Methane": 0.9, "Ethane": 0.1}. The options
    are the keys of a recipe that define the equation, such as `model` and `reference_state`.
    """

    def __init__(self, fluid: str | os.PathLike[str] | Mapping[str, float], **options: object) -> None:
        given = _given({"fluid": fluid, **options}, _native.eos_options)
        self._eos = _native.Eos({key: _text(key, value) for key, value in given.items()})
        self.fluid = self._eos.name()
        self.molar_mass = self._eos.molar_mass()
        for note in self._eos.notes():
            warnings.warn(note, stacklevel=2)

    def lookup(
        self, *, get: str | Iterable[str] | None = None, phase: str | Phase | None = None, **inputs: ArrayLike
    ) -> Result:
        """As `Table.lookup`. `get` also takes every name of the property catalogue; an amount is 1 mol."""
        names = _states.read_names(get)
        headings = self._eos.headings(names)
        pair, first, second, given = _states.read_pair(inputs, self.molar_mass)
        shape, a, b = _states.flatten(given, first, second)
        values, statuses = _states.allocate(len(headings), shape)
        self._eos.evaluate(pair, a, b, _states.read_hint(phase), names, values, statuses)
        return _states.make_result(headings, values, statuses, shape)
