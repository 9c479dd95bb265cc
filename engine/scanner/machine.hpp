// Takes the steps of each rule that wins, and so turns text into tokens.
#pragma once

#include "scanner/simulation.hpp"

namespace sentential::scanning {

/// What a scanner remembers from one match to the next.
struct Memory {
  std::vector<std::int64_t> counters;
  std::vector<std::int64_t> mode_stack{};

  [[nodiscard]] std::uint32_t mode() const { return static_cast<std::uint32_t>(counters.front()); }
  bool operator==(const Memory&) const = default;
};

/// What an action did with its text.
struct Outcome {
  /// `Scanner::no_token` for an error.
  std::optional<std::uint32_t> token;
  /// Where the next match begins.
  std::size_t end = 0;
  bool ends_input = false;
  bool is_hidden = false;
  bool wants_more = false;
};

/// Takes the steps for the text of `input` in `matched`.
[[nodiscard]] Outcome perform(const Program& program, const Action& action, Memory& memory,
                              std::string_view input, Span matched);

[[nodiscard]] std::vector<Scanner::Lexeme> scan(const Program& program, Simulation& simulation,
                                                std::string_view input);

}  // namespace sentential::scanning
