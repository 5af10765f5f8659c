import { COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE } from "js-yaml";
import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { blankComments } from "../config/yaml.js";
import { attempt } from "../support/disk.js";
import { isJsonFile, skipTrivia } from "./parts.js";
import type { SourceText, Span } from "./source-text.js";
import type { Written, WrittenPart } from "./written.js";

export interface YamlTree {
  readonly roots: readonly Written[];
  readonly maps: readonly Written[];
  readonly aliases: readonly Written[];
}

const trees: WeakMap<SourceText, YamlTree> = new WeakMap();

/** A file with a syntax error has no values. */
export function yamlTreeOf(source: SourceText): YamlTree {
  const tree: YamlTree = trees.get(source) ?? parse(source);
  trees.set(source, tree);
  return tree;
}

function parse(source: SourceText): YamlTree {
  const text: string = isJsonFile(source.file) ? blankComments(source.text) : source.text;
  const events: readonly Event[] = attempt(() => parseEvents(text, {})) ?? [];
  const [roots, maps, aliases]: [Written[], Written[], Written[]] = [[], [], []];
  const anchors: Map<string, Written> = new Map();
  const open: { event: MappingEvent | SequenceEvent; children: Written[] }[] = [];
  // The parser gives no offset for an empty value or a closing bracket, so those are found from the last one.
  let reached: number = 0;
  const add = (value: Written, event?: ScalarEvent | MappingEvent | SequenceEvent): void => {
    const anchor: Span | undefined =
      event && event.anchorStart >= 0 ? { start: event.anchorStart - 1, end: event.anchorEnd } : undefined;
    const written: Written = { ...value, anchor };
    if (anchor) anchors.set(text.slice(anchor.start + 1, anchor.end), written);
    if (written.kind === "map") maps.push(written);
    if (written.kind === "reference") aliases.push(written);
    (open.at(-1)?.children ?? roots).push(written);
    reached = written.end;
  };
  for (const event of events) {
    if (event.type === EVENT_ID.SCALAR) add(scalarOf(source, text, event, reached), event);
    else if (event.type === EVENT_ID.ALIAS) {
      const target: Written | undefined = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
      add({ kind: "reference", start: event.anchorStart - 1, end: event.anchorEnd, parts: [], target });
    } else if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed) add(collectionOf(source, closed.event, closed.children), closed.event);
    } else if (event.type !== EVENT_ID.DOCUMENT) {
      open.push({ event, children: [] });
      reached = event.start;
    }
  }
  return { roots, maps, aliases };
}

function scalarOf(source: SourceText, text: string, event: ScalarEvent, reached: number): Written {
  if (event.valueStart < 0) {
    const sign: number = skipTrivia(source, reached);
    const at: number = Math.max(":-".includes(text[sign] ?? " ") ? sign + 1 : reached, event.anchorEnd);
    return { kind: "empty", start: at, end: at, parts: [] };
  }
  const isQuoted: boolean = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  const start: number = event.valueStart - Number(isQuoted);
  const end: number = start + text.slice(start, event.valueEnd + Number(isQuoted)).trimEnd().length;
  return { kind: "text", text: getScalarValue(text, event), start, end, parts: [] };
}

function collectionOf(source: SourceText, event: MappingEvent | SequenceEvent, children: readonly Written[]): Written {
  const { start } = event;
  const isBlock: boolean = event.style === COLLECTION_STYLE.BLOCK;
  const isMap: boolean = event.type === EVENT_ID.MAPPING;
  const parts: WrittenPart[] = children.flatMap((value: Written, index: number): WrittenPart | [] => {
    const before: Written | undefined = children[index - 1];
    if (isMap) return before && index % 2 === 1 ? { start: before.start, end: value.end, key: before, value } : [];
    const dash: number = before ? skipTrivia(source, before.end) : start;
    return { start: isBlock ? dash : (value.anchor ?? value).start, end: value.end, value };
  });
  const last: number = children.at(-1)?.end ?? start + 1;
  const hasBrackets: boolean = !isBlock && source.text[start] === (isMap ? "{" : "[");
  const next: number = skipTrivia(source, last);
  const close: number = source.text[next] === "," ? skipTrivia(source, next + 1) : next;
  return { kind: isMap ? "map" : "list", start, end: hasBrackets ? close + 1 : last, parts, isBlock };
}
