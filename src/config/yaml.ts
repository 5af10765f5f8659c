import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import type { Place } from "../model/diagnostic.js";
import { isMisdecoded } from "../support/text-file.js";
import { describeRaw, quoted, refuseSetting, type SettingsOrigin, type Raw, type RawPair } from "./raw.js";
import { syntaxRemedy } from "./yaml-remedies.js";

/** Counted with every alias expanded. A mapping has some 30. */
export const MAX_VALUES: number = 1_000_000;
export const MAX_NESTING: number = 64;
const MERGE_KEY: string = "<<";
const NULL: RegExp = /^(?:~|null|Null|NULL|)$/;
/** Text that is copied from a web page has them where the syntax needs a space. */
const ODD_SPACE: RegExp = /(?<=^|[:-])\u00a0/m;
const STRING_OR_COMMENT: RegExp = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

class TooManyValues extends Error {}

/** Reads YAML, and so JSON, keeping the place of every value. `undefined` if that failed, which is reported. */
export function parseYaml(text: string, file: string, origin: SettingsOrigin): Raw | undefined {
  const language: "JSON" | "YAML" = /\.jsonc?$/i.test(file) ? "JSON" : "YAML";
  const source: string = (language === "JSON" ? blankComments(text) : text).replace(/\r\n?/g, "\n");
  const placeAt: (offset: number) => Place = placesIn(source, file);
  try {
    return new TreeBuilder(source, placeAt, origin).build(parseEvents(source, { maxDepth: MAX_NESTING }));
  } catch (error: unknown) {
    if (error instanceof TooManyValues) {
      const message: string = `the config has more than ${MAX_VALUES} values once its aliases are expanded`;
      const help: string = "use fewer aliases inside aliases, or split the config";
      origin.report({ code: "limit", severity: "error", message, place: { file }, help });
      return undefined;
    }
    if (!(error instanceof YAMLException)) throw error;
    const place: Place = placeAt(Math.min(error.mark?.position ?? 0, source.trimEnd().length));
    if (error.reason.includes("maxDepth")) {
      const message: string = `the config is nested more than ${MAX_NESTING} levels deep`;
      origin.report({ code: "limit", severity: "error", message, place, help: "remove the extra levels" });
      return undefined;
    }
    const oddSpace: number = source.search(ODD_SPACE);
    if (oddSpace >= 0)
      return refuseSetting(
        origin,
        placeAt(oddSpace),
        `invalid ${language}: this is a no-break space`,
        "type a plain space",
      );
    const line: string = source.split("\n")[(place.line ?? 1) - 1] ?? "";
    return refuseSetting(
      origin,
      place,
      `invalid ${language}: ${error.reason}`,
      syntaxRemedy(language, error.reason, line),
    );
  }
}

/** People comment a JSON config as they do a tsconfig. Spaces take the comments' room, so places stay true. */
export function blankComments(json: string): string {
  return json.replace(STRING_OR_COMMENT, (found: string): string =>
    found.startsWith('"') ? found : found.replace(/./g, " "),
  );
}

interface Anchored {
  readonly raw: Raw;
  readonly size: number;
}

interface Open {
  readonly event: MappingEvent | SequenceEvent;
  readonly children: Raw[];
  readonly sizeBefore: number;
}

class TreeBuilder {
  private readonly anchors: Map<string, Anchored> = new Map();
  private readonly open: Open[] = [];
  private readonly documents: Raw[] = [];
  private size: number = 0;
  /** An empty value has no offset, and takes that of what came before it. */
  private offset: number = 0;

  constructor(
    private readonly source: string,
    private readonly placeAt: (offset: number) => Place,
    private readonly origin: SettingsOrigin,
  ) {}

  build(events: readonly Event[]): Raw {
    for (const event of events) {
      if (event.type === EVENT_ID.SCALAR) this.addScalar(event);
      else if (event.type === EVENT_ID.ALIAS) this.addAlias(event);
      else if (event.type === EVENT_ID.POP) this.close();
      else if (event.type !== EVENT_ID.DOCUMENT) {
        this.offset = event.start;
        this.open.push({ event, children: [], sizeBefore: this.size });
      }
    }
    const [first, second]: readonly Raw[] = this.documents.filter((raw: Raw): boolean => raw.kind !== "empty");
    if (second !== undefined) {
      refuseSetting(
        this.origin,
        second.place,
        "the config has a second YAML document",
        "remove the --- and join the two",
      );
    }
    return first ?? { kind: "empty", place: this.placeAt(0) };
  }

  private addScalar(event: ScalarEvent): void {
    const isQuoted: boolean = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    if (event.valueStart >= 0) this.offset = event.valueStart - (isQuoted ? 1 : 0);
    const text: string = getScalarValue(this.source, event);
    const place: Place = this.placeAt(this.offset);
    if (isMisdecoded(text))
      refuseSetting(
        this.origin,
        place,
        `${quoted(text)} has a character that is not UTF-8`,
        "save the config as UTF-8",
      );
    const isKey: boolean = this.open.at(-1)?.event.type === EVENT_ID.MAPPING && this.siblings().length % 2 === 0;
    const isNull: boolean = event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0 && !isKey && NULL.test(text);
    this.finish(event, isNull ? { kind: "empty", place } : { kind: "text", text, place }, this.size);
  }

  private addAlias(event: AliasEvent): void {
    const name: string = this.source.slice(event.anchorStart, event.anchorEnd);
    const place: Place = this.placeAt(event.anchorStart - 1);
    const anchored: Anchored | undefined = this.anchors.get(name);
    if (anchored === undefined) {
      const message: string = `YAML reads *${name} as an alias, and no anchor &${name} ends before it`;
      refuseSetting(
        this.origin,
        place,
        message,
        `if it is a nullable model or a glob, quote it: ${quoted(`*${name}`)}`,
      );
    }
    this.grow(anchored?.size ?? 1);
    this.siblings().push(anchored?.raw ?? { kind: "text", text: `*${name}`, place });
  }

  private close(): void {
    const closed: Open | undefined = this.open.pop();
    if (closed === undefined) return;
    const { event, children, sizeBefore }: Open = closed;
    const place: Place = this.placeAt(event.start);
    const raw: Raw =
      event.type === EVENT_ID.SEQUENCE
        ? { kind: "list", items: children, place }
        : { kind: "map", pairs: this.merged(this.pairsOf(children)), place };
    this.finish(event, raw, sizeBefore);
  }

  private finish(event: ScalarEvent | MappingEvent | SequenceEvent, raw: Raw, sizeBefore: number): void {
    const tag: string = event.tagStart < 0 ? "" : this.source.slice(event.tagStart, event.tagEnd);
    if (!/^(?:!!(?:str|bool|int|map|seq))?$/.test(tag)) {
      const help: string = "remove it, or quote the value if the ! is part of it";
      refuseSetting(this.origin, this.placeAt(event.tagStart), `a config has no use for the YAML tag ${tag}`, help);
    }
    this.grow(1);
    if (event.anchorStart >= 0) {
      this.anchors.set(this.source.slice(event.anchorStart, event.anchorEnd), { raw, size: this.size - sizeBefore });
    }
    this.siblings().push(raw);
  }

  private pairsOf(children: readonly Raw[]): RawPair[] {
    return children.flatMap((key: Raw, index: number): RawPair | [] => {
      const value: Raw | undefined = children[index + 1];
      if (index % 2 === 1 || value === undefined) return [];
      if (key.kind === "text") return { key: key.text, value, place: key.place };
      return (
        refuseSetting(this.origin, key.place, `a key cannot be ${describeRaw(key)}`, "put the key in quotes") ?? []
      );
    });
  }

  /** Applies `<<`: a map's own keys beat merged ones, and an earlier merged map beats a later one. */
  private merged(pairs: readonly RawPair[]): readonly RawPair[] {
    const result: RawPair[] = pairs.filter(({ key }: RawPair): boolean => key !== MERGE_KEY);
    if (result.length === pairs.length) return pairs;
    const taken: Set<string> = new Set(result.map(({ key }: RawPair): string => key));
    for (const { key, value, place } of pairs) {
      if (key !== MERGE_KEY) continue;
      for (const map of value.kind === "list" ? value.items : [value]) {
        if (map.kind !== "map") {
          refuseSetting(this.origin, place, `<< merges maps, not ${describeRaw(map)}`, "give it the alias of a map");
          continue;
        }
        for (const pair of map.pairs) if (!taken.has(pair.key)) result.push(pair);
        for (const pair of map.pairs) taken.add(pair.key);
      }
    }
    return result;
  }

  private siblings(): Raw[] {
    return this.open.at(-1)?.children ?? this.documents;
  }

  private grow(values: number): void {
    this.size += values;
    if (this.size > MAX_VALUES) throw new TooManyValues();
  }
}

function placesIn(source: string, file: string): (offset: number) => Place {
  const starts: number[] = [0];
  for (let end: number = source.indexOf("\n"); end >= 0; end = source.indexOf("\n", end + 1)) starts.push(end + 1);
  return (offset: number): Place => {
    let low: number = 0;
    let high: number = starts.length - 1;
    while (low < high) {
      const middle: number = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
