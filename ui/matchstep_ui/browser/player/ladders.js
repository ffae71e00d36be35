// The two bounds as price ladders: each node of one side on a number line.

import { html, redraw, svg } from "./dom.js";

/** @import { Film } from "./types.js" */
/** @import { View } from "./view.js" */
/** @import { Wording } from "./text.js" */

export const BOUNDS = ["maiden-bound", "bachelor-bound"];
export const SIGNS = { holds: "✓", fails: "✗", "n/a": "–" };
const [WIDTH, MARGIN, AXIS, DOT, STACK] = [390, 30, 70, 11, 3];

/** @param {bigint[]} numbers */
function extremes(numbers) {
  return [numbers.reduce((a, b) => (a < b ? a : b)), numbers.reduce((a, b) => (a > b ? a : b))];
}

/** @typedef {{name: string, text: string, y: number, from: number, to: number}} Label What it says, and of what stretch. */

/**
 * A label within its stretch, or else as near beside it as the dots allow.
 * @param {Label} label @param {{x: number, count: number}[]} stacks
 */
function placed({ name, text, y, from, to }, stacks) {
  const width = text.length * 6.3;
  const inTheWay = stacks.filter(({ count }) => AXIS - 2 * DOT * Math.min(count, STACK) < y + 2);
  const beside = [5, 14, 30, 50, 75].flatMap((gap) => [to + gap, from - gap - width]);
  const places = to - from > width + 8 ? [(from + to - width) / 2, ...beside] : beside;
  /** @param {number} left */
  const clear = (left) =>
    left > 0 && left + width < WIDTH && inTheWay.every(({ x }) => x + DOT + 3 < left || x - DOT - 3 > left + width);
  return svg(
    "text",
    { class: `${name} says`, x: (places.find(clear) ?? places[0]) + width / 2, y, "text-anchor": "middle" },
    text,
  );
}

/**
 * @param {View} view @param {number} side 0 for the women. @param {number} check
 * @returns {SVGElement[]}
 */
function ladder(view, side, check) {
  const { scene } = view;
  const [status, , witnesses] = view.verdicts[check];
  const nodes = Array.from({ length: side ? scene.men : scene.women }, (_, at) => at + side * scene.women);
  const axis = svg("line", { class: "axis", x1: 8, x2: WIDTH - 8, y1: AXIS, y2: AXIS });
  if (!nodes.length || view.figures[nodes[0]] === null) return [axis];
  /** @param {number} node */
  const price = (node) => view.figures[node] ?? 0n;
  const gauge = view.frame.get("gauge");
  const allowance = BigInt(gauge.allowance);
  /** @type {[bigint, string][]} */
  const marks = gauge.marks
    .filter((/** @type {any[]} */ mark) => mark[0] === side)
    .map((/** @type {any[]} */ mark) => [BigInt(mark[1]), mark[2]]);
  // The first witness should be no dearer than the second, give or take the allowance.
  const [top, bottom] = witnesses.map(price);
  const [low, high] = extremes([
    ...nodes.map(price),
    ...marks.map(([at]) => at),
    ...(witnesses.length ? [bottom + allowance] : []),
  ]);
  const span = extremes([high - low, BigInt(gauge.span)])[1];
  /** @param {bigint} ticks */
  const x = (ticks) =>
    MARGIN + (Number(((2n * (ticks - low) + span - (high - low)) * 5000n) / span) / 10000) * (WIDTH - 2 * MARGIN);

  /** @type {SVGElement[]} */
  const parts = [];
  /** @type {Label[]} */
  const labels = [];
  /** @param {string} name @param {bigint} from @param {bigint} to @param {string} label */
  const band = (name, from, to, label) => {
    const width = Math.max(x(to) - x(from), 4);
    const left = (x(from) + x(to) - width) / 2;
    parts.push(svg("rect", { class: width > 4 ? name : `${name} thin`, x: left, y: 1, width, height: AXIS - 1 }));
    if (label) labels.push({ name, text: label, y: marks.length ? 29 : 14, from: left, to: left + width });
  };
  if (witnesses.length) {
    if (status === "fails") band("clash", bottom + allowance, top, "wrong order");
    else if (top <= bottom)
      band("gap", top, bottom, allowance || marks.length ? "" : `${side ? "sink" : "source"} fits here`);
    if (allowance)
      band("allowance", bottom, bottom + allowance, status === "fails" ? "" : `allowance ${gauge.allowanceName}`);
  }
  for (const [at, label] of marks) {
    parts.push(svg("line", { class: "mark", x1: x(at), x2: x(at), y1: 2, y2: AXIS + 3 }));
    labels.push({ name: "mark", text: `${label} ${view.amount(at)}`, y: 12, from: x(at), to: x(at) });
  }
  parts.push(axis);

  /** Dots that would touch are stacked. The witnesses come first, so they are never among those left out. */
  /** @type {{x: number, count: number, top?: SVGElement}[]} */
  const stacks = [];
  /** @type {[number, number][]} */
  const taken = [];
  /** @param {number} at @param {string} text @param {string} name */
  const tick = (at, text, name) => {
    const half = text.length * 4.2 + 3;
    const centre = Math.max(half, Math.min(WIDTH - half, at));
    if (taken.some(([from, to]) => centre + half > from && centre - half < to)) return;
    taken.push([centre - half, centre + half]);
    parts.push(svg("text", { class: name, x: centre, y: AXIS + 16 }, text));
  };
  for (const node of new Set([...witnesses, ...nodes])) {
    const at = x(price(node));
    let stack = stacks.find((other) => Math.abs(other.x - at) < 2 * DOT - 2);
    if (!stack) stacks.push((stack = { x: at, count: 0 }));
    tick(at, view.amount(price(node)), "tick");
    if (stack.count++ >= STACK) continue;
    const y = AXIS - DOT - 1 - (stack.count - 1) * 2 * DOT;
    const classes = `dot${view.nodes[node][1].includes("married") ? " married" : ""}${status === "fails" && witnesses.includes(node) ? " fault" : ""}`;
    const name = [...scene.labels[node]].slice(0, /^.[₀-₉]+′?$/.test(scene.labels[node]) ? 3 : 2).join("");
    const circle = svg("circle", { cx: at, cy: y, r: DOT });
    stack.top = svg("g", { class: classes, "data-node": node }, circle, svg("text", { x: at, y }, name));
    parts.push(stack.top);
  }
  // A stack that is too tall has a count in place of its top dot.
  for (const { x: at, count, top } of stacks) {
    if (top && count > STACK) {
      const y = AXIS - DOT - 2 - (STACK - 1) * 2 * DOT;
      const word = svg("tspan", { x: at, y: y + 10 }, "more");
      const backing = svg("rect", { x: at - 14, y: 1, width: 28, height: y + 11, rx: 4 });
      const text = svg("text", { x: at, y }, String(count - STACK + 1), word);
      parts[parts.indexOf(top)] = svg("g", { class: "more" }, backing, text);
    }
  }
  return [...parts, ...labels.map((label) => placed(label, stacks))];
}

/** Each node as a bar of its height. @param {View} view @returns {SVGElement[]} */
function skyline(view) {
  const nodes = [...view.scene.labels.keys()].filter((node) => view.figures[node] !== null);
  const order = [...nodes].sort((a, b) => view.scene.wide.nodes[a][0] - view.scene.wide.nodes[b][0]);
  const tallest = Math.max(4, ...nodes.map((node) => Number(view.figures[node])));
  const step = WIDTH / Math.max(order.length, 1);
  return order.map((node, place) => {
    const [x, height] = [(place + 0.5) * step, (Number(view.figures[node]) / tallest) * 112 + 2];
    const parts = [svg("rect", { x: x - step * 0.36, y: 144 - height, width: step * 0.72, height })];
    const texts =
      step < 14
        ? []
        : [
            svg("text", { x, y: 158 }, view.scene.narrow.names[node].slice(0, 3)),
            svg("text", { x, y: 140 - height }, String(view.figures[node])),
          ];
    const ball = view.nodes[node][1].includes("surplus")
      ? [svg("circle", { cx: x, cy: 121 - height, r: Math.min(5, step / 3) })]
      : [];
    return svg("g", { class: `bar ${view.nodeClasses(node)}`, "data-node": node }, ...parts, ...texts, ...ball);
  });
}

export class Ladders {
  /** @param {Film} film */
  constructor(film) {
    this.film = film;
    this.rungs = BOUNDS.map((name, side) => ({ side, check: film.checks.findIndex((check) => check.name === name) }))
      .filter(({ check }) => check >= 0)
      .map(({ side, check }) => {
        const [heading, picture] = [
          html("div", { class: "ms-verdict" }),
          svg("svg", { viewBox: `0 0 ${WIDTH} ${AXIS + 21}`, "aria-hidden": "true" }),
        ];
        return {
          side,
          check,
          heading,
          picture,
          element: html("div", { class: "ms-ladder", "data-check": film.checks[check].name }, heading, picture),
        };
      });
    this.heights =
      film.look.number === "height" ? svg("svg", { viewBox: `0 0 ${WIDTH} 162`, "aria-hidden": "true" }) : null;
    const title = html(
      "div",
      { class: "ms-verdict" },
      html("b", {}, "Heights"),
      " flow goes one step down; ● is an excess",
    );
    const parts = this.heights
      ? [html("div", { class: "ms-ladder" }, title, this.heights)]
      : this.rungs.map((rung) => rung.element);
    this.element = html("div", { class: "ms-card ms-ladders", hidden: !parts.length }, ...parts);
  }

  /** @param {View} view @param {Wording} wording */
  draw(view, wording) {
    const standing = [
      view.frame.get("scene"),
      view.frame.get("gauge"),
      view.nodes.map(([ticks, classes]) => [ticks, classes.includes("married")]),
    ];
    for (const { side, check, heading, picture, element } of this.rungs) {
      const [status, detail] = view.verdicts[check];
      const { title, why } = this.film.checks[check];
      element.dataset.status = status;
      redraw(heading, [status, detail, wording.neutral], () => [
        html(
          "b",
          { class: "ms-term", tabindex: 0, "data-tip": wording.plain(why) },
          `${SIGNS[status]} ${wording.plain(title)}`,
        ),
        html("span", { class: "ms-hidden" }, ` ${status}: `),
        html("span", { "data-tip": wording.plain(detail) }, ` ${wording.caption(detail)}`),
      ]);
      redraw(picture, [standing, view.verdicts[check]], () => ladder(view, side, check));
    }
    if (this.heights) redraw(this.heights, [view.nodes, [...view.focusNodes]], () => skyline(view));
  }
}
