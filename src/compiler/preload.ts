// Loads the compiler with the bytecode that the build has left, before anything else requires it.
import { requireCompiler } from "./bytecode.js";

requireCompiler();
