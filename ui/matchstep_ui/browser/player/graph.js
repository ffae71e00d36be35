// The residual digraph, as SVG. Elements are made once for a scene; a step changes only what differs.
// matchstep_ui/exports/picture.py draws the same elements, for the same style sheet.

import { html, setAttribute, setText, svg } from "./dom.js";

/** @import { Layout } from "./types.js" */
/** @import { View } from "./view.js" */
/** @import { Wording } from "./text.js" */

/**
 * @typedef {object} EdgeParts
 * @property {SVGElement} halo @property {SVGElement} group @property {SVGElement} head
 * @property {SVGElement} label @property {SVGElement} box @property {SVGElement} text
 * @property {string} classes @property {string | null} shown
 */

const IN_PLAY = /matched|tight|forest|path|rival|focus|fault|admissible/;
const ANCHORS = ["end", "middle", "start"];

/** Where the arrowhead sits: at the last corner, or at the first if the edge is turned. @param {number[]} corners @param {boolean} turned */
function headTransform(corners, turned) {
  const [x1, y1, x2, y2] = turned ? corners.slice(0, 4) : corners.slice(-4);
  const angle = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI + (turned ? 180 : 0);
  return `transform: translate(${turned ? x1 : x2}px, ${turned ? y1 : y2}px) rotate(${angle.toFixed(1)}deg)`;
}

export class GraphPicture {
  constructor() {
    this.svg = svg("svg", { class: "ms-graph", role: "group", "aria-label": "The graph" });
    this.element = html("div", { class: "ms-canvas" }, this.svg);
    /** @type {Layout | null} */
    this.layout = null;
    this.layers = [svg("g"), svg("g"), svg("g"), svg("g")];
    /** @type {(EdgeParts | undefined)[]} */
    this.edges = [];
    /** @type {{group: SVGElement, texts: SVGElement[]}[]} */
    this.nodes = [];
  }

  /** @param {Layout} layout @param {number} source */
  build(layout, source) {
    this.layout = layout;
    this.layers = this.layers.map(() => svg("g"));
    this.edges = [];
    this.svg.setAttribute("viewBox", `0 0 ${layout.width} ${layout.height}`);
    this.svg.setAttribute("style", `font-size: ${layout.font}px`);
    this.element.classList.toggle("tall", layout.tall);
    if (layout.tall) this.element.tabIndex = 0;
    else this.element.removeAttribute("tabindex");
    const radius = layout.radius;
    this.nodes = layout.nodes.map(([x, y, half, textX, textY, direction], node) => {
      /** @param {string} name @param {number} pad */
      const shape = (name, pad) => {
        const [across, down] = [half + pad, radius + pad];
        return svg("rect", { class: name, x: x - across, y: y - down, width: 2 * across, height: 2 * down, rx: down });
      };
      const [number, moved, caption] = ["number", "moved", "caption"].map((name) => svg("tspan", { class: name }));
      const badge = svg("text", { class: "badge", x, y: y - radius * 0.52 });
      const first = textY + layout.font * (layout.twoLines ? -0.36 : 0.35);
      /** @param {SVGElement} text @param {number} down */
      const onOwnLine = (text, down) => {
        text.setAttribute("x", String(textX));
        text.setAttribute("y", String(textY + layout.font * down));
      };
      if (layout.twoLines) onOwnLine(caption, direction ? 1.05 : 1.6 + (2 * radius) / layout.font);
      if (layout.twoLines && (node === source || node === source + 1)) onOwnLine(moved, -1.5);
      const beside = svg(
        "text",
        { class: "beside", x: textX, y: first, "text-anchor": ANCHORS[1 - direction] },
        number,
        moved,
        caption,
      );
      const name = svg("text", { class: "name", x, y }, layout.names[node]);
      const group = svg(
        "g",
        { "data-node": node },
        shape("ring", Math.min(5, radius / 4)),
        shape("body", 0),
        name,
        badge,
        beside,
      );
      this.layers[3].append(group);
      return { group, texts: [number, moved, caption, badge] };
    });
    this.svg.replaceChildren(...this.layers);
  }

  /** @param {Layout} layout @param {number} edge @returns {EdgeParts} */
  addEdge(layout, edge) {
    const [x, y, ...corners] = layout.edges[edge];
    const points = corners.join(" ");
    const halo = svg("polyline", { points, "data-edge": edge });
    const size = Math.min(1, layout.radius / 15);
    const head = svg("polygon", {
      class: "head",
      points: [1, 0, -13, -6, -10, 0, -13, 6].map((n) => n * size).join(" "),
    });
    const group = svg("g", {}, svg("polyline", { class: "line", points }), head);
    const [box, text] = [svg("rect", { y: y - 10, height: 20, rx: 5 }), svg("text", { x, y })];
    const label = svg("g", { "data-edge": edge }, box, text);
    this.layers[0].append(halo);
    this.layers[1].append(group);
    this.layers[2].append(label);
    return (this.edges[edge] = { halo, group, head, label, box, text, classes: "?", shown: null });
  }

  /**
   * @param {View} view @param {"wide" | "narrow"} shape @param {Wording} wording
   * @param {{nodes: number[], edges: number[]}} lit What the pointer is on, or the learner has picked.
   */
  draw(view, shape, wording, lit) {
    const layout = view.scene[shape];
    if (layout !== this.layout) this.build(layout, view.source);
    this.svg.classList.toggle("busy", view.scene.busy);
    const terminals = view.frame.get("terminals");
    view.scene.edges.forEach((_, edge) => this.drawEdge(view, layout, edge, terminals, lit.edges.includes(edge)));
    this.nodes.forEach(({ group, texts }, node) => {
      const terminal = node === view.source || node === view.source + 1;
      const classes = view.nodeClasses(node) + (terminal ? (terminals ? " terminal" : " off") : "");
      setAttribute(group, "class", `node ${classes}${lit.nodes.includes(node) ? " lit" : ""}`);
      const [ticks, moved] = [view.figures[node], view.moved[node]];
      setText(texts[0], ticks === null ? "" : view.amount(ticks));
      setText(texts[1], moved ? ` ${moved[0] === "-" ? "" : "+"}${view.amount(BigInt(moved))}` : "");
      setText(texts[2], (layout.twoLines ? "" : " ") + wording.caption(view.nodes[node][2], layout.names));
      setText(
        texts[3],
        classes.includes("fault") ? "!" : classes.includes("surplus") ? "+" : classes.includes("deficit") ? "−" : "",
      );
    });
    const [focus] = view.focusNodes;
    if (layout.tall && focus !== undefined)
      requestAnimationFrame(() => this.reveal(layout.nodes[focus][1] / layout.height));
  }

  /** @param {View} view @param {Layout} layout @param {number} edge @param {boolean} terminals @param {boolean} lit */
  drawEdge(view, layout, edge, terminals, lit) {
    const { scene } = view;
    const dummy = edge >= scene.inner;
    const loop = scene.edges[edge][1] === view.source;
    let classes = (loop ? "loop" : view.edgeClasses(edge)) + (dummy ? " dummy" : "") + (lit ? " lit" : "");
    const off = dummy ? !terminals : scene.crowded && !lit && !IN_PLAY.test(classes);
    if (off && !this.edges[edge] && !dummy) return;
    const parts = this.edges[edge] ?? this.addEdge(layout, edge);
    const few = view.focusEdges.size <= 2 && view.focusEdges.has(edge);
    const labelled =
      lit || (dummy ? !scene.busy && layout === scene.wide : !scene.busy || few || view.faultEdges.has(edge));
    let text = off || !labelled ? "" : view.edgeLabel(edge);
    if (loop && !off) text = `flow ${view.frame.get("loop") ?? 0}`;
    if (classes.includes("rival")) text = `★ ${text}`;
    classes += (off ? " off" : "") + (text ? "" : " bare");
    if (classes !== parts.classes) {
      parts.classes = classes;
      parts.halo.setAttribute("class", `halo ${classes}`);
      parts.group.setAttribute("class", `edge ${classes}`);
      parts.label.setAttribute("class", `label ${classes}`);
      setAttribute(parts.head, "style", headTransform(layout.edges[edge].slice(2), classes.startsWith("matched")));
    }
    if (text !== parts.shown) {
      parts.shown = parts.text.textContent = text;
      const width = 12 + 8.6 * text.length;
      parts.box.setAttribute("x", (layout.edges[edge][0] - width / 2).toFixed(1));
      parts.box.setAttribute("width", width.toFixed(1));
    }
  }

  /** Scroll a tall graph until this share of its height is in sight. @param {number} share */
  reveal(share) {
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    const y = share * scrollHeight;
    if (y < scrollTop + 20 || y > scrollTop + clientHeight - 20) this.element.scrollTop = y - clientHeight / 2;
  }

  /** Let nodes be reached and picked by keyboard, while a question asks for one. @param {string[] | null} labels */
  offerNodes(labels) {
    this.nodes.forEach(({ group }, node) => {
      const attributes = { tabindex: "0", role: "button", "aria-label": labels?.[node] ?? "" };
      for (const [key, value] of Object.entries(attributes)) {
        if (labels) setAttribute(group, key, value);
        else group.removeAttribute(key);
      }
    });
  }
}
