// Writes textbook rules, BNF (`::=`, with the terminals quoted) and LaTeX (an align* block).
#include <algorithm>

#include "notation/escapes.hpp"
#include "notation/latex.hpp"
#include "notation/paste_damage.hpp"
#include "notation/routines.hpp"
#include "notation/textbook/empty.hpp"
#include "notation/writers/formats.hpp"
#include "notation/writers/outline.hpp"

namespace sentential {
namespace {

constexpr std::size_t line_width = 72;
/// Arrows are lined up behind left sides of up to this length.
constexpr std::size_t widest_aligned = 16;

std::size_t width(std::string_view text) { return to_utf32(text).size(); }

template <class Test>
bool all_characters(std::string_view text, Test test) {
  const std::u32string characters = to_utf32(text);
  return !text.empty() && std::all_of(characters.begin(), characters.end(),
                                      [&](char32_t c) { return test(c) && !looks_damaged(c); });
}

bool is_word(std::string_view text) {
  while (text.ends_with('\'')) text.remove_suffix(1);
  const bool has_inner_hyphens =
      !text.starts_with('-') && !text.ends_with('-') && text.find("--") == std::string_view::npos;
  return has_inner_hyphens &&
         all_characters(text, [](char32_t c) { return is_word_character(c) || c == '-'; });
}

bool is_angled(std::string_view text) {
  return text.size() > 2 && text.front() == '<' && text.back() == '>' &&
         is_ascii_letter(static_cast<unsigned char>(text[1])) &&
         all_characters(text.substr(1, text.size() - 2),
                        [](char32_t c) { return is_word_character(c) || c == ' ' || c == '-'; });
}

bool is_plain_mark(std::string_view text) {
  const bool is_mark = all_characters(text, [](char32_t c) {
    return c > ' ' && !is_word_character(c) &&
           std::u32string_view(U"|'\"`\\$⊣⟨⟩→⇒\uFFFD").find(c) == std::u32string_view::npos;
  });
  return is_mark && !is_among(text, "-> => ::= // /* ... .. %% {:") && make_visible(text) == text;
}

/// The text in quotes, with escapes for whatever the reader would repair as paste damage or take for a lone
/// quote.
std::string enclosed(std::string_view text, char quote) {
  std::string inside;
  for (const char32_t c : to_utf32(text)) {
    const bool is_doubtful_start = inside.empty() && (c == static_cast<char32_t>(quote) ||
                                                      (c == ' ' && (text.size() > 1 || quote == '`')));
    const std::string plain = quoted(to_utf8({&c, 1}), quote);
    const bool may_be_markup = (c == '`' && text.size() > 1) ||
                               (c == '\'' && quote == '`' && !text.ends_with('\'')) ||
                               (c == '*' && inside.ends_with(" *")) || (c == ';' && inside.ends_with("&gt"));
    inside += looks_damaged(c) || is_doubtful_start || may_be_markup ? escape(c)
                                                                     : plain.substr(1, plain.size() - 2);
  }
  return quote + inside + quote;
}

/// Escapes a pattern that starts with `/ ` or `/= `, which `%token` would read as a terminal.
std::string guarded(std::string pattern) {
  if (pattern.starts_with("/ ") || pattern.starts_with("/= ")) pattern.insert(1, "\\");
  return pattern;
}

class Writer {
 public:
  Writer(const Grammar& grammar, Format format, Caution caution)
      : grammar_(grammar), format_(format), caution_(caution), outline_(grammar, false) {}

  std::string write() {
    write_directives();
    if (format_ == Format::latex) text_ += "\\begin{align*}\n";
    for (const Symbol nonterminal : grammar_.nonterminals()) {
      const std::size_t own = width(name(nonterminal));
      if (own <= widest_aligned) column_ = std::max(column_, own);
    }
    for (const IdRange<RuleId> group : outline_.groups) write_group(group);
    if (format_ == Format::latex) text_ += "\\end{align*}\n";
    return std::move(text_);
  }

 private:
  [[nodiscard]] std::string name(Symbol nonterminal) const {
    const std::string& name = grammar_.name(nonterminal);
    const bool is_plain =
        (is_word(name) && !is_digit(static_cast<unsigned char>(name.front()))) || is_angled(name);
    return is_plain && caution_.quoting != Quoting::everything ? name : enclosed(name, '`');
  }

  [[nodiscard]] std::string spelled(const WrittenToken& token) const {
    if (token.quote != 0) return enclosed(token.text, token.quote);
    const textbook::Piece word{textbook::Piece::Kind::word, {}, {}, token.text};
    const bool is_clear_word = is_word(token.text) && !token.text.ends_with('\'') &&
                               !textbook::means_empty(word) &&
                               (caution_.quoting == Quoting::least || !textbook::may_mean_empty(word));
    const bool can_be_bare =
        format_ == Format::bnf ? is_clear_word && token.is_class
                               : is_clear_word || (caution_.quoting == Quoting::least &&
                                                   is_plain_mark(token.text) && !textbook::means_empty(word));
    if (can_be_bare && caution_.quoting != Quoting::everything) return token.text;
    // A bare or backquoted ⊣ is a terminal like any other, but a quoted one may be the end marker.
    if (token.text == "⊣") return enclosed(token.text, '`');
    const char liked = format_ == Format::bnf ? '"' : '\'';
    const char other = liked == '"' ? '\'' : '"';
    return enclosed(token.text, token.text.find(liked) == std::string::npos ? liked : other);
  }

  void write_directives() {
    if (caution_.quoting == Quoting::everything) text_ += "%notation textbook\n";
    if (caution_.says_words) text_ += "%symbols words\n";
    if (grammar_.start() != grammar_.lhs(*grammar_.rules().begin()))
      text_ += "%start " + name(grammar_.start()) + "\n";
    if (grammar_.lexicon().is_exact) text_ += "%input exact\n";
    if (!outline_.augmented.empty()) text_.append("%augmented ").append(outline_.augmented).append("\n");
    for (const Outline::Declaration& declaration : outline_.declarations) {
      if (!declaration.token) {
        text_ += "%skip " + declaration.pattern + "\n";
      } else if (declaration.alias.empty()) {
        text_ += "%token " + spelled(*declaration.token) + " " + guarded(declaration.pattern) + "\n";
      } else {
        text_ += "%token " + declaration.token->text + " " + enclosed(declaration.alias, '"') + "\n";
      }
    }
    for (const Outline::Level& level : outline_.levels) {
      text_ += level.directive;
      for (const WrittenToken& token : level.tokens) text_ += " " + spelled(token);
      text_ += "\n";
    }
    for (const RecoveryRoutine& routine : grammar_.routines())
      text_ += write_routine(grammar_, routine) + "\n";
    if (!text_.empty()) text_ += "\n";
  }

  [[nodiscard]] std::string symbol(Symbol symbol, bool closes_input) const {
    std::string text = closes_input ? "$" : "%end";
    if (symbol != grammar_.end_marker())
      text = grammar_.is_terminal(symbol) ? spelled(outline_.terminals[symbol]) : name(symbol);
    if (format_ != Format::latex) return text;
    if (grammar_.is_terminal(symbol)) return "\\texttt{" + latex_text(text) + "}";
    if (is_ascii_letter(static_cast<unsigned char>(text.front())) &&
        text.find_first_not_of('\'', 1) == std::string::npos)
      return text;
    if (is_angled(text))
      return "\\langle\\textit{" + latex_text(text.substr(1, text.size() - 2)) + "}\\rangle";
    const std::size_t primes = text.find_last_not_of('\'') + 1;
    return "\\textit{" + latex_text(text.substr(0, primes)) + "}" + text.substr(primes);
  }

  [[nodiscard]] std::string alternative(RuleId rule) const {
    const bool is_latex = format_ == Format::latex;
    const auto rhs = grammar_.rhs(rule);
    std::string text;
    for (std::size_t at = 0; at < rhs.size(); ++at) {
      if (at > 0) text += is_latex ? " \\; " : " ";
      text += symbol(rhs[at], at + 1 == rhs.size() && grammar_.closes_input(rule));
    }
    if (rhs.empty()) text = is_latex ? "\\varepsilon" : "ε";
    // To LaTeX a directive is a comment, which runs to the end of its line.
    if (const auto& token = outline_.precedences[rule])
      text += " %prec " + spelled(*token) + (is_latex ? "\n   " : "");
    return text;
  }

  void write_group(IdRange<RuleId> group) {
    const std::string lhs = symbol(grammar_.lhs(*group.begin()), false);
    const std::size_t column = std::max(column_, width(lhs));
    std::vector<std::string> alternatives;
    std::size_t length = column;
    for (const RuleId rule : group) {
      length += width(alternatives.emplace_back(alternative(rule))) + 3;
      if (outline_.precedences[rule]) length += 3 * line_width;
    }
    std::string between;
    if (format_ == Format::latex) {
      text_ += "  " + lhs + " &\\to ";
      between = length <= 3 * line_width ? " \\mid " : " \\\\\n    &\\mid ";
    } else {
      text_ += lhs + std::string(column - width(lhs), ' ') + (format_ == Format::bnf ? " ::= " : " → ");
      between = length <= line_width
                    ? " | "
                    : "\n" + std::string(column + (format_ == Format::bnf ? 3 : 1), ' ') + "| ";
    }
    for (const std::string& each : alternatives)
      text_ += (&each == alternatives.data() ? "" : between) + each;
    const bool is_last = *group.end() == id_at<RuleId>(grammar_.rule_count());
    text_ += format_ == Format::latex && !is_last ? " \\\\\n" : "\n";
  }

  const Grammar& grammar_;
  Format format_;
  Caution caution_;
  Outline outline_;
  std::size_t column_ = 0;
  std::string text_;
};

}  // namespace

std::string write_textbook(const Grammar& grammar, Format format, Caution caution) {
  return Writer(grammar, format, caution).write();
}

}  // namespace sentential
