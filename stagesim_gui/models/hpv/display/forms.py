"""The forms in which a policy is edited, and how policies are named and exported."""

import math
from collections.abc import Callable
from dataclasses import asdict, fields, replace
from typing import TypeVar

from stagesim_gui.models.forms import Answers, CautiousCase, Cells, Form, ProgrammeKind, Question
from stagesim_gui.models.hpv.parameters import hiv, policy_cells, vaccination, vaccines
from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.parameters.coverage import YEAR
from stagesim_gui.models.hpv.policies import descriptions, titles, values
from stagesim_gui.models.hpv.policies.reading import WHO_OF, policy_of
from stagesim_gui.models.hpv.policies.values import Policy, ScaleUp, Screening, Vaccination
from stagesim_gui.models.hpv.structure import NO_PROCEDURE, YOUNGEST_VACCINATED
from stagesim_gui.models.wording import Wording
from stagesim_gui.tables.fields import Value, as_text, choice, positive, share, whole
from stagesim_gui.tables.table import Tables

SWITCH, GO_ON = "switch to a new one", "go on as today"
Plan = TypeVar("Plan", bound=ScaleUp)


def _plan(kind: type[Plan], answers: Answers) -> Plan:
    return kind(**{field.name: answers[field.name] for field in fields(kind)})  # type: ignore[arg-type]


def _answers(plan: ScaleUp | None) -> Answers | None:
    return None if plan is None else asdict(plan)


def _start() -> Question:
    return Question(replace(YEAR, name="start", label="Starting in"))


def _scale_up(label: str) -> tuple[Question, ...]:
    return (
        Question(share("goal", label)),
        Question(replace(YEAR, name="by", label="Reached in").or_empty, "the first year"),
        Question(
            share("first", "In the first year", optional=True),
            "today's level",
            lambda answers: answers["by"] not in (None, answers["start"]),
        ),
    )


def _years(years: float | None) -> Value:
    """In the form, protection for life is an empty box."""
    return None if years is None or math.isinf(years) else years


def _usual_years(answers: Answers, base: Tables) -> Value:
    return _years(vaccines.protection_of(base, as_text(answers["doses"])).years)


def _as_today(base: Tables) -> Answers:
    """The vaccination that is given now, from which a switch changes only what is asked."""
    plan, rows = Vaccination(), policy_cells.latest_rows(base[vaccination.PAST])
    if rows:
        row = min(rows, key=lambda row: row.text("sex"))
        plan = Vaccination(
            start=row.number("year") + 1,
            goal=row.number("first_dose"),
            who=WHO_OF[row.text("sex") if len(rows) == 1 else vaccination.BOTH_SEXES],
            age=row.number("age"),
            vaccine=row.text("vaccine"),
            doses=vaccines.TWO_DOSES if row.number("second_dose") else vaccines.ONE_DOSE,
        )
    answers = asdict(plan)
    return answers | {"plan": SWITCH, "lasts": _usual_years(answers, base)}


def _read_vaccination(tables: Tables, base: Tables) -> Answers | None:
    policy = policy_of(tables, base)
    if plan := policy.vaccination:
        return asdict(plan) | {"plan": SWITCH, "lasts": _years(plan.lasts)}
    if not policy.keeps_vaccinating:
        return None
    today = _as_today(base)
    return {**today, "plan": GO_ON, "lasts": _usual_years(today, tables)}


def _vaccinate(answers: Answers, base: Tables) -> Cells:
    if answers["plan"] == GO_ON:
        return values.cells_of(Policy(), base)
    plan = _plan(Vaccination, {**answers, "lasts": answers["lasts"] or math.inf})
    return values.cells_of(Policy(plan), base)


def _if_switching(question: Question) -> Question:
    return replace(question, is_needed=lambda a: a["plan"] == SWITCH and question.is_needed(a))


def _alone(make: Callable[[Answers], Policy]) -> Callable[[Answers, Tables], Cells]:
    """The changes of a form that leaves vaccination to another."""
    return lambda a, base: values.cells_of(replace(make(a), keeps_vaccinating=False), base)


_LASTS = positive("lasts", "Protection lasts", "years", "Empty: for life.", maximum=110).or_empty
_VACCINATE = Form(
    "Vaccinate",
    (
        Question(
            choice("plan", "Programme", (SWITCH, GO_ON), "Today's goes on until a new one starts."),
            applies=lambda base: bool(base[vaccination.PAST].rows),
        ),
        *map(
            _if_switching,
            (
                _start(),
                Question(vaccines.VACCINE),
                Question(vaccines.DOSES),
                Question(_LASTS, "for life", follows=("doses", _usual_years)),
                Question(choice("who", "Who", tuple(values.SEX_OF))),
                Question(whole("age", "At age", "years", (YOUNGEST_VACCINATED, 79))),
                Question(
                    whole("catch_up_age", "Catch up to age", "years", (10, 80)).or_empty, "none"
                ),
                *_scale_up("Coverage"),
            ),
        ),
    ),
    (vaccination.PROGRAMMES, vaccination.COVERAGE),
    _as_today,
    _read_vaccination,
    _vaccinate,
    cells=(values.CAUTIOUS_CELL, *map(values.years_cell, vaccines.DOSES.choices)),
)

_COLUMNS = screening.PROGRAMMES.all_columns
_SCREEN = Form(
    "Screen",
    (
        _start(),
        Question(_COLUMNS["test"]),
        Question(_COLUMNS["women"], applies=hiv.is_on),
        *(Question(_COLUMNS[name]) for name in ("first_age", "last_age", "interval")),
        *_scale_up("Coverage"),
        Question(_COLUMNS["triage"]),
        Question(_COLUMNS["lost_before_triage"], is_needed=lambda a: a["triage"] != NO_PROCEDURE),
        Question(_COLUMNS["treatment"]),
        Question(share("treated", "Treated, of those sent", optional=True), "today's level"),
    ),
    (screening.PROGRAMMES, screening.COVERAGE),
    lambda _: asdict(Screening(by=2030.0)),
    lambda tables, base: _answers(policy_of(tables, base).screening),
    _alone(lambda answers: Policy(screening=_plan(Screening, answers))),
)

_TREAT = Form(
    "Treat more cancers",
    (_start(), *_scale_up("Treated")),
    (screening.CANCER_TREATMENT,),
    lambda _: asdict(ScaleUp(goal=0.9, by=2030.0)),
    lambda tables, base: _answers(policy_of(tables, base).cancer_treatment),
    _alone(lambda answers: Policy(cancer_treatment=_plan(ScaleUp, answers))),
)

FORMS = (_VACCINATE, _SCREEN, _TREAT)
WORDING = Wording(titles.title, descriptions.description_of, descriptions.TABLES)
CAUTIOUS_CASE = CautiousCase("What if one dose lasts 20 years?", policy_cells.twenty_year_case)
PROGRAMME_KINDS = (
    ProgrammeKind("vaccination", vaccination.PROGRAMMES, vaccination.COVERAGE),
    ProgrammeKind("screening", screening.PROGRAMMES, screening.COVERAGE),
    ProgrammeKind("cancer treatment", None, screening.CANCER_TREATMENT),
)
