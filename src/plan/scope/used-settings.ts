import type { Tag } from "../../model/tag.js";
import type { Job, Scope, Settings } from "../core/job.js";

// Rules note each setting that they use, so that those which nothing used can be reported at the end.

/** `field` is the entry as a whole, and the others are its options. */
export type TagPart = "field" | "default" | "funcTo" | "funcFrom" | "omitEmpty" | TagSetting;

/** The parts of a tag that travel with the value, for whichever rule converts it. */
export type TagSetting = "epoch" | "encoding" | "format" | "separator" | "compact" | "mergeBy" | "asIs";

export function noteApplied(scope: Scope, tag: Tag | undefined, ...parts: readonly TagPart[]): void {
  if (tag?.entry === undefined) return;
  for (const { applied } of [scope, ...scope.callers]) for (const part of parts) applied.add(appliedKey(tag, part));
}

export function appliedKey({ entry }: Tag, part: TagPart): string {
  return `${part} ${entry?.id}`;
}

/** Returns a setting of the value, and notes it as used for the tags or else the mapping that gave it. */
export function useSetting<Name extends TagSetting>(job: Job, name: Name): Settings[Name] {
  const givers: Tag[] = job.trail.tags.filter((tag) => tag[name] !== undefined);
  for (const tag of givers) noteApplied(job.scope, tag, name);
  job.scope.applied.add(name);
  return job.settings[name];
}
