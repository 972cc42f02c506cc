import pytest

import stagesim_gui as stagesim
from stagesim_gui.charts.content import Selection, chart_content
from stagesim_gui.charts.filters import Filter, choices, filtered
from tests.charts.test_figure import choose
from tests.helpers import values_of


def test_filters_for_sex_age_and_type_show_those_rows_and_say_so(qtbot, show, small_results):
    view = show(small_results, "HPV prevalence")
    choose(qtbot, view.filter_button, "Sex", "Men")
    title = small_results.project.title_of("baseline")
    assert [s.label for s in view.series] == [f"{title}: High risk", f"{title}: Type 16/18"]
    choose(qtbot, view.filter_button, "Type or group", "Type 16")
    choose(qtbot, view.filter_button, "Age", "Ages 20 to 24")
    (series,) = view.series
    wanted = values_of(small_results, "hpv_prevalence", sex="male", group="16", age_from=20)
    assert series.y == pytest.approx(100 * wanted)
    assert view.snapshot().title == "HPV prevalence: men, ages 20 to 24, type 16"
    assert "10+" not in view.snapshot().y.title
    assert not choose(qtbot, view.filter_button, "Type or group", "Type 31"), (
        "It has no rows by age."
    )
    choose(qtbot, view.filter_button, "Remove the filters")
    assert (view.snapshot().title, len(view.series)) == ("HPV prevalence", 4)


def test_another_type_is_not_drawn_over_the_first_ones_observations(qtbot, show, small_results):
    view = show(small_results, "High-risk HPV prevalence by age")
    assert len(view.series) > 1
    choose(qtbot, view.filter_button, "Type or group", "Type 18")
    assert len(view.series) == 1
    assert "High-risk" not in view.snapshot().title


def test_a_chart_with_nothing_to_choose_has_no_button(show, kisumu):
    assert not show(kisumu, "HIV incidence").filter_button.isVisible()
    assert show(kisumu, "HIV prevalence").filter_button.isVisible()


def test_every_choice_gives_curves_with_different_names(qapp, small_results, kisumu):
    for results in (small_results, kisumu, stagesim.run("art-policy/eswatini")):
        model = results.project.model
        for chart in model.charts:
            for field, found in choices(chart, results).items():
                if field == "ages" and model.name == "art-policy":
                    start = Filter(sex="female")  # It has ages only by sex.
                else:
                    start = Filter()
                narrowed = filtered(chart, start.choosing(field, found[-1]), model)
                lines = chart_content(narrowed, Selection(results), [], []).lines
                names = [(line.scenario, line.curve.label) for line in lines]
                assert 0 < len(names) == len(set(names)), narrowed.title
