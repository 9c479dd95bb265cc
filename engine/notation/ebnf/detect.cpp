#include "notation/ebnf/detect.hpp"

#include <algorithm>

#include "notation/evidence.hpp"
#include "notation/latex.hpp"
#include "notation/paste_damage.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace ebnf {
namespace {

using Kind = Token::Kind;

bool closes(const Token& token) { return token.is(")") || token.is("]") || token.is("}"); }
bool starts_item(const Token& token) {
  return token.is_leaf() || token.is("(") || token.is("[") || token.is("{");
}
bool repeats(const Token& token) { return token.kind == Kind::mark && is_among(token.text, "* + ?"); }
bool ends_rule(const Token& token) { return token.kind == Kind::head || token.kind == Kind::end; }

/// `x*` and `( x ) *` are repetitions. `E+T` and `E + T` are sums.
bool is_postfix(const Scan& scan, const Token& before, const Token& mark, const Token& after) {
  if (!before.is_leaf() && !closes(before) && !(mark.is_glued && before.kind == Kind::mark)) return false;
  if (mark.is_glued) return !after.is_glued || after.kind != Kind::name;
  return (closes(before) || mark.is("?") || !starts_item(after)) && scan.arrow != "->" && scan.arrow != "→";
}

}  // namespace

bool Signs::is_enough() const {
  if (is_certain) return true;
  // A long grammar may have a few stray marks: typos, or exceptions (A - B) that the EBNF reader will report.
  constexpr std::size_t literals_for_a_stray = 8;
  if (strong == 0) return !brackets.empty() && literals > 0 && strays * literals_for_a_stray * 2 <= literals;
  return literals > 0 && (strays * literals_for_a_stray <= literals || strays * 4 <= strong);
}

Signs weigh(const Scan& scan) {
  Signs signs;
  signs.strong = scan.has_iso_comment || scan.has_commas ? 1 : 0;
  const std::vector<Token>& tokens = scan.tokens;
  const auto first = std::find_if(tokens.begin(), tokens.end(), ends_rule);
  std::ptrdiff_t depth = 0;
  for (auto token = first; token->kind != Kind::end; ++token) {
    if (token->kind == Kind::head) {
      signs.strays += depth == 0 ? 0 : 1;
      depth = 0;
    }
    if (token->kind == Kind::literal || token->kind == Kind::characters) ++signs.literals;
    if (token->kind == Kind::characters) ++signs.strong;
    if (token->kind != Kind::mark) continue;
    if (token->is(scan.terminator)) {
      // What stands between two rules says nothing of the notation, and is the reader's to refuse.
      token = std::find_if(token, tokens.end(), ends_rule) - 1;
      continue;
    }
    const Token& before = *(token - 1);
    const Token& after = *(token + 1);
    if (starts_item(*token)) {
      ++depth;
      const bool groups_literal = after.kind == Kind::literal && (scan.arrow == "=" || scan.arrow == "::=");
      if (!token->is("(") || groups_literal) signs.brackets.push_back(token->span);
      if (closes(after)) ++signs.strays;
      // Nobody groups a lone name, so in `F → ( E )` the parentheses are terminals.
      if (token->is("(") && after.kind == Kind::name && (token + 2)->is(")") && !repeats(*(token + 3)) &&
          (scan.arrow == "->" || scan.arrow == "→")) {
        ++signs.strays;
      }
    } else if (closes(*token)) {
      --depth;
    } else if (token->is("|")) {
      signs.strong += depth > 0 ? 1 : 0;
    } else if (repeats(*token)) {
      // ISO has `3 * x` and `? a special sequence ?`.
      const bool is_iso =
          scan.arrow == "=" &&
          (token->is("?") || (token->is("*") && is_digit(static_cast<unsigned char>(before.text[0]))));
      ++(is_iso || is_postfix(scan, before, *token, after) ? signs.strong : signs.strays);
    } else if (token->is("-")) {
      // An exception (A - B) counts as EBNF, so that it gets its own error instead of being read as a minus.
      const bool is_exception =
          scan.arrow == "=" || (scan.arrow == "::=" && (after.kind == Kind::literal || signs.strong > 0));
      ++(is_exception ? signs.strong : signs.strays);
    } else if (!(token->is(",") && scan.has_commas) &&
               !(is_among(token->text, "; . $") && ends_rule(after))) {
      ++signs.strays;
    }
  }
  signs.strays += depth == 0 ? 0 : 1;
  signs.is_certain = scan.has_iso_comment && scan.arrow == "=" && signs.literals > 0;
  return signs;
}

}  // namespace ebnf

namespace {

bool looks_like_ebnf(std::string_view text) {
  if (is_latex(text)) return false;
  if (text.find("{:") != std::string_view::npos || text.find("$$ =") != std::string_view::npos) return false;
  // Without a quote or a class nothing can be taken for EBNF.
  const Rewrite repaired = undo_paste_damage(text);
  std::string_view part = repaired.text();
  if (part.find_first_of("'\"`[#") == std::string_view::npos) return false;
  // If the scan fails, the text above the error decides whether the EBNF reader should report it.
  for (int tries = 0; tries < 2; ++tries) {
    try {
      Draft scratch;
      return ebnf::weigh(ebnf::scan(part, scratch)).is_enough();
    } catch (const Error& error) {
      if (error.code == ErrorCode::limit) break;
      if (part.starts_with("(*") || part.find("\n(*") != std::string_view::npos) return true;
      part = part.substr(0, part.rfind('\n', error.span ? error.span->from : 0) + 1);
      constexpr std::ptrdiff_t fewest_lines = 4;
      if (std::count(part.begin(), part.end(), '\n') < fewest_lines) break;
    }
  }
  return false;
}

}  // namespace

Evidence evidence_of_ebnf(const Sample& sample) {
  if (looks_like_ebnf(sample.excerpt())) return Evidence::strong;
  const bool has_operator = sample.excerpt().find_first_of("([{*+?") != std::string_view::npos;
  return has_operator && !is_latex(sample.excerpt()) ? Evidence::weak : Evidence::none;
}

}  // namespace sentential
