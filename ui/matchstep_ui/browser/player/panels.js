// The panels that follow the step. Only the open one is drawn.

import { Charts } from "./charts.js";
import { button, html, redraw, setAttribute } from "./dom.js";
import { Matrix } from "./matrix.js";
import { placeIn } from "./cursor.js";

/** @import { Player } from "./player.js" */
/** @import { View } from "./view.js" */

const MOST_ROWS = 60;
const MATRIX_PART = 10;

/** @param {View} view @param {Player} player */
function queueTable(view, player) {
  const heading = view.frame.get("queue");
  /** @type {{node: number, key: bigint, cells: string[]}[]} */
  const rows = [];
  view.scene.labels.forEach((_, node) => {
    const row = view.frame.get(`q${node}`);
    if (row) rows.push({ node, key: BigInt(row[0]), cells: [...row[1]] });
  });
  rows.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : a.node - b.node));
  const lines = rows.filter((row, at) => !heading.grouped || !at || rows[at - 1].cells[0] !== row.cells[0]);
  if (heading.grouped) {
    for (const line of lines)
      line.cells[1] = rows
        .filter((row) => row.cells[0] === line.cells[0])
        .map((row) => row.cells[1])
        .join("  ");
  }
  /** @param {string} text */
  const say = (text) => player.wording.flat(text, view.scene.labels);
  const note = heading.note ? [html("p", {}, say(heading.note))] : [];
  if (!lines.length) return [...note, html("p", { class: "ms-quiet" }, say(heading.empty))];
  const top = html(
    "tr",
    {},
    ...heading.columns.map((/** @type {string} */ text) => html("th", { scope: "col" }, say(text))),
  );
  const body = lines.slice(0, MOST_ROWS).map(({ node, cells }) => {
    const focus = !heading.grouped && view.focusNodes.has(node);
    return html("tr", { class: focus ? "focus" : "" }, ...cells.map((text) => html("td", {}, say(text))));
  });
  const rest =
    lines.length > MOST_ROWS ? [html("p", { class: "ms-quiet" }, `and ${lines.length - MOST_ROWS} more`)] : [];
  return [...note, html("table", { class: "ms-queue" }, html("tbody", {}, top, ...body)), ...rest];
}

/** @param {string} label */
function scrolling(label) {
  return html("div", { class: "ms-scroll", tabindex: 0, role: "group", "aria-label": label });
}

export class Panels {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    const { film, host } = player;
    this.matrix = new Matrix(MATRIX_PART);
    this.charts = film.charts.length && host.plotly ? new Charts(film.charts, host.plotly) : null;
    this.bodies = {
      notes: scrolling("Notes"),
      matrix: this.matrix.element,
      queue: scrolling(film.look.queue),
      code: scrolling("Pseudocode"),
      charts: this.charts?.element ?? html("div"),
    };
    const titles = { notes: "Notes", matrix: "Matrix", queue: film.look.queue, code: "Code", charts: "Charts" };
    this.tabs = Object.entries(titles).map(([name, title]) =>
      button(title, () => this.open(name), { "data-panel": name }),
    );
    this.chosen = player.cursor.notes.size ? "notes" : film.look.panel;
    this.veil = html("p", { class: "ms-quiet", hidden: true }, "Hidden while you predict.");
    this.element = html(
      "div",
      { class: "ms-card ms-panels" },
      html("div", { class: "ms-tabs" }, ...this.tabs),
      this.veil,
      ...Object.values(this.bodies),
    );
  }

  /** @param {string} name */
  open(name) {
    this.chosen = name;
    this.player.draw();
  }

  /** @param {View} view */
  draw(view) {
    const { player } = this;
    const { film, cursor, wording } = player;
    /** @type {Record<string, boolean>} */
    const absent = { notes: !cursor.notes.size, matrix: film.look.stage !== "graph", charts: !this.charts };
    if (absent[this.chosen]) this.chosen = "code";
    // Charts show the future, and a note may tell it.
    const veiled = view.hidden.length > 0 || (this.chosen === "charts" && player.quiz.on);
    this.veil.hidden = !veiled;
    for (const tab of this.tabs) {
      const name = tab.dataset.panel ?? "";
      tab.hidden = absent[name] ?? false;
      setAttribute(tab, "aria-pressed", String(name === this.chosen));
      tab.classList.toggle("fresh", name === "notes" && name !== this.chosen && cursor.notes.has(cursor.at));
    }
    for (const [name, body] of Object.entries(this.bodies)) body.hidden = veiled || name !== this.chosen;
    if (veiled) return;

    if (this.chosen === "matrix") {
      this.matrix.draw(view, player.lit);
    } else if (this.chosen === "queue") {
      this.bodies.queue.replaceChildren(...queueTable(view, player));
    } else if (this.chosen === "charts") {
      this.charts?.draw({ step: cursor.at, size: view.frame.get("size") });
    } else if (this.chosen === "notes") {
      this.drawNotes();
    } else {
      const current = film.steps[cursor.at].line;
      redraw(this.bodies.code, [current, view.frame.get("remark"), wording.neutral], () => [
        html("p", { class: "ms-remark-code" }, view.frame.get("remark")),
        html(
          "ol",
          { class: "ms-code" },
          ...film.algorithm.pseudocode.map((line, at) =>
            html("li", { "aria-current": at === current && "step" }, wording.plain(line)),
          ),
        ),
        html("p", { class: "ms-quiet" }, `After ${film.algorithm.citation}.`),
      ]);
      const line = this.bodies.code.querySelector("[aria-current]");
      if (line instanceof HTMLElement) this.bodies.code.scrollTop = line.offsetTop - this.bodies.code.clientHeight / 2;
    }
  }

  drawNotes() {
    const { player } = this;
    const { cursor, wording } = player;
    const steps = [...cursor.notes.keys()].sort((a, b) => a - b);
    const place = placeIn(steps, cursor.at);
    const [notes, next] = [cursor.notes.get(steps[place]) ?? [], steps[place + 1]];
    const here = steps[place] === cursor.at;
    redraw(this.bodies.notes, [notes, here, next, wording.neutral], () => [
      html(
        "div",
        { class: "ms-note-heading" },
        html(
          "span",
          {},
          place < 0
            ? "The first note is ahead."
            : `Note ${place + 1} of ${steps.length}${here ? "" : ", from an earlier step"}`,
        ),
        next === undefined ? "" : button("Next note", () => player.advanceTo(next)),
      ),
      ...notes.map((note) => html("p", { class: here ? "ms-note here" : "ms-note" }, ...wording.rich(note.text))),
    ]);
  }
}
