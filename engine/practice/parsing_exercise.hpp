// The student acts as the parser. The only field, `moves`, lists rule numbers for a derivation, or `s` and
// `r3` for a shift-reduce parse.
#pragma once

#include "practice/completion.hpp"
#include "practice/vocabulary.hpp"

namespace sentential::practice {

/// The state of the parse after some moves.
struct Position {
  struct Node {
    Symbol symbol;
    NodeId parent = none<NodeId>;
    /// The moves that made it and that gave it its rule.
    std::uint32_t created = no_place;
    std::uint32_t expanded = no_place;
    RuleId rule = none<RuleId>;
    std::vector<NodeId> children{};
  };

  IdVector<NodeId, Node> nodes;
  /// The sentential form, or the stack.
  std::vector<NodeId> frontier;
  /// The tokens shifted.
  std::uint32_t read = 0;

  [[nodiscard]] std::vector<Symbol> symbols() const;
};

class ParsingExercise final : public Exercise {
 public:
  static constexpr std::string_view moves_field = "moves";

  /// Refuses with `not-applicable` an input that is no sentence.
  ParsingExercise(const Grammar& grammar, Parser parser, std::vector<Symbol> input, const Answers& answers);

  [[nodiscard]] std::vector<Mark> marks() override;
  [[nodiscard]] Hint hint(const std::string& field) override;
  [[nodiscard]] Answers solution() override;

  [[nodiscard]] Parser parser() const { return parser_; }
  [[nodiscard]] const std::vector<Symbol>& input() const { return input_; }
  /// The moves that could be made. Any after an impossible one are left out.
  [[nodiscard]] const std::vector<RuleId>& moves() const { return moves_; }
  [[nodiscard]] std::string text(RuleId move) const;
  [[nodiscard]] Position after(std::size_t moves) const;
  /// The index in the sentential form of the nonterminal to expand next, or `no_place`.
  [[nodiscard]] std::uint32_t turn(const Position& position) const;
  /// In a shift-reduce parse, the rules whose right sides are on top of the stack.
  [[nodiscard]] std::vector<RuleId> reductions(const Position& position) const;
  /// The index of the first move after which the parse cannot be finished, or `no_place`.
  [[nodiscard]] std::uint32_t dead_end() const { return dead_end_; }
  [[nodiscard]] bool is_finished() const { return dead_end_ == no_place && onward_.empty(); }

 private:
  void read_moves();
  /// Makes the move. If it is impossible, returns the reason.
  std::string make(RuleId move, std::uint32_t number, Position& position) const;
  [[nodiscard]] std::optional<std::vector<RuleId>> completion_after(std::size_t moves) const;
  [[nodiscard]] std::string text(std::span<const RuleId> moves) const;
  [[nodiscard]] Hint advise(const Position& position) const;

  const Grammar& grammar_;
  Vocabulary words_;
  Parser parser_;
  std::vector<Symbol> input_;
  std::vector<RuleId> moves_;
  Mark problem_{std::string(moves_field)};
  std::uint32_t dead_end_ = no_place;
  /// The moves that finish the parse from the last position at which that is possible.
  std::vector<RuleId> onward_;
};

/// A sentence without the terminal `avoided` that is long enough to practise on, if the grammar has any.
[[nodiscard]] std::optional<std::vector<Symbol>> sentence_to_parse(const Grammar& grammar, Symbol avoided);

}  // namespace sentential::practice
