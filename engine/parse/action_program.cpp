#include "parse/action_program.hpp"

#include <algorithm>
#include <cstdlib>

#include "notation/cursor.hpp"
#include "notation/expression.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Kind = Instruction::Kind;

std::string_view take_number(Cursor& cursor) {
  const std::size_t from = cursor.at();
  if (cursor.take_while(is_digit).empty()) return {};
  if (Cursor ahead(cursor); ahead.take(".") && !ahead.take_while(is_digit).empty())
    cursor.move_to(ahead.at());
  if (Cursor ahead(cursor); ahead.take("e") || ahead.take("E")) {
    if (!ahead.take("-")) ahead.take("+");
    if (!ahead.take_while(is_digit).empty()) cursor.move_to(ahead.at());
  }
  return cursor.text_since(from);
}

/// Recursive descent, no deeper than the limit on nesting. Each procedure tells whether it succeeded.
class Compiler {
 public:
  Compiler(const Grammar& grammar, RuleId rule, std::string_view code)
      : grammar_(grammar), rule_(rule), cursor_(code) {}

  std::optional<std::vector<Instruction>> compile() {
    if (!target() || !take("=") || !sum()) return std::nullopt;
    take(";");
    skip_blanks();
    return cursor_.at_end() ? std::optional(std::move(program_)) : std::nullopt;
  }

 private:
  void skip_blanks() {
    do {
      cursor_.skip_space();
    } while (cursor_.skip_comment());
  }

  bool take(std::string_view token) {
    skip_blanks();
    return cursor_.take(token);
  }

  /// What follows a `$`, without the type that yacc allows there.
  std::string_view reference() {
    if (cursor_.take("<")) cursor_.skip_past(">", "type", cursor_.at());
    if (cursor_.take("$")) return "$";
    const bool is_bracketed = cursor_.take("[");
    const std::string_view name =
        cursor_.take_while([&](char32_t c) { return is_bracketed ? c != ']' : is_word_character(c); });
    if (is_bracketed) cursor_.take("]");
    return name;
  }

  bool target() {
    if (take("RESULT")) return true;
    if (!take("$")) return false;
    const std::string_view name = reference();
    const std::string& label = grammar_.action(rule_).result_label;
    return name == "$" || name == (label.empty() ? grammar_.name(grammar_.lhs(rule_)) : label);
  }

  bool chain(std::string_view operators, bool (Compiler::*operand)()) {
    if (!(this->*operand)()) return false;
    for (skip_blanks(); !cursor_.at_end() && cursor_.peek() < 0x80; skip_blanks()) {
      const auto sign = static_cast<char>(cursor_.peek());
      if (operators.find(sign) == std::string_view::npos) break;
      cursor_.next();
      if (!(this->*operand)()) return false;
      program_.push_back({Kind::binary, {sign}});
    }
    return true;
  }

  bool sum() { return chain("+-", &Compiler::product); }
  bool product() { return chain("*/%", &Compiler::factor); }

  bool factor() {
    const NestingGuard guard(depth_, grammar_.source(rule_));
    // `--x` and `++x` change a variable.
    if (take("--") || take("++")) return false;
    if (take("(")) return sum() && take(")");
    if (take("+")) return factor();
    if (take("-")) return factor() && emit({Kind::negate, {}});
    if (take("$")) return child(reference(), true);
    if (cursor_.sees("\"") || cursor_.sees("'")) return emit({Kind::string, cursor_.read_literal().text});
    if (const auto number = as_number(take_number(cursor_))) return emit({Kind::number, {}, *number});
    const std::string name(cursor_.take_while(is_word_character));
    if (name.empty()) return false;
    if (!take("(")) return child(name, false) || emit({Kind::node, name});
    std::uint32_t count = 0;
    for (; !take(")"); ++count) {
      if ((count > 0 && !take(",")) || !sum()) return false;
    }
    return emit({Kind::node, name, 0, count});
  }

  /// Emits the child that `name` refers to: by its label, or after a `$` by its number or its symbol's name.
  bool child(std::string_view name, bool follows_dollar) {
    const auto body = grammar_.body(rule_);
    const auto& labels = grammar_.action(rule_).labels;
    for (std::uint32_t at = 0; at < body.size() && !name.empty(); ++at) {
      const bool is_by_dollar =
          name == std::to_string(at + 1) || (labels[at].empty() && name == grammar_.name(body[at]));
      if (name == labels[at] || (follows_dollar && is_by_dollar)) return emit({Kind::child, {}, 0, at});
    }
    return false;
  }

  bool emit(Instruction instruction) {
    program_.push_back(std::move(instruction));
    return true;
  }

  const Grammar& grammar_;
  RuleId rule_;
  Cursor cursor_;
  std::vector<Instruction> program_;
  std::size_t depth_ = 0;
};

}  // namespace

std::optional<std::vector<Instruction>> compile_action(const Grammar& grammar, RuleId rule) {
  const std::string_view code = grammar.action(rule).code;
  const std::size_t brace = code.starts_with("{:") && code.size() >= 4 ? 2 : 1;
  try {
    return Compiler(grammar, rule, code.substr(brace, code.size() - 2 * brace)).compile();
  } catch (const Error& error) {
    if (error.code == ErrorCode::limit) throw;
    return std::nullopt;
  }
}

std::optional<double> as_number(std::string_view text) {
  Cursor cursor(text);
  cursor.take("-");
  if (take_number(cursor).empty() || !cursor.at_end()) return std::nullopt;
  return std::strtod(std::string(text).c_str(), nullptr);
}

}  // namespace sentential
