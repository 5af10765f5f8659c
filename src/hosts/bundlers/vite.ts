import { RunCache } from "../../cache/cache.js";
import { readCommand, type Request } from "../../cli/command.js";
import type { RunOutcome } from "../../cli/outcome.js";
import type { Terminal } from "../../cli/terminal.js";
import { watch } from "../../cli/watch/watch.js";
import { type HostOptions, type RunPlace, runPlaceOf } from "../run-place.js";
import { type BundlerMessages, messagesOf, silentTerminal } from "./generate.js";
import { rollupHooks, type RollupHooks } from "./rollup.js";

interface ViteConfig {
  readonly root: string;
  readonly command: string;
  /** `watch` is null if the server is not to watch, as under `vitest run`. */
  readonly server: { readonly watch?: unknown };
  readonly logger: { warn(message: string): void; error(message: string): void };
}

type Payload = { type: "error"; err: { message: string; stack: string; plugin: string } } | { type: "full-reload" };

interface DevServer {
  readonly config: ViteConfig;
  readonly ws: { send(payload: Payload): void; on(event: "connection", listener: () => void): void };
  close(): Promise<void>;
}

interface ViteHooks extends RollupHooks {
  configResolved(config: ViteConfig): void;
  configureServer(server: DevServer): Promise<void>;
}

export function viteHooks(options: HostOptions): ViteHooks {
  let buildRoot: string | undefined;
  return {
    ...rollupHooks(options, () => buildRoot),
    configResolved(config: ViteConfig): void {
      buildRoot = isWatchingServer(config) ? undefined : config.root;
    },
    async configureServer(server: DevServer): Promise<void> {
      if (isWatchingServer(server.config)) await watchBeside(server, runPlaceOf(options, server.config.root));
    },
  };
}

function isWatchingServer({ command, server }: ViteConfig): boolean {
  return command === "serve" && server.watch !== null;
}

/**
 * Types are not in the server's module graph, so `--watch` runs beside it, and the server sees the output change.
 * It resolves after the first run. An error is shown and leaves the server up, as one in any other source does.
 */
async function watchBeside(server: DevServer, { args, cwd }: RunPlace): Promise<void> {
  const { ws, config, close }: DevServer = server;
  const controller: AbortController = new AbortController();
  // The closing hooks do not say which server they are for, and two overlap during a restart.
  server.close = (): Promise<void> => {
    controller.abort();
    return close.call(server);
  };
  let overlay: Payload | undefined;
  ws.on("connection", (): void => overlay && ws.send(overlay));
  const tell = (outcome: RunOutcome): void => {
    const { errors, warnings }: BundlerMessages = messagesOf(outcome, cwd);
    for (const warning of warnings) config.logger.warn(`[datamapper] ${warning}`);
    for (const error of errors) config.logger.error(`[datamapper] ${error}`);
    if (errors.length === 0 && overlay !== undefined) ws.send({ type: "full-reload" });
    const err = { message: errors.join("\n\n"), stack: "", plugin: "datamapper" };
    overlay = errors.length === 0 ? undefined : { type: "error", err };
    if (overlay !== undefined) ws.send(overlay);
  };

  const line: string[] = [...args, "--watch"];
  const cache: RunCache = RunCache.recording(cwd);
  const first: Request = await cache.record(() => readCommand(line, cwd));
  const terminal: Terminal = { ...silentTerminal(cwd), interruption: (): AbortSignal => controller.signal };
  await new Promise<void>((resolve, reject): void => {
    const onOutcome = (outcome: RunOutcome): void => {
      tell(outcome);
      resolve();
    };
    watch(line, first, cache, terminal, onOutcome).catch((error: unknown): void => {
      config.logger.error(`[datamapper] stopped watching: ${String(error)}`);
      reject(error);
    });
  });
}
