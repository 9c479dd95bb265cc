#include "practice/vocabulary.hpp"

#include <algorithm>

#include "notation/textbook/empty.hpp"

namespace sentential::practice {
namespace {

constexpr std::string_view punctuation = ", ; / | { } [ ] . · • ∙ ⋅ ● ∅ Ø ϕ ->";
constexpr std::string_view rule_gaps = ", ; / |";

bool is_word_byte(char byte) { return static_cast<unsigned char>(byte) < 0x80 && is_word_character(byte); }

bool splits_word(std::string_view text, std::size_t at) {
  return at > 0 && at < text.size() && is_word_byte(text[at - 1]) && is_word_byte(text[at]);
}

std::string with_primes(std::string_view name, std::string_view prime) {
  std::string text;
  for (const char& byte : name) text += byte == '\'' ? prime : std::string_view(&byte, 1);
  return text;
}

/// Whether some two members are separated only by spaces. A comma after a space is then a member too.
bool is_spaced(Words words) {
  return std::adjacent_find(words.begin(), words.end(), [](const Word& one, const Word& next) {
           return !one.is(",") && !next.is(",");
         }) != words.end();
}

}  // namespace

bool Word::is(std::string_view spellings) const { return is_among(text, spellings); }

void require_known(Words words, std::string_view marks) {
  for (const Word& word : words) {
    if (word.symbol == none<Symbol> && !word.is_empty_string && !word.is(marks))
      throw Unreadable("The grammar has no symbol " + cite(word.text) + ".");
  }
}

Vocabulary::Vocabulary(const Grammar& grammar) : grammar_(grammar) {
  const IdRange<Symbol> symbols(0, grammar.symbol_count());
  for (const Symbol symbol : symbols) add(grammar.name(symbol), symbol);
  for (const Symbol symbol : symbols) {
    const std::string& name = grammar.name(symbol);
    add(with_primes(name, "’"), symbol);
    add(with_primes(name, "′"), symbol);
    if (grammar.is_nonterminal(symbol)) add("<" + name + ">", symbol);
  }
  for (const Symbol terminal : grammar.terminals()) {
    const std::string& name = grammar.name(terminal);
    quotes_all_ = quotes_all_ || (name != "," && name.find_first_of(", ") != std::string::npos);
    for (const auto& [open, close] : {std::pair("'", "'"), {"\"", "\""}, {"‘", "’"}, {"“", "”"}})
      add(open + name + close, terminal);
  }
  has_names_ = true;
  add_aliases("⊣ $end EOF eof", grammar.end_marker(), false);
  for (const std::string_view spellings :
       {textbook::epsilons, textbook::usual_empties, textbook::doubtful_empties,
        std::string_view(R"(%empty '' "" \epsilon \varepsilon \lambda)")})
    add_aliases(spellings, none<Symbol>, true);
  add_aliases(Word::arrows, none<Symbol>, false);
}

void Vocabulary::add(const std::string& spelling, Symbol symbol, bool is_empty_string) {
  meanings_.emplace(spelling, Meaning{symbol, is_empty_string, has_names_});
  lengths_.insert(spelling.size());
}

void Vocabulary::add_aliases(std::string_view spellings, Symbol symbol, bool is_empty_string) {
  for (std::size_t from = 0, to = 0; from < spellings.size(); from = to + 1) {
    to = std::min(spellings.find(' ', from), spellings.size());
    add(std::string(spellings.substr(from, to - from)), symbol, is_empty_string);
  }
}

Word Vocabulary::word_at(std::string_view text, std::size_t at) const {
  for (const std::size_t length : lengths_) {
    const auto found = at + length <= text.size() ? meanings_.find(text.substr(at, length)) : meanings_.end();
    if (found == meanings_.end()) continue;
    const Meaning meaning = found->second;
    if (!meaning.is_alias || !(splits_word(text, at) || splits_word(text, at + length)))
      return {text.substr(at, length), meaning.symbol, meaning.is_empty_string};
  }
  std::size_t end = at;
  decode(text, end);
  while (splits_word(text, end)) ++end;
  while (splits_word(text, at)) --at;
  return {text.substr(at, end - at)};
}

std::vector<Word> Vocabulary::split(std::string_view text) const {
  std::vector<Word> words;
  bool follows_space = false;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t next = at;
    if (const char32_t character = decode(text, next); is_space(character) || is_invisible(character)) {
      follows_space = true;
      at = next;
      continue;
    }
    words.push_back(word_at(text, at));
    words.back().follows_space = std::exchange(follows_space, false);
    at = static_cast<std::size_t>(words.back().text.data() - text.data()) + words.back().text.size();
  }
  return words;
}

Words Vocabulary::without_braces(Words words) const {
  if (words.size() < 2 || !words.front().is("{") || !words.back().is("}")) return words;
  // In `{, a, }` the braces are members.
  const bool is_member = grammar_.is_terminal(words[0].symbol) && words[1].is(",") &&
                         !words[1].follows_space && !words[2].is(",");
  return is_member ? words : words.subspan(1, words.size() - 2);
}

WrittenSet Vocabulary::read_set(Words words, bool wants_end) const {
  // A full stop may end the answer as it would a sentence.
  if (words.size() > 1 && words.back().is(".")) {
    const bool follows_braces =
        words.front().is("{") && words[words.size() - 2].is("}") && !words.back().follows_space;
    if (words.back().symbol == none<Symbol> || follows_braces) words = words.first(words.size() - 1);
  }
  if (words.size() == 1 && words[0].symbol == none<Symbol> && words[0].is("∅ Ø ϕ - –")) return {};
  words = without_braces(words);
  require_known(words, rule_gaps);
  const bool spaced = is_spaced(words);
  WrittenSet set;
  bool follows_member = false;
  for (const Word& word : words) {
    const bool may_be_member = word.follows_space && (spaced || &word == &words.back());
    const bool is_gap = word.symbol == none<Symbol> ? !word.is_empty_string
                                                    : word.is(",") && follows_member && !may_be_member;
    follows_member = !is_gap;
    if (is_gap) continue;
    if (!word.is_empty_string) {
      set.members.push_back(word.symbol);
    } else if (wants_end && word.is("#")) {
      set.members.push_back(grammar_.end_marker());
    } else {
      set.has_epsilon = true;
    }
  }
  std::sort(set.members.begin(), set.members.end());
  set.members.erase(std::unique(set.members.begin(), set.members.end()), set.members.end());
  return set;
}

std::uint32_t Vocabulary::match(Words words, RuleId rule) const {
  const auto body = grammar_.body(rule);
  if (body.empty() && !words.empty() && words[0].is_empty_string) return 1;
  if (words.size() < body.size() ||
      !std::equal(body.begin(), body.end(), words.begin(),
                  [](Symbol symbol, const Word& word) { return symbol == word.symbol; }))
    return no_place;
  const bool may_close = rule == start_rule || grammar_.closes_input(rule);
  const bool closes =
      may_close && words.size() > body.size() && words[body.size()].symbol == grammar_.end_marker();
  if (closes || !grammar_.closes_input(rule)) return size_of(body) + (closes ? 1 : 0);
  // A closing `$` may be left out, unless that spells another rule.
  const auto rules = grammar_.rules_of(grammar_.lhs(rule));
  const bool spells_other = std::any_of(rules.begin(), rules.end(), [&](RuleId other) {
    return std::equal(body.begin(), body.end(), grammar_.rhs(other).begin(), grammar_.rhs(other).end());
  });
  return spells_other ? no_place : size_of(body);
}

std::vector<RuleId> Vocabulary::read_rules(Words words, Symbol lhs) const {
  const auto has_head = [&](Words rest) {
    return rest.size() > 1 && grammar_.is_nonterminal(rest[0].symbol) && rest[1].is_arrow();
  };
  // Takes the rules with the longest right side that the words begin with. Identical rules all count.
  std::set<RuleId> rules;
  const auto take = [&](Symbol left, Words rest) {
    std::vector<RuleId> found;
    std::uint32_t longest = 0;
    for (const RuleId rule : grammar_.rules_of(left)) {
      const std::uint32_t length = match(rest, rule);
      if (length == no_place || length < longest) continue;
      if (length < rest.size() && !rest[length].is(rule_gaps) && !has_head(rest.subspan(length))) continue;
      if (length > longest) found.clear();
      longest = length;
      found.push_back(rule);
    }
    rules.insert(found.begin(), found.end());
    return found.empty() ? no_place : longest;
  };
  while (!words.empty()) {
    std::uint32_t length = has_head(words) ? take(words[0].symbol, words.subspan(2)) : no_place;
    if (length != no_place) {
      lhs = words[0].symbol;
      length += 2;
    } else if (lhs != none<Symbol>) {
      length = take(lhs, words);
    }
    if (length == no_place || length == 0) {
      require_known(words, std::string(rule_gaps) + " " + std::string(Word::arrows));
      throw Unreadable("That is no rule of the grammar. Write a rule's number, or the rule as it is given.");
    }
    words = words.subspan(length);
    if (!words.empty() && words[0].is(rule_gaps)) words = words.subspan(1);
  }
  return {rules.begin(), rules.end()};
}

std::string Vocabulary::text(Symbol symbol) const {
  const std::string& name = grammar_.name(symbol);
  const bool is_quoted = symbol < grammar_.end_marker() && (quotes_all_ || is_among(name, punctuation));
  return is_quoted ? "'" + name + "'" : name;
}

std::string Vocabulary::text(std::span<const Symbol> symbols, std::string_view gap) const {
  std::string all;
  for (const Symbol symbol : symbols) add_part(all, gap, text(symbol));
  return all;
}

std::string Vocabulary::text(RuleId rule) const {
  return text(grammar_.lhs(rule)) + " → " + (grammar_.rhs(rule).empty() ? "ε" : text(grammar_.rhs(rule)));
}

std::string Vocabulary::text(Item item) const {
  const RuleId rule = grammar_.rule_of(item);
  std::string all = text(grammar_.lhs(rule)) + " →";
  for (const Symbol symbol : grammar_.rhs(rule).first(grammar_.dot(item))) all += " " + text(symbol);
  all += " ·";
  for (const Symbol symbol : grammar_.rest(item)) all += " " + text(symbol);
  return all;
}

std::string Vocabulary::text(const WrittenSet& set) const {
  std::string all = text(set.members, ", ");
  if (set.has_epsilon) add_part(all, ", ", "ε");
  return all.empty() ? "{ }" : "{ " + all + " }";
}

}  // namespace sentential::practice
