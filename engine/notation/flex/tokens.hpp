// The tokens of a grammar, under the names by which a flex file returns them.
#pragma once

#include <unordered_map>

#include "notation/draft.hpp"

namespace sentential::flex {

/// The first 256 tokens are the characters, as in yacc, and token 0 is the end of the input.
class TokenNames {
 public:
  static constexpr std::uint32_t characters = 256;

  /// `grammar` is the text that the draft was read from.
  TokenNames(const Draft& draft, std::string_view grammar);

  /// The number of the token, which may be written with the grammar's `api.token.prefix`.
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const;
  [[nodiscard]] std::string_view without_prefix(std::string_view name) const;
  [[nodiscard]] const std::vector<Mention>& mentions() const { return mentions_; }

 private:
  std::vector<Mention> mentions_;
  std::unordered_map<std::string, std::uint32_t> numbers_;
  std::string prefix_;
};

}  // namespace sentential::flex
