"""An edit that overtakes a fit is said beside the headline, and one button mends it."""

import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.calibration.options import OWN_SETS
from stagesim_gui.results.notes import calibration_warnings
from tests.helpers import example

KISUMU, TANZANIA = "hiv-stages/kisumu", "art-policy/tanzania"


def edit(user, **values):
    user.window.document.edit(user.project.with_values(values), "edit")
    user.wait()


@pytest.mark.parametrize(
    "name", [KISUMU, "hiv-stages/yaounde", TANZANIA, "art-policy/eswatini", "art-policy/cameroon"]
)
def test_no_example_opens_out_of_date(name):
    assert not example(name).fit_is_out_of_date


@pytest.mark.parametrize(
    ("values", "is_out_of_date"),
    [
        ({"p_act_acute": 0.02}, True),
        ({"partner_rates[4].rate": 50}, True),
        ({f"partner_rates[{group}].rate": group for group in range(1, 5)}, True),
        ({"population": 1000}, False),
        ({"art_enabled": "yes"}, False),
    ],
)
def test_the_status_of_kisumu_follows_only_what_bears_on_its_fit(values, is_out_of_date):
    project = example(KISUMU).with_values(values)
    assert project.standing.endswith("changed since") == is_out_of_date
    assert any("out of date" in text for text in calibration_warnings(project)) == is_out_of_date


def test_a_fitted_scale_goes_out_of_date_with_the_prevalence_and_not_with_costs():
    fitted = stagesim.calibrate(example(TANZANIA))
    assert not fitted.with_values({"discount_rate": 0.1}).fit_is_out_of_date
    assert fitted.with_values({"prevalence[25-29].female": 0.3}).fit_is_out_of_date


def test_kisumus_acute_share_rises_with_acute_transmission_once_it_is_fitted_again(user):
    def acute_share():
        return user.results.runs["baseline"].results.value("cumulative_share", group="acute")

    user.window.document.open(example(KISUMU).without_scenarios(), None, None)
    user.wait()
    panel, before = user.window.results, acute_share()
    assert panel.stale_fit.isHidden()
    edit(user, p_act_acute=2 * user.project.value("p_act_acute"))
    assert acute_share() < before
    assert (panel.stale_fit.isVisible(), panel.warning.isVisible()) == (True, False)
    user.click(panel.stale_fit.refit_button)
    user.wait()
    assert acute_share() > before
    assert panel.stale_fit.isHidden()
    assert user.window.calibration.verdict.text().startswith("The model fits.")


def test_a_new_target_for_art_asks_for_a_fit_and_an_impossible_one_fails_in_words(user):
    user.pick_example(TANZANIA)
    edit(user, target_incidence=0.001)
    user.click(user.window.results.stale_fit.refit_button)
    user.wait()
    assert user.window.calibration.verdict.text().startswith("The calibration failed")
    assert user.project.fit_is_out_of_date


def test_hpv_is_fitted_again_from_its_own_sets(user, monkeypatch):
    user.pick_example("hpv/uganda")
    window, started = user.window, []
    monkeypatch.setattr(window.run_bar, "start_job", started.append)
    edit(user, natural_immunity_female=0.3)
    assert "Changed since: Infection" in window.results.stale_fit.text()
    user.click(window.results.stale_fit.refit_button)
    user.qtbot.waitUntil(lambda: bool(started))
    assert window.calibration.setup.chosen().start_from == OWN_SETS
