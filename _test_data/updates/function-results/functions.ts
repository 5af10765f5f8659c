import type { Track } from "./models.js";

export function parseTracks(text: string): Track[] {
  return text.split(",").map((title, at) => ({ id: at + 1, title }));
}
