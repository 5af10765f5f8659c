// Converts Effect's Option to another Option, to a nullable value, and from a present value.
import { definePlugin, type Rule, type Type } from "datamapper/plugin";

const heldBy = (type: Type): Type | undefined => (type.is("effect", "Option") ? type.typeArguments[0] : undefined);

const option: Rule = (from, to, c) => {
  const [given, wanted] = [heldBy(from), heldBy(to)];
  if (given && wanted) return c.call({ module: "effect/Option", name: "map" }, c.convert(given, wanted));
  if (given) return c.call({ module: "effect/Option", name: "getOrNull" });
  if (wanted) return c.pipe(c.convert(from, wanted), c.call({ module: "effect/Option", name: "some" }));
  return undefined;
};

export default definePlugin({ name: "effect-option", rules: [option] });
