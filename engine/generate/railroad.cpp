#include "generate/railroad.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "support/budget.hpp"

namespace sentential {
namespace {

using Track = Diagram::Kind;
using Diagrams = std::vector<Diagram>;

/// The end of its own rules at which a nonterminal stands.
enum class RecursiveEnd : std::uint8_t { neither, left, right };

bool is_bare_track(const Diagram& diagram) {
  return diagram.kind == Track::sequence && diagram.parts.empty();
}

std::size_t part_count(const Diagram& diagram) {
  std::size_t count = 1;
  for (const Diagram& part : diagram.parts) count += part_count(part);
  return count;
}

/// The parts of a diagram of that kind. Any other diagram is its own only part.
std::span<const Diagram> parts_as(Track kind, const Diagram& diagram) {
  return diagram.kind == kind ? std::span<const Diagram>(diagram.parts) : std::span(&diagram, 1);
}

bool reads_both_ways(const Diagram& diagram) {
  return diagram.kind == Track::symbol ||
         ((diagram.kind == Track::choice || diagram.kind == Track::optional) &&
          std::all_of(diagram.parts.begin(), diagram.parts.end(), reads_both_ways));
}

Diagram joined(Track kind, Diagrams parts) {
  if (parts.size() == 1) return std::move(parts.front());
  return {kind, std::move(parts)};
}

Diagram optional_track(Diagram diagram) {
  if (is_bare_track(diagram) || diagram.kind == Track::optional) return diagram;
  return {Track::optional, {std::move(diagram)}};
}

Diagram choice_track(Diagrams alternatives) {
  const bool may_be_empty = std::erase_if(alternatives, is_bare_track) > 0;
  if (alternatives.empty()) return {};
  Diagram choice = joined(Track::choice, std::move(alternatives));
  return may_be_empty ? optional_track(std::move(choice)) : choice;
}

/// Zero or more times.
Diagram star_track(Diagram body) {
  if (is_bare_track(body)) return body;
  return optional_track({Track::loop, {std::move(body), {}}});
}

/// The body of what `star_track` makes, or null for any other diagram.
const Diagram* starred_body(const Diagram& diagram) {
  if (diagram.kind != Track::optional) return nullptr;
  const Diagram& loop = diagram.parts.front();
  return loop.kind == Track::loop && is_bare_track(loop.parts.back()) ? loop.parts.data() : nullptr;
}

/// `x (s x)*` for left recursion, or `(x s)* x` for right, as one loop of x with the separator s.
/// `rounds` are the alternatives under the star. Absent unless each is `item` with at most a separator.
std::optional<Diagram> separated_list(std::span<const Diagram> item, std::span<const Diagram> rounds,
                                      RecursiveEnd end) {
  if (item.empty()) return std::nullopt;
  Diagrams separators;
  for (const Diagram& round : rounds) {
    std::span<const Diagram> parts = parts_as(Track::sequence, round);
    Diagram& separator = separators.emplace_back();
    if (parts.size() == item.size() + 1) {
      const Diagram& extra = end == RecursiveEnd::left ? parts.front() : parts.back();
      if (!reads_both_ways(extra)) return std::nullopt;
      separator = extra;
      parts = parts.subspan(end == RecursiveEnd::left ? 1 : 0, item.size());
    }
    if (!std::equal(item.begin(), item.end(), parts.begin(), parts.end())) return std::nullopt;
  }
  return Diagram{
      Track::loop,
      {joined(Track::sequence, Diagrams(item.begin(), item.end())), choice_track(std::move(separators))}};
}

/// Turns the end of `parts` into one loop with the `body` of the star that follows it, if it can.
bool absorb_star(Diagrams& parts, const Diagram& body) {
  for (const auto rounds : {std::span(&body, 1), parts_as(Track::choice, body)}) {
    const std::size_t whole = parts_as(Track::sequence, rounds.front()).size();
    for (const std::size_t length : {whole, whole - 1}) {
      if (length > parts.size()) continue;
      auto list = separated_list(std::span(parts).last(length), rounds, RecursiveEnd::left);
      if (!list) continue;
      parts.resize(parts.size() - length);
      parts.push_back(std::move(*list));
      return true;
    }
  }
  return false;
}

Diagram sequence_track(const Diagrams& pieces) {
  Diagrams parts;
  for (const Diagram& piece : pieces) {
    for (const Diagram& part : parts_as(Track::sequence, piece)) {
      const Diagram* body = starred_body(part);
      if (body == nullptr || !absorb_star(parts, *body)) parts.push_back(part);
    }
  }
  return joined(Track::sequence, std::move(parts));
}

/// `neither` also where a loop would hide the shape of the rules: if the nonterminal stands at both ends or
/// in the middle, or in all of them.
RecursiveEnd recursive_end(const Grammar& grammar, Symbol nonterminal) {
  std::size_t uses = 0;
  std::size_t on_left = 0;
  std::size_t on_right = 0;
  for (const RuleId rule : grammar.rules_of(nonterminal)) {
    const auto rhs = grammar.rhs(rule);
    uses += static_cast<std::size_t>(std::count(rhs.begin(), rhs.end(), nonterminal));
    if (!rhs.empty() && rhs.front() == nonterminal) ++on_left;
    if (!rhs.empty() && rhs.back() == nonterminal) ++on_right;
  }
  if (uses == 0 || uses >= grammar.rules_of(nonterminal).size()) return RecursiveEnd::neither;
  if (uses == on_left) return RecursiveEnd::left;
  return uses == on_right ? RecursiveEnd::right : RecursiveEnd::neither;
}

class DiagramBuilder {
 public:
  explicit DiagramBuilder(const Grammar& grammar) : grammar_(grammar) {}

  [[nodiscard]] bool is_too_large() const { return is_too_deep_ || budget_.is_exceeded(); }

  /// `depth` counts the helpers that are being put in place.
  Diagram rules_of(Symbol nonterminal, std::size_t depth) {
    const RecursiveEnd end = recursive_end(grammar_, nonterminal);
    Diagrams bases;
    Diagrams rounds;
    for (const RuleId rule : grammar_.rules_of(nonterminal)) {
      const auto rhs = grammar_.rhs(rule);
      if (end != RecursiveEnd::neither && std::find(rhs.begin(), rhs.end(), nonterminal) != rhs.end()) {
        rounds.push_back(symbols(rhs.subspan(end == RecursiveEnd::left ? 1 : 0, rhs.size() - 1), depth));
      } else {
        bases.push_back(symbols(rhs, depth));
      }
    }
    Diagram base = choice_track(std::move(bases));
    // A → A adds nothing.
    std::erase_if(rounds, is_bare_track);
    if (rounds.empty()) return base;
    if (end == RecursiveEnd::left)
      return sequence_track({std::move(base), star_track(choice_track(std::move(rounds)))});
    if (auto list = separated_list(parts_as(Track::sequence, base), rounds, end)) return std::move(*list);
    return sequence_track({star_track(choice_track(std::move(rounds))), std::move(base)});
  }

 private:
  Diagram symbols(std::span<const Symbol> symbols, std::size_t depth) {
    Diagrams pieces;
    for (const Symbol symbol : symbols) {
      if (is_too_large()) return {};
      pieces.push_back(grammar_.is_helper(symbol) ? helper(symbol, depth + 1)
                                                  : Diagram{Track::symbol, {}, symbol});
      budget_.add(part_count(pieces.back()));
    }
    return sequence_track(pieces);
  }

  /// The rules for x+ have x twice, so without the cache nested ones would take exponential time.
  Diagram helper(Symbol nonterminal, std::size_t depth) {
    if (const auto known = helpers_.find(nonterminal); known != helpers_.end()) return known->second;
    is_too_deep_ = is_too_deep_ || depth > limits::diagram_depth;
    if (is_too_deep_) return {};
    return helpers_.emplace(nonterminal, rules_of(nonterminal, depth)).first->second;
  }

  const Grammar& grammar_;
  std::map<Symbol, Diagram> helpers_;
  Budget budget_{limits::diagram_parts};
  bool is_too_deep_ = false;
};

}  // namespace

bool Diagram::operator==(const Diagram& other) const {
  return kind == other.kind && symbol == other.symbol && parts == other.parts;
}

std::vector<Symbol> drawn_nonterminals(const Grammar& grammar) {
  std::vector<Symbol> drawn;
  for (const Symbol nonterminal : grammar.nonterminals()) {
    if (!grammar.is_helper(nonterminal)) drawn.push_back(nonterminal);
  }
  return drawn;
}

std::optional<Diagram> diagram_of(const Grammar& grammar, Symbol nonterminal) {
  DiagramBuilder builder(grammar);
  Diagram diagram = builder.rules_of(nonterminal, 0);
  if (builder.is_too_large() || part_count(diagram) > limits::diagram_parts) return std::nullopt;
  return diagram;
}

DiagramUsers::DiagramUsers(const Grammar& grammar) : grammar_(grammar), left_sides_(grammar.symbol_count()) {
  for (const RuleId rule : grammar.rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      if (grammar.is_nonterminal(symbol)) left_sides_[symbol].push_back(grammar.lhs(rule));
    }
  }
}

std::vector<Symbol> DiagramUsers::of(Symbol nonterminal) const {
  std::set<Symbol> reached{nonterminal};
  std::vector<Symbol> pending{nonterminal};
  while (!pending.empty()) {
    const Symbol used = pending.back();
    pending.pop_back();
    for (const Symbol user : left_sides_[used]) {
      if (reached.insert(user).second && grammar_.is_helper(user)) pending.push_back(user);
    }
  }
  std::vector<Symbol> users(reached.begin(), reached.end());
  std::erase_if(users, [&](Symbol user) { return user == nonterminal || grammar_.is_helper(user); });
  return users;
}

}  // namespace sentential
