import datetime
import shutil
import zipfile
from dataclasses import replace
from functools import cache

import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.models.hpv.parameters import behaviour, demography, observations
from stagesim_gui.tables.schema import Basis
from tests.helpers import ART_COUNTRIES, CITIES, EXAMPLES, edit_workbook, save_with_libreoffice

ONE_OF_EACH_MODEL = ["hpv/uganda-hiv", CITIES[0], ART_COUNTRIES[0]]


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    """Gives the path of an example's workbook, which is written when it is first wanted."""
    folder = tmp_path_factory.mktemp("exports")

    @cache
    def path_of(name):
        path = folder / f"{name.split('/')[1]}.xlsx"
        stagesim.export(name, path)
        return path

    return path_of


@pytest.fixture(scope="module")
def uganda():
    return stagesim.load("hpv/uganda")


@pytest.fixture
def workbook(exported, tmp_path):
    return shutil.copyfile(exported("hpv/uganda"), tmp_path / "uganda.xlsx")


def setting(sheet, **cells):
    def change(book):
        for address, value in cells.items():
            book[sheet][address] = value

    return change


@pytest.mark.parametrize("name", EXAMPLES)
def test_export_then_import_loses_nothing(exported, name):
    imported = stagesim.load(exported(name))
    assert imported == stagesim.load(name)
    assert stagesim.check(imported) == stagesim.check(name)


@pytest.mark.parametrize(
    "names",
    [ONE_OF_EACH_MODEL, pytest.param(EXAMPLES, marks=pytest.mark.long)],
)
def test_nothing_is_lost_after_libreoffice_has_saved_it(exported, workbook, tmp_path, names):
    formulas = tmp_path / "formulas.xlsx"
    edit_workbook(workbook, setting("Infection", B5="=1/8", D12='=""'), formulas)
    *saved, computed = save_with_libreoffice([*map(exported, names), formulas], tmp_path / "saved")
    for name, path in zip(names, saved, strict=True):
        imported = stagesim.load(path)
        assert stagesim.check(imported) == stagesim.check(name)
        assert imported == stagesim.load(name)
    assert stagesim.load(computed).value("transmission_per_act_male_to_female") == 0.125


def test_edits_and_users_text_come_back_unchanged(uganda, tmp_path):
    edited = uganda.with_values(
        {
            "import_hazard": 0.1 + 0.2,
            "death_rates[20-24].male": 1 / 300,
            "infection[initial_prevalence].note": "=1+1",
            "lesions[CIN1_to_CIN2].source": "<b>Côte d'Ivoire</b> _x0041_",
            "observed_debut[female,DHS 2016,15].study": "#N/A",
        }
    )
    edited = replace(edited, title="=SUM(A1)")
    stagesim.export(edited, tmp_path / "edited.xlsx")
    assert stagesim.load(tmp_path / "edited.xlsx") == edited
    book = openpyxl.load_workbook(tmp_path / "edited.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_it_is_laid_out_for_an_analyst(uganda, workbook):
    book = openpyxl.load_workbook(workbook)
    assert book.sheetnames == [
        "Contents",
        *(t.spec.title for t in uganda.tables),
        *("Scenarios", "Policies", "Scenario changes"),
        "Fitted sets",
    ]
    links = [cell.hyperlink.location for cell in book["Contents"]["A"] if cell.hyperlink]
    assert len(links) == len(book.sheetnames) - 1
    assert all(sheet.freeze_panes.endswith("5") for sheet in book.worksheets[1:])
    sheet = book["Infection"]
    (rule,) = (rule for rule in sheet.data_validations.dataValidation if "B5" in rule.sqref)
    assert (rule.type, rule.formula1, rule.formula2) == ("decimal", "0", "1")
    assert sheet["C5"].value == "probability"
    assert sheet["B5"].fill.fgColor.rgb != sheet["A5"].fill.fgColor.rgb
    assert book["Death rates"]["C4"].value == "Male (per year)"


def test_age_bands_cannot_turn_into_dates(workbook):
    book = openpyxl.load_workbook(workbook)
    assert book["Death rates"]["A5"].value == "10 to 14"
    assert book["Partner rates from surveys"]["B5"].number_format == "@"


def test_import_does_not_write_to_the_workbook(workbook):
    before = workbook.read_bytes()
    stagesim.load(workbook)
    assert workbook.read_bytes() == before
    assert [path.name for path in workbook.parent.iterdir()] == [workbook.name]


def test_a_value_changed_in_the_sheet_is_as_if_typed_in_the_window(uganda, workbook):
    edit_workbook(workbook, setting("Death rates", B5=0.002))
    assert stagesim.load(workbook) == uganda.with_values({"death_rates[10-14].female": 0.002})


@pytest.mark.parametrize(
    ("origin", "basis", "source"),
    [
        ({"D5": "derived", "E5": "Census"}, Basis.DERIVED, "Census"),
        ({"D5": "assumed"}, Basis.ASSUMED, ""),
        ({"E5": "Census"}, Basis.ENTERED, "Census"),
        (
            {"G5": None},
            Basis.ENTERED,
            "Adapted by the user from: UN World Population Prospects 2024",
        ),
    ],
)
def test_the_old_source_never_speaks_for_a_new_value(workbook, origin, basis, source):
    edit_workbook(workbook, setting("Death rates", B5=0.002, **origin))
    table = stagesim.load(workbook).tables[demography.DEATH_RATES]
    assert (table.rows[0].basis("female"), table.shown_source(table.rows[0])) == (basis, source)


def test_a_copied_row_is_the_users_own(workbook):
    def copy_row(book):
        sheet = book["HPV prevalence surveys"]
        sheet.append(["any", "My guess", "20-24", 0.9, sheet["E5"].value, sheet["F5"].value])

    table = stagesim.load(edit_workbook(workbook, copy_row)).tables[observations.PREVALENCE_SURVEYS]
    assert table.rows[-1].basis("prevalence") is Basis.ENTERED


def test_sheets_can_be_shifted_and_take_columns_of_the_analysts_own(uganda, workbook):
    def shift(book):
        for title in ("Contents", "Infection"):
            book[title].insert_cols(2)
            book[title].insert_cols(1)
            book[title].insert_rows(1, 2)
        book["Infection"]["A7"] = "ask the statistician"

    assert stagesim.load(edit_workbook(workbook, shift)) == uganda


def test_rows_can_be_added(workbook):
    edit_workbook(
        workbook, setting("Partner rates from surveys", A5="l1", B5="20-24", C5="0,3", D5="75%")
    )
    (row,) = stagesim.load(workbook).tables[behaviour.SURVEY_RATES]
    assert (row.text("level"), row.number("acquisition_rate"), row.number("stable_share")) == (
        "L1",
        0.3,
        0.75,
    )


def reversing(title, first_row, last_row, columns):
    def change(book):
        rows = list(book[title].iter_rows(first_row, last_row, 1, columns))
        for cells, values in zip(rows, [[c.value for c in row] for row in rows[::-1]], strict=True):
            for cell, value in zip(cells, values, strict=True):
                cell.value = value

    return change


def test_sorting_the_visible_columns_changes_nothing(uganda, workbook):
    edit_workbook(workbook, reversing("Simulation", 5, 10, 8))
    assert stagesim.load(edit_workbook(workbook, reversing("Death rates", 5, 23, 6))) == uganda


BROKEN = [
    (
        setting("Infection", B5=1.3),
        "Sheet 'Infection', cell B5 (Transmission per act, to women): expected a probability "
        "from 0 to 1, but found 1.3",
    ),
    (
        setting("Death rates", C7=-0.01),
        "Sheet 'Death rates', cell C7 (20 to 24; Male): expected a number from 0 to 5 (per "
        "year), but found -0.01",
    ),
    (
        setting("Lesions", B6="high"),
        "cell B6 (CIN1 regression): expected a number from 0 to 50 (per year), but found 'high'",
    ),
    (
        setting("Cancer", B7=None),
        "cell B7 (Symptoms, local cancer): expected a number from 0 to 50 (per year), but found"
        " an empty",
    ),
    (
        setting("Infection", D5="=1/8"),
        "cell D5 (Transmission per act, to women; Prior low): expected a probability from 0 to "
        "1, but found a formula with no stored value",
    ),
    (
        setting("Infection", B5="#DIV/0!"),
        "but found the error #DIV/0!",
    ),
    (
        setting("HPV prevalence targets", B5=datetime.datetime(2014, 10, 1)),
        "Sheet 'HPV prevalence targets', cell B5: expected an age band",
    ),
    (
        setting("Cytology", C5=0.5),
        "Sheet 'Cytology', cell C5 (normal, normal): expected the results for 'normal' to add "
        "up to 1",
    ),
    (
        setting("Clients by age", A6=17.5),
        "row 6: expected the row '17.5' once, but it is also in row 5",
    ),
    (
        setting("Screening today", C9="years"),
        "Sheet 'Screening today', cell C9 (Wait before a repeat cytology): expected the unit "
        "'months'",
    ),
    (
        setting("Contents", B5="hvp"),
        "Sheet 'Contents', cell B5 (Model): expected one of: art-policy, hiv-stages, hpv",
    ),
    (
        setting("Contents", B6=99),
        "saved by a newer StageSim, in format 99",
    ),
    (
        lambda book: book.remove(book["Cytology"]),
        "Expected a sheet 'Cytology', but it is missing",
    ),
    (
        lambda book: book.remove(book["Contents"]),
        "the sheet 'Contents' is missing",
    ),
    (
        lambda book: book["Death rates"].delete_rows(6),
        "Sheet 'Death rates': expected a row '15 to 19', but it is missing",
    ),
    (
        lambda book: book["Death rates"].delete_cols(3),
        "Sheet 'Death rates', row 4: expected a column 'Male (per year)', but it is missing",
    ),
    (
        lambda book: book["Infection"].delete_cols(10),
        "Sheet 'Infection', row 4: expected a column 'Name'",
    ),
    (
        lambda book: book["National population"].delete_rows(6),
        "expected all age bands for 2015, but these rows are missing: 5 to 9",
    ),
    (
        reversing("Observed cancer incidence", 4, 6, 7),
        "Sheet 'Observed cancer incidence', row 4: expected the header above all rows",
    ),
    (
        reversing("Lesions", 5, 6, 2),
        "Sheet 'Lesions', cell A5: expected 'Infection to CIN1' in the row named",
    ),
]


@pytest.mark.parametrize(("change", "message"), BROKEN)
def test_bad_input_names_the_place_and_what_was_expected(workbook, change, message):
    with pytest.raises(InputError) as raised:
        stagesim.load(edit_workbook(workbook, change))
    assert message in str(raised.value)
    assert str(raised.value).startswith(str(workbook))


def test_every_problem_is_reported_at_once_and_only_once(workbook):
    def ruin(book):
        book["Contents"]["B2"] = None
        book["Infection"]["B5"] = 1.3
        book["Cytology"]["C5"] = "many"
        book["Cytology"]["C10"] = 0.9
        book["Activity levels"]["B5"] = 0.99
        book.remove(book["Clients by age"])

    with pytest.raises(InputError) as raised:
        stagesim.load(edit_workbook(workbook, ruin))
    assert len(raised.value.problems) == 6


@pytest.mark.parametrize("damage", ["text", "empty", "cut short", "another zip"])
def test_a_file_that_is_no_workbook_is_refused(workbook, damage):
    if damage == "another zip":
        with zipfile.ZipFile(workbook, "w") as archive:
            archive.writestr("letter.txt", "Dear Minister")
    else:
        contents = {"text": b"a,b\n1,2\n", "empty": b"", "cut short": workbook.read_bytes()[:5000]}
        workbook.write_bytes(contents[damage])
    with pytest.raises(InputError, match=r"uganda\.xlsx: Expected an Excel workbook"):
        stagesim.load(workbook)
