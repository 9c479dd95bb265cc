#include "practice/exercise.hpp"

#include "support/unicode.hpp"

namespace sentential::practice {

std::string_view message_for(Slip slip) {
  switch (slip) {
    case Slip::epsilon_in_follow:
      return "ε is never in a FOLLOW set, nor a lookahead: those hold only terminals that can come next, and "
             "$.";
    case Slip::missing_end:
      return "Remember the end of the input: $ follows the start symbol, and whatever can end it.";
    case Slip::stopped_at_nullable:
      return "It looks as if you stopped at a nullable symbol. As it can vanish, look past it too.";
    case Slip::follow_for_lookaheads:
      return "That is what FOLLOW gives, as in SLR(1). An item's own lookaheads are only those that can "
             "follow "
             "in this state.";
    case Slip::missing_epsilon:
      return "A nonterminal that can derive the empty string has ε in its FIRST set.";
    case Slip::needless_epsilon:
      return "ε is in FIRST only if all of some right side can vanish, not just its beginning.";
    case Slip::end_in_first:
      return "$ belongs in FOLLOW sets. It begins no string that this nonterminal derives.";
    case Slip::nonterminal_in_set: return "These sets hold terminals, never nonterminals.";
    case Slip::forgot_follow:
      return "A rule whose right side can vanish also goes under FOLLOW of its left side.";
    case Slip::reduced_everywhere:
      return "Only LR(0) reduces in every column. This method looks at the next terminal.";
    case Slip::open_closure:
      return "The closure is not finished: a dot before a nonterminal brings in all of its rules.";
    case Slip::repeated_state: return "Another of your states has the same items. Equal sets are one state.";
    case Slip::extra_state:
      return "The table needs fewer states than you have, and this row is none of them.";
    case Slip::ignored_precedence: return "The grammar's declared precedence settles this cell.";
    case Slip::reversed_relation:
      return "The row is the terminal on the left, and the column the one on the right.";
    case Slip::wrong_rule:
      return "A rule belongs here, but not that one. Check its number against the list of rules.";
    case Slip::wrong_state:
      return "There is a move here, but not to that state. Move the dot, and find the state with that "
             "kernel.";
  }
  unreachable();
}

std::string_view Exercise::answer(std::string_view field) const {
  const auto found = answers_.find(field);
  return found == answers_.end() ? std::string_view() : trimmed(found->second);
}

std::string_view Exercise::labelled_answer(std::string_view field) const {
  const std::string_view whole = answer(field);
  const auto plain = [](char32_t c) {
    return c == U'’' || c == U'′'   ? U'\''
           : c >= U'₀' && c <= U'₉' ? c - U'₀' + U'0'
           : is_upper(c)            ? c - U'A' + U'a'
                                    : c;
  };
  std::string_view rest = whole;
  for (const char32_t wanted : to_utf32(field)) {
    if (wanted == ' ') continue;
    std::size_t at = 0;
    if (rest.empty() || plain(decode(rest, at)) != plain(wanted)) return whole;
    rest = trimmed(rest.substr(at));
  }
  return rest.starts_with('=') || (rest.starts_with(':') && !rest.starts_with("::="))
             ? trimmed(rest.substr(1))
             : whole;
}

void Exercise::refuse_field(const std::string& field) {
  throw Error(ErrorCode::bad_request, "The exercise has no field " + cite(field) + ".");
}

std::string_view trimmed(std::string_view text) {
  std::size_t from = text.size();
  std::size_t to = text.size();
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t before = at;
    const char32_t character = decode(text, at);
    if (is_space(character) || is_invisible(character)) continue;
    from = std::min(from, before);
    to = at;
  }
  return text.substr(from, to - from);
}

std::uint32_t take_number(std::string_view& text) {
  const std::size_t length = std::min(text.find_first_not_of("0123456789"), text.size());
  if (length == 0 || length > 9) return no_place;
  std::uint32_t number = 0;
  for (const char digit : text.substr(0, length))
    number = number * 10 + static_cast<std::uint32_t>(digit - '0');
  text.remove_prefix(length);
  return number;
}

std::string miscount(std::size_t missing, std::size_t extra, const std::string& member) {
  const auto counted = [&](std::size_t count) {
    return std::to_string(count) + " " + member + (count == 1 ? "" : "s");
  };
  std::string text = missing > 0 ? "lacks " + counted(missing) : "";
  if (extra > 0) add_part(text, ", and ", "has " + counted(extra) + " too many");
  return "It " + text + ".";
}

void add_part(std::string& text, std::string_view gap, std::string_view part) {
  text.append(text.empty() ? "" : gap).append(part);
}

}  // namespace sentential::practice
