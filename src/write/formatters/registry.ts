import type { FormatterName } from "../../model/config.js";
import { BIOME } from "./biome.js";
import type { Formatter } from "./formatter.js";
import { OXFMT } from "./oxfmt.js";
import { PRETTIER } from "./prettier.js";

export const FORMATTERS: Readonly<Record<FormatterName, Formatter>> = {
  prettier: PRETTIER,
  biome: BIOME,
  oxfmt: OXFMT,
};
