#include "notation/ebnf/names.hpp"

#include <algorithm>
#include <utility>

namespace sentential::ebnf {
namespace {

std::string without_spaces(std::string name) {
  std::erase(name, ' ');
  return name;
}

}  // namespace

std::unordered_set<std::string> names_used(const Scan& scan) {
  std::unordered_set<std::string> names;
  const auto first_head = std::find_if(scan.tokens.begin(), scan.tokens.end(),
                                       [](const Token& token) { return token.kind == Kind::head; });
  const bool has_commas = scan.arrow == "=" && std::any_of(first_head, scan.tokens.end(),
                                                           [](const Token& token) { return token.is(","); });
  std::string run;
  for (auto token = first_head; token != scan.tokens.end(); ++token) {
    if (token->kind == Kind::name) names.insert(token->text);
    if (token->kind == Kind::name && has_commas) run += (run.empty() ? "" : " ") + token->text;
    if (token->kind != Kind::name && !run.empty()) names.insert(std::exchange(run, ""));
  }
  return names;
}

bool commas_join_all(const std::vector<Token>& tokens) {
  constexpr std::size_t fewest_commas = 3;
  constexpr std::size_t commas_for_a_slip = 5;
  std::size_t commas = 0;
  std::size_t slips = 0;
  for (std::size_t at = 1; at < tokens.size(); ++at) {
    const Token& before = tokens[at - 1];
    const bool follows_item = before.is_leaf() || before.is(")") || before.is("]") || before.is("}");
    const bool starts_item =
        tokens[at].is_leaf() || tokens[at].is("(") || tokens[at].is("[") || tokens[at].is("{");
    if (follows_item ? starts_item : tokens[at].is(",")) ++slips;

    commas += tokens[at].is(",") ? 1 : 0;
  }
  return commas >= fewest_commas && slips * commas_for_a_slip <= commas;
}

RuleNames::RuleNames(const Scan& scan) : scan_(scan) {
  for (const Token& token : scan.tokens) {
    if (token.kind != Token::Kind::head) continue;
    ++rule_counts_[token.text];
    if (scan.arrow == "=") by_letters_.emplace(without_spaces(token.text), token.text);
  }
}

const std::string* RuleNames::spelling_of(const std::string& words, bool is_one_word) const {
  if (const auto rule = rule_counts_.find(words); rule != rule_counts_.end()) return &rule->first;
  const auto rule =
      is_one_word || scan_.has_commas ? by_letters_.find(without_spaces(words)) : by_letters_.end();
  return rule == by_letters_.end() ? nullptr : &rule->second;
}

Mention RuleNames::read(std::size_t& at) const {
  const std::size_t from = at++;
  const Token& first = scan_.tokens[from];
  const std::string* spelling = spelling_of(first.text, true);
  Mention name{Mention::Kind::name, spelling == nullptr ? first.text : *spelling, first.span};
  // With commas between items, words side by side are one name. Without a rule for them, a forgotten comma
  // is likelier.
  std::string words = first.text;
  bool has_own_rule = spelling != nullptr;
  constexpr std::size_t most_words = 12;
  for (std::size_t last = from + 1;
       scan_.arrow == "=" && last <= from + most_words && scan_.tokens[last].kind == Token::Kind::name;
       ++last) {
    words += " " + scan_.tokens[last].text;
    has_own_rule = has_own_rule || has_rule(scan_.tokens[last].text);
    spelling = spelling_of(words, false);
    if (spelling == nullptr && (has_own_rule || !scan_.has_commas)) continue;
    name = {Mention::Kind::name,
            spelling == nullptr ? words : *spelling,
            {first.span.from, scan_.tokens[last].span.to}};
    at = last + 1;
  }
  return name;
}

}  // namespace sentential::ebnf
