#include "workspace/text_index.hpp"

#include <algorithm>

namespace sentential {
namespace {

constexpr std::size_t block = 32;

}  // namespace

TextIndex::Position TextIndex::at(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const std::size_t nearest = std::min(offset / block, checkpoints_.size() - 1);
  if (offset < offset_ || offset_ < nearest * block) {
    offset_ = nearest * block;
    position_ = checkpoints_[nearest];
  }
  while (offset_ < offset) {
    pass(offset_++, position_);
    if (offset_ == checkpoints_.size() * block) checkpoints_.push_back(position_);
  }
  return position_;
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
