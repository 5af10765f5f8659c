import { type ConfigEntry, type Setting, type SideName, SIDES } from "../../model/config.js";
import { type Diagnostic, type Place, placeKey } from "../../model/diagnostic.js";
import type { FieldOverride, Model } from "../../model/reading.js";
import type { PlacedRemedy, Site } from "../../model/remedy.js";
import { isUntyped, literalsOf, membersOf, type Shape } from "../../model/shape.js";
import { dropping } from "../../model/suggest.js";
import { DEFAULT_TAG } from "../../model/tag.js";
import { kebabCase } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import type { Scope } from "../core/job.js";
import { objectsIn } from "../core/type-walk.js";
import { placeRemedy } from "../messages/placing.js";
import { tagOn, unsetOption } from "../messages/remedies.js";
import { fieldsOf, locateFields } from "../scope/locate.js";
import { appliedKey, type TagPart } from "../scope/used-settings.js";

/** The directions of one mapping, the direct one first. */
type Directions = readonly [Scope, ...Scope[]];

const TAG_OPTIONS: Readonly<Record<Exclude<TagPart, "field">, readonly [written: string, reason: string]>> = {
  default: ["default=", "no converter builds that field"],
  funcTo: ["func-to=", "no converter reads that field through it"],
  funcFrom: ["func-from=", "no converter fills that field from one value"],
  omitEmpty: ["omitempty", "the value that is read has no empty form"],
  epoch: ["epoch=", "no built-in converts that field between a Date and a number"],
  encoding: ["encoding=", "no built-in converts that field between bytes and text"],
  format: ["format=", "that field is not converted to or from such text"],
  separator: ["separator=", "that field is not converted between text and a list"],
  compact: ["compact", "that field is no list"],
  asIs: ["as-is", "that field is not filled from one value"],
  mergeBy: ["merge-by=", "no update writes that field"],
};

/** Warns of each setting that was written for one mapping and cannot apply to it. */
export function checkSettings(scopes: readonly Scope[]): Diagnostic[] {
  // Through an anchor or a constant, another mapping may need an entry as it is.
  const isShared = (own: ConfigEntry): boolean =>
    scopes.some(({ from, to }) =>
      [...from.overrides, ...to.overrides].some(
        ({ entry }) => entry !== own && placeKey(entry.place) === placeKey(own.place),
      ),
    );
  return [...groupBy(scopes, ({ mapping }) => mapping).values()].flatMap(([direct, ...rest]): Diagnostic[] => {
    if (direct === undefined) return [];
    const directions: Directions = [direct, ...rest];
    const { mapping } = direct;
    const options = mapping.config.written.flatMap((setting: Setting): Diagnostic[] => {
      const reason: string | undefined = obstacleTo(setting, directions);
      return reason === undefined
        ? []
        : [unused(direct, kebabCase(setting), reason, mapping.place, [placeRemedy(unsetOption(setting), direct)])];
    });
    const entries = SIDES.flatMap((side) =>
      direct[side].overrides.flatMap((override) =>
        override.tag.entry?.inherited ? [] : unusedParts(override, side, directions, isShared),
      ),
    );
    // A function that nothing calls would leave its field to a source that the user meant to replace.
    const computed = directions.flatMap((scope) =>
      mapping.computed[scope.inverse ? "inverse" : "direct"]
        .filter(({ tag }) => !scope.applied.has(appliedKey(tag, "field")))
        .map(({ name, tag, entry }): Diagnostic => ({
          ...unused(
            scope,
            `the function for ${name}`,
            "no converter writes that field",
            tag.place,
            dropping(entry.place, name),
          ),
          severity: "error",
        })),
    );
    return [...options, ...entries, ...computed];
  });
}

function obstacleTo(setting: Setting, directions: Directions): string | undefined {
  const [{ options, from, to }] = directions;
  const isApplied: boolean = directions.some(({ applied }) => applied.has(setting));
  const unless = (holds: boolean, reason: string): string | undefined => (holds ? undefined : reason);
  const needsInverse: string | undefined = unless(options.inverse, "inverse is not set");
  switch (setting) {
    case "withSlice":
      return unless(!options.withSlice || !options.update, "an update has no array converter");
    case "onNull":
      return unless(options.onNull !== "skip" || options.update, "only an update can skip a value");
    case "collectErrors":
      return unless(!options.collectErrors || options.wrapErrors, "without wrap-errors only the first cause is thrown");
    case "exportNested":
      return unless(options.recursive, "recursive is not set");
    case "withPointers":
      return unless(
        !options.withPointers || (options.recursive && options.exportNested),
        options.recursive ? "nested converters are private" : "recursive is not set",
      );
    case "inverseName":
    case "inverseAfter":
    case "inverseOnlyFields":
      return needsInverse;
    case "construct":
      return unless(isApplied, `no converter builds ${to.label}`);
    case "inverseConstruct":
      return (
        needsInverse ?? unless(directions[1]?.applied.has("construct") === true, `no converter builds ${from.label}`)
      );
    case "epoch":
      return unless(isApplied, "no built-in converts between a Date and a number here");
    case "encoding":
      return unless(isApplied, "no built-in converts between bytes and text here");
    case "keys":
      return unless(isApplied, "no model is read from untyped data or written to it here");
    case "fromTag":
      return missingTag(from);
    case "toTag":
      return missingTag(to);
    default:
      return undefined;
  }
}

function missingTag({ slot: { shape }, tagName, label }: Model): string | undefined {
  if (tagName === DEFAULT_TAG) return undefined;
  const hasTaggedMember = (part: Shape): boolean =>
    membersOf(part.kind === "array" || part.kind === "set" ? part.item().shape : part)
      .flatMap((member) => literalsOf(member) ?? [])
      .some(({ member }) => member?.tag(tagName) !== undefined);
  if (hasTaggedMember(shape)) return undefined;
  for (const owner of isUntyped(shape) ? [] : objectsIn(shape, true)) {
    if (fieldsOf(owner).some((field) => field.tag(tagName) !== undefined || hasTaggedMember(field.slot().shape)))
      return undefined;
  }
  return `no field of ${label} has the tag @${tagName}`;
}

function unusedParts(
  { name: field, tag, entry }: FieldOverride,
  side: SideName,
  directions: Directions,
  isShared: (entry: ConfigEntry) => boolean,
): Diagnostic[] {
  const [direct] = directions;
  const isApplied = (part: TagPart): boolean => directions.some(({ applied }) => applied.has(appliedKey(tag, part)));
  const subject: string = `the fields entry ${tag.entry?.name}`;
  if (!isApplied("field")) {
    const reason: string =
      tag.role === "hidden"
        ? "no converter takes apart the object that has the field"
        : "no converter reads or writes that field";
    return [unused(direct, subject, reason, tag.place, isShared(entry) ? [] : dropping(entry.place, entry.name))];
  }
  return Object.entries(TAG_OPTIONS).flatMap(([name, [written, reason]]): Diagnostic[] => {
    const part = name as keyof typeof TAG_OPTIONS;
    if (!tag[part] || isApplied(part)) return [];
    const { label, slot } = direct[side];
    const place: Place | undefined = locateFields(slot.shape, field)[0]?.field.place();
    const site: Site = { path: field, field: { side, model: label, keys: field.split(".") }, place };
    const removal = placeRemedy(tagOn(site, { option: written.replace("=", ""), isRemoved: true }), direct);
    return [unused(direct, `${written} in ${subject}`, reason, tag.place, [removal])];
  });
}

function unused(
  { from, to, mapping }: Scope,
  subject: string,
  reason: string,
  place: Place | undefined,
  remedies: readonly PlacedRemedy[],
): Diagnostic {
  return {
    code: "unused-setting",
    severity: "warning",
    message: `${subject} has no effect on ${from.label} -> ${to.label}, as ${reason}`,
    place,
    help: "remove it, or move it to where it applies",
    remedies,
    destination: mapping.destination,
  };
}
