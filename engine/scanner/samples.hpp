// Writes text that a scanner splits into given tokens, so that a sentence can be shown as real input.
#pragma once

#include <map>

#include "scanner/machine.hpp"

namespace sentential::scanning {

/// Keeps a reference to the program, and the samples that it has found.
class Samples {
 public:
  explicit Samples(const Program& program) : program_(program), simulation_(program) {}

  /// See `Scanner::text_for`.
  [[nodiscard]] std::optional<std::string> text_for(std::span<const std::uint32_t> tokens);

 private:
  /// Text that has been chosen, and what the scanner remembers after it.
  struct Written {
    std::string text;
    Memory memory;
  };

  const std::optional<std::string>& sample(std::uint32_t mode, std::uint32_t rule);
  [[nodiscard]] std::vector<std::string> candidates(std::uint32_t mode, std::uint32_t rule,
                                                    std::uint32_t token);
  [[nodiscard]] std::optional<Outcome> append_match(Written& written, std::string_view text);
  [[nodiscard]] std::optional<Written> write_token(const Memory& memory, std::uint32_t token);
  [[nodiscard]] bool is_gap(const Memory& memory, std::string_view text);

  const Program& program_;
  Simulation simulation_;
  /// By mode and rule.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::optional<std::string>> samples_;
};

}  // namespace sentential::scanning
