#include "notation/textbook/layout.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <unordered_map>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/textbook/heads.hpp"
#include "notation/textbook/rule_ends.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;

bool is_bar(const Piece& piece) { return piece.kind == Kind::bar; }
bool starts_upper(std::string_view name) { return is_upper(static_cast<unsigned char>(name.front())); }

/// Joins a name that is alone on its line to the arrow that starts the next, as in yacc's layout.
void join_lone_names(std::vector<Line>& lines) {
  for (std::size_t at = 0; at + 1 < lines.size(); ++at) {
    std::vector<Piece>& name = lines[at].pieces;
    std::vector<Piece>& next = lines[at + 1].pieces;
    if (name.empty() || arrow_at(next).length == 0) continue;
    if (!name.front().is_name() ||
        !std::all_of(name.begin() + 1, name.end(), std::mem_fn(&Piece::is_glued)) || head_of(name))
      continue;
    next.front().gap = Piece::Gap::space;
    name.insert(name.end(), next.begin(), next.end());
    next.clear();
  }
  std::erase_if(lines, [](const Line& line) { return line.pieces.empty(); });
}

/// Whether a rule's label is `0.`, `(0)`, `r0` or the like.
bool is_zero(Pieces label) {
  const auto is_word = [](const Piece& piece) { return piece.kind == Kind::word; };
  const auto word = std::find_if(label.begin(), label.end(), is_word);
  return std::count_if(label.begin(), label.end(), is_word) == 1 &&
         is_among(lower_case(word->text), "0 00 r0 p0");
}

/// Drops rule numbers in parentheses at the ends of the lines, if they count up by one.
void drop_trailing_numbers(std::vector<Line>& lines, Draft& draft) {
  std::vector<Line*> numbered;
  int last = 0;
  for (Line& line : lines) {
    const std::size_t size = line.pieces.size();
    const bool has_number = size > 4 && line.pieces[size - 3].is("(") && !line.pieces[size - 3].is_glued() &&
                            is_number(line.pieces[size - 2]) && line.pieces[size - 2].text.size() < 7 &&
                            line.pieces[size - 1].is(")");
    if (!has_number && !head_of(line.pieces)) continue;
    if (!has_number || (!numbered.empty() && std::stoi(line.pieces[size - 2].text) != last + 1)) return;
    last = std::stoi(line.pieces[size - 2].text);
    numbered.push_back(&line);
  }
  if (numbered.size() < 2) return;
  const Pieces first = numbered.front()->pieces;
  if (const auto head = head_of(first); head && is_zero(first.last(3))) draft.numbered_zero = head->name.text;
  for (Line* line : numbered) {
    draft.mark(span_of(Pieces(line->pieces).last(3)), MarkKind::comment);
    line->pieces.resize(line->pieces.size() - 3);
  }
}

bool starts_with_strong_head(Pieces pieces) {
  const auto head = head_of(pieces);
  return head && !head->is_weak;
}

/// The braces of `P = { S → a A, A → b }`, which encloses all the rules as a set.
void drop_set_braces(std::vector<Line>& lines, Draft& draft) {
  std::vector<Piece>& last = lines.back().pieces;
  const std::size_t closing = last.size() > 1 && last.back().is(".") ? 2 : 1;
  if (!last[last.size() - closing].is("}")) return;
  for (std::size_t at = 0; at < lines.size() && !starts_with_strong_head(lines[at].pieces); ++at) {
    std::vector<Piece>& first = lines[at].pieces;
    const bool is_named = first.size() > 2 && first[0].is_name() && (first[1].is("=") || first[1].is(":"));
    const std::size_t opening = is_named ? 3 : 1;
    if (!first[opening - 1].is("{")) continue;
    const bool ends_line = first.size() == opening && at + 1 < lines.size();
    if (!starts_with_strong_head(ends_line ? lines[at + 1].pieces : Pieces(first).subspan(opening))) continue;
    draft.mark(span_of(Pieces(first).first(opening)), MarkKind::comment);
    draft.mark(span_of(Pieces(last).last(closing)), MarkKind::comment);
    last.resize(last.size() - closing);
    first.erase(first.begin(), first.begin() + static_cast<std::ptrdiff_t>(opening));
    std::erase_if(lines, [](const Line& line) { return line.pieces.empty(); });
    return;
  }
}

/// `G = (V, T, P, S)` or `T = {a, b}`.
bool defines_set(const Head& head) {
  return joined(head.arrow) == "=" && !head.rest.empty() &&
         (head.rest[0].is("{") ||
          std::any_of(head.rest.begin(), head.rest.end(), [](const Piece& piece) { return piece.is(","); }));
}

/// The C standard lists single tokens below these two words.
bool says_one_of(Pieces pieces) {
  return pieces.size() >= 2 && pieces[0].kind == Kind::word && pieces[0].text == "one" &&
         pieces[1].text == "of" && (pieces.size() == 2 || pieces[2].gap == Piece::Gap::line);
}

class Layout {
 public:
  Layout(const std::vector<Line>& lines, Draft& draft) : lines_(lines), draft_(draft) {
    std::map<std::string, std::size_t> arrows;
    std::size_t sets = 0;
    for (const Line& line : lines) {
      for (const Piece& piece : line.pieces) {
        if (piece.is_name()) ++mentions_[piece.text];
      }
      const auto head = head_of(line.pieces);
      if (head && !arrows.contains("") && defines_set(*head)) ++sets;
      if (head) ++arrows[head->is_weak ? joined(head->arrow) : ""];
    }
    if (arrows.contains("")) arrows["="] -= sets;
    // Titles such as "Grammar:" have weak arrows too, so the strong ones count double.
    arrows[""] *= 2;
    usual_weak_arrow_ = std::max_element(arrows.begin(), arrows.end(), [](const auto& a, const auto& b) {
                          return a.second < b.second;
                        })->first;
    const Piece& last = lines.back().pieces.back();
    if (last.is(";") || last.is(".")) last_mark_ = last.text;
  }

  std::vector<Production> run() {
    for (const Line& line : lines_) {
      const auto head = head_of(line.pieces);
      if (head && starts_rule(*head, line)) {
        indent_ = line.indent;
        opened_empty_.push_back(head->rest.empty() || says_one_of(head->rest));
        add_rules(*head);
      } else if (productions_.empty()) {
        set_title_aside(line.pieces);
      } else {
        continue_rule(line);
      }
    }
    const bool are_ended = drop_rule_ends(productions_, separators_, draft_);
    for (std::size_t at = 0; at < productions_.size(); ++at) {
      if (!opened_empty_[at] || are_ended) continue;
      if (says_one_of(productions_[at].body)) {
        take_tokens_as_alternatives(productions_[at]);
      } else {
        take_lines_as_alternatives(productions_[at]);
      }
    }
    return std::move(productions_);
  }

 private:
  [[nodiscard]] std::size_t mentions(const std::string& name) const {
    const auto found = mentions_.find(name);
    return found == mentions_.end() ? 0 : found->second;
  }

  [[nodiscard]] bool starts_rule(const Head& head, const Line& line) const {
    if (!head.is_weak) return true;
    const bool is_indented = !productions_.empty() && line.indent > indent_;
    const std::string arrow = joined(head.arrow);
    if (arrow == usual_weak_arrow_) return !is_indented || !opened_empty_.back();
    if (!productions_.empty()) return !is_indented && !(head.rest.empty() && mentions(head.name.text) == 1);
    // Above the first rule, "Grammar:" and "G = (V, T, P, S)" are titles.
    if (head.rest.empty() || defines_set(head)) return false;
    return arrow != ":" || mentions(head.name.text) > 1 ||
           std::any_of(head.rest.begin(), head.rest.end(), is_bar);
  }

  void add_rules(Head head) {
    while (true) {
      if (!head.label.empty()) draft_.mark(span_of(head.label), MarkKind::comment);
      if (is_zero(head.label)) draft_.numbered_zero = head.name.text;
      limit_name(head.name);
      if (productions_.size() == limits::rules) exceed(limits::rules, "rules", head.name.span);
      productions_.push_back({head.name, span_of(head.arrow), {}});
      separators_.emplace_back();
      opened_empty_.resize(productions_.size());
      arrow_ = joined(head.arrow);
      const auto next = take_body(head.rest);
      if (!next) return;
      head = *next;
    }
  }

  /// Adds pieces to the last rule, up to the next rule on their line.
  std::optional<Head> take_body(Pieces pieces) {
    std::vector<Piece>& body = productions_.back().body;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
      const bool follows_separator =
          !body.empty() && body.back().kind == Kind::mark && is_among(body.back().text, ", ; .");
      auto head = (follows_separator || !pieces[at].is_glued()) && at > 0 ? head_among(pieces.subspan(at))
                                                                          : std::nullopt;
      if (head && follows_separator &&
          (!head->is_weak || (joined(head->arrow) == arrow_ && body.back().is(last_mark_)))) {
        separators_.back() = body.back();
        body.pop_back();
        return head;
      }
      if (head && !head->is_weak && joined(head->arrow) == arrow_ && starts_another_rule(*head, pieces[at]))
        return head;
      body.push_back(pieces[at]);
    }
    return std::nullopt;
  }

  /// Within a line, `(a) S → b` is more likely the end of one rule than the label of the next.
  static std::optional<Head> head_among(Pieces pieces) {
    constexpr std::size_t reach = 32;
    auto head = head_of(pieces.first(std::min(pieces.size(), reach)));
    if (!head) return head;
    const bool is_numbered = head->label.size() > 1 && is_number(head->label[head->label.size() - 2]) &&
                             head->label.size() == label_length(pieces);
    if (!head->label.empty() && !is_numbered) return std::nullopt;
    head->rest = pieces.subspan(static_cast<std::size_t>(head->rest.data() - pieces.data()));
    return head;
  }

  /// Whether a second arrow starts a new rule, as in `S → a A A → b` but not `type → type → type`. A guess
  /// gets a diagnostic.
  bool starts_another_rule(const Head& head, const Piece& first) {
    const Production& open = productions_.back();
    const bool begins_alternative = open.body.empty() || is_bar(open.body.back());
    const std::string& name = head.name.text;
    if (head.name.kind != Mention::Kind::name) return false;
    if (!begins_alternative && (first.gap == Piece::Gap::wide || !head.label.empty())) return true;
    const bool is_one_letter = name.find_first_not_of('\'', 1) == std::string::npos && starts_upper(name);
    const bool looks_like_left_side = starts_upper(name) == starts_upper(open.lhs.text) &&
                                      (is_one_letter || mentions(name) > 1) &&
                                      !is_among(name, "id ident identifier name var x num");
    const bool is_rule =
        looks_like_left_side &&
        (!begins_alternative || (is_one_letter && name != open.lhs.text && lines_.size() == 1));
    if (is_rule) {
      draft_.note("A new rule is taken to start at " + cite(name) + ".", span_of(head.arrow),
                  replacing("Make the arrow a terminal", span_of(head.arrow), "'" + arrow_ + "'"));
    } else {
      draft_.warn("This second arrow is read as a terminal. Quote it if it is one.", span_of(head.arrow),
                  replacing("Start a new rule at " + name, {first.span.from, first.span.from}, "\n"));
    }
    return is_rule;
  }

  /// Fails if the line has an arrow but no left side that a context-free rule could have.
  static void reject_broken_head(Pieces pieces) {
    const std::size_t label = label_length(pieces);
    for (std::size_t at = label; at < pieces.size(); ++at) {
      const Arrow arrow = arrow_at(pieces.subspan(at));
      if (arrow.length == 0 || (arrow.is_weak && at > 0)) continue;
      if (at == label)
        syntax_error("This rule has no left side. Write a nonterminal before the arrow.",
                     span_of(pieces.subspan(at, arrow.length)));
      const Pieces lhs = pieces.subspan(label, at - label);
      std::optional<Fix> fix;
      if (std::all_of(lhs.begin(), lhs.end(), [](const Piece& piece) { return piece.kind == Kind::word; })) {
        fix = replacing("Make it one name", span_of(lhs), "<" + joined(lhs) + ">");
      }
      syntax_error(
          "The left side " + cite(joined(lhs)) + " is not one nonterminal, so this rule is not context-free.",
          span_of(lhs), fix);
    }
  }

  static Fix comment_out(Pieces pieces) {
    return replacing("Make it a comment", {pieces.front().span.from, pieces.front().span.from}, "// ");
  }

  [[noreturn]] static void reject_line(Pieces pieces) {
    syntax_error(
        "This line has no arrow. A rule is written A → α, and a line that adds alternatives starts with “|”.",
        span_of(pieces), comment_out(pieces));
  }

  void set_title_aside(Pieces pieces) {
    reject_broken_head(pieces);
    if (usual_weak_arrow_.empty() && std::any_of(pieces.begin(), pieces.end(), is_bar)) reject_line(pieces);
    if (&pieces.back() == &lines_.back().pieces.back()) reject_line(lines_.front().pieces);
    const auto head = head_of(pieces);
    const bool may_be_rule = !(head && defines_set(*head)) && pieces[0].is_name() &&
                             mentions(pieces[0].text) > 1 && pieces.size() > 1;
    draft_.report({may_be_rule ? Severity::warning : Severity::note,
                   "This line is no rule, so it is read as a title.", span_of(pieces), comment_out(pieces)});
    draft_.mark(span_of(pieces), MarkKind::comment);
  }

  void continue_rule(const Line& line) {
    Pieces pieces = line.pieces;
    std::vector<Piece>& body = productions_.back().body;
    const std::size_t label = label_length(pieces);
    if (label > 0 && label < pieces.size() &&
        (is_bar(pieces[label]) || !arrow_at(pieces.subspan(label)).is_weak)) {
      draft_.mark(span_of(pieces.first(label)), MarkKind::comment);
      pieces = pieces.subspan(label);
    }
    const std::size_t arrow = arrow_at(pieces).length;
    if (arrow > 0 && joined(pieces.first(arrow)) == arrow_) {
      body.push_back({Kind::bar, Piece::Gap::line, span_of(pieces.first(arrow)), "|"});
      pieces = pieces.subspan(arrow);
    } else if (!is_bar(pieces[0])) {
      const bool is_indented = line.indent > indent_;
      const bool awaits_more = body.empty() || is_bar(body.back()) || opened_empty_.back();
      const bool awaits_end =
          !last_mark_.empty() && (body.empty() || !body.back().is(last_mark_)) &&
          (pieces[0].is(last_mark_) || productions_.size() > 1 ? ends_previous_rule()
                                                               : usual_weak_arrow_ == ":");
      if (!is_indented || !(awaits_more || awaits_end)) reject_broken_head(pieces);
      if (!is_indented && !awaits_more && !awaits_end) reject_line(pieces);
      const bool is_code = pieces[0].kind == Kind::action || pieces[0].kind == Kind::keyword;
      if (!awaits_more && !awaits_end && !is_code && last_mark_.empty()) {
        draft_.note(
            "This line is read as more of the alternative above it.", span_of(pieces),
            replacing("Make it another alternative", {pieces[0].span.from, pieces[0].span.from}, "| "));
      }
    }
    if (const auto next = take_body(pieces)) add_rules(*next);
  }

  [[nodiscard]] bool ends_previous_rule() const {
    if (productions_.size() < 2) return true;
    const std::size_t at = productions_.size() - 2;
    return separators_[at] || (!productions_[at].body.empty() && productions_[at].body.back().is(last_mark_));
  }

  /// Language standards put the left side on a line, and each alternative on its own line below.
  void take_lines_as_alternatives(Production& production) {
    std::vector<Piece>& body = production.body;
    if (std::any_of(body.begin(), body.end(), is_bar)) return;
    std::vector<Piece> parted;
    for (Piece& piece : body) {
      if (piece.gap == Piece::Gap::line && !parted.empty()) {
        parted.push_back({Kind::bar, Piece::Gap::line, {piece.span.from, piece.span.from}, "|"});
        if (!std::exchange(said_lines_are_alternatives_, true)) {
          draft_.note("Below a left side that stands alone, each line is read as one alternative.",
                      production.lhs.span);
        }
      }
      parted.push_back(std::move(piece));
    }
    body = std::move(parted);
  }

  void take_tokens_as_alternatives(Production& production) {
    const Pieces body = production.body;
    if (body.size() == 2) return;
    draft_.note("Each token below “one of” is read as one alternative.", span_of(body.first(2)));
    draft_.mark(span_of(body.first(2)), MarkKind::punctuation);
    std::vector<Piece> parted;
    for (const Piece& piece : body.subspan(2)) {
      if (piece.is_glued()) {
        parted.back().text += piece.text;
        parted.back().span.to = piece.span.to;
        continue;
      }
      if (!parted.empty())
        parted.push_back({Kind::bar, Piece::Gap::line, {piece.span.from, piece.span.from}, "|"});
      parted.push_back(piece);
      if (piece.kind == Kind::mark || is_bar(piece)) parted.back().kind = Kind::verbatim;
    }
    production.body = std::move(parted);
  }

  const std::vector<Line>& lines_;
  Draft& draft_;
  std::unordered_map<std::string_view, std::size_t> mentions_;
  /// Empty if most rules have a strong arrow.
  std::string usual_weak_arrow_;
  /// The `.` or `;` that the text ends with.
  std::string last_mark_;

  std::vector<Production> productions_;
  std::vector<std::optional<Piece>> separators_;
  std::vector<bool> opened_empty_;
  /// The arrow of the last rule.
  std::string arrow_;
  std::uint32_t indent_ = 0;
  bool said_lines_are_alternatives_ = false;
};

}  // namespace

std::vector<Production> find_productions(std::vector<Line> lines, Draft& draft) {
  if (lines.empty()) return {};
  join_lone_names(lines);
  drop_set_braces(lines, draft);
  drop_trailing_numbers(lines, draft);
  return Layout(lines, draft).run();
}

}  // namespace sentential::textbook
