import { CHECK_RULE } from "./hosts/lint/rule.js";
import { packageVersion } from "./support/package-root.js";

// These types name no linter, so that they compile whichever one is installed.
interface LintPlugin {
  meta: { name: string; version: string; namespace: string };
  rules: { check: { create(context: unknown): Record<string, () => void> } };
}

interface RecommendedConfig {
  name: string;
  plugins: { datamapper: LintPlugin };
  rules: { "datamapper/check": "error" };
}

/** The plug-in for ESLint and oxlint. Its rule `datamapper/check` reports what `datamapper --check` would. */
const plugin: LintPlugin & { configs: { readonly recommended: RecommendedConfig } } = {
  meta: { name: "datamapper", version: packageVersion(), namespace: "datamapper" },
  rules: { check: CHECK_RULE },
  configs: {
    get recommended(): RecommendedConfig {
      return {
        name: "datamapper/recommended",
        plugins: { datamapper: plugin },
        rules: { "datamapper/check": "error" },
      };
    },
  },
};

export default plugin;
