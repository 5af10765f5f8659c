import type { Mapper } from "datamapper";
import type { Stage, StageDto } from "./models.js";

export const stageMapper = {
  name: "toStageDto",
  onlyFields: ["id"],
  fields: {
    rules: ",as-is",
    firstRule: { value: (stage) => stage.rules[0], tag: ",as-is" },
  },
} satisfies Mapper<Stage, StageDto>;
