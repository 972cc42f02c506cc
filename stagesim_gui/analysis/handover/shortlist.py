"""The few options of a decision for which a page or a chart has room."""

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Option
from stagesim_gui.analysis.decision.doubts import doubts
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.project.status import NO_SETS

MOST_OPTIONS = 8


def distinct_options(decision: Decision) -> list[Option]:
    """The options that have a row in the table of policies, the cheapest first."""
    distinct = (each for each in decision.options.values() if each.same_as is None)
    return sorted(distinct, key=lambda each: each.yearly_cost)


def recommended(decision: Decision) -> Option | None:
    """The policy to put forward. A place that has never been calibrated has none."""
    return None if decision.results.project.status == NO_SETS else decision.recommended


def subject(decision: Decision) -> Option | None:
    """The policy that the page's sentence names: the recommended one, or else the nearest."""
    return recommended(decision) or Verdict(decision).named


def doubts_about(decision: Decision) -> list[str]:
    """What could change the answer. With no calibration there is no answer to change."""
    return [] if decision.results.project.status == NO_SETS else doubts(decision)


def shortlist(decision: Decision) -> list[Option]:
    """The options that matter most, the cheapest first.

    The reference, the subject and today's programme come first, and then any that a doubt names.
    Of the rest, those that no cheaper one beats are taken, starting near the subject's cost.
    """
    options, main = distinct_options(decision), subject(decision) or decision.reference
    if len(options) <= MOST_OPTIONS:
        return options
    named, middle = words.named_in(decision, " ".join(doubts(decision))), options.index(main)

    def priority(place: int) -> tuple[bool, bool, bool, int]:
        own = options[place]
        is_needed = own in (decision.reference, main) or own.name == decision.stakes.today
        is_beaten = any(decision.health(each) >= decision.health(own) for each in options[:place])
        return not is_needed, own not in named, is_beaten, abs(place - middle)

    return [options[i] for i in sorted(sorted(range(len(options)), key=priority)[:MOST_OPTIONS])]
