#!/usr/bin/env node
import { Argument, Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import {
  CLASS_IDS,
  CONVENTION_IDS,
  DEFAULT_LANGUAGE,
  FORMAT_IDS,
  GENERATED_LR_IDS,
  LANGUAGE_IDS,
  NOTATION_IDS,
  RECOVERY_IDS,
  TRANSFORM_IDS,
  VIEW_IDS,
} from "../core/catalog.ts";
// The `sentential` command. Exit status 0 is yes, 1 is no and 2 is an error.
import { limits } from "../engine/catalog.generated.ts";
import { DIAGRAM_FORMATS, SHEET_FORMATS, type TextFormat } from "../export/subjects.ts";
import { call } from "./call.ts";
import { check } from "./check.ts";
import { compare } from "./compare.ts";
import { conflicts } from "./conflicts.ts";
import { diagrams } from "./diagrams.ts";
import { generate } from "./generate.ts";
import { link } from "./link.ts";
import { mark } from "./mark.ts";
import { ANY, choice, encoding, LLK_IDS, oneOf, port, single, upTo, withMethod } from "./options.ts";
import { parse } from "./parse.ts";
import { sentences } from "./sentences.ts";
import { serve, USUAL_ADDRESS } from "./serve.ts";
import { sets } from "./sets.ts";
import { site } from "./site.ts";
import { table } from "./table.ts";
import { safe, watchOutput } from "./terminal.ts";
import { transform } from "./transform.ts";
import { write } from "./write.ts";

const program = new Command("sentential")
  .description("A playground for context-free grammars.")
  .version(version)
  // Or an input that reads "-V" would be taken for this option.
  .enablePositionalOptions()
  .exitOverride();

const ONE_FILE = new Argument("<file>", "the grammar; - is standard input");
const SEVERAL_FILES = new Argument("<file...>", "the grammars; - is standard input");

const expectOption = () =>
  new Option("--expect", "exit 1 unless the conflicts are as many as %expect says; without one, none");

const grammarCommand = (name: string, description: string, files = ONE_FILE) =>
  program
    .command(name)
    .description(description)
    .addArgument(files)
    .addOption(choice("--notation <notation>", "how to read the grammar; detected by default", NOTATION_IDS))
    .addOption(
      choice("--conventions <whose>", "bison gives states and rules the numbers of y.output", CONVENTION_IDS),
    )
    .addOption(single(new Option("--lexer <file>", "a flex file that splits the input")))
    .option(
      "--encoding <encoding>",
      "that of the files, such as gbk or windows-1251; detected by default",
      encoding,
    )
    .option("--json", "print the engine's whole reply as JSON");

/** A command whose result can be exported: as a table, or in one of `drawings`. */
const exportingCommand = (name: string, description: string, what: string, drawings: TextFormat[] = []) =>
  grammarCommand(name, description)
    .addOption(
      choice("--format <format>", `print only ${what}`, [...SHEET_FORMATS, ...drawings]).conflicts("json"),
    )
    .option("--fragment", "print LaTeX to paste into a document, without a preamble")
    .hook("preAction", (command) => {
      const { format, fragment, rules } = command.opts();
      if (fragment && format !== "latex" && format !== "forest")
        throw new Error("--fragment needs a LaTeX --format.");
      if (rules && !format) throw new Error("--rules needs --format.");
    });

grammarCommand("check", "print a grammar's problems, and which parsers can handle it", SEVERAL_FILES)
  .addOption(
    single(
      choice("--is <class>", "exit 0 if the grammar is in this class, and 1 if not", [
        ...CLASS_IDS,
        ...LLK_IDS,
        "llk",
      ]),
    ),
  )
  .addOption(expectOption())
  .action(check);

exportingCommand("sets", "print FIRST, FOLLOW and the other sets", "the sets of each nonterminal")
  .option("--rules", "with --format, the sets of each rule instead")
  .action(sets);

withMethod(
  exportingCommand("table", "print a parsing table", "the table, or as dot or svg the LR automaton", [
    "dot",
    "svg",
  ]),
)
  .option("--synch", "show the synch entries of an LL(1) table")
  .action(table);

withMethod(
  exportingCommand(
    "parse",
    "parse an input, and print the trace and the tree; exit 1 if it is rejected",
    "the trace, or as dot, svg or forest the tree",
    ["dot", "svg", "forest"],
  ),
)
  .argument("[input-file]", "the text to parse; standard input by default")
  .addOption(single(new Option("--input <text>", "the text to parse, in place of a file")))
  .addOption(choice("--recovery <recovery>", "what to do at an error; stop by default", RECOVERY_IDS))
  .option("--cutoff", "when backtracking, give up forms that are longer than the input")
  .option("--tree <number>", "which of Earley's trees to print, from 1", upTo(ANY))
  .action(parse);

withMethod(
  grammarCommand(
    "conflicts",
    "print a table's conflicts, each with an example; exit 1 if there are any",
    SEVERAL_FILES,
  ),
)
  .option("--count <number>", "the most conflicts to explain", upTo(ANY), 20)
  .option("--effort <number>", `how far to search for two trees, 1 to ${limits.effort}`, upTo(limits.effort))
  .option("--trees", "print the part of each example's tree that matters")
  .addOption(expectOption().conflicts("method"))
  .action(conflicts);

grammarCommand("sentences", "print the shortest sentences, one a line")
  .option("--count <number>", "how many", upTo(ANY), 20)
  .action(sentences);

grammarCommand("compare", "look for a sentence that only one of two grammars has; exit 1 if there is one")
  .argument("<other-file>", "the other grammar, whose notation is detected")
  .action(compare);

grammarCommand("transform", "print a transformed grammar; exit 1 if it does not reach its goal")
  .addArgument(
    new Argument("[name]", "the transformation; make-ll1 by default")
      .choices(TRANSFORM_IDS)
      .argParser(oneOf(TRANSFORM_IDS)),
  )
  .addOption(single(choice("--name <name>", "the same, as an option", TRANSFORM_IDS)))
  .addOption(choice("--as <format>", "the notation to write; yacc for yacc, and else textbook", FORMAT_IDS))
  .addOption(single(new Option("--nonterminal <name>", "what substitute replaces")))
  .addOption(
    single(new Option("--into <name>", "whose rules substitute changes; all the others' by default")),
  )
  .option("--steps", "print the steps too, as comments")
  .action(transform);

grammarCommand(
  "generate",
  "print a recursive-descent parser for an LL(1) grammar, or a table-driven LR parser",
)
  .addOption(
    choice("--method <method>", "the kind of parser; descent by default", ["descent", ...GENERATED_LR_IDS]),
  )
  .addOption(choice("--language <language>", "the language to write", LANGUAGE_IDS).default(DEFAULT_LANGUAGE))
  .option("--loops", "roll tail rules into loops that build left-associative trees")
  .hook("preAction", (command) => {
    const { loops, method } = command.opts();
    if (loops && GENERATED_LR_IDS.includes(method)) throw new Error("--loops is only for recursive descent.");
  })
  .action(generate);

grammarCommand("diagrams", "print railroad diagrams of the nonterminals, linked to each other")
  .addOption(
    choice("--format <format>", "one page, or one picture", [...DIAGRAM_FORMATS])
      .default("html")
      .conflicts("json"),
  )
  .addOption(single(new Option("--nonterminal <name>", "draw only this one").conflicts("json")))
  .action(diagrams);

grammarCommand("write", "print the grammar in another notation")
  .addOption(choice("--as <format>", "the notation to write", FORMAT_IDS).makeOptionMandatory())
  .action(write);

withMethod(grammarCommand("link", "print a link that opens the grammar in the playground"))
  .option("--base <url>", "where the playground is", USUAL_ADDRESS)
  .addOption(single(new Option("--input <text>", "the text to parse")))
  .addOption(choice("--view <view>", "the tab to open; parse if there is an input", VIEW_IDS))
  .addOption(choice("--recovery <recovery>", "what to do at an error; stop by default", RECOVERY_IDS))
  .option("--step <number>", "the step to show, from 1; the last by default", upTo(ANY))
  .action(link);

program
  .command("mark")
  .description("mark the links that students hand in; exit 1 unless all of them pass")
  .argument("[links-or-files...]", "links, and files with a link on each line; standard input by default")
  .addOption(
    single(
      new Option("--against <link-or-file>", "the exercise that was set, to catch a link that has another"),
    ),
  )
  .option("--json", "print every mark as JSON")
  .addOption(choice("--format <format>", "what to print in place of text", ["csv", "json"]).conflicts("json"))
  .action(mark);

program
  .command("serve")
  .description("serve the playground on 127.0.0.1 and print its URL")
  .option("--port <number>", "the port; 0 takes any free one", port)
  .action(serve);

program
  .command("site")
  .description("write the static site, to upload anywhere")
  .argument("<dir>", "the folder, which is made if need be")
  .action(site);

program.command("call").description("answer JSON requests, one a line, from standard input").action(call);

watchOutput();

try {
  await program.parseAsync();
} catch (error) {
  const isReported = error instanceof CommanderError;
  if (!isReported) console.error(safe(`sentential: ${error instanceof Error ? error.message : error}`));
  process.exitCode = isReported && error.exitCode === 0 ? 0 : 2;
}
