// Makes a scanner of a flex file, for the tokens of a grammar.
#include <algorithm>

#include "notation/flex/actions.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace flex {
namespace {

/// Gives the rules of the program their actions.
void add_actions(std::string_view text, ActionContext context, File& file, Draft& problems) {
  scanning::Program& program = file.program;
  scanning::Action steps;
  std::vector<bool> has_own_end(program.modes.size());
  // From the last rule up, so that `|` finds the action that it shares.
  for (auto rule = file.rules.rbegin(); rule != file.rules.rend(); ++rule) {
    if (!rule->shares_action) {
      ActionReading action = read_action(context, *rule, text_of(text, rule->pattern));
      if (!action.doubt.empty()) problems.advise(std::move(action.doubt), rule->pattern);
      steps = std::move(action.steps);
    }
    const bool is_for_end = rule->rule == scanning::absent;
    file.code.spend((1 + steps.size()) * (is_for_end ? program.modes.size() : 1));
    if (!is_for_end) program.rules[rule->rule].action = steps;
    for (const std::uint32_t condition : rule->conditions) {
      program.modes[condition].at_end = steps;
      has_own_end[condition] = true;
    }
    for (std::size_t mode = 0; is_for_end && rule->conditions.empty() && mode < has_own_end.size(); ++mode) {
      if (!has_own_end[mode]) program.modes[mode].at_end = steps;
    }
  }

  program.before_token = read_action(context, {{}, file.before_token}, "").steps;
  const auto gives_token = [](const scanning::Step& step) { return step.kind == scanning::Step::Kind::emit; };
  if (std::any_of(program.before_token.begin(), program.before_token.end(), gives_token)) {
    const Span first = file.rules.empty() ? Span() : file.rules.front().pattern;
    problems.advise("The code above this first rule can return a token, which is not followed.", first);
    program.before_token.clear();
  }
}

scanning::Program program_of(std::string_view text, std::string_view grammar, const TokenNames& tokens,
                             Draft& problems) {
  File file = read_file(text, problems);
  // A lexer without a parser defines its tokens as numbers.
  for (const Mention& token : tokens.mentions()) file.code.forget_macro(token.text);
  KnownValues values(file, tokens, grammar);
  const std::size_t earlier = problems.diagnostics.size();
  do {
    problems.diagnostics.resize(earlier);
    add_actions(text, {file.code, tokens, values}, file, problems);
  } while (!values.settle());
  file.program.counters = values.first_values();
  file.program.token_count = size_of(tokens.mentions());
  return std::move(file.program);
}

}  // namespace
}  // namespace flex

std::vector<Diagnostic> read_flex(std::string_view text, std::string_view grammar, Draft& draft) {
  const flex::TokenNames tokens(draft, grammar);
  Draft problems;
  scanning::Program program;
  try {
    program = flex::program_of(text, grammar, tokens, problems);
  } catch (const Error& error) {
    problems.diagnostics.clear();
    problems.advise(std::string(error.what()) + " The lexer cannot be read, so it takes no text.",
                    error.span.value_or(Span()));
  }
  draft.scanner = scanning::scanner_of(std::move(program));
  draft.scanned = tokens.mentions();
  std::stable_sort(problems.diagnostics.begin(), problems.diagnostics.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.from < b.span.from; });
  return std::move(problems.diagnostics);
}

}  // namespace sentential
