"""The pages of a run's results that are charts or text."""

import html
from collections.abc import Iterator, Sequence

from PySide6.QtWidgets import QPlainTextEdit, QTextBrowser

from stagesim_gui.charts.content import Selection
from stagesim_gui.charts.end_labels import NARROWEST_FIGURE
from stagesim_gui.charts.view import ChartView
from stagesim_gui.language import tr
from stagesim_gui.models.display import Chart
from stagesim_gui.results.notes import band_meaning, band_words
from stagesim_gui.results.results import Results
from stagesim_gui.ui.state.notes_and_marks import notes_and_marks
from stagesim_gui.ui.widgets.chart_grid import ChartGrid

SCROLL_BAR_PIXELS = 20
_TABLE_STYLE = (
    "border=1 cellspacing=0 cellpadding=5 style='border-collapse: collapse; border-color: gray'"
)
NARROWEST_CHART = NARROWEST_FIGURE + SCROLL_BAR_PIXELS


class ChartsPage(ChartGrid):
    """A page of the charts that a model declares."""

    def __init__(self, charts: Sequence[Chart]) -> None:
        super().__init__(narrowest=NARROWEST_CHART)
        self._charts = charts
        self.views: list[ChartView] = []
        self._is_complete = False

    def applies_to(self, results: Results) -> bool:
        """Whether any of the page's charts is relevant to any scenario that was run."""
        return any(c.applies(run.tables) for c in self._charts for run in results.runs.values())

    def display(self, shown: Selection) -> None:
        """Draws the charts a step at a time, so that the window stays responsive."""
        # A legend that grows moves the other charts, and each would be painted again and again.
        is_redrawn_live = shown.results.project.model.is_live and self._is_complete
        self.draw_in_steps(self._drawing(shown), paint_at_end=is_redrawn_live)

    def _drawing(self, shown: Selection) -> Iterator[None]:
        for index, chart in enumerate(self._charts):
            if index == len(self.views):
                self.views.append(self.adopt(ChartView(chart)))
                yield
            self.views[index].display(shown, *notes_and_marks(shown.results).marks)
            yield
            self.place(self.views[index], index, len(self._charts))
            self.views[index].show()
            yield
        yield  # For the layout to settle.
        self._is_complete = True


class PublishedPage(QTextBrowser):
    """The paper's figures beside those of the run."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(tr("Published beside ours"))

    def display(self, shown: Selection) -> None:
        published = shown.results.project.model.published
        assert published is not None
        rows = [
            _html_row("td", each.figure, each.published, each.ours, each.gap, each.remark)
            for each in published.compare(list(shown.results.runs.values()))
        ]
        header = _html_row(
            "th", tr("Figure"), tr("Published"), tr("This run"), tr("Gap"), tr("Remark")
        )
        table = f"<table {_TABLE_STYLE}>{header}{''.join(rows)}</table>"
        paragraphs = "".join(f"<p>{html.escape(tr(text))}</p>" for text in published.reconstruction)
        nothing, heading = (
            tr("This project lists no published figures."),
            tr("What is reconstructed"),
        )
        self.setHtml(
            f"<p>{html.escape(published.citation)}</p>{table if rows else f'<p>{nothing}</p>'}"
            f"<h3>{heading}</h3>{paragraphs}"
        )


def _html_row(tag: str, *cells: str) -> str:
    return f"<tr>{''.join(f'<{tag} align=left>{html.escape(cell)}</{tag}>' for cell in cells)}</tr>"


class NotesPage(QPlainTextEdit):
    """The model's caveat, all the notes on a run, and how it was made."""

    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName(tr("Notes"))

    def display(self, shown: Selection) -> None:
        results, record = shown.results, shown.results.record
        paragraphs = [
            tr(results.project.model.caveat),
            *(note.text for note in notes_and_marks(results).notes),
            *_noise_notes(results),
            tr(
                "StageSim {version}, seed {seed}. It simulated {person_years:,.0f} "
                "person-years in {seconds:.2f} s.",
                version=record.version,
                seed=record.seed,
                person_years=record.person_years,
                seconds=record.seconds,
            ),
            tr("Digest of the inputs: {input_digest}", input_digest=record.input_digest),
        ]
        self.setPlainText("\n\n".join(paragraphs))


def _noise_notes(results: Results) -> list[str]:
    noise, label = results.record.noise, tr(results.project.model.sizing.noise_label)
    if results.project.fitted_sets is not None:
        mean = tr(
            "A value is the mean over sets, and its band the {band}.", band=band_words(results)
        )
        return [f"{mean} {band_meaning(results)}"]
    if noise is None:
        return []
    return [
        tr(
            "A simulated value is the mean over sets, and its band the {band}. The sets differ "
            "only in their random numbers, so a band shows simulation noise and not how "
            "uncertain the inputs are.",
            band=band_words(results),
        ),
        tr("The standard error of {label} is {noise:.1%} of its mean.", label=label, noise=noise),
    ]
