// One grammar and all that has been worked out about it. Each result is computed on first use.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "api/text_index.hpp"
#include "bottomup/lr_table.hpp"
#include "lexer/lexer.hpp"
#include "notation/reading.hpp"
#include "topdown/ll1_table.hpp"
#include "trace/trace.hpp"

namespace sentential {

enum class Method : std::uint8_t { ll1, lr0, slr1, lalr1, lr1 };
inline constexpr std::array<std::string_view, 5> method_names{"ll1", "lr0", "slr1", "lalr1", "lr1"};

/// An input text, split into tokens.
struct Input {
  Input(std::string source, const Lexer& lexer)
      : text(std::move(source)), tokens(lexer.split(text)), index(text) {}

  const std::string text;
  Tokens tokens;
  TextIndex index;
};

class Workspace {
 public:
  Workspace(std::string text, std::optional<Notation> notation);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  [[nodiscard]] bool is_for(std::string_view text, std::optional<Notation> notation) const {
    return notation == notation_ && text == text_;
  }

  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] const Grammar& grammar() const { return reading_.grammar; }
  [[nodiscard]] const TextIndex& index();
  [[nodiscard]] const FirstFollow& sets();
  /// LAST and PRECEDE.
  [[nodiscard]] const FirstFollow& mirrored_sets();
  [[nodiscard]] const Ll1Table& ll1_table();
  [[nodiscard]] const LrTable& lr_table(Method method);
  /// The canonical LR(1) table, or null if it has more than `most_states`.
  [[nodiscard]] const LrTable* small_lr1_table(std::size_t most_states);
  [[nodiscard]] const Conflicts& conflicts(Method method);

  /// The last input and the last trace are kept. Each is valid until another input is given.
  [[nodiscard]] const Input& input(std::string_view text);
  [[nodiscard]] const Trace& trace(Method method, std::string_view text);

 private:
  void build_lr1(std::size_t most_states);
  std::optional<LrTable>& slot(Method method) { return lr_tables_[static_cast<std::size_t>(method)]; }

  std::string text_;
  std::optional<Notation> notation_;
  Reading reading_;
  std::optional<TextIndex> index_;
  std::optional<FirstFollow> sets_;
  std::optional<FirstFollow> mirrored_sets_;
  std::optional<Ll1Table> ll1_table_;
  std::shared_ptr<const Automaton> lr0_automaton_;
  std::array<std::optional<LrTable>, method_names.size()> lr_tables_;
  /// A refusal takes long to reach, so it is kept like a result.
  std::exception_ptr lr0_refusal_;
  std::exception_ptr lr1_refusal_;
  std::optional<Lexer> lexer_;
  std::optional<Input> input_;
  std::optional<Trace> trace_;
  Method trace_method_ = Method::ll1;
};

}  // namespace sentential
