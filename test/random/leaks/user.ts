// The model with the hidden field, and the types that are near it.
import type { Draw } from "../draw.js";
import type { Program, Shape } from "./program.js";

export const MARKER = "the hidden hash";
export const VISIBLE = "the visible name";

export const HIDINGS = ["@map -", "@map -", "@map -", "ignore-fields", "fields entry", "declared mapper"] as const;
export type Hiding = (typeof HIDINGS)[number];

const BY_TAG: Hiding[] = ["@map -"];
const BY_NAME: Hiding[] = ["@map -", "ignore-fields"];

interface Form {
  name: string;
  member: string;
  isClass?: boolean;
  /** The key of the planted value, in a form that is no class. */
  key?: string;
  /** The ways of hiding that can name this member, if not all. */
  only?: Hiding[];
}

const OPTIONAL: Form = { name: "optional", member: "hash?: string;", key: "hash" };
const PLANTED = `hash: string = "${MARKER}";`;
const FORMS: Form[] = [
  ...Array<Form>(5).fill(OPTIONAL),
  { name: "required", member: "hash: string;", key: "hash" },
  { name: "symbol", member: "[hash]?: string;", key: "[hash]", only: BY_TAG },
  // An initializer would put the marker into every new instance too.
  { name: "public", member: `hash?: string; plant() { this.hash = "${MARKER}"; return this; }`, isClass: true },
  { name: "getter", member: `get hash(): string { return "${MARKER}"; }`, isClass: true },
  { name: "private", member: `private ${PLANTED} constructor() { void this.hash; }`, isClass: true, only: BY_NAME },
  { name: "protected", member: `protected ${PLANTED}`, isClass: true, only: BY_NAME },
  { name: "#private", member: `#${PLANTED}`, isClass: true, only: BY_TAG },
];

export interface User extends Shape {
  value: string;
  traits: string[];
}

/** With `isRead`, the user is built from untyped data, and so its class must not plant the marker itself. */
export function drawUser(draw: Draw, hiding: Hiding, program: Program, isRead: boolean): User {
  const forms = FORMS.filter(({ only }) => only?.includes(hiding) ?? true);
  const { name, member, isClass, key } = draw.pick(
    isRead ? forms.filter((one) => !one.isClass || one.name === "public") : forms,
  );
  if (name === "symbol") program.add(`export const hash: unique symbol = Symbol("hash");`);
  const open = isClass ? `id = 7; name = "${VISIBLE}";` : "id: number; name: string;";
  const tag = hiding === "@map -" ? "/** @map - */ " : "";
  const peek = name === "#private" ? program.peek("#hash") : "";
  program.add(`export ${isClass ? "class" : "interface"} User { ${open}\n  ${tag}${member} ${peek}}`);

  const fields = `id: 7, name: "${VISIBLE}", ${key}: "${MARKER}"`;
  const made = (type: string) => `new ${type}()${name === "public" ? ".plant()" : ""}`;
  const plain = isClass ? made("User") : `{ ${fields} }`;
  const extended = isClass ? `Object.assign(${plain}, { rank: 1 })` : `{ ${fields}, rank: 1 }`;
  const subtype = isClass ? "class Admin extends User { rank = 1; }" : "interface Admin extends User { rank: number }";
  const isMappable = !name.includes("private") && name !== "protected";
  // A declared mapper says nothing of a type that lacks some of its source's fields.
  const isPartial = !isClass && hiding !== "declared mapper";
  const near: [string, string][] = [
    ["User & { rank: number }", extended],
    ["Admin", isClass ? made("Admin") : extended],
  ];
  if (isMappable) near.push(["Readonly<User>", plain]);
  if (!isClass) near.push(["Required<User>", plain]);
  if (isPartial) near.push(["Partial<User>", plain], ["Pick<User, keyof User>", plain]);
  if (isPartial) near.push([`Omit<User & { rank: number }, "rank">`, plain]);
  const [type, value] = draw.oneIn(3) ? draw.pick(near) : ["User", plain];
  if (type === "Admin") program.add(`export ${subtype}`);
  return { type, value, isObject: true, isMappable, traits: [`${name} field`, type] };
}
