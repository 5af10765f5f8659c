// Draws a target and a patch, together with what the patch has to make of the target.
import { MISSING, settle, THROWS } from "../absence.js";
import type { Draw } from "../draw.js";
import { type Field, flatName, type Model } from "./models.js";

type Data = Record<string, any>;

/** A value of the patch and what it leaves in the target. `MISSING` stands for no key, and `THROWS` for a failure. */
interface Change {
  patch: any;
  after: any;
}

const withoutMissing = (entries: [string, unknown][]): Data =>
  Object.fromEntries(entries.filter(([, value]) => value !== MISSING));

const instance = (draw: Draw, model: Model, entries: [string, unknown][]): Data =>
  Object.assign(model.isClass ? new draw.models[model.to]() : {}, withoutMissing(entries));

/** A nested object may be missing whatever its type says, as in an entity whose relations were not loaded. */
export function drawTarget(draw: Draw, model: Model): Data {
  const valueOf = (field: Field) => {
    if (field.to.null && draw.oneIn(4)) return null;
    if ((field.to.optional || "model" in field) && draw.oneIn(4)) return MISSING;
    return "model" in field ? drawTarget(draw, field.model) : field.link.sample(draw).to;
  };
  return instance(
    draw,
    model,
    model.fields.map((field) => [field.name, valueOf(field)]),
  );
}

/** Without a `target` the object is built, and a required field without a value fails. */
export function drawPatch(draw: Draw, model: Model, target: Data | undefined, nulls = true): Change {
  const changes = model.fields.map((field) => ({ field, ...drawChange(draw, field, target, nulls) }));
  const entries = changes.flatMap(({ field, patch }): [string, unknown][] => {
    if (field.kind !== "flat" || patch === MISSING) return [[field.name, patch]];
    return field.model.fields.map((inner) => [
      flatName(field, inner),
      inner.name in patch ? patch[inner.name] : MISSING,
    ]);
  });
  const fails = changes.some(({ after }) => after === THROWS);
  return {
    patch: withoutMissing(entries),
    after: fails
      ? THROWS
      : instance(
          draw,
          model,
          changes.map(({ field, after }) => [field.name, after]),
        ),
  };
}

function drawChange(draw: Draw, field: Field, target: Data | undefined, nulls: boolean): Change {
  const { name, from } = field;
  // An update does not use `default=`, even in an object that it builds.
  const to = { ...field.to, default: undefined };
  const old = target?.[name] ?? undefined;
  const untouched = target === undefined ? settle(MISSING, to) : name in target ? target[name] : MISSING;
  if (field.kind === "kept") return { patch: MISSING, after: untouched };
  if (field.kind === "hidden") return { patch: field.link.sample(draw).from, after: untouched };

  if (field.kind === "flat") {
    const allNull = withoutMissing(field.model.fields.map((inner) => [inner.name, null]));
    if (to.null && draw.oneIn(5)) return { patch: allNull, after: null };
    const change = drawPatch(draw, field.model, old, false);
    if (Object.values(change.patch).some((value) => value !== undefined)) return change;
    // Whether a required object is built from no keys at all is left open.
    return untouched === THROWS ? drawChange(draw, field, target, nulls) : { ...change, after: untouched };
  }
  // What would fail is drawn less often, so that most patches are applied.
  const absent = [...(from.optional ? [MISSING] : []), ...(from.undefined ? [undefined] : [])];
  if (absent.length > 0 && draw.oneIn(untouched === THROWS ? 10 : 4))
    return { patch: draw.pick(absent), after: untouched };
  if (nulls && from.null && draw.oneIn(to.null ? 3 : 10)) {
    return { patch: null, after: target === undefined ? settle(null, to) : to.null ? null : THROWS };
  }
  if ("model" in field) return drawPatch(draw, field.model, old);
  const sample = field.link.sample(draw);
  return sample.spoiled && draw.oneIn(12)
    ? { patch: sample.spoiled.value, after: THROWS }
    : { patch: sample.from, after: sample.to };
}

/** The nested objects that an update may merge into, by their paths. */
export function objectsIn(model: Model, target: Data, path = ""): [string, Data][] {
  return model.fields.flatMap((field): [string, Data][] => {
    const [inner, place] = [target[field.name], `${path}.${field.name}`];
    return "model" in field && inner != null ? [[place, inner], ...objectsIn(field.model, inner, place)] : [];
  });
}
