#include "notation/pattern.hpp"

#include <algorithm>
#include <utility>

#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"
#include "support/diagnostic.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Operator = Pattern::Kind;
constexpr std::size_t unbounded = SIZE_MAX;

std::optional<CharacterSet> named_class(std::string_view name) {
  const CharacterRange digit{'0', '9'};
  const CharacterRange upper{'A', 'Z'};
  const CharacterRange lower{'a', 'z'};
  if (name == "d" || name == "digit") return {{digit}};
  if (name == "w") return {{digit, upper, {'_', '_'}, lower}};
  if (name == "s" || name == "space") return {{{'\t', '\r'}, {' ', ' '}}};
  if (name == "alpha") return {{upper, lower}};
  if (name == "alnum") return {{digit, upper, lower}};
  if (name == "upper") return {{upper}};
  if (name == "lower") return {{lower}};
  if (name == "blank") return {{{'\t', '\t'}, {' ', ' '}}};
  if (name == "xdigit") return {{digit, {'A', 'F'}, {'a', 'f'}}};
  return std::nullopt;
}

bool is_one_character(const CharacterSet& set) { return set.size() == 1 && set[0].first == set[0].last; }

class PatternReader {
 public:
  PatternReader(std::string_view text, std::size_t from) : text_(text), from_(from), at_(from + 1) {}

  Pattern read(std::size_t& end) {
    groups_.push_back({from_, 0});
    while (!take('/')) read_term();
    if (groups_.size() > 1)
      fail("This “(” is never closed. Write “\\(” for the character.", groups_.back().opened_at);
    if (at_ == from_ + 2) fail("The pattern is empty.", from_);
    end_alternative();
    const bool any_case = take('i');
    if (at_ < text_.size() && is_ascii_letter(static_cast<unsigned char>(text_[at_]))) {
      ++at_;
      fail("The only flag of a pattern is “i”. Write “\\/” for a slash inside it.", at_ - 1);
    }
    for (std::size_t set = 0; set < pattern_.sets.size(); ++set) {
      if (any_case) pattern_.sets[set] = in_both_cases(pattern_.sets[set]);
      if (negated_[set]) pattern_.sets[set] = complement(pattern_.sets[set]);
    }
    pattern_.text = text_.substr(from_, at_ - from_);
    end = at_;
    return std::move(pattern_);
  }

 private:
  struct Group {
    std::size_t opened_at;
    std::size_t first_operation;
    bool has_terms = false;
    bool has_alternatives = false;
  };

  [[noreturn]] void fail(const std::string& message, std::size_t from) const {
    syntax_error(message, span_of(from, at_));
  }

  [[nodiscard]] bool sees(std::string_view prefix) const { return text_.substr(at_).starts_with(prefix); }

  bool take(char c) {
    const bool found = sees({&c, 1});
    at_ += found ? 1 : 0;
    return found;
  }

  char32_t next() {
    if (at_ == text_.size() || text_[at_] == '\n' || text_[at_] == '\r') {
      fail("This pattern is not closed on its line. It needs a “/” at its end, and a “]” for each “[”.",
           from_);
    }
    return decode(text_, at_);
  }

  void emit(Operator kind, bool lazy = false, std::uint32_t set = 0) {
    if (pattern_.operations.size() >= limits::pattern_size) {
      exceed(limits::pattern_size, "operations in a pattern", span_of(from_, at_));
    }
    pattern_.operations.push_back({kind, lazy, set});
  }

  void emit_set(CharacterSet set, bool negated = false) {
    emit(Operator::characters, false, size_of(pattern_.sets));
    pattern_.sets.push_back(std::move(set));
    negated_.push_back(negated);
  }

  void end_alternative() {
    Group& group = groups_.back();
    if (!group.has_terms) emit(Operator::empty);
    if (group.has_alternatives) emit(Operator::choice);
    group.has_alternatives = true;
    group.has_terms = false;
  }

  void read_term() {
    const std::size_t from = at_;
    std::size_t first = pattern_.operations.size();
    const char32_t c = next();
    switch (c) {
      case '|': end_alternative(); return;
      case '(': open_group(from); return;
      case ')':
        if (groups_.size() == 1) fail("This “)” closes nothing. Write “\\)” for the character.", from);
        end_alternative();
        first = groups_.back().first_operation;
        groups_.pop_back();
        break;
      case '*':
      case '+':
      case '?': fail("There is nothing here to repeat. Write a backslash before it for the character.", from);
      case '^':
      case '$':
        syntax_error(
            "A token pattern has no anchors: it starts where the token does. Write a backslash before "
            "it for the character.",
            span_of(from, at_), replacing("Remove it", span_of(from, at_), ""));
      case '[': read_class(); break;
      case '.': emit_set({{'\n', '\n'}, {'\r', '\r'}}, true); break;
      case '\\':
        if (sees("b") || sees("B"))
          fail("A token pattern has no word boundaries: the longest match wins.", from);
        emit_set(read_escaped());
        break;
      default: emit_set({{c, c}});
    }
    read_repetition(first);
    if (std::exchange(groups_.back().has_terms, true)) emit(Operator::sequence);
  }

  void open_group(std::size_t from) {
    if (take('?') && !take(':')) {
      fail(
          "Of the groups that start with “(?”, a token pattern has only “(?:”. It cannot look ahead or "
          "behind.",
          from);
    }
    if (groups_.size() > limits::nesting) exceed(limits::nesting, "levels of nesting", span_of(from, at_));
    groups_.push_back({from, pattern_.operations.size()});
  }

  /// After a backslash.
  CharacterSet read_escaped() {
    const std::size_t from = at_ - 1;
    const bool is_reference = at_ < text_.size() && text_[at_] >= '1' && text_[at_] <= '9';
    if (const auto code = is_reference ? std::nullopt : read_escape(text_, at_)) return {{*code, *code}};
    const char32_t c = next();
    if (is_reference) fail("A token pattern has no back-references: it has to run in linear time.", from);
    if (!is_ascii_letter(c)) return {{c, c}};
    const auto set = named_class(lower_case(to_utf8({&c, 1})));
    if (!set) fail("A token pattern has no escape " + cite(text_.substr(from, at_ - from)) + ".", from);
    return is_upper(c) ? complement(*set) : *set;
  }

  CharacterSet read_class_member() {
    if (sees("[:")) {
      const std::string_view rest = text_.substr(at_ + 2, 10);
      const std::size_t length = rest.find(":]");
      if (length != std::string_view::npos) {
        const std::size_t from = std::exchange(at_, at_ + length + 4);
        const auto set = named_class(rest.substr(0, length));
        if (!set) fail("There is no class " + cite(rest.substr(0, length)) + ".", from);
        return *set;
      }
    }
    const char32_t c = next();
    return c == '\\' ? read_escaped() : CharacterSet{{c, c}};
  }

  void read_class() {
    const bool negated = take('^');
    CharacterSet ranges;
    while (!take(']')) {
      const std::size_t from = at_;
      CharacterSet member = read_class_member();
      if (is_one_character(member) && !sees("-]") && take('-')) {
        const CharacterSet last = read_class_member();
        if (!is_one_character(last) || last[0].last < member[0].first) {
          fail("A range goes from one character to a later one.", from);
        }
        member[0].last = last[0].last;
      }
      ranges.insert(ranges.end(), member.begin(), member.end());
    }
    emit_set(normalised(std::move(ranges)), negated);
  }

  std::optional<std::size_t> read_count() {
    std::optional<std::size_t> count;
    for (; at_ < text_.size() && is_digit(static_cast<unsigned char>(text_[at_])); ++at_) {
      count =
          std::min(count.value_or(0) * 10 + static_cast<std::size_t>(text_[at_] - '0'), limits::pattern_size);
    }
    return count;
  }

  /// `{2}`, `{2,}` or `{2,5}`. Any other brace is a character.
  std::optional<std::pair<std::size_t, std::size_t>> read_bounds() {
    if (take('*')) return {{0, unbounded}};
    if (take('+')) return {{1, unbounded}};
    if (take('?')) return {{0, 1}};
    const std::size_t from = at_;
    if (const auto least = take('{') ? read_count() : std::nullopt) {
      const std::size_t most = take(',') ? read_count().value_or(unbounded) : *least;
      if (take('}')) {
        if (most < *least) fail("The least count is more than the most.", from);
        return {{*least, most}};
      }
    }
    at_ = from;
    return std::nullopt;
  }

  /// Repeats the operand that starts at operation `first`, by writing it out as often as needed.
  void read_repetition(std::size_t first) {
    const auto bounds = read_bounds();
    if (!bounds) return;
    const auto [least, most] = *bounds;
    const bool lazy = take('?');
    const std::size_t end = pattern_.operations.size();
    const std::size_t copies = most == unbounded ? std::max<std::size_t>(least, 1) : most;
    if (copies == 0) {
      // The operand is made impossible rather than removed, so that the work on it counts towards the limit.
      emit_set({});
      emit(Operator::sequence);
      emit(Operator::optional);
    }
    for (std::size_t copy = 0; copy < copies; ++copy) {
      for (std::size_t at = first; copy > 0 && at < end; ++at) {
        const Pattern::Operation operation = pattern_.operations[at];
        emit(operation.kind, operation.lazy, operation.set);
      }
      if (most == unbounded && copy + 1 == copies) {
        emit(least == 0 ? Operator::star : Operator::plus, lazy);
      } else if (copy >= least) {
        emit(Operator::optional, lazy);
      }
      if (copy > 0) emit(Operator::sequence);
    }
  }

  std::string_view text_;
  std::size_t from_;
  std::size_t at_;
  Pattern pattern_;
  /// A class is negated last, after the flag `i` has added the other case.
  std::vector<bool> negated_;
  std::vector<Group> groups_;
};

}  // namespace

Pattern read_pattern(std::string_view text, std::size_t& at) { return PatternReader(text, at).read(at); }

std::optional<Pattern> usual_pattern(std::string_view terminal) {
  if (terminal.size() > 2 && terminal.front() == '<' && terminal.back() == '>') {
    terminal = terminal.substr(1, terminal.size() - 2);
  }
  const std::string name = lower_case(terminal);
  std::size_t at = 0;
  if (is_among(name, "id ident identifier")) return read_pattern("/[A-Za-z_][A-Za-z0-9_]*/", at);
  if (is_among(name, "num number numeral"))
    return read_pattern(R"(/[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?/)", at);
  return std::nullopt;
}

}  // namespace sentential
