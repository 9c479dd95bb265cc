#include "notation/textbook/frame.hpp"

#include <algorithm>
#include <unordered_set>

#include "notation/textbook/empty.hpp"
#include "notation/textbook/heads.hpp"

namespace sentential::textbook {
namespace {

bool starts_with_strong_head(Pieces pieces) {
  const auto head = head_of(pieces);
  return head && !head->is_weak;
}

bool is_count(Pieces line) { return std::all_of(line.begin(), line.end(), is_number); }

/// A piece, by its line and its index there.
struct Spot {
  std::size_t line;
  std::size_t piece;
};

/// The `{` that the first rule follows.
std::optional<Spot> opening_of_rules(const std::vector<Line>& lines) {
  for (std::size_t line = 0; line < lines.size() && !starts_with_strong_head(lines[line].pieces); ++line) {
    const Pieces pieces = lines[line].pieces;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
      if (!pieces[at].is("{") || (at > 0 && !is_among(pieces[at - 1].text, "= : ~ , ("))) continue;
      const bool ends_line = at + 1 == pieces.size() && line + 1 < lines.size();
      constexpr std::size_t reach = 32;
      const Pieces next = ends_line ? Pieces(lines[line + 1].pieces) : pieces.subspan(at + 1);
      if (starts_with_strong_head(next.first(std::min(next.size(), reach)))) return Spot{line, at};
    }
  }
  return std::nullopt;
}

/// The first `}` that closes the opening brace after the last arrow. A brace may be a terminal too, so
/// failing that it is the last one.
std::optional<Spot> closing_of_rules(const std::vector<Line>& lines, Spot opening) {
  std::optional<Spot> first;
  std::optional<Spot> last;
  int depth = 0;
  for (std::size_t line = opening.line; line < lines.size(); ++line) {
    const Pieces pieces = lines[line].pieces;
    for (std::size_t at = line == opening.line ? opening.piece : 0; at < pieces.size(); ++at) {
      if (!arrow_at(pieces.subspan(at)).is_weak) first = last = std::nullopt;
      if (pieces[at].is("{")) ++depth;
      if (!pieces[at].is("}")) continue;
      last = Spot{line, at};
      if (--depth == 0 && !first) first = last;
    }
  }
  return first ? first : last;
}

/// Takes the rules out of their braces. What stood before and after them becomes one line at the top.
void open_set_of_rules(std::vector<Line>& lines) {
  const auto opening = opening_of_rules(lines);
  const auto closing = opening ? closing_of_rules(lines, *opening) : std::nullopt;
  if (!closing) return;
  const auto at = [&](Spot spot) {
    return lines[spot.line].pieces.begin() + static_cast<std::ptrdiff_t>(spot.piece);
  };
  const auto opens_tuple = [](const Line& line) {
    const auto head = head_of(line.pieces);
    return head && !head->rest.empty() && is_among(head->rest[0].text, "( < ⟨") &&
           !is_among(line.pieces.back().text, ") > ⟩ .");
  };
  std::size_t top = opening->line;
  for (std::size_t line = 0; line < opening->line; ++line) {
    if (opens_tuple(lines[line])) top = line;
  }
  std::vector<Piece> after(at(*closing), lines[closing->line].pieces.end());
  lines[closing->line].pieces.erase(at(*closing), lines[closing->line].pieces.end());
  for (std::size_t line = closing->line + 1; top < opening->line && line < lines.size(); ++line) {
    after.insert(after.end(), lines[line].pieces.begin(), lines[line].pieces.end());
    lines[line].pieces.clear();
  }
  Line frame;
  for (std::size_t line = top; line <= opening->line; ++line) {
    std::vector<Piece>& pieces = lines[line].pieces;
    const auto end = line == opening->line ? at(*opening) + 1 : pieces.end();
    frame.pieces.insert(frame.pieces.end(), pieces.begin(), end);
    pieces.erase(pieces.begin(), end);
  }
  frame.pieces.insert(frame.pieces.end(), after.begin(), after.end());
  lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(top), std::move(frame));
  std::erase_if(lines, [](const Line& line) { return line.pieces.empty(); });
}

/// The items of `{a, b}` or `a b`.
std::vector<Pieces> items_of(Pieces list) {
  if (!list.empty() && list.back().is_glued() && is_among(list.back().text, ". , ;") && list.size() > 1)
    list = list.first(list.size() - 1);
  if (list.size() >= 2 && list.front().is("{") && list.back().is("}"))
    list = list.subspan(1, list.size() - 2);
  const auto is_comma = [](const Piece& piece) { return piece.is(","); };
  const auto commas = static_cast<std::size_t>(std::count_if(list.begin(), list.end(), is_comma));
  const bool has_commas = commas > 1 || (commas == 1 && list.size() <= 4);
  std::vector<Pieces> items;
  while (!list.empty()) {
    std::size_t length = 1;
    while (length < list.size() && list[length].is_glued() && !(has_commas && is_comma(list[length])))
      ++length;
    items.push_back(list.first(length));
    list = list.subspan(length + (has_commas && length < list.size() && is_comma(list[length]) ? 1 : 0));
  }
  return items;
}

/// What one line says about the grammar.
struct Statement {
  std::optional<Mention> start{};
  std::vector<std::string> terminals{};
  /// Whether the line could not be a rule that has lost its arrow, or has another one.
  bool is_unmistakable = false;
};

class Frame {
 public:
  Frame(std::vector<Line>& lines, Draft& draft)
      : lines_(lines), draft_(draft), arrow_(usual_weak_arrow(lines)) {
    for (const Line& line : lines) {
      has_list_ =
          has_list_ || (is_label(line.pieces[0].text) && part_named(line.pieces[0].text) != Part::start);
      for (const Piece& piece : Pieces(line.pieces).subspan(1)) later_words_.insert(piece.text);
    }
    for (std::size_t at = 0; at < lines.size(); ++at) {
      const auto head = head_of(lines[at].pieces);
      const bool is_rule =
          head && (head->is_weak ? joined(head->arrow) == arrow_ && !lists_symbols(*head) : true);
      if (is_rule) left_sides_.insert(head->name.text);
      if (!is_rule && !is_bar(lines[at].pieces[0])) continue;
      first_rule_ = std::min(first_rule_, at);
      last_rule_ = at;
      // Several rules may share a line.
      const Pieces body = is_rule ? head->rest : Pieces(lines[at].pieces);
      for (std::size_t each = 0; each < body.size(); ++each) {
        if (each > 0 && !arrow_at(body.subspan(each)).is_weak) left_sides_.insert(body[each - 1].text);
        used_.insert(body[each].text);
        for (const char letter : body[each].text) used_.insert({letter});
      }
    }
  }

  std::vector<std::string> take_off() {
    if (left_sides_.empty()) return {};
    std::vector<std::pair<std::size_t, Statement>> statements;
    bool is_below_frame = false;
    // The nonterminals, the terminals and the start symbol, a line each.
    const bool has_three_parts = first_rule_ >= 3 && as_start(lines_[2].pieces).has_value();
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      if (at >= first_rule_ && at <= last_rule_) continue;
      auto statement = statement_in(lines_[at].pieces, has_three_parts && at < 2);
      // Below the rules a list of symbols may be one more alternative, unless a count or a label came first.
      is_below_frame = is_below_frame ||
                       (at > last_rule_ && statement && !statements.empty() && is_count(lines_[at].pieces));
      if (statement && (at < first_rule_ || is_below_frame || head_of(lines_[at].pieces)))
        statements.emplace_back(at, std::move(*statement));
    }
    if (statements.size() == 1 && !statements[0].second.is_unmistakable) statements.clear();
    if (const auto head = head_of(lines_[first_rule_].pieces); head && !draft_.start)
      draft_.start = start_in_caption(head->label);

    std::vector<std::string> terminals;
    for (auto& [at, statement] : statements) {
      // Below a count, names on lines of their own are a list, and do not each name the start symbol.
      if (at > last_rule_ && !head_of(lines_[at].pieces)) statement.start.reset();
      if (statement.start && !draft_.start) draft_.start = statement.start;
      terminals.insert(terminals.end(), statement.terminals.begin(), statement.terminals.end());
      for (const Piece& piece : lines_[at].pieces) {
        if (!statement.start || piece.span.from != statement.start->span.from)
          draft_.mark(piece.span, MarkKind::comment);
      }
    }
    if (!statements.empty()) {
      draft_.note(std::string(statements.size() == 1 ? "This line describes" : "These lines describe") +
                      " the grammar around its rules" +
                      (draft_.start ? ". The start symbol is " + cite(draft_.start->text) + "." : "."),
                  lines_[statements[0].first].pieces[0].span);
    }
    for (const auto& [at, statement] : statements) lines_[at].pieces.clear();
    std::erase_if(lines_, [](const Line& line) { return line.pieces.empty(); });
    return terminals;
  }

 private:
  /// A word such as "Terminals" or "Start". A letter is more often a nonterminal.
  static bool is_label(const std::string& word) {
    const Part part = part_named(word);
    return word.size() > 2 && (part == Part::start || part == Part::terminals || part == Part::nonterminals);
  }

  /// As `Terminals = {a, b}` does, even where rules have that arrow too.
  [[nodiscard]] bool lists_symbols(const Head& head) const {
    const Part part = part_named(head.name.text);
    if (is_label(head.name.text) && std::none_of(head.rest.begin(), head.rest.end(), is_bar) &&
        !later_words_.contains(head.name.text) && (part != Part::start || has_list_))
      return true;
    return part != Part::none && part != Part::start && !head.rest.empty() &&
           (part == Part::grammar ? head.rest[0].is("(")
                                  : head.rest[0].is("{") && head.rest.size() > 2 && head.rest[2].is(","));
  }

  [[nodiscard]] std::optional<Mention> as_start(Pieces item) const {
    // The lists may leave out the angle brackets that the rules have.
    for (const std::string& name : {joined(item), "<" + joined(item) + ">"}) {
      if (!item.empty() && left_sides_.contains(name))
        return Mention{Mention::Kind::name, name, span_of(item)};
    }
    return std::nullopt;
  }

  /// The S of `G[S]:`.
  [[nodiscard]] std::optional<Mention> start_in_caption(Pieces caption) const {
    const auto open = std::find_if(caption.begin(), caption.end(),
                                   [](const Piece& piece) { return is_among(piece.text, "[ ("); });
    if (open == caption.begin() || caption.end() - open < 3 || !is_among(open[2].text, "] )"))
      return std::nullopt;
    return as_start({&open[1], 1});
  }

  [[nodiscard]] static std::vector<std::string> as_terminals(const std::vector<Pieces>& items) {
    std::vector<std::string> terminals;
    for (const Pieces item : items) {
      const bool is_terminal =
          item.size() > 1 || !(means_empty(item[0]) || is_among(item[0].text, "$ lambda empty"));
      if (is_terminal) terminals.push_back(joined(item));
    }
    return terminals;
  }

  [[nodiscard]] std::size_t left_sides_among(const std::vector<Pieces>& items) const {
    return static_cast<std::size_t>(
        std::count_if(items.begin(), items.end(), [&](Pieces item) { return as_start(item).has_value(); }));
  }

  /// `(N, T, P, S)`, each part as its name or written out.
  [[nodiscard]] Statement read_tuple(Pieces tuple) const {
    Statement statement{.is_unmistakable = true};
    std::size_t index = 0;
    for (std::size_t at = 1; at < tuple.size(); ++at) {
      if (tuple[at].is(",")) ++index;
      if (tuple[at].is("{")) {
        const std::size_t from = at;
        while (at + 1 < tuple.size() && !tuple[at].is("}")) ++at;
        const std::vector<Pieces> items = items_of(tuple.subspan(from, at + 1 - from));
        if (index < 2 && left_sides_among(items) == 0) statement.terminals = as_terminals(items);
      } else if (index >= 2 && !is_among(tuple[at].text, "P R") && as_start(tuple.subspan(at, 1))) {
        statement.start = as_start(tuple.subspan(at, 1));
      }
    }
    return statement;
  }

  [[nodiscard]] std::optional<Statement> statement_in(Pieces line, bool is_above_start) const {
    // A count of symbols or rules, or the braces of the set of rules.
    if (is_count(line)) return Statement{.is_unmistakable = true};
    if (line.size() <= 2 && line[0].text.size() > 2 && part_named(line[0].text) == Part::rules &&
        !left_sides_.contains(line[0].text) && !used_.contains(line[0].text) &&
        (line.size() == 1 || line[1].is(":")))
      return Statement{};
    if (line.size() <= 3 && line[0].is("{") && items_of(line).empty())
      return Statement{.is_unmistakable = true};
    if (line.size() <= 5 && part_named(line[0].text) == Part::grammar) {
      if (auto start = start_in_caption(line)) return Statement{std::move(start), {}, true};
    }
    constexpr std::size_t longest_label = 6;
    const Pieces near = line.first(std::min(line.size(), longest_label));
    const auto sign = std::find_if(near.begin(), near.end(), [](const Piece& piece) {
      return piece.is("=") || piece.is(":") || piece.is("~");
    });
    const Pieces label = line.first(sign == near.end() ? 0 : static_cast<std::size_t>(sign - near.begin()));
    const Part part = part_named(joined(label));
    if (part == Part::none) return read_list(line, is_above_start);
    const Pieces rest = line.subspan(label.size() + 1);
    if (part == Part::grammar && !rest.empty() && is_among(rest[0].text, "( < ⟨")) return read_tuple(rest);
    const std::vector<Pieces> items = items_of(rest);
    const std::size_t defined = left_sides_among(items);
    const bool is_symbol = used_.contains(joined(label)) || left_sides_.contains(joined(label));
    Statement statement{.is_unmistakable = !is_symbol || (!rest.empty() && rest[0].is("{"))};
    if (items.empty()) return statement;
    if (part == Part::start && items.size() == 1 && defined == 1) {
      statement.start = as_start(items[0]);
    } else if (part == Part::terminals && defined == 0) {
      statement.terminals = as_terminals(items);
    } else if (is_label(joined(label)) && !is_symbol) {
      // The word leaves no doubt, even if the list and the rules have drifted apart.
      return statement;
    } else if (part != Part::nonterminals || 2 * defined <= left_sides_.size()) {
      return std::nullopt;
    }
    return statement;
  }

  /// A line without a label: the start symbol, all the nonterminals, or terminals that the rules use.
  [[nodiscard]] std::optional<Statement> read_list(Pieces line, bool is_above_start) const {
    if (std::any_of(line.begin(), line.end(), is_bar)) return std::nullopt;
    const std::vector<Pieces> items = items_of(line);
    const std::size_t defined = left_sides_among(items);
    if (items.size() == 1 && defined == 1) return Statement{as_start(items[0]), {}, true};
    if (defined == items.size() && defined == left_sides_.size()) return Statement{};
    const auto is_used = [&](Pieces item) { return used_.contains(item[0].text); };
    // A list may name a terminal or two that no rule needs.
    const auto used = static_cast<std::size_t>(std::count_if(items.begin(), items.end(), is_used));
    if (defined == 0 && 4 * used >= 3 * items.size() &&
        (used == items.size() || !starts_with_strong_head(line)))
      return Statement{{}, as_terminals(items)};
    // Lists that have drifted from the rules are known by the start symbol's line below them.
    if (is_above_start && items.size() > 1) return Statement{};
    return std::nullopt;
  }

  std::vector<Line>& lines_;
  Draft& draft_;
  std::string arrow_;
  std::unordered_set<std::string> left_sides_;
  /// The pieces of the right sides, and each of their letters.
  std::unordered_set<std::string> used_;
  /// The pieces that do not begin their lines.
  std::unordered_set<std::string> later_words_;
  /// Whether a line begins with a word such as "Terminals".
  bool has_list_ = false;
  std::size_t first_rule_ = SIZE_MAX;
  std::size_t last_rule_ = 0;
};

}  // namespace

std::vector<std::string> take_off_frame(std::vector<Line>& lines, Draft& draft) {
  open_set_of_rules(lines);
  return Frame(lines, draft).take_off();
}

}  // namespace sentential::textbook
