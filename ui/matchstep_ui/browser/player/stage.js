// The main picture: the graph; beside it, for some steps and algorithms, the graph before or the matrix.

import { html, menu, setText } from "./dom.js";
import { GraphPicture } from "./graph.js";
import { Matrix } from "./matrix.js";
import { View } from "./view.js";

/** @import { Film, Step } from "./types.js" */
/** @import { Wording } from "./text.js" */

const NARROW = 560;
const NOTHING = { nodes: [], edges: [] };

export class Stage {
  /** @param {Film} film @param {(labels: string) => void} onLabels */
  constructor(film, onLabels) {
    this.film = film;
    this.graph = new GraphPicture();
    this.earlier = new GraphPicture();
    this.matrix = film.look.stage === "graph" ? null : new Matrix();
    this.earlierMatrix = film.look.stage === "matrix" ? new Matrix() : null;
    this.width = innerWidth;
    /** @type {[string, string][]} */
    const choices = [
      ["cost", film.maximize ? "cost (−value)" : "cost"],
      ["reduced", "reduced cost"],
      ["length", "length"],
    ];
    if (film.maximize) choices.unshift(["value", "value"]);
    this.labels = menu("What the numbers on the edges show", choices, onLabels);
    this.sides = [html("span"), html("span")];
    this.remark = html("span", { class: "ms-remark" });
    const middle = film.algorithm.weighted
      ? html("label", {}, html("span", {}, "edges show "), this.labels)
      : html("span");
    const heading = html("div", { class: "ms-heading" }, this.sides[0], middle, this.sides[1]);
    this.main = html("div", { class: "ms-pane" }, heading, this.graph.element, this.remark);
    this.before = html(
      "div",
      { class: `ms-pane earlier${this.earlierMatrix ? " ms-board" : ""}`, hidden: true },
      html("div", { class: "ms-heading" }),
      (this.earlierMatrix ?? this.earlier).element,
    );
    this.table = html(
      "div",
      { class: `ms-pane ms-board ${film.look.stage}`, hidden: !this.matrix },
      this.matrix?.element ?? "",
    );
    this.element = html("div", { class: "ms-stage" }, this.before, this.table, this.main);
  }

  /** @param {View} view @param {Step} step @param {Wording} wording @param {{nodes: number[], edges: number[]}} lit */
  draw(view, step, wording, lit) {
    const [beside, labels] = [step.before, view.fixed ? this.film.look.labels : view.labels];
    this.before.hidden = !beside;
    this.main.hidden = Boolean(beside && this.earlierMatrix);
    if (beside) {
      const earlier = new View(this.film, new Map(Object.entries(beside)), null, labels);
      setText(this.before.children[0], "before this step");
      if (this.earlierMatrix) this.earlierMatrix.draw(earlier, NOTHING);
      else this.earlier.draw(earlier, "narrow", wording, NOTHING);
    }
    this.matrix?.draw(view, lit);
    this.graph.draw(view, beside || this.matrix || this.width < NARROW ? "narrow" : "wide", wording, lit);

    const figure = view.figures[0] === null ? "" : ` · ${this.film.look.number}`;
    ["women", "men"].forEach((side, at) => setText(this.sides[at], wording.plain(side) + figure));
    this.labels.value = view.labels;
    this.labels.disabled = view.fixed;
    this.labels.options[this.labels.length - 1].disabled = !view.quantum;
    const { busy, crowded, inner } = view.scene;
    const sparing = crowded ? "only matched, tight and forest edges are drawn" : "point at one to see its number";
    setText(
      this.remark,
      crowded || (busy && view.labels !== "none") ? `${inner.toLocaleString("en")} edges: ${sparing}` : "",
    );
  }
}
