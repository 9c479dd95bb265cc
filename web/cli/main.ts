// The `sentential` command. Exit status 0 is yes, 1 is no and 2 is an error.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { DEFAULT_METHOD, FORMAT_IDS, METHOD_IDS, NOTATION_IDS } from "../app/catalog.ts";
import { call } from "./call.ts";
import { check } from "./check.ts";
import { parse } from "./parse.ts";
import { serve } from "./serve.ts";
import { sets } from "./sets.ts";
import { table } from "./table.ts";
import { safe } from "./terminal.ts";
import { write } from "./write.ts";

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is 0 to 65535.");
  return Number(text);
}

/** An option that takes one of `ids`, in any case and with or without brackets: `ll1` or `LL(1)`. */
function choice(flags: string, description: string, ids: string[]): Option {
  return new Option(flags, description).choices(ids).argParser((text) => {
    const id = text.toLowerCase().replace(/[()\s]/g, "");
    if (!ids.includes(id)) throw new InvalidArgumentError(`Choose one of ${ids.join(", ")}.`);
    return id;
  });
}

const methodOption = () =>
  choice("--method <method>", "the parsing method", METHOD_IDS).default(DEFAULT_METHOD);

const program = new Command("sentential")
  .description("A playground for context-free grammars.")
  .exitOverride();

const grammarCommand = (name: string, description: string) =>
  program
    .command(name)
    .description(description)
    .argument("<file>", "the grammar; - is standard input")
    .addOption(choice("--notation <notation>", "how to read the grammar; detected by default", NOTATION_IDS))
    .option("--json", "print the engine's whole reply as JSON");

grammarCommand("check", "print a grammar's problems, and which parsers can handle it")
  .addOption(choice("--is <class>", "exit 0 if the grammar is in this class, and 1 if not", METHOD_IDS))
  .action(check);

grammarCommand("sets", "print FIRST, FOLLOW and the other sets").action(sets);

grammarCommand("table", "print a parsing table").addOption(methodOption()).action(table);

grammarCommand("parse", "parse an input, and print the trace and the tree; exit 1 if it is rejected")
  .argument("[input-file]", "the text to parse; standard input by default")
  .option("--input <text>", "the text to parse, in place of a file")
  .addOption(methodOption())
  .action(parse);

grammarCommand("write", "print the grammar in another notation")
  .addOption(choice("--as <format>", "the notation to write", FORMAT_IDS).makeOptionMandatory())
  .action(write);

program
  .command("serve")
  .description("serve the playground on 127.0.0.1 and print its URL")
  .option("--port <number>", "the port; 0 takes any free one", port)
  .action(serve);

program.command("call").description("answer JSON requests, one a line, from standard input").action(call);

// A reader that has had enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : 2),
);

try {
  await program.parseAsync();
} catch (error) {
  const isReported = error instanceof CommanderError;
  if (!isReported) console.error(safe(`sentential: ${error instanceof Error ? error.message : error}`));
  process.exitCode = isReported && error.exitCode === 0 ? 0 : 2;
}
