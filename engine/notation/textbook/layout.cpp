#include "notation/textbook/layout.hpp"

#include <algorithm>

#include <utility>

#include "notation/declarations.hpp"
#include "notation/textbook/heads.hpp"
#include "notation/textbook/line_breaks.hpp"
#include "notation/textbook/rule_ends.hpp"
#include "notation/textbook/stray_lines.hpp"
#include "notation/wrapping.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;

bool starts_upper(std::string_view name) { return is_upper(static_cast<unsigned char>(name.front())); }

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

class Layout {
 public:
  Layout(const std::vector<Line>& lines, Draft& draft)
      : lines_(lines),
        draft_(draft),
        strays_(lines),
        usual_weak_arrow_(usual_weak_arrow(lines)),
        is_listed_(listed_alternatives(lines)) {
    const Piece& last = lines.back().pieces.back();
    if (last.is(";") || last.is(".")) last_mark_ = last.text;
    std::size_t heads = 0;
    std::size_t level_lines = 0;
    std::uint32_t indent = 0;
    for (const Line& line : lines) {
      const bool has_head = head_of(line.pieces).has_value();
      if (has_head) indent = line.indent;
      heads += has_head ? 1 : 0;
      level_lines += !has_head && heads > 0 && line.indent <= indent && line.pieces[0].is_name() ? 1 : 0;
    }
    goes_on_unindented_ = level_lines > 1 + heads / 8;
  }

  std::vector<Production> run(std::string_view text, Answers& answers) {
    for (std::size_t at = 0; at < lines_.size(); ++at) take_line(at);
    if (productions_.empty()) strays_.reject(lines_.front().pieces);
    warn_of_set_aside(set_aside_, draft_);
    const bool are_ended = drop_rule_ends(productions_, separators_, draft_);
    settle_line_breaks(productions_, are_ended, text, answers, draft_);
    return std::move(productions_);
  }

 private:
  using Likeness = StrayLines::Likeness;

  [[nodiscard]] std::size_t mentions(const std::string& name) const { return strays_.mentions(name); }

  void take_line(std::size_t at) {
    const Line& line = lines_[at];
    const bool follows_prose = std::exchange(in_prose_, false);
    const auto head =
        is_listed_[at] && !productions_.empty() && !follows_prose ? std::nullopt : head_of(line.pieces);
    if (head && starts_rule(*head, at)) {
      begin_rule(*head, line);
    } else if (!head && lacks_arrow(at)) {
      const Head found = StrayLines::head_without_arrow(line.pieces);
      draft_.warn(found.arrow.empty()
                      ? "This line has no arrow. It is read as a rule for " + cite(found.name.text) + "."
                      : cite(joined(found.arrow)) + " is no arrow, but this line is read as a rule for " +
                            cite(found.name.text) + ".",
                  found.arrow.empty() ? found.name.span : span_of(found.arrow), strays_.restore_arrow(found));
      begin_rule(found, line);
    } else if (is_prose(line, follows_prose)) {
      in_prose_ = true;
      set_aside_.push_back(span_of(line.pieces));
      draft_.mark(span_of(line.pieces), MarkKind::comment);
    } else {
      continue_rule(line);
    }
  }

  void begin_rule(const Head& head, const Line& line) {
    indent_ = line.indent;
    opened_empty_ = head.rest.empty() || says_one_of(head.rest);
    add_rules(head);
  }

  [[nodiscard]] bool starts_rule(const Head& head, std::size_t at) const {
    if (!head.is_weak) return true;
    const bool is_indented = !productions_.empty() && lines_[at].indent > indent_;
    const std::string arrow = joined(head.arrow);
    const auto next =
        at + 1 < lines_.size() && !is_listed_[at + 1] ? head_of(lines_[at + 1].pieces) : std::nullopt;
    const bool is_unused = mentions(head.name.text) == 1;
    // "Statements:" above a rule is a heading, and "Note: …" is a remark.
    const bool is_heading = head.rest.empty() && next && (is_unused || arrow != usual_weak_arrow_);
    if (is_heading || (is_unused && strays_.is_plainly_prose(lines_[at].pieces))) return false;
    if (arrow == usual_weak_arrow_) return !is_indented || !opened_empty_ || has_ended();
    if (is_indented || defines_set(head) || (head.rest.empty() && (is_unused || productions_.empty())))
      return false;
    return arrow != ":" || !is_unused || std::any_of(head.rest.begin(), head.rest.end(), is_bar);
  }

  [[nodiscard]] bool has_ended() const {
    const std::vector<Piece>& body = productions_.back().body;
    return !last_mark_.empty() && !body.empty() && body.back().is(last_mark_) &&
           body.back().gap == Piece::Gap::line;
  }

  /// Whether the open rule shows that it goes on: by a last bar, an empty first line or a missing end mark.
  [[nodiscard]] bool awaits_more(Pieces line) const {
    if (productions_.empty() || has_ended()) return false;
    const std::vector<Piece>& body = productions_.back().body;
    if (body.empty() || is_bar(body.back())) return true;
    if (last_mark_.empty()) return opened_empty_;
    const bool ends_rules =
        line[0].is(last_mark_) || productions_.size() > 1 ? ends_previous_rule() : usual_weak_arrow_ == ":";
    return ends_rules ? !body.back().is(last_mark_) : opened_empty_;
  }

  [[nodiscard]] bool lacks_arrow(std::size_t at) const {
    const Line& line = lines_[at];
    const Likeness likeness = strays_.likeness_to_rule(line.pieces);
    const bool is_level = productions_.empty() || line.indent <= indent_;
    const bool is_awaited = awaits_more(line.pieces);
    if (name_length(line.pieces) == line.pieces.size()) {
      // A name alone is a left side only if alternatives follow it.
      const bool heads_lines =
          at + 1 < lines_.size() && !head_of(lines_[at + 1].pieces) &&
          (lines_[at + 1].indent > line.indent || (is_bar(lines_[at + 1].pieces[0]) && !is_awaited));
      return is_level && heads_lines && !strays_.is_plainly_prose(line.pieces);
    }
    if (!is_level)
      return likeness == Likeness::missed && !is_awaited &&
             (has_ended() || std::any_of(line.pieces.begin(), line.pieces.end(), is_bar));
    return is_awaited ? likeness >= Likeness::defined && !goes_on_unindented_ : likeness != Likeness::none;
  }

  [[nodiscard]] bool is_prose(const Line& line, bool follows_prose) const {
    const Pieces pieces = line.pieces;
    const bool is_plain = strays_.is_plainly_prose(pieces);
    if (productions_.empty()) {
      if (!is_plain) StrayLines::reject_broken_head(pieces);
      if (usual_weak_arrow_.empty() && std::any_of(pieces.begin(), pieces.end(), is_bar))
        strays_.reject(pieces);
      return true;
    }
    if (is_bar(pieces[0]) || arrow_at(pieces).length > 0 || (line.indent > indent_ && !follows_prose))
      return false;
    const auto head = head_of(pieces);
    if (is_plain || (head && head->rest.empty())) return true;
    if (awaits_more(pieces) && !follows_prose) return false;
    StrayLines::reject_broken_head(pieces);
    return follows_prose || strays_.may_be_prose(pieces);
  }

  void add_rules(Head head) {
    while (true) {
      if (!head.label.empty()) draft_.mark(span_of(head.label), MarkKind::comment);
      if (is_zero(head.label)) draft_.numbered_zero = head.name.text;
      limit_name(head.name);
      if (productions_.size() == limits::rules) exceed(limits::rules, "rules", head.name.span);
      const Span arrow =
          head.arrow.empty() ? Span{head.name.span.to, head.name.span.to} : span_of(head.arrow);
      productions_.push_back({head.name, arrow, {}});
      separators_.emplace_back();

      arrow_ = joined(head.arrow);
      const auto next = take_body(head.rest);
      if (!next) return;
      head = *next;
      opened_empty_ = head.rest.empty();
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
      const bool is_awaited = awaits_more(pieces);
      if (!is_indented || !is_awaited) StrayLines::reject_broken_head(pieces);
      if (!is_indented && !is_awaited) strays_.reject(pieces);
    }
    if (const auto next = take_body(pieces)) add_rules(*next);
  }

  [[nodiscard]] bool ends_previous_rule() const {
    if (productions_.size() < 2) return true;
    const std::size_t at = productions_.size() - 2;
    return separators_[at] || (!productions_[at].body.empty() && productions_[at].body.back().is(last_mark_));
  }

  const std::vector<Line>& lines_;
  Draft& draft_;
  StrayLines strays_;
  /// Empty if most rules have a strong arrow.
  std::string usual_weak_arrow_;
  std::vector<bool> is_listed_;
  /// The `.` or `;` that the text ends with.
  std::string last_mark_;
  /// Whether rules often go on in lines that are not indented.
  bool goes_on_unindented_ = false;

  std::vector<Production> productions_;
  std::vector<std::optional<Piece>> separators_;
  std::vector<Span> set_aside_;
  /// The arrow and the indentation of the last rule, and whether its first line is only its head.
  std::string arrow_;
  std::uint32_t indent_ = 0;
  bool opened_empty_ = false;
  bool in_prose_ = false;
};

}  // namespace

std::vector<Production> find_productions(std::vector<Line> lines, std::string_view text, Answers& answers,
                                         Draft& draft) {
  drop_trailing_numbers(lines, draft);
  return Layout(lines, draft).run(text, answers);
}

}  // namespace sentential::textbook
