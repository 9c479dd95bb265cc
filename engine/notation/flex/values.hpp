// The values in an action that can be known without running it: constants, the matched text and its length,
// the start condition, and counters.
//
// A counter is a variable that actions only set, raise, lower and compare, as they do the depth of nested
// comments, or a token that they are about to return. Every variable is first taken for one. `settle` then
// drops those that turned out to be more, and the actions are read again.
#pragma once

#include <map>
#include <unordered_set>

#include "notation/flex/file.hpp"
#include "notation/flex/tokens.hpp"

namespace sentential::flex {

/// The phrase without the brackets and casts around it.
[[nodiscard]] Phrase bare(Phrase phrase);

/// The phrase without a qualifier such as `yy::parser::` or `driver.`.
[[nodiscard]] Phrase unqualified(Phrase phrase);
[[nodiscard]] bool is_call(Phrase phrase);

/// Keeps references to the file and the tokens.
class KnownValues {
 public:
  /// A variable that the code in `grammar` changes is no counter.
  KnownValues(const File& file, const TokenNames& tokens, std::string_view grammar);

  [[nodiscard]] std::optional<scanning::Operand> operand(Phrase phrase);

  /// If the phrase changes a variable, adds the step for that if it is a counter, and returns true.
  bool read_change(Phrase phrase, scanning::Action& steps);
  /// Steps that end in a jump, which is taken if the condition fails. Its distance is left to the caller.
  [[nodiscard]] std::optional<scanning::Action> read_condition(Phrase phrase);

  /// Says that the phrase, or the steps, may change their variables in a way that is not followed.
  void distrust(Phrase phrase);
  void distrust(const scanning::Action& steps);

  /// Whether the set of counters has stayed as it was while the actions were read.
  [[nodiscard]] bool settle();
  [[nodiscard]] std::vector<std::int64_t> first_values();

 private:
  struct Variable {
    std::int64_t index;
    /// The last name in it, as `depth` in `state->depth`.
    std::string name;
    bool is_counter = true;
    bool is_read = false;
    bool is_set = false;
    bool is_distrusted = false;
  };

  Variable* variable(Phrase phrase);
  [[nodiscard]] std::optional<scanning::Operand> constant(const std::string& word) const;
  [[nodiscard]] std::optional<scanning::Operand> read_term(Phrase phrase, scanning::Action& steps);

  const File& file_;
  const TokenNames& tokens_;
  std::string_view grammar_;
  std::map<std::string, Variable> variables_;
  std::vector<Variable*> by_index_{nullptr};
  std::unordered_set<std::string> distrusted_names_;
};

}  // namespace sentential::flex
