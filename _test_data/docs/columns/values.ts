import { same } from "#check";
import { convertProfileRowToProfile, convertProfileToProfileRow } from "./profile.gen.js";

const row = { settings: '{"theme":"dark"}', birthday: "1990-03-09", languages: "en,de" };
const profile = convertProfileRowToProfile(row);
same(profile, { settings: { theme: "dark" }, birthday: new Date("1990-03-09"), languages: ["en", "de"] });
same(convertProfileToProfileRow(profile), row);
