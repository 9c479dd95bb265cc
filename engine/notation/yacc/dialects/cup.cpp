// CUP, the parser generator for Java.
#include <algorithm>

#include "notation/declarations.hpp"
#include "notation/readers.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"

namespace sentential {
namespace {

constexpr YaccDialect cup_dialect{.tool = "CUP",
                                  .arrow = "::=",
                                  .terminator = ";",
                                  .name_punctuation = "$",
                                  .has_mid_rule_actions = true,
                                  .has_literals = false};

class CupReader final : public DialectReader {
 public:
  explicit CupReader(std::string_view text) : DialectReader(text, cup_dialect) {}

 private:
  /// CUP ends code at the first `:}`, even in a string.
  bool skip_opaque_code() override { return false; }

  YaccToken scan(std::size_t from) override {
    if (cursor_.sees("'") || cursor_.sees("\""))
      syntax_error("CUP has no quoted terminals. Declare a name with “terminal”.", span_of(from, from + 1));
    if (!cursor_.take("{")) return cursor_.sees("$") ? scan_name(from) : DialectReader::scan(from);
    if (!cursor_.take(":")) syntax_error("In CUP code stands between “{:” and “:}”.", cursor_.since(from));
    const Span opening = cursor_.since(from);
    YaccToken code = scan_code(Kind::code, ":}", from);
    // Code that lost its end would run on to the end of the next action.
    for (Cursor inside(code.text, 2); !inside.at_end();) {
      if (inside.sees("{:") && !inside.sees("{:}")) unclosed_code(":}", opening);
      if (inside.take("//")) inside.skip_line();
      if (!inside.sees("\"") || !inside.skip_quoted()) inside.next();
    }
    return code;
  }

  void skip_code(std::string_view close, std::size_t from) override { skip_foreign_code(close, from); }

  void scan_label(Mention& name) override {
    const std::size_t from = cursor_.at();
    if (cursor_.sees("::") || cursor_.sees(":=") || cursor_.sees(":}") || !cursor_.take(":")) return;
    cursor_.skip_space();
    name.label = take_name();
    if (name.label.empty()) syntax_error("A label has to follow this colon.", span_of(from, from + 1));
    draft_.mark(cursor_.since(from), MarkKind::code);
  }

  /// Takes the word and marks it as a keyword, if it is the token.
  bool take_keyword(std::string_view words) {
    if (!token_.is_name() || !is_among(token_.text, words)) return false;
    draft_.mark(advance().span, MarkKind::directive);
    return true;
  }

  void read_declaration() override {
    const YaccToken first = token_;
    if (take_keyword("package import class")) {
      while (token_.is_name() || token_.is(".") || token_.is("*")) advance();
      draft_.mark({first.span.to, previous_.to}, MarkKind::code);
    } else if (draft_.rules.empty() && take_keyword("action parser init scan")) {
      if (!take_keyword("code with") || !at(Kind::code))
        unexpected("here, where “code {: … :}” or “with {: … :}” should be");
      advance();
    } else if (take_keyword("terminal")) {
      read_names(first, draft_.tokens);
    } else if (take_keyword("nonterminal") || (take_keyword("non") && take_keyword("terminal"))) {
      read_names(first, draft_.other_mentions);
    } else if (take_keyword("precedence")) {
      const auto associativity = associativity_of("%" + std::string(token_.text));
      if (!take_keyword("left right nonassoc") || !associativity)
        syntax_error("“left”, “right” or “nonassoc” has to follow “precedence”.", first.span);
      draft_.levels.push_back({*associativity, {}});
      read_names(first, draft_.levels.back().terminals);
      if (!first_precedence_) first_precedence_ = first.span;
    } else if (at_start_with()) {
      take_keyword("start");
      take_keyword("with");
      add_start(expect_symbol(first));
    } else if (at(Kind::directive) && token_.text != "%notation") {
      unexpected("in CUP, whose declarations are words such as “terminal” and “precedence left”");
    } else {
      DialectReader::read_declaration();
    }
  }

  [[nodiscard]] bool at_start_with() const {
    return token_.is_name() && token_.text == "start" && cursor_.sees("with");
  }

  /// Reads a Java type, if there is one, and then names with commas between them, up to the semicolon.
  void read_names(const YaccToken& keyword, std::vector<Mention>& names) {
    for (bool may_be_type = keyword.text != "precedence";; may_be_type = false) {
      if (!token_.is_name()) unexpected("here, where a name should be");
      Mention name = advance().mention;
      if (may_be_type && !token_.is(",") && !token_.is(";") && !at_keyword()) {
        while (at(Kind::tag) || at(Kind::reference) || token_.is(".")) {
          if (advance().is(".") && token_.is_name()) advance();
        }
        draft_.mark({name.span.from, previous_.to}, MarkKind::code);
        if (!token_.is_name()) unexpected("here, where a name should be");
        name = advance().mention;
      }
      names.push_back(std::move(name));
      if (take(";")) return;
      if (take(",")) continue;
      const std::string missing = token_.is_name() && !at_keyword() ? "," : ";";
      syntax_error("A " + cite(missing) + " has to follow " + cite(names.back().text) + ".", previous_,
                   replacing("Insert " + missing, {previous_.to, previous_.to}, missing));
    }
  }

  [[nodiscard]] bool at_keyword() const {
    return at(Kind::left_side) || at_start_with() ||
           is_among(token_.text, "terminal non nonterminal precedence");
  }

  /// Actions that follow one another are one action.
  void read_item(Alternative& alternative) override {
    if (at(Kind::code) && alternative.action && alternative.action->to == previous_.to) {
      alternative.action->to = advance().span.to;
    } else {
      if (token_.text == "EOF") end_of_file_ = token_.mention;
      DialectReader::read_item(alternative);
    }
  }

  /// CUP settles a conflict if either side has a precedence, and the side without one loses. That is a level
  /// below all the others, without associativity.
  void add_lowest_level(Span place) {
    const Mention lowest{Mention::Kind::name, "%lowest", place, '\'', true};
    std::unordered_set<std::string> ranked = ranked_terminals();
    const std::unordered_set<std::string> nonterminals = left_sides();
    PrecedenceLevel level{Associativity::unset, {lowest}};
    for (DraftRule& rule : draft_.rules) {
      bool has_terminal = false;
      const auto rank = [&](const Mention& symbol) {
        if (nonterminals.contains(symbol.text)) return;
        has_terminal = true;
        if (ranked.insert(symbol.text).second) level.terminals.push_back(implied(symbol));
      };
      std::for_each(rule.rhs.begin(), rule.rhs.end(), rank);
      if (rule.precedence) rank(*rule.precedence);
      if (!has_terminal && !rule.precedence) rule.precedence = lowest;
    }
    draft_.levels.insert(draft_.levels.begin(), std::move(level));
    draft_.note(
        "As in CUP, terminals and rules without a precedence bind more loosely than all that have one.",
        place);
  }

  void finish() override {
    if (end_of_file_ && !left_sides().contains("EOF")) {
      alias_end_marker(*end_of_file_);
      draft_.tokens.push_back(*end_of_file_);
    }
    DialectReader::finish();
    keep_last_precedence();
    if (first_precedence_) add_lowest_level(*first_precedence_);
  }

  std::optional<Span> first_precedence_;
  /// A use of `EOF`, which is CUP's name for the end marker.
  std::optional<Mention> end_of_file_;
};

}  // namespace

Draft read_cup(std::string_view text) { return CupReader(text).read(); }

}  // namespace sentential
