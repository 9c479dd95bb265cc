// Reads a JFLAP grammar file (.jff). Every character is a symbol. JFLAP writes a small and fixed part of
// XML, and only that part is read.
#include <cstdlib>
#include <unordered_set>

#include "notation/cursor.hpp"
#include "notation/declarations.hpp"
#include "notation/readers.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

struct Tag {
  std::string_view name;
  Span span;
  bool closes = false;
  bool is_empty = false;
};

class JflapReader {
 public:
  explicit JflapReader(std::string_view text) : cursor_(text) {}

  Draft read() {
    const Tag root = next_tag();
    if (root.name != "structure")
      syntax_error("This XML is no JFLAP grammar, which starts with <structure>.", root.span);
    bool has_type = false;
    while (const auto child = next_child(root)) {
      if (child->name == "type") {
        check_type(*child);
        has_type = true;
      } else if (child->name == "production") {
        read_production(*child);
      } else {
        syntax_error("A JFLAP grammar has no element " + cite(child->name) + ".", child->span);
      }
    }
    if (!has_type) syntax_error("A JFLAP grammar needs <type>grammar</type>.", root.span);
    if (skip_filler(); !cursor_.at_end())
      syntax_error("Nothing can follow </structure>.", span_of(cursor_.at(), cursor_.text().size()));
    tell_variables();
    return std::move(draft_);
  }

 private:
  void skip_filler() {
    while (true) {
      cursor_.skip_space();
      const std::size_t from = cursor_.at();
      if (cursor_.take("<!--")) {
        cursor_.skip_past("-->", "comment", from);
      } else if (cursor_.take("<?") || cursor_.take("<!DOCTYPE")) {
        cursor_.skip_past(">", "declaration", from);
      } else if (!cursor_.sees("&") || !is_space(next_character())) {
        cursor_.move_to(from);
        return;
      }
      draft_.mark(cursor_.since(from), MarkKind::comment);
    }
  }

  Tag next_tag() {
    skip_filler();
    const std::size_t from = cursor_.at();
    if (cursor_.at_end()) syntax_error("The file ends before its elements are closed.", cursor_.since(from));
    if (cursor_.next() != '<') syntax_error("A tag has to stand here.", cursor_.since(from));
    Tag tag;
    tag.closes = cursor_.take("/");
    tag.name = cursor_.take_while(is_word_character);
    cursor_.skip_past(">", "tag", from);
    tag.is_empty = cursor_.text_since(from).ends_with("/>");
    tag.span = cursor_.since(from);
    draft_.mark(tag.span, MarkKind::code);
    return tag;
  }

  std::optional<Tag> next_child(const Tag& parent) {
    if (parent.is_empty) return std::nullopt;
    const Tag tag = next_tag();
    if (tag.closes && tag.name != parent.name)
      syntax_error("This tag does not close " + cite(parent.name) + ".", tag.span);
    return tag.closes ? std::nullopt : std::optional(tag);
  }

  char32_t next_character() {
    const std::size_t from = cursor_.at();
    const char32_t c = cursor_.next();
    if (c != '&') return c;
    const std::string name(
        cursor_.take_while([](char32_t each) { return is_word_character(each) || each == '#'; }));
    if (cursor_.take(";")) {
      constexpr std::array<std::pair<std::string_view, char32_t>, 5> entities{
          {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}}};
      for (const auto& [entity, character] : entities) {
        if (name == entity) return character;
      }
      const bool is_hex = name.starts_with("#x");
      char* end = nullptr;
      const auto code =
          name.starts_with('#') ? std::strtoul(name.c_str() + (is_hex ? 2 : 1), &end, is_hex ? 16 : 10) : 0;
      if (code > 0 && code <= last_character && *end == '\0') return static_cast<char32_t>(code);
    }
    syntax_error("This is no XML character reference. Write &amp; for “&”.", cursor_.since(from));
  }

  /// The characters of an element, each as a literal.
  std::vector<Mention> read_characters(const Tag& element) {
    std::vector<Mention> characters;
    while (!element.is_empty && !cursor_.at_end() && !cursor_.sees("<")) {
      const std::size_t from = cursor_.at();
      const char32_t c = next_character();
      limit_symbols(characters_++, cursor_.since(from));
      if (c != '\n' && c != '\r' && c != '\t')
        characters.push_back({Mention::Kind::literal, to_utf8({&c, 1}), cursor_.since(from)});
    }
    if (const auto child = next_child(element))
      syntax_error(cite(element.name) + " holds characters, not elements.", child->span);
    return characters;
  }

  void check_type(const Tag& element) {
    std::string type;
    for (const Mention& character : read_characters(element))
      type += character.text == " " ? "" : character.text;
    if (type != "grammar") {
      syntax_error("This JFLAP file is of the type " + cite(type) + ". Only the type “grammar” can be read.",
                   cursor_.since(element.span.from));
    }
  }

  void read_production(const Tag& production) {
    std::optional<std::vector<Mention>> left;
    DraftRule rule;
    rule.span = production.span;
    while (const auto child = next_child(production)) {
      if (child->name == "left" && !left) {
        left = read_characters(*child);
      } else if (child->name == "right" && rule.rhs.empty()) {
        rule.rhs = read_characters(*child);
        rule.span = cursor_.since(child->span.from);
      } else {
        syntax_error("A production holds one <left> and one <right>.", child->span);
      }
    }
    if (!left || left->empty()) syntax_error("This production has no left side.", production.span);
    if (left->size() > 1) {
      syntax_error("This left side is longer than one symbol, so the grammar is not context-free.",
                   {left->front().span.from, left->back().span.to});
    }
    rule.lhs = left->front();
    rule.lhs.kind = Mention::Kind::name;

    draft_.add_rule(std::move(rule));
  }

  void tell_variables() {
    std::unordered_set<std::string> variables;
    std::unordered_set<std::string> warned;
    for (const DraftRule& rule : draft_.rules) variables.insert(rule.lhs.text);
    for (DraftRule& rule : draft_.rules) {
      for (Mention& symbol : rule.rhs) {
        if (variables.contains(symbol.text)) {
          symbol.kind = Mention::Kind::name;
        } else if (is_upper(static_cast<unsigned char>(symbol.text[0])) &&
                   warned.insert(symbol.text).second) {
          draft_.warn(
              cite(symbol.text) + " has no rule. JFLAP takes it for a variable; here it is a terminal.",
              symbol.span);
        } else if (rule.rhs.size() == 1 && is_among(symbol.text, "λ ε")) {
          draft_.warn("In a JFLAP file " + cite(symbol.text) +
                          " is a terminal. The empty string is an empty <right>.",
                      symbol.span, replacing("Make it empty", symbol.span, ""));
        }
      }
    }
  }

  Cursor cursor_;
  Draft draft_;
  std::size_t characters_ = 0;
};

}  // namespace

Draft read_jflap(std::string_view text) { return JflapReader(text).read(); }

}  // namespace sentential
