// `datamapper/plugin`. Everything here is public for good.
import type { PluginDefinition } from "./model/plugin-api.js";

export type {
  PluginContent as Content,
  PluginDeclaration as Declaration,
  PluginField as Field,
  PluginFile as GeneratedFile,
  PluginGenerator as Generator,
  PluginGeneratorContext as GeneratorContext,
  PluginLocation as Location,
  PluginDefinition as Plugin,
  PluginRule as Rule,
  PluginRuleContext as RuleContext,
  PluginSignature as Signature,
  PluginStep as Step,
  PluginTag as Tag,
  PluginType as Type,
  PluginTypeParameter as TypeParameter,
} from "./model/plugin-api.js";

/** Gives a plug-in its types. A plug-in's module exports the result as its default. */
export function definePlugin(plugin: PluginDefinition): PluginDefinition {
  return plugin;
}
