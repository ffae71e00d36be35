// Plotly charts with a cursor that follows the step. Plotly is fetched when a chart is first shown.

import { html, menu } from "./dom.js";
import { unzip } from "./payload.js";

/** @import { Chart } from "./types.js" */

/** The page may come to hold another copy, so this is the player's own. @type {Promise<any> | null} */
let loading = null;

/** @param {() => Promise<Uint8Array>} getScript */
async function runPlotly(getScript) {
  const script = new Blob([await unzip(await getScript()).blob()], { type: "text/javascript" });
  await new Promise((load, error) =>
    document.head.append(html("script", { src: URL.createObjectURL(script), load, error })),
  );
  return /** @type {any} */ (window).Plotly;
}

/** @param {() => Promise<Uint8Array>} getScript */
function loadPlotly(getScript) {
  loading ??= runPlotly(getScript).catch((error) => {
    loading = null;
    throw error;
  });
  return loading;
}

const MARGIN = { l: 52, r: 8, t: 6, b: 36 };
const COLOURS = ["#2b83d9", "#d9730d", "#12a07a", "#c06aa8", "#8a8f98", "#a39000"];

export class Charts {
  /** @param {Chart[]} charts @param {() => Promise<Uint8Array>} getScript */
  constructor(charts, getScript) {
    this.charts = charts;
    this.getScript = getScript;
    this.chosen = 0;
    /** What the plot was last made for. */
    this.plotted = "";
    this.place = { step: 0, size: 0 };
    this.plot = html("div", { class: "ms-plot" });
    this.cursor = html("div", { class: "ms-cursor", hidden: true });
    const choice = menu(
      "Chart",
      charts.map((chart, number) => [String(number), chart.title]),
      (value) => {
        this.chosen = Number(value);
        this.draw(this.place);
      },
    );
    this.element = html(
      "div",
      { class: "ms-charts" },
      choice,
      html("div", { class: "ms-plotted" }, this.plot, this.cursor),
    );
  }

  /** @param {{step: number, size: number}} place */
  async draw(place) {
    this.place = place;
    const chart = this.charts[this.chosen];
    const { clientWidth: width, clientHeight: height } = this.plot;
    const colour = getComputedStyle(this.plot).color;
    const last = Math.max(1, ...chart.data.map((trace) => trace.x.at(-1)));
    const range = chart.cursor === "size" ? [-0.25, last + 0.25] : [0, last];
    const margin = { ...MARGIN, r: chart.data.length > 1 ? 96 : MARGIN.r, autoexpand: false };
    const share = Math.min(1, (place[chart.cursor] - range[0]) / (range[1] - range[0]));
    this.cursor.style.left = `${margin.l + share * (width - margin.l - margin.r)}px`;
    const wanted = `${this.chosen} ${width} ${height} ${colour}`;
    if (this.plotted === wanted) return;
    this.plotted = wanted;
    try {
      const Plotly = await loadPlotly(this.getScript);
      if (this.plotted !== wanted) return;
      const axis = { gridcolor: "#8884", zeroline: false, fixedrange: true };
      const whole = chart.cursor === "size" && last < 12 ? { dtick: 1 } : {};
      const layout = {
        xaxis: { ...chart.layout.xaxis, ...axis, range, ...whole },
        yaxis: { ...chart.layout.yaxis, ...axis },
        ...{ width, height, margin, colorway: COLOURS, font: { color: colour, size: 11 } },
        ...{ paper_bgcolor: "#0000", plot_bgcolor: "#0000", legend: { itemwidth: 30, font: { size: 10 } } },
      };
      await Plotly.react(this.plot, structuredClone(chart.data), layout, { displayModeBar: false });
      this.cursor.hidden = false;
    } catch {
      this.plotted = "";
      this.plot.textContent = "The chart library could not be loaded.";
    }
  }
}
