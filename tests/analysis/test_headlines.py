"""The plain sentence, and the warning that a difference is too noisy to show."""

from dataclasses import replace

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.headlines import range_text, rounded, sentence, uncertainty_in_words
from stagesim_gui.results.noise import is_too_noisy, margin_per_band
from stagesim_gui.results.notes import notes_of


def with_scenario(project, name, parameter, value):
    table = project.with_values({parameter: value}).tables.table_of_parameter[parameter]
    project = replace(project, scenarios=project.scenarios.added(name))
    return project.with_scenario_table(name, table)


@pytest.fixture(scope="module")
def compared(small):
    project = with_scenario(small.without_scenarios(), "trivial", "import_hazard", 0.00501)
    return stagesim.run(
        with_scenario(project, "screened", "screened_for_cervical_cancer", 1), sets=4
    )


def test_the_sentence_has_the_value_its_range_and_the_references(compared):
    model, run = compared.project.model, compared.runs["screened"]
    headline = replace(
        model.headlines[0],
        outcome="cancer_cases",
        where={"sex": "female"},
        year=int(compared.table.year.max()),
        phrase="{value} women get cancer in {year}",
    )
    project = replace(compared.project, model=replace(model, headlines=(headline,)))
    rows = compared.table[compared.table.age_from.isna() & (compared.table.year == headline.year)]
    rows = rows[rows.outcome == "cancer_cases"].set_index("scenario")
    value, low, high = map(rounded, rows.loc["screened", ["value", "low", "high"]])
    assert sentence(replace(compared, project=project), run) == (
        f"Under “screened”, {value} women get cancer in {headline.year} ({low} to {high}; against "
        f"{rounded(rows.value['baseline'])} under {project.quoted_title('baseline')})."
    )
    assert "not how uncertain the inputs are" in uncertainty_in_words(compared)


@pytest.mark.parametrize("name", ["hiv-stages/kisumu", "art-policy/eswatini"])
def test_an_exact_model_has_a_sentence_for_each_scenario_and_no_noise(name):
    results = stagesim.run(name)
    for scenario, run in results.runs.items():
        text = sentence(results, run)
        assert text.startswith(f"Under “{results.project.title_of(scenario)}”, ")
        assert results.project.title_of(results.reference.name) in text
        assert not any(mistake in text for mistake in ("nan", "{", "  ", " ,"))
    assert "no range" in uncertainty_in_words(results)
    assert not any("nois" in note.text or "chance" in note.text for note in notes_of(results))


def test_a_loss_and_a_missing_value_are_put_in_words():
    results = stagesim.run("art-policy/eswatini", scenarios=["no_art"])
    model = results.project.model
    deaths, ratio = (
        next(h for h in model.headlines if h.outcome == name)
        for name in ("deaths_averted", "recovery_ratio")
    )
    chosen = (replace(deaths, phrase_if_negative="{value} more die"), ratio)
    project = replace(results.project, model=replace(model, headlines=chosen))
    lost = -results.runs["no_art"].results.value("deaths_averted")
    assert lost > 0
    assert sentence(replace(results, project=project), results.runs["no_art"]) == (
        f"Under “No ART”, compared with “Aid freeze”, {rounded(lost)} more die, and "
        "recovery ratio is undefined."
    )
    assert range_text(2085, np.nan, "calendar year") == "2085 to not reached"
    assert range_text(1.6e6, 1.88e6, "") == "1.60 to 1.88 million"
    assert range_text(7e8, 1.6e9, "") == "700 million to 1.60 billion"


def test_a_difference_lost_in_noise_is_flagged(compared):
    (note,) = (n for n in notes_of(compared) if "Too noisy" in n.text and "trivial" in n.text)
    assert note.is_warning
    assert "baseline" not in note.text.partition(":")[0]


def test_a_clear_difference_or_none_at_all_is_not_flagged(compared):
    for low, mean, high, is_flagged in ((-6, -5, -4, False), (0, 0, 0, False), (-4, 1, 5, True)):
        rows = compared.differences.assign(
            difference=mean, difference_low=low, difference_high=high
        )
        assert set(is_too_noisy(replace(compared, differences=rows))) == {is_flagged}


def test_one_random_set_shows_no_difference(compared):
    one = replace(compared, record=replace(compared.record, sets=1))
    assert any("told from chance" in note.text and note.is_warning for note in notes_of(one))


@pytest.mark.parametrize(("sets", "t", "largest"), [(2, 12.706, 0.5895), (10, 2.2622, 1.5466)])
def test_the_margin_agrees_with_printed_tables(sets, t, largest):
    """Of Student's t, and of Blom's score for the largest of so many normal values."""
    assert margin_per_band(sets, (0, 1)) == pytest.approx(t / (2 * largest) / sets**0.5, rel=2e-4)


@pytest.mark.parametrize("sets", [2, 3, 5, 10, 50])
def test_pure_noise_passes_for_a_difference_about_one_time_in_twenty(sets):
    draws = np.random.default_rng(sets).normal(size=(20_000, sets))
    low, high = np.quantile(draws, (0.1, 0.9), axis=1)
    passed = abs(draws.mean(axis=1)) > (high - low) * margin_per_band(sets, (0.1, 0.9))
    assert passed.mean() == pytest.approx(0.05, abs=0.02)
