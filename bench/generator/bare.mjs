// The floor for any generator on ts-morph: load the project, and read the type of each field.
import { Project } from "ts-morph";

let characters = 0;
for (const file of new Project({ tsConfigFilePath: "tsconfig.json" }).getSourceFiles()) {
  for (const model of file.getInterfaces()) {
    for (const field of model.getType().getProperties()) characters += field.getTypeAtLocation(model).getText().length;
  }
}
if (characters === 0) throw new Error("no field was read");
