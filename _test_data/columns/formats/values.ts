import { fails, same } from "#check";
import * as out from "./out.js";

const row = {
  prefs: '{"since":"1970-01-01T00:00:00.000Z","theme":"dark"}',
  day: "2024-03-09",
  stamp: "2024-03-09T01:00:00.000Z",
  days: "1970-01-01|1970-01-02",
  sizes: "1,2",
  history: ['{"at":1}'],
  left: "",
  seen: "1970-01-02",
  extra: '["a"]',
};
const member = {
  prefs: { since: new Date(0), theme: "dark" as const },
  day: new Date("2024-03-09"),
  stamp: row.stamp,
  days: new Set([new Date(0), new Date(86_400_000)]),
  sizes: [1, 2],
  history: [{ at: 1 }],
  left: null,
  seen: 86_400,
  extra: ["a"],
};
same(out.convertRowToMember(row), member);
same(out.convertMemberToRow(member), row);

const untidy = { ...row, stamp: "2024-03-09 10:00+09", sizes: " 1 , 2", left: "0000-00-00 00:00:00" };
same(out.convertRowToMember(untidy), member);
same(out.convertRowToMember({ ...row, sizes: "", extra: "null" }), { ...member, sizes: [], extra: null });
fails(() => out.convertRowToMember({ ...row, prefs: "{" }), ["prefs"], /"\{" is not JSON text/);
fails(() => out.convertRowToMember({ ...row, history: ['{"at":"x"}'] }), ["history", 0, "at"]);
fails(() => out.convertRowToMember({ ...row, sizes: "1,x" }), ["sizes", 1]);

// A hidden field is neither written nor read.
same(out.convertMemberToRow({ ...member, prefs: { ...member.prefs, token: "secret" } }), row);
same(out.convertRowToMember({ ...row, prefs: row.prefs.replace("{", '{"token":"secret",') }), member);
fails(() => out.convertMemberToRow({ ...member, prefs: { ...member.prefs, ratio: NaN } }), ["prefs"], /NaN/);

// A reader takes the text, or what a driver has already made of it.
same(out.convertUnknownToMember({ ...untidy, history: '[{"at":1}]' }), member);
same(out.convertUnknownToMember(member), member);
same(out.fromRecord({ ...row, history: '[{"at":1}]' }), member);

const updated = out.updateMemberFromPartialRow(
  { ...member },
  { sizes: "3", prefs: '{"since":"1970-01-01","theme":"light"}' },
);
same(updated, { ...member, sizes: [3], prefs: { since: new Date(0), theme: "light" } });
