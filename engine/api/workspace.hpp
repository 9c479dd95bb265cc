// One grammar and all that has been worked out about it. Each result is computed on first use.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "api/text_index.hpp"
#include "bottomup/lr1.hpp"
#include "bottomup/lr_table.hpp"
#include "bottomup/operator_table.hpp"
#include "bottomup/paths.hpp"
#include "explain/measures.hpp"
#include "general/forest.hpp"
#include "lexer/lexer.hpp"
#include "notation/reading.hpp"
#include "topdown/backtracking_parser.hpp"
#include "topdown/ll1_table.hpp"
#include "topdown/llk_table.hpp"
#include "topdown/procedures.hpp"
#include "trace/values.hpp"

namespace sentential {

/// The first `class_count` are also the classes of grammars that get a verdict.
enum class Method : std::uint8_t { ll1, lr0, slr1, lalr1, lr1, precedence, llk, descent, backtrack, earley };
inline constexpr std::array<std::string_view, 10> method_names{
    "ll1", "lr0", "slr1", "lalr1", "lr1", "precedence", "llk", "descent", "backtrack", "earley"};
inline constexpr std::size_t class_count = 6;

[[nodiscard]] constexpr bool is_lr(Method method) { return method >= Method::lr0 && method <= Method::lr1; }

struct ParseOptions {
  Method method;
  Recovery recovery = Recovery::none;
  /// For `llk`.
  std::uint32_t k = 1;
  /// For `backtrack`.
  Pruning pruning = Pruning::none;
  /// For `earley`.
  std::uint64_t tree = 0;

  bool operator==(const ParseOptions&) const = default;
};

/// What a recovery needs and the parser lacks, in a few words. Empty if the recovery suits the parser.
[[nodiscard]] std::string_view recovery_obstacle(const ParseOptions& options);

struct Parse {
  ParseOptions options;
  Trace trace;
  /// Global correction's edits, if it found a sentence.
  std::optional<std::vector<TokenEdit>> correction{};
  /// If the input is accepted and the grammar has actions.
  std::optional<Values> values{};
};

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

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] const Grammar& grammar() const { return reading_.grammar; }
  [[nodiscard]] const TextIndex& index();
  [[nodiscard]] const FirstFollow& sets();
  /// LAST and PRECEDE.
  [[nodiscard]] const FirstFollow& mirrored_sets();
  [[nodiscard]] const Ll1Table& ll1_table();
  /// These two are kept for the last k.
  [[nodiscard]] FirstFollowK& sets(std::uint32_t k);
  /// The strong table, unless only the full one can do better.
  [[nodiscard]] const LlkTable& llk_table(std::uint32_t k);
  [[nodiscard]] const LeastK& least_lookahead();
  [[nodiscard]] const Procedures& procedures();
  [[nodiscard]] const LrTable& lr_table(Method method);
  /// The canonical LR(1) table, or null if it has more than `most_states` or they are very large.
  [[nodiscard]] const LrTable* small_lr1_table(std::size_t most_states);
  [[nodiscard]] const Paths& paths(Method method);
  /// The items that add nothing to the method's closures.
  [[nodiscard]] IdVector<Item, bool> barren(Method method);
  /// For LALR(1) and LR(1): those of the item at that index in `kernels.values()`.
  [[nodiscard]] TerminalSet kernel_lookaheads(Method method, std::size_t item);
  [[nodiscard]] const OperatorTable& operator_table();
  [[nodiscard]] const Measures& measures();

  [[nodiscard]] const Lexer& lexer();
  /// The last input, its forest and the last parse are kept. Each is valid until another is asked for.
  [[nodiscard]] const Input& input(std::string_view text);
  [[nodiscard]] const Forest& forest(std::string_view text);
  [[nodiscard]] const Parse& parse(const ParseOptions& options, std::string_view text);

  /// A parse that is not kept.
  [[nodiscard]] Trace run(const ParseOptions& options, const Tokens& tokens,
                          const std::vector<TokenEdit>& edits);

 private:
  void correct(Parse& parse, const Tokens& tokens);
  void locate_misfit(Trace& trace, const Tokens& tokens);
  [[nodiscard]] const Automaton& lr0();
  void build_lr1(Lr1Limits most);
  std::optional<LrTable>& slot(Method method) { return lr_tables_[static_cast<std::size_t>(method)]; }

  std::string text_;
  std::optional<Notation> notation_;
  Reading reading_;
  std::optional<TextIndex> index_;
  std::optional<FirstFollow> sets_;
  std::optional<FirstFollow> mirrored_sets_;
  std::optional<Ll1Table> ll1_table_;
  std::optional<FirstFollowK> sets_k_;
  std::optional<LlkTable> llk_table_;
  std::optional<LeastK> least_k_;
  std::optional<Procedures> procedures_;
  std::shared_ptr<const Automaton> lr0_automaton_;
  std::array<std::optional<LrTable>, class_count> lr_tables_;
  /// A refusal takes long to reach, so it is kept like a result.
  std::exception_ptr lr0_refusal_;
  std::exception_ptr lr1_refusal_;
  std::size_t lr1_states_exceed_ = 0;
  std::optional<Paths> lr0_paths_;
  std::optional<Paths> lr1_paths_;
  std::optional<TerminalSets> lalr_kernels_;
  std::optional<OperatorTable> operator_table_;
  std::optional<Measures> measures_;
  std::optional<Lexer> lexer_;
  std::optional<Input> input_;
  std::optional<Forest> forest_;
  std::optional<Parse> parse_;
};

}  // namespace sentential
