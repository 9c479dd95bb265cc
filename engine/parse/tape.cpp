#include "parse/tape.hpp"

namespace sentential {

void Tape::plan(const std::vector<TokenEdit>& edits) {
  std::uint32_t shift = 0;
  for (const TokenEdit edit : edits) {
    const std::uint32_t at = edit.position + shift;
    changes_.push_back({at, edit.remedy, tokens_[at].terminal, inserted_});
    if (edit.remedy == Remedy::replace) tokens_[at].terminal = edit.terminal;
    if (edit.remedy != Remedy::insert) continue;
    const std::uint32_t from = tokens_[at].span.from;
    tokens_.insert(tokens_.begin() + at, {edit.terminal, {from, from}});
    ++shift;
    ++inserted_;
  }
}

std::optional<Symbol> Tape::seen_at(std::uint32_t at, std::uint32_t step) const {
  const Change* change = change_at(at);
  if (change == nullptr) return tokens_[at].terminal;
  const bool has_happened = change->announced < step;
  if (change->remedy == (has_happened ? Remedy::skip : Remedy::insert)) return std::nullopt;
  return has_happened ? tokens_[at].terminal : change->original;
}

}  // namespace sentential
