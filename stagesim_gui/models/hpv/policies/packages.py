"""The vaccination, screening and cancer treatment that a search for the best buy may consider."""

from collections.abc import Collection, Iterable, Iterator
from itertools import product

from stagesim_gui.language import capitalised, tr, tr_later
from stagesim_gui.models.hpv.measures.elimination import THRESHOLDS
from stagesim_gui.models.hpv.parameters import policy_cells, vaccination, vaccines
from stagesim_gui.models.hpv.parameters.screening_programmes import CANCER_TREATMENT
from stagesim_gui.models.hpv.policies.phrases import share_text
from stagesim_gui.models.hpv.policies.values import (
    FIRST_YEAR,
    Policy,
    ScaleUp,
    Screening,
    Vaccination,
    cells_of,
)
from stagesim_gui.models.hpv.structure import CYTOLOGY_TEST, HPV_TEST, SELF_SAMPLE, VIA_TEST
from stagesim_gui.models.planning import Choice, Option, Part, Planning, Ticked
from stagesim_gui.tables.table import Row, Tables

NONE, TODAY, NEW = "none", "today", "new"
USUAL_PRODUCTS = ("Cervarix", "Cecolin", "Gardasil 4", "Gardasil 9")
TESTS = {
    "visual": VIA_TEST,
    "hpv": HPV_TEST,
    "self-sample": SELF_SAMPLE,
    "cytology": CYTOLOGY_TEST,
}
ROUNDS = {
    "35": (35.0, 35.0, 10.0),
    "45": (45.0, 45.0, 10.0),
    "35+45": (35.0, 45.0, 10.0),
    "30+40+50": (30.0, 50.0, 10.0),
    "30-50": (30.0, 50.0, 5.0),
}
"""The first age, the last, and the years between rounds."""
SAME_COVERAGE = 0.03
"""A round figure this close to today's coverage is not worth trying as well."""
SMALLEST_CUT = 0.2
"""A programme that lacks money may cover fewer districts, but would not aim a few points lower."""

_STOPS = tr_later("This package stops the vaccination that is given today.")
_REACHES_FEWER = tr_later("This package vaccinates a smaller share of girls than today.")


def first_year(base: Tables) -> int:
    """The first year that is open to a new policy, and whose costs are counted."""
    counted = (base.number(name) for name in ("first_year", "counted_from_year"))
    return int(max(FIRST_YEAR, vaccination.past_years(base).stop, *counted))


def _years(base: Tables) -> range:
    return range(first_year(base), int(base.number("first_year") + base.number("years")))


def choices(base: Tables) -> tuple[Choice, ...]:
    """What may be ticked in this setting."""
    return (*_vaccination_choices(base), *_screening_choices(base), _treatment_choice(base))


def _girls_today(base: Tables) -> Row | None:
    rows = policy_cells.latest_rows(base[vaccination.PAST])
    return next((r for r in rows if r.text("sex") == "female" and r.number("first_dose")), None)


def _shares(percents: Iterable[int], defaults: Collection[int]) -> tuple[Option, ...]:
    return tuple(Option(str(n), share_text(n / 100), n in defaults) for n in percents)


def _as_today(share: float) -> Option:
    return Option(TODAY, tr("{share}, as today", share=share_text(share)))


def _vaccination_choices(base: Tables) -> Iterator[Choice]:
    def choice(name: str, label: str, *options: Option) -> Choice:
        return Choice(name, tr("Vaccination"), label, options)

    today = _girls_today(base)
    current = [Option(TODAY, tr("As today"))] if today else []
    new = Option(NEW, tr("A new programme"))
    yield choice("vaccination", tr("Programme"), Option(NONE, tr("No vaccination")), *current, new)
    usual = {*USUAL_PRODUCTS, today and today.text("vaccine")}
    products = (Option(vaccines.PRODUCT_KEY[n], n, n in usual) for n in vaccines.KIND_OF_PRODUCT)
    yield choice("product", tr("Product"), *products)
    yield choice("doses", tr("Doses"), Option("1", tr("One")), Option("2", tr("Two")))
    yield choice("coverage", tr("Coverage"), *_coverages(today))
    age = _routine_age(base)
    ages = (Option(str(n), tr("To age {age}", age=n), n < 25) for n in (14, 18, 25) if n > age)
    yield choice("catch_up", tr("Catch-up"), Option(NONE, tr("No catch-up")), *ages)
    yield choice("boys", tr("Who"), Option("no", tr("Girls")), Option("yes", tr("Girls and boys")))


def _coverages(today: Row | None) -> tuple[Option, ...]:
    percents = (10, 25, 50, 70, 80, 90)
    if today is None:
        return _shares(percents, (25, 50, 80, 90))
    now = today.number("first_dose")
    wanted = (50, 70, 90) if now < 0.6 else (50, 90)
    usual = [n for n in wanted if not now - SMALLEST_CUT < n / 100 <= now + SAME_COVERAGE]
    return (_as_today(now), *_shares(percents, usual))


def _routine_age(base: Tables) -> float:
    today = _girls_today(base)
    return today.number("age") if today else Vaccination.age


def _screening_choices(base: Tables) -> Iterator[Choice]:
    def choice(name: str, label: str, *options: Option) -> Choice:
        return Choice(name, tr("Screening"), label, options)

    programmes = Option(TODAY, tr("As today")), Option(NEW, tr("A new programme"))
    yield choice("screening", tr("Programme"), *programmes)
    # At one price, a self-sample is only a slightly less sensitive HPV test.
    usual = {VIA_TEST, HPV_TEST, SELF_SAMPLE if base.text("cost_self_sample") else None}
    tests = (Option(name, capitalised(tr(test)), test in usual) for name, test in TESTS.items())
    yield choice("test", tr("Test"), *tests)
    yield choice(
        "rounds",
        tr("Ages"),
        Option("35", tr("Once, at 35")),
        Option("45", tr("Once, at 45"), is_default=False),
        Option("35+45", tr("At 35 and 45")),
        Option("30+40+50", tr("At 30, 40 and 50")),
        Option("30-50", tr("Every 5 years from 30 to 50")),
    )
    yield choice("screened", tr("Coverage"), *_shares((10, 25, 50, 70, 90), (10, 25, 50, 70)))


def _treatment_choice(base: Tables) -> Choice:
    now = base.number("cancer_treated_share")
    if base[CANCER_TREATMENT].rows:  # The base tables have their own course, year by year.
        options: tuple[Option, ...] = (Option(TODAY, tr("As today")),)
    else:
        higher = [n for n in (30, 50, 70, 90) if n / 100 > now + SAME_COVERAGE]
        options = (_as_today(now), *_shares(higher, higher[:1] + higher[-1:]))
    return Choice("treated", tr("Cancer treatment"), tr("Cancers treated"), options)


def components(base: Tables, ticked: Ticked) -> list[list[Part]]:
    """The parts that the ticks allow. Each is at its full coverage from the first year."""
    return [list(each(base, ticked)) for each in (_vaccinations, _screenings, _treatments)]


def _vaccinations(base: Tables, ticked: Ticked) -> Iterator[Part]:
    today, start = _girls_today(base), first_year(base)
    now = today.number("first_dose") if today else 0
    if NONE in ticked["vaccination"]:
        until_then = policy_cells.continuing(base[vaccination.PAST], start - 1)
        yield Part(until_then, is_today=not today, caution=_STOPS if today else "")
    if TODAY in ticked["vaccination"]:
        yield Part(cells_of(Policy(), base), is_today=True)
    if NEW not in ticked["vaccination"]:
        return
    name_of = {vaccines.PRODUCT_KEY[name]: name for name in vaccines.KIND_OF_PRODUCT}
    names = ("boys", "catch_up", "coverage", "doses", "product")
    for boys, catch_up, coverage, doses, key in product(*(ticked[name] for name in names)):
        plan = Vaccination(
            start=start,
            goal=now if coverage == TODAY else int(coverage) / 100,
            who="girls and boys" if boys == "yes" else "girls",
            age=_routine_age(base),
            vaccine=name_of[key],
            doses=doses,
            catch_up_age=None if catch_up == NONE else float(catch_up),
        )
        yield Part(cells_of(Policy(plan), base), caution=_REACHES_FEWER * (plan.goal < now))


def _screenings(base: Tables, ticked: Ticked) -> Iterator[Part]:
    if TODAY in ticked["screening"]:
        yield Part({}, is_today=True)
    if NEW not in ticked["screening"]:
        return
    for screened, rounds, test in product(ticked["screened"], ticked["rounds"], ticked["test"]):
        first_age, last_age, interval = ROUNDS[rounds]
        plan = Screening(
            start=first_year(base),
            goal=int(screened) / 100,
            test=TESTS[test],
            first_age=first_age,
            last_age=last_age,
            interval=interval,
        )
        yield Part(cells_of(Policy(screening=plan, keeps_vaccinating=False), base))


def _treatments(base: Tables, ticked: Ticked) -> Iterator[Part]:
    for treated in ticked["treated"]:
        if treated == TODAY:
            yield Part({}, is_today=True)
        else:
            plan = ScaleUp(start=first_year(base), goal=int(treated) / 100)
            yield Part(cells_of(Policy(cancer_treatment=plan, keeps_vaccinating=False), base))


PLANNING = Planning(
    choices,
    components,
    _years,
    cases="cancer_cases",
    deaths="cancer_deaths",
    eliminated_below=THRESHOLDS["below_4"],
)
