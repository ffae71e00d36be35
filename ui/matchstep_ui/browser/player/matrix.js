// The graph as a matrix: a row for each woman, a column for each man. A vertex cover shows as lines.

import { html, setAttribute, setText } from "./dom.js";

/** @import { Scene } from "./types.js" */
/** @import { View } from "./view.js" */

/** Up to this many a side, the matrix is drawn whole. */
const WHOLE = 30;
/** Past this many, it may need scrolling. */
const SMALL = 7;

/**
 * Where the block of rows or columns starts that includes the one in focus.
 * @param {number | undefined} focus @param {number} before @param {number} block
 */
function blockStart(focus, before, block) {
  return focus === undefined ? before : focus - (focus % block);
}

export class Matrix {
  /** @param {number} part How many rows and columns to draw of a matrix that is too large to draw whole. */
  constructor(part = WHOLE) {
    this.part = part;
    this.following = 0;
    /** @type {HTMLElement | undefined} */
    this.followed = undefined;
    this.table = html("table", { class: "ms-matrix" });
    this.element = html(
      "div",
      { class: "ms-scroll", tabindex: 0, role: "group", "aria-label": "The matrix" },
      this.table,
    );
    /** @type {Scene | null} */
    this.scene = null;
    /** The scene's edges, by their ends. @type {Map<string, number>} */
    this.edges = new Map();
    this.corner = [0, 0];
    /** @type {{cell: HTMLElement, ends: number[], edge: number | undefined}[]} */
    this.cells = [];
    /** @type {{cell: HTMLElement, figure: HTMLElement, node: number}[]} */
    this.headers = [];
  }

  /** @param {Scene} scene @param {number} block */
  build(scene, block) {
    if (scene !== this.scene) this.edges = new Map(scene.edges.map(([tail, head], edge) => [`${tail},${head}`, edge]));
    this.scene = scene;
    this.cells = [];
    this.headers = [];
    const [rows, columns] = [scene.women, scene.men].map((count, side) =>
      Array.from(
        { length: Math.min(block, count - this.corner[side]) },
        (_, at) => at + this.corner[side] + side * scene.women,
      ),
    );
    /** @param {number} node @param {string} scope */
    const header = (node, scope) => {
      const figure = html("small");
      const cell = html("th", { scope, "data-node": node }, html("bdi", {}, scene.wide.names[node]), figure);
      this.headers.push({ cell, figure, node });
      return cell;
    };
    const body = rows.map((row) => {
      const cells = columns.map((column) => {
        const edge = this.edges.get(`${row},${column}`);
        const cell = html("td", { "data-edge": edge ?? false });
        this.cells.push({ cell, ends: [row, column], edge });
        return cell;
      });
      return html("tr", {}, header(row, "row"), ...cells);
    });
    const part = Math.max(scene.women, scene.men) > block;
    const caption = part ? [html("caption", {}, `Up to ${block} rows and columns at a time, following the step.`)] : [];
    const top = html("tr", {}, html("td"), ...columns.map((column) => header(column, "col")));
    this.table.replaceChildren(...caption, html("tbody", {}, top, ...body));
    this.table.classList.toggle("large", Math.max(rows.length, columns.length) > SMALL);
    this.table.style.setProperty("--rows", String(rows.length + 1.6));
    this.table.style.setProperty("--columns", String(columns.length + 1.6));
  }

  /** @param {View} view @param {{nodes: number[], edges: number[]}} lit */
  draw(view, lit) {
    const { scene } = view;
    if (scene !== this.scene) this.corner = [0, 0];
    const focus = [
      ...view.focusNodes,
      ...[...view.focusEdges].flatMap((edge) => scene.edges[edge].slice(0, 2).map(Number)),
    ];
    const man = focus.find((node) => node >= scene.women && node < view.source);
    const woman = focus.find((node) => node < scene.women);
    const block = Math.max(scene.women, scene.men) > WHOLE ? this.part : WHOLE;
    const corner = [
      blockStart(woman, this.corner[0], block),
      blockStart(man === undefined ? man : man - scene.women, this.corner[1], block),
    ];
    if (scene !== this.scene || String(corner) !== String(this.corner)) {
      this.corner = corner;
      this.build(scene, block);
    }
    const covered = view.nodes.map(([, classes]) => classes.includes("cover"));
    for (const { cell, ends, edge } of this.cells) {
      const lines = (covered[ends[0]] ? " across" : "") + (covered[ends[1]] ? " down" : "");
      const classes = edge === undefined ? "absent" : view.edgeClasses(edge) + (lit.edges.includes(edge) ? " lit" : "");
      setAttribute(cell, "class", classes + lines);
      setText(cell, edge === undefined ? "·" : (classes.includes("rival") ? "★" : "") + (view.edgeLabel(edge) || "●"));
    }
    for (const { cell, figure, node } of this.headers) {
      const ticks = view.figures[node];
      setAttribute(cell, "class", view.nodeClasses(node) + (lit.nodes.includes(node) ? " lit" : ""));
      setText(figure, ticks === null ? "" : view.amount(ticks));
    }
    if (this.table.classList.contains("large"))
      this.follow(this.cells.find(({ edge }) => edge !== undefined && view.focusEdges.has(edge))?.cell);
  }

  /** Scroll a newly focused cell into sight. Measured with the next frame, which needs the layout anyway.
   * @param {HTMLElement | undefined} cell */
  follow(cell) {
    if (cell === this.followed) return;
    this.followed = cell;
    cancelAnimationFrame(this.following);
    if (!cell) return;
    this.following = requestAnimationFrame(() => {
      const [box, place, corner] = [this.element, cell, this.table.rows[0].cells[0]].map((each) =>
        each.getBoundingClientRect(),
      );
      const [right, bottom] = [box.left + this.element.clientWidth, box.top + this.element.clientHeight];
      /** @param {number} from @param {number} to @param {number} low @param {number} high */
      const shift = (from, to, low, high) => (from < low || to > high ? (from + to - low - high) / 2 : 0);
      this.element.scrollBy(
        shift(place.left, place.right, box.left + corner.width, right),
        shift(place.top, place.bottom, box.top + corner.height, bottom),
      );
    });
  }
}
