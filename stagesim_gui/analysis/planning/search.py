"""Finds the best buy: tries the parts, then the promising packages, and confirms the leaders."""

import time
from dataclasses import replace
from itertools import chain, count

import numpy as np

from stagesim_gui.analysis import machine
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.options import Plan, RunOptions, plan_run
from stagesim_gui.analysis.planning import shortlist
from stagesim_gui.analysis.planning.options import SearchOptions, checked
from stagesim_gui.analysis.planning.packages import Appraiser, Package
from stagesim_gui.analysis.planning.ranking import Contest
from stagesim_gui.analysis.planning.result import BestBuy, Search, yardstick_of
from stagesim_gui.analysis.planning.space import Key, Space, planning_of, space_of
from stagesim_gui.analysis.planning.trials import REFERENCE, Trials
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.analysis.workers import open_workers
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError

SHORTLIST = 100
"""How many packages are tried across all budgets, besides the parts alone."""
FINALISTS, NEAR_MISSES = 5, 3
"""How many of the best are confirmed in a round, and how many that only just miss the limit."""
NEAR = 0.08
"""The share by which two trial sets may misjudge a cost or the gauge, mainly through screening."""
WIDE_ROUNDS = 3
"""After this many rounds of confirming, only a new leader needs it."""
USUALLY_CONFIRMED = 22


def plan_search(project: Project, question: Question, options: SearchOptions) -> tuple[Plan, Space]:
    """The size of the search and its packages. Raises InputError if it cannot be made."""
    question, space = checked(question), space_of(project, options.considered)
    sizing = project.model.sizing
    quick = sizing.suited(sizing.presets[0], project.tables)
    sets = quick.sets if options.sets is None else options.sets
    population = quick.population if options.population is None else options.population
    run = RunOptions(
        options.seed,
        sets,
        population,
        options.years,
        options.workers,
        [project.reference],
        options.scheduler,
    )
    plan = plan_run(project, run)
    yardstick_of(project, question, planning_of(project).years(plan.sized.tables))
    if plan.workers == plan.sets:  # A run has no use for more workers than sets, but a search has.
        most = min(options.workers or machine.processors(), USUALLY_CONFIRMED)
        plan = replace(plan, workers=plan_run(project, replace(run, sets=most)).workers)
    return plan, space


def find_best_buy(
    project: Project,
    question: Question,
    options: SearchOptions | None = None,
    monitor: Monitor | None = None,
) -> BestBuy:
    """Searches the packages, and answers the question.

    Raises InputError if the search cannot be made, and CancelledError if the monitor cancels.
    """
    options, monitor = options or SearchOptions(), monitor or Monitor()
    plan, space = plan_search(project, question, options)
    with open_workers(plan.sized, plan.workers, options.scheduler, monitor) as workers:
        started, trials = time.perf_counter(), Trials(space, plan.seed, workers, monitor)
        reference, *packages = _Race(plan, space, checked(question), trials).run()
    search = Search(
        project=project,
        space=space,
        reference=reference,
        packages=[each for each in packages if not _is_the_reference(each)],
        seed=plan.seed,
        population=plan.size.population,
        simulations=trials.done,
        seconds=time.perf_counter() - started,
    )
    if not search.packages:
        raise InputError(tr("What is ticked leaves no package but the reference."))
    return search.answer(question)


def _is_the_reference(package: Package) -> bool:
    return not (package.gains.any() or np.nan_to_num(package.government_costs).any())


class _Race:
    """The stages of one search.

    The fresh sets are those of an ordinary run of the same size and seed, so that such a run gives
    the winner the same figures. The two trial sets come after them.
    """

    def __init__(self, plan: Plan, space: Space, question: Question, trials: Trials) -> None:
        self._space, self._question, self._trials = space, question, trials
        self._fresh, self._trial_sets = range(plan.sets), range(plan.sets, plan.sets + 2)
        self._planning = planning_of(plan.sized)
        self._yardstick = yardstick_of(
            plan.sized, question, self._planning.years(plan.sized.tables)
        )
        self._appraiser = Appraiser(plan.sized, space, trials.counts)
        self._repeats: set[Key] = set()

    def run(self) -> list[Package]:
        """The reference, and then every package that was simulated."""
        sizes = [len(parts) for parts in self._space.components]
        parts = sum(size + min(size, shortlist.PARTS_KEPT) for size in sizes)
        tried = min(self._space.size, SHORTLIST + 2 * shortlist.LEADERS_PER_SLACK)
        confirmed = min(self._space.size, USUALLY_CONFIRMED)
        self._trials.expected = parts + 2 * tried + confirmed * len(self._fresh)
        self._try_reference()
        self._try_packages(self._try_parts())
        self._trials.expected = self._trials.done + confirmed * len(self._fresh)
        return self._confirm()

    def _try_reference(self) -> None:
        self._trials.run([], [*self._trial_sets, *self._fresh])
        if np.isnan(self._appraiser.on(REFERENCE, self._fresh).extra_cost):
            raise InputError(tr("A search needs prices. Fill in those on the Costs tab."))

    def _try_parts(self) -> list[list[Key]]:
        """Each component's parts alone. Clear losers get only one set, and are left behind."""
        alone = [self._space.alone(index) for index in range(len(self._space.components))]
        first = self._trial_sets[:1]
        self._trials.run(chain(*alone), first)
        kept = []
        for keys in alone:
            packages = [self._appraiser.on(key, first) for key in keys]
            self._repeats |= shortlist.repeats(packages)
            distinct = [each for each in packages if each.key not in self._repeats]
            kept.append(shortlist.surviving_parts(self._yardstick.contest(distinct)))
        self._trials.run(chain(*kept), self._trial_sets)
        return kept

    def _try_packages(self, kept: list[list[Key]]) -> None:
        known = {each.key: each for each in self._packages()}
        alone = [[known[key] for key in keys] for keys in kept]
        guesses = shortlist.guessed(alone, self._yardstick, self._planning.deaths)
        wanted = shortlist.across_budgets(guesses, SHORTLIST, set(known))
        self._trials.run(wanted + shortlist.for_question(guesses, self._question), self._trial_sets)

    def _packages(self) -> list[Package]:
        """The reference, and then those simulated so far, in the order of the declaration."""
        packages = self._appraiser.comparable(self._fresh)
        return sorted((p for p in packages if p.key not in self._repeats), key=lambda p: p.key)

    def _confirm(self) -> list[Package]:
        for round_number in count():
            packages = self._packages()
            contest = self._yardstick.contest(packages[1:])
            confirmed = {each.key for each in packages if each.is_confirmed}
            wanted = contest.leaders(self._question, 1)
            if round_number < WIDE_ROUNDS:
                wanted += contest.leaders(self._question, FINALISTS)
                misses = contest.near_misses(self._question, NEAR)
                wanted += [key for key in misses if key not in confirmed][:NEAR_MISSES]
            if round_number == 0:
                wanted += [self._space.start, *self._at_round_budgets(contest)]
            if {*wanted} <= confirmed:
                break
            self._trials.run(wanted, [*self._trial_sets, *self._fresh])
        return packages

    def _at_round_budgets(self, contest: Contest) -> list[Key]:
        """The winners at 1, 2, 5, 10, 20 and so on, which steady the rest of the ladder."""
        counts_deaths = self._question.counts_deaths
        budgets = (digit * 10.0**power for power in range(4, 12) for digit in (1, 2, 5))
        orders = (contest.in_order(Question(budget, counts_deaths)) for budget in budgets)
        return [contest.keys[order[0]] for order in orders if order]
