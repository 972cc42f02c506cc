"""Asks for a new setting's name, and for the country or example that is most like it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from stagesim_gui.files.countries import search_countries
from stagesim_gui.language import tr, tr_example, tr_later
from stagesim_gui.models import get_model
from stagesim_gui.tables import fields
from stagesim_gui.ui.files.start_page import examples_by_model
from stagesim_gui.ui.widgets.controls import wrapping_list
from stagesim_gui.ui.widgets.dialogs import plain_label

INTRODUCTION = tr_later(
    "A new setting starts as a copy of a country or an example. Choose the one whose epidemic and "
    "sexual behaviour are most like yours. You are then shown what to replace."
)
_TITLE = fields.text("title", "Title", optional=True)


class NewSettingDialog(QDialog):
    """The dialog in which a new setting gets its name, model and example."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New setting"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._examples = examples_by_model()
        self._sources: dict[str, str] = {}
        self.name_box = QLineEdit(maxLength=80, placeholderText=tr("A country, region or city"))
        self.model_box, self.example_list = QComboBox(), wrapping_list(tr("Examples"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.create_button = buttons.addButton(tr("Create"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.create_button.setEnabled(False)
        layout = QFormLayout(self)
        layout.addRow(plain_label(tr(INTRODUCTION)))
        layout.addRow(tr("&Name"), self.name_box)
        layout.addRow(tr("&Model"), self.model_box)
        layout.addRow(tr("Most &like"), self.example_list)
        layout.addRow(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.name_box.textChanged.connect(lambda: self.create_button.setEnabled(bool(self.title)))
        self.model_box.currentIndexChanged.connect(self._list_examples)
        for name in self._examples:
            self.model_box.addItem(tr(get_model(name).title), name)
        self.resize(660, 440)

    def _list_examples(self) -> None:
        """Lists the model's countries, if it has any, and then its other examples."""
        model = self.model_box.currentData()
        countries = (c for c in search_countries("") if c.model == model)
        self._sources = {c.source: c.place.shown_name for c in countries}
        for example in self._examples[model]:
            title, description = tr_example(example.title), tr_example(example.description)
            self._sources.setdefault(example.name, f"{title}\n{description}")
        self.example_list.clear()
        self.example_list.addItems(list(self._sources.values()))
        self.example_list.setCurrentRow(0)

    @property
    def title(self) -> str:
        """The name that was typed, tidied as a file would give it back."""
        return fields.as_text(_TITLE.parse(self.name_box.text()))

    @property
    def source(self) -> str:
        """The name of the country or example that is chosen."""
        return list(self._sources)[self.example_list.currentRow()]
