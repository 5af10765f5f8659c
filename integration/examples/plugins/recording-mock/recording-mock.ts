// For each interface tagged `@mock`, writes a class that records its calls and answers them as the test says.
import { type Declaration, definePlugin, type Signature, type Type, type TypeParameter } from "datamapper/plugin";

type Parts = (string | Declaration | Type)[];

const joined = (items: Parts[], between = ", "): Parts =>
  items.flatMap((item, at) => (at > 0 ? [between, ...item] : item));
const angled = (items: Parts[]): Parts => (items.length > 0 ? ["<", ...joined(items), ">"] : []);

function declared(parameters: readonly TypeParameter[]): Parts {
  return angled(
    parameters.map(({ name, constraint, default: fallback }) => [
      name,
      ...(constraint ? [" extends ", constraint] : []),
      ...(fallback ? [" = ", fallback] : []),
    ]),
  );
}

function parametersOf({ parameters }: Signature): Parts {
  return joined(
    parameters.map(({ name, type, rest, optional }) => [`${rest ? "..." : ""}${name}${optional ? "?" : ""}: `, type]),
  );
}

function callOf(signature: Signature): Parts {
  // The arguments of a generic method have types that exist only during the call.
  const args: Parts = signature.typeParameters.length > 0 ? ["unknown[]"] : ["[", ...parametersOf(signature), "]"];
  return [`\n    | { method: "${signature.name}"; args: `, ...args, " }"];
}

function methodOf(name: string, overloads: readonly Signature[]): Parts {
  return [
    "\n",
    ...overloads.flatMap((one) => [
      `  ${name}`,
      ...declared(one.typeParameters),
      "(",
      ...parametersOf(one),
      "): ",
      one.returns,
      ";\n",
    ]),
    `  ${name}(...args: unknown[]): unknown {\n    return this.#record("${name}", args);\n  }\n`,
  ];
}

function mockOf(port: Declaration): Parts {
  const self: Parts = [port, ...angled(port.typeParameters.map(({ name }) => [name]))];
  const names: string[] = [...new Set(port.methods.map(({ name }) => name))];
  return [
    `export class ${port.name}Mock`,
    ...declared(port.typeParameters),
    " implements ",
    ...self,
    " {\n",
    "  readonly calls: (",
    ...port.methods.flatMap(callOf),
    "\n  )[] = [];\n",
    "  readonly #answers: Partial<",
    ...self,
    ">;\n\n",
    "  constructor(answers: Partial<",
    ...self,
    "> = {}) {\n    this.#answers = answers;\n  }\n",
    ...names.flatMap((name) =>
      methodOf(
        name,
        port.methods.filter((method) => method.name === name),
      ),
    ),
    "\n  #record(method: keyof ",
    ...self,
    `, args: unknown[]): unknown {
    (this.calls as unknown[]).push({ method, args });
    const answer: unknown = this.#answers[method];
    if (typeof answer !== "function") throw new Error(\`${port.name}Mock has no answer for \${String(method)}\`);
    return answer(...args);
  }
}
`,
  ];
}

export default definePlugin({
  name: "recording-mock",
  generators: [
    {
      tag: "mock",
      generate: (found, c) =>
        found.flatMap((port) => {
          if (port.kind === "interface" && port.methods.length > 0 && port.fields.length === 0)
            return { path: `mocks/${port.name}.mock.ts`, content: mockOf(port) };
          c.error(port.location, `${port.name} is no interface of methods alone`);
          return [];
        }),
    },
  ],
});
