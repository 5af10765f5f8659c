import { distance } from "fastest-levenshtein";
import type { Place } from "./place.js";
import type { WordRemedy } from "./remedy.js";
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

/** The remedy that writes `meant` for the word at a place, if both are known. */
export function respelling(
  place: Place | undefined,
  word: string,
  meant: string | undefined,
  kind: WordRemedy["kind"] = "word",
): WordRemedy[] {
  return place?.line === undefined || meant === undefined ? [] : [{ kind, place, word, meant, isTemplate: false }];
}

/** The remedy that removes the key or the item at a place. */
export function dropping(place: Place | undefined, word: string): WordRemedy[] {
  return place?.line === undefined ? [] : [{ kind: "word", place, word, isTemplate: false }];
}
