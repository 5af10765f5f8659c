import type { Finding } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Help } from "../../model/remedy.js";
import { type ClassInfo, primitiveOf, type Shape } from "../../model/shape.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import type { Job } from "../core/job.js";

/** Static methods whose names say that they make an instance of what they are given. */
const PLAIN_FACTORY: RegExp = /^(?:from|of|parse|create|make|build|restore|reconstitute|hydrate|rehydrate)$/;

/** A choice that only the types suggest. `guesses: error` turns it into an error once planning is done. */
export function guessed({ from, to, scope }: Job, choice: string, help: Help): Finding {
  return {
    code: "guessed",
    severity: "warning",
    message: `${from.path} -> ${to.path} ${choice}`,
    place: to.place ?? from.place ?? scope.mapping.place,
    help,
    about: { from, to },
    model: scope.to.label,
  };
}

/** Why picking this method of the class is a guess, or undefined if its name says what it converts. */
export function doubtAbout(fn: ConversionFunction, owner: ClassInfo, from: Shape, to: Shape): string | undefined {
  if (owner.isInPackage || isInPackage(fn.place?.file ?? "")) return "which a package declares";
  const name: string = fn.name.slice(fn.name.lastIndexOf(".") + 1);
  const isNamedFor = (start: string, shape: Shape): boolean =>
    namesOf(shape).some((type) => looseKey(name) === looseKey(start + type));
  const isObject: boolean = from.kind === "object" || from.kind === "record";
  const isPlain: boolean =
    fn.symbol === undefined
      ? isNamedFor("to", to)
      : PLAIN_FACTORY.test(name) || isNamedFor("from", from) || (isObject && /^from(?!\p{Ll})/u.test(name));
  return isPlain ? undefined : "whose name does not say what it converts";
}

/** What a method's name could call the type. */
function namesOf(shape: Shape): string[] {
  const item: string[] = shape.kind === "array" ? namesOf(shape.item().shape).map((name) => `${name}Array`) : [];
  const kind: string | undefined = ["array", "set", "map", "record"].includes(shape.kind) ? shape.kind : undefined;
  return [shape.name(), shape.text().replace(/<.*/s, ""), primitiveOf(shape), kind, ...item].filter(isDefined);
}
