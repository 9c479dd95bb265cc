#include "api/text_index.hpp"

#include <algorithm>

namespace sentential {
namespace {

constexpr std::size_t block = 32;

}  // namespace

TextIndex::TextIndex(std::string_view text) : text_(text) {
  Position position;
  for (std::size_t offset = 0; offset <= text.size(); ++offset) {
    if (offset % block == 0) checkpoints_.push_back(position);
    if (offset < text.size()) pass(offset, position);
  }
}

TextIndex::Position TextIndex::at(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  Position position = checkpoints_[offset / block];
  for (std::size_t at = offset - offset % block; at < offset; ++at) pass(at, position);
  return position;
}

void TextIndex::pass(std::size_t offset, Position& position) const {
  const auto byte = static_cast<unsigned char>(text_[offset]);
  if ((byte & 0xC0U) == 0x80) return;
  position.units += byte >= 0xF0 ? 2 : 1;
  if (offset > 0 || !text_.starts_with("\uFEFF")) ++position.column;
  if (byte == '\n' || (byte == '\r' && text_.substr(offset + 1, 1) != "\n")) {
    ++position.line;
    position.column = 1;
  }
}

}  // namespace sentential
