// Draws the settings of one mapping, and works out which secrets they hide.
import { mapping } from "../case.js";
import type { Draw } from "../draw.js";
import { both, type Side } from "../link.js";
import type { Account, Secret, TagName } from "./account.js";
import type { Route } from "./routes.js";

/** An `ignore-fields` list. */
export interface Ignored {
  secrets: Secret[];
  names: string[];
}

export interface Inherited {
  defaults: Ignored;
  preset: Ignored;
}

export interface Hiding {
  name: string;
  route: Route;
  /** The source is `unknown`, so only the target's tags count. */
  untyped: boolean;
  deepCopy: boolean;
  hidden: Secret[];
  entry: object;
}

export function drawIgnored(draw: Draw, { secrets }: Account): Ignored {
  const chosen = secrets.filter(() => draw.oneIn(4));
  const names = chosen.map(({ name, spellings }) => (draw.oneIn(2) ? name.from : draw.pick(spellings)));
  return { secrets: chosen, names };
}

export function drawHiding(draw: Draw, account: Account, inherited: Inherited, route: Route, index: number): Hiding {
  const toDto = route.end === "dto";
  const untyped = toDto && route.path.length > 0 && draw.oneIn(5);
  const tag: TagName = draw.oneIn(4) ? "db" : "map";
  const sides: Side[] = untyped ? ["to"] : toDto ? ["from", "to"] : ["from"];
  // A private field is no field of the model, so `fields` cannot name it.
  const nameable = route.hasTuple ? [] : sides.filter((side) => side === "to" || account.form !== "private");

  const own = drawIgnored(draw, account);
  const clears = own.names.length === 0 && draw.oneIn(5);
  const usesPreset = inherited.preset.names.length > 0 && !draw.oneIn(3);
  const lists = clears ? [] : [inherited.defaults, ...(usesPreset ? [inherited.preset] : []), own];

  const fields = both((): Record<string, string> => ({}));
  const enter = (side: Side, { name }: Secret, text: string) =>
    (fields[side][[...route.path, name[side]].join(".")] = text);
  const hidden = account.secrets.filter((secret) => {
    const { comment } = secret;
    const tagged = comment !== undefined && sides.includes(comment.side) && comment.hidesUnder.includes(tag);
    const listed = lists.some(({ secrets }) => secrets.includes(secret));
    if (!tagged && !listed) {
      if (nameable.length === 0 || !draw.oneIn(3)) return false;
      enter(draw.pick(nameable), secret, "-");
      return true;
    }
    const lifted = toDto && nameable.length === sides.length && draw.oneIn(8);
    if (lifted) for (const side of sides) enter(side, secret, secret.name[side]);
    return !lifted;
  });

  const [name, deepCopy] = [`convert${index}`, draw.oneIn(route.end === "same" ? 2 : 5)];
  const options = {
    name,
    recursive: true,
    ...(deepCopy && { deepCopy }),
    ...((clears || own.names.length > 0) && { ignoreFields: own.names }),
    ...(usesPreset && { use: ["safe"] }),
    destination: `out${index}.ts`,
  };
  const names = { from: untyped ? "unknown" : route.from, to: route.to };
  const entry = mapping(
    names,
    options,
    both((side) => (side === "from" && untyped ? {} : { tag, fields: fields[side] })),
  );
  return { name, route, untyped, deepCopy, hidden, entry };
}
