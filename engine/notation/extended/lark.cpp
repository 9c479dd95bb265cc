// Makes a draft of a Lark grammar: terminals become token patterns, and rules plain rules.
#include <algorithm>

#include "notation/character_sets.hpp"
#include "notation/ebnf/positions.hpp"
#include "notation/ebnf/terminals.hpp"
#include "notation/extended/lark_syntax.hpp"
#include "notation/extended/rule_parser.hpp"
#include "notation/lexical_rules.hpp"
#include "notation/lower.hpp"
#include "notation/pattern.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace lark {
namespace {

using Shape = Expression::Kind;

/// A pattern for the language of each terminal of the module `common`.
std::string common_pattern(std::string_view name) {
  const bool is_signed = name.starts_with("SIGNED_") && is_among(name.substr(7), "INT FLOAT NUMBER");
  if (is_signed) return "[+-]?(" + common_pattern(name.substr(7)) + ")";
  constexpr std::array<std::pair<std::string_view, std::string_view>, 21> patterns{
      {{"DIGIT", "[0-9]"},
       {"HEXDIGIT", "[0-9A-Fa-f]"},
       {"INT", "[0-9]+"},
       {"DECIMAL", R"([0-9]+\.[0-9]*|\.[0-9]+)"},
       {"FLOAT", R"([0-9]+[Ee][+-]?[0-9]+|([0-9]+\.[0-9]*|\.[0-9]+)([Ee][+-]?[0-9]+)?)"},
       {"NUMBER", R"(([0-9]+(\.[0-9]*)?|\.[0-9]+)([Ee][+-]?[0-9]+)?)"},
       {"ESCAPED_STRING", R"("([^\n"\\]|\\[^\n])*")"},
       {"LCASE_LETTER", "[a-z]"},
       {"UCASE_LETTER", "[A-Z]"},
       {"LETTER", "[A-Za-z]"},
       {"WORD", "[A-Za-z]+"},
       {"CNAME", "[A-Z_a-z][0-9A-Z_a-z]*"},
       {"WS_INLINE", R"([\t ]+)"},
       {"WS", R"([\t\n\f\r ]+)"},
       {"CR", R"(\r)"},
       {"LF", R"(\n)"},
       {"NEWLINE", R"((\r?\n)+)"},
       {"SH_COMMENT", R"(#[^\n]*)"},
       {"CPP_COMMENT", R"(\/\/[^\n]*)"},
       {"C_COMMENT", R"(\/\*([^*]|\*+[^*\/])*\*+\/)"},
       {"SQL_COMMENT", R"(--[^\n]*)"}}};
  const auto found =
      std::find_if(patterns.begin(), patterns.end(), [&](const auto& each) { return each.first == name; });
  return found == patterns.end() ? "" : std::string(found->second);
}

Pattern pattern_from(const std::string& source) {
  std::size_t at = 0;
  return read_pattern("/" + source + "/", at);
}

/// The pattern as an expression, so that it can be a part of a longer terminal.
Expression expression_of(const Pattern& pattern, Span span) {
  std::vector<Expression> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    using Kind = Pattern::Kind;
    if (operation.kind == Kind::characters) {
      operands.push_back(Expression::of(pattern.sets[operation.set], span));
    } else if (operation.kind == Kind::empty) {
      operands.push_back(Expression::empty(span));
    } else if (operation.kind == Kind::sequence || operation.kind == Kind::choice) {
      const Shape shape = operation.kind == Kind::choice ? Shape::choice : Shape::sequence;
      Expression right = std::move(operands.back());
      operands.pop_back();
      Expression& left = operands.back();
      if (left.kind == shape && right.height < left.height) {
        left.parts.push_back(std::move(right));
        continue;
      }
      std::vector<Expression> both;
      both.push_back(std::move(left));
      both.push_back(std::move(right));
      left = Expression::of(shape, std::move(both), span);
    } else {
      const Shape shape = operation.kind == Kind::star   ? Shape::star
                          : operation.kind == Kind::plus ? Shape::plus
                                                         : Shape::optional;
      operands.back() = Expression::of(shape, std::move(operands.back()), span);
      operands.back().lazy = operation.lazy;
    }
  }
  return std::move(operands.back());
}

class GrammarReader {
 public:
  explicit GrammarReader(std::string_view text) : file_(read_file(text, draft_)) {}

  Draft read() {
    if (file_.rules.empty()) return std::move(draft_);
    for (const Definition& rule : file_.rules) {
      if (rule.name.text == "start") draft_.start = rule.name;
    }
    follow_imports();
    expand_templates(file_.rules, file_.templates, draft_);
    name_anonymous_terminals();
    add_tokens();
    lower(file_.rules, draft_);
    warn_of_missing_rules(draft_);
    advise_of_overlaps();
    keep_white_space();
    return std::move(draft_);
  }

 private:
  void follow_imports() {
    std::unordered_set<std::string> defined;
    for (const Terminal& terminal : file_.terminals) defined.insert(terminal.definition.name.text);
    for (const Definition& rule : file_.rules) defined.insert(rule.name.text);
    std::unordered_set<std::string> missing_modules;
    for (const Import& import : file_.imports) {
      if (!defined.insert(import.alias.text).second) continue;
      if (const std::string source = import.module == "common" ? common_pattern(import.name) : "";
          !source.empty()) {
        const Mention regex{Mention::Kind::name, "/" + source + "/", import.alias.span, '\'', true};
        file_.regexes[regex.text].pattern = pattern_from(source);
        file_.terminals.push_back({{import.alias, Expression::of(regex)}});
        continue;
      }
      draft_.tokens.push_back(import.alias);
      if (!missing_modules.insert(import.module).second) continue;
      if (is_terminal_name(import.name)) {
        draft_.advise(cite(import.alias.text) +
                          " is defined in another file, which is not read. In input, write its name.",
                      import.alias.span);
      } else {
        draft_.warn(
            cite(import.alias.text) +
                " is defined in another file, so it is read as a terminal. Paste its rules below these.",
            import.alias.span);
      }
    }
  }

  /// What two terminals share if Lark takes them for one. Empty for a terminal of several parts.
  static std::string identity(const Expression& body) {
    if (body.kind == Shape::characters) return pattern_for(body.set);
    if (body.kind != Shape::symbol) return "";
    if (body.is_name()) return body.symbol.text.starts_with('/') ? body.symbol.text : "";
    return body.any_case ? "i" + lower_case(body.symbol.text) : "'" + body.symbol.text;
  }

  /// A string, range or pattern in a rule is the terminal that is defined as just that, or else a new one.
  void name_anonymous_terminals() {
    std::unordered_map<std::string, Mention> owners;
    for (const Terminal& terminal : file_.terminals)
      owners.emplace(identity(terminal.definition.body), terminal.definition.name);
    for (Definition& rule : file_.rules) {
      for_each_part(rule.body, [&](Expression& part) {
        if (const std::string key = identity(part); !key.empty()) {
          const bool is_range = part.kind == Shape::characters;
          const auto [owner, is_new] =
              owners.emplace(key, is_range ? Mention{Mention::Kind::name, key, part.span} : part.symbol);
          if (is_new) file_.terminals.push_back({{owner->second, part}});
          Mention token = owner->second;
          token.span = part.span;
          token.implied = false;
          part = Expression::of(std::move(token));
        }
        if (part.kind == Shape::symbol) used_.insert(key_of(part.symbol));
      });
    }
  }

  static std::string key_of(const Mention& symbol) {
    return (symbol.kind == Mention::Kind::name ? "" : "'") + symbol.text;
  }

  /// The named terminals and the regular expressions, as definitions over characters.
  std::vector<Definition> lexical_definitions() const {
    std::vector<Definition> definitions;
    for (const Terminal& terminal : file_.terminals) {
      const Mention& name = terminal.definition.name;
      if (name.kind != Mention::Kind::name || name.text.starts_with('/')) continue;
      definitions.push_back({name, over_characters(terminal.definition.body)});
    }
    for (const auto& [text, regex] : file_.regexes) {
      if (regex.pattern)
        definitions.push_back({{Mention::Kind::name, text, {}}, expression_of(*regex.pattern, {})});
    }
    return definitions;
  }

  static Expression over_characters(Expression body) {
    for_each_part(body, [](Expression& part) {
      if (part.kind == Shape::application) syntax_error("A terminal cannot use a template.", part.span);
      if (part.any_case) part = characters_of(part);
    });
    return body;
  }

  void add_tokens() {
    const std::vector<Definition> definitions = lexical_definitions();
    LexicalRules lexical(definitions);
    // Of two tokens that match the same text, the earlier wins. Lark puts strings before other patterns.
    const auto rank = [](const Terminal& terminal) {
      const Expression& body = terminal.definition.body;
      return std::pair(terminal.priority, body.kind == Shape::symbol && !body.is_name());
    };
    std::vector<const Terminal*> ranked;
    for (const Terminal& terminal : file_.terminals) ranked.push_back(&terminal);
    std::stable_sort(ranked.begin(), ranked.end(),
                     [&](const Terminal* a, const Terminal* b) { return rank(*a) > rank(*b); });
    for (const Terminal* terminal : ranked) add_token(*terminal, lexical);
    for (const Expression& ignored : file_.ignored) {
      draft_.mark(ignored.span, MarkKind::code);
      if (auto pattern =
              translate(ignored, ignored.span, "This is not ignored, since it gets no pattern. ", lexical))
        draft_.patterns.push_back({std::move(*pattern), std::nullopt});
    }
  }

  void add_token(const Terminal& terminal, LexicalRules& lexical) {
    const auto& [name, body] = terminal.definition;
    if (body.span.from != name.span.from) draft_.mark(body.span, MarkKind::code);
    // Lark drops the terminals that no rule uses.
    if (!used_.contains(key_of(name))) return draft_.mark(name.span, MarkKind::code);
    draft_.tokens.push_back(name);
    const bool is_string = body.kind == Shape::symbol && !body.is_name();
    if (is_string && !body.any_case) {
      Mention spelling = body.symbol;
      spelling.implied = true;
      if (name.kind == Mention::Kind::name) draft_.aliases.push_back({std::move(spelling), name});
      return;
    }
    auto pattern = translate(body, name.span,
                             cite(name.text) + " gets no pattern, so in input write its name. ", lexical);
    if (!pattern) return;
    if (matches_empty(*pattern))
      draft_.advise(cite(name.text) + " matches the empty text, which no token can.", name.span);
    if (!is_string) contenders_.emplace_back(&terminal, draft_.patterns.size());
    draft_.patterns.push_back({std::move(*pattern), name});
  }

  std::optional<Pattern> translate(const Expression& body, Span place, const std::string& consequence,
                                   LexicalRules& lexical) {
    if (++patterns_ > limits::patterns) exceed(limits::patterns, "token patterns", place);
    std::optional<Pattern> pattern;
    std::string problem = "It uses a terminal that is missing or has no pattern, or is too large.";
    if (const auto regex = body.is_name() ? file_.regexes.find(body.symbol.text) : file_.regexes.end();
        regex != file_.regexes.end()) {
      pattern = regex->second.pattern;
      problem = regex->second.problem;
    } else if (auto translation = lexical.translate(over_characters(body)); translation.is_recursive) {
      syntax_error("A terminal cannot use itself. Write its name in lower case to make it a rule.", place);
    } else {
      pattern = std::move(translation.pattern);
    }
    if (!pattern) draft_.advise(consequence + problem, place);
    if (pattern && (operations_ += pattern->operations.size()) > limits::pattern_operations)
      exceed(limits::pattern_operations, "operations in all the patterns", place);
    return pattern;
  }

  /// Lark's lexers try only the terminals that the parser can take next. The one here tries them all.
  void advise_of_overlaps() {
    Budget budget(limits::overlap_search_work);
    std::vector<PositionAutomaton> automata;
    for (const auto& [terminal, pattern] : contenders_) {
      automata.emplace_back(draft_.patterns[pattern].pattern, budget);
      for (std::size_t earlier = 0; earlier + 1 < automata.size(); ++earlier) {
        const Terminal& winner = *contenders_[earlier].first;
        const bool overlaps = automata[earlier].can_capture(automata.back(), {}, budget);
        if (budget.is_exceeded()) return;
        if (!overlaps || winner.priority != terminal->priority) continue;
        return draft_.advise(cite(winner.definition.name.text) + " and " +
                                 cite(terminal->definition.name.text) +
                                 " can match the same text. Lark tells them apart by what the parser "
                                 "expects, but here the first wins.",
                             terminal->definition.name.span);
      }
    }
  }

  /// Lark skips only what `%ignore` names.
  void keep_white_space() {
    Budget budget(limits::overlap_search_work);
    const auto is_ignored = [&](const std::string& blank) {
      const PositionAutomaton text(pattern_from(blank), budget);
      return std::any_of(draft_.patterns.begin(), draft_.patterns.end(), [&](const DraftPattern& each) {
        return !each.token && PositionAutomaton(each.pattern, budget).can_capture(text, {}, budget);
      });
    };
    // Where a token has only its name, spaces are needed to write it.
    std::unordered_set<std::string> spelled;
    for (const Alias& alias : draft_.aliases) spelled.insert(alias.token.text);
    for (const DraftPattern& each : draft_.patterns) spelled.insert(each.token ? each.token->text : "");
    const bool needs_names =
        std::any_of(draft_.tokens.begin(), draft_.tokens.end(), [&](const Mention& token) {
          return token.kind == Mention::Kind::name && !spelled.contains(token.text);
        });
    if (needs_names) return;
    draft_.has_exact_input = !is_ignored(" ");
    if (draft_.has_exact_input || (is_ignored("\\t") && is_ignored("\\n"))) return;
    // A token that no rule uses keeps other white space from being skipped.
    draft_.patterns.push_back(
        {pattern_from("[\\t-\\r]"), Mention{Mention::Kind::name, "other_white_space", {}, '\'', true}});
  }

  Draft draft_;
  File file_;
  std::unordered_set<std::string> used_;
  /// The terminals that are more than a string, each with the index of its pattern in the draft.
  std::vector<std::pair<const Terminal*, std::size_t>> contenders_;
  std::size_t patterns_ = 0;
  std::size_t operations_ = 0;
};

}  // namespace
}  // namespace lark

Draft read_lark(std::string_view text) { return lark::GrammarReader(text).read(); }

}  // namespace sentential
