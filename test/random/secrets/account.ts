// The model that holds the secrets, and the DTO that has room for them.
import type { Draw } from "../draw.js";
import { type Both, both, type Side } from "../link.js";

/** The spellings that loose matching takes for one name. */
const SPELLINGS = [
  ["passwordHash", "password_hash", "PASSWORD_HASH"],
  ["apiToken", "api_token", "APIToken"],
  ["pinCode", "pin_code", "PinCode"],
];

/** `method` adds a `getX()` to a public field. `private` has one before a private field, and `getter` an accessor. */
const FORMS = ["interface", "interface", "alias", "class", "method", "private", "getter"] as const;

export type TagName = "map" | "db";

/** The comments on a field, each with the tag names under which it hides the field. */
const COMMENTS: { text: (name: string) => string; hidesUnder: TagName[] }[] = [
  { text: () => "@map -", hidesUnder: ["map", "db"] },
  { text: () => "@map -", hidesUnder: ["map", "db"] },
  { text: () => "@db -", hidesUnder: ["db"] },
  { text: (name) => `@map - @db ${name}`, hidesUnder: ["map"] },
];

export interface Secret {
  spellings: string[];
  name: Both<string>;
  optional: boolean;
  comment?: { side: Side; text: string; hidesUnder: TagName[] } | undefined;
  /** The text that is planted in it. */
  mark: string;
}

export interface Account {
  form: (typeof FORMS)[number];
  isClass: boolean;
  secrets: Secret[];
}

export const LABEL = "the label";

export function drawAccount(draw: Draw): Account {
  const form = draw.pick(FORMS);
  const behindMember = form === "private" || form === "getter";
  const secrets = draw.some(1, 3, SPELLINGS).map((spellings): Secret => {
    const name = both((side) =>
      side === "from" && (behindMember || form === "method") ? spellings[0]! : draw.pick(spellings),
    );
    const side = draw.oneIn(4) ? "to" : "from";
    const { text, hidesUnder } = draw.pick(COMMENTS);
    const comment = draw.oneIn(3) ? ({ side, text: text(name[side]), hidesUnder } as const) : undefined;
    return { spellings, name, optional: !behindMember && !draw.oneIn(3), comment, mark: `the ${spellings[0]}` };
  });
  return { form, isClass: form !== "interface" && form !== "alias", secrets };
}

const commentOn = (side: Side, { comment }: Secret) => (comment?.side === side ? `/** ${comment.text} */\n` : "");

function member({ form, isClass }: Account, secret: Secret): string {
  const name = secret.name.from;
  const method = `get${name[0]!.toUpperCase()}${name.slice(1)}() { return this.${name}; }`;
  const field = `${name}${secret.optional ? "?" : isClass ? "!" : ""}: string;`;
  if (form === "private") return `private ${field}\n${method}`;
  if (form === "getter") return `private _${field}\nget ${name}(): string { return this._${name}; }`;
  return form === "method" ? `${field}\n${method}` : field;
}

/** The two differ in the type of `id`, so one is never assigned to the other. */
export function declareAccount(account: Account): string[] {
  const { form, isClass, secrets } = account;
  const head = form === "alias" ? "type Account =" : `${isClass ? "class" : "interface"} Account`;
  const open = isClass ? `id = 0;\nlabel = "";` : "id: number;\nlabel: string;";
  const members = secrets.map((secret) => commentOn("from", secret) + member(account, secret));
  const rooms = secrets.map((secret) => `${commentOn("to", secret)}${secret.name.to}?: string;`);
  return [
    `${head} {\n${open}\n${members.join("\n")}\n}`,
    `interface AccountDto {\nid: string;\nlabel: string;\n${rooms.join("\n")}\n}`,
  ];
}

/** An instance if the class is given, and otherwise plain data. */
export function accountValue({ form, secrets }: Account, Class?: new () => object): object {
  const prefix = Class && form === "getter" ? "_" : "";
  const planted = Object.fromEntries(secrets.map(({ name, mark }) => [prefix + name.from, mark]));
  return Object.assign(Class ? new Class() : {}, { id: 7, label: LABEL }, planted);
}
