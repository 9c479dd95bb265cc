#include "notation/declarations.hpp"

#include "notation/pattern.hpp"
#include "support/limits.hpp"

namespace sentential {

void limit_symbols(std::size_t count, Span next) {
  if (count >= limits::symbols) exceed(limits::symbols, "symbols and marks", next);
}

void limit_name(const Mention& name) {
  if (name.text.size() > limits::name_bytes) exceed(limits::name_bytes, "bytes in a name", name.span);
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
  if (draft.patterns.size() > limits::patterns)
    exceed(limits::patterns, "token patterns", span_of(from, end));
  std::size_t operations = 0;
  for (const DraftPattern& each : draft.patterns) operations += each.pattern.operations.size();
  if (operations > limits::pattern_operations)
    exceed(limits::pattern_operations, "operations in all the patterns", span_of(from, end));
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
