"""A Standard run is precise enough to act on. It prints figures that are in docs/validation.md."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from tests.helpers import COUNTRIES

pytestmark = pytest.mark.long

LARGE_SETS = 10


def cancers_averted(name, seed, population, sets):
    """By `girls_80`, in each set."""
    results = stagesim.run(name, scenarios="girls_80", seed=seed, sets=sets, population=population)
    cases = (results.quantities[each].amounts["cancer_cases"] for each in ("baseline", "girls_80"))
    return np.subtract(*cases).sum(axis=1)


@pytest.mark.parametrize("name", COUNTRIES)
def test_cancers_averted_depend_on_neither_seed_nor_size(name):
    by_set = np.array([cancers_averted(name, seed, 50_000, 50) for seed in range(1, 6)])
    averted, few = by_set.mean(axis=1), by_set[:, :LARGE_SETS].mean(axis=1)
    spread = np.ptp(averted) / averted.mean()
    larger = cancers_averted(name, 6, 200_000, LARGE_SETS).mean()
    # The larger run has a quarter of the variance of a smaller one of the same sets.
    errors = (larger - few.mean()) / (few.std(ddof=1) * np.sqrt(1 / 5 + 1 / 4))
    print(
        f"\n{name}: {averted.round()}, spread {spread:.2%}; "
        f"at 200,000 people {larger / few.mean() - 1:+.2%}, {errors:+.1f} errors"
    )
    assert spread < 0.03
    assert abs(errors) < 4.6  # Student's t with 4 degrees of freedom, at 1%.
