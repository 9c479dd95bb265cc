#include "api/workspace.hpp"

#include "bottomup/lalr.hpp"
#include "bottomup/lr0.hpp"
#include "bottomup/lr1.hpp"
#include "bottomup/lr_parser.hpp"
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

}  // namespace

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
    build_unless_refused(lr1_refusal_, [&] { build_lr1(limits::lr_states); });
    return *table;
  }
  if (!lr0_automaton_) {
    build_unless_refused(lr0_refusal_,
                         [&] { lr0_automaton_ = std::make_shared<Automaton>(lr0_automaton(grammar())); });
  }
  const Automaton& automaton = *lr0_automaton_;
  if (method == Method::lr0)
    return table.emplace(grammar(), lr0_automaton_, lr0_lookaheads(grammar(), automaton));
  if (method == Method::slr1) {
    return table.emplace(grammar(), lr0_automaton_, slr_lookaheads(grammar(), sets(), automaton));
  }
  return table.emplace(grammar(), lr0_automaton_,
                       lalr_lookaheads(grammar(), nullable_symbols(grammar()), automaton));
}

const LrTable* Workspace::small_lr1_table(std::size_t most_states) {
  try {
    if (!slot(Method::lr1)) build_lr1(most_states);
  } catch (const Error&) {
    return nullptr;
  }
  const LrTable& table = lr_table(Method::lr1);
  return table.automaton().states().size() <= most_states ? &table : nullptr;
}

void Workspace::build_lr1(std::size_t most_states) {
  Lr1Automaton built = lr1_automaton(grammar(), sets(), most_states);
  slot(Method::lr1)
      .emplace(grammar(), std::make_shared<Automaton>(std::move(built.automaton)),
               std::move(built.lookaheads));
}

const Conflicts& Workspace::conflicts(Method method) {
  return method == Method::ll1 ? ll1_table().conflicts() : lr_table(method).conflicts();
}

const Input& Workspace::input(std::string_view text) {
  if (input_ && input_->text == text) return *input_;
  trace_.reset();
  return input_.emplace(std::string(text), lexer_ ? *lexer_ : lexer_.emplace(grammar()));
}

const Trace& Workspace::trace(Method method, std::string_view text) {
  const Tokens& tokens = input(text).tokens;
  if (trace_ && trace_method_ == method) return *trace_;
  trace_.reset();
  trace_method_ = method;
  return trace_.emplace(method == Method::ll1 ? parse_predictively(grammar(), ll1_table(), tokens)
                                              : parse_lr(grammar(), lr_table(method), tokens));
}

}  // namespace sentential
