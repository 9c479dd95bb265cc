// The C or C++ of a flex file as words, with the macros and functions that the file defines.
#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "support/budget.hpp"

namespace sentential::flex {

/// Names, numbers, literals and operators.
using Words = std::vector<std::string>;
using Phrase = std::span<const std::string>;

[[nodiscard]] bool is_identifier(std::string_view word);
/// Whether the phrase is these space-separated words.
[[nodiscard]] bool reads_as(Phrase phrase, std::string_view words);
/// The index after the word at `at`, or after the whole group if that word opens one.
[[nodiscard]] std::size_t past_group(Phrase phrase, std::size_t at);
/// What the brackets that open at `at` hold.
[[nodiscard]] Phrase inside_group(Phrase phrase, std::size_t at);
/// The index of the first of these space-separated words outside all brackets, or the phrase's size.
[[nodiscard]] std::size_t find_outside(Phrase phrase, std::string_view words, std::size_t from = 0);
[[nodiscard]] std::vector<Phrase> split_at_commas(Phrase phrase);

/// A macro or a function.
struct Routine {
  bool has_parameters = false;
  Words parameters;
  Words body;
};

class Code {
 public:
  /// Leaves out comments and preprocessor lines, notes each `#define`, and follows `#if` and its kin.
  [[nodiscard]] Words words_of(std::string_view text);
  /// Notes the functions and the first values of variables in code that is no action.
  void add_declarations(Phrase words);
  void forget_macro(const std::string& name) { macros_.erase(name); }

  /// The phrase with its macros written out.
  [[nodiscard]] Words expanded(Phrase phrase);
  /// The body of a function of the file, with the arguments in place of its parameters.
  [[nodiscard]] Words body_of_call(const Routine& function, Phrase arguments);

  [[nodiscard]] const std::unordered_map<std::string, Routine>& functions() const { return functions_; }
  /// The word after the first `name =` in the declarations, or "0".
  [[nodiscard]] std::string first_value(const std::string& name) const;

  void spend(std::size_t words) { budget_.spend(words); }

 private:
  void read_directive(std::string_view line, std::vector<bool>& conditions);
  [[nodiscard]] Words substituted(const Routine& routine, Phrase arguments);
  void expand(Phrase phrase, Words& open_macros, Words& result);

  std::unordered_map<std::string, Routine> macros_;
  std::unordered_map<std::string, Routine> functions_;
  std::unordered_map<std::string, std::string> first_values_;
  Budget budget_{limits::action_words, "words of code in the lexer's actions"};
};

}  // namespace sentential::flex
