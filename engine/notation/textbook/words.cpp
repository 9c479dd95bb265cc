#include "notation/textbook/words.hpp"

#include <algorithm>

#include "notation/textbook/letters.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;

/// These operators stay one symbol even next to a word, as in `id:=E`. Other runs of marks need spaces around
/// them.
constexpr std::string_view operators =
    ":= == != <= >= <> && ++ -- -> => << >> += -= *= /= :: .. ... ** === !== ::= <- ;;";
constexpr std::string_view always_alone = "( ) [ ] { } , ; ' \"";
constexpr std::size_t most_pieces_in_a_name = 24;

class Joiner {
 public:
  Joiner(const Vocabulary& vocabulary, Draft& draft) : vocabulary_(vocabulary), draft_(draft) {}

  std::vector<Piece> join(Pieces pieces) {
    words_.clear();
    while (!pieces.empty()) {
      if (auto [length, name] = spaced_angled_name(pieces); length > 0 && vocabulary_.knows(name)) {
        words_.push_back({Kind::angled, pieces[0].gap, span_of(pieces.first(length)), std::move(name)});
        pieces = pieces.subspan(length);
        continue;
      }
      std::size_t glued = 1;
      while (glued < pieces.size() && pieces[glued].is_glued()) ++glued;
      join_chunk(pieces.first(glued));
      pieces = pieces.subspan(glued);
    }
    return std::move(words_);
  }

 private:
  /// A chunk has no spaces in it.
  void join_chunk(Pieces chunk) {
    const bool is_operator = std::all_of(chunk.begin(), chunk.end(), [](const Piece& piece) {
      return piece.kind == Kind::mark && !is_among(piece.text, always_alone);
    });
    if (is_operator) {
      add(Kind::mark, chunk);
      return;
    }
    for (Pieces rest = chunk; !rest.empty();) {
      std::size_t length = known_name_length(rest);
      if (length > 1) {
        add(Kind::verbatim, rest.first(length));
      } else if (rest[0].kind == Kind::word) {
        length = hyphenated_length(rest);
        add(length > 1 ? Kind::verbatim : Kind::word, rest.first(length));
      } else if (at_prefixed_word(rest)) {
        length = 1 + hyphenated_length(rest.subspan(1));
        add(Kind::word, rest.first(length));
      } else if (rest[0].kind == Kind::mark) {
        reject_open_quote(rest, rest.size() == chunk.size());
        length = std::max<std::size_t>(marks_spelling(rest, operators), 1);
        add(Kind::mark, rest.first(length));
      } else {
        length = 1;
        add_whole(rest[0]);
      }
      rest = skip_label(rest.subspan(length));
    }
  }

  /// `\L`, which is ε in some courses, and `#push` or `#define`. In `#E#` the signs are terminals.
  [[nodiscard]] bool at_prefixed_word(Pieces pieces) const {
    if (pieces.size() < 2 || pieces[1].kind != Kind::word) return false;
    const std::string& word = pieces[1].text;
    if (pieces[0].is("\\")) return word == "L" && !vocabulary_.knows(word);
    return pieces[0].is("#") && word.size() > 1 && is_ascii_letter(static_cast<unsigned char>(word[0])) &&
           !vocabulary_.knows(word) && !vocabulary_.knows("#") && !runs_together(word, vocabulary_);
  }

  void add(Kind kind, Pieces pieces) {
    words_.push_back({kind, pieces[0].gap, span_of(pieces), joined(pieces)});
  }

  /// In `List<Type>` the brackets are terminals, if `Type` has rules and `<Type>` has none.
  void add_whole(const Piece& piece) {
    const std::string inside = piece.kind == Kind::angled ? piece.text.substr(1, piece.text.size() - 2) : "";
    const bool encloses_nonterminal = piece.kind == Kind::angled && piece.is_glued() && !words_.empty() &&
                                      piece.span.to - piece.span.from == piece.text.size() &&
                                      !vocabulary_.knows(piece.text) &&
                                      vocabulary_.nonterminals.contains(inside);
    if (!encloses_nonterminal) {
      words_.push_back(piece);
      return;
    }
    const auto [from, to] = piece.span;
    words_.push_back({Kind::mark, piece.gap, {from, from + 1}, "<"});
    words_.push_back({Kind::word, piece.gap, {from + 1, to - 1}, inside});
    words_.push_back({Kind::mark, piece.gap, {to - 1, to}, ">"});
  }

  [[nodiscard]] std::size_t known_name_length(Pieces pieces) const {
    std::size_t best = 0;
    std::string text;
    for (std::size_t at = 0; at < std::min(pieces.size(), most_pieces_in_a_name); ++at) {
      if (pieces[at].kind != Kind::word && pieces[at].kind != Kind::mark) break;
      if ((text += pieces[at].text).size() > vocabulary_.longest) break;
      if (vocabulary_.knows(text)) best = at + 1;
    }
    return best;
  }

  /// `string-literal` is one name, but `E-T` and `expr-id` are differences.
  [[nodiscard]] std::size_t hyphenated_length(Pieces pieces) const {
    const auto is_symbol = [&](const std::string& word) {
      return word.size() == 1 || vocabulary_.knows(word) || is_among(word, "id num") ||
             runs_together(word, vocabulary_);
    };
    std::size_t length = 1;
    bool all_are_symbols = is_symbol(pieces[0].text);
    for (; length + 1 < std::min(pieces.size(), most_pieces_in_a_name) && pieces[length].is("-") &&
           pieces[length + 1].kind == Kind::word;
         length += 2) {
      all_are_symbols = all_are_symbols && is_symbol(pieces[length + 1].text);
    }
    return all_are_symbols ? 1 : length;
  }

  static void reject_open_quote(Pieces pieces, bool starts_chunk) {
    if (!starts_chunk || pieces.size() < 2 || !is_among(pieces[0].text, "' \"")) return;
    const std::uint32_t end = pieces.back().span.to;
    syntax_error("This quote is not closed on its line. If it is a terminal itself, put a space after it.",
                 pieces[0].span, replacing("Close the quote", {end, end}, pieces[0].text));
  }

  /// Where there are actions, `e:left` is the symbol e with a label.
  Pieces skip_label(Pieces rest) {
    if (!draft_.has_actions || rest.size() < 2 || !rest[0].is(":") || rest[1].kind != Kind::word) return rest;
    draft_.mark(span_of(rest.first(2)), MarkKind::code);
    words_.back().label = rest[1].text;
    return rest.subspan(2);
  }

  const Vocabulary& vocabulary_;
  Draft& draft_;
  std::vector<Piece> words_;
};

}  // namespace

Vocabulary vocabulary_of(const std::vector<Production>& productions, const Draft& draft) {
  Vocabulary vocabulary;
  for (const Production& production : productions) {
    vocabulary.nonterminals.insert(production.lhs.text);
    if (production.lhs.kind == Mention::Kind::literal)
      vocabulary.quoted_nonterminals.insert(production.lhs.text);
  }
  const auto declare = [&](const Mention& token) {
    // Declaring the quoted 'ε' or '$' does not change the meaning of the bare sign.
    if (token.kind == Mention::Kind::name || !is_among(token.text, "ε $"))
      vocabulary.declared.insert(token.text);
  };
  for (const Mention& token : draft.tokens) declare(token);
  for (const PrecedenceLevel& level : draft.levels) {
    for (const Mention& terminal : level.terminals) declare(terminal);
  }
  for (const auto* names : {&vocabulary.nonterminals, &vocabulary.declared}) {
    for (const std::string& name : *names) vocabulary.longest = std::max(vocabulary.longest, name.size());
  }
  return vocabulary;
}

std::vector<Alternative> find_alternatives(const std::vector<Production>& productions,
                                           const Vocabulary& vocabulary, Draft& draft) {
  Joiner joiner(vocabulary, draft);
  std::vector<Alternative> alternatives;

  for (const Production& production : productions) {
    draft.mark(production.arrow, MarkKind::punctuation);
    Pieces rest = production.body;
    std::uint32_t after = production.arrow.to;
    while (true) {
      const auto bar = std::find_if(rest.begin(), rest.end(), is_bar);
      const Pieces pieces = rest.first(static_cast<std::size_t>(bar - rest.begin()));
      const Span span = pieces.empty() ? Span{after, after} : span_of(pieces);
      if (alternatives.size() == limits::rules) exceed(limits::rules, "rules", span);
      alternatives.push_back({&production, joiner.join(pieces), span});
      if (bar == rest.end()) break;
      draft.mark(bar->span, MarkKind::punctuation);
      after = bar->span.to;
      rest = rest.subspan(pieces.size() + 1);
    }
  }
  return alternatives;
}

}  // namespace sentential::textbook
