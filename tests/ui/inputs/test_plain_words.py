"""The inputs open on something that means something, and show no codes."""

from datetime import date

import pytest

from stagesim_gui.charts.pyramid import first_row_near, pyramid_of
from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.hpv.parameters.behaviour import DEBUT_RATES
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES, NATIONAL_POPULATION
from stagesim_gui.ui.widgets.typed_values import choice_text, read_typed


@pytest.mark.parametrize("name", model_names())
def test_every_choice_is_shown_in_words_that_can_be_typed_back(name):
    for spec in get_model(name).tables:
        for field in spec.parameters or (*spec.keys, *spec.columns):
            for choice in field.choices:
                assert "_" not in choice_text(choice)
                assert read_typed(field, choice_text(choice)) == choice


def test_a_pyramid_holds_the_people_of_the_current_rows_year(uganda):
    table = uganda.tables[NATIONAL_POPULATION]
    rows = [row for row in table if row.number("year") == 2050]
    pyramid = pyramid_of(table, rows[3])
    assert pyramid.people["female"].tolist() == [row.number("female") for row in rows]
    assert pyramid.unit == "people, 2050"
    assert pyramid_of(uganda.tables[DEATH_RATES], uganda.tables[DEATH_RATES].rows[0]) is None


def test_the_window_opens_on_the_population_and_explains_codes_where_they_are(analyst):
    assert analyst.editor.view.table_model.spec is NATIONAL_POPULATION
    assert analyst.editor.terms.isHidden()
    analyst.go_to(DEBUT_RATES)
    assert "L3: sells sex" in analyst.editor.terms.text()
    assert "L3: sells sex" in terms_of(analyst, analyst.window.calibration)
    assert "L3: sells sex" in terms_of(analyst, analyst.window.sensitivity)


def terms_of(user, view):
    user.window.workspace.show_view(view)
    assert view.setup.terms.isVisible()
    return view.setup.terms.text()


def test_the_population_opens_on_the_year_nearest_to_today(analyst):
    table, view = analyst.project.tables[NATIONAL_POPULATION], analyst.editor.view
    year, ages = table.rows[first_row_near(table, 2026)].key
    assert (year, ages.first) == (2025, 0)
    assert first_row_near(analyst.project.tables[DEATH_RATES], 2026) == 0
    assert view.currentIndex().row() == view.rowAt(0) == first_row_near(table, date.today().year)
