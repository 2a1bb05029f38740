import shutil

import numpy as np
import pytest
from conftest import BUILD, TABLE, mpirun, read_csv, run

EXAMPLES = BUILD / "runtime/examples"


def test_ranks_give_the_serial_answer():
    serial = read_csv(run(BUILD / "tests/serial_shock_tube", TABLE, 401, "table"))
    for ranks in (1, 2, 3):
        tube = read_csv(mpirun(ranks, EXAMPLES / "shock_tube", TABLE, 401))
        # A cell's place in a batch decides which kernel answers it, and those differ in rounding.
        for name in serial.dtype.names:
            np.testing.assert_allclose(
                tube[name], serial[name], rtol=0, atol=1e-9 * np.abs(serial[name]).max()
            )


def test_a_missing_table_stops_every_rank():
    assert "absent.h5: cannot open" in mpirun(2, EXAMPLES / "shock_tube", "absent.h5", 100, status=1)


@pytest.mark.parametrize("ranks", [2, 4])
def test_ranks_share_one_copy_of_a_table(ranks, tmp_path):
    table = shutil.copy(TABLE, tmp_path)  # that no other test has open
    memory = read_csv(mpirun(ranks, EXAMPLES / "shared_memory", table))
    size = memory["size"][0]
    assert memory["Rss"] == pytest.approx(size, rel=0.02)
    assert memory["Pss"] == pytest.approx(size / ranks, rel=0.02)
    assert all(memory["heap"] < size / 2)
