#include "notation/yacc/dialects/dialect_reader.hpp"

#include "notation/escapes.hpp"

namespace sentential {

DialectReader::DialectReader(std::string_view text, const YaccDialect& dialect) : YaccReader(text, dialect) {
  // Each of these tools adds a start rule of its own, whatever the grammar's first rule looks like.
  draft_.augmentation = Augmentation{false, {}};
}

void DialectReader::skip_foreign_code(std::string_view close, std::size_t from) {
  const Span opening = cursor_.since(from);
  for (std::size_t depth = 0; depth > 0 || !cursor_.take(close);) {
    if (cursor_.at_end()) unclosed_code(close, opening);
    if (skip_opaque_code()) continue;
    const char32_t c = cursor_.next();
    if (close == "}" && c == '{') ++depth;
    if (close == "}" && c == '}') --depth;
  }
}

bool DialectReader::skip_long_string() {
  const std::size_t from = cursor_.at();
  if (!cursor_.take("\"")) return false;
  while (!cursor_.take("\"")) {
    if (cursor_.at_end()) syntax_error("This string is never closed.", span_of(from, from + 1));
    if (cursor_.next() == '\\') cursor_.next();
  }
  return true;
}

bool DialectReader::skip_character() {
  Cursor ahead(text_, cursor_.at());
  if (!ahead.take("'")) return false;
  if (ahead.next() == '\\') ahead.next();
  if (!ahead.take("'")) return false;
  cursor_.move_to(ahead.at());
  return true;
}

bool DialectReader::scan_parameters(std::vector<std::string>& parameters) {
  parameters.clear();
  if (!take_marked("(")) return true;
  do {
    cursor_.skip_space();
    parameters.emplace_back(take_name());
    if (parameters.back().empty()) return false;
    cursor_.skip_space();
  } while (take_marked(","));
  if (!take_marked(")")) return false;
  skip_blanks();
  return true;
}

void DialectReader::keep_last_precedence() {
  std::unordered_set<std::string> later;
  for (auto level = draft_.levels.rbegin(); level != draft_.levels.rend(); ++level) {
    std::erase_if(level->terminals, [&](const Mention& terminal) {
      if (later.insert(key_of(terminal)).second) return false;
      draft_.advise(cite(terminal.text) + " is given a precedence again. The last one holds.", terminal.span);
      return true;
    });
  }
}

std::unordered_set<std::string> DialectReader::ranked_terminals() const {
  std::unordered_set<std::string> ranked;
  for (const PrecedenceLevel& level : draft_.levels) {
    for (const Mention& terminal : level.terminals) ranked.insert(key_of(terminal));
  }
  return ranked;
}

std::unordered_set<std::string> DialectReader::left_sides() const {
  std::unordered_set<std::string> names;
  for (const DraftRule& rule : draft_.rules) names.insert(rule.lhs.text);
  return names;
}

std::string key_of(const Mention& mention) {
  return mention.kind == Mention::Kind::name ? mention.text : quoted(mention.text, mention.quote);
}

}  // namespace sentential
