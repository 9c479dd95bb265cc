#include "notation/textbook/annotations.hpp"

#include <algorithm>

#include "notation/faults.hpp"
#include "notation/textbook/heads.hpp"
#include "notation/textbook/questions.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

struct Weight {
  /// In pieces. 0 is no weight.
  std::size_t length = 0;
  bool is_fraction = false;
};

/// The weight that the pieces end with.
Weight weight_ending(Pieces pieces) {
  const bool is_bracketed = !pieces.empty() && (pieces.back().is("]") || pieces.back().is(")"));
  std::size_t from = pieces.size() - (is_bracketed ? 1 : 0);
  if (from == 0 || !is_number(pieces[--from])) return {};
  const bool is_fraction = from > 0 && pieces[from].is_glued() && pieces[from - 1].is(".");
  if (is_fraction) --from;
  if (is_fraction && from > 0 && pieces[from].is_glued() && is_among(pieces[from - 1].text, "0 1")) --from;
  if (!is_fraction && !is_among(pieces[from].text, "0 1")) return {};
  if (is_bracketed && (from == 0 || !is_among(pieces[--from].text, "[ ("))) return {};
  if (!is_bracketed && (from == 0 || pieces[from].is_glued())) return {};
  return {pieces.size() - from, is_fraction};
}

/// Calls `visit` with the pieces of each alternative.
template <class Visit>
void for_each_alternative(Pieces body, Visit visit) {
  for (auto from = body.begin();; ++from) {
    const auto bar = std::find_if(from, body.end(), is_bar);
    visit(Pieces(body.data() + (from - body.begin()), static_cast<std::size_t>(bar - from)));
    if ((from = bar) == body.end()) return;
  }
}

}  // namespace

void drop_weights(std::vector<Production>& productions, Draft& draft) {
  std::vector<Span> weights;
  std::size_t count = 0;
  bool has_fraction = false;
  for (const Production& production : productions) {
    for_each_alternative(production.body, [&](Pieces pieces) {
      ++count;
      const Weight weight = weight_ending(pieces);
      if (weight.length > 0) weights.push_back(span_of(pieces.last(weight.length)));
      has_fraction = has_fraction || weight.is_fraction;
    });
  }
  if (!has_fraction || 2 * weights.size() <= count) return;
  for (const Span weight : weights) draft.mark(weight, MarkKind::comment);
  draft.note("The number after each alternative is read as its probability, and is left out.",
             weights.front());
  const auto is_in_weight = [&](const Piece& piece) {
    const auto weight = std::partition_point(weights.begin(), weights.end(),
                                             [&](Span each) { return each.to <= piece.span.from; });
    return weight != weights.end() && weight->from <= piece.span.from && !is_bar(piece);
  };
  for (Production& production : productions) std::erase_if(production.body, is_in_weight);
}

void drop_action_symbols(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft) {
  const auto has_hash = [&](const Piece& word) {
    return word.kind == Piece::Kind::word && word.text.starts_with('#') && !vocabulary.knows(word.text);
  };
  const auto is_keyword = [](const Piece& word) {
    return is_among(word.text,
                    "#include #define #undef #if #ifdef #ifndef #else #elif #endif #pragma #import #line "
                    "#error #true #false");
  };
  // The preprocessor's words begin their lines. Among other actions, an `#if` that does not is one too.
  std::ptrdiff_t others = 0;
  for (const Alternative& alternative : alternatives) {
    others += std::count_if(alternative.words.begin(), alternative.words.end(),
                            [&](const Piece& word) { return has_hash(word) && !is_keyword(word); });
  }
  std::uint32_t first_word = 0;
  const auto is_action = [&](const Piece& word) {
    return has_hash(word) && (!is_keyword(word) || (others > 1 && word.span.from != first_word));
  };
  std::optional<Guess> guess;
  for (Alternative& alternative : alternatives) {
    if (!alternative.words.empty()) first_word = alternative.words.front().span.from;
    for (const Piece& word : alternative.words) {
      if (!is_action(word)) continue;
      if (!guess) {
        guess = Guess{
            "Symbols such as " + cite(word.text) + " are read as the names of actions, and are left out.",
            word.span, Fix{"Make them terminals", {}}};
      }
      guess->fix->edits.push_back({word.span, "'" + word.text + "'"});
      draft.mark(word.span, MarkKind::code);
    }
    std::erase_if(alternative.words, is_action);
  }
  if (!guess) return;
  const int lead = std::min(static_cast<int>(guess->fix->edits.size()), points::clear_margin);
  report_guess(std::move(*guess), lead, draft);
}

}  // namespace sentential::textbook
