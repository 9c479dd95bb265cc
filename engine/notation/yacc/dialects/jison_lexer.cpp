#include "notation/yacc/dialects/jison_lexer.hpp"

#include <algorithm>
#include <unordered_map>

#include "notation/character_sets.hpp"
#include "notation/cursor.hpp"
#include "notation/escapes.hpp"
#include "notation/pattern.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"

namespace sentential {
namespace {

bool is_in_jison_name(char32_t c) { return is_word_character(c) || c == '-'; }

bool mentions(std::string_view code, std::string_view word) {
  return code.find(word) != std::string_view::npos;
}

class JisonLexerReader {
 public:
  JisonLexerReader(std::string_view text, Span block, Draft& draft)
      : cursor_(text.substr(0, block.to), block.from), draft_(draft) {}

  std::string read() {
    while (skip_blanks(), !cursor_.at_end() && !cursor_.take("%%")) read_definition();
    while (skip_blanks(), !cursor_.at_end() && !cursor_.sees("%%")) read_rule();
    if (first_left_out_) {
      draft_.note(
          (left_out_ == 1 ? "This lexer rule is"
                          : "This lexer rule and " + std::to_string(left_out_ - 1) + " more are") +
              " left out, since a token pattern has no states, lookahead or code. In an input, a token can "
              "always be written as its name.",
          *first_left_out_);
    }
    return end_token_;
  }

 private:
  void skip_blanks() {
    do {
      cursor_.skip_space();
    } while (cursor_.skip_comment());
  }

  void skip_indent() {
    cursor_.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
  }

  void read_definition() {
    const std::size_t from = cursor_.at();
    if (cursor_.take("%{")) return cursor_.skip_past("%}", "code", from);
    const std::string name(cursor_.take_while(is_in_jison_name));
    skip_indent();
    if (!name.empty()) macros_[name] = read_regex();
    cursor_.skip_line();
    const std::string_view line = cursor_.text_since(from);
    ignores_case_ = ignores_case_ || (line.starts_with("%options") && mentions(line, "case-insensitive"));
  }

  /// The expression up to the next white space, in the syntax of token patterns. What they lack is kept, so
  /// that `read_pattern` refuses it.
  std::string read_regex() {
    std::string regex;
    for (std::size_t depth = 0; !cursor_.at_line_end() && (depth > 0 || !is_space(cursor_.peek()));) {
      const std::size_t from = cursor_.at();
      if ((cursor_.sees("\"") || cursor_.sees("'")) && cursor_.skip_quoted()) {
        const std::string_view literal = cursor_.text_since(from);
        const std::string text = unescape(literal.substr(1, literal.size() - 2));
        const bool is_repeated =
            cursor_.sees("*") || cursor_.sees("+") || cursor_.sees("?") || cursor_.sees("{");
        regex += is_repeated ? "(" + pattern_for(text) + ")" : pattern_for(text);
      } else if (cursor_.take("\\b")) {
        // The longest match ends a word where a boundary would.
      } else if (cursor_.sees("{") && !is_digit(Cursor(cursor_.text(), from + 1).peek())) {
        cursor_.next();
        const auto macro = macros_.find(std::string(cursor_.take_while(is_in_jison_name)));
        regex += cursor_.take("}") && macro != macros_.end() ? "(" + macro->second + ")" : "(?!)";
      } else {
        const char32_t c = cursor_.next();
        if (c == '\\') cursor_.next();
        if (c == '[') skip_class();
        if (c == '(') ++depth;
        if (c == ')' && depth > 0) --depth;
        if (!is_space(c)) regex += c == '/' ? "(?=)" : cursor_.text_since(from);
      }
      if (regex.size() > limits::lexical_text)
        exceed(limits::lexical_text, "bytes in a pattern", cursor_.since(from));
    }
    work_ += regex.size();
    if (work_ > limits::lexical_work)
      exceed(limits::lexical_work, "bytes in all the patterns", cursor_.since(cursor_.at()));
    return regex;
  }

  void skip_class() {
    while (!cursor_.at_line_end() && !cursor_.take("]")) {
      if (cursor_.next() == '\\') cursor_.next();
    }
  }

  /// Code in braces may start on a later line. Without braces it is the rest of the line.
  std::string_view read_action() {
    skip_indent();
    if (cursor_.at_line_end()) {
      Cursor ahead = cursor_;
      ahead.skip_space();
      if (ahead.sees("%{") || (ahead.sees("{") && column_at(ahead.text(), ahead.at()) > 0)) cursor_ = ahead;
    }
    const std::size_t from = cursor_.at();
    if (cursor_.take("%{")) {
      cursor_.skip_past("%}", "code", from);
    } else if (cursor_.take("{")) {
      skip_braces(from);
    }
    cursor_.skip_line();
    return cursor_.text_since(from);
  }

  void skip_braces(std::size_t from) {
    for (std::size_t depth = 1; depth > 0;) {
      if (cursor_.at_end())
        syntax_error("This code is never closed. It needs a “}”.", span_of(from, from + 1));
      if (skip_javascript_literal(cursor_)) continue;
      const char32_t c = cursor_.next();
      if (c == '{') ++depth;
      if (c == '}') --depth;
    }
  }

  /// The token of an action whose only `return` has a string, an empty name for one without `return`, and
  /// nothing for any other.
  static std::optional<std::string> token_of(std::string_view action) {
    std::optional<std::string> token = "";
    for (Cursor code(action); !code.at_end();) {
      if (!mentions(action.substr(code.at(), 2), "/*") && skip_javascript_literal(code)) continue;
      if (code.take("/*")) code.move_to(std::min(action.find("*/", code.at()), action.size()));
      const std::string_view word = code.take_while(is_word_character);
      if (word.empty()) code.next();
      if (is_among(word, "begin pushState popState unput less more reject input if")) return std::nullopt;
      if (word != "return") continue;
      code.take_while([](char32_t c) { return is_space(c) || c == '('; });
      if (code.at_end() || code.sees(";") || code.sees("}")) continue;
      const std::size_t from = code.at();
      if (!token->empty() || !(code.sees("'") || code.sees("\"")) || !code.skip_quoted()) return std::nullopt;
      token = unescape(action.substr(from + 1, code.at() - from - 2));
    }
    return token;
  }

  void read_rule() {
    const std::size_t from = cursor_.at();
    bool is_initial = true;
    if (!cursor_.sees("<<EOF>>") && cursor_.take("<")) {
      const std::string_view states = cursor_.take_while([](char32_t c) { return c != '>' && c != '\n'; });
      is_initial = mentions(states, "INITIAL") || states == "*";
      cursor_.take(">");
    }
    const std::string regex = read_regex();
    const Span place = cursor_.since(from);
    const std::string_view action = read_action();
    const std::optional<std::string> token = token_of(action);
    if (regex == "<<EOF>>" || regex == "$") {
      if (token && is_initial) end_token_ = *token;
    } else if (!is_initial || !token || !add_pattern(regex, *token, place)) {
      ++left_out_;
      if (!first_left_out_) first_left_out_ = place;
    }
  }

  bool add_pattern(const std::string& regex, const std::string& token, Span place) {
    // A terminal matches its own name anyway.
    if (!ignores_case_ && !token.empty() && regex == pattern_for(token) && !usual_pattern(token)) return true;
    const std::string text = "/" + regex + (ignores_case_ ? "/i" : "/");
    DraftPattern added;
    try {
      std::size_t end = 0;
      added.pattern = read_pattern(text, end);
      if (end != text.size()) return false;
    } catch (const Error& error) {
      if (error.code == ErrorCode::limit) throw Error(error.code, error.what(), place);
      return false;
    }
    operations_ += added.pattern.operations.size();
    if (draft_.patterns.size() == limits::patterns) exceed(limits::patterns, "token patterns", place);
    if (operations_ > limits::pattern_operations)
      exceed(limits::pattern_operations, "operations in all the patterns", place);
    if (!token.empty()) added.token = implied(jison_symbol(token, place));
    draft_.patterns.push_back(std::move(added));
    return true;
  }

  Cursor cursor_;
  Draft& draft_;
  std::unordered_map<std::string, std::string> macros_;
  bool ignores_case_ = false;
  std::string end_token_;
  std::optional<Span> first_left_out_;
  std::size_t left_out_ = 0;
  std::size_t operations_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

std::string read_jison_lexer(std::string_view text, Span block, Draft& draft) {
  return JisonLexerReader(text, block, draft).read();
}

Mention jison_symbol(std::string_view text, Span span) {
  const bool is_name = is_yacc_name(text) && text.front() != '.';
  return {is_name ? Mention::Kind::name : Mention::Kind::literal, std::string(text), span, '"'};
}

bool skip_javascript_literal(Cursor& cursor) {
  if (cursor.sees("'") || cursor.sees("\"")) return cursor.skip_quoted();
  if (!cursor.sees("/")) return false;
  if (cursor.skip_comment()) return true;
  // A slash after an opening bracket or an operator starts a regular expression, and cannot divide.
  const std::string_view text = cursor.text();
  std::size_t before = cursor.at();
  while (before > 0 && text[before - 1] == ' ') --before;
  if (before == 0 || !mentions("(,=:!&|", text.substr(before - 1, 1))) return false;
  for (cursor.next(); !cursor.at_line_end() && !cursor.take("/");) {
    if (cursor.next() == '\\') cursor.next();
  }
  return true;
}

}  // namespace sentential
