"""One chart: the model's curves and bands, over target ranges and observations."""

from stagesim_gui.charts.content import Content
from stagesim_gui.charts.draw_marks import draw_marks
from stagesim_gui.charts.draw_results import draw_results
from stagesim_gui.charts.figure import Figure
from stagesim_gui.models.display import Chart

HEADROOM = 0.08


class ChartView(Figure):
    def __init__(self, chart: Chart) -> None:
        super().__init__()
        self.chart = chart
        self.name(chart.title, chart.axis.value, chart.y_label + " (%)" * chart.percent)

    def draw(self, content: Content) -> None:
        low, high = content.y_range
        spare = HEADROOM * (high - low)
        if content.categories:
            self.plot.getAxis("bottom").setTicks([list(enumerate(content.categories))])
        with self.drawing(content.x_range, (low - spare if low < 0 else 0, high + spare)) as canvas:
            draw_results(canvas, self.chart, content)
            draw_marks(canvas, content)
