export const MODELS = `
  export interface Role { id: number; name: string; active: boolean }
  export interface Address { city: string; geo: { lat: number } }
  export interface User {
    id: number; firstName: string; last_name: string; address?: Address | null; roles: Role[]; born: Date;
  }
  export interface UserDto {
    id: string; kind: "list" | "item"; home: { town: string; view: "map" | "text" }; note?: string;
  }
  export interface Stats { id: number; posts: string }
  export interface Page<T> { data: T[]; total: number }
  export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: { length: number } };
  export declare class Account {
    private secret: string;
    #pin: number;
    constructor(pin: number);
    get owner(): string;
    getAddress(): Address;
    getMode(): "on" | "off";
    setMode(mode: "on" | "off"): void;
    isActive(): boolean;
    issue(): string;
    size(): number;
  }
  /** Compiles only if the value has exactly that type. */
  export declare function is<Wanted>(): <Actual>(
    value: Actual,
    ...same: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Wanted ? 1 : 2 ? [] : [never]
  ) => 1;
  export declare const user: User;
  export interface Wire {
    id: string; meta: any; data: { type: string; attributes: { shop_url: string; owner: { user_name: string }; extra: any } };
  }
`;

const tags = (source: string, ...texts: string[]) =>
  texts.map((text) => `({ fields: { id: ${JSON.stringify(text)} } }) satisfies Mapper<${source}, UserDto>;`).join("\n");

/** Each compiles after the models. */
export const LEGAL: Record<string, string> = {
  "options and functions together": `
    export const mapper = {
      name: "load", withSlice: true, to: { tag: "json" },
      fields: { id: (from) => from.roles.filter((role) => role.active), note: "-" },
      construct: (props: { id: string }) => props,
      after: "finish",
      inverse: { name: "store", fields: { last_name: async (dto) => dto.id }, after: (to) => { to.id = 1; } },
    } satisfies Mapper<User, UserDto>;
    ({ inverse: true, construct: "new" }) satisfies Mapper<User, Account>;`,
  "the settings for loose types": `
    ({ onNull: "keep", keys: "snake_case", trust: true, onlyFields: ["id", "note"] }) satisfies Mapper<any, UserDto>;
    ({ onlyFields: ["radius", "side"], inverse: { onlyFields: ["born"] } }) satisfies Mapper<User, Shape | null>;
    ({ onlyFields: ["owner", "secret", "pin"] }) satisfies Mapper<unknown, Account>;
    ({ onlyFields: ["x"], inverse: { onlyFields: ["id"] } }) satisfies Mapper<User, Record<string, unknown>>;`,
  "a function with a tag": `
    const tagged = {
      fields: {
        id: { value: (from) => is<User>()(from), tag: ",as-is" },
        kind: { value: () => "list" },
        "home.town": { value: async (from, context: Stats) => from.id + context.posts, tag: 'default=""' },
      },
      inverse: { fields: { id: { value: (from) => is<UserDto>()(from), tag: "default=0" } } },
    } satisfies Mapper<User, UserDto>;
    is<"list">()(tagged.fields.kind.value());
    ({ fields: { id: { value: (row) => row.a.b, tag: ",as-is" } } }) satisfies Mapper<any, UserDto>;`,
  "a context after the sources": `
    ({
      fields: { id: (from, context: Stats) => is<User>()(from) + context.id, note: (from, context?: Stats) => from.id + (context?.id ?? 0) },
      after: (to, from, context: Stats) => is<UserDto>()(to) + is<User>()(from) + context.id,
      inverse: { fields: { id: (from, context: Stats) => is<UserDto>()(from) + context.id } },
    }) satisfies Mapper<User, UserDto>;
    ({ fields: { id: (from, context: Stats) => is<User>()(from) + context.id } }) satisfies Mapper<(user?: User) => UserDto>;
    ({ fields: { id: (row, context: Stats) => row[context.id] } }) satisfies Mapper<any, UserDto>;
    ({ fields: { id: (row, context: Stats) => is<unknown>()(row) + context.id } }) satisfies Mapper<unknown, UserDto>;
    ({
      fields: { id: (a, b, context: Stats) => is<User>()(a) + is<Role | undefined>()(b) + context.id },
      after: (to, a, b, context: Stats) => is<UserDto>()(to) + is<User>()(a) + is<Role | undefined>()(b) + context.id,
    }) satisfies Mapper<(user: User, role?: Role) => UserDto>;`,
  "results that are absent or untyped": `
    ({
      fields: { id: () => null, note: () => undefined, kind: (row) => row.kind, home: { value: () => null }, "home.town": async () => null },
    }) satisfies Mapper<any, UserDto>;`,
  "the keys of flattened objects": tags(
    "Wire",
    "type",
    "attributes.shop_url",
    "shop_url",
    "shopUrl",
    "owner.user_name",
    "userName",
    "extra.a.b",
  ),
  "flattened keys with a prefix": tags(
    "Wire",
    "x_shop_url",
    "x_shopUrl",
    "xShopUrl",
    "X_SHOP_URL",
    "x-shop-url",
    "x_owner.user_name",
  ),
  "real paths beside them": tags(
    "Wire",
    "data.attributes.shop_url",
    "data.attributes.shopUrl",
    "Data.type",
    "meta.a.b",
    "data.attributes.extra.a",
  ),
  "the fields of a flattened target": `
    const flat = {
      fields: { home: "...", town: (from) => is<User>()(from), view: () => "map" },
    } satisfies Mapper<User, UserDto>;
    is<"map">()(flat.fields.view());
    ({ inverse: { fields: { shop_url: (from) => is<User>()(from), "owner.user_name": "id" } } }) satisfies Mapper<Wire, User>;
    ({ fields: { identity: (from) => is<User>()(from) } }) satisfies Mapper<User, { identity: 1; a: { id: 1; i: 1 } }>;`,
  "a flattened relation": `
    interface Post { title: string; author: Author }
    interface Author { name: string; posts: Post[] }
    ${tags("Post", "name", "posts.title")}`,
  "tags that are no path": tags("User", "", "-", ".", "...", "-,optional", ",omitempty", "... prefix=x", "default=1"),
  "keys with options or quotes": tags("User", "name default=1", "id,omitempty", '"@odata.id"'),
  "source paths": tags("User", "id", "address.city", "address.geo.lat", "roles.name"),
  "other spellings": tags("User", "first_name", "FIRST_NAME", "first-name", "firstname", "FirstName", "lastName", "ID"),
  "long paths": tags("{ a: { b: { c: { d: { e: 1 } } } } }", "a.b", "a.b.c", "a.b.c.d", "a.b.c.d.e"),
  "long paths beside untyped data": tags("{ a: { x: unknown; b: { c: { d: 1 } } } }", "a.b.c.d", "a.x.y.z"),
  "paths into untyped data": tags(
    "{ a: unknown; b: any; c: Record<string, Role>; d: Map<string, 1>; e: unknown[]; f: { g: Record<string, 1> } }",
    "a.x.y",
    "b.x",
    "c.x.name",
    "d.x",
    "e.x",
    "f.g.x",
  ),
  "paths through collections": tags(
    "{ a: Set<Role>; b: readonly Role[][]; c: Iterable<Role> & { count(): number } }",
    "a.name",
    "b.name",
    "c.name",
    "c.count",
  ),
  "getters and methods": tags("Account", "owner", "size", "active", "isActive", "mode", "address.city"),
  "every variant's paths": tags("Shape", "kind", "radius", "side.length"),
  "any key of an open source": ["unknown", "any", "Record<string, unknown>"].map((one) => tags(one, "x.y")).join("\n"),
  "recursive data": `
    type Json = string | Json[] | { [key: string]: Json };
    ({ fields: { data: "data.x", "data.y": () => 1 } }) satisfies Mapper<{ data: Json }, { data: Json }>;`,
  "target paths": `({ fields: { "home.town": "city", "home.view": (from) => is<User>()(from) } }) satisfies Mapper<User, UserDto>;`,
  "parameters in both directions": `({
    fields: { id: (from) => is<User>()(from) },
    after: (to, from) => is<UserDto>()(to) + is<User>()(from),
    inverse: { fields: { id: (from) => is<UserDto>()(from) }, after: (to, from) => is<User>()(to) + is<UserDto>()(from) },
  }) satisfies Mapper<User, UserDto>;`,
  "nullable models": `
    ({
      fields: { id: (from) => is<User>()(from), note: "address.city" },
      after: (to, from) => is<UserDto>()(to) + is<User>()(from),
      inverse: { fields: { born: (from) => is<UserDto>()(from) } },
    }) satisfies Mapper<User | null, UserDto | undefined>;
    ({ fields: { id: (from) => is<User>()(from) } }) satisfies Mapper<(user?: User) => Promise<UserDto>>;`,
  "untyped models": `
    ({ fields: { id: (from) => is<unknown>()(from), note: (from) => from } }) satisfies Mapper<unknown, UserDto>;
    ({ fields: { x: (from) => is<User>()(from) } }) satisfies Mapper<User, any>;
    ({ fields: { x: "id" }, after: (to) => is<unknown>()(to) }) satisfies Mapper<User, unknown>;`,
  "several sources": `({
    fields: { id: "user.id", note: "isOwner", kind: (a, b, c) => is<User>()(a) + is<Stats | null>()(b) + is<boolean>()(c) },
    after: (to, a, b) => is<UserDto>()(to) + is<User>()(a) + is<Stats | null>()(b),
  }) satisfies Mapper<(user: User, stats: Stats | null, isOwner: boolean) => UserDto>;`,
  "union models": `({ fields: { radius: (from) => is<Shape>()(from), "side.length": "radius" } }) satisfies Mapper<Shape, Shape>;`,
  "class targets": `
    ({ fields: {} }) satisfies Mapper<User, Account>;
    ({ fields: { owner: "id", mode: "id", "constructor.pin": (from) => is<User>()(from) } }) satisfies Mapper<User, Account>;
    ({ fields: { city: "id" } }) satisfies Mapper<User, { getProps(): Address }>;
    ({ fields: { city: "id" } }) satisfies Mapper<User, { props: Address }>;`,
  "fields that are named like the members of every object": `
    interface Odd { toString: string; constructor: string; valueOf(): number; hasOwnProperty: 1; isPrototypeOf: 1 }
    ({ fields: {} }) satisfies Mapper<User, Odd>;
    ({ fields: { toString: "id", constructor: (from) => is<User>()(from), hasOwnProperty: (from) => is<User>()(from) } }) satisfies Mapper<User, Odd>;
    ({ fields: { id: "constructor" } }) satisfies Mapper<Odd, User>;`,
  "index signatures": `
    const open = {
      fields: { kind: () => "list", other: (from) => is<User>()(from), "constructor.x": (from) => is<User>()(from), more: "id" },
    } satisfies Mapper<User, { kind: "list"; [key: string]: unknown }>;
    is<() => "list">()(open.fields.kind);
    ({ fields: { 1: (from) => is<User>()(from) } }) satisfies Mapper<User, Record<number, string>>;`,
  "generic signatures": `
    ({ fields: { total: (page) => is<Page<unknown>>()(page) } }) satisfies Mapper<<T>(page: Page<T>) => Page<T>>;
    ({ fields: { total: (page) => is<Page<Role>>()(page), data: "data.name" } }) satisfies Mapper<<T extends Role>(page: Page<T>) => Page<T>>;
    type Each = <A extends Role, B>(page: Page<A>, item: (value: A) => B) => Page<B>;
    ({ fields: { data: (page, item) => is<Page<Role>>()(page) + is<(value: Role) => unknown>()(item) } }) satisfies Mapper<Each>;
    ({ fields: { data: <A, B>(page: Page<A>, item: (value: A) => B) => page.data.map(item) } }) satisfies Mapper<Each>;`,
  "results of other kinds": `
    enum Level { Low, High }
    const kinds = {
      fields: { a: () => true, b: () => [1, "x"], c: async () => Level.Low, d: (from) => from.id, e: () => null, f: () => ["x"] },
    } satisfies Mapper<User, { a?: true; b: [number, string]; c: Level | null; d: any; e: unknown; f: "x"[] }>;
    is<true>()(kinds.fields.a());
    is<[number, string]>()(kinds.fields.b());
    is<Promise<Level.Low>>()(kinds.fields.c());
    is<number>()(kinds.fields.d(user));
    is<"x"[]>()(kinds.fields.f());`,
  "narrow results": `
    const { fields } = {
      fields: {
        kind: () => "list", "home.view": async () => "map", home: () => ({ town: "", view: "text" }), id: (from) => from.born,
      },
    } satisfies Mapper<User, UserDto>;
    is<"list">()(fields.kind());
    is<Promise<"map">>()(fields["home.view"]());
    is<"text">()(fields.home().view);
    is<Date>()(fields.id(user));
    const account = { fields: { mode: () => "on", "constructor.pin": () => 1 } } satisfies Mapper<User, Account>;
    is<"on">()(account.fields.mode());
    is<1>()(account.fields["constructor.pin"]());
    const deep = { fields: { "a.b.c.d": () => "x" } } satisfies Mapper<User, { a: { b: { c: { d: "x" } } } }>;
    is<"x">()(deep.fields["a.b.c.d"]());`,
};

/** Each is one line with one error, which holds the word. */
export const WRONG: [word: string, code: string][] = [
  ["withSlise", `({ withSlise: true }) satisfies Mapper<User, UserDto>;`],
  ["knid", `({ fields: { knid: (from: User) => from.id } }) satisfies Mapper<User, UserDto>;`],
  ["home.twon", `({ fields: { "home.twon": "id" } }) satisfies Mapper<User, UserDto>;`],
  ["bron", `({ inverse: { fields: { bron: "id" } } }) satisfies Mapper<User, UserDto>;`],
  ["radios", `({ fields: { radios: "id" } }) satisfies Mapper<User, Shape>;`],
  ["secret", `({ fields: { secret: "id" } }) satisfies Mapper<User, Account>;`],
  ["totl", `({ fields: { totl: "id" } }) satisfies Mapper<<T>(page: Page<T>, user: User) => Page<T>>;`],
  ["fristName", tags("User", "fristName")],
  ["adress.city", tags("User | null", "adress.city")],
  ["address.ctiy", tags("User", "address.ctiy")],
  ["address.geo.lta", tags("User", "address.geo.lta")],
  ["roles.nmae", tags("User", "roles.nmae")],
  ["shop_ulr", tags("Wire", "shop_ulr")],
  ["data.tpye", tags("Wire", "data.tpye")],
  ["active", tags("User", "active")],
  ["ntoe", `({ onlyFields: ["ntoe"] }) satisfies Mapper<User, UserDto>;`],
  ["note", `({ inverse: { onlyFields: ["note"] } }) satisfies Mapper<User, UserDto>;`],
  ["snake", `({ keys: "snake" }) satisfies Mapper<any, UserDto>;`],
  ["tga", `({ fields: { id: { value: () => 1, tga: ",as-is" } } }) satisfies Mapper<User, UserDto>;`],
  ["sue", tags("Account", "sue")],
  ["Stats", `({ fields: { id: (from: Stats) => from.posts } }) satisfies Mapper<User, UserDto>;`],
];

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Entities that all refer to each other, and a mapper with an entry for each plain field of the first. */
export function entities(count: number, plainFields: number): string {
  const models = (prefix: string) =>
    times(
      count,
      (own) => `interface ${prefix}${own} {
        ${times(plainFields, (index) => `someField${own}x${index}: ${["string", "number | null", "Date"][index % 3]};`)}
        ${times(count, (other) => (other === own ? "" : `link${other}: ${prefix}${other}${other % 2 ? "[]" : " | null"};`))}
      }`,
    );
  const entry = (index: number) => (index % 2 ? `"someField0x${index}"` : `(from) => from.someField0x${index}`);
  const fields = `fields: { ${times(plainFields, (index) => `someField0x${index}: ${entry(index)},`)} }`;
  return `${models("Entity")}\n${models("Dto")}
    export const mapper = { ${fields}, inverse: { ${fields} } } satisfies Mapper<Entity0, Dto0>;`;
}
