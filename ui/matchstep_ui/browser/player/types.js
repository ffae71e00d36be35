// The shapes that Python sends. matchstep_ui/film makes them; exact numbers travel as strings.

/**
 * @typedef {object} Layout
 * @property {number} width
 * @property {number} height
 * @property {number} radius
 * @property {number} font
 * @property {boolean} twoLines Whether a node's figure and caption fit one above the other.
 * @property {boolean} tall Whether it must scroll.
 * @property {string[]} names
 * @property {number[][]} nodes x, y, half its width, then its text's x, y and direction.
 * @property {number[][]} edges The label's x and y, then the corners.
 */

/**
 * @typedef {object} Scene
 * @property {string[]} labels Women, men, source, sink, middle nodes.
 * @property {string[]} given The same, as the user wrote them.
 * @property {number} women
 * @property {number} men
 * @property {[number, number, string][]} edges Tail, head, cost.
 * @property {number} inner How many edges come before the dummy arcs.
 * @property {boolean} busy Too many edges to label them all.
 * @property {boolean} crowded Too many to draw them all.
 * @property {Layout} wide
 * @property {Layout} narrow
 */

/** @typedef {Map<string, any>} Frame */
/** @typedef {[string | null, string, string]} NodeView Figure, classes, caption. */
/** @typedef {["holds" | "fails" | "n/a", string, number[], number[]]} Verdict Status, detail, nodes, edges. */

/**
 * film/steps.py says what each field means.
 * @typedef {object} Step
 * @property {number} kind
 * @property {number} level
 * @property {number} line
 * @property {string} title
 * @property {string} text
 * @property {Record<string, any>} change
 * @property {number[]} nodes
 * @property {number[]} edges
 * @property {Record<string, string> | null} moved
 * @property {Record<string, any> | null} before
 */

/**
 * @typedef {object} Question
 * @property {number} step The step that answers it.
 * @property {"node" | "number" | "path" | "choice"} form
 * @property {string} prompt
 * @property {string[]} answers
 * @property {string} why
 * @property {Record<string, string>} reasons
 * @property {string[]} choices
 * @property {number[]} starts
 * @property {number[]} ends
 * @property {string[]} hide
 */

/** @typedef {{title: string, cursor: "step" | "size", data: any[], layout: any}} Chart */

/**
 * @typedef {object} Film
 * @property {{title: string, citation: string, warning: string, weighted: boolean, pseudocode: string[]}} algorithm
 * @property {{stage: string, labels: string, number: string, queue: string, legend: string[][], panel: string}} look
 * @property {string} scale
 * @property {boolean} maximize
 * @property {string} finest
 * @property {string} notice
 * @property {Scene[]} scenes
 * @property {{name: string, title: string, why: string}[]} checks
 * @property {{name: string, title: string, countsAs: string | null}[]} kinds
 * @property {Step[]} steps
 * @property {[number, string][]} phases First step, label.
 * @property {Question[]} questions
 * @property {Chart[]} charts
 */

/** @typedef {{event: string, occurrence: number}} Moment */
/** @typedef {Moment & {text: string, bookmark: boolean}} Note */

/**
 * What goes with a film, and can change without recording it again.
 * @typedef {object} Settings
 * @property {string} title
 * @property {string} description
 * @property {Note[]} notes
 * @property {Moment | null} position
 * @property {string} detail
 * @property {boolean} neutral
 * @property {boolean} predict
 * @property {[string, string][]} words The papers' words, and the neutral ones.
 * @property {[string[], string][]} glossary
 */

/** @typedef {{position: Moment, detail: string, neutral: boolean}} Report */

/**
 * What the page around a player does for it.
 * @typedef {object} Host
 * @property {() => void} onPause Called once the player has stood still for a moment.
 * @property {(() => Promise<Uint8Array>) | null} plotly Gets Plotly's script, gzipped; null if there is none to be had.
 */

export {};
