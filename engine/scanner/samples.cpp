#include "scanner/samples.hpp"

#include "support/unicode.hpp"

namespace sentential::scanning {
namespace {

/// A few characters of the set, those that read best first.
std::u32string plain_characters(const CharacterSet& set) {
  constexpr std::size_t enough = 4;
  constexpr std::u32string_view liked =
      U"abcxyzdefghijklmnopqrstuvwABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890_+-*/=<>.,;:!?@#$%&|^~()[]{}\"'`\\ "
      U"\n\t";
  std::u32string found;
  for (const char32_t character : liked) {
    if (found.size() < enough && has_character(set, character)) found += character;
  }
  for (const CharacterRange range : set) {
    const bool is_surrogate = range.first >= 0xD800 && range.first < 0xE000;
    if (found.empty() && !is_surrogate) found += range.first;
  }
  return found;
}

bool has_step(const Action& action, Step::Kind kind) {
  return std::any_of(action.begin(), action.end(), [&](const Step& step) { return step.kind == kind; });
}

/// Whether the action can prepare the way for a token that the present mode lacks.
bool changes_mode(const Action& action) {
  return has_step(action, Step::Kind::push_mode) || has_step(action, Step::Kind::pop_mode) ||
         std::any_of(action.begin(), action.end(), [](const Step& step) {
           return step.kind == Step::Kind::assign && step.left == mode_counter;
         });
}

class ProgramScanner final : public Scanner {
 public:
  explicit ProgramScanner(Program program) : program_(std::move(program)) {}

  [[nodiscard]] std::vector<Lexeme> scan(std::string_view input) const override {
    Simulation simulation(program_);
    return scanning::scan(program_, simulation, input);
  }

  [[nodiscard]] std::optional<std::string> text_for(std::span<const std::uint32_t> tokens) const override {
    if (!samples_) samples_.emplace(program_);
    try {
      return samples_->text_for(tokens);
    } catch (const Error&) {
      samples_.reset();
      throw;
    }
  }

 private:
  Program program_;
  mutable std::optional<Samples> samples_;
};

}  // namespace

std::shared_ptr<const Scanner> scanner_of(Program program) {
  return std::make_shared<ProgramScanner>(std::move(program));
}

// The shortest text for which the rule wins: breadth first, along the characters that the rule can read.
const std::optional<std::string>& Samples::sample(std::uint32_t mode, std::uint32_t rule) {
  const auto [entry, is_new] = samples_.try_emplace({mode, rule});
  if (!is_new) return entry->second;
  std::vector<std::pair<Simulation::State, std::string>> queue;
  queue.emplace_back(simulation_.start(mode, program_.rules[rule].needs_line_start), "");
  std::unordered_set<Simulation::State> seen;
  for (std::size_t at = 0; at < queue.size() && at < limits::sample_states; ++at) {
    const auto [state, text] = queue[at];
    if (at > 0 && simulation_.winner(state) == rule) return entry->second = text;
    for (const CharacterSet* set : simulation_.next_sets(state, rule)) {
      for (const char32_t character : plain_characters(*set)) {
        if (program_.reads_bytes && character > 0x7F) continue;
        const Simulation::State next = simulation_.move(state, character);
        if (seen.insert(next).second) append(queue.emplace_back(next, text).second, character);
      }
    }
  }
  return entry->second;
}

/// Adds one match to what is written, without its trailing context.
std::optional<Outcome> Samples::append_match(Written& written, std::string_view text) {
  const Simulation::Match match = simulation_.match(written.memory.mode(), text, 0);
  if (match.rule == absent) return std::nullopt;
  const Rule& rule = program_.rules[match.rule];
  const Outcome outcome = perform(program_, rule.action, written.memory, text, span_of(0, match.end));
  written.text += text.substr(0, outcome.end);
  return outcome;
}

/// Texts with which the rule may give the token, or lead to a mode that does.
std::vector<std::string> Samples::candidates(std::uint32_t mode, std::uint32_t rule, std::uint32_t token) {
  const Action& action = program_.rules[rule].action;
  bool is_named = false;
  bool is_computed = false;
  for (const Step& step : action) {
    if (step.kind != Step::Kind::emit) continue;
    is_named = is_named || step.right == Operand{Operand::Kind::constant, token};
    is_computed = is_computed || step.right.kind != Operand::Kind::constant;
  }
  std::vector<std::string> texts;
  if (!is_named && !is_computed && !changes_mode(action)) return texts;
  if (program_.reads_bytes && token < 0x80) texts.emplace_back(1, static_cast<char>(token));
  if (const std::optional<std::string>& text = sample(mode, rule)) texts.push_back(*text);
  return texts;
}

// Breadth first through the modes that can be reached without giving a token.
std::optional<Samples::Written> Samples::write_token(const Memory& memory, std::uint32_t token) {
  std::vector<Written> queue{{"", memory}};
  for (std::size_t at = 0; at < queue.size() && at < limits::sample_modes; ++at) {
    const std::uint32_t mode = queue[at].memory.mode();
    for (const std::uint32_t rule : program_.modes[mode].rules) {
      for (const std::string& text : candidates(mode, rule, token)) {
        Written next = queue[at];
        const std::optional<Outcome> outcome = append_match(next, text);
        if (!outcome) continue;
        if (outcome->token == token && !outcome->is_hidden) return next;
        const auto is_same = [&](const Written& each) { return each.memory == next.memory; };
        if ((!outcome->token || outcome->is_hidden) && std::none_of(queue.begin(), queue.end(), is_same))
          queue.push_back(std::move(next));
      }
    }
  }
  return std::nullopt;
}

/// Whether the text is skipped, and changes nothing.
bool Samples::is_gap(const Memory& memory, std::string_view text) {
  if (text.empty()) return true;
  Written written{"", memory};
  const std::optional<Outcome> outcome = append_match(written, text);
  if (!outcome) return program_.skips_unmatched;
  return (!outcome->token || outcome->is_hidden) && !outcome->wants_more &&
         written.memory.mode() == memory.mode();
}

std::optional<std::string> Samples::text_for(std::span<const std::uint32_t> tokens) {
  std::vector<Written> pieces;
  for (const std::uint32_t token : tokens) {
    std::optional<Written> piece =
        write_token(pieces.empty() ? Memory{program_.counters} : pieces.back().memory, token);
    if (!piece) return std::nullopt;
    pieces.push_back(std::move(*piece));
  }

  // Each piece is followed by the first gap with which the text gets no worse. A token that runs on into
  // the next one, or needs the start of a line, is so mended where it stands.
  constexpr std::array<std::string_view, 4> gaps{" ", "", "\n", "\t"};
  std::vector<std::size_t> chosen(pieces.size(), 0);
  for (std::size_t round = 0; round < limits::sample_repairs; ++round) {
    std::string text;
    std::vector<std::size_t> ends;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
      ends.push_back((text += pieces[at].text).size());
      if (at + 1 == pieces.size() && chosen[at] == 0) chosen[at] = 1;
      while (chosen[at] < gaps.size() && !is_gap(pieces[at].memory, gaps[chosen[at]])) ++chosen[at];
      if (chosen[at] == gaps.size()) return std::nullopt;
      text += gaps[chosen[at]];
    }
    const std::vector<Scanner::Lexeme> found = scan(program_, simulation_, text);
    std::size_t right = 0;
    while (right < std::min(found.size(), tokens.size()) && found[right].token == tokens[right]) ++right;
    if (right == tokens.size()) return found.size() == right ? std::optional(text) : std::nullopt;
    const bool ran_on = right > 0 && found[right - 1].span.to > ends[right - 1];
    const bool has_untried_gap = right > 0 && chosen[right - 1] < 2 && is_gap(pieces[right - 1].memory, "\n");
    ++chosen[ran_on || has_untried_gap ? right - 1 : right];
  }
  return std::nullopt;
}

}  // namespace sentential::scanning
