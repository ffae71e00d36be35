// One player, or two side by side, made from the bytes that Python packs.

import { button, html } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { Player } from "./player.js";

/** @import { Settings } from "./types.js" */
/** @typedef {{key: string, settings: Settings[], sizes: number[], body: Uint8Array}} Payload */

/** A line of JSON, then each film gzipped. @param {Uint8Array} bytes @returns {Payload} */
export function openPayload(bytes) {
  const end = bytes.indexOf(10);
  return { ...JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))), body: bytes.subarray(end + 1) };
}

/** @param {Uint8Array} bytes */
export function unzip(bytes) {
  return new Response(new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("gzip")));
}

export class PlayerGroup {
  /** @param {Payload} payload @param {() => void} onPause */
  static async open({ settings, sizes, body }, onPause) {
    let start = 0;
    const films = await Promise.all(sizes.map((size) => unzip(body.subarray(start, (start += size))).json()));
    const compact = films.length > 1;
    return new PlayerGroup(
      films.map((film, at) => new Player(film, settings[at], compact ? { compact } : { onPause })),
    );
  }

  /** @param {Player[]} players */
  constructor(players) {
    this.players = players;
    this.stopping = new AbortController();
    /** The players that the keys move. */
    this.steered = players;
    listenForKeys(() => this.steered, this.stopping.signal);
    this.element = players.length > 1 ? this.pair() : players[0].root;
  }

  pair() {
    const { players } = this;
    const choices = Object.entries({ Together: players, "Left only": [players[0]], "Right only": [players[1]] }).map(
      ([label, steered]) => {
        const choice = button(
          label,
          () => {
            this.steered = steered;
            for (const other of choices) other.setAttribute("aria-pressed", String(other === choice));
          },
          { "aria-pressed": String(steered === players) },
        );
        return choice;
      },
    );
    /** @param {string} label @param {string} name @param {(player: Player) => void} action */
    const steer = (label, name, action) => button(label, () => this.steered.forEach(action), { "aria-label": name });
    const bar = html(
      "div",
      { class: "ms-controls" },
      ...choices,
      steer("◀", "Step back", (player) => player.move(-1)),
      steer("▶", "Step on", (player) => player.move(1)),
      steer("Next phase", "Next phase", (player) => player.movePhase(1)),
      steer("To the end", "To the end", (player) => player.jump(player.film.steps.length - 1)),
      html("span", { class: "ms-quiet" }, "The arrow keys do the same; Shift goes by phase."),
    );
    return html("div", { class: "ms ms-pair" }, bar, ...players.map((player) => player.root));
  }

  dispose() {
    this.stopping.abort();
    for (const player of this.players) player.dispose();
    this.element.remove();
  }
}
