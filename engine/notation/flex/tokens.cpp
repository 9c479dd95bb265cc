#include "notation/flex/tokens.hpp"

#include <unordered_set>

#include "notation/cursor.hpp"

namespace sentential::flex {

TokenNames::TokenNames(const Draft& draft, std::string_view grammar) {
  for (char32_t c = 0; c < characters; ++c)
    mentions_.push_back({Mention::Kind::literal, to_utf8(std::u32string(1, c)), {}});
  // Byte 0 is the end of the input to a yacc parser.
  mentions_.front().kind = Mention::Kind::end_marker;

  std::unordered_set<std::string_view> nonterminals;
  for (const DraftRule& rule : draft.rules) nonterminals.insert(rule.lhs.text);
  const auto add = [&](const Mention& mention) {
    const std::u32string text = to_utf32(mention.text);
    if (mention.kind == Mention::Kind::character && text.size() == 1 && text[0] < characters)
      mentions_[text[0]] = mention;
    if (mention.kind == Mention::Kind::name && !nonterminals.contains(mention.text) &&
        numbers_.emplace(mention.text, size_of(mentions_)).second)
      mentions_.push_back(mention);
  };
  for (const Alias& alias : draft.aliases) {
    if (alias.token.kind == Mention::Kind::end_marker) numbers_.emplace(alias.alias.text, 0);
  }
  for (const Mention& token : draft.tokens) add(token);
  for (const Alias& alias : draft.aliases) {
    // A string alias such as "+" is not the token that the character '+' is.
    const bool is_string = alias.alias.kind == Mention::Kind::literal;
    add(is_string ? Mention{Mention::Kind::character, alias.alias.text, {}} : alias.alias);
    add(alias.token);
  }
  for (const PrecedenceLevel& level : draft.levels) {
    for (const Mention& token : level.terminals) add(token);
  }
  for (const DraftRule& rule : draft.rules) {
    for (const Mention& symbol : rule.rhs) add(symbol);
  }

  for (const Mark& mark : draft.marks) {
    if (mark.kind != MarkKind::directive || text_of(grammar, mark.span) != "%define") continue;
    Cursor rest(grammar, mark.span.to);
    rest.skip_space();
    if (!rest.take("api.token.prefix") && !rest.take("api.tokens.prefix")) continue;
    rest.take_while([](char32_t c) { return is_space(c) || c == '{' || c == '"'; });
    prefix_ = rest.take_while(is_word_character);
  }
}

std::string_view TokenNames::without_prefix(std::string_view name) const {
  return name.substr(name.starts_with(prefix_) ? prefix_.size() : 0);
}

std::optional<std::uint32_t> TokenNames::find(std::string_view name) const {
  for (const std::string_view spelling : {without_prefix(name), name}) {
    if (const auto found = numbers_.find(std::string(spelling)); found != numbers_.end())
      return found->second;
  }
  return std::nullopt;
}

}  // namespace sentential::flex
