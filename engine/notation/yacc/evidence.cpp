// The signs by which a text shows itself to be a file for yacc or one of its kin.
#include "notation/evidence.hpp"

#include <algorithm>
#include <initializer_list>

#include "notation/latex.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Signs = std::initializer_list<std::string_view>;

bool has_any(const Sample& sample, Signs signs) {
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) { return sample.has(sign); });
}

bool has_any_line_starting(const Sample& sample, Signs signs) {
  return std::any_of(signs.begin(), signs.end(),
                     [&](std::string_view sign) { return sample.has_line_starting(sign); });
}

bool has_line(const Sample& sample, bool (*fits)(std::string_view line)) {
  return std::any_of(sample.lines().begin(), sample.lines().end(), fits);
}

bool line_has(std::string_view line, std::string_view sign) {
  return line.find(sign) != std::string_view::npos;
}

/// As `terminal Integer NUMBER;`, and unlike a textbook's `terminals: a, b;` or `terminal ::= a ;`.
bool declares_cup_symbols(std::string_view line) {
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const bool is_keyword = is_among(word, "terminal nonterminal") || line.starts_with("non terminal");
  const std::string_view list = line.substr(0, line.find(';'));
  return is_keyword && (list.size() < line.size() || line.ends_with(',')) &&
         list.find_first_of(":=-{") == std::string_view::npos;
}

/// As `sum(A) ::= sum(B) PLUS NUMBER.` or `%left PLUS.`
bool is_lemon_line(std::string_view line) {
  if (line.starts_with("%left ") || line.starts_with("%right ") || line.starts_with("%nonassoc "))
    return line.ends_with('.') && is_upper(static_cast<unsigned char>(line[line.size() - 2]));
  const std::size_t arrow = line.find("::=");
  if (arrow == std::string_view::npos || !is_lower(static_cast<unsigned char>(line.front()))) return false;
  const std::size_t dot = line.find('.', arrow);
  if (dot == std::string_view::npos || line.find_first_of("'\"{[", arrow) < dot) return false;
  const std::size_t next = line.find_first_not_of(" \t", dot + 1);
  const bool has_code =
      next != std::string_view::npos && line[next] == '{' && line_has(line.substr(next), ";");
  const std::size_t label = line.find('(');
  const bool has_label = label < arrow && is_upper(static_cast<unsigned char>(line[label + 1]));
  return has_code || (has_label && (next == std::string_view::npos || line[next] == '{'));
}

}  // namespace

Evidence evidence_of_yacc(const Sample& sample) {
  const bool may_be_latex = sample.has("%% ") && is_latex(sample.excerpt());
  for (const std::string_view line : sample.lines()) {
    if (!line.starts_with('%')) continue;
    // A row of percent signs is a comment in LaTeX.
    const bool is_separator =
        line.starts_with("%%") && !line.starts_with("%%%") && (!line.starts_with("%% ") || !may_be_latex);
    if (is_separator || line.starts_with("%{") || line.find(" %% ") != std::string_view::npos ||
        line.ends_with(" %%"))
      return Evidence::certain;
  }
  const bool has_code = sample.has("; }") || sample.has(";}") || sample.has("$$") ||
                        sample.has_line_starting("%type") || sample.has_line_starting("%union");
  return has_code && !sample.has_line_starting("%skip") ? Evidence::strong : Evidence::none;
}

Evidence evidence_of_menhir(const Sample& sample) {
  if (!sample.has("%%") || !has_any_line_starting(sample, {"%token", "%start", "%inline", "%public"}))
    return Evidence::none;
  if (has_any_line_starting(sample, {"%inline", "%public", "%start <", "%start<", "%parameter"}))
    return Evidence::signature;
  if (has_any(sample, {"$$", "#include", "%union", "%define", "YYSTYPE", "%tokentype", "/lex"}))
    return Evidence::weak;
  const bool has_ocaml = (sample.has("(* ") && sample.has(" *)")) || sample.has("%{ open ") ||
                         has_any_line_starting(sample, {"open ", "let rec "});
  // ocamlyacc asks for the type of each start symbol, and yacc has no types without a %union.
  const bool has_start = sample.has_line_starting("%start") && sample.has("{");
  if (has_ocaml || (has_start && has_any_line_starting(sample, {"%type <", "%type<"}) && !sample.has("'")))
    return Evidence::signature;
  // Actions without a semicolon are not C.
  return sample.has("{") && !has_any(sample, {"; }", ";}", "' "}) ? Evidence::certain : Evidence::weak;
}

Evidence evidence_of_cup(const Sample& sample) {
  if (sample.has_line_starting("%%")) return Evidence::none;
  const bool has_sign = sample.has_line_starting("import java_cup.") ||
                        (sample.has("{:") && has_any_line_starting(sample, {"parser code", "action code"})) ||
                        (sample.has("::=") && has_line(sample, declares_cup_symbols));
  return has_sign ? Evidence::signature : Evidence::none;
}

Evidence evidence_of_happy(const Sample& sample) {
  if (!sample.has("%%")) return Evidence::none;
  const bool has_sign = has_any(sample, {"%tokentype", "%monad"}) ||
                        (sample.has("%name ") && has_any(sample, {":: {", "\nmodule ", "> module "}));
  return has_sign ? Evidence::signature : Evidence::none;
}

Evidence evidence_of_jison(const Sample& sample) {
  if (!sample.has("%%")) return Evidence::none;
  const auto opens_lexer = [](std::string_view line) {
    return line.substr(0, line.find_first_of(" \t")) == "%lex";
  };
  if (has_line(sample, opens_lexer) || has_any_line_starting(sample, {"/lex", "%ebnf"}))
    return Evidence::signature;
  return has_any(sample, {" -> $", " -> new ", " -> [$"}) ? Evidence::certain : Evidence::weak;
}

Evidence evidence_of_lemon(const Sample& sample) {
  if (sample.has_line_starting("%%")) return Evidence::none;
  const bool has_sign =
      has_any_line_starting(sample, {"%token_type", "%token_prefix", "%token_class", "%syntax_error",
                                     "%include {", "%include{", "%extra_argument", "%start_symbol",
                                     "%parse_accept", "%parse_failure", "%default_type", "%fallback"}) ||
      (sample.has("::=") && has_line(sample, is_lemon_line));
  return has_sign ? Evidence::signature : Evidence::none;
}

}  // namespace sentential
