#include "notation/precedence_edits.hpp"

#include "notation/declarations.hpp"

namespace sentential {
namespace {

class PrecedenceEditor {
 public:
  /// The ways in which the edits can differ.
  struct Manner {
    /// Whether a rule gets a `%prec` of its own, instead of a level for its last terminal.
    bool uses_prec;
    bool quotes;
    bool appends;
  };

  PrecedenceEditor(std::string_view text, const Reading& reading, Manner manner)
      : text_(text),
        reading_(reading),
        grammar_(reading.grammar),
        manner_(manner),
        newline_(text.find("\r\n") == std::string_view::npos ? "\n" : "\r\n") {
    for (std::size_t at = 0; at < reading.marks.size(); ++at) {
      const Mark mark = reading.marks[at];
      if (mark.kind == MarkKind::directive && associativity_of(text_of(text, mark.span)))
        levels_.push_back(at);
    }
  }

  std::optional<Fix> rank(std::span<const RuleId> rules, Symbol terminal, bool shifts) {
    if (levels_.size() != grammar_.level_count()) return std::nullopt;
    const std::uint32_t level = grammar_.precedence(terminal).level;
    const std::string associativity = shifts ? "%right" : "%left";
    std::string names;
    std::uint32_t highest = 0;
    bool is_own = false;
    for (const RuleId rule : rules) {
      const std::uint32_t has = grammar_.precedence_level(rule);
      if (has != 0 ? has == level : !manner_.uses_prec && last_terminal(rule) == terminal) {
        is_own = true;
      } else if (has != 0) {
        highest = std::max(highest, has);
      } else if (const std::optional<std::string> name = name_for(rule); !name) {
        return std::nullopt;
      } else if ((names + " ").find(" " + *name + " ") == std::string::npos) {
        names += " " + *name;
      }
    }
    const std::string for_rules = names.empty() ? "" : "%precedence" + names;
    if (level == 0) {
      const std::string own = (is_own ? associativity : "%precedence") + " " + spelling(terminal);
      const std::size_t place = highest == 0 ? end_of_levels() : shifts ? after(highest) : before(highest);
      declare(place, shifts ? std::array{for_rules, own} : std::array{own, for_rules});
    } else {
      declare(shifts ? before(level) : after(level), {for_rules, ""});
      if (is_own) {
        fix_.edits.push_back({reading_.marks[levels_[level - 1]].span, associativity});
        told_.push_back(cite(associativity) + " for " + cite(text_of(text_, fix_.edits.back().span)));
      }
    }
    std::stable_sort(fix_.edits.begin(), fix_.edits.end(),
                     [](const Edit& a, const Edit& b) { return a.span.from < b.span.from; });
    for (const std::string& part : told_)
      fix_.title += (fix_.title.empty() ? "Write " : &part == &told_.back() ? " and " : ", ") + part;
    return fix_;
  }

 private:
  [[nodiscard]] Symbol last_terminal(RuleId rule) const {
    const auto rhs = grammar_.rhs(rule);
    const auto last =
        std::find_if(rhs.rbegin(), rhs.rend(), [&](Symbol symbol) { return grammar_.is_terminal(symbol); });
    return last == rhs.rend() ? none<Symbol> : *last;
  }

  [[nodiscard]] std::string spelling(Symbol terminal) const {
    if (!manner_.quotes) return std::string(text_of(text_, grammar_.source(terminal)));
    std::string quoted = "'";
    for (const char c : grammar_.text(terminal))
      quoted += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return quoted + "'";
  }

  /// What gives the rule its level.
  std::optional<std::string> name_for(RuleId rule) {
    if (!manner_.uses_prec) {
      const Symbol last = last_terminal(rule);
      if (last == none<Symbol> || grammar_.precedence(last).level != 0) return std::nullopt;
      return spelling(last);
    }
    std::string name = "RULE_" + std::to_string(index_of(rule));
    while (text_.find(name) != std::string_view::npos) name += "_";
    // Bison takes a `%prec` after the action, but it is written before it.
    const Span source = grammar_.source(rule);
    const std::string& action = grammar_.action(rule).code;
    std::size_t end = source.to;
    if (!action.empty() && text_of(text_, source).ends_with(action))
      end = text_.find_last_not_of(" \t\r\n", end - action.size() - 1) + 1;
    fix_.edits.push_back({span_of(end, end), " %prec " + name});
    told_.push_back(cite("%prec " + name) + " in rule " + std::to_string(index_of(rule)));
    return name;
  }

  [[nodiscard]] std::size_t before(std::uint32_t level) const {
    return reading_.marks[levels_[level - 1]].span.from;
  }

  // A yacc declaration goes on until the next one, and any other to the end of its line.
  [[nodiscard]] std::size_t after(std::uint32_t level) const {
    const auto line_end = [&](std::size_t from) {
      return std::min(text_.find('\n', from), text_.size() - 1) + 1;
    };
    auto mark = reading_.marks.begin() + static_cast<std::ptrdiff_t>(levels_[level - 1]);
    std::size_t end = line_end(mark->span.to);
    if (reading_.notation != Notation::yacc) return end;
    for (++mark; mark != reading_.marks.end() && mark->kind != MarkKind::nonterminal; ++mark) {
      if (text_[mark->span.from] == '%') return std::min<std::size_t>(end, mark->span.from);
      if (mark->kind == MarkKind::terminal || mark->span.from < end) end = line_end(mark->span.to);
    }
    return end;
  }

  [[nodiscard]] std::size_t end_of_levels() const {
    if (manner_.appends) return text_.size();
    if (!levels_.empty()) return after(size_of(levels_));
    for (const Mark mark : reading_.marks) {
      const bool is_rule = mark.span.from >= grammar_.source(grammar_.nonterminal_in(0)).from;
      if (!is_rule && text_of(text_, mark.span) != "%%") continue;
      if (!is_rule) return mark.span.from;
      // The first line may begin with a byte order mark.
      const std::size_t line = text_.substr(0, mark.span.from).find_last_of('\n') + 1;
      return line > 0 ? line : reading_.marks.front().span.from;
    }
    return 0;
  }

  void declare(std::size_t place, const std::array<std::string, 2>& lines) {
    std::string insert = place == text_.size() && !text_.ends_with('\n') ? newline_ : "";
    for (const std::string& line : lines) {
      if (line.empty()) continue;
      insert += line + newline_;
      told_.push_back(cite(line));
    }
    if (!lines[0].empty() || !lines[1].empty()) fix_.edits.push_back({span_of(place, place), insert});
  }

  std::string_view text_;
  const Reading& reading_;
  const Grammar& grammar_;
  Manner manner_;
  std::string newline_;
  /// For each level, the index of the mark of its directive.
  std::vector<std::size_t> levels_;
  Fix fix_;
  std::vector<std::string> told_;
};

}  // namespace

std::vector<Fix> precedence_edits(std::string_view text, const Reading& reading,
                                  std::span<const RuleId> rules, Symbol terminal, bool shifts) {
  std::vector<Fix> fixes;
  for (const bool uses_prec : {false, true}) {
    for (const unsigned variant : {0U, 1U, 2U, 3U}) {
      // yacc has one way to write a terminal, and nothing can be appended to its last section.
      if (variant > 0 && reading.notation == Notation::yacc) break;
      const PrecedenceEditor::Manner manner{uses_prec, (variant & 1U) != 0, (variant & 2U) != 0};
      if (auto fix = PrecedenceEditor(text, reading, manner).rank(rules, terminal, shifts))
        fixes.push_back(std::move(*fix));
    }
  }
  return fixes;
}

}  // namespace sentential
