// The legend and the list of keys.

import { button, html, svg } from "./dom.js";

/** @import { Player } from "./player.js" */

const EDGES = [
  ["slack", "Idle edge: it points right."],
  ["tight", "Idle and tight: a path may use it."],
  ["matched tight", "Matched edge: it points left."],
  ["forest tight", "In the forest, or the layers."],
  ["path tight", "On an augmenting path."],
  ["improper", "Not proper: its reduced cost is out of bounds."],
];
const NODES = [
  ["", "Maiden or bachelor."],
  ["paired", "Married."],
  ["focus", "What this step is about."],
  ["forest", "In the forest: ℓ is final."],
  ["waiting", "Waiting: ℓ may still fall."],
  ["surplus", "Surplus or excess: flow to pass on.", "+"],
  ["deficit", "Deficit: short of flow.", "−"],
  ["cover", "In the vertex cover."],
  ["violator", "In a set with too few neighbours."],
  ["fault", "At fault in a failed check.", "!"],
];
const KEYS = [
  ["← →", "one step (also PageUp, PageDown)"],
  ["Shift + ← →", "one phase"],
  ["Space", "play or pause"],
  ["Home, End", "first or last step"],
  ["P", "predict mode"],
  ["N", "next question, or next note"],
  ["F", "present; Esc leaves"],
  ["?", "this list"],
];

/** @param {string} classes */
function edgeSample(classes) {
  const points = "4 17 60 17";
  const transform = classes.includes("matched") ? "translate(3 17) rotate(180)" : "translate(61 17)";
  const head = svg("polygon", { class: "head", points: "1 0 -13 -6 -10 0 -13 6", transform });
  return [
    svg("polyline", { class: `halo ${classes}`, points }),
    svg("g", { class: `edge ${classes}` }, svg("polyline", { class: "line", points }), head),
  ];
}

/** @param {string} classes @param {string} badge */
function nodeSample(classes, badge) {
  /** @param {string} name @param {number} r */
  const shape = (name, r) => svg("rect", { class: name, x: 32 - r, y: 17 - r, width: 2 * r, height: 2 * r, rx: r });
  return [
    svg(
      "g",
      { class: `node ${classes}` },
      shape("ring", 15),
      shape("body", 11),
      svg("text", { class: "badge", x: 32, y: 17 }, badge),
    ),
  ];
}

/** @param {Player} player */
export function openHelp(player) {
  player.pause();
  /** @param {SVGElement[]} sample @param {string} text */
  const entry = (sample, text) =>
    html(
      "li",
      {},
      svg("svg", { class: "ms-graph", viewBox: "0 0 64 34", "aria-hidden": "true" }, ...sample),
      player.wording.plain(text),
    );
  /** @param {string} sort */
  const own = (sort) => player.film.look.legend.filter(([each]) => each === sort).map(([, ...rest]) => rest);
  const edges = [...EDGES, ...own("edge")].map(([classes, text]) => entry(edgeSample(classes), text));
  const nodes = [...NODES, ...own("node")].map(([classes, text, badge]) =>
    entry(nodeSample(classes, badge ?? ""), text),
  );
  const dialog = html(
    "dialog",
    { class: "ms-help", "aria-label": "Legend and keys" },
    html("section", {}, html("h2", {}, "Edges"), html("ul", {}, ...edges)),
    html("section", {}, html("h2", {}, "Nodes"), html("ul", {}, ...nodes)),
    html(
      "section",
      {},
      html("h2", {}, "Keys"),
      html("dl", {}, ...KEYS.flatMap(([key, text]) => [html("dt", {}, key), html("dd", {}, text)])),
    ),
    html(
      "p",
      {},
      "The bold number beside a node is its price, and the orange one its change in this step. Point at a node, an edge, a check or an underlined word to learn more.",
    ),
    button("Close", () => dialog.close(), { class: "primary", autofocus: true }),
  );
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("keydown", (event) => event.key === "?" && dialog.close());
  player.root.append(dialog);
  dialog.showModal();
}
