// The mappings for loose types, each as a mapper and by hand.
import { compile, datamapper, write } from "./generate.mjs";

/** Each file declares a mapper, whose converter is named `convert`. @type {Record<string, string>} */
const MAPPERS = {
  kept: `interface Team { id: number; name: string; budget: number }
interface TeamDto { id: number; name: string }
interface Badge { code: string; level: number; issuer: string }
interface BadgeDto { code: string; level: number }
interface Player {
  id: number; name: string; email: string; active: boolean; team: Team; badges: Badge[]; home: { city: string }; locale: string;
}
interface PlayerDto {
  id: number; name: string; email: string; active: boolean; team: TeamDto; badges: BadgeDto[]; city: string; locale: string;
}
export const mapper = {
  name: "convert",
  onNull: "keep",
  fields: { city: "home.city", locale: 'default="en"' },
} satisfies Mapper<Player, PlayerDto>;
`,
  trusted: `interface Hook {
  id: number; displayName: string; targetUrl: string; isEnabled: boolean; createdAt: Date; retryPolicy: { attempts: number };
  lastError?: string; events: string[];
}
export const mapper = {
  name: "convert",
  trust: true,
  keys: "snake_case",
  fields: { events: "event_names default=[]" },
} satisfies Mapper<any, Hook>;
`,
};

/** @type {Record<string, string>} */
const HAND_WRITTEN = {
  kept: `const toTeam = (team) => ({ id: team.id, name: team.name });
const toBadge = (badge) => ({ code: badge.code, level: badge.level });
export default [
  (player) => ({
    id: player.id,
    name: player.name,
    email: player.email,
    active: player.active,
    team: player.team && toTeam(player.team),
    badges: player.badges && player.badges.map(toBadge),
    city: player.home?.city,
    locale: player.locale ?? "en",
  }),
];
`,
  trusted: `export default [
  (row) => ({
    id: row.id,
    displayName: row.display_name,
    targetUrl: row.target_url,
    isEnabled: row.is_enabled,
    createdAt: row.created_at,
    retryPolicy: row.retry_policy,
    lastError: row.last_error,
    events: row.event_names ?? [],
  }),
];
`,
};

/** Writes `ID.CONTENDER.js` for each contender, and gives their names. @type {(id: string) => string[]} */
export const writeLoose = (id) => {
  write(`${id}.mapper.ts`, `import type { Mapper } from "datamapper";\n${MAPPERS[id]}`);
  datamapper({ scan: [`./${id}.mapper.ts`] });
  compile(`${id}.mapper.gen.ts`, `${id}.datamapper.js`, ["convert"]);
  write(`${id}.hand-written.js`, HAND_WRITTEN[id]);
  return ["datamapper", "hand-written"];
};
