"""The choice of fitted sets for a search to start from."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox

from stagesim_gui.analysis.calibration.options import OWN_SETS
from stagesim_gui.files.countries import list_countries
from stagesim_gui.files.examples import list_examples
from stagesim_gui.files.open_and_save import PROJECT_SUFFIX, WORKBOOK_SUFFIX
from stagesim_gui.language import tr, tr_example
from stagesim_gui.models.countries import plain
from stagesim_gui.ui.widgets import dialogs

ANOTHER = 2
"""The place in the list of the choice that asks for a file."""


class StartBox(QComboBox):
    """Offers the prior ranges, the project's own sets, those of a file, and the countries'."""

    def __init__(self) -> None:
        super().__init__()
        self.setToolTip(tr("A similar setting's sets shorten the search. They are not reused."))
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(self._take_choice)
        self.source: str | None = None
        """What is chosen, as `CalibrationOptions.start_from` takes it."""

    def reset(self, model: str) -> None:
        """Lists the choices for a project of this model, and chooses the prior ranges."""
        self.clear()
        self.addItem(tr("The prior ranges"), None)
        self.addItem(tr("This project's fitted sets"), OWN_SETS)
        self.addItem(tr("Another project…"))
        titles = {c.source: c.place.shown_name for c in list_countries() if c.model == model}
        titles |= {
            each.name: tr_example(each.title) for each in list_examples() if each.model == model
        }
        for source in sorted(titles, key=lambda source: plain(titles[source])):
            self.addItem(titles[source], source)
        self.choose(None)

    def choose(self, source: str | None) -> None:
        """Chooses this source, and adds it to the list if need be."""
        if source is not None and self.findData(source) < 0:
            self.insertItem(ANOTHER + 1, Path(source).name, source)
        self.source = source
        self.setCurrentIndex(0 if source is None else self.findData(source))

    def _take_choice(self, index: int) -> None:
        if index != ANOTHER:
            self.choose(self.itemData(index))
            return
        kinds = f"{tr('Projects and workbooks')} (*{PROJECT_SUFFIX} *{WORKBOOK_SUFFIX})"
        path = dialogs.ask_file_to_read(self, tr("Start from"), kinds, Path.home())
        self.choose(self.source if path is None else str(path))
