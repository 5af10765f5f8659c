// Only code that edits sources needs ts-morph itself, and a build should not wait for it.
import morph = require("ts-morph");

export { morph };
