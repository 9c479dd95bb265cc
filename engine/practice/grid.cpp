#include "practice/grid.hpp"

#include <algorithm>

#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential::practice {

void Grid::lay_out(std::vector<std::string> rows, std::vector<std::string> columns) {
  if (std::uint64_t{rows.size()} * columns.size() > limits::exercise_fields)
    exceed(limits::exercise_fields, "cells in an exercise");
  sheet_.columns = std::move(columns);
  for (std::string& label : rows) {
    std::vector<std::string> fields;
    for (const std::uint32_t column : IdRange<std::uint32_t>(0, size_of(sheet_.columns)))
      fields.push_back(field(label, column));
    sheet_.rows.push_back({std::move(label), std::move(fields)});
  }
}

std::vector<std::string> Grid::names(IdRange<Symbol> symbols) const {
  std::vector<std::string> all;
  for (const Symbol symbol : symbols) all.push_back(grammar_.name(symbol));
  return all;
}

std::string_view Grid::written(CellPlace place) const {
  const std::string_view text = labelled_answer(sheet_.rows[place.row].fields[place.column]);
  const bool is_nothing =
      is_among(lower_case(text), "- – — error err synch sync") && grammar_.find(text) == none<Symbol>;
  return is_nothing ? std::string_view() : text;
}

std::vector<Mark> Grid::marks() {
  using Status = Mark::Status;
  std::vector<Mark> marks;
  for (std::uint32_t row = 0; row < sheet_.rows.size(); ++row) {
    for (std::uint32_t column = 0; column < sheet_.columns.size(); ++column) {
      Mark& mark = marks.emplace_back(Mark{sheet_.rows[row].fields[column]});
      const bool is_blank = written({row, column}).empty();
      try {
        const bool is_right = judge({row, column}, mark);
        if (is_right) mark.status = truth({row, column}).empty() ? Status::unused : Status::right;
        if (!is_right && is_blank) mark.status = Status::blank;
      } catch (const Unreadable& problem) {
        mark.status = Status::unreadable;
        mark.message = problem.what();
      }
    }
  }
  return marks;
}

Hint Grid::hint(const std::string& field) {
  for (std::uint32_t row = 0; row < sheet_.rows.size(); ++row) {
    const std::vector<std::string>& fields = sheet_.rows[row].fields;
    const auto found = std::find(fields.begin(), fields.end(), field);
    if (found == fields.end()) continue;
    const CellPlace place{row, static_cast<std::uint32_t>(found - fields.begin())};
    Hint hint = advise(place);
    const std::string& text = hint.fill[field] = truth(place);
    hint.answer.text = field + (text.empty() ? " is empty." : " is " + text);
    return hint;
  }
  refuse_field(field);
}

Answers Grid::solution() {
  Answers answers;
  for (std::uint32_t row = 0; row < sheet_.rows.size(); ++row) {
    for (std::uint32_t column = 0; column < sheet_.columns.size(); ++column) {
      if (std::string text = truth({row, column}); !text.empty())
        answers[sheet_.rows[row].fields[column]] = std::move(text);
    }
  }
  return answers;
}

}  // namespace sentential::practice
