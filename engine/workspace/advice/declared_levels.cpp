#include "workspace/advice/declared_levels.hpp"

#include <algorithm>

#include "notation/declarations.hpp"

namespace sentential {

DeclaredLevels::DeclaredLevels(std::string_view text, const Reading& reading)
    : text_(text), reading_(reading) {
  const std::vector<Mark>& marks = reading.marks;
  for (auto mark = marks.begin(); mark != marks.end(); ++mark) {
    if (mark->kind != MarkKind::directive || !associativity_of(text_of(text, mark->span))) continue;
    levels_.push_back(reading.declarations() == Declarations::yacc ? yacc_level(mark) : line_level(mark));
  }
  std::uint32_t first_rule = UINT32_MAX;
  for (const Symbol nonterminal : reading.grammar.nonterminals())
    first_rule = std::min(first_rule, reading.grammar.source(nonterminal).from);
  for (const Mark mark : marks) {
    if (text_of(text, mark.span) == "%%" && mark.kind == MarkKind::directive) {
      rules_begin_ = mark.span.from;
      break;
    }
    if (mark.span.from < first_rule) continue;
    // The first line may begin with a byte order mark.
    const std::size_t line = text.substr(0, mark.span.from).find_last_of('\n') + 1;
    rules_begin_ = line > 0 ? static_cast<std::uint32_t>(line) : marks.front().span.from;
    break;
  }
}

std::uint32_t DeclaredLevels::line_end(std::size_t from) const {
  return static_cast<std::uint32_t>(std::min(text_.find('\n', from), text_.size() - 1) + 1);
}

DeclaredLevels::Level DeclaredLevels::line_level(Marks directive) const {
  Level level{directive->span, directive->span.to, line_end(directive->span.to)};
  for (auto mark = directive + 1; mark != reading_.marks.end() && mark->span.from < level.after; ++mark) {
    if (mark->kind == MarkKind::terminal) level.end = mark->span.to;
  }
  return level;
}

// A yacc declaration goes on over any number of lines, up to a semicolon or to whatever begins next.
DeclaredLevels::Level DeclaredLevels::yacc_level(Marks directive) const {
  Level level{directive->span, directive->span.to, line_end(directive->span.to)};
  bool has_type = false;
  bool is_closed = false;
  for (auto mark = directive + 1; mark != reading_.marks.end(); ++mark) {
    const std::string_view text = text_of(text_, mark->span);
    if (mark->kind == MarkKind::comment) {
      if (mark->span.from < level.after) level.after = line_end(mark->span.to);
      continue;
    }
    if (is_closed || text.starts_with('%') || text.starts_with("//") || mark->kind == MarkKind::nonterminal) {
      level.after = std::min(level.after, mark->span.from);
      break;
    }
    is_closed = text == ";";
    // A token after a <type> would get that type, and Bison refuses a second one.
    has_type = has_type || mark->kind == MarkKind::code;
    if (!is_closed && !has_type) level.end = mark->span.to;
    level.after = line_end(mark->span.to);
  }
  return level;
}

std::uint32_t DeclaredLevels::top() const { return levels_.empty() ? rules_begin_ : levels_.back().after; }

std::string DeclaredLevels::line_at(std::uint32_t place, const std::string& declaration) const {
  const std::string newline = text_.find("\r\n") == std::string_view::npos ? "\n" : "\r\n";
  const bool is_among_rules = reading_.declarations() == Declarations::yacc && place > rules_begin_;
  return (place == text_.size() && !text_.ends_with('\n') ? newline : "") + declaration +
         (is_among_rules ? " ;" : "") + newline;
}

const Mark* DeclaredLevels::prec_token(RuleId rule) const {
  const Span source = reading_.grammar.source(rule);
  const std::vector<Mark>& marks = reading_.marks;
  bool follows_prec = false;
  for (auto mark = std::partition_point(marks.begin(), marks.end(),
                                        [&](Mark each) { return each.span.from < source.from; });
       mark != marks.end() && mark->span.to <= source.to; ++mark) {
    if (follows_prec && mark->kind == MarkKind::terminal) return &*mark;
    follows_prec =
        follows_prec || (mark->kind == MarkKind::directive && text_of(text_, mark->span) == "%prec");
  }
  return nullptr;
}

}  // namespace sentential
