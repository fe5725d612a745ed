// SVG charts, drawn by ECharts. Ratios are on a logarithmic axis, so a win and a loss look alike.
import * as echarts from 'echarts';
import { formatRatio } from './units.mjs';

const COLOURS = ['#2563eb', '#f59e0b'];
const BAR_ROOM = 17;
const MARGINS = 110;

/** A bar for each label and series, which starts at 1x. `series` maps a name to its ratios. */
export function ratioChart(title, labels, series, [min, max], colours = COLOURS) {
  const names = Object.keys(series);
  const height = MARGINS + labels.length * (names.length * BAR_ROOM + 8);
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 760, height });
  const bar = (ratio) => ({
    value: ratio && Math.log2(Math.min(Math.max(ratio, min), max)),
    label: { show: true, position: ratio < 1 ? 'left' : 'right', formatter: formatRatio(ratio) },
  });
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    color: colours,
    title: { text: title, left: 'center', top: 8, textStyle: { fontSize: 15 } },
    legend: { top: 36, itemGap: 24 },
    grid: { left: 170, right: 60, top: 70, bottom: 40 },
    xAxis: {
      type: 'value',
      min: Math.log2(min),
      max: Math.log2(max),
      interval: 1,
      axisLabel: { formatter: (power) => `${2 ** power}x` },
    },
    yAxis: { type: 'category', data: labels, inverse: true, axisTick: { show: false } },
    series: names.map((name) => ({ name, type: 'bar', barGap: 0, data: series[name].map(bar) })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return `${svg}\n`;
}
