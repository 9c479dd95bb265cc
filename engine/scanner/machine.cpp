#include "scanner/machine.hpp"

#include "support/unicode.hpp"

namespace sentential::scanning {
namespace {

/// The first offset from `at` on that is not inside a character. flex's matches can end inside one.
std::size_t boundary_from(std::string_view input, std::size_t at) {
  while (at < input.size() && (static_cast<unsigned char>(input[at]) & 0xC0U) == 0x80U) ++at;
  return at;
}

class Machine {
 public:
  Machine(const Program& program, Simulation& simulation, std::string_view input)
      : program_(program), simulation_(simulation), input_(input), memory_{program.counters} {}

  std::vector<Scanner::Lexeme> run() {
    // Both tools pass over no byte-order mark, but whatever reads a file for them does.
    if (input_.starts_with("\xEF\xBB\xBF")) from_ = at_ = 3;
    prepare_for_token();
    while (!has_ended_ && at_ < input_.size()) match_once();
    // ANTLR tries its rules at the very end only if no token has ended there.
    if (!program_.reads_bytes && !has_ended_ && (input_.empty() || from_ < at_)) match_once();
    for (std::size_t round = 0; !has_ended_ && round < limits::empty_matches; ++round) {
      const Memory before = memory_;
      from_ = at_;
      take(program_.modes[memory_.mode()].at_end, at_);
      has_ended_ = has_ended_ || memory_ == before;
    }
    return std::move(lexemes_);
  }

 private:
  void match_once() {
    const Simulation::Match match = simulation_.match(memory_.mode(), input_, at_);
    if (match.rule == absent) return pass_character(program_.skips_unmatched);
    const Action& action = program_.rules[match.rule].action;
    const std::size_t start = at_;
    const std::size_t count = lexemes_.size();
    if (empty_matches_ == 0) count_before_empty_matches_ = count;
    take(action, match.end);
    empty_matches_ = at_ == start ? empty_matches_ + 1 : 0;
    if (empty_matches_ < limits::empty_matches) return;
    // The tool's own lexer would never get past this place.
    lexemes_.resize(count_before_empty_matches_);
    pass_character(false);
  }

  void take(const Action& action, std::size_t end) {
    simulation_.spend(action.size());
    const Outcome outcome = perform(program_, action, memory_, input_, span_of(from_, end));
    at_ = outcome.end;
    has_ended_ = outcome.ends_input;
    is_hidden_ = is_hidden_ || outcome.is_hidden;
    if (outcome.token && (!is_hidden_ || outcome.token == Scanner::no_token)) add(*outcome.token);
    if (outcome.token) prepare_for_token();
    if (outcome.wants_more) return;
    from_ = at_;
    is_hidden_ = false;
  }

  void pass_character(bool is_skipped) {
    if (at_ == input_.size()) return;
    at_ = program_.reads_bytes ? at_ + 1 : boundary_from(input_, at_ + 1);
    if (!is_skipped) add(Scanner::no_token);
    from_ = at_;
    empty_matches_ = 0;
    is_hidden_ = false;
  }

  void prepare_for_token() {
    simulation_.spend(program_.before_token.size());
    static_cast<void>(perform(program_, program_.before_token, memory_, input_, span_of(at_, at_)));
  }

  void add(std::uint32_t token) {
    const Span span = span_of(boundary_from(input_, from_), boundary_from(input_, at_));
    const bool continues_error = token == Scanner::no_token && !lexemes_.empty() &&
                                 lexemes_.back().token == token && lexemes_.back().span.to == span.from;
    if (!continues_error) lexemes_.push_back({token, span});
    lexemes_.back().span.to = span.to;
    if (lexemes_.size() > limits::input_bytes) exceed(limits::input_bytes, "tokens");
  }

  const Program& program_;
  Simulation& simulation_;
  std::string_view input_;
  Memory memory_;
  std::vector<Scanner::Lexeme> lexemes_;
  /// Where the present token begins, and where the next match does.
  std::size_t from_ = 0;
  std::size_t at_ = 0;
  std::size_t empty_matches_ = 0;
  std::size_t count_before_empty_matches_ = 0;
  bool is_hidden_ = false;
  bool has_ended_ = false;
};

}  // namespace

Outcome perform(const Program& program, const Action& action, Memory& memory, std::string_view input,
                Span matched) {
  Outcome outcome{{}, matched.to};
  const auto length = [&] { return static_cast<std::int64_t>(outcome.end - matched.from); };
  const auto value_of = [&](Operand operand) -> std::int64_t {
    const auto index = static_cast<std::size_t>(operand.value);
    switch (operand.kind) {
      case Operand::Kind::constant: return operand.value;
      case Operand::Kind::counter: return memory.counters[index];
      case Operand::Kind::length: return length() + operand.value;
      case Operand::Kind::character:
        return operand.value < length() ? static_cast<unsigned char>(input[matched.from + index]) : 0;
    }
    unreachable();
  };
  const auto giving = [&](std::uint32_t token) {
    outcome.token = token;
    return outcome;
  };
  // Counters wrap round as C's ints do, and a mode that does not exist is not entered.
  const auto store = [&](Operand counter, std::int64_t value) {
    if (counter != mode_counter || static_cast<std::uint64_t>(value) < program.modes.size())
      memory.counters[static_cast<std::size_t>(counter.value)] = static_cast<std::int32_t>(value);
  };
  for (std::size_t at = 0; at < action.size(); ++at) {
    const Step& step = action[at];
    const std::int64_t left = value_of(step.left);
    const std::int64_t right = value_of(step.right);
    switch (step.kind) {
      case Step::Kind::emit:
        return giving(right >= 0 && right < program.token_count ? static_cast<std::uint32_t>(right)
                                                                : Scanner::no_token);
      case Step::Kind::fail: return giving(Scanner::no_token);
      case Step::Kind::end_input: outcome.ends_input = true; return outcome;
      case Step::Kind::stop: return outcome;
      case Step::Kind::hide: outcome.is_hidden = true; break;
      case Step::Kind::more: outcome.wants_more = true; break;
      case Step::Kind::keep:
        outcome.end = matched.from + static_cast<std::size_t>(std::clamp<std::int64_t>(right, 0, length()));
        break;
      case Step::Kind::skip_comment: {
        const std::size_t close = input.find("*/", outcome.end);
        outcome.end = close == std::string_view::npos ? input.size() : close + 2;
        if (close == std::string_view::npos) return giving(Scanner::no_token);
        break;
      }
      case Step::Kind::skip_line:
        outcome.end = std::min(input.find('\n', outcome.end), input.size() - 1) + 1;
        break;
      case Step::Kind::push_mode:
        if (memory.mode_stack.size() == limits::mode_stack) exceed(limits::mode_stack, "nested lexer modes");
        memory.mode_stack.push_back(memory.counters.front());
        store(mode_counter, right);
        break;
      case Step::Kind::pop_mode:
        if (memory.mode_stack.empty()) return giving(Scanner::no_token);
        store(mode_counter, memory.mode_stack.back());
        memory.mode_stack.pop_back();
        break;
      case Step::Kind::assign: store(step.left, right); break;
      case Step::Kind::add: store(step.left, left + right); break;
      case Step::Kind::subtract: store(step.left, left - right); break;
      case Step::Kind::jump_if_equal: at += left == right ? step.distance : 0; break;
      case Step::Kind::jump_if_unequal: at += left != right ? step.distance : 0; break;
      case Step::Kind::jump_if_less: at += left < right ? step.distance : 0; break;
      case Step::Kind::jump_if_not_less: at += left >= right ? step.distance : 0; break;
    }
  }
  return outcome;
}

std::vector<Scanner::Lexeme> scan(const Program& program, Simulation& simulation, std::string_view input) {
  return Machine(program, simulation, input).run();
}

}  // namespace sentential::scanning
