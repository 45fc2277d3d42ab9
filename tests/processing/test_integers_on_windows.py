"""No analysis multiplies two counts in 32 bits, which NumPy 1 on Windows would let overflow at a city's size."""

from every_result import ANALYSES, Results
from narrow_integers import as_on_windows

from gradeline.engine._core import table


def test_the_guard_sees_such_a_product(monkeypatch):
    with as_on_windows(monkeypatch) as products:
        assert (table.np.arange(52_900) * 52_900).min() < 0
        assert len(products) == 1


def test_every_analysis_forms_its_products_in_64_bits(tmp_path, monkeypatch):
    with as_on_windows(monkeypatch) as products:
        results = Results(tmp_path)
        for name in ANALYSES:
            results.of(name)
        assert not products, "\n".join(sorted(products))
