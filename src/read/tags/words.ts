/**
 * Splits a tag at spaces, but not inside a quoted key, a quoted value or a JSON value. It ends before the next tag on
 * the line.
 */
export function splitWords(text: string): string[] {
  const words: string[] = [];
  let at: number = 0;
  while (at < text.length) {
    if (/\s/.test(text.charAt(at))) {
      at++;
    } else if (text.charAt(at) === "@") {
      break;
    } else {
      const end: number = endOfWord(text, at, words.length === 0);
      words.push(text.slice(at, end));
      at = end;
    }
  }
  return words;
}

/** The text inside a pair of quotes. It is undefined if they do not enclose the whole word. */
export function unquote(word: string): string | undefined {
  if (endOfQuotes(word, 0) !== word.length) return undefined;
  return word.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|[^])/g, (_whole: string, escape: string): string => {
    return /^(?:u.{4}|[bfnrt])$/.test(escape) ? JSON.parse(`"\\${escape}"`) : escape;
  });
}

function endOfWord(text: string, start: number, isFirst: boolean): number {
  let depth: number = 0;
  let at: number = start;
  while (at < text.length && (depth > 0 || !/\s/.test(text.charAt(at)))) {
    const character: string = text.charAt(at);
    // Elsewhere a quote or a bracket is prose.
    const opens: boolean = depth > 0 || (at === start ? isFirst : text.charAt(at - 1) === "=");
    if (opens && (character === '"' || character === "'")) {
      at = endOfQuotes(text, at);
      continue;
    }
    if (opens && at > start && (character === "[" || character === "{")) depth++;
    else if (depth > 0 && (character === "]" || character === "}")) depth--;
    at++;
  }
  return at;
}

/** Past the closing quote, or past the end of the text if there is none. */
export function endOfQuotes(text: string, start: number): number {
  for (let at: number = start + 1; at < text.length; at++) {
    if (text.charAt(at) === "\\") at++;
    else if (text.charAt(at) === text.charAt(start)) return at + 1;
  }
  return text.length + 1;
}
