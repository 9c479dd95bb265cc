#include "workspace/workspace.hpp"

#include "general/replay.hpp"
#include "language/nearest_sentence.hpp"
#include "ll/predictive_parser.hpp"
#include "lr/lr_parser.hpp"
#include "precedence/operator_parser.hpp"
#include "support/budget.hpp"

namespace sentential {
namespace {

/// Whether a unit rule has an action. An operator-precedence parser's skeletal tree has no node to run it at.
bool has_unit_action(const Grammar& grammar) {
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    if (body.size() == 1 && grammar.is_nonterminal(body[0]) && !grammar.action(rule).code.empty())
      return true;
  }
  return false;
}

}  // namespace

std::string_view recovery_obstacle(const ParseOptions& options) {
  if (options.recovery == Recovery::none || options.recovery == Recovery::global) return {};
  return options.k > 1 ? "needs k = 1" : facts_of(options.method).recovery_obstacle;
}

const TextIndex& Workspace::index() { return index_ ? *index_ : index_.emplace(text_); }

const Procedures& Workspace::procedures() {
  return procedures_ ? *procedures_ : procedures_.emplace(grammar());
}

const Lexer& Workspace::lexer() { return lexer_ ? *lexer_ : lexer_.emplace(grammar()); }

std::string Workspace::input_text(std::span<const Symbol> terminals) { return lexer().text_for(terminals); }

const Input& Workspace::input(std::string_view text) {
  if (input_ && input_->text == text) return *input_;
  parse_.reset();
  earley_.reset();
  glr_.reset();
  return input_.emplace(std::string(text), lexer());
}

const EarleyParse& Workspace::earley(std::string_view text) {
  const Input& source = input(text);
  return earley_ ? *earley_ : earley_.emplace(grammar(), terminals_of(source.tokens));
}

const GlrParse& Workspace::glr(std::string_view text) {
  const Input& source = input(text);
  return glr_ ? *glr_ : glr_.emplace(grammar(), lr_table(Method::glr), terminals_of(source.tokens));
}

std::optional<std::string> Workspace::tree_count() {
  if (parse_->options.method == Method::earley) {
    const EarleyParse& parsed = earley(input_->text);
    return parsed.chart().is_out_of_budget ? std::nullopt : parsed.trees().count();
  }
  if (glr_) return glr_->is_out_of_budget() ? std::nullopt : glr_->trees().count();
  return parse_->trace.accepted() ? "1" : "0";
}

// Where the input meets no conflict there is only ever one stack, and the plain LR parser is quicker.
Trace Workspace::run_glr(std::uint64_t tree, const Tokens& tokens, const std::vector<TokenEdit>& edits) {
  const LrTable& table = lr_table(Method::glr);
  Trace plain = parse_lr(grammar(), table, tokens, Recovery::none, edits);
  if (plain.conflict_steps == 0 && !plain.stopped) return plain;
  if (edits.empty() && input_ && &tokens == &input_->tokens)
    return replay(grammar(), table.automaton(), tokens, glr(input_->text), tree);
  return replay(grammar(), table.automaton(), tokens, GlrParse(grammar(), table, terminals_of(tokens, edits)),
                tree, edits);
}

const Parse& Workspace::parse(const ParseOptions& options, std::string_view text) {
  const Input& source = input(text);
  if (parse_ && parse_->options == options) return *parse_;
  parse_.reset();
  Parse parse{options, run(options, source.tokens, {})};
  if (options.recovery == Recovery::global) correct(parse, source.tokens);
  if (reading_.has_actions && !facts_of(reading_.notation).has_foreign_actions && parse.trace.accepted() &&
      !(facts_of(options.method).driver == Driver::operator_precedence && has_unit_action(grammar())))
    parse.values.emplace(grammar(), parse.trace, source.text);
  return parse_.emplace(std::move(parse));
}

Trace Workspace::run(const ParseOptions& options, const Tokens& tokens, const std::vector<TokenEdit>& edits) {
  if (!recovery_obstacle(options).empty()) {
    throw Error(ErrorCode::not_applicable,
                "Panic mode and phrase-level recovery are for the LL(1) and the LR parsers, which find an "
                "error at the next token. Choose global correction.");
  }
  const MethodFacts method = facts_of(options.method);
  switch (method.driver) {
    case Driver::predictive:
      if (options.recovery == Recovery::panic || options.recovery == Recovery::phrase)
        return parse_predictively(grammar(), ll1_table(), tokens, options.recovery);
      if (method.takes_k()) return parse_predictively(grammar(), llk_table(options.k), tokens, edits);
      return parse_predictively(grammar(), ll1_table(), tokens, edits);
    case Driver::backtracking: return parse_by_backtracking(grammar(), tokens, options.pruning, edits);
    case Driver::operator_precedence: {
      Trace trace = parse_by_precedence(grammar(), operator_table(), tokens, edits);
      if (edits.empty() && trace.steps.back().cause == Cause::no_rule) locate_error_by_earley(trace, tokens);
      return trace;
    }
    case Driver::lr: return parse_lr(grammar(), lr_table(options.method), tokens, options.recovery, edits);
    case Driver::glr: return run_glr(options.tree, tokens, edits);
    case Driver::earley:
      if (edits.empty() && input_ && &tokens == &input_->tokens)
        return replay(grammar(), tokens, earley(input_->text), options.tree);
      return replay(grammar(), tokens, EarleyParse(grammar(), terminals_of(tokens, edits)), options.tree,
                    edits);
  }
  unreachable();
}

void Workspace::recognize(const std::vector<std::string_view>& texts, const RecognitionVisitor& visit) {
  std::vector<std::pair<std::size_t, std::size_t>> by_length;
  by_length.reserve(texts.size());
  for (std::size_t at = 0; at < texts.size(); ++at) by_length.emplace_back(texts[at].size(), at);
  std::sort(by_length.begin(), by_length.end());
  Budget budget(limits::earley_work);
  for (const auto& [length, at] : by_length) {
    if (budget.is_exceeded()) return;
    const Input input{std::string(texts[at]), lexer()};
    const EarleyParse earley(grammar(), terminals_of(input.tokens));
    budget.add(earley.chart().entries.size() + earley.chart().links.size() + grammar().symbol_count());
    if (earley.chart().is_out_of_budget) continue;
    if (earley.trees().accepts()) {
      visit(at, input, {true, earley.trees().is_ambiguous()}, nullptr);
    } else {
      const Parse rejection{{Method::earley}, replay(grammar(), input.tokens, earley, 0)};
      visit(at, input, {false}, &rejection);
    }
  }
}

// An operator-precedence parser notices that a handle fits no rule only after it has read past the fault, as
// in `( )`, and its table cannot tell what was wanted there. Earley's parser can.
void Workspace::locate_error_by_earley(Trace& trace, const Tokens& tokens) {
  ParseError& error = trace.errors.front();
  std::vector<Symbol> read = terminals_of(tokens);
  read.resize(error.position);
  const Chart chart = earley_chart(grammar(), read);
  if (chart.is_out_of_budget) return;
  error.position = size_of(chart.sets) - 2;
  error.expected = chart.expected;

  // The offending token is in the expected set if only declared precedence rejected it.
  std::erase(error.expected, tokens[error.position].terminal);
}

// Global correction. The reported error stays the parser's own, and the steps become those of the corrected
// input.
void Workspace::correct(Parse& parse, const Tokens& tokens) {
  if (parse.trace.accepted()) {
    parse.correction.emplace();
    return;
  }
  NearestSentence nearest = nearest_sentence(grammar(), tokens);
  if (nearest.outcome == NearestSentence::Outcome::undecided) parse.trace.stopped = Stop::budget;
  if (nearest.outcome != NearestSentence::Outcome::found) return;
  parse.correction = std::move(nearest.edits);
  if (parse.correction->empty()) return;
  std::vector<ParseError> errors = std::move(parse.trace.errors);
  parse.trace = run(parse.options, tokens, *parse.correction);
  if (errors.empty()) errors.push_back({parse.correction->front().position, {}, 0});
  errors.front().step =
      std::min(parse.trace.tape.changes().front().announced, size_of(parse.trace.steps) - 1);
  parse.trace.errors = std::move(errors);
}

}  // namespace sentential
