#include "notation/antlr/operators.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "notation/declarations.hpp"

namespace sentential::antlr {
namespace {

/// The first three index an `Allowed`.
enum Role : std::uint8_t { binary, suffix, prefix, primary };

/// For each kind of operator, how many of the rule's first alternatives may give the top of a phrase.
///
/// One number would do if tight operators never had loose operands. But ANTLR lets a loose prefix operator
/// stand to the right of a tight one, as in `a * not b + c`, and a loose suffix operator to the left. So a
/// right operand inherits its parent's prefix operators, and a left operand its suffix operators.
using Allowed = std::array<std::size_t, 3>;

class Ranking {
 public:
  Ranking(const Definition& rule, const File& file, std::unordered_set<std::string>& names)
      : rule_(rule), file_(file), names_(names) {
    if (rule.body.kind != Expression::Kind::choice) return;
    for (const Expression& alternative : rule.body.parts) {
      const bool is_long = alternative.kind == Expression::Kind::sequence && alternative.parts.size() > 1;
      const bool opens = is_long && is_operand(alternative.parts.front());
      const bool closes = is_long && is_operand(alternative.parts.back());
      roles_.push_back(opens ? (closes ? binary : suffix) : (closes ? prefix : primary));
    }
  }

  [[nodiscard]] bool is_needed() const {
    return has(primary) && (has(binary) || (has(prefix) && has(suffix)));
  }

  /// Adds the rules of the levels. `size` counts the symbols written for all rules.
  void write(std::vector<Definition>& rules, std::size_t& size) {
    const std::size_t all = roles_.size();
    levels_.push_back(narrowed({all, all, all}));
    level_names_.emplace(levels_.front(), rule_.name);
    // Writing a level may call for more levels.
    for (std::size_t done = 0; done < levels_.size();) {
      const Allowed level = levels_[done++];
      rules.push_back({level_names_.at(level),
                       Expression::of(Expression::Kind::choice, alternatives_of(level), rule_.body.span)});
      size += size_in_symbols(rules.back().body) + all;
      limit_symbols(size, rule_.name.span);
    }
  }

 private:
  [[nodiscard]] bool has(Role role) const {
    return std::find(roles_.begin(), roles_.end(), role) != roles_.end();
  }
  [[nodiscard]] bool is_operand(const Expression& part) const {
    return part.is_name() && part.symbol.text == rule_.name.text;
  }

  /// The least numbers that allow the same operators, so that equal levels get one name.
  [[nodiscard]] Allowed narrowed(Allowed level) const {
    for (const Role role : {binary, suffix, prefix}) {
      while (level[role] > 0 && roles_[level[role] - 1] != role) --level[role];
    }
    return level;
  }

  /// A level with binary operators has the loosest of them, and passes on to the next. The last level has
  /// the unary operators, and passes on to the operands.
  std::vector<Expression> alternatives_of(Allowed level) {
    const auto [binaries, suffixes, prefixes] = level;
    std::vector<Expression> alternatives;
    if (binaries > 0) {
      const std::size_t tighter = binaries - 1;
      Expression& operation = alternatives.emplace_back(rule_.body.parts[tighter]);
      const bool groups_right = file_.right_associative.contains(operation.span.from);
      operation.parts.front() = mention({groups_right ? tighter : binaries, suffixes, tighter});
      operation.parts.back() = mention({groups_right ? binaries : tighter, tighter, prefixes});
      alternatives.push_back(mention({tighter, suffixes, prefixes}));
      return alternatives;
    }
    for (std::size_t at = 0; at < roles_.size(); ++at) {
      const Expression& written = rule_.body.parts[at];
      if (roles_[at] == suffix && at < suffixes)
        alternatives.emplace_back(written).parts.front() = mention({at, suffixes, at});
      if (roles_[at] == prefix && at < prefixes)
        alternatives.emplace_back(written).parts.back() = mention({at, at, prefixes});
      if (roles_[at] == primary && level == Allowed{}) alternatives.push_back(written);
    }
    if (level != Allowed{}) alternatives.push_back(mention({}));
    return alternatives;
  }

  Expression mention(Allowed wanted) {
    const Allowed level = narrowed(wanted);
    const auto [entry, is_new] = level_names_.emplace(level, rule_.name);
    if (is_new) {
      levels_.push_back(level);
      entry->second.text = fresh_name(level);
    }
    Mention name = entry->second;
    name.implied = true;
    if (is_new) entry->second = name;
    return Expression::of(std::move(name));
  }

  std::string fresh_name(Allowed level) {
    std::string stem = rule_.name.text + "_";
    stem += level[binary] > 0 ? std::to_string(level[binary]) : (level == Allowed{} ? "primary" : "unary");
    for (int& number = variants_[stem];;) {
      std::string name = ++number == 1 ? stem : stem + "_" + std::to_string(number);
      if (names_.insert(name).second) return name;
    }
  }

  const Definition& rule_;
  const File& file_;
  std::unordered_set<std::string>& names_;
  std::vector<Role> roles_;
  std::vector<Allowed> levels_;
  std::map<Allowed, Mention> level_names_;
  std::map<std::string, int> variants_;
};

}  // namespace

void rank_operators(File& file, Draft& draft) {
  std::unordered_set<std::string> names;
  for (const Definition& rule : file.parser_rules) {
    names.insert(rule.name.text);
    for_each_part(rule.body, [&](const Expression& part) { names.insert(part.symbol.text); });
  }
  std::vector<Definition> rules;
  std::size_t size = 0;
  for (Definition& rule : file.parser_rules) {
    Ranking ranking(rule, file, names);
    if (!ranking.is_needed()) {
      rules.push_back(std::move(rule));
      continue;
    }
    ranking.write(rules, size);
    for_each_part(rule.body, [&](const Expression& part) {
      if (part.is_name() && part.symbol.text == rule.name.text) draft.other_mentions.push_back(part.symbol);
    });
    draft.note("The operators of " + cite(rule.name.text) +
                   " are ranked by their order, as in ANTLR. Each level has a nonterminal of its own.",
               rule.name.span);
  }
  file.parser_rules = std::move(rules);
}

}  // namespace sentential::antlr
