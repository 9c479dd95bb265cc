// An exercise whose fields are the cells of a table, each marked on its own.
#pragma once

#include "parse/conflicts.hpp"
#include "practice/vocabulary.hpp"

namespace sentential::practice {

class Grid : public Exercise {
 public:
  [[nodiscard]] Sheet sheet() final { return sheet_; }
  [[nodiscard]] std::vector<Mark> marks() final;
  [[nodiscard]] Hint hint(const std::string& field) final;
  [[nodiscard]] Answers solution() final;

 protected:
  Grid(const Grammar& grammar, const Answers& answers)
      : Exercise(answers), grammar_(grammar), words_(grammar) {}

  /// Sets up the sheet. Refuses with a `limit` error if it has too many cells to fill in.
  void lay_out(std::vector<std::string> rows, std::vector<std::string> columns);
  [[nodiscard]] std::vector<std::string> names(IdRange<Symbol> symbols) const;
  /// What the student wrote. Unless it is a symbol, a dash or `error` is an empty cell.
  [[nodiscard]] std::string_view written(CellPlace place) const;

  [[nodiscard]] virtual std::string field(const std::string& row, std::uint32_t column) const = 0;
  /// The cell's correct answer. Empty for an empty cell.
  [[nodiscard]] virtual std::string truth(CellPlace place) = 0;
  /// Whether the student's answer is right. If not, adds any slips and message to `mark`. May throw
  /// `Unreadable`.
  [[nodiscard]] virtual bool judge(CellPlace place, Mark& mark) = 0;
  /// A hint with its steps `look` and `reason` filled in.
  [[nodiscard]] virtual Hint advise(CellPlace place) = 0;

  const Grammar& grammar_;
  Vocabulary words_;
  Sheet sheet_;
};

}  // namespace sentential::practice
