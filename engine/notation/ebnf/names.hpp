// The names of an EBNF text, which in the style of ISO may have several words.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "notation/ebnf/scanner.hpp"

namespace sentential::ebnf {

/// The names in the right sides. Where commas stand between items, each run of words is one name.
[[nodiscard]] std::unordered_set<std::string> names_used(const Scan& scan);

/// Whether commas, but for a slip or two, stand between the items of a text without quotes.
[[nodiscard]] bool commas_join_all(const std::vector<Token>& tokens);

/// Keeps a reference to the scan.
class RuleNames {
 public:
  explicit RuleNames(const Scan& scan);

  [[nodiscard]] bool has_rule(const std::string& name) const { return rule_counts_.contains(name); }
  [[nodiscard]] bool has_one_rule(const std::string& name) const {
    return has_rule(name) && rule_counts_.at(name) == 1;
  }

  /// Reads the name that starts with token `at`, which moves past it.
  [[nodiscard]] Mention read(std::size_t& at) const;

 private:
  /// The name as its rule spells it, or null if it has none.
  [[nodiscard]] const std::string* spelling_of(const std::string& words, bool is_one_word) const;

  const Scan& scan_;
  std::unordered_map<std::string, std::size_t> rule_counts_;
  /// In ISO, the spaces in a name do not count.
  std::unordered_map<std::string, std::string> by_letters_;
};

}  // namespace sentential::ebnf
