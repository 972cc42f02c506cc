"""The equations in plain numpy for scipy's integrators, sharing no code with the model's own."""

import numpy as np
from scipy.integrate import solve_ivp


def plain_states(p, years, method, tolerance):
    """By year: susceptible, with cofactor and four stages for each group; then five counters."""
    n, mu, r, w = len(p.group_sizes), p.exit_rate, p.partners_a_year, p.stage_exit_rates
    f, g, h = p.cofactor_fractions, p.cofactor_susceptibility[:, None], p.cofactor_infectiousness
    acts = p.acts_a_month[:, None, None] * p.partnership_months

    def q(multiplier):
        return 1 - (1 - np.minimum(1, multiplier * p.transmission_per_act[:, None, None])) ** acts

    z_s, z_c = (1 - f) * q(1) + f * q(h), (1 - f) * q(g) + f * q(g * h)
    within, entry = p.assortativity * np.eye(n), mu * p.group_sizes

    def slopes(t, state):
        people = state[:-5].reshape(6, n)
        s, c, y, total = people[0], people[1], people[2:], people.sum(axis=0)
        met = r[:, None] * (within + (1 - p.assortativity) * r * total / (r @ total))
        met = met * (y / total)[:, None, :]
        new_s, new_c = (met * z_s).sum(axis=2) * s, (met * z_c).sum(axis=2) * c
        k2, k3 = p.art_uptake_rates if t >= p.art_start_year else (0, 0)
        return np.concatenate(
            [
                entry * (1 - f) - mu * s - new_s.sum(axis=0),
                entry * f - mu * c - new_c.sum(axis=0),
                (new_s + new_c).sum(axis=0) - (mu + w[0]) * y[0],
                w[0] * y[0] - (mu + w[1] + k2) * y[1],
                w[1] * y[1] - (mu + w[2] + k3) * y[2],
                k2 * y[1] + k3 * y[2] - (mu + w[3]) * y[3],
                (new_s + new_c).sum(axis=1),
                [w[2] * y[2].sum() + w[3] * y[3].sum()],
            ]
        )

    healthy, infected = (
        p.group_sizes * (1 - p.initial_prevalence),
        p.group_sizes * p.initial_prevalence,
    )
    start = [
        healthy * (1 - f),
        healthy * f,
        *np.outer(p.initial_stage_shares, infected),
        [0] * (n + 5),
    ]
    solution = solve_ivp(
        slopes,
        (p.start_year, years[-1]),
        np.concatenate(start),
        method,
        t_eval=years,
        rtol=tolerance,
        atol=tolerance * p.initial_prevalence,
    )
    return solution.y.T


def plain_prevalence(p, years, method, tolerance):
    people = plain_states(p, years, method, tolerance)[:, :-5].reshape(len(years), 6, -1)
    return people[:, 2:].sum(axis=(1, 2)) / people.sum(axis=(1, 2))
