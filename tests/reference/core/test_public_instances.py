import pytest

from hypermis import InputError, read, solve
from hypermis_verify import certify

FOLDERS = """benson dimacs hif/compliant hif/real ispd98 kahypar metis mhs-published murakami-uno
pace2019-htd pace2019-htd-syntax/valid pace2025-ds pace2025-hs pace2025-hs-solved"""


@pytest.mark.parametrize("folder", FOLDERS.split())
def test_every_instance_is_solved_and_certified(data, folder):
    files = [
        f for f in (data / folder).iterdir() if f.suffix != ".sol" and "corrupted" not in f.name
    ]
    assert files
    for file in files:
        h = read(file)
        for algorithm in ["sbl", "kuw", "permutation", *(["bl"] if h.dimension <= 5 else [])]:
            if frozenset() in h.edges:
                with pytest.raises(InputError, match="empty edge"):
                    solve(h, algorithm)
                continue
            run = solve(h, algorithm)
            assert certify(h, run.independent_set).valid, (file.name, algorithm)
            if algorithm == "sbl" and h.n >= 10:
                assert run.sampling_rounds > 0, file.name
