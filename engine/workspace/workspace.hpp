// One grammar text with all that has been worked out about it: its reading, its tables and the last parse.
#pragma once

#include <functional>
#include <optional>

#include "general/earley.hpp"
#include "general/earley_parse.hpp"
#include "general/glr.hpp"
#include "lexer/lexer.hpp"
#include "ll/backtracking_parser.hpp"
#include "ll/procedures.hpp"
#include "notation/reading.hpp"
#include "parse/values.hpp"
#include "workspace/analysis.hpp"
#include "workspace/text_index.hpp"

namespace sentential {

struct ParseOptions {
  Method method;
  Recovery recovery = Recovery::none;
  /// For a method that takes a k.
  std::uint32_t k = 1;
  /// For a method that takes a cut-off.
  Pruning pruning = Pruning::none;
  /// For a method that counts trees: which of them to give.
  std::uint64_t tree = 0;

  [[nodiscard]] MethodAndK method_and_k() const { return {method, k}; }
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

/// Earley's verdict on one input.
struct Recognition {
  bool accepted;
  bool is_ambiguous = false;
};

/// A text and how it was read. It is a base of `Workspace` so that it exists before the `Analysis` does.
struct Source {
  Source(std::string text, ReadingOptions options)
      : text_(std::move(text)), options_(std::move(options)), reading_(read_grammar(text_, options_)) {}

  std::string text_;
  ReadingOptions options_;
  Reading reading_;
};

class Workspace : private Source, public Analysis {
 public:
  Workspace(std::string text, ReadingOptions options)
      : Source(std::move(text), std::move(options)), Analysis(reading_.grammar) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const ReadingOptions& options() const { return options_; }
  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] const TextIndex& index();
  [[nodiscard]] const Procedures& procedures();
  [[nodiscard]] const Lexer& lexer();

  /// Input text for the terminals. See `Lexer::text_for`.
  [[nodiscard]] std::string input_text(std::span<const Symbol> terminals);

  /// The last input, its forest and the last parse are kept. Each is valid until another is asked for.
  [[nodiscard]] const Input& input(std::string_view text);
  [[nodiscard]] const EarleyParse& earley(std::string_view text);
  [[nodiscard]] const GlrParse& glr(std::string_view text);
  [[nodiscard]] const Parse& parse(const ParseOptions& options, std::string_view text);

  /// For the last parse, if its method counts trees: their number in decimal, or “infinite”. Empty if a limit
  /// is reached first.
  [[nodiscard]] std::optional<std::string> tree_count();

  /// A parse that is not kept. The parser makes the edits as it reaches them.
  [[nodiscard]] Trace run(const ParseOptions& options, const Tokens& tokens,
                          const std::vector<TokenEdit>& edits);

  /// Visits the texts, shortest first. The visitor gets each text's index and, if it is rejected, the failed
  /// parse. The texts share one budget, and those left when it runs out are not visited.
  using RecognitionVisitor = std::function<void(std::size_t, const Input&, Recognition, const Parse*)>;
  void recognize(const std::vector<std::string_view>& texts, const RecognitionVisitor& visit);

 private:
  [[nodiscard]] Trace run_glr(std::uint64_t tree, const Tokens& tokens, const std::vector<TokenEdit>& edits);
  void correct(Parse& parse, const Tokens& tokens);
  void locate_error_by_earley(Trace& trace, const Tokens& tokens);

  std::optional<TextIndex> index_;
  std::optional<Procedures> procedures_;
  std::optional<Lexer> lexer_;
  std::optional<Input> input_;
  std::optional<EarleyParse> earley_;
  std::optional<GlrParse> glr_;
  std::optional<Parse> parse_;
};

}  // namespace sentential
