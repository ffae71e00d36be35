// A student's progress as a Streamlit component.

import { html } from "../player/dom.js";
import { showProgress } from "./status.js";

/** @param {{data: import("./status.js").Subject, parentElement: HTMLElement}} component */
export default function mount({ data, parentElement }) {
  const element =
    parentElement.querySelector(".ms-progress") ?? parentElement.appendChild(html("div", { class: "ms-progress" }));
  return showProgress(element, data);
}
