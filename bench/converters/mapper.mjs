// One mapping with a computed field and a path, written three ways: as a mapper, with tags, and by hand.
import { compile, datamapper, write } from "./generate.mjs";

const FULL_NAME = "`${member.first_name} ${member.last_name}`";

/** @type {(tags: { name?: string, city?: string }) => string} */
const models = ({ name = "", city = "" }) => `
export interface Member {
  id: number;
  first_name: string;
  last_name: string;
  email: string;
  active: boolean;
  address: { city: string };
}
export interface MemberDto {
  id: number;
  ${name}
  fullName: string;
  email: string;
  active: boolean;
  ${city}
  city: string;
}
`;

const FILES = {
  "member.ts": models({}),
  "member.mapper.ts": `import type { Mapper } from "datamapper";
import type { Member, MemberDto } from "./member.js";
export const memberToDto = {
  fields: { fullName: (member) => ${FULL_NAME}, city: "address.city" },
} satisfies Mapper<Member, MemberDto>;
`,
  "tagged.ts": models({ name: "/** @map . func-from=fullName */", city: "/** @map address.city */" }),
  "tagged-functions.ts": `import type { Member } from "./tagged.js";
export const fullName = (member: Member): string => ${FULL_NAME};
`,
};

const CONFIG = {
  scan: ["./member.mapper.ts"],
  options: [
    {
      from: { name: "Member", source: "./tagged.ts" },
      to: { name: "MemberDto", source: "./tagged.ts" },
      cf: "./tagged-functions.ts",
      destination: "./tagged.gen.ts",
    },
  ],
};

const HAND_WRITTEN = `export default [
  (member) => ({ id: member.id, fullName: ${FULL_NAME}, email: member.email, active: member.active, city: member.address.city }),
];
`;

/** Writes `ID.CONTENDER.js` for each contender, and gives their names. @type {(id: string) => string[]} */
export const writeDeclarations = (id) => {
  for (const [file, text] of Object.entries(FILES)) write(file, text);
  datamapper(CONFIG);
  compile("member.mapper.ts", "member.mapper.js");
  compile("tagged-functions.ts", "tagged-functions.js");
  compile("member.mapper.gen.ts", `${id}.mapper.js`, ["convertMemberToMemberDto"]);
  compile("tagged.gen.ts", `${id}.tags.js`, ["convertMemberToMemberDto"]);
  write(`${id}.hand-written.js`, HAND_WRITTEN);
  return ["mapper", "tags", "hand-written"];
};
