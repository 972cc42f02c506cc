"""Loads the whole program's translations. It is here as the lowest package that may use Qt."""

from functools import cache, lru_cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from stagesim_gui.language import ENGLISH, FRENCH, LANGUAGES, Language, set_language
from stagesim_gui.system.resources import resources_folder
from stagesim_gui.tables.problems import InputError


def system_language() -> str:
    """The code of the first of the user's own languages that StageSim has, or else English."""
    codes = (name.replace("_", "-").partition("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), ENGLISH)


def use_language(code: str) -> None:
    """Switches StageSim's texts, Qt's own, and the marks of numbers to a language.

    Call it before any widget is made, since those keep their text.
    """
    set_language(language_of(code))
    QLocale.setDefault(QLocale.system() if code == ENGLISH else QLocale(code))
    if QCoreApplication.instance() is not None:
        if code == FRENCH:
            QCoreApplication.installTranslator(_of_standard_dialogs())
        elif _of_standard_dialogs.cache_info().currsize:
            QCoreApplication.removeTranslator(_of_standard_dialogs())


@cache
def language_of(code: str) -> Language:
    """The language with this code. Raises InputError if its translation cannot be loaded."""
    if code == ENGLISH:
        return Language()
    path, translator = resources_folder() / "translations" / f"stagesim_{code}.qm", QTranslator()
    if not translator.load(str(path)):
        raise InputError("This copy of StageSim lacks that translation.", path)
    # Tables ask at every repaint.
    return Language(code, lru_cache(maxsize=8192)(translator.translate))


@cache
def _of_standard_dialogs() -> QTranslator:
    """Qt's French for its own dialogs. Without its file, only Qt's buttons stay in English."""
    translator = QTranslator()
    translator.load(
        f"qtbase_{FRENCH}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    )
    return translator
