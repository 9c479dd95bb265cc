// The `sentential` command. Exit status 0 is yes, 1 is no and 2 is an error.
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { call } from "./call.ts";
import { serve } from "./serve.ts";

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is 0 to 65535.");
  return Number(text);
}

const program = new Command("sentential")
  .description("A playground for context-free grammars.")
  .exitOverride();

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
  if (!isReported) console.error(`sentential: ${error instanceof Error ? error.message : error}`);
  process.exitCode = isReported && error.exitCode === 0 ? 0 : 2;
}
