// Generated code is printed as it should look, since a formatter would take longer than all the rest.

const WIDE_EXPRESSION: number = 100;
const WIDE_LINE: number = 118;

export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, "  ");
}

export function block(head: string, statements: readonly string[]): string {
  return `${head} {\n${indent(statements.join("\n"))}\n}`;
}

/** `open a, b close`, or one item a line where that would be too wide. */
export function delimited(open: string, items: readonly string[], close: string, width: number = WIDE_LINE): string {
  const line: string = `${open}${items.join(", ")}${close}`;
  const hugsLast: boolean =
    items.slice(0, -1).every((item) => !item.includes("\n")) && /^[{[]\n/.test(items.at(-1) ?? "");
  if (items.length === 0 || hugsLast || (line.length <= width && !line.includes("\n"))) return line;
  return `${open.trimEnd()}\n${indent(items.map((item) => `${item},`).join("\n"))}\n${close.trimStart()}`;
}

export function call(callee: string, ...args: readonly string[]): string {
  return delimited(`${callee}(`, args, ")");
}

/** One field a line, unless it is small and lies inside another. */
export function objectLiteral(entries: readonly string[], compact: boolean): string {
  return entries.length === 0 ? "{}" : delimited("{ ", entries, " }", compact ? 72 : 0);
}

export function conditional(test: string, then: string, otherwise: string): string {
  const line: string = `${test} ? ${then} : ${otherwise}`;
  if (line.length <= WIDE_EXPRESSION && !line.includes("\n")) return line;
  return `${test}\n${indent(`? ${then}\n: ${otherwise}`)}`;
}

export function ifStatement(test: string, statement: string): string {
  const line: string = `if (${test}) ${statement}`;
  return line.length <= WIDE_LINE && !line.includes("\n") ? line : block(`if (${test})`, [statement]);
}

export function tryCatch(statements: readonly string[], handler: string): string {
  return `${block("try", statements)} ${block("catch (error)", [handler])}`;
}

/** Whether the code refers to a variable, and not only to a property or a text of that name. */
export function mentions(code: string, name: string): boolean {
  // Outside its strings, code has characters past ASCII only in names.
  const inName: string = String.raw`\w$\x80-\uffff`;
  const literal: string = name.replaceAll("$", "[$]");
  return new RegExp(String.raw`(?<![${inName}])(?<!(?<!\.\.)\.)${literal}(?![${inName}:])`).test(
    withEmptyStrings(code),
  );
}

/** The code with nothing between its quotes, so that no text passes for code. */
export function withEmptyStrings(code: string): string {
  return code.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/g, '""');
}

/** The type is asked for only if it is written, since naming it imports it. */
export function arrow(parameter: string, body: string, type?: () => string): string {
  const declared: string = mentions(body, parameter) ? `${parameter}${type === undefined ? "" : `: ${type()}`}` : "";
  const awaits: boolean = mentions(body, "await");
  // A promise that is only handed on needs no awaiting.
  const handedOn: string | undefined = /^await ([\w$.]+(?:<[^()]*>)?\([\w$, +]*\))$/.exec(body)?.[1];
  const result: string = handedOn ?? (body.startsWith("{") ? `(${body})` : body);
  return `${awaits && handedOn === undefined ? "async " : ""}(${declared}) => ${result}`;
}
