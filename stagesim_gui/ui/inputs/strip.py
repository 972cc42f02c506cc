"""What is left of the inputs when they are folded away."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import (
    QPushButton,
    QSizePolicy,
    QStyle,
    QStyleOptionButton,
    QStylePainter,
)

from stagesim_gui.language import tr


class InputsStrip(QPushButton):
    """A tall, narrow button whose text runs upwards."""

    def __init__(self) -> None:
        super().__init__(tr("Show the inputs"))
        self.setToolTip(self.text())
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return super().sizeHint().transposed()

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        look = QStyleOptionButton()
        self.initStyleOption(look)
        look.rect = self.rect().transposed()
        painter = QStylePainter(self)
        with painter:
            painter.translate(0, self.height())
            painter.rotate(-90)
            painter.drawControl(QStyle.ControlElement.CE_PushButton, look)
