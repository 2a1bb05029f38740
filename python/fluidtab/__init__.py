"""Real-fluid property tables with a verified error bound. All values are SI and per unit mass.

table = fluidtab.build("co2.h5", fluid="CO2", T=(220, 800), p=("1kPa", "30MPa"))
table.lookup(p=pressures, h=enthalpies, get=["T", "rho"])["rho"]
"""

from ._generator import Eos, build
from ._native import ComputeError, InputError
from ._native import version as __version__
from ._states import Phase, Result, Status
from ._table import Table

__all__ = ["ComputeError", "Eos", "InputError", "Phase", "Result", "Status", "Table", "__version__", "build"]
