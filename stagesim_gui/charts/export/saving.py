"""Asks where to save a chart or its data, and writes it."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from stagesim_gui.language import tr, tr_later
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError

KINDS = {
    ".png": tr_later("PNG images (*.png)"),
    ".svg": tr_later("SVG drawings (*.svg)"),
    ".pdf": tr_later("PDF files (*.pdf)"),
    ".csv": tr_later("CSV files (*.csv)"),
}
_last_folder: list[Path] = []
"""Where a chart was last saved. All charts share it, since they tend to be saved together."""


def file_stem(title: str) -> str:
    """A title without what some system would refuse in a file's name. That may leave nothing."""
    return " ".join(re.sub(r"[^\w \-]", " ", title).split())[:80].strip()


def save_as(parent: QWidget, title: str, suffix: str, content: Callable[[], bytes]) -> None:
    """Asks where to save, and writes there what `content` gives. A failure is shown in a box."""
    name = file_stem(title) or tr("Chart")
    suggestion = Path(*_last_folder, name + suffix).absolute()
    if (
        path := ask_file_to_write(parent, tr("Save the chart"), tr(KINDS[suffix]), suggestion)
    ) is None:
        return
    _last_folder[:] = [path.parent]
    try:
        with disk.replacing(path) as temporary:
            temporary.write_bytes(content())
    except InputError as error:
        box = QMessageBox(QMessageBox.Icon.Warning, "StageSim", str(error), parent=parent)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()


def ask_file_to_write(parent: QWidget, title: str, kinds: str, suggestion: Path) -> Path | None:
    """Asks for a file's name, and adds the suggestion's suffix if need be. None if cancelled."""
    typed, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion), kinds)
    return file_to_write(parent, title, typed, suggestion.suffix)


def file_to_write(parent: QWidget, title: str, typed: str, suffix: str) -> Path | None:
    """The file that was typed in a dialog, with the suffix. None if there is none to write."""
    if not typed or Path(typed).suffix.lower() == suffix:
        return Path(typed) if typed else None
    # The dialog asked about replacing the name as typed, which is not the one to be written.
    path, question = Path(typed + suffix), tr("A file of that name already exists. Replace it?")
    yes = QMessageBox.StandardButton.Yes
    may_write = not path.exists() or QMessageBox.question(parent, title, question) == yes
    return path if may_write else None
