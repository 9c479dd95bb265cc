#include "notation/flex/patterns.hpp"

#include <algorithm>

#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"

namespace sentential::flex {
namespace {

using Shape = Expression::Kind;

/// The name of each class of POSIX, and the first and last character of each of its ranges.
constexpr std::array<std::pair<std::string_view, std::string_view>, 12> posix_classes{
    {{"alnum", "09AZaz"},
     {"alpha", "AZaz"},
     {"blank", "\t\t  "},
     {"cntrl", {"\0\x1F\x7F\x7F", 4}},
     {"digit", "09"},
     {"graph", "!~"},
     {"lower", "az"},
     {"print", " ~"},
     {"punct", "!/:@[`{~"},
     {"space", "\t\r  "},
     {"upper", "AZ"},
     {"xdigit", "09AFaf"}}};

class PatternReader {
 public:
  PatternReader(Cursor& cursor, const Definitions& definitions, bool any_case)
      : cursor_(cursor), definitions_(definitions), flags_{any_case} {}

  RulePattern read() {
    RulePattern pattern;
    needs_line_start_ = cursor_.take("^");
    first_ = cursor_.at();
    pattern.head = read_choice();
    if (cursor_.take("/")) pattern.tail = read_choice();
    if (cursor_.take("$") || needs_line_end_) {
      std::vector<Expression> parts;
      if (pattern.tail) parts.push_back(std::move(*pattern.tail));
      parts.push_back(single('\n'));
      pattern.tail = Expression::of(Shape::sequence, std::move(parts), {});
    }
    if (!at_end()) fail(cite(cursor_.text().substr(cursor_.at(), 1)) + " cannot stand here in a pattern.");
    pattern.needs_line_start = needs_line_start_;
    return pattern;
  }

 private:
  /// Those of `(?isx:…)`.
  struct Flags {
    bool any_case = false;
    bool dot_is_all = false;
    bool is_spaced = false;
  };

  [[noreturn]] void fail(const std::string& message) const {
    Cursor ahead(cursor_);
    if (!ahead.at_line_end()) ahead.next();
    syntax_error(message, ahead.since(cursor_.at()));
  }

  [[nodiscard]] bool at_end() const {
    return cursor_.at_line_end() || cursor_.sees(" ") || cursor_.sees("\t");
  }

  [[nodiscard]] bool sees_final_dollar() const {
    Cursor ahead(cursor_);
    return ahead.take("$") && (ahead.at_end() || is_space(ahead.peek()));
  }

  void count(std::size_t size) {
    if ((size_ += size) > limits::pattern_size) exceed(limits::pattern_size, "operations in one pattern");
  }

  [[nodiscard]] CharacterSet cased(const CharacterSet& set) const {
    return flags_.any_case ? in_both_cases(set) : set;
  }

  Expression single(char32_t byte) {
    count(1);
    return Expression::of(cased({{byte, byte}}), {});
  }

  char32_t read_byte() {
    if (cursor_.at_line_end()) fail("A quote or a bracket of this pattern is not closed.");
    const bool is_escaped = cursor_.take("\\");
    std::size_t at = cursor_.at();
    if (is_escaped && !cursor_.sees("u") && !cursor_.sees("U")) {
      if (const auto code = read_escape(cursor_.text(), at)) {
        cursor_.move_to(at);
        return *code;
      }
    }
    if (cursor_.at_end()) fail("A character has to follow the backslash.");
    cursor_.move_to(at + 1);
    return static_cast<unsigned char>(cursor_.text()[at]);
  }

  void skip_layout() {
    for (std::size_t from = SIZE_MAX; from != cursor_.at();) {
      from = cursor_.at();
      if (flags_.is_spaced) cursor_.skip_space();
      if (flags_.is_spaced && cursor_.take("/*")) cursor_.skip_past("*/", "comment", from);
      if (cursor_.take("(?#")) cursor_.skip_past(")", "comment", from);
    }
  }

  Expression read_choice() {
    const NestingGuard guard(depth_, cursor_.since(cursor_.at()));
    std::vector<Expression> alternatives;
    do {
      std::vector<Expression> parts;
      for (skip_layout(); !at_end() && !cursor_.sees("|") && !cursor_.sees(")") && !cursor_.sees("/") &&
                          !sees_final_dollar();
           skip_layout())
        parts.push_back(read_repeated());
      if (parts.empty()) fail("A part of the pattern is missing here.");
      alternatives.push_back(Expression::of(Shape::sequence, std::move(parts), {}));
    } while (cursor_.take("|"));
    return Expression::of(Shape::choice, std::move(alternatives), {});
  }

  Expression read_repeated() {
    Expression part = read_atom();
    for (skip_layout();; skip_layout()) {
      Cursor ahead(cursor_);
      if (const auto shape = repetition_of(cursor_.text().substr(cursor_.at(), 1))) {
        cursor_.next();
        part = Expression::of(*shape, std::move(part), {});
      } else if (ahead.take("{") && is_digit(ahead.peek())) {
        part = read_counted(part);
      } else {
        return part;
      }
    }
  }

  std::size_t read_number() {
    std::size_t number = 0;
    for (const char digit : cursor_.take_while(is_digit))
      number = std::min(10 * number + static_cast<std::size_t>(digit - '0'), limits::pattern_size);
    return number;
  }

  Expression read_counted(const Expression& part) {
    cursor_.next();
    const std::size_t least = read_number();
    const bool has_comma = cursor_.take(",");
    const bool is_open = has_comma && cursor_.sees("}");
    const std::size_t most = has_comma && !is_open ? read_number() : least;
    if (most < least || !cursor_.take("}")) fail("A counted repetition is written {2}, {2,} or {2,5}.");
    const std::size_t size = size_in_symbols(part);
    std::vector<Expression> copies;
    for (std::size_t at = 0; at < most; ++at) {
      count(size + 1);
      copies.push_back(at < least ? part : Expression::of(Shape::optional, part, {}));
    }
    count(is_open ? size : 0);
    if (is_open) copies.push_back(Expression::of(Shape::star, part, {}));
    return Expression::of(Shape::sequence, std::move(copies), {});
  }

  Expression read_atom() {
    count(1);
    if (cursor_.sees("(")) return read_group();
    if (cursor_.sees("{")) return read_definition();
    if (cursor_.sees("*") || cursor_.sees("+") || cursor_.sees("?")) fail("There is nothing to repeat here.");
    if (cursor_.take("."))
      return Expression::of(flags_.dot_is_all ? complement({}) : complement({{'\n', '\n'}}), {});
    if (cursor_.take("\"")) {
      std::vector<Expression> bytes;
      while (!cursor_.take("\"")) bytes.push_back(single(read_byte()));
      return Expression::of(Shape::sequence, std::move(bytes), {});
    }
    if (!cursor_.sees("[")) return single(read_byte());
    CharacterSet set = read_class();
    while (cursor_.sees("{-}[") || cursor_.sees("{+}[")) {
      const bool subtracts = cursor_.take("{-}") || !cursor_.take("{+}");
      set = subtracts ? complement(united(complement(set), read_class())) : united(set, read_class());
    }
    return Expression::of(std::move(set), {});
  }

  Expression read_group() {
    const Flags outer = flags_;
    cursor_.next();
    if (cursor_.take("?")) {
      for (bool is_on = true; !cursor_.take(":"); cursor_.next()) {
        const char32_t flag = cursor_.peek();
        if (std::u32string_view(U"-isx").find(flag) == std::u32string_view::npos)
          fail("The flags are i, s and x.");
        (flag == '-'   ? is_on
         : flag == 'i' ? flags_.any_case
         : flag == 's' ? flags_.dot_is_all
                       : flags_.is_spaced) = is_on && flag != '-';
      }
    }
    Expression group = read_choice();
    if (!cursor_.take(")")) fail("A “)” is missing here.");
    flags_ = outer;
    return group;
  }

  // A definition may begin with `^` or end in `$` where the rule's pattern does so with it.
  Expression read_definition() {
    const std::size_t from = cursor_.at();
    cursor_.next();
    const auto found =
        definitions_.find(cursor_.take_while([](char32_t c) { return is_word_character(c) || c == '-'; }));
    if (!cursor_.take("}") || found == definitions_.end())
      syntax_error("There is no definition " + cite(cursor_.text_since(from)) + ".", cursor_.since(from));
    const std::size_t after = cursor_.at();
    cursor_.move_to(found->second);
    if (from == first_ && cursor_.take("^")) needs_line_start_ = true;
    Expression body = read_choice();
    if (cursor_.take("$")) needs_line_end_ = true;
    if (!at_end()) fail(cite(cursor_.text().substr(cursor_.at(), 1)) + " cannot stand here in a definition.");
    cursor_.move_to(after);
    return body;
  }

  CharacterSet read_class() {
    cursor_.next();
    const bool is_negated = cursor_.take("^");
    CharacterSet ranges;
    do {
      count(1);
      if (read_posix_class(ranges)) continue;
      const char32_t first = read_byte();
      ranges.push_back({first, !cursor_.sees("-]") && cursor_.take("-") ? read_byte() : first});
      if (ranges.back().last < first) fail("A range goes from one character to a later one.");
    } while (!cursor_.take("]"));
    const CharacterSet set = cased(normalised(std::move(ranges)));
    return is_negated ? complement(set) : set;
  }

  bool read_posix_class(CharacterSet& ranges) {
    Cursor ahead(cursor_);
    if (!ahead.take("[:")) return false;
    const bool is_negated = ahead.take("^");
    const std::string name = lower_case(ahead.take_while(is_ascii_letter));
    if (!ahead.take(":]")) return false;
    const auto* found = std::find_if(posix_classes.begin(), posix_classes.end(),
                                     [&](const auto& each) { return each.first == name; });
    if (found == posix_classes.end()) fail("There is no class " + cite(name) + ".");
    cursor_.move_to(ahead.at());
    CharacterSet set;
    for (std::size_t at = 0; at < found->second.size(); at += 2)
      set.push_back(
          {static_cast<unsigned char>(found->second[at]), static_cast<unsigned char>(found->second[at + 1])});
    for (const CharacterRange range : is_negated ? complement(set) : set) ranges.push_back(range);
    return true;
  }

  Cursor& cursor_;
  const Definitions& definitions_;
  Flags flags_;
  std::size_t first_ = 0;
  std::size_t depth_ = 0;
  std::size_t size_ = 0;
  bool needs_line_start_ = false;
  bool needs_line_end_ = false;
};

}  // namespace

RulePattern read_rule_pattern(Cursor& cursor, const Definitions& definitions, bool any_case) {
  return PatternReader(cursor, definitions, any_case).read();
}

}  // namespace sentential::flex
