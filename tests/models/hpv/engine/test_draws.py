import numba
import numpy as np
from scipy import stats

from stagesim_gui.models.hpv.engine.chance import TAIL_START
from stagesim_gui.models.hpv.engine.network.draws import age_at_event, exponential, uniform
from stagesim_gui.models.hpv.engine.network.state import STATUS


@numba.njit
def uniforms(status, count):
    return [uniform(status, 0) for _ in range(count)]


@numba.njit
def ages(status, cumulative, count):
    return [age_at_event(status, 0, cumulative, 20.3) for _ in range(count)]


@numba.njit
def exponentials(status, count):
    return np.array([exponential(status, 0) for _ in range(count)])


def test_the_ziggurat_is_exponential_into_its_tail():
    sample = exponentials(np.zeros(1, STATUS)[0], 20_000_000)
    counts = np.bincount((np.exp(-sample) * 2000).astype(int))
    assert stats.chisquare(counts).pvalue > 0.001
    assert stats.kstest(sample[sample > TAIL_START] - TAIL_START, "expon").pvalue > 0.001


def test_the_generator_is_splitmix64():
    status = np.zeros(1, STATUS)[0]
    status.stream_key[0] = 1234567
    published = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    assert uniforms(status, 3) == [(bits >> 11) / 2**53 for bits in published]


def test_waiting_times_follow_a_rate_that_changes_with_age():
    rates = np.where(np.arange(111) < 22, 0.2, 1.5)
    sample = ages(np.zeros(1, STATUS)[0], np.append(0, rates.cumsum()), 20_000)

    def cdf(age):
        return 1 - np.exp(-0.2 * (np.minimum(age, 22) - 20.3) - 1.5 * np.maximum(age - 22, 0))

    assert stats.kstest(sample, cdf).pvalue > 0.001
