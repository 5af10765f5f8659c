// Several mappings of one config reach the same account, and each hides its own choice of the secrets.
import assert from "node:assert/strict";
import type { Case, Generated } from "../case.js";
import { type Count, freeze, holds } from "../checks.js";
import type { Draw } from "../draw.js";
import { Scope } from "../link.js";
import { type Account, accountValue, declareAccount, drawAccount, LABEL, type Secret } from "./account.js";
import { drawHiding, drawIgnored, type Hiding, type Ignored } from "./hiding.js";
import { DIRECT, drawRoute, JSON_TYPE } from "./routes.js";
import { textsIn } from "./search.js";

const STRAY = "the undeclared key";

const isDirect = ({ route }: Hiding) => route === DIRECT;
const listOf = ({ names }: Ignored) => (names.length > 0 ? { ignoreFields: names } : {});

export function secretCase(draw: Draw): Case {
  const scope = new Scope([]);
  const account = drawAccount(draw);
  for (const text of declareAccount(account)) scope.declare(text);
  const routes = draw.several(1, 2, () => drawRoute(draw, scope));
  if (routes.some(({ end }) => end === "Json")) scope.declare(JSON_TYPE);
  if (!draw.oneIn(3)) routes.splice(draw.below(routes.length + 1), 0, DIRECT);

  const inherited = { defaults: drawIgnored(draw, account), preset: drawIgnored(draw, account) };
  const hidings = routes.map((route, index) => drawHiding(draw, account, inherited, route, index));
  const shared = draw.oneIn(2) ? { destination: "out.ts" } : {};
  return {
    kind: "configs with secrets",
    source: `${scope.declarations.join("\n")}\n`,
    config: {
      defaults: listOf(inherited.defaults),
      presets: { safe: listOf(inherited.preset) },
      options: hidings.map(({ entry }) => ({ ...entry, ...shared })),
    },
    refusals: refusalsOf(hidings, "destination" in shared),
    async check(generated, count) {
      const direct = hidings.find(isDirect);
      for (const hiding of hidings) await checkMapping(account, hiding, direct, generated, count);
    },
  };
}

function refusalsOf(hidings: Hiding[], inOneFile: boolean): string[] {
  // Two mappings of one file may need the same nested converter to differ, unless a third declares the pair.
  const undeclared = hidings.filter(({ route, untyped }) => route.end !== "dto" || untyped || !hidings.some(isDirect));
  // A value of the same type that has to be rebuilt has nothing to put into a required secret.
  const isUnbuildable = ({ route, hidden }: Hiding) => route.end === "same" && hidden.some(({ optional }) => !optional);
  return [
    ...(inOneFile && undeclared.length > 1 ? ["name-clash"] : []),
    ...(hidings.some(isUnbuildable) ? ["unmapped-target"] : []),
  ];
}

async function checkMapping(
  account: Account,
  hiding: Hiding,
  direct: Hiding | undefined,
  generated: Generated,
  count: Count,
) {
  const { name, route, untyped, deepCopy, hidden } = hiding;
  const value = accountValue(account, untyped ? undefined : generated.declared["Account"]);
  // An instance of a class is not copied, so it keeps what it has.
  const dropsStrays = route.end === "dto" || (route.end === "same" && deepCopy && !account.isClass);
  const from = freeze(route.value(Object.assign(value, dropsStrays && { stray: STRAY })));
  const texts = textsIn(await holds("converts", from, () => generated.converters[name](from)));
  const expect = (property: string, text: string, isThere: boolean) =>
    holds(property, from, () =>
      assert.ok(texts.has(text) === isThere, `${name} ${isThere ? "drops" : "leaks"} ${text}`),
    );

  // The warning is about a whole value, and names one of its hidden fields.
  const isWarned = hidden.some((secret) => isWarnedOf(secret, generated));
  for (const secret of hidden) {
    const excused = route.end === "same" && !secret.optional && isWarned;
    count(excused ? "secrets with a warning" : "secrets withheld");
    if (!excused) await expect("withholds a hidden field", secret.mark, false);
  }
  await expect("drops an undeclared key", STRAY, false);

  for (const text of [LABEL, ...route.notes]) await expect("passes on the other fields", text, true);
  for (const secret of account.secrets.filter((each) => !hidden.includes(each))) {
    // The account's declared converter may be called, and then it hides what its own mapping does.
    if (route.end === "dto" && !untyped && direct?.hidden.includes(secret)) continue;
    // An open target has no field that would ask for a `getX()`.
    if (account.form === "private" && route.end !== "dto" && route.end !== "same") continue;
    count("secrets passed on");
    await expect("passes on the other fields", secret.mark, true);
  }
}

const isWarnedOf = ({ name }: Secret, { warnings }: Generated) =>
  warnings.some(({ code, message }) => code === "unmapped-source" && message.includes(name.from));
