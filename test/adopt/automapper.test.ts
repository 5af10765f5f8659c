import path from "node:path";
import { afterAll, expect, it } from "vitest";
import { INTEGRATION } from "../support/tools.js";
import { AdoptingProject, adoptedIn, diffIn, reasonsIn, tsconfigWith } from "./project.js";

const project = new AdoptingProject(
  {
    "package.json": {},
    "tsconfig.json": tsconfigWith({ module: "commonjs", verbatimModuleSyntax: false }),
    "src/models.ts": `export interface Job { title: string; salary: number }
export interface JobDto { title: string }
export interface User { id: string; first: string; nick: string | null; home: { city: string; zip: string }; jobs: Job[]; key: string }
export interface UserDto { id: string; label: string; nick: string; town: string; jobs: JobDto[]; kind: string; key?: string }
export interface AdminDto extends UserDto { level: number }
export interface Greeting { id: string; text: string }
export interface Key { id: string }
`,
    "src/user.profile.ts": `import { afterMap, createMap, extend, forMember, fromValue, ignore, mapFrom, type Mapper, mapWith, mapWithArguments, nullSubstitution } from "@automapper/core";
import type { AdminDto, Greeting, Job, JobDto, Key, User, UserDto } from "./models";

const shout = (text: string): string => text + "!";

export function addUsers(mapper: Mapper): void {
  createMap<Job, JobDto>(mapper, "Job", "JobDto", forMember((to) => to.title, mapFrom((job) => job.title)));
  const base = createMap<User, UserDto>(mapper, "User", "UserDto",
    forMember((to) => to.id, mapFrom((user) => user.id)),
    // As it is shown.
    forMember((to) => to.label, mapFrom((user) => shout(user.first))),
    forMember((to) => to.nick, nullSubstitution("none")),
    forMember((to) => to.town, mapFrom((user) => user.home.city)),
    forMember((to) => to.jobs, mapWith<User, UserDto, JobDto[]>("JobDto", "Job", (user) => user.jobs)),
    forMember((to) => to.kind, fromValue("user")),
    forMember((to) => to.key, ignore()));
  createMap<User, AdminDto>(mapper, "User", "AdminDto", extend(base), forMember((to) => to.level, fromValue(1)));
  createMap<User, Greeting>(mapper, "User", "Greeting",
    forMember((to) => to.id, mapFrom((user) => user.id)),
    forMember((to) => to.text, mapWithArguments((user, { word }) => word + " " + user.first)));
}

export function addKeys(mapper: Mapper): void {
  createMap<User, Key>(mapper, "User", "Key", afterMap((user, key) => void (key.id = user.id)));
}
`,
    "src/main.ts": `import { createMapper } from "@automapper/core";
import { pojos } from "@automapper/pojos";
import type { AdminDto, Greeting, Key, User, UserDto } from "./models";
import { addKeys, addUsers } from "./user.profile";

declare const console: { log(text: string): void };
const mapper = createMapper({ strategyInitializer: pojos() });
addUsers(mapper);
addKeys(mapper);
const user: User = { id: "1", first: "A", nick: null, home: { city: "c", zip: "z" }, jobs: [{ title: "t", salary: 1 }], key: "k" };
console.log(JSON.stringify([
  mapper.map<User, UserDto>(user, "User", "UserDto"),
  mapper.mapArray<User, AdminDto>([user], "User", "AdminDto"),
  mapper.map<User, Greeting>(user, "User", "Greeting", { extraArgs: () => ({ word: "Hi" }) }),
  mapper.map<User, Key>(user, "User", "Key"),
]));
`,
  },
  { "node_modules/@automapper": path.join(INTEGRATION, "node_modules/@automapper") },
);
afterAll(() => project.remove());

it("adopts a profile and its calls, and says that nothing uses it any more", async () => {
  await project.compile();
  const before = await project.run("out/main.js");
  const report = await project.adopt("--write");
  expect(reasonsIn(report)).toEqual({ "User -> Key": "it uses afterMap, which is not translated" });
  expect(report.unusedProfiles).toMatchObject([{ name: "addUsers", file: "src/user.profile.ts" }]);
  await expect(diffIn(report)).toMatchFileSnapshot("projects/automapper.expected.txt");
  await Promise.all([project.compile(), project.generate("--check")]);
  expect(await project.run("out/main.js")).toEqual(before);
  expect(adoptedIn(await project.adopt())).toEqual([]);
});
