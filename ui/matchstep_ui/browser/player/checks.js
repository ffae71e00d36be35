// The other checks, each with its numbers and why it matters, and what follows from them.

import { html, redraw, setAttribute, setText } from "./dom.js";
import { BOUNDS, SIGNS } from "./ladders.js";

/** @import { Film } from "./types.js" */
/** @import { View } from "./view.js" */
/** @import { Wording } from "./text.js" */

export class Checks {
  /** @param {Film} film */
  constructor(film) {
    this.items = film.checks
      .map((check, number) => ({ check, number, element: html("li", { "data-check": check.name, tabindex: 0 }) }))
      .filter(({ check }) => !BOUNDS.includes(check.name));
    this.summary = html("p", { class: "ms-summary" });
    const list = html(
      "ul",
      { class: this.items.length > 6 ? "many" : "", "aria-label": "Checks" },
      ...this.items.map((item) => item.element),
    );
    this.element = html("div", { class: "ms-card ms-checks" }, list, this.summary);
  }

  /** @param {View} view @param {Wording} wording */
  draw(view, wording) {
    for (const { check, number, element } of this.items) {
      const [status, detail] = view.verdicts[number];
      const found =
        detail && `${status === "n/a" ? "Does not apply" : status === "holds" ? "Holds" : "Fails"}: ${detail}.\n\n`;
      setAttribute(element, "data-status", status);
      setAttribute(element, "data-tip", wording.flat(`${found}Why this matters: ${check.why}`, view.scene.labels));
      redraw(element, [status, wording.neutral], () => [
        html("b", { "aria-hidden": "true" }, SIGNS[status]),
        ` ${wording.plain(check.title)}`,
        html("span", { class: "ms-hidden" }, ` ${status}`),
      ]);
    }
    setText(this.summary, view.hidden.length ? "" : wording.flat(view.frame.get("summary"), view.scene.labels));
  }
}
