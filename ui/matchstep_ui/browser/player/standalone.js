// The player as a page of its own. `#step=12` opens a step by number, and `#step=augment.2` by what happens there.
// `view=` there, or in the query, picks the large view.

import { PlayerGroup } from "./group.js";
import { openPayload } from "./payload.js";

/** @param {string} id */
function embedded(id) {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

async function start() {
  const payload = openPayload(embedded("matchstep-payload"));
  const charted = Boolean(document.getElementById("matchstep-plotly")?.textContent);
  const group = await PlayerGroup.open(payload, {
    onPause() {},
    plotly: charted ? async () => embedded("matchstep-plotly") : null,
  });
  const [player] = group.players;
  const followAddress = () => {
    const [event, occurrence = "1"] = new URLSearchParams(location.hash.slice(1)).get("step")?.split(".") ?? [];
    const byNumber = /^\d+$/.test(event) ? player.shown[Math.min(Number(event), player.shown.length - 1)] : undefined;
    const step = byNumber ?? player.cursor.stepOf({ event, occurrence: Number(occurrence) });
    if (step !== undefined) player.jump(step);
    const view =
      new URLSearchParams(location.hash.slice(1)).get("view") ?? new URLSearchParams(location.search).get("view");
    if (view) player.setView(view);
  };
  followAddress();
  addEventListener("hashchange", followAddress);
  document.querySelector("main")?.append(group.element);
}

start();
