#include "notation/flex/file.hpp"

#include <algorithm>

#include "notation/flex/patterns.hpp"
#include "notation/network.hpp"

namespace sentential::flex {
namespace {

bool is_blank(char32_t c) { return c == ' ' || c == '\t'; }
bool is_name_character(char32_t c) { return is_word_character(c) || c == '-'; }

class FileReader {
 public:
  FileReader(std::string_view text, Draft& problems) : cursor_(text), problems_(problems) {
    file_.program.reads_bytes = true;
    file_.program.skips_unmatched = true;
    cursor_.take("\xEF\xBB\xBF");
  }

  File read() {
    while (!cursor_.take("%%")) {
      if (cursor_.at_end()) syntax_error("A flex file needs a line “%%” before its rules.", {});
      read_declaration();
      end_line();
    }
    for (end_line(); !cursor_.at_end() && !cursor_.take("%%"); end_line()) read_line_of_rules();
    file_.code.add_declarations(file_.code.words_of(cursor_.text().substr(cursor_.at())));
    return std::move(file_);
  }

 private:
  using Conditions = std::vector<std::uint32_t>;

  std::string_view rest_of_line() {
    const std::size_t from = cursor_.at();
    cursor_.skip_line();
    return cursor_.text_since(from);
  }

  void end_line() {
    cursor_.skip_line();
    if (!cursor_.take("\r\n")) cursor_.next();
  }

  std::string_view next_name() {
    cursor_.take_while([](char32_t c) { return is_blank(c) || c == ','; });
    return cursor_.take_while(is_name_character);
  }

  /// The code between `%{` and `%}`, if that opens here.
  std::optional<std::string_view> read_code_block() {
    const std::size_t from = cursor_.at();
    if (!cursor_.take("%{")) return std::nullopt;
    cursor_.skip_past("%}", "block of code", from);
    return cursor_.text().substr(from + 2, cursor_.at() - from - 4);
  }

  /// Code to the end of the line, or to that of the line on which its braces and comments are closed.
  std::string_view read_code() {
    if (const auto block = read_code_block()) return *block;
    const std::size_t from = cursor_.at();
    while (!cursor_.at_line_end()) {
      const std::size_t start = cursor_.at();
      if (cursor_.take("{")) {
        cursor_.skip_code("}", start);
      } else if (!cursor_.skip_comment() && !cursor_.take("\\\n") &&
                 !((cursor_.sees("\"") || cursor_.sees("'")) && cursor_.skip_quoted())) {
        cursor_.next();
      }
    }
    return cursor_.text_since(from);
  }

  void read_declaration() {
    const std::size_t from = cursor_.at();
    if (cursor_.sees("%{") || cursor_.sees("/") || is_blank(cursor_.peek())) {
      file_.code.add_declarations(file_.code.words_of(read_code()));
    } else if (cursor_.take("%top")) {
      cursor_.take_while(is_blank);
      if (cursor_.take("{")) cursor_.skip_code("}", from);
      file_.code.add_declarations(file_.code.words_of(cursor_.text_since(from)));
    } else if (cursor_.take("%")) {
      read_directive(lower_case(cursor_.take_while(is_ascii_letter)));
    } else if (const std::string_view name = cursor_.take_while(is_name_character); !name.empty()) {
      cursor_.take_while(is_blank);
      definitions_.emplace(name, cursor_.at());
    }
  }

  void read_directive(const std::string& directive) {
    if (directive == "option") {
      for (Cursor line(rest_of_line()); !line.at_end(); line.next()) {
        const std::string_view option = line.take_while(is_name_character);
        if (is_among(option, "caseless case-insensitive")) any_case_ = true;
        if (is_among(option, "caseful case-sensitive")) any_case_ = false;
        if (option == "nodefault") file_.program.skips_unmatched = false;
      }
    } else if (directive.starts_with('s') || directive.starts_with('x')) {
      for (std::string_view name = next_name(); !name.empty(); name = next_name()) {
        if (file_.conditions.size() == limits::patterns) exceed(limits::patterns, "start conditions");
        if (!file_.conditions.emplace(name, size_of(file_.program.modes)).second) continue;
        if (directive.starts_with('s')) inclusive_.push_back(size_of(file_.program.modes));
        file_.program.modes.emplace_back();
      }
    }
  }

  // Outside a scope of start conditions, an indented line is code. Inside one, it is a rule.
  void read_line_of_rules() {
    const bool is_indented = !cursor_.take_while(is_blank).empty();
    if (cursor_.at_line_end()) return;
    if (cursor_.sees("%{") || (is_indented && scopes_.empty()) || cursor_.sees("/*") || cursor_.sees("//")) {
      const Words words = file_.code.words_of(read_code());
      if (file_.rules.empty())
        file_.before_token.insert(file_.before_token.end(), words.begin(), words.end());
      return;
    }
    if (!scopes_.empty() && cursor_.take("}")) return scopes_.pop_back();
    const std::size_t from = cursor_.at();
    try {
      read_rule();
    } catch (const Error& error) {
      if (error.code != ErrorCode::syntax) throw;
      problems_.advise(std::string(error.what()) + " The rule is left out.", error.span.value_or(Span()));
      // A line's last brace opens an action that goes on below.
      cursor_.move_to(from);
      const std::string_view line = rest_of_line();
      if (line[line.find_last_not_of(" \t")] == '{') cursor_.skip_code("}", from);
    }
  }

  Conditions read_conditions() {
    Conditions conditions = scopes_.empty() ? Conditions() : scopes_.back();
    if (cursor_.sees("<<EOF>>") || !cursor_.take("<")) return conditions;
    do {
      cursor_.skip_space();
      const std::size_t from = cursor_.at();
      if (cursor_.take("*")) {
        for (std::uint32_t each = 0; each < file_.conditions.size(); ++each) conditions.push_back(each);
        continue;
      }
      const auto found = file_.conditions.find(std::string(next_name()));
      if (found == file_.conditions.end())
        syntax_error("There is no start condition " + cite(cursor_.text_since(from)) + ".",
                     cursor_.since(from));
      conditions.push_back(found->second);
      file_.code.spend(conditions.size());
    } while (cursor_.take(","));
    if (!cursor_.take(">")) syntax_error("A “>” is missing here.", cursor_.since(cursor_.at()));
    std::sort(conditions.begin(), conditions.end());
    conditions.erase(std::unique(conditions.begin(), conditions.end()), conditions.end());
    return conditions;
  }

  /// After start conditions, a brace opens their scope, unless it begins the name of a definition.
  bool take_scope_brace() {
    Cursor ahead(cursor_);
    ahead.skip_space();
    if (!ahead.take("{") || is_name_character(ahead.peek())) return false;
    cursor_.move_to(ahead.at());
    return true;
  }

  void read_rule() {
    const std::size_t start = cursor_.at();
    const Conditions conditions = read_conditions();
    file_.code.spend(file_.conditions.size());
    if (cursor_.at() != start && take_scope_brace()) return scopes_.push_back(conditions);
    if (file_.rules.size() == limits::patterns) exceed(limits::patterns, "token patterns");
    const std::size_t from = cursor_.at();
    std::optional<RulePattern> pattern;
    if (!cursor_.take("<<EOF>>")) pattern = read_rule_pattern(cursor_, definitions_, any_case_);
    const Span span = cursor_.since(from);
    cursor_.take_while(is_blank);
    WrittenRule rule{span, file_.code.words_of(read_code())};
    rule.shares_action = reads_as(rule.action, "|");
    if (pattern) {
      rule.matches_one_character = pattern->head.kind == Expression::Kind::characters;
      rule.rule = add_rule(*pattern, conditions.empty() ? inclusive_ : conditions);
    } else {
      rule.conditions = conditions;
    }
    file_.rules.push_back(std::move(rule));
  }

  std::uint32_t add_rule(const RulePattern& pattern, const Conditions& conditions) {
    scanning::Program& program = file_.program;
    scanning::Rule rule{.start = add_to_network(program, pattern.head, {}),
                        .needs_line_start = pattern.needs_line_start};
    if (pattern.tail) {
      rule.head = rule.start;
      rule.tail = add_to_network(program, *pattern.tail, {});
      rule.start = add_to_network(
          program, Expression::of(Expression::Kind::sequence, {pattern.head, *pattern.tail}, {}), {});
    }
    for (const std::uint32_t condition : conditions)
      program.modes[condition].rules.push_back(size_of(program.rules));
    program.rules.push_back(std::move(rule));
    return size_of(program.rules) - 1;
  }

  Cursor cursor_;
  Draft& problems_;
  File file_;
  Definitions definitions_;
  /// The start conditions that take the rules which name none.
  Conditions inclusive_{0};
  std::vector<Conditions> scopes_;
  bool any_case_ = false;
};

}  // namespace

File read_file(std::string_view text, Draft& problems) { return FileReader(text, problems).read(); }

}  // namespace sentential::flex
