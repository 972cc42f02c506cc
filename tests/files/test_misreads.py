"""Files with StageSim's own headings that could be misread: units, ages, footnotes, formats."""

from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.cli.main import main
from stagesim_gui.files.example_copy import copy_example
from stagesim_gui.files.importing import read_rows
from stagesim_gui.project.scenarios import NO_SCENARIOS
from stagesim_gui.results.input_warnings import input_warnings, lost_targets
from stagesim_gui.results.notes import calibration_warnings, notes_of
from stagesim_gui.tables.units import units_in
from tests.helpers import EXAMPLES, example, save_with_libreoffice

TANZANIA, UGANDA = "art-policy/tanzania", "hpv/uganda"
SAMPLES = Path(__file__).parent / "samples"
OBSERVED, INCIDENCE = "Observed prevalence and ART", "Observed cancer incidence"
KEYS, ROW = "Study,Indicator,Sex,Year", "Estimates,prevalence,both,2020"
CELL = "observed[Estimates,prevalence,both,2020]"
THOUSANDS = [(f"{age}-{age + 4}", 2000.125 - age, 2100.5 - age) for age in range(15, 50, 5)]


@pytest.fixture
def write(tmp_path):
    def write(title, *lines):
        path = tmp_path / f"{title}.csv"
        texts = (line if isinstance(line, str) else ",".join(map(str, line)) for line in lines)
        path.write_text("\n".join(texts) + "\n", encoding="utf-8")
        return path

    return write


@pytest.fixture
def update(write):
    return lambda name, *file: stagesim.load(example(name), update=write(*file))


@pytest.mark.parametrize(
    ("lines", "value"),
    [
        ((f"{KEYS},Value,Unit", f"{ROW},0.3,Percent"), 0.003),
        ((f"{KEYS},Value,Unité", f"{ROW},0.3,pour cent"), 0.003),
        ((f"{KEYS},Value,Measured in", f"{ROW},0.3,%"), 0.003),
        ((f"{KEYS},Value,Units", f'{ROW},0.3,"per 1,000"'), 0.0003),
        ((f"{KEYS},Value,Unit", f"{ROW},0.3,proportion"), 0.3),
        ((f"{KEYS},Value,Unit", f"{ROW},0.3%,Percent"), 0.003),
        ((f"{KEYS},Value (%)", "Estimates,prevalence,Both sexes,2020,4.7"), 0.047),
        ((f"{KEYS},Value in per cent", "Estimates,prevalence,Les deux sexes,2020,100"), 1),
        ((f"{KEYS},% value", "Estimates,prevalence,Total,2020,4.7"), 0.047),
        ((f"{KEYS},Value [‰]", f"{ROW},4.7"), 0.0047),
        ((f"{KEYS},Value per 100 000 adults", f"{ROW},470"), 0.0047),
        (("Prévalence du VIH (en %)", f"{KEYS},Value", f"{ROW},0.3"), 0.003),
        (("Percentage of adults", "", f"{KEYS},Value", f"{ROW},0.3"), 0.003),
        (("With 95% intervals for 2 million adults", f"{KEYS},Value", f"{ROW},0.3"), 0.3),
    ],
)
def test_a_unit_is_converted_wherever_it_is_given(update, lines, value):
    project = update(TANZANIA, OBSERVED, *lines)
    assert project.value(f"{CELL}.value") == value
    assert any("converted from" in note for note in project.import_notes) == (value != 0.3)


def test_an_interval_is_in_the_unit_of_its_value(update):
    project = update(TANZANIA, OBSERVED, f"{KEYS},Value (%),low,high", f"{ROW},0.3,0.2,0.5")
    assert [project.value(f"{CELL}.{end}") for end in ("low", "high")] == [0.002, 0.005]


@pytest.mark.parametrize(
    ("heading", "rate"), [("Rate per 1000", 40), ("Rate (per million)", 0.04), ("Rate (%)", 400)]
)
def test_a_rate_is_converted_to_its_own_denominator(update, heading, rate):
    project = update(UGANDA, INCIDENCE, f"Study,Ages,{heading}", "Registry,40-44,0.4")
    assert project.value("observed_cancer_incidence[Registry,40-44]") == rate


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ((f"{KEYS},Value,Unit", f"{ROW},0.3,Number"), "Row 2, column E .*given as 'Number'"),
        ((f"{KEYS},Value,Unit", f"{ROW},0.3,odds"), "its unit is given as 'odds'"),
        ((f"{KEYS},Value (thousands)", f"{ROW},0.3"), "its unit is given as 'thousands'"),
        ((f"{KEYS},Value (share),Unit", f"{ROW},0.3,%"), "'fractions of 1' and 'per cent'"),
        (("Per 1000", f"{KEYS},Value (%)", f"{ROW},0.3"), "expected one unit"),
        (("In thousands", f"{KEYS},Value", f"{ROW},0.3"), "the title gives the unit 'thousands'"),
        ((f"{KEYS},Value (‰)", f"{ROW},3%"), "it has a % sign"),
        ((f"{KEYS},Value (%)", f"{ROW},130"), r"from 0 to 100 \(per cent\), but found '130'"),
        ((f"{KEYS},Value", f"{ROW},0.3", "All figures are percentages"), "a footnote or another"),
    ],
)
def test_a_unit_that_cannot_be_applied_is_refused(update, lines, message):
    with pytest.raises(InputError, match=message):
        update(TANZANIA, OBSERVED, *lines)


def test_a_files_name_can_give_its_unit(write):
    project, path = example(TANZANIA), write("prevalence (%)", f"{KEYS},Value", f"{ROW},0.3")
    spec = project.tables.by_name["observed"].spec
    found = read_rows(path, project, project.model.base_scenario, spec)
    assert found.checked().value(f"{CELL}.value") == 0.003


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_cell_that_is_shown_as_a_percentage_is_not_divided_again(tmp_path, kind):
    book, path = openpyxl.Workbook(), tmp_path / "new.xlsx"
    sheet = book.active
    sheet.title = OBSERVED
    sheet.append([*KEYS.split(","), "Value (%)"])
    for year, value, shown in ((2020, 0.047, "0.0%"), (2021, 4.7, "0.0"), (2022, 4.7, '0.0" %"')):
        sheet.append(["Estimates", "prevalence", "both", year, value])
        sheet.cell(sheet.max_row, 5).number_format = shown
    if kind == "ods":
        sheet["E4"].number_format = "0.0"  # LibreOffice itself saves the other as 470%.
    book.save(path)
    path = path if kind == "xlsx" else save_with_libreoffice([path], tmp_path / "saved", kind)[0]
    table = stagesim.load(example(TANZANIA), update=path).tables.by_name["observed"]
    assert table.numbers().tolist() == [0.047] * 3


def test_no_sheet_that_stagesim_writes_names_a_unit_in_its_title():
    specs = {
        spec for name in (UGANDA, TANZANIA, EXAMPLES[-4]) for spec in example(name).model.tables
    }
    # An older workbook holds the help as it was then, which would be taken for the user's title.
    assert [spec.name for spec in specs if units_in(f"{spec.title} {spec.help}")] == []


@pytest.mark.parametrize(
    "top",
    [
        ["Ages,Female (thousands),Male (thousands)"],
        ["Ages,Femmes (milliers),Hommes en milliers"],
        ["Ages,Female ('000),Male (000s)"],
        ["Population by age and sex (thousands)", "Ages,Female,Male"],
        ["Population x 1000", "Ages,Female,Male"],
    ],
)
def test_thousands_of_people_are_converted(update, top):
    project = update(TANZANIA, "Base population", *top, *THOUSANDS)
    assert project.tables.by_name["base_population"].matrix()[0].tolist() == [1_985_125, 2_085_500]
    assert list(input_warnings(project)) == []


@pytest.mark.parametrize(
    ("header", "divisor", "message"),
    [
        ("Ages,Female,Male", 1, r"'Female' looks like thousands.*Head it 'Female \(thousands\)'"),
        ("Ages,Female,Male", 1000, "'Male' looks like millions"),
        ("Ages,Female (thousands),Male", 1, r"has none: head it 'Male \(thousands\)'"),
    ],
)
def test_a_population_that_looks_like_thousands_is_refused(update, header, divisor, message):
    rows = [(ages, female / divisor, male / divisor) for ages, female, male in THOUSANDS]
    with pytest.raises(InputError, match=message):
        update(TANZANIA, "Base population", header, *rows)


def test_a_population_that_is_said_to_be_people_is_queried_everywhere(update, tmp_path, capsys):
    project = update(TANZANIA, "Base population", "Ages,Female (people),Male (people)", *THOUSANDS)
    warning = "The table 'Base population' counts about"
    assert project.import_notes[0].startswith(warning)
    assert "than 'Entrants'. It looks like thousands" in project.import_notes[0]
    assert any(n.is_warning and n.text.startswith(warning) for n in notes_of(stagesim.run(project)))
    stagesim.export(project, tmp_path / "small.stagesim")
    assert main(["check", str(tmp_path / "small.stagesim")]) == 0
    assert f"Warning: {warning}" in capsys.readouterr().err


def test_a_much_smaller_settings_population_is_read_with_a_warning(update):
    rows = [(ages, 20_000, 20_000) for ages, *_ in THOUSANDS]
    project = update(TANZANIA, "Base population", "Ages,Female,Male", *rows)
    assert project.value("base_population[15-19].male") == 20_000
    assert "times fewer people than 'Entrants'" in project.import_notes[0]


def test_rates_far_from_those_that_they_replace_are_queried(update):
    project = update(UGANDA, INCIDENCE, "Study,Ages,Rate", "Registry,40-44,0.0004")
    assert any("times smaller than those that they replace" in n for n in project.import_notes)


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_example_has_a_warning(name):
    assert list(input_warnings(example(name))) == []


@pytest.mark.parametrize(
    ("ages", "bands"),
    [
        ("15 20 25", "15-19 20-24 25-29"),
        ("25.0 15.0 20.0", "25-29 15-19 20-24"),
        ("20y 30y 40y", "20-29 30-39 40-49"),
        ("70 75 80+", "70-74 75-79 80-120"),
        ("75 80 85", "75-79 80-84 85-120"),
        ("0 1 5 10", "0-0 1-4 5-9 10-14"),
        ("15 16 17", "15-15 16-16 17-17"),
        ("15-15 20-20", "15-15 20-20"),
    ],
)
def test_first_years_are_read_as_bands(update, ages, bands):
    rows = [("Registry", age, 40) for age in ages.split()]
    project = update(UGANDA, INCIDENCE, "Study,Ages,Rate", *rows, "Other,50,40")
    table = project.tables.by_name["observed_cancer_incidence"]
    assert ["{}-{}".format(*row.band()) for row in table] == [*bands.split(), "50-50"]
    is_noted = any("first year of a band" in note for note in project.import_notes)
    assert is_noted == (not bands.startswith("15-15"))


@pytest.mark.parametrize("ages", ["15 40 45", "17 22 27"])
def test_ages_that_could_mean_several_things_are_refused(update, ages):
    with pytest.raises(InputError, match=r"Row 2, column B: the ages .* could be single years"):
        update(UGANDA, INCIDENCE, "Study,Ages,Rate", *(("A", age, 40) for age in ages.split()))


def test_first_years_name_the_rows_of_a_fixed_table(update):
    rows = [(age, age / 100, 0.5) for age in range(15, 50, 5)]
    project = update(TANZANIA, "Employment", "Ages,Female,Male", *rows)
    assert project.value("employment_rate[45-49].female") == 0.45


def test_a_registry_by_first_years_keeps_the_targets_of_its_ages(update):
    rows = [("Registry", age, age) for age in range(15, 80, 5)]
    project = update(UGANDA, INCIDENCE, "Study,Ages,Rate", *rows)
    targets = {target.name: target for target in project.model.targets(project.tables)}
    assert targets["cancer_incidence at 40 to 44"].low < 40
    assert targets["cancer_incidence at 40 to 44"].high > 40
    # A standardised rate needs ages up to 84.
    assert "cancer_incidence_asr" in lost_targets(project)
    assert "cancer_incidence at 40 to 44" not in lost_targets(project)


def without_incidence(project):
    table = project.tables.by_name["observed_cancer_incidence"]
    return project.with_table(replace(table, rows=()))


def test_lost_targets_are_named_after_an_edit_with_or_without_fitted_sets(uganda):
    for before in (uganda, example(UGANDA)):
        had = [t.name for t in before.model.targets(before.tables)]
        after = without_incidence(before)
        assert set(lost_targets(after)) == {n for n in had if n.startswith("cancer_incidence")}
        assert any("lost" in text and "40 to 44" in text for text in calibration_warnings(after))
        assert (
            lost_targets(after.with_table(before.tables.by_name["observed_cancer_incidence"])) == []
        )


def test_the_checks_of_an_older_calibration_are_not_taken_for_lost_targets():
    project = example(UGANDA)
    sets = project.fitted_sets
    released = {"partners_in_12_months women, with paid contacts": (1.0,) * len(sets)}
    older = replace(project, fitted_sets=replace(sets, readings={**sets.readings, **released}))
    edited = older.with_values({"burn_in_years": older.value("burn_in_years") + 1})
    assert edited.changed_since_calibration
    assert lost_targets(edited) == []


def test_a_new_setting_has_lost_nothing_until_it_is_edited():
    project = copy_example(UGANDA, "Elsewhere")
    assert lost_targets(project) == []
    assert "cancer_incidence_asr" in lost_targets(without_incidence(project))


def test_check_names_the_lost_targets_of_an_import_and_of_a_saved_file(write, tmp_path, capsys):
    path, saved = write(INCIDENCE, "Study,Ages,Rate", "A,45-49,50"), tmp_path / "u.stagesim"
    stagesim.export(without_incidence(example(UGANDA)), saved)
    for arguments in ([UGANDA, "--update", str(path)], [str(saved)]):
        assert main(["check", *arguments]) == 0
        printed = capsys.readouterr()
        (line,) = (line for line in printed.err.splitlines() if "targets are lost" in line)
        assert "at 40 to 44" in line
        assert ("at 45 to 49" in line) == (len(arguments) == 1)
        assert "no problems" not in printed.out


@pytest.mark.parametrize(
    "footnote",
    [
        'First sex by age,"Share of women who had sex by that age",,',
        "Note,,,Figures in brackets rest on few cases",
        "Source: a survey programme, its agency, its donors, and others, 2 May",
    ],
)
def test_a_footnote_is_ignored_and_reported(update, footnote):
    lines = ("Sex,Study,Age,Have had sex", "female,2016 survey,15,11.9%", ",,,", footnote)
    project = update(UGANDA, "Observed sexual debut", *lines)
    assert project.tables.by_name["observed_debut"].numbers("share").tolist() == [0.119]
    assert "Row 4: a row with only a remark is ignored." in project.import_notes


@pytest.mark.parametrize("row", ["femal,Survey,15,0.1", "female,Survey,,", "girls,Survey,x,12 pc"])
def test_a_row_that_may_hold_a_value_is_no_footnote(update, row):
    with pytest.raises(InputError, match="Row 2"):
        update(UGANDA, "Observed sexual debut", "Sex,Study,Age,Have had sex", row)


@pytest.mark.parametrize("version", [1, 2])
def test_an_older_workbook_keeps_what_it_does_not_have(version):
    base, path = example(UGANDA).with_values({"vaccine_price_per_dose": 9}), SAMPLES
    path /= f"format-{version}.xlsx"
    alone, project = stagesim.load(path), stagesim.load(base, update=path)
    assert set(base.scenario_names) | set(alone.scenario_names) == set(project.scenario_names)
    assert project.scenarios.changes_of("girls_80") == base.scenarios.changes_of("girls_80")
    assert project.fitted_sets == (alone.fitted_sets or base.fitted_sets)
    for table in project.tables:
        assert table == (base if table.spec.since_format > version else alone).tables[table.spec]
    (note,) = (note for note in project.import_notes if "earlier StageSim" in note)
    assert "Prices" in note
    assert project.quoted_title("girls_80") in note


def test_an_older_workbook_keeps_the_threshold():
    base = example("art-policy/eswatini")
    project = stagesim.load(base, update=SAMPLES / "format-2-art-policy.xlsx")
    assert project.tables.by_name["value_for_money"] == base.tables.by_name["value_for_money"]
    assert set(base.scenario_names) <= set(project.scenario_names)


def test_a_scenario_that_was_deleted_in_todays_workbook_goes_with_a_note(tmp_path):
    base, path = example(TANZANIA), tmp_path / "t.xlsx"
    stagesim.export(replace(base, scenarios=NO_SCENARIOS), path)
    project = stagesim.load(base, update=path)
    assert project.scenarios.names == []
    assert (
        "are removed: " + ", ".join(map(base.quoted_title, base.scenarios.names))
        in project.import_notes[-1]
    )
