// The parts of ECharts that charts.js uses. All else is left out of the bundle.
import { getInstanceByDom, init, use, version } from "echarts/core";
import { BarChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, TooltipComponent } from "echarts/components";
import { SVGRenderer } from "echarts/renderers";

use([BarChart, LineChart, ScatterChart, GridComponent, TooltipComponent, SVGRenderer]);
window.echarts = { getInstanceByDom, init, version };
