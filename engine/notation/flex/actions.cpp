#include "notation/flex/actions.hpp"

#include <algorithm>

#include "notation/expression.hpp"
#include "support/unicode.hpp"

namespace sentential::flex {
namespace {

using scanning::Action;
using scanning::Operand;
using scanning::Step;

constexpr std::string_view lexer_words =
    "BEGIN yy_push_state yy_pop_state yyless yymore unput yyunput input yyinput";

bool contains(const Action& steps, Step::Kind kind) {
  return std::any_of(steps.begin(), steps.end(), [&](const Step& step) { return step.kind == kind; });
}

bool only_fails(const Action& steps) {
  return !steps.empty() && !contains(steps, Step::Kind::emit) &&
         (steps.back().kind == Step::Kind::fail || steps.back().kind == Step::Kind::end_input);
}

void append(Action& steps, const Action& more) { steps.insert(steps.end(), more.begin(), more.end()); }

/// `condition` ends in the jump that is taken if it fails.
Action branching(Action condition, Action if_true, const Action& if_false) {
  if (!if_false.empty())
    if_true.push_back({.kind = Step::Kind::jump_if_equal, .distance = size_of(if_false)});
  condition.back().distance = size_of(if_true);
  if (if_true.empty()) condition.pop_back();
  append(condition, if_true);
  append(condition, if_false);
  return condition;
}

/// Whether a function's name says that it reports an error, as `yyerror` does.
bool reports_error(const std::string& function) {
  const std::string name = lower_case(function);
  const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
  return is_among(name, "exit abort") ||
         ((name.ends_with("error") || has("fatal")) && !has("clear") && !has("reset"));
}

class ActionReader {
 public:
  ActionReader(ActionContext context, const WrittenRule& rule, std::string_view pattern)
      : code_(context.code),
        tokens_(context.tokens),
        values_(context.values),
        rule_(rule),
        pattern_(pattern) {}

  ActionReading read() {
    Action steps = block(code_.expanded(rule_.action));
    if (!reads_input_) return {std::move(steps), std::move(doubt_)};
    // Such a loop nearly always passes over a comment.
    std::string opening(pattern_);
    std::erase_if(opening, [](char c) { return c == '"' || c == '\\' || c == '^'; });
    const bool is_block_comment = opening == "/*";
    if (!is_block_comment && !is_among(opening, "// # --"))
      return {std::move(steps), "This action reads input by itself, which is not followed."};
    return {{{is_block_comment ? Step::Kind::skip_comment : Step::Kind::skip_line}},
            std::string("This action reads input by itself. It is taken to skip to the end of the ") +
                (is_block_comment ? "comment." : "line.")};
  }

 private:
  void doubt(std::string message) {
    if (doubt_.empty()) doubt_ = std::move(message);
  }

  /// A block that reports an error still changes the start condition, but gives no token.
  Action block(Phrase phrase) {
    Action steps;
    const bool outer = std::exchange(has_error_, false);
    while (!phrase.empty()) append(steps, statement(phrase));
    if (std::exchange(has_error_, outer)) {
      for (Step& step : steps) {
        if (step.kind == Step::Kind::emit || step.kind == Step::Kind::stop ||
            step.kind == Step::Kind::end_input)
          step = {Step::Kind::fail};
      }
      steps.push_back({Step::Kind::fail});
    }
    return steps;
  }

  /// Takes the group that the phrase begins with off it.
  static Phrase take_group(Phrase& phrase) {
    const Phrase inside = inside_group(phrase, 0);
    phrase = phrase.subspan(past_group(phrase, 0));
    return inside;
  }

  static bool take(Phrase& phrase, std::string_view words) {
    if (phrase.empty() || !is_among(phrase.front(), words)) return false;
    phrase = phrase.subspan(1);
    return true;
  }

  /// The statement that an `if` or a loop governs.
  Action branch(Phrase& phrase) {
    const bool outer = std::exchange(has_error_, false);
    Action steps = statement(phrase);
    if (std::exchange(has_error_, outer)) steps.push_back({Step::Kind::fail});
    return steps;
  }

  /// Takes one statement off the phrase.
  Action statement(Phrase& phrase) {
    const NestingGuard guard(depth_, rule_.pattern);
    if (phrase.empty()) return {};
    code_.spend(1 + past_group(phrase, 0));
    if (take(phrase, "try else")) return statement(phrase);
    if (phrase.front() == "{") return block(take_group(phrase));
    if (phrase.size() > 1 && phrase[1] == ":") {
      phrase = phrase.subspan(2);
      return {};
    }
    if (take(phrase, "if")) {
      const Phrase condition = take_group(phrase);
      const Action if_true = branch(phrase);
      return choice(condition, if_true, take(phrase, "else") ? branch(phrase) : Action());
    }
    if (take(phrase, "switch")) {
      const Phrase subject = take_group(phrase);
      return cases(subject, take_group(phrase));
    }
    if (take(phrase, "for while catch")) {
      const Phrase heading = take_group(phrase);
      return loop(heading, branch(phrase));
    }
    if (take(phrase, "do")) {
      const Action body = branch(phrase);
      take(phrase, "while");
      const Phrase condition = take_group(phrase);
      take(phrase, ";");
      return reads_as(condition, "0") || reads_as(condition, "false") ? body : loop(condition, body);
    }
    Phrase words = phrase.first(find_outside(phrase, ";"));
    phrase = phrase.subspan(std::min(words.size() + 1, phrase.size()));
    if (take(words, "return")) return is_in_procedure_ ? Action{{Step::Kind::stop}} : returning(words);
    return effects(words);
  }

  Action loop(Phrase heading, const Action& body) {
    pass_over(heading);
    values_.distrust(body);
    const auto matters = [](const Step& step) {
      return step.kind != Step::Kind::stop && step.kind != Step::Kind::fail;
    };
    if (std::any_of(body.begin(), body.end(), matters)) doubt("The loop in this action is not followed.");
    return {};
  }

  Action choice(Phrase condition, const Action& if_true, const Action& if_false) {
    if (auto test = values_.read_condition(condition)) return branching(std::move(*test), if_true, if_false);
    pass_over(condition);
    values_.distrust(if_true);
    values_.distrust(if_false);
    if (only_fails(if_false) && !if_true.empty() && !only_fails(if_true)) return if_true;
    if (if_true == if_false || only_fails(if_true)) return if_false;
    if (if_true.empty() && only_fails(if_false)) return if_true;
    doubt("What this action does depends on the condition " + cited(condition) +
          ", which is taken to be false.");
    return if_false;
  }

  /// A `switch`, as a chain of conditions.
  Action cases(Phrase subject, Phrase body) {
    std::vector<std::pair<Words, Action>> branches;
    Action steps;
    for (std::size_t label = find_outside(body, "case default"); label < body.size();
         label = find_outside(body, "case default", label + 1)) {
      const std::size_t colon = find_outside(body, ":", label);
      if (colon == body.size()) break;
      Action taken;
      for (Phrase rest = body.subspan(colon + 1); !rest.empty() && !ends_case(taken);) {
        if (rest.front() == "case") rest = rest.subspan(std::min(find_outside(rest, ":") + 1, rest.size()));
        if (rest.empty() || rest.front() != "case") append(taken, branch(rest));
      }
      if (!taken.empty() && taken.back().kind == Step::Kind::stop) taken.pop_back();
      Words condition(subject.begin(), subject.end());
      condition.emplace_back("==");
      for (const std::string& word : body.subspan(label + 1, colon - label - 1)) condition.push_back(word);
      code_.spend(condition.size());
      if (body[label] == "case") branches.emplace_back(std::move(condition), taken);
      if (body[label] == "default") steps = taken;
    }
    for (auto each = branches.rbegin(); each != branches.rend(); ++each) {
      code_.spend(steps.size());
      steps = choice(each->first, each->second, steps);
    }
    return steps;
  }

  /// Whether the last step ends the case, and no jump leads past it.
  static bool ends_case(const Action& steps) {
    for (std::size_t at = 0; at < steps.size(); ++at) {
      if (steps[at].distance > 0 && at + steps[at].distance + 1 >= steps.size()) return false;
    }
    return !steps.empty() && (steps.back().kind == Step::Kind::stop || steps.back().kind == Step::Kind::emit);
  }

  static std::string cited(Phrase phrase) {
    std::string text;
    for (const std::string& word : phrase) {
      const bool is_tight = text.empty() || is_among(word, "( ) [ ] , . -> :: ++ --") ||
                            std::string_view("([.>:!").find(text.back()) != std::string_view::npos;
      text += (is_tight ? "" : " ") + word;
    }
    return cite(text);
  }

  /// For code whose value is not known: notes what it may do on the side.
  void pass_over(Phrase phrase) {
    code_.spend(phrase.size());
    values_.distrust(phrase);
    for (std::size_t at = 0; at + 1 < phrase.size(); ++at)
      reads_input_ = reads_input_ || (is_among(phrase[at], "input yyinput") && phrase[at + 1] == "(");
  }

  Action effects(Phrase phrase) {
    if (take(phrase, "throw")) return {{Step::Kind::fail}};
    if (take(phrase, "break continue YY_BREAK")) return {{Step::Kind::stop}};
    Action steps;
    for (const Phrase part : split_at_commas(phrase)) {
      if (!values_.read_change(part, steps)) append(steps, effect(unqualified(bare(part))));
    }
    return steps;
  }

  Action effect(Phrase phrase) {
    if (phrase.empty()) return {};
    const std::string& name = phrase.front();
    const Phrase arguments = is_call(phrase) ? inside_group(phrase, 1) : phrase.subspan(1);
    const Phrase first = arguments.first(find_outside(arguments, ","));
    const auto with_operand = [&](Step::Kind kind) -> Action {
      if (const auto value = values_.operand(first)) return {{kind, scanning::mode_counter, *value}};
      doubt("The value in " + cited(phrase) + " is not known, so this is left out.");
      return {};
    };
    if (name == "BEGIN") return with_operand(Step::Kind::assign);
    if (name == "yy_push_state") return with_operand(Step::Kind::push_mode);
    if (name == "yy_pop_state") return {{Step::Kind::pop_mode}};
    if (name == "yyless") return with_operand(Step::Kind::keep);
    if (name == "yymore") return {{Step::Kind::more}};
    if (name == "yyterminate") return {{Step::Kind::end_input}};
    const bool is_whole_text =
        rule_.matches_one_character && values_.operand(first) == Operand{Operand::Kind::character};
    if (name == "unput" && (is_whole_text || reads_as(first, "yytext [ yyleng - 1 ]")))
      return {{.kind = Step::Kind::keep, .right = {Operand::Kind::length, -1}}};
    if (is_among(name, "REJECT unput yyunput goto yy_switch_to_buffer yypush_buffer_state"))
      doubt(cite(name) + " is not followed.");
    pass_over(phrase);
    if (!is_call(phrase)) return {};
    has_error_ = has_error_ || reports_error(name);
    const Routine* function = function_named(name);
    const auto is_lexer_word = [](const std::string& word) { return is_among(word, lexer_words); };
    if (function == nullptr || std::none_of(function->body.begin(), function->body.end(), is_lexer_word))
      return {};
    Action steps = calling(name, arguments, true);
    if (!steps.empty() && steps.back().kind == Step::Kind::stop) steps.pop_back();
    if (contains(steps, Step::Kind::stop)) doubt("The function " + cite(name) + " is not followed.");
    return contains(steps, Step::Kind::stop) ? Action() : steps;
  }

  /// Null if the file does not define it, or if it is being read already.
  const Routine* function_named(const std::string& name) {
    const auto found = code_.functions().find(name);
    if (found == code_.functions().end() || std::find(calls_.begin(), calls_.end(), name) != calls_.end())
      return nullptr;
    code_.spend(found->second.body.size());
    return &found->second;
  }

  Action calling(const std::string& name, Phrase arguments, bool is_procedure) {
    const Words body = code_.body_of_call(code_.functions().at(name), arguments);
    const bool outer = std::exchange(is_in_procedure_, is_procedure);
    calls_.push_back(name);
    Action steps = block(body);
    calls_.pop_back();
    is_in_procedure_ = outer;
    return steps;
  }

  static Action giving(Operand token) { return {{.kind = Step::Kind::emit, .right = token}}; }

  std::optional<Action> token_named(std::string_view name) {
    if (const auto token = tokens_.find(name))
      return *token == 0 ? Action{{Step::Kind::end_input}} : giving({.value = *token});
    const std::string_view plain = tokens_.without_prefix(name);
    if (is_among(plain, "YYEOF EOF YY_NULL")) return Action{{Step::Kind::end_input}};
    if (is_among(plain, "YYerror YYUNDEF")) return Action{{Step::Kind::fail}};
    return std::nullopt;
  }

  Action returning(Phrase phrase) {
    const NestingGuard guard(depth_, rule_.pattern);
    code_.spend(phrase.size());
    phrase = bare(phrase);
    if (phrase.empty() || reads_as(phrase, "- 1") || reads_as(phrase, "yyterminate ( )"))
      return {{Step::Kind::end_input}};
    if (const std::size_t comma = find_outside(phrase, ","); comma < phrase.size()) {
      Action steps = effects(phrase.first(comma));
      append(steps, returning(phrase.subspan(comma + 1)));
      return steps;
    }
    const std::size_t sign = find_outside(phrase, "= ?");
    if (sign < phrase.size() && phrase[sign] == "=") return returning(phrase.subspan(sign + 1));
    if (const std::size_t colon = find_outside(phrase, ":", sign); colon < phrase.size()) {
      const Action if_true = returning(phrase.subspan(sign + 1, colon - sign - 1));
      return choice(phrase.first(sign), if_true, returning(phrase.subspan(colon + 1)));
    }
    const Phrase plain = unqualified(phrase);
    if (auto steps = plain.size() == 1 ? token_named(plain[0]) : std::nullopt) return *steps;
    if (const auto value = values_.operand(phrase)) {
      const bool is_character =
          value->kind == Operand::Kind::constant && value->value < TokenNames::characters;
      if (is_character && value->value == 0) return {{Step::Kind::end_input}};
      if (value->kind == Operand::Kind::character || value->kind == Operand::Kind::counter ||
          (is_character && !is_identifier(phrase[0])))
        return giving(*value);
    }
    pass_over(phrase);
    if (auto steps = is_call(plain) ? returning_call(plain[0], inside_group(plain, 1)) : std::nullopt)
      return *steps;
    doubt(plain.size() == 1
              ? cite(plain[0]) + " is no token of the grammar, so this rule's text is an error."
              : "The token that " + cited(phrase) + " gives is not known, so this rule's text is an error.");
    return {{Step::Kind::fail}};
  }

  std::optional<Action> returning_call(const std::string& name, Phrase arguments) {
    if (auto steps = name.starts_with("make_") ? token_named(std::string_view(name).substr(5)) : std::nullopt)
      return steps;
    if (is_among(name, "symbol_type token_type token_kind_type"))
      return returning(arguments.first(find_outside(arguments, ",")));
    if (function_named(name) != nullptr) return calling(name, arguments, false);
    for (const Phrase argument : split_at_commas(arguments)) {
      const Phrase plain = unqualified(bare(argument));
      if (plain.size() != 1 || (!tokens_.find(plain[0]) && plain[0].front() != '\'')) continue;
      doubt(cite(name) + " is not defined in this file. It is taken to return its argument " +
            cite(plain[0]) + ".");
      return returning(plain);
    }
    return std::nullopt;
  }

  Code& code_;
  const TokenNames& tokens_;
  KnownValues& values_;
  const WrittenRule& rule_;
  std::string_view pattern_;
  std::string doubt_;
  /// The functions whose bodies are being read.
  Words calls_;
  std::size_t depth_ = 0;
  /// Whether `return` only leaves a function that the action has called.
  bool is_in_procedure_ = false;
  bool has_error_ = false;
  bool reads_input_ = false;
};

}  // namespace

ActionReading read_action(ActionContext context, const WrittenRule& rule, std::string_view pattern) {
  return ActionReader(context, rule, pattern).read();
}

}  // namespace sentential::flex
