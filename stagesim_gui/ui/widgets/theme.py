"""The light and the dark theme, the icons, and the colours that suit both themes."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from stagesim_gui.language import tr, tr_later
from stagesim_gui.system.resources import resources_folder
from stagesim_gui.ui.state.settings import Settings

Role, Scheme = QPalette.ColorRole, Qt.ColorScheme

SYSTEM, LIGHT, DARK = "system", "light", "dark"
_LABELS = {SYSTEM: tr_later("As the &system"), LIGHT: tr_later("&Light"), DARK: tr_later("&Dark")}
_SCHEMES = {SYSTEM: Scheme.Unknown, LIGHT: Scheme.Light, DARK: Scheme.Dark}
_TEXT_ROLES = (Role.WindowText, Role.Text, Role.ButtonText, Role.ToolTipText)
_LIGHT_AND_DARK = {
    (Role.Window, Role.AlternateBase): ("#F2F4F6", "#2A2E33"),
    (Role.Base, Role.ToolTipBase): ("#FFFFFF", "#1D2024"),
    _TEXT_ROLES: ("#1B1F23", "#E6E9EC"),
    (Role.PlaceholderText,): ("#5C6670", "#A3ACB5"),
    (Role.Highlight, Role.Accent): ("#0072B2", "#1F78B0"),
    (Role.HighlightedText,): ("#FFFFFF", "#FFFFFF"),
    (Role.Link, Role.LinkVisited): ("#00629A", "#7CC2EE"),
}
_BUTTON, _DISABLED = ("#F2F4F6", "#3A4047"), ("#8E969E", "#7B848D")


def _banner(red: int, green: int, blue: int) -> str:
    """The style of a banner: translucent, under the theme's own text colour."""
    return f"background: rgba({red}, {green}, {blue}, 55); padding: 5px; border-radius: 3px"


WARNING_STYLE, PROBLEM_STYLE = _banner(255, 185, 0), _banner(230, 60, 40)
SCENARIO_STYLE, NEWS_STYLE = _banner(170, 70, 190), _banner(40, 140, 210)
GOOD_STYLE, QUIET_STYLE = _banner(0, 158, 115), "background: transparent"
MAIN_BUTTON_STYLE = (
    "QAbstractButton { background: #0072B2; color: white; font-weight: bold; padding: 3px 14px; "
    "border: 1px solid transparent; border-radius: 3px } QAbstractButton:hover { background: "
    "#0A83C7 } QAbstractButton:focus { border-color: #F5B335 } QAbstractButton:disabled { "
    "background: rgba(110, 140, 160, 130) }"
)
TICK_STYLE = (
    "QCheckBox::indicator:unchecked, QGroupBox::indicator:unchecked, "
    "QTableView::indicator:unchecked { border: 1px solid #8E969E; background: transparent } "
    "QCheckBox { padding: 2px 8px 2px 0 }"
)
"""Qt outlines an empty tick box in a darker shade of the window, which the dark theme hides."""
TAB_STYLE = (
    "QTabBar::tab { padding: 5px 7px; margin-bottom: 4px; border: 1px solid transparent; "
    "border-bottom: 2px solid rgba(128, 128, 128, 70) } QTabBar::tab:hover { background: rgba(40, "
    "140, 210, 25) } QTabBar::tab:selected { background: rgba(40, 140, 210, 45); "
    "border-bottom-color: #2B8CCB }"
)
TAB_BORDER_PIXELS = 6
"""The part of a tab's width that is neither text nor padding."""


def tight_tab_style(padding_pixels: int, points: float) -> str:
    """The style for tabs that have room for only this padding on each side.

    The padding shrinks first, and then the type.
    """
    if padding_pixels >= 7:
        return ""
    small = f" QTabBar {{ font-size: {0.9 * points:.1f}pt }}" * (padding_pixels < 3)
    return f" QTabBar::tab {{ padding: 5px {max(padding_pixels, 2)}px }}{small}"


def icon(name: str) -> QIcon:
    """The bundled icon of this name."""
    return QIcon(str(resources_folder() / "icons" / f"{name}.svg"))


def palette(is_dark: bool) -> QPalette:
    """The window's colours in the dark or the light theme."""
    made = QPalette(QColor(_BUTTON[is_dark]))
    for roles, colours in _LIGHT_AND_DARK.items():
        for role in roles:
            made.setColor(role, QColor(colours[is_dark]))
    for role in _TEXT_ROLES:
        made.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[is_dark]))
    return made


class Themes(QActionGroup):
    """The View menu's choice of theme, which is applied at once and remembered."""

    def __init__(self, settings: Settings, window: QWidget) -> None:
        super().__init__(window)
        self._settings = settings
        self.choices = {
            name: QAction(tr(text), self, checkable=True) for name, text in _LABELS.items()
        }
        self.choices.get(settings.text("theme"), self.choices[SYSTEM]).setChecked(True)
        if QApplication.style().name() != "fusion":  # The one that takes any palette, anywhere.
            QApplication.setStyle("fusion")
        # Or a widget with a style sheet would keep the palette that it first had.
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
        self._apply()
        self.triggered.connect(self._choose)
        QApplication.styleHints().colorSchemeChanged.connect(self._colour)

    @property
    def _chosen(self) -> str:
        return next(name for name, action in self.choices.items() if action.isChecked())

    def _choose(self) -> None:
        self._settings.keep("theme", self._chosen)
        self._apply()

    def _apply(self) -> None:
        QApplication.styleHints().setColorScheme(_SCHEMES[self._chosen])  # For the title bar.
        self._colour()

    def _colour(self) -> None:
        system_is_dark = QApplication.styleHints().colorScheme() == Scheme.Dark
        colours = palette(system_is_dark if self._chosen == SYSTEM else self._chosen == DARK)
        QApplication.setPalette(colours)
        QToolTip.setPalette(colours)
