#include "notation/declarations.hpp"

#include "notation/pattern.hpp"

namespace sentential {
namespace {

constexpr std::size_t most_symbols = 15 * limits::rules;
constexpr std::size_t longest_name = 1000;
constexpr std::size_t most_patterns = 10'000;
/// Counted repetitions let a short text ask for a huge automaton.
constexpr std::size_t most_operations = 20 * limits::pattern_size;

}  // namespace

void limit_symbols(std::size_t count, Span next) {
  if (count >= most_symbols) exceed(most_symbols, "symbols and marks", next);
}

void limit_name(const Mention& name) {
  if (name.text.size() > longest_name) exceed(longest_name, "bytes in a name", name.span);
}

std::optional<Associativity> associativity_of(std::string_view directive) {
  if (directive == "%left") return Associativity::left;
  if (directive == "%right") return Associativity::right;
  if (directive == "%nonassoc" || directive == "%binary") return Associativity::nonassoc;
  if (directive == "%precedence") return Associativity::unset;
  return std::nullopt;
}

void declare_pattern(Cursor& cursor, std::optional<Mention> token, Draft& draft) {
  const std::size_t from = cursor.at();
  std::size_t end = from;
  draft.patterns.push_back({read_pattern(cursor.text(), end), std::move(token)});
  if (draft.patterns.size() > most_patterns) exceed(most_patterns, "token patterns", span_of(from, end));
  std::size_t operations = 0;
  for (const DraftPattern& each : draft.patterns) operations += each.pattern.operations.size();
  if (operations > most_operations)
    exceed(most_operations, "operations in all the patterns", span_of(from, end));
  cursor.move_to(end);
  draft.mark(cursor.since(from), MarkKind::code);
}

void warn_of_undeclared(Draft& draft, std::string_view declared_by) {
  Interner<char> known;
  const auto add = [&](const Mention& mention) {
    if (mention.kind == Mention::Kind::name) known.intern(mention.text);
  };
  for (const DraftRule& rule : draft.rules) add(rule.lhs);
  for (const Mention& token : draft.tokens) add(token);
  for (const Alias& alias : draft.aliases) {
    add(alias.token);
    add(alias.alias);
  }
  for (const PrecedenceLevel& level : draft.levels) {
    for (const Mention& terminal : level.terminals) add(terminal);
  }
  for (const DraftPattern& pattern : draft.patterns) {
    if (pattern.token) add(*pattern.token);
  }
  for (const DraftRule& rule : draft.rules) {
    for (const Mention& mention : rule.rhs) {
      if (mention.kind != Mention::Kind::name || !known.intern(mention.text).second) continue;
      std::optional<Fix> fix;
      if (!declared_by.empty()) {
        fix = replacing("Declare it as a token", {}, std::string(declared_by) + " " + mention.text + "\n");
      }
      draft.warn(
          cite(mention.text) + " has no rule and is not declared as a token. It is read as a terminal.",
          mention.span, std::move(fix));
    }
  }
}

}  // namespace sentential
