#include "notation/reading.hpp"

#include <algorithm>

#include "notation/assemble.hpp"
#include "notation/cursor.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace {

Notation detect(std::string_view text) {
  for (Cursor cursor(text); !cursor.at_end(); cursor.skip_line()) {
    cursor.skip_space();
    if (cursor.sees("%%")) return Notation::yacc;
  }
  return Notation::textbook;
}

std::vector<Mark> in_order(std::vector<Mark> marks) {
  std::stable_sort(marks.begin(), marks.end(),
                   [](const Mark& a, const Mark& b) { return a.span.from < b.span.from; });
  std::uint32_t covered = 0;
  std::erase_if(marks, [&](const Mark& mark) {
    if (mark.span.from < covered || mark.span.from >= mark.span.to) return true;
    covered = mark.span.to;
    return false;
  });
  return marks;
}

}  // namespace

Reading read_grammar(std::string_view text, std::optional<Notation> notation) {
  if (text.size() > limits::grammar_bytes)
    exceed(limits::grammar_bytes / limits::megabyte, "MB of grammar text");
  const Notation chosen = notation ? *notation : detect(text);
  Draft draft = chosen == Notation::yacc ? read_yacc(text) : read_textbook(text);
  Grammar grammar = assemble(draft);
  return {chosen, std::move(grammar), in_order(std::move(draft.marks)), std::move(draft.diagnostics),
          draft.has_actions};
}

}  // namespace sentential
