// The search as trees. Distance runs across, so a node's price raise is its gap to the line.
// film/forest_layout.py says what hangs from what; exports/forest.py draws the same on paper.

import { forestRows } from "./forest_rows.js";
import { clamp } from "./graph_fit.js";
import { SMALLEST_FONT, spelt, widthOf } from "./measure.js";
import { figure } from "./numbers.js";
import { CLOSEST_ROWS, Picture, edgeNumber } from "./picture.js";
import { arrowhead, pathThrough, shape } from "./shapes.js";

/** @import { Row } from "./forest_rows.js" */
/** @import { Lit } from "./types.js" */
/** @import { View } from "./view.js" */
/** @import { Wording } from "./text.js" */

const [TOP, BOTTOM] = [20, 18];
const MOST_NUMBERS = 20;

/** The measures of one drawing. A node's right end stands at its distance. */
class ForestFit {
  /** @param {View} view @param {Row[]} rows @param {number} width @param {number} height */
  constructor(view, rows, width, height) {
    const { scene } = view;
    this.view = view;
    this.axis = view.frame.get("axis");
    this.span = BigInt(this.axis.span);
    this.narrow = width < 600;
    this.height = height;
    // Rows keep their height while the forest grows, unless the scene has too many nodes for that.
    const most = scene.labels.length - (view.frame.get("terminals") ? 0 : 2);
    this.pitch = Math.min(46, (height - TOP - BOTTOM) / Math.max(rows.length, Math.min(most, 12, height / 32)));
    this.radius = Math.min(15, this.pitch * (this.pitch < 26 ? 0.45 : 0.33));
    this.font = this.pitch < CLOSEST_ROWS ? 0 : clamp(this.radius * 1.25, SMALLEST_FONT, this.narrow ? 13 : 15);
    const longest = Math.max(...scene.labels.map((_, node) => widthOf(spelt(view.name(node), this.font), this.font)));
    this.half = clamp(longest + 14, 2.4 * this.radius, width * (this.narrow ? 0.27 : 0.21)) / 2;
    const digit = widthOf("0", this.font, true);
    const widest = widthOf(scene.widestFigure, this.font, true);
    this.figures = this.axis.measure !== "height" && view.figures[0] !== null;
    /** The columns of numbers on the right: distance, figure and change. */
    this.columns = [
      Math.max(this.spell(this.span * 4n).length, 3) * digit + 12,
      this.figures ? Math.max(widest, 4 * digit) + 10 : 0,
      this.figures ? widest + 16 : 0,
    ];
    this.right = width - this.columns.reduce((sum, each) => sum + each);
    this.zero = (this.narrow ? 20 : this.pitch < 26 ? 56 : 34) + 2 * this.half;
    this.end = Math.max(this.zero + 20, this.right - (this.narrow ? 26 : 64));
  }

  /** @param {bigint} distance */
  spell(distance) {
    return this.axis.money ? this.view.amount(distance) : figure(distance);
  }

  /** Past the end of the axis, all stand in one column. @param {bigint} distance */
  x(distance) {
    if (distance > this.span) return this.right - 4;
    return this.zero + (Number((distance * 10_000n) / this.span) / 10_000) * (this.end - this.zero);
  }

  /** @param {Row} row */
  left(row) {
    return this.x(row.distance) - 2 * this.half;
  }

  /** @param {number} place */
  y(place) {
    return TOP + (place + 0.5) * this.pitch;
  }
}

/**
 * Four corners for the link from each row's parent. A trunk that would pass behind a node goes round it on the left.
 * @param {ForestFit} fit @param {Row[]} rows
 */
function routes(fit, rows) {
  /** @type {number[][][]} */
  const corners = [];
  /** The leftmost thing in each row, links included. */
  const leftmost = rows.map((row) => fit.left(row));
  for (let at = rows.length - 1; at >= 0; at--) {
    const [left, bottom] = [fit.left(rows[at]), fit.y(at) + fit.radius];
    let children = rows[at].children;
    const first = rows[children[0]];
    if (first && fit.pitch >= 26 && fit.left(first) < left + Math.min(34, 2 * fit.half - 14)) {
      const x = (fit.left(first) + left) / 2 + fit.half;
      corners[at + 1] = [...Array(3).fill([x, bottom]), [x, fit.y(at + 1) - fit.radius - 1]];
      children = children.slice(1);
    }
    if (!children.length) continue;
    const passed = leftmost.slice(at + 1, children[children.length - 1] + 1);
    const trunk = Math.max(
      2,
      Math.min(left + 13, ...passed.map((x) => x - 7), ...children.map((child) => fit.left(rows[child]) - 13)),
    );
    const start = trunk > left + 4 ? [trunk, bottom] : [left + 3, fit.y(at) + fit.radius * 0.6];
    for (const child of children)
      corners[child] = [start, [trunk, bottom + 2], [trunk, fit.y(child)], [fit.left(rows[child]) - 2, fit.y(child)]];
    leftmost[at + 1] = Math.min(leftmost[at + 1], trunk);
  }
  return corners;
}

export class ForestPicture extends Picture {
  constructor() {
    super("trees", "The forest");
  }

  /** @override @param {View} view @param {Wording} wording @param {Lit} lit @param {number} width @param {number} height */
  shapes(view, wording, lit, width, height) {
    if (!view.frame.get("axis"))
      return [
        shape(
          "text",
          { key: "none", class: "remark", x: width / 2, y: height / 2, "text-anchor": "middle" },
          "No search at this step.",
        ),
      ];
    const { rows, omitted } = forestRows(view, Math.floor((height - TOP - BOTTOM) / 15));
    const fit = new ForestFit(view, rows, width, height);
    const corners = routes(fit, rows);
    this.heights = new Map(rows.map(({ node }, at) => [node, fit.y(at)]));
    const byNode = [...rows.keys()].sort((a, b) => rows[a].node - rows[b].node);
    // The way from its root to the one node that the step is about.
    const trail = new Set();
    const subject = view.focusNodes.size === 1 && fit.axis.measure !== "height" ? [...view.focusNodes][0] : -1;
    for (let at = rows.findIndex(({ node }) => node === subject); at >= 0; at = rows[at].above) trail.add(at);
    const links = byNode
      .filter((at) => rows[at].edge !== null)
      .map((at) => this.link(view, fit, lit, rows[at], corners[at], trail.has(at)));
    this.cornersOf = (/** @type {number} */ edge) => {
      const at = rows.findIndex((row) => row.edge === edge);
      return view.ends(edge)[1] === rows[at]?.node ? corners[at] : corners[at]?.toReversed();
    };
    const nodes = byNode.map((at) => {
      const { node, distance, waiting } = rows[at];
      const own = view.nodeClasses(node).replace(/forest|waiting/, "");
      const classes = `${own}${waiting ? " tentative" : ""}${lit.nodes.includes(node) ? " lit" : ""}`;
      return this.nodeShape(view, node, classes, { ...fit, x: fit.x(distance) - fit.half, y: fit.y(at) });
    });
    return [
      shape("g", { class: "axis" }, axisShapes(fit, rows, omitted, wording)),
      shape("g", {}, gapsToTheLine(fit, rows, byNode)),
      shape(
        "g",
        { class: fit.pitch < 26 ? "close" : "" },
        links.map(([halo]) => halo),
      ),
      shape("g", { class: fit.pitch < 26 ? "close" : "" }, [
        ...links.map(([, link]) => link),
        ...crossLinks(view, fit, rows, lit),
      ]),
      shape("g", {}, fit.font ? lengths(view, fit, rows, corners) : []),
      shape("g", {}, nodes),
      shape("g", {}, fit.font ? byNode.map((at) => numbersInRow(fit, rows[at], at)) : []),
    ];
  }

  /** Its arrow points as in the graph. @param {View} view @param {ForestFit} fit @param {Lit} lit @param {Row} row @param {number[][]} corners @param {boolean} onTrail */
  link(view, fit, lit, row, corners, onTrail) {
    const edge = row.edge ?? 0;
    const marks = view
      .edgeClasses(edge)
      .split(" ")
      .filter((name) => /matched|path|focus|fault/.test(name));
    const classes = [
      ...marks,
      onTrail ? "trail" : "",
      row.waiting ? "slack" : "tight",
      lit.edges.includes(edge) ? "lit" : "",
    ].join(" ");
    const towards = view.ends(edge)[view.matched(edge) ? 0 : 1] === row.node;
    const size = clamp(fit.radius / 17, 0.5, 0.75);
    const [from, tip] = corners.slice(2);
    const back = Math.min(1, (13 * size) / Math.hypot(tip[0] - from[0], tip[1] - from[1]));
    const head = towards
      ? arrowhead(from, tip, size)
      : arrowhead(
          tip,
          tip.map((end, axis) => end + (from[axis] - end) * back),
          size,
        );
    const d = pathThrough(corners);
    return [
      shape("path", { key: row.node, class: `halo ${classes}`, d, "data-edge": edge }),
      shape("g", { key: row.node, class: `edge ${classes}`, style: this.turnsInItsTime(view, edge) }, [
        shape("path", { class: "line", d }),
        head,
      ]),
    ];
  }
}

/** The links that the step uses or the pointer is on, but that no node hangs by. @param {View} view @param {ForestFit} fit @param {Row[]} rows @param {Lit} lit */
function crossLinks(view, fit, rows, lit) {
  const onPaths = [...view.scene.edges.keys()]
    .slice(view.scene.inner)
    .filter((edge) => view.frame.get(`e${edge}`)?.includes("path"));
  return [...new Set([...lit.edges, ...view.focusEdges, ...onPaths])].slice(0, 8).flatMap((edge) => {
    const places = view.ends(edge).map((node) => rows.findIndex((row) => row.node === node));
    if (places.includes(-1) || rows.some((row) => row.edge === edge)) return [];
    const [from, to] = (view.matched(edge) ? places.reverse() : places).map((at) => [
      fit.x(rows[at].distance) + 2,
      fit.y(at),
    ]);
    const bend = Math.min(fit.right + 4, Math.max(from[0], to[0]) + 36);
    const d = `M${from}C${bend} ${from[1]} ${bend} ${to[1]} ${to}`;
    const classes = `edge cross ${view.edgeClasses(edge).includes("path") ? "path" : ""}`;
    return [
      shape("g", { key: `cross ${edge}`, class: classes }, [
        shape("path", { class: "line", d }),
        arrowhead([bend + 1, to[1]], to, 0.65),
      ]),
    ];
  });
}

/** Each link's length, where it is not 0 and has room: first those that the step uses. @param {View} view @param {ForestFit} fit @param {Row[]} rows @param {number[][][]} corners */
function lengths(view, fit, rows, corners) {
  const font = Math.max(SMALLEST_FONT, fit.font - 2);
  const found = rows.flatMap(({ edge, distance, above }, at) => {
    if (edge === null || fit.axis.measure !== "ℓ" || distance === rows[above].distance) return [];
    const text = fit.spell(distance - rows[above].distance);
    const [width, [[from], [to, y]]] = [widthOf(text, font, true) + 9, corners[at].slice(2)];
    const focus = view.focusEdges.has(edge);
    if (to - from < width + 16) return [];
    return [{ focus, label: edgeNumber(edge, text, focus ? "focus" : "", { x: to - 13 - width / 2, y, width, font }) }];
  });
  const kept = found.toSorted((a, b) => Number(b.focus) - Number(a.focus)).slice(0, MOST_NUMBERS);
  return found.filter((each) => kept.includes(each)).map(({ label }) => label);
}

/** @param {ForestFit} fit @param {Row[]} rows @param {number[]} order */
function gapsToTheLine(fit, rows, order) {
  const line = fit.view.frame.get("line");
  if (!line) return [];
  const x = fit.x(BigInt(line[0]));
  const bars = order
    .filter((at) => !rows[at].waiting && fit.x(rows[at].distance) < x)
    .map((at) => {
      const [from, height] = [fit.x(rows[at].distance) - 3, Math.min(14, fit.radius * 1.2)];
      return shape("rect", {
        key: rows[at].node,
        class: "gap",
        x: from,
        y: fit.y(at) - height / 2,
        width: x - from,
        height,
      });
    });
  return [
    ...bars,
    shape("path", {
      key: "line",
      class: "goal",
      d: pathThrough([
        [x + 1, TOP - 2],
        [x + 1, fit.y(rows.length - 0.5) + 2],
      ]),
    }),
  ];
}

/** The ticks and the columns' headings above; the line's name and what was left out below. @param {ForestFit} fit @param {Row[]} rows @param {number} omitted @param {Wording} wording */
function axisShapes(fit, rows, omitted, wording) {
  const { axis, view, columns, right } = fit;
  const bottom = fit.y(rows.length - 0.5);
  /** @param {string} key @param {number} x @param {number} y @param {string} anchor @param {string} text */
  const label = (key, x, y, anchor, text) =>
    shape("text", { key, class: key.split(" ")[0], x, y, "text-anchor": anchor }, text);
  const shapes = [];
  let taken = 0;
  for (const tick of axis.ticks.map(BigInt)) {
    const [x, text] = [fit.x(tick), tick ? fit.spell(tick) : `${axis.measure} 0`.replace("ℓ", "ℓ =")];
    const reach = widthOf(text, 12) / 2 + 4;
    const centre = Math.max(x, reach);
    shapes.push(
      shape("path", {
        key: `grid ${tick}`,
        d: pathThrough([
          [x, TOP - 3],
          [x, bottom],
        ]),
      }),
    );
    if (centre - reach < taken || centre + reach > right - 18) continue;
    shapes.push(label(`tick ${tick}`, centre, 8, "middle", text));
    taken = centre + reach;
  }
  if (rows.some(({ distance }) => distance > fit.span)) shapes.push(label("tick far", right - 4, 8, "end", "⋯"));
  if (axis.measure === "ℓ") shapes.push(label("tick distance", right + columns[0] - 4, 8, "end", "ℓ"));
  if (fit.figures)
    shapes.push(
      label("tick figure", right + columns[0] + 8, 8, "start", view.film.look.numbers[0].split(" ").at(-1) ?? ""),
    );
  const line = view.frame.get("line");
  let free = right + columns[0] + columns[1] + columns[2];
  if (line) {
    const text = wording.plain(line[1]);
    const reach = widthOf(text, 12, true) / 2;
    const centre = clamp(fit.x(BigInt(line[0])), reach, free - reach);
    shapes.push(label("reached", centre, bottom + 10, "middle", text));
    free = centre - reach > free / 2 ? centre - reach : -(centre + reach);
  }
  const remark = [
    `${omitted} more, farther or leading nowhere, are left out`,
    `${omitted} more left out`,
    `+${omitted}`,
  ].find((text) => widthOf(text, 12) + 12 < (free > 0 ? free : right + free));
  if (omitted && remark) shapes.push(label("remark", free > 0 ? 2 : 10 - free, bottom + 10, "start", remark));
  return shapes;
}

/** @param {ForestFit} fit @param {Row} row @param {number} at */
function numbersInRow(fit, { node, distance }, at) {
  const { view, columns, right, font } = fit;
  /** @param {string} name @param {number} x @param {string} anchor @param {string} text @param {number} room */
  const cell = (name, x, anchor, text, room) => {
    const size = clamp(room / (widthOf(text, 1, true) || 1), SMALLEST_FONT, font);
    return text && shape("text", { key: name, class: name, x, "text-anchor": anchor, "font-size": size }, text);
  };
  const [spelt, change] = [fit.spell(distance), view.change(node)];
  /** @param {string} text @param {number} room */
  const fits = (text, room) => widthOf(text, SMALLEST_FONT, true) <= room;
  return shape(
    "g",
    { key: node, class: "row", "data-node": node, style: `transform: translateY(${fit.y(at).toFixed(1)}px)` },
    [
      cell("distance", right + columns[0] - 4, "end", fits(spelt, columns[0] - 5) ? spelt : "far", columns[0] - 5),
      fit.figures && cell("number", right + columns[0] + columns[1] - 2, "end", view.figure(node), columns[1] - 4),
      fit.figures &&
        fits(change, columns[2] - 3) &&
        cell("moved", right + columns[0] + columns[1] + 2, "start", change, columns[2] - 3),
    ],
  );
}
