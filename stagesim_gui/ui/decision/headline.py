"""The sentence that leads the Decision view, and the line under it."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from stagesim_gui.language import tr
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.widgets.controls import Paragraph, named
from stagesim_gui.ui.widgets.dialogs import quiet_label


class Sentence(Paragraph):
    """Plain text in large type, with the policy that it names in bold."""

    def __init__(self) -> None:
        super().__init__(tr("The decision"), most_lines=6)
        self._text = ""
        self.label.setTextFormat(Qt.TextFormat.RichText)

    def text(self) -> str:
        return self._text

    def say(self, text: str, title: str = "") -> None:
        before, found, after = text.partition(title) if title else (text, "", "")
        rich = "{}<b>{}</b>{}".format(*map(html.escape, (before, found, after)))
        self._text = text
        if rich != self.label.text():
            self.label.setText(rich)
            self.updateGeometry()

    def set_large(self, is_large: bool) -> None:
        if (style := f"font-size: {13 if is_large else 10}pt") != self.label.styleSheet():
            self.label.setStyleSheet(style)


class StatusLine(QWidget):
    """A remark in grey or, while the analyst waits, the progress of the job."""

    def __init__(self, run_bar: RunBar) -> None:
        super().__init__()
        self._run_bar, self._remark, self._is_waiting = run_bar, "", False
        self.label = quiet_label()
        self.progress = named(QProgressBar(textVisible=False), tr("Progress"))
        self.progress.setFixedSize(160, 10)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.progress)
        layout.addWidget(self.label, 1)
        run_bar.progress_shown.connect(self._follow)

    def say(self, remark: str, is_waiting: bool) -> None:
        self._remark, self._is_waiting = remark, is_waiting
        self.progress.setVisible(is_waiting)
        self.setVisible(bool(remark) or is_waiting)
        self._follow()

    def _follow(self) -> None:
        bar = self._run_bar
        self.progress.setMaximum(bar.progress.maximum())
        self.progress.setValue(bar.progress.value())
        done = bar.label.text() * self._is_waiting
        self.label.setText(f"{self._remark} {done}".strip())
