// The graph as it stands, saved as an SVG or PNG file that needs no style sheet.

import { download, html, svg } from "./dom.js";

/** @import { Player } from "./player.js" */

const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "opacity", "paint-order", "rx"];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline", "text-decoration"];
const PNG_SCALE = 3;

/** @param {Element} source @returns {Element | null} */
function frozen(source) {
  const style = getComputedStyle(source);
  if (style.display === "none") return null;
  const copy = /** @type {Element} */ (source.cloneNode(false));
  for (const name of ["class", "style", "tabindex", "role"]) copy.removeAttribute(name);
  for (const name of source instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT) {
    const value = style.getPropertyValue(name);
    if (value && value !== "auto") copy.setAttribute(name, value === "rgba(0, 0, 0, 0)" ? "none" : value);
  }
  if (style.transform !== "none") copy.setAttribute("transform", style.transform);
  for (const child of source.childNodes)
    copy.append((child instanceof Element ? frozen(child) : child.cloneNode()) ?? "");
  return copy;
}

/** @param {Player} player @param {"svg" | "png"} format */
export async function savePicture(player, format) {
  player.jump(player.cursor.at); // Ends any animation.
  const source = player.stage.graph.svg;
  const { width, height } = source.viewBox.baseVal;
  const picture = svg("svg", { viewBox: `0 0 ${width} ${height}`, width, height });
  picture.append(svg("rect", { width, height, fill: getComputedStyle(player.root).backgroundColor }));
  for (const layer of source.children) picture.append(frozen(layer) ?? "");
  const blob = new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
  const name = `matchstep-step-${player.position}.${format}`;
  if (format === "svg") return download(blob, name);
  const image = html("img", { src: URL.createObjectURL(blob) });
  await image.decode();
  const canvas = html("canvas", { width: width * PNG_SCALE, height: height * PNG_SCALE });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((png) => png && download(png, name));
}
