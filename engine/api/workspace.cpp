#include "api/workspace.hpp"

#include "bottomup/lalr.hpp"
#include "bottomup/lr0.hpp"
#include "bottomup/lr1.hpp"
#include "bottomup/lr_parser.hpp"
#include "bottomup/operator_parser.hpp"
#include "general/nearest_sentence.hpp"
#include "general/replay.hpp"
#include "topdown/predictive_parser.hpp"

namespace sentential {
namespace {

template <class Build>
void build_unless_refused(std::exception_ptr& refusal, Build build) {
  if (refusal) std::rethrow_exception(refusal);
  try {
    build();
  } catch (const Error&) {
    refusal = std::current_exception();
    throw;
  }
}

/// A skeletal tree has no node for such an action to run at.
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
  if (options.method == Method::backtrack || options.method == Method::earley) return "needs a table";
  if (options.method == Method::precedence) return "needs LL or LR";
  return options.k > 1 ? "needs k = 1" : "";
}

Workspace::Workspace(std::string text, std::optional<Notation> notation)
    : text_(std::move(text)), notation_(notation), reading_(read_grammar(text_, notation)) {}

const TextIndex& Workspace::index() { return index_ ? *index_ : index_.emplace(text_); }

const FirstFollow& Workspace::sets() { return sets_ ? *sets_ : sets_.emplace(grammar()); }

const FirstFollow& Workspace::mirrored_sets() {
  return mirrored_sets_ ? *mirrored_sets_ : mirrored_sets_.emplace(grammar(), Direction::backward);
}

const Ll1Table& Workspace::ll1_table() {
  return ll1_table_ ? *ll1_table_ : ll1_table_.emplace(grammar(), sets());
}

const LrTable& Workspace::lr_table(Method method) {
  std::optional<LrTable>& table = slot(method);
  if (table) return *table;
  if (method == Method::lr1) {
    build_unless_refused(lr1_refusal_, [&] { build_lr1({}); });
    return *table;
  }
  const Automaton& automaton = lr0();
  if (method == Method::lr0)
    return table.emplace(grammar(), lr0_automaton_, lr0_lookaheads(grammar(), automaton));
  if (method == Method::slr1) {
    return table.emplace(grammar(), lr0_automaton_, slr_lookaheads(grammar(), sets(), automaton));
  }
  return table.emplace(grammar(), lr0_automaton_,
                       lalr_lookaheads(grammar(), nullable_symbols(grammar()), automaton));
}

const LrTable* Workspace::small_lr1_table(std::size_t most_states) {
  if (most_states <= lr1_states_exceed_) return nullptr;
  try {
    if (!slot(Method::lr1)) build_lr1({most_states, limits::small_lr1_work});
  } catch (const Error&) {
    lr1_states_exceed_ = most_states;
    return nullptr;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
  const LrTable& table = lr_table(Method::lr1);
  return table.automaton().states().size() <= most_states ? &table : nullptr;
}

const Automaton& Workspace::lr0() {
  if (!lr0_automaton_) {
    build_unless_refused(lr0_refusal_,
                         [&] { lr0_automaton_ = std::make_shared<Automaton>(lr0_automaton(grammar())); });
  }
  return *lr0_automaton_;
}

void Workspace::build_lr1(Lr1Limits most) {
  // Unless an item is barren, each LR(0) state is the core of some LR(1) state, and they are far sooner
  // counted.
  const auto refuse_by_lr0 = [&] {
    const IdVector<Item, bool> flags = barren(Method::lr1);
    if (std::find(flags.begin(), flags.end(), true) == flags.end() && lr0().states().size() > most.states)
      exceed(most.states, "LR states");
  };
  if (lr0_automaton_ || lr0_refusal_) refuse_by_lr0();
  Lr1Automaton built = lr1_automaton(grammar(), sets(), most, refuse_by_lr0);
  slot(Method::lr1)
      .emplace(grammar(), std::make_shared<Automaton>(std::move(built.automaton)),
               std::move(built.lookaheads));
}

const Paths& Workspace::paths(Method method) {
  std::optional<Paths>& paths = method == Method::lr1 ? lr1_paths_ : lr0_paths_;
  return paths ? *paths : paths.emplace(lr_table(method).automaton());
}

IdVector<Item, bool> Workspace::barren(Method method) {
  return method == Method::lr1 ? barren_items(grammar(), sets()) : IdVector<Item, bool>{};
}

TerminalSet Workspace::kernel_lookaheads(Method method, std::size_t item) {
  if (method == Method::lr1) return lr_table(method).kernel_lookaheads(item);
  if (!lalr_kernels_)
    lalr_kernels_ = lalr_kernel_lookaheads(grammar(), sets().nullable(), lr_table(method).automaton());
  return (*lalr_kernels_)[item];
}

const OperatorTable& Workspace::operator_table() {
  return operator_table_ ? *operator_table_ : operator_table_.emplace(grammar());
}

const Measures& Workspace::measures() {
  return measures_ ? *measures_ : measures_.emplace(grammar(), sets(), grammar().reserved_token());
}

FirstFollowK& Workspace::sets(std::uint32_t k) {
  if (sets_k_ && sets_k_->k() == k) return *sets_k_;
  llk_table_.reset();
  return sets_k_.emplace(grammar(), k, limits::llk_work);
}

const LlkTable& Workspace::llk_table(std::uint32_t k) {
  // Each table works on a copy, so that its budget does not depend on what was asked before.
  const auto build = [&](LlkTable::Kind kind) {
    FirstFollowK copy = sets(k);
    return LlkTable(grammar(), copy, kind);
  };
  if (sets_k_ && sets_k_->k() == k && llk_table_) return *llk_table_;
  LlkTable strong = build(LlkTable::Kind::strong);
  const bool may_do_better =
      k > 1 && strong.conflicts().contested > 0 && least_lookahead().left_recursive == none<Symbol>;
  return llk_table_.emplace(may_do_better ? build(LlkTable::Kind::full) : std::move(strong));
}

const LeastK& Workspace::least_lookahead() {
  return least_k_ ? *least_k_ : least_k_.emplace(least_k(grammar(), ll1_table().conflicts().contested == 0));
}

const Procedures& Workspace::procedures() {
  return procedures_ ? *procedures_ : procedures_.emplace(grammar());
}

const Lexer& Workspace::lexer() { return lexer_ ? *lexer_ : lexer_.emplace(grammar()); }

const Input& Workspace::input(std::string_view text) {
  if (input_ && input_->text == text) return *input_;
  parse_.reset();
  forest_.reset();
  return input_.emplace(std::string(text), lexer());
}

const Forest& Workspace::forest(std::string_view text) {
  const Input& source = input(text);
  return forest_ ? *forest_
                 : forest_.emplace(grammar(), earley_chart(grammar(), terminals_of(source.tokens)));
}

const Parse& Workspace::parse(const ParseOptions& options, std::string_view text) {
  const Input& source = input(text);
  if (parse_ && parse_->options == options) return *parse_;
  parse_.reset();
  Parse parse{options, run(options, source.tokens, {})};
  if (options.recovery == Recovery::global) correct(parse, source.tokens);
  if (reading_.has_actions && parse.trace.accepted() &&
      !(options.method == Method::precedence && has_unit_action(grammar())))
    parse.values.emplace(grammar(), parse.trace, source.text);
  return parse_.emplace(std::move(parse));
}

Trace Workspace::run(const ParseOptions& options, const Tokens& tokens, const std::vector<TokenEdit>& edits) {
  const bool recovers = options.recovery == Recovery::panic || options.recovery == Recovery::phrase;
  if (is_lr(options.method))
    return parse_lr(grammar(), lr_table(options.method), tokens, options.recovery, edits);
  if (!recovery_obstacle(options).empty()) {
    throw Error(ErrorCode::not_applicable,
                "Panic mode and phrase-level recovery are for the LL(1) and the LR parsers, which find an "
                "error at the next token. Choose global "
                "correction.");
  }
  if (options.method == Method::earley) {
    if (edits.empty() && input_ && &tokens == &input_->tokens)
      return replay(grammar(), tokens, forest(input_->text), options.tree);
    return replay(grammar(), tokens, Forest(grammar(), earley_chart(grammar(), terminals_of(tokens, edits))),
                  options.tree, edits);
  }
  if (options.method == Method::precedence) {
    Trace trace = parse_by_precedence(grammar(), operator_table(), tokens, edits);
    if (edits.empty() && trace.steps.back().cause == Cause::no_rule) locate_misfit(trace, tokens);
    return trace;
  }
  if (options.method == Method::backtrack)
    return parse_by_backtracking(grammar(), tokens, options.pruning, edits);
  if (recovers) return parse_predictively(grammar(), ll1_table(), tokens, options.recovery);
  if (options.method == Method::llk)
    return parse_predictively(grammar(), llk_table(options.k), tokens, edits);
  return parse_predictively(grammar(), ll1_table(), tokens, edits);
}

// An operator-precedence parser notices that a handle fits no rule only after it has read past the fault, as
// in `( )`, and its table cannot tell what was wanted there. Earley's parser can.
void Workspace::locate_misfit(Trace& trace, const Tokens& tokens) {
  ParseError& error = trace.errors.front();
  std::vector<Symbol> read = terminals_of(tokens);
  read.resize(error.position);
  const Chart chart = earley_chart(grammar(), read);
  if (chart.is_out_of_budget) return;
  error.position = size_of(chart.sets) - 2;
  error.expected = chart.expected;

  // The token is among them if only a declared precedence is against it.
  std::erase(error.expected, tokens[error.position].terminal);
}

// The error stays the one that the parser finds on its own. The steps become those on the corrected input.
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
