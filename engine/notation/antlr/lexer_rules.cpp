#include "notation/antlr/lexer_rules.hpp"

#include <algorithm>
#include <unordered_map>

#include "notation/antlr/unicode_properties.hpp"
#include "notation/character_sets.hpp"
#include "notation/network.hpp"
#include "support/budget.hpp"
#include "support/unicode.hpp"

namespace sentential::antlr {
namespace {

using scanning::NodeId;
using scanning::Step;

class ScannerWriter {
 public:
  ScannerWriter(const File& file, Draft& draft) : file_(file), draft_(draft) {
    program_.modes.resize(file.modes.size());
    for (const LexerRule& rule : file.lexer_rules) {
      // Calls lead to this node, which gets its branches when the rule has been built.
      if (callees_.emplace(rule.name.text, Callee{&rule, size_of(program_.nodes)}).second)
        program_.nodes.push_back({scanning::Node::Kind::fork});
    }
  }

  void write(const std::vector<Mention>& literals) {
    for (const Mention& literal : literals)
      add_rule(0, build(Expression::of(literal), file_.is_case_insensitive), {emitting(literal)});
    for (const LexerRule& rule : file_.lexer_rules) {
      NodeId fork = callees_.at(rule.name.text).start;
      for (const auto& [body, commands] : rule.branches) {
        const NodeId start = build(body, rule.is_case_insensitive.value_or(file_.is_case_insensitive));
        program_.nodes[fork] = {scanning::Node::Kind::fork, start, size_of(program_.nodes)};
        fork = size_of(program_.nodes);
        program_.nodes.push_back({scanning::Node::Kind::fork});
        if (!rule.is_fragment) add_rule(rule.mode, start, action_of(rule, commands));
      }
    }
    if (!is_complete_) return;
    draft_.scanner = scanning::scanner_of(std::move(program_));
    draft_.scanned = std::move(tokens_);
  }

 private:
  struct Callee {
    const LexerRule* rule;
    NodeId start;
  };

  void add_rule(std::uint32_t mode, NodeId start, scanning::Action action) {
    program_.modes[mode].rules.push_back(size_of(program_.rules));
    program_.rules.push_back({start, std::move(action)});
  }

  Step emitting(const Mention& token) {
    const auto [number, is_new] =
        numbers_.emplace((token.kind == Mention::Kind::literal ? "'" : "") + token.text, size_of(tokens_));
    if (is_new) tokens_.push_back(token);
    return {.kind = Step::Kind::emit, .right = {.value = number->second}};
  }

  scanning::Action action_of(const LexerRule& rule, const Commands& commands) {
    scanning::Action action;
    for (const auto& [command, mode] : commands.mode_changes) {
      if (command == "popMode") {
        action.push_back({Step::Kind::pop_mode});
        continue;
      }
      auto found = std::find(file_.modes.begin(), file_.modes.end(), mode.text);
      if (mode.text == "0") found = file_.modes.begin();
      if (found == file_.modes.end()) syntax_error("There is no mode " + cite(mode.text) + ".", mode.span);
      action.push_back({command == "mode" ? Step::Kind::assign : Step::Kind::push_mode,
                        scanning::mode_counter,
                        {.value = found - file_.modes.begin()}});
    }
    if (commands.hides) action.push_back({Step::Kind::hide});
    if (commands.continues) {
      action.push_back({Step::Kind::more});
    } else if (commands.type && commands.type->text == "EOF") {
      action.push_back({Step::Kind::end_input});
    } else if (!commands.skips) {
      action.push_back(emitting(commands.type.value_or(rule.name)));
    }
    return action;
  }

  NodeId build(Expression body, bool any_case) {
    spell_out(body, any_case);
    return add_to_network(program_, body, [&](const Mention& name) {
      const Callee* callee = find(name);
      return callee == nullptr ? scanning::absent : callee->start;
    });
  }

  const Callee* find(const Mention& name) {
    const auto found = callees_.find(name.text);
    if (found != callees_.end()) return &found->second;
    if (std::exchange(is_complete_, false)) {
      draft_.advise(
          cite(name.text) +
              " has no lexer rule, so ANTLR's lexer cannot be followed. In input, write the names of "
              "the tokens that use it.",
          name.span);
    }
    return nullptr;
  }

  /// Turns literals and complements into sets of characters.
  void spell_out(Expression& expression, bool any_case) {
    if (expression.kind == Expression::Kind::characters || expression.kind == Expression::Kind::other_than) {
      expression = Expression::of(set_of(expression, any_case), expression.span);
    } else if (expression.is_literal()) {
      std::vector<Expression> characters;
      for (const char32_t c : to_utf32(expression.symbol.text))
        characters.push_back(Expression::of(cased({{c, c}}, any_case), expression.span));
      expression = Expression::of(Expression::Kind::sequence, std::move(characters), expression.span);
    } else {
      for (Expression& part : expression.parts) spell_out(part, any_case);
    }
  }

  CharacterSet cased(const CharacterSet& set, bool any_case) {
    budget_.spend(set.size() + (any_case && !set.empty() && set.back().last > 0x7F ? 100 : 0));
    return any_case ? in_any_case(set) : set;
  }

  CharacterSet set_of(const Expression& expression, bool any_case) {
    const NestingGuard guard(depth_, expression.span);
    budget_.spend();
    if (expression.kind == Expression::Kind::characters) return cased(expression.set, any_case);
    if (expression.kind == Expression::Kind::symbol && expression.symbol.kind == Mention::Kind::end_marker)
      return {};
    if (const std::u32string text = to_utf32(expression.symbol.text);
        expression.is_literal() && text.size() == 1)
      return cased({{text[0], text[0]}}, any_case);
    CharacterSet set;
    if (expression.is_name()) {
      if (const Callee* callee = find(expression.symbol)) {
        for (const auto& branch : callee->rule->branches)
          set = united(std::move(set), set_of(branch.first, any_case));
      }
      return set;
    }
    if (expression.kind != Expression::Kind::choice && expression.kind != Expression::Kind::other_than)
      syntax_error("Only single characters and sets can follow “~” in a lexer rule.", expression.span);
    for (const Expression& part : expression.parts) {
      const CharacterSet more = set_of(part, any_case);
      set.insert(set.end(), more.begin(), more.end());
    }
    set = normalised(std::move(set));
    return expression.kind == Expression::Kind::choice ? set : complement(set);
  }

  const File& file_;
  Draft& draft_;
  scanning::Program program_;
  std::unordered_map<std::string, Callee> callees_;
  std::vector<Mention> tokens_;
  std::unordered_map<std::string, std::uint32_t> numbers_;
  Budget budget_{limits::lexical_work, "steps for the sets of characters in lexer rules"};
  std::size_t depth_ = 0;
  bool is_complete_ = true;
};

}  // namespace

void add_scanner(const File& file, const std::vector<Mention>& literals, Draft& draft) {
  ScannerWriter(file, draft).write(literals);
}

}  // namespace sentential::antlr
