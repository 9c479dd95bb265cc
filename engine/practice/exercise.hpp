// The base of all exercises. A student's work is text in named fields, so that a link, a file and the page
// all store it alike. Only the engine parses that text.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "grammar/grammar.hpp"

namespace sentential::practice {

using Answers = std::map<std::string, std::string, std::less<>>;

/// The mistakes that are common enough to have a name.
enum class Slip : std::uint8_t {
  epsilon_in_follow,
  missing_end,
  stopped_at_nullable,
  follow_for_lookaheads,
  missing_epsilon,
  needless_epsilon,
  end_in_first,
  nonterminal_in_set,
  forgot_follow,
  reduced_everywhere,
  open_closure,
  repeated_state,
  extra_state,
  ignored_precedence,
  reversed_relation,
  wrong_rule,
  wrong_state
};

[[nodiscard]] constexpr std::string_view name_of(Slip slip) {
  switch (slip) {
    case Slip::epsilon_in_follow: return "epsilon-in-follow";
    case Slip::missing_end: return "missing-end";
    case Slip::stopped_at_nullable: return "stopped-at-nullable";
    case Slip::follow_for_lookaheads: return "follow-for-lookaheads";
    case Slip::missing_epsilon: return "missing-epsilon";
    case Slip::needless_epsilon: return "needless-epsilon";
    case Slip::end_in_first: return "end-in-first";
    case Slip::nonterminal_in_set: return "nonterminal-in-set";
    case Slip::forgot_follow: return "forgot-follow";
    case Slip::reduced_everywhere: return "reduced-everywhere";
    case Slip::open_closure: return "open-closure";
    case Slip::repeated_state: return "repeated-state";
    case Slip::extra_state: return "extra-state";
    case Slip::ignored_precedence: return "ignored-precedence";
    case Slip::reversed_relation: return "reversed-relation";
    case Slip::wrong_rule: return "wrong-rule";
    case Slip::wrong_state: return "wrong-state";
  }
  return {};
}

/// What the student is told.
[[nodiscard]] std::string_view message_for(Slip slip);

struct Mark {
  /// `blank`: the field is empty but needs an answer. `unused`: it is correctly empty, and earns no credit.
  enum class Status : std::uint8_t { right, wrong, blank, unreadable, unused };

  std::string field;
  Status status = Status::wrong;
  std::vector<Slip> slips{};
  /// What is wrong, without giving the answer away.
  std::string message{};
  /// How many answers it stands for.
  std::uint32_t weight = 1;
};

struct Hint {
  struct Step {
    std::string text{};
    std::vector<RuleId> rules{};
  };

  Step look{};
  Step reason{};
  Step answer{};
  /// The text to put in each field if the student accepts the answer.
  Answers fill{};
};

/// Fields in rows and columns.
struct Sheet {
  struct Row {
    std::string label;
    std::vector<std::string> fields;
  };

  std::vector<std::string> columns;
  std::vector<Row> rows;
};

/// One exercise, with one student's answers. Keeps references to all that it is given.
class Exercise {
 public:
  explicit Exercise(const Answers& answers) : answers_(answers) {}
  virtual ~Exercise() = default;
  Exercise(const Exercise&) = delete;
  Exercise& operator=(const Exercise&) = delete;

  [[nodiscard]] virtual Sheet sheet() { return {}; }
  [[nodiscard]] virtual std::vector<Mark> marks() = 0;
  [[nodiscard]] virtual Hint hint(const std::string& field) = 0;
  [[nodiscard]] virtual Answers solution() = 0;

 protected:
  /// The field's answer, trimmed of white space. Empty if there is none.
  [[nodiscard]] std::string_view answer(std::string_view field) const;
  /// Like `answer`, but also drops the field's name in front, as in `FIRST(E) = { id }`.
  [[nodiscard]] std::string_view labelled_answer(std::string_view field) const;
  [[noreturn]] static void refuse_field(const std::string& field);

  const Answers& answers_;
};

/// Thrown while one answer is read, and caught where it is marked.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Takes the digits at the start of `text` off it. `no_place` if there are none, or more than nine.
[[nodiscard]] std::uint32_t take_number(std::string_view& text);
/// The message for a wrong set: members are missing, extra, or both. It does not name them.
[[nodiscard]] std::string miscount(std::size_t missing, std::size_t extra, const std::string& member);
/// Appends `part`, after `gap` unless it is the first.
void add_part(std::string& text, std::string_view gap, std::string_view part);

}  // namespace sentential::practice
