// The first pass over textbook text: lines of words, quoted text and single marks. How pieces join into
// symbols depends on the whole grammar, so that is left to the later passes.
#pragma once

#include <span>

#include "notation/directives.hpp"

namespace sentential::textbook {

struct Piece {
  enum class Kind : std::uint8_t {
    /// Letters, digits and primes.
    word,
    /// One character of punctuation.
    mark,
    /// `<two words>`.
    angled,
    /// Between backquotes, or an operator with a bar in it: one symbol, whatever it holds.
    verbatim,
    quoted,
    bar,
    action,
    /// `%empty`, `%prec` or `%end`.
    keyword
  };
  /// What separates the piece from the previous one.
  enum class Gap : std::uint8_t { glued, space, wide, line };

  Kind kind;
  Gap gap;
  Span span;
  /// Without quotes, and with escapes resolved.
  std::string text;
  /// What an action calls the symbol, as in `e:left`.
  std::string label{};

  [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::mark && text == mark; }
  [[nodiscard]] bool is_glued() const { return gap == Gap::glued; }
  [[nodiscard]] bool is_name() const {
    return kind == Kind::word || kind == Kind::angled || kind == Kind::verbatim;
  }
};

using Pieces = std::span<const Piece>;

struct Line {
  std::uint32_t indent = 0;
  /// Never empty.
  std::vector<Piece> pieces;
};

/// Comments and directives go straight into the draft.
[[nodiscard]] std::vector<Line> scan_lines(std::string_view text, Draft& draft, SymbolStyle& style);

[[nodiscard]] inline bool is_bar(const Piece& piece) { return piece.kind == Piece::Kind::bar; }
[[nodiscard]] inline Span span_of(Pieces pieces) { return {pieces.front().span.from, pieces.back().span.to}; }
[[nodiscard]] std::string joined(Pieces pieces);

/// How many of the first pieces are marks that spell the longest of the space-separated `spellings`.
[[nodiscard]] std::size_t marks_spelling(Pieces pieces, std::string_view spellings);

/// How many of the first pieces are a name in spaced brackets, `< two words >`, and that name.
[[nodiscard]] std::pair<std::size_t, std::string> spaced_angled_name(Pieces pieces);

}  // namespace sentential::textbook
