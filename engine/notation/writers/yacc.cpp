// Writes a file that Bison accepts. What Bison has no syntax for goes into the comments that the yacc
// reader knows.
#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "notation/escapes.hpp"
#include "notation/pattern.hpp"
#include "notation/routines.hpp"
#include "notation/writers/formats.hpp"
#include "notation/writers/outline.hpp"
#include "notation/yacc/scanner.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

constexpr std::size_t token_line_width = 88;

bool is_free_name(std::string_view name) {
  return is_yacc_name(name) && !is_among(name, "YYEOF YYerror YYUNDEF YYEMPTY YYACCEPT");
}

/// Keywords such as `if` are written as strings, since Bison makes C names of its tokens.
bool is_named(const WrittenToken& token) {
  const bool has_lower =
      std::any_of(token.text.begin(), token.text.end(), [](unsigned char c) { return is_lower(c); });
  const bool has_upper =
      std::any_of(token.text.begin(), token.text.end(), [](unsigned char c) { return is_upper(c); });
  return token.quote == 0 && is_free_name(token.text) &&
         (token.is_class || token.text == "error" || (has_upper && !has_lower && token.text.size() > 1));
}

/// Whether C, its library or the parser's own code may have a meaning for the name. Bison declares each named
/// token in C, so such a name would not compile.
bool may_clash_in_c(const std::string& name) {
  if (name == "error" || usual_pattern(name)) return false;
  const auto has_any = [&](std::initializer_list<std::string_view> parts, auto is_part) {
    return std::any_of(parts.begin(), parts.end(), is_part);
  };
  return std::any_of(name.begin(), name.end(), [](unsigned char c) { return is_lower(c); }) ||
         is_among(
             name,
             "EOF NULL BUFSIZ FILE BYTE_ORDER CHAR_BIT LONG_BIT WORD_BIT NFDBITS NZERO PIPE_BUF MAX_CANON "
             "MAX_INPUT WCONTINUED WEXITED WNOHANG WNOWAIT WSTOPPED WUNTRACED") ||
         has_any({"_", "YY", "SEEK_", "EXIT_", "FD_", "PTHREAD_"},
                 [&](std::string_view part) { return name.starts_with(part); }) ||
         has_any({"_MAX", "_MIN", "_WIDTH", "_ENDIAN"},
                 [&](std::string_view part) { return name.ends_with(part); });
}

/// Bison has no escapes for characters beyond a byte, so all that is not ASCII is written as it is.
std::string literal(std::string_view text, char quote) {
  std::string written(1, quote);
  for (const char c : text) {
    const std::string escaped =
        static_cast<unsigned char>(c) < 0x80 ? quoted({&c, 1}, quote) : std::string{quote, c, quote};
    written.append(escaped, 1, escaped.size() - 2);
  }
  return written + quote;
}

std::string spelled(const WrittenToken& token) {
  if (is_named(token)) return token.text;
  const char usual_quote = token.text.size() == 1 ? '\'' : '"';
  return literal(token.text, token.quote != 0 ? token.quote : usual_quote);
}

std::string as_identifier(std::string_view name) {
  std::string identifier;
  for (const unsigned char c : name) {
    if (c == '\'') {
      identifier += "_prime";
    } else if (is_ascii_letter(c) || is_digit(c)) {
      identifier += static_cast<char>(c);
    } else if (!identifier.empty() && identifier.back() != '_') {
      identifier += '_';
    }
  }
  if (identifier.ends_with('_')) identifier.pop_back();
  return is_free_name(identifier) && identifier != "error"
             ? identifier
             : (identifier.empty() ? "rule" : "rule_" + identifier);
}

class YaccWriter {
 public:
  explicit YaccWriter(const Grammar& grammar) : grammar_(grammar), outline_(grammar, true) {}

  std::string write() {
    name_symbols();
    write_declarations();
    for (const RecoveryRoutine& routine : grammar_.routines())
      text_ += "//" + write_routine(grammar_, routine) + "\n";
    if (!outline_.augmented.empty()) text_.append("//%augmented ").append(outline_.augmented).append("\n");
    text_ += "%start " + names_[grammar_.start()] + "\n\n%%\n";
    for (const IdRange<RuleId> group : outline_.groups) {
      text_ += "\n" + names_[grammar_.lhs(*group.begin())];
      for (const RuleId rule : group) {
        text_ += rule == *group.begin() ? "\n  :" : "\n  |";
        for (const Symbol symbol : grammar_.rhs(rule)) text_ += " " + names_[symbol];
        if (grammar_.rhs(rule).empty()) text_ += " %empty";
        if (const auto& token = outline_.precedences[rule]) text_ += " %prec " + spelled(*token);
      }
      text_ += "\n  ;\n";
    }
    return std::move(text_);
  }

 private:
  void name_symbols() {
    std::unordered_set<std::string> taken;
    std::unordered_map<std::string, int> numbers;
    for (const Symbol symbol : IdRange<Symbol>(0, grammar_.symbol_count()))
      taken.insert(grammar_.name(symbol));
    for (const Outline::Level& level : outline_.levels) taken.insert(level.tokens.front().text);
    for (const Outline::Declaration& each : outline_.declarations)
      taken.insert(each.token ? each.token->text : "");
    for (const WrittenToken& terminal : outline_.terminals) names_.push_back(spelled(terminal));
    names_.emplace_back("YYEOF");
    for (const Symbol nonterminal : grammar_.nonterminals()) {
      const std::string& name = grammar_.name(nonterminal);
      names_.push_back(name);
      if (is_free_name(name) && name != "error") continue;
      const std::string stem = as_identifier(name);
      for (names_.back() = stem; !taken.insert(names_.back()).second;)
        names_.back() = stem + "_" + std::to_string(++numbers[stem] + 1);
      text_ += "//%name " + names_.back() + " " + quoted(name, '"') + "\n";
    }
  }

  [[nodiscard]] bool needs_token_prefix() const {
    const auto clashes = [](const WrittenToken& token) {
      return is_named(token) && may_clash_in_c(token.text);
    };
    const auto has_clash = [&](const Outline::Level& level) {
      return std::any_of(level.tokens.begin(), level.tokens.end(), clashes);
    };
    return std::any_of(outline_.terminals.begin(), outline_.terminals.end(), clashes) ||
           std::any_of(outline_.levels.begin(), outline_.levels.end(), has_clash);
  }

  void write_declarations() {
    if (needs_token_prefix()) text_ += "%define api.token.prefix {TOKEN_}\n";
    std::unordered_set<std::string> aliased{"error"};
    for (const Outline::Declaration& each : outline_.declarations) {
      if (!each.token || each.alias.empty() || !is_named(*each.token)) continue;
      text_ += "%token " + each.token->text + " " + literal(each.alias, '"') + "\n";
      aliased.insert(each.token->text);
    }
    std::string line;
    for (const WrittenToken& terminal : outline_.terminals) {
      if (!is_named(terminal) || aliased.contains(terminal.text)) continue;
      if (!line.empty() && line.size() + terminal.text.size() > token_line_width)
        text_ += "%token" + std::exchange(line, "") + "\n";
      line += " " + terminal.text;
    }
    if (!line.empty()) text_ += "%token" + line + "\n";
    for (const Outline::Declaration& each : outline_.declarations) {
      if (each.alias.empty())
        text_ += (each.token ? "//%token " + spelled(*each.token) : "//%skip") + " " + each.pattern + "\n";
    }
    for (const Outline::Level& level : outline_.levels) {
      text_ += level.directive;
      for (const WrittenToken& token : level.tokens) text_ += " " + spelled(token);
      text_ += "\n";
    }
  }

  const Grammar& grammar_;
  Outline outline_;
  IdVector<Symbol, std::string> names_;
  std::string text_;
};

}  // namespace

std::string write_yacc(const Grammar& grammar) { return YaccWriter(grammar).write(); }

}  // namespace sentential
