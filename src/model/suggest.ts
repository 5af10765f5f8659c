import { distance } from "fastest-levenshtein";
import { looseKey } from "./words.js";

/** The known word that `word` is most likely a misspelling of. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const wanted: string = looseKey(word);
  let best: string | undefined;
  let bestDistance: number = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of known) {
    const found: number = distance(wanted, looseKey(candidate));
    if (found < bestDistance && found < Math.max(wanted.length, 1)) {
      best = candidate;
      bestDistance = found;
    }
  }
  return best;
}

/** A remedy that starts with the nearest known word, if there is one. */
export function withSuggestion(word: string, known: Iterable<string>, remedy: string): string {
  const found: string | undefined = nearest(word, known);
  return found === undefined ? remedy : `did you mean ${found}? If not, ${remedy}`;
}
