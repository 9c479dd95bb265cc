// What a grammar says about the text of its tokens, beyond the terminals' own names.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "support/ids.hpp"

namespace sentential {

/// The characters from `first` to `last`, both included.
struct CharacterRange {
  char32_t first;
  char32_t last;
};

/// Sorted ranges that neither overlap nor touch.
using CharacterSet = std::vector<CharacterRange>;

/// A regular expression in postfix order, so that nothing has to recurse on it.
struct Pattern {
  enum class Kind : std::uint8_t { characters, empty, sequence, choice, star, plus, optional };

  struct Operation {
    Kind kind;
    /// A repetition that stops as early as it can, as `*?` does.
    bool lazy = false;
    /// For `characters`: an index into `sets`.
    std::uint32_t set = 0;
  };

  /// As it is written after `%token`, slashes included.
  std::string text;
  std::vector<Operation> operations;
  std::vector<CharacterSet> sets;
};

/// Text that stands for a terminal besides its name: `+` for `%token PLUS "+"`.
struct Spelling {
  std::string text;
  Symbol terminal;
};

struct TokenPattern {
  Pattern pattern;
  /// `none<Symbol>` for text to skip, and for a token that no rule uses.
  Symbol terminal;
  bool skipped;
  /// The token's name, which `terminal` cannot give if no rule uses it.
  std::string name;
  /// Whether this is a default pattern, which the terminal gets for having a name such as `id` or `num`.
  bool is_usual = false;
};

class Scanner;

struct Lexicon {
  std::vector<Spelling> spellings;
  /// Of two patterns that match the same text, the earlier wins.
  std::vector<TokenPattern> patterns;
  /// Whether input is taken character for character, as in ABNF: no white space is skipped, and a token that
  /// has a pattern or a spelling cannot be written as its name.
  bool is_exact = false;
  /// If there is one, it alone splits the input. The rest of the lexicon is then what can be written in
  /// another notation, or as code.
  std::shared_ptr<const Scanner> scanner;
  /// The terminal of each of the scanner's tokens, or `none<Symbol>` if no rule uses it.
  std::vector<Symbol> scanned;
};

}  // namespace sentential
