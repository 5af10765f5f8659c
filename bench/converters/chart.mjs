// Draws each contender's time against hand-written code, on a logarithmic scale.

/** @typedef {{ title: string, ratios: Record<string, number> }} Result */

const ROW = 16;
const WIDTH = 760;
/** @type {(ratio: number) => number} */
const xOf = (ratio) => Math.round(450 + 110 * Math.log10(ratio));

/** @type {(results: Result[]) => string} */
export const chartOf = (results) => {
  const marks = [];
  let y = 44;
  for (const { title, ratios } of results) {
    marks.push(`<text x="10" y="${y + 11}" font-weight="bold">${title}</text>`);
    for (const [name, ratio] of Object.entries(ratios)) {
      if (name === "hand-written") continue;
      const [left, right] = [xOf(1), xOf(ratio)].toSorted((a, b) => a - b);
      marks.push(
        `<text x="350" y="${y + 11}" text-anchor="end">${name}</text>`,
        `<rect x="${left}" y="${y}" width="${right - left}" height="${ROW - 3}" fill="${name === "datamapper" ? "#0969da" : "#afb8c1"}"/>`,
        `<text x="${right + 5}" y="${y + 11}">${ratio.toFixed(ratio < 10 ? 2 : 0)}×</text>`,
      );
      y += ROW;
    }
    y += ROW;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH + 60} ${y}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${xOf(1)}" y="22" text-anchor="middle">Time against hand-written code (logarithmic; left of the line is faster)</text>
<path d="M${xOf(1)} 34V${y - ROW}" stroke="#24292f"/>
${marks.join("\n")}
</svg>
`;
};
