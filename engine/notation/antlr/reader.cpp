// Makes a draft of an ANTLR 4 grammar: lexer rules become a scanner, and parser rules plain rules.
#include <algorithm>
#include <map>

#include "notation/antlr/lexer_rules.hpp"
#include "notation/antlr/operators.hpp"
#include "notation/antlr/syntax.hpp"
#include "notation/declarations.hpp"
#include "notation/lexical_rules.hpp"
#include "notation/lower.hpp"
#include "notation/readers.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace antlr {
namespace {

using Shape = Expression::Kind;

bool is_symbol(const Expression& expression, Mention::Kind kind) {
  return expression.kind == Shape::symbol && expression.symbol.kind == kind;
}

bool is_token_name(const Mention& symbol) {
  return symbol.kind == Mention::Kind::name && is_upper(static_cast<unsigned char>(symbol.text.front()));
}

bool mentions(const Expression& body, Mention::Kind kind, std::string_view text) {
  bool found = false;
  for_each_part(body, [&](const Expression& part) {
    found = found || (is_symbol(part, kind) && part.symbol.text == text);
  });
  return found;
}

class Reader {
 public:
  explicit Reader(std::string_view text) : file_(read_file(text, draft_)) {}

  Draft read() {
    if (file_.parser_rules.empty() && !file_.lexer_rules.empty()) {
      syntax_error("This ANTLR grammar has only lexer rules. Paste the parser grammar above it.",
                   file_.lexer_rules.front().name.span);
    }
    if (file_.parser_rules.empty()) return std::move(draft_);
    add_tokens();
    if (has_whole_lexer()) add_scanner(file_, unnamed_literals(), draft_);
    draft_.has_exact_input = draft_.scanner != nullptr;
    draft_.prefers_earlier_rules = true;
    choose_start();
    spell_out_wildcards();
    rank_operators(file_, draft_);
    lower(file_.parser_rules, draft_);
    declare_other_tokens();
    warn_of_undeclared(draft_, "");
    return std::move(draft_);
  }

 private:
  /// A parser grammar alone has none, and its input is written as the names of tokens.
  [[nodiscard]] bool has_whole_lexer() const {
    if (file_.lacks_import) return false;
    bool names_token = false;
    for (const Definition& rule : file_.parser_rules) {
      for_each_part(rule.body, [&](const Expression& part) {
        names_token = names_token || (part.is_name() && is_token_name(part.symbol));
      });
    }
    return !file_.lexer_rules.empty() || !(names_token || file_.has_vocabulary_elsewhere);
  }

  [[nodiscard]] std::vector<Mention> unnamed_literals() const {
    std::vector<Mention> literals;
    std::unordered_set<std::string> seen;
    for (const Definition& rule : file_.parser_rules) {
      for_each_part(rule.body, [&](const Expression& part) {
        if (part.is_literal() && !literal_owners_.contains(part.symbol.text) &&
            seen.insert(part.symbol.text).second)
          literals.push_back(part.symbol);
      });
    }
    return literals;
  }

  /// The patterns are what other notations and generated code can have of the lexer. They also stand in for a
  /// scanner while a part of the lexer is missing.
  void add_tokens() {
    std::vector<Definition> definitions;
    for (const LexerRule& rule : file_.lexer_rules) {
      std::vector<Expression> parts;
      for (const auto& branch : rule.branches) parts.push_back(branch.first);
      definitions.push_back({rule.name, Expression::of(Shape::choice, std::move(parts), rule.name.span)});
    }
    LexicalRules lexical(definitions);
    if (file_.is_case_insensitive) add_parser_literals(lexical);
    for (const LexerRule& rule : file_.lexer_rules) {
      if (rule.is_fragment) {
        draft_.mark(rule.name.span, MarkKind::code);
        continue;
      }
      draft_.tokens.push_back(rule.name);
      for (const auto& [body, commands] : rule.branches) add_token(rule, body, commands, lexical);
    }
  }

  /// A literal in a parser rule is a token too, and comes before all the others.
  void add_parser_literals(LexicalRules& lexical) {
    std::unordered_set<std::string> seen;
    for (const Definition& rule : file_.parser_rules) {
      for_each_part(rule.body, [&](const Expression& part) {
        if (!is_symbol(part, Mention::Kind::literal) || !seen.insert(part.symbol.text).second) return;
        if (auto pattern = lexical.translate(part, true).pattern)
          draft_.patterns.push_back({std::move(*pattern), part.symbol});
      });
    }
  }

  void add_token(const LexerRule& rule, const Expression& body, const Commands& commands,
                 LexicalRules& lexical) {
    const Mention& token = commands.type ? *commands.type : rule.name;
    const bool is_literal = body.is_literal() && rule.branches.size() == 1;
    const bool is_skipped = commands.skips || commands.hides;
    if (is_literal && literal_owners_.emplace(body.symbol.text, token.text).second) {
      Mention literal = body.symbol;
      literal.implied = true;
      draft_.aliases.push_back({std::move(literal), token});
    }
    draft_.has_lexer_modes = draft_.has_lexer_modes || commands.continues || rule.mode != 0;
    if (commands.continues || token.text == "EOF") return;
    if (!is_skipped) visible_.push_back(token);
    if (rule.mode != 0) return;
    const bool any_case = rule.is_case_insensitive.value_or(file_.is_case_insensitive);
    auto translation = lexical.translate(body, any_case);
    if (!translation.pattern) return;
    // A keyword that no parser rule uses still has to be kept from being an identifier.
    if (is_literal && !any_case && is_used(token, body.symbol)) return;
    draft_.patterns.push_back(
        {std::move(*translation.pattern), is_skipped ? std::nullopt : std::optional(token)});
  }

  bool is_used(const Mention& token, const Mention& literal) {
    if (used_.empty()) {
      for (const Definition& rule : file_.parser_rules) {
        for_each_part(rule.body, [&](const Expression& part) { used_.insert(key_of(part.symbol)); });
      }
    }
    return used_.contains(key_of(token)) || used_.contains(key_of(literal));
  }

  static std::string key_of(const Mention& mention) {
    return (mention.kind == Mention::Kind::literal ? "'" : "") + mention.text;
  }

  /// ANTLR has no start rule. It is the first, unless that is only a part of one that reads to EOF.
  void choose_start() {
    const std::vector<Definition>& rules = file_.parser_rules;
    draft_.start = rules.front().name;
    std::unordered_set<std::string> called;
    for (const Definition& rule : rules) {
      for_each_part(rule.body, [&](const Expression& part) {
        if (part.symbol.text != rule.name.text) called.insert(key_of(part.symbol));
      });
    }
    const auto whole = std::find_if(rules.begin(), rules.end(), [&](const Definition& rule) {
      return !called.contains(rule.name.text) && mentions(rule.body, Mention::Kind::end_marker, "EOF");
    });
    if (whole == rules.end() || whole == rules.begin() || !called.contains(rules.front().name.text)) return;
    draft_.start = whole->name;
    draft_.note(
        cite(whole->name.text) + " is taken as the start, because it reads to EOF and no rule uses it.",
        whole->name.span);
  }

  /// In a parser rule, `.` is any token and `~x` any token but x.
  void spell_out_wildcards() {
    const auto identity = [&](const Mention& token) {
      const auto owner = literal_owners_.find(token.text);
      return token.kind == Mention::Kind::literal && owner != literal_owners_.end() ? owner->second
                                                                                    : key_of(token);
    };
    for (const Definition& rule : file_.parser_rules) {
      for_each_part(rule.body, [&](const Expression& part) {
        const bool is_token = part.kind == Shape::symbol && is_token_name(part.symbol);
        if (is_token || is_symbol(part, Mention::Kind::literal)) visible_.push_back(part.symbol);
      });
    }
    std::map<std::string, Mention> tokens;
    for (const Mention& token : visible_) tokens.emplace(identity(token), token);
    std::size_t written = 0;
    for (Definition& rule : file_.parser_rules) {
      for_each_part(rule.body, [&](Expression& part) {
        if (part.kind != Shape::other_than) return;
        if ((written += tokens.size()) > 10 * limits::rules) exceed(limits::rules, "rules", part.span);
        std::unordered_set<std::string> excluded;
        for_each_part(part, [&](const Expression& each) { excluded.insert(identity(each.symbol)); });
        std::vector<Expression> others;
        for (const auto& [key, token] : tokens) {
          if (!excluded.contains(key))
            others.push_back(Expression::of({token.kind, token.text, part.span, '\'', true}));
        }
        if (others.empty()) syntax_error("No token is left for this to match.", part.span);
        part = Expression::of(Shape::choice, std::move(others), part.span);
      });
    }
  }

  /// A name in capitals is a token even where no lexer rule is given for it.
  void declare_other_tokens() {
    std::unordered_set<std::string> declared;
    for (const Mention& token : draft_.tokens) declared.insert(token.text);
    for (const Mention& token : draft_.scanned) declared.insert(token.text);
    std::optional<Mention> first;
    for (const DraftRule& rule : draft_.rules) {
      for (const Mention& symbol : rule.rhs) {
        const bool is_token = is_token_name(symbol) && !symbol.implied;
        if (!is_token || !declared.insert(symbol.text).second) continue;
        draft_.tokens.push_back(symbol);
        if (!first) first = symbol;
      }
    }
    if (!first) return;
    if (draft_.scanner) {
      draft_.advise(cite(first->text) + " has no lexer rule, so no input has this token.", first->span);
      return;
    }
    draft_.note(cite(first->text) + " has no lexer rule here. In input, write the names of such tokens" +
                    (file_.has_vocabulary_elsewhere ? ", or paste the lexer grammar below this one." : "."),
                first->span);
  }

  Draft draft_;
  File file_;
  /// The tokens that reach the parser.
  std::vector<Mention> visible_;
  std::unordered_map<std::string, std::string> literal_owners_;
  std::unordered_set<std::string> used_;
};

}  // namespace
}  // namespace antlr

Draft read_antlr(std::string_view text) { return antlr::Reader(text).read(); }

}  // namespace sentential
