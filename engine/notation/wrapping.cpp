#include "notation/wrapping.hpp"

#include <algorithm>

#include "notation/directives.hpp"

namespace sentential {
namespace {

/// The lines that are not blank, without the white space before them.
std::vector<Span> line_spans(std::string_view text) {
  std::vector<Span> lines;
  for (Cursor cursor(text); cursor.skip_space(), !cursor.at_end();) {
    const std::size_t from = cursor.at();
    cursor.skip_line();
    lines.push_back(cursor.since(from));
  }
  return lines;
}

enum class Opening : std::uint8_t { other, weak_arrow, strong_arrow };

/// Whether a line begins with one name and an arrow, perhaps after a bullet or a rule number.
Opening opening_of(std::string_view line) {
  Cursor cursor(line);
  cursor.take_while([](char32_t c) { return !is_letter(c) && c != '<' && c != '|'; });
  if (cursor.take("<")) {
    cursor.take_while([](char32_t c) { return c != '>'; });
    cursor.take(">");
  } else {
    do {
      cursor.take_while([](char32_t c) { return is_word_character(c) || c == '\'' || c == '*'; });
    } while (!cursor.sees("->") && !cursor.sees("-->") && cursor.take("-"));
  }
  cursor.skip_space();
  for (const std::string_view arrow : {"->", "-->", "→", "⟶", "::=", "=>", "⇒"}) {
    if (cursor.sees(arrow)) return Opening::strong_arrow;
  }
  return cursor.sees("=") || cursor.sees(":") ? Opening::weak_arrow : Opening::other;
}

bool is_fence(std::string_view line) { return line.starts_with("```") || line.starts_with("~~~"); }

/// A fenced block of Markdown, by the indices of its lines.
struct Block {
  std::size_t first;
  std::size_t end;
  Opening best = Opening::other;
};

std::vector<Block> fenced_blocks(std::string_view text, const std::vector<Span>& lines) {
  constexpr std::string_view programs =
      "c cpp c++ java js javascript ts typescript python py rust go sh bash shell console json yaml";
  std::vector<Block> blocks;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const std::string_view fence = text_of(text, lines[at]);
    if (!is_fence(fence)) continue;
    Block block{at + 1, at + 1};
    for (; block.end < lines.size() && !is_fence(text_of(text, lines[block.end])); ++block.end) {
      const std::string_view line = text_of(text, lines[block.end]);
      const bool is_strong = line.starts_with('%') || (block.end == block.first && line.starts_with('|'));
      block.best = std::max(block.best, is_strong ? Opening::strong_arrow : opening_of(line));
    }
    // Authors do name a programming language to get colours, so such a block counts if it has real arrows.
    if (block.best == Opening::weak_arrow && is_among(lower_case(fence.substr(3)), programs))
      block.best = Opening::other;
    blocks.push_back(block);
    at = block.end;
  }
  return blocks;
}

/// As “textbook, ebnf or yacc”.
std::string notation_names() {
  std::string names;
  for (const std::string_view name : names_of<Notation>())
    names.append(names.empty() ? "" : ", ").append(name);
  return names.replace(names.rfind(", "), 2, " or ");
}

}  // namespace

Unwrapped::Unwrapped(std::string_view source) : source_(source) {
  find_notation_line();
  if (source.find("```") != std::string_view::npos || source.find("\n~~~") != std::string_view::npos)
    unwrap_markdown();
  unwrap_hashes();
}

void Unwrapped::blank(Span span, MarkKind kind) {
  if (!blanked_) blanked_.emplace(source_);
  std::fill(blanked_->begin() + span.from, blanked_->begin() + span.to, ' ');
  wrapping_.mark(span, kind);
}

void Unwrapped::find_notation_line() {
  constexpr std::string_view directive = "%notation";
  for (std::size_t at = source_.find(directive); at != std::string_view::npos;
       at = source_.find(directive, at + 1)) {
    const std::size_t before = at == 0 ? std::string_view::npos : source_.find_last_not_of(" \t", at - 1);
    const bool starts_line = before == std::string_view::npos || source_[before] == '\n' ||
                             source_[before] == '\r' || source_.substr(0, before + 1) == "\uFEFF";
    if (!starts_line) continue;
    Cursor cursor(source_, at + directive.size());
    cursor.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
    stated_ = value_named<Notation>(lower_case(cursor.take_while(is_word_character)));
    if (!stated_) syntax_error("“%notation” is followed by " + notation_names() + ".", cursor.since(at));
    // The readers that know directives read the line themselves.
    if (facts_of(*stated_).declarations != Declarations::lines) blank(cursor.since(at), MarkKind::directive);
    return;
  }
}

void Unwrapped::unwrap_markdown() {
  const std::vector<Span> lines = line_spans(source_);
  const std::vector<Block> blocks = fenced_blocks(source_, lines);
  Opening best = Opening::other;
  for (const Block& block : blocks) best = std::max(best, block.best);
  if (best == Opening::other) return;
  std::vector<bool> is_kept(lines.size());
  std::vector<bool> is_fenced(lines.size());
  for (const Block& block : blocks) {
    for (std::size_t at = block.first; at < block.end; ++at) {
      is_fenced[at] = true;
      is_kept[at] = block.best == best;
    }
  }
  std::vector<Span> prose;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const std::string_view line = text_of(source_, lines[at]);
    // A fence in a comment of a tool's file is no sign of Markdown.
    if (!is_fenced[at] && (line.starts_with("%%") || line.starts_with("/*") || line.starts_with("(*")))
      return;
    if (!is_fenced[at] && at_directive(Cursor(line))) is_kept[at] = true;
    if (!is_fenced[at] && opening_of(line) == Opening::strong_arrow) is_kept[at] = true;
    if (!is_fenced[at] && at > 0 && is_kept[at - 1] && line.starts_with('|')) is_kept[at] = true;
    if (!is_kept[at] && !is_fence(line) && !line.starts_with('#') && !line.starts_with("//") &&
        !Cursor(line).sees_underline())
      prose.push_back(lines[at]);
  }
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (!is_kept[at]) blank(lines[at], MarkKind::comment);
  }
  warn_of_set_aside(prose, wrapping_);
}

void Unwrapped::unwrap_hashes() {
  Cursor first(text());
  first.skip_space();
  if (!first.sees("#")) return;
  std::vector<Span> hashes;
  for (Cursor cursor(text()); cursor.skip_space(), !cursor.at_end();) {
    const std::size_t from = cursor.at();
    cursor.skip_line();
    const std::string_view line = cursor.text_since(from);
    const std::size_t after = std::min(line.find_first_not_of("# \t"), line.size());
    const Opening opening = opening_of(line);
    // With a rule that has no `#`, those that have one are commented out.
    if (after == 0 && (opening != Opening::other || line.starts_with('%'))) return;
    const bool is_caption = line.substr(after).find_first_of(":=") == line.size() - after - 1;
    if (after > 0 && ((opening != Opening::other && !is_caption) || line.substr(after).starts_with('|')))
      hashes.push_back(span_of(from, from + line.find_first_not_of('#')));
    // A left side may be alone on its line, with its arrow below. That is no text with a `#` before each
    // rule.
    if (after == 0 && hashes.empty()) return;
  }
  if (hashes.empty()) return;
  Fix fix{"Remove the # signs", {}};
  for (const Span hash : hashes) {
    blank(hash, MarkKind::punctuation);
    fix.edits.push_back({hash, ""});
  }
  wrapping_.note("Every rule starts with “#”, so that is not read as the start of a comment.", hashes.front(),
                 std::move(fix));
}

Draft Unwrapped::read_as(Notation notation, const std::function<Draft(std::string_view)>& reader) const {
  // A notation without directives still takes a `%start` line at the top, which is where a fix puts it.
  Cursor cursor(text());
  cursor.skip_space();
  const std::size_t from = cursor.at();
  std::optional<Mention> start;
  if (facts_of(notation).declarations == Declarations::none && cursor.take("%start ") &&
      find_argument(cursor)) {
    start = read_argument(cursor);
    if (!cursor.at_line_end()) start.reset();
  }
  std::string rest;
  if (start) rest = std::string(text()).replace(from, cursor.at() - from, cursor.at() - from, ' ');

  Draft draft = reader(start ? rest : text());
  if (start) {
    draft.mark(span_of(from, start->span.from), MarkKind::directive);
    draft.start = std::move(start);
  }
  draft.marks.insert(draft.marks.end(), wrapping_.marks.begin(), wrapping_.marks.end());
  for (const Diagnostic& diagnostic : wrapping_.diagnostics) draft.report(diagnostic);
  return draft;
}

void warn_of_set_aside(const std::vector<Span>& lines, Draft& draft) {
  if (lines.empty()) return;
  Fix fix{lines.size() == 1 ? "Make it a comment" : "Make them comments", {}};
  for (const Span line : lines) fix.edits.push_back({{line.from, line.from}, "// "});
  draft.warn(lines.size() == 1 ? "This line is no rule, so it is left out."
                               : "This line and " + std::to_string(lines.size() - 1) +
                                     " more are no rules, so they are left out.",
             lines.front(), std::move(fix));
}

}  // namespace sentential
