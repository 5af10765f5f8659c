import { ConversionError } from "datamapper/converts";
import { fails, ok, same } from "#check";
import { built, type TeamRow } from "./models.js";
import * as out from "./out.js";

function pathsOf(convert: () => unknown, first: string[]): string[] {
  const error = fails(convert, first);
  ok(error instanceof ConversionError);
  return error.issues.map(({ path }) => path.join("."));
}

// A field that waits for the instance is listed in its place among the others.
const link = { size: "x", next: { size: "1", weight: "x" }, weight: "x" };
same(
  pathsOf(() => out.convertLinkRowToLink(link), ["size"]),
  ["size", "next.weight", "weight"],
);
same(
  pathsOf(() => out.convertUnknownToLink({ stray: 1, ...link }), ["size"]),
  ["size", "next.weight", "weight", "stray"],
);

const team = (id: string, size: string, ...teams: TeamRow[]): TeamRow => ({ id, teams, size });
same(
  pathsOf(() => out.convertTeamRowToTeam(team("1", "x", team("2", "1"))), ["size"]),
  ["size"],
);
same(built.splice(0), [1, 2]);

// Without its argument no constructor runs, and the other fields are still tried.
const bad = team("x", "x", team("2", "x"), team("x", "1"));
const all = ["id", "teams.0.size", "teams.1.id", "size"];
same(
  pathsOf(() => out.convertTeamRowToTeam(bad), ["id"]),
  all,
);
same(built.splice(0), [2]);
same(
  pathsOf(() => out.convertUnknownToTeam({ stray: 1, ...bad }), ["id"]),
  [...all, "stray"],
);
same(
  pathsOf(() => out.convertTeamRowToTeam(team("-1", "x", team("x", "1"))), []),
  ["", "teams.0.id", "size"],
);

// A reference back to an object that has no instance fails, and is handed nothing in its place.
const child = team("2", "x");
const root = team("x", "1", child);
child.parent = root;
const error = fails(() => out.convertTeamRowToTeam(root), ["id"]);
ok(error instanceof ConversionError);
same(
  error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`),
  [
    'id: "x" is not a number',
    "teams.0.parent: it leads back to an object that could not be built",
    'teams.0.size: "x" is not a number',
  ],
);

[root.id, child.size] = ["1", "1"];
const made = out.convertTeamRowToTeam(root);
ok(made.teams[0]?.parent === made);
