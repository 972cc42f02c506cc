"""What every chart offers: reading values, copying and saving, themes and true ticks."""

import shutil
import subprocess
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QMenu, QMessageBox, QToolTip

import stagesim_gui as stagesim
from stagesim_gui.charts.export import formats
from stagesim_gui.charts.export.paper import PaperChart
from stagesim_gui.charts.fit import FitData, FitView
from stagesim_gui.charts.palette import CURVE_COLOURS, INK, Theme, curve_marker
from stagesim_gui.charts.rows import RowsFigure, ScatterFigure
from stagesim_gui.tables.priors import priors_of
from tests.charts.test_charts import pixels_in
from tests.helpers import example, values_of


def poppler(*command):
    if shutil.which(command[0]) is None:
        pytest.skip("poppler-utils is not installed. On Debian, `python run.py test` installs it.")
    return subprocess.run(command, check=True, capture_output=True).stdout


def pixels_of(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    flat = np.frombuffer(image.constBits(), np.uint32) & 0xFFFFFF
    return flat.reshape(image.height(), image.width())


def count(image, colour):
    return (pixels_of(image) == int(colour[1:], 16)).sum()


def choose(qtbot, button, *texts):
    """Clicks a button, then goes down through its menus."""
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
    (top,) = (m for m in button.parent().findChildren(QMenu) if m.isVisible())
    actions = top.actions()
    for text in texts:
        (action,) = (a for a in actions if a.text().replace("&", "") == text)
        menus = [m for m in top.findChildren(QMenu) if m.menuAction() == action]
        actions = menus[0].actions() if menus else []
    is_enabled = action.isEnabled()
    action.trigger()
    top.close()
    return is_enabled


def prevalence(results, scenario, year):
    table = results.table
    rows = table[(table.outcome == "hiv_prevalence") & table.group.isna() & (table.year == year)]
    return 100 * rows[rows.scenario == scenario].value.item()


def on_screen(view, x, y):
    return view.plot.mapFromScene(view.plot.getViewBox().mapViewToScene(QPointF(x, y)))


def test_a_curve_is_painted_where_its_values_are_on_screen_and_on_paper(show, kisumu):
    view = show(kisumu, "HIV prevalence", "two_groups")
    paper = PaperChart(view.snapshot())
    x, y, area, scale = paper.chart.x, paper.chart.y, paper.area, 300 / 96
    screen, printed = pixels_of(view.plot.grab().toImage()), pixels_of(formats.as_image(paper))
    colour = int(CURVE_COLOURS[kisumu.project.scenario_names.index("two_groups")][1:], 16)
    for year in (1984, 1988, 2005):
        value = prevalence(kisumu, "two_groups", year)
        at = on_screen(view, year, value)
        assert colour in screen[at.y() - 2 : at.y() + 3, at.x() - 2 : at.x() + 3]
        across = area.left() + area.width() * (year - x.start) / (x.end - x.start)
        down = area.bottom() - area.height() * value / y.end
        assert printed[round(scale * down), round(scale * across)] == colour


def test_the_mouse_reads_the_nearest_value(qtbot, show, kisumu):
    view, value = show(kisumu, "HIV prevalence"), prevalence(kisumu, "two_groups", 2005)
    view.resize(900, 1400)
    qtbot.wait(20)
    qtbot.mouseMove(view.plot.viewport(), on_screen(view, 2005, value))
    qtbot.waitUntil(lambda: bool(view.readout.text))
    assert view.readout.text == f"2 risk groups: Model\nYear: 2005\nAdults (%): {value:.4g}"
    assert f"{value:.4g}" in QToolTip.text()
    qtbot.mouseMove(view.plot.viewport(), on_screen(view, 1971, 25))
    qtbot.waitUntil(lambda: not view.readout.text)


def test_the_arrow_keys_read_values_with_their_bands(qtbot, show, small_results):
    view = show(small_results, "Cancer incidence by age")
    for _ in range(9):
        qtbot.keyClick(view, Qt.Key.Key_Right)
    row = small_results.table.query("outcome == 'cancer_incidence_window' and age_from == 50")
    value, low, high = row[["value", "low", "high"]].iloc[0]
    assert (
        f"50 to 54\nPer 100,000 woman-years: {value:.4g} ({low:.4g} to {high:.4g})"
        in view.accessibleDescription()
    )


def test_saved_data_are_the_results_and_the_observations(
    qtbot, show, small_results, answer_with, tmp_path
):
    answer_with(tmp_path / "data")
    choose(
        qtbot, show(small_results, "Cancer incidence by age").menu_button, "Save its data as CSV…"
    )
    data = pd.read_csv(tmp_path / "data.csv")
    row = data[
        (data.series == f"{small_results.project.title_of('baseline')}: Model")
        & (data["at"] == "40 to 44")
    ]
    assert row.value.to_numpy() == pytest.approx(
        values_of(small_results, "cancer_incidence_window", age_from=40)
    )
    assert set(data.unit) == {"Per 100,000 woman-years"}
    assert {"GLOBOCAN 2020", "Target range"} <= set(data.series)


def test_a_name_stays_text_in_saved_files(qtbot, show, answer_with, tmp_path):
    project, name = example("hiv-stages/kisumu").without_scenarios(), "=1+<b>&é"
    view = show(
        stagesim.run(replace(project, scenarios=project.scenarios.added(name))), "HIV incidence"
    )
    answer_with(tmp_path / "data.csv")
    view.save_data()
    assert f"'{name}: Model" in set(pd.read_csv(tmp_path / "data.csv").series)
    assert name in ElementTree.fromstring(formats.as_svg(PaperChart(view.snapshot()))).itertext()


def read_back(path):
    if path.suffix == ".pdf":
        return QImage.fromData(poppler("pdftoppm", "-png", "-r", "300", path))
    if path.suffix == ".png":
        return QImage(str(path))
    renderer = QSvgRenderer(str(path))
    image = QImage(3 * renderer.viewBox().size(), QImage.Format.Format_RGB32)
    image.fill("black")
    with QPainter(image) as painter:
        renderer.render(painter)
    return image


@pytest.mark.parametrize("kind", ["PNG", "SVG", "PDF"])
def test_a_dark_chart_is_saved_on_white_with_every_curve(
    qtbot, show, dark, answer_with, tmp_path, kind
):
    apart = stagesim.run("hiv-stages/kisumu", scenarios=["three_groups", "two_groups"])
    view, path = show(apart, "HIV incidence"), tmp_path / f"chart.{kind.lower()}"
    dark()
    answer_with(path)
    choose(qtbot, view.menu_button, f"Save as {kind}…")
    image = read_back(path)
    assert count(image, "#FFFFFF") > 0.8 * image.width() * image.height()
    above_legend = image.copy(0, 0, image.width(), int(0.75 * image.height()))
    for colour in CURVE_COLOURS[:3]:
        assert count(above_legend, colour) > 300
    if kind == "PDF":
        text = poppler("pdftotext", path, "-").decode()
        assert all(
            word in text for word in ("HIV incidence", "person-years", "2 risk groups", "1990")
        )


def test_a_chart_is_copied_with_the_keyboard(qtbot, show, kisumu):
    QGuiApplication.clipboard().clear()
    qtbot.keyClick(show(kisumu, "R0 by stage"), Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert count(QGuiApplication.clipboard().image(), CURVE_COLOURS[0]) > 10_000
    QGuiApplication.clipboard().clear()


def test_a_chart_that_cannot_be_saved_says_why(show, kisumu, answer_with, tmp_path):
    view = show(kisumu, "HIV incidence")
    answer_with(tmp_path / "missing" / "chart.png")
    view.save_picture(".png")
    assert "could not be written" in view.findChild(QMessageBox).text()


def test_the_other_kinds_of_chart_can_be_saved_and_read(qtbot):
    project = example("hpv/uganda")
    model, tables, fitted_sets = project.model, project.tables, project.fitted_sets
    figures = fit, boxes, tornado, correlations, scatter = (
        FitView(model.calibration_method.charts[0]),
        *(RowsFigure() for _ in range(3)),
        ScatterFigure(),
    )
    fit.draw(FitData(model.targets(tables), model.observations(tables), [], fitted_sets))
    boxes.draw_boxes(
        [p for p in priors_of(tables) if p.name in fitted_sets.parameters], fitted_sets
    )
    labels = ["A long name " * 12, "B"]
    tornado.draw_tornado(labels, 2, np.array([[1, 4], [np.nan, 3]]), np.array([]))
    correlations.draw_correlations(labels, np.array([0.2, -0.9]))
    scatter.draw(np.array([1.0, 2]), np.array([3.0, 4]))
    for figure in figures:
        qtbot.addWidget(figure)
        red, blue = (
            pixels_of(formats.as_image(PaperChart(figure.snapshot()))) >> bits & 255
            for bits in (16, 0)
        )
        assert (blue > red + 60).sum() > 100
        assert all(each.rows() for each in figure.series)
        assert figure.series
    assert tornado.series[1].rows()[0][:2] == (labels[0], 4)
    assert tornado.snapshot().y.ticks[0][1] == labels[0]
    assert correlations.series[0].rows()[0][:2] == ("B", -0.9)


def test_a_chart_follows_the_theme_through_redrawing(show, kisumu, dark):
    view = show(kisumu, "R0 by stage")
    dark()
    for _ in range(2):
        assert pixels_in(view, "#232323") > 0.4 * view.width() * view.height()
        assert pixels_in(view.plot, Theme("#232323").colour(CURVE_COLOURS[0]).name()) > 100
        assert pixels_in(view.plot, "#FFFFFF") == pixels_in(view.plot, CURVE_COLOURS[0]) == 0
        view.set_filter(view.filter)


def linear(colour):
    channels = np.array(QColor(colour).getRgbF()[:3])
    return np.where(channels <= 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)


def lab(colour):
    to_xyz = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0178, 0.1095, 0.8728]]
    x, y, z = np.cbrt(np.maximum(to_xyz @ linear(colour), 0.008856))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("background", ["#FFFFFF", "#232323"])
def test_twelve_colours_differ_and_stand_out(background):
    """Distances are CIE 1976's, in which 2.3 is just noticeable. Contrast is as in WCAG 2."""
    colours = [Theme(background).colour(colour) for colour in CURVE_COLOURS]
    assert len(colours) == 12
    assert min(np.linalg.norm(lab(a) - lab(b)) for a, b in combinations(colours, 2)) > 18
    for colour, least in [*((c, 2) for c in colours), (Theme(background).colour(INK), 7)]:
        lights = [linear(c) @ [0.2126, 0.7152, 0.0722] + 0.05 for c in (colour, background)]
        assert max(lights) / min(lights) > least


def test_each_of_twelve_scenarios_is_painted_and_keeps_its_colour(show):
    project = example("hiv-stages/kisumu").without_scenarios()
    for number in range(1, 12):
        table = project.with_values({"assortativity": number / 12}).tables.table_of_parameter
        project = replace(project, scenarios=project.scenarios.added(f"s{number}"))
        project = project.with_scenario_table(f"s{number}", table["assortativity"])
    view = show(stagesim.run(project), "HIV prevalence")
    image = formats.as_image(PaperChart(view.snapshot()))
    image = image.copy(0, 0, image.width(), int(0.7 * image.height()))
    assert all(count(image, colour) > 300 for colour in CURVE_COLOURS)
    assert len({curve_marker(index) for index in range(8, 12)} - {None}) == 4
    two = show(stagesim.run(project, scenarios=["s9"]), "HIV incidence", "s9")
    assert pixels_in(two.plot, CURVE_COLOURS[9]) > 100
    assert pixels_in(two.plot, CURVE_COLOURS[1]) == 0


@pytest.mark.parametrize(
    ("top", "tick"), [(3e-7, "0.0000002"), (3e11, "200,000,000,000"), (0.3, "0.2")]
)
def test_ticks_show_true_values(qtbot, top, tick):
    figure = ScatterFigure()
    qtbot.addWidget(figure)
    figure.draw(np.array([0, top]), np.array([0, top]))
    for scale in (figure.snapshot().x, figure.snapshot().y):
        assert {"0", tick} <= {text for _, text in scale.ticks}
        assert [float(t.replace(",", "")) for _, t in scale.ticks] == pytest.approx(
            [value for value, _ in scale.ticks]
        )
