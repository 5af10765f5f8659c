/** For each package whose decorators change what a mapper returns, the packages whose functions read them. */
export const DECORATOR_READERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["@automapper/classes", ["@automapper/classes", "@automapper/core"]],
  ["class-transformer", ["class-transformer"]],
]);

/** Packages that map values at run time, and reach nothing outside the process. */
export const MAPPING_PACKAGES: ReadonlySet<string> = new Set([
  "@automapper/classes",
  "@automapper/core",
  "@automapper/pojos",
  "class-transformer",
]);
