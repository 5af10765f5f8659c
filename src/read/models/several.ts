// Several sources are planned as one object, which has a field for each of them.
import type { ConfigEntry, Mapping, MappingOptions, ModelRequest } from "../../model/config.js";
import type { Place, Report } from "../../model/diagnostic.js";
import { slotKey } from "../../model/identity.js";
import type { FieldOverride, Model, ReadMapping, SignatureParameter } from "../../model/reading.js";
import { callbacksOf, severalSources } from "../../model/reading.js";
import type { MappingRemedy } from "../../model/remedy.js";
import type { Field, ObjectShape } from "../../model/shape.js";
import { present, slotText } from "../../model/shape.js";
import { DEFAULT_TAG } from "../../model/tag.js";
import { localSymbol, plainRef, slotRef } from "../../model/type-ref.js";
import type { SymbolRef, TypeRef } from "../../model/type-ref.js";
import { capitalize, kebabCase, pascalCase } from "../../model/words.js";
import { tupleKey } from "../../support/key.js";
import { firstOf } from "../../support/collections.js";
import { overrideOf } from "./model.js";

export interface NamedSource {
  readonly parameter: SignatureParameter;
  readonly model: Model;
}

/** `entries` are those of `fields` whose paths start with a parameter. */
export function combinedModel(sources: readonly NamedSource[], entries: readonly ConfigEntry[] = []): Model {
  const objects: NamedSource[] = sources.filter(({ model }) => model.slot.shape.kind === "object");
  const name: string = (objects.length > 0 ? objects : sources).map(({ model }) => model.name).join("And");
  const members = sources.flatMap(({ parameter: { symbol, ref, slot, optional } }, at) => [
    `${at > 0 ? "; " : ""}${symbol.exported}: `,
    ...slotRef(ref, { ...slot, nullable: false, undefinable: optional }).parts,
  ]);
  const ref: TypeRef = plainRef("{ ", ...members, " }");
  const fields: Field[] = sources.map(sourceField);
  const place: Place | undefined = sources[0]?.model.place;
  const shape: ObjectShape = {
    kind: "object",
    id: tupleKey("sources", ...sources.flatMap(({ parameter: { symbol, slot } }) => [symbol.exported, slotKey(slot)])),
    handle: undefined,
    foreign: false,
    text: () => `(${fields.map((field) => `${field.name}: ${slotText(field.slot())}`).join(", ")})`,
    name: () => undefined,
    ref: () => ref,
    place: () => undefined,
    members: () => ({ fields, methods: [], branded: false, open: false }),
    fault: () => undefined,
  };
  const own = sources.flatMap(({ parameter, model }) =>
    model.overrides.map((override): FieldOverride => ({
      ...override,
      name: `${parameter.symbol.exported}.${override.name}`,
    })),
  );
  return {
    slot: present(shape),
    ref,
    name,
    label: name,
    place,
    tagName: sources[0]?.model.tagName ?? DEFAULT_TAG,
    overrides: [...own, ...entries.map((entry) => overrideOf(entry, shape))],
    aliasFor: (file) => firstOf(sources, ({ model }) => model.aliasFor(file)),
  };
}

/** Joins the sources that a config or flags list. Each parameter is named after its model. */
export function listedSources(
  mapping: Mapping,
  models: readonly Model[],
  report: Report,
): Pick<ReadMapping, "from" | "signature"> | undefined {
  const requests: ModelRequest[] = [mapping.from, ...mapping.others];
  const sources = models.map((model, at): NamedSource => {
    const words: string[] = kebabCase(pascalCase(requests[at]?.alias ?? "") + model.name).split("-");
    const name: string = words.map((word, index) => (index === 0 ? word : capitalize(word))).join("");
    const symbol: SymbolRef = localSymbol(name, `${name}Source`);
    return {
      model,
      parameter: { symbol, slot: model.slot, ref: slotRef(model.ref, model.slot), optional: false, isCallback: false },
    };
  });
  const names: string[] = sources.map(({ parameter }) => parameter.symbol.exported);
  const twice: string | undefined = names.find((name, at) => names.indexOf(name) !== at);
  const refuse = (message: string, help: string): undefined =>
    void report({ code: "bad-config", severity: "error", message, place: mapping.place, help });
  if (twice !== undefined)
    return refuse(`two sources would both be named ${twice}`, "give each an alias, or name the parameters in a mapper");
  if (new Set(models.map(({ tagName }) => tagName)).size > 1)
    return refuse(
      "the sources of one mapping read different tags",
      "give them the same tag, and the other keys with fields",
    );
  const parameters: SignatureParameter[] = sources.map(({ parameter }) => parameter);
  return { from: combinedModel(sources), signature: { typeParameters: [], parameters, async: false } };
}

/** Returns the mapping's options without those that its signature rules out. One that was written for it is refused. */
export function optionsFor(
  { options, written, place, declaration }: Mapping,
  read: Pick<ReadMapping, "signature">,
  report: Report,
): MappingOptions {
  const isSeveral: boolean = severalSources(read) !== undefined;
  const reason: string = isSeveral ? "has several sources" : "takes a callback for one direction";
  const ruledOut = (["inverse", "withSlice"] as const).filter(
    (key) => isSeveral || (key === "inverse" && callbacksOf(read).length > 0),
  );
  for (const key of ruledOut.filter((one) => options[one] && written.includes(one))) {
    const message: string = `${kebabCase(key)} cannot be used, as the converter ${reason}`;
    const help: string = `remove it${key === "inverse" ? ", and declare a mapping of its own for the way back" : ""}`;
    const removal: MappingRemedy = {
      kind: "unset",
      key,
      isTemplate: false,
      mapping: place,
      inverse: false,
      isMapper: declaration !== undefined,
      path: { keys: [key], isEntry: false },
    };
    report({ code: "bad-config", severity: "error", message, place, help, remedies: [removal] });
  }
  return ruledOut.reduce((own: MappingOptions, key) => ({ ...own, [key]: false }), options);
}

function sourceField({ parameter, model }: NamedSource): Field {
  return {
    name: parameter.symbol.exported,
    isSource: true,
    optional: false,
    read: "property",
    write: "none",
    initialized: false,
    tag: () => undefined,
    slot: () => parameter.slot,
    place: () => model.place,
    fault: () => undefined,
  };
}
