#include "notation/yacc/comment_directives.hpp"

#include <algorithm>
#include <unordered_map>

#include "notation/assemble.hpp"
#include "notation/augmentation.hpp"
#include "notation/declarations.hpp"
#include "notation/routines.hpp"

namespace sentential {
namespace {

using TrueNames = std::unordered_map<std::string, std::string>;

/// Reads one `//%` comment. One that is no valid directive, such as a declaration commented out, stays a
/// comment.
void read_comment_directive(std::string_view text, Span comment, Draft& draft, TrueNames& true_names) {
  Cursor cursor(text.substr(0, comment.to), comment.from);
  const auto is_not_space = [](char32_t c) { return !is_space(c); };
  const std::string_view directive = cursor.take_while(is_not_space);
  const Span head = cursor.since(comment.from);
  if (directive == "//%recover") {
    draft.mark(head, MarkKind::directive);
    read_routine(cursor, comment.from, draft);
    return;
  }
  cursor.skip_space();
  if (directive == "//%augmented") {
    draft.mark(head, MarkKind::directive);
    read_augmentation(cursor, head, draft);
    return;
  }
  std::optional<Mention> symbol;
  if (const std::size_t from = cursor.at(); directive != "//%skip") {
    if (cursor.sees("\"") || cursor.sees("'")) {
      if (Cursor(cursor).skip_quoted()) symbol = cursor.read_literal();
      if (symbol && symbol->quote == '\'') symbol->kind = Mention::Kind::character;
    } else {
      symbol = {Mention::Kind::name, std::string(cursor.take_while(is_not_space)), cursor.since(from)};
    }
    cursor.skip_space();
  }
  if (directive == "//%name" && symbol && cursor.sees("\"")) {
    const std::string name = cursor.read_literal().text;
    if (!needs_quotes(name)) true_names[symbol->text] = name;
    draft.mark(comment, MarkKind::directive);
  } else if (directive != "//%name" && cursor.sees("/") && !cursor.sees("//") && !cursor.sees("/*")) {
    draft.mark(head, MarkKind::directive);
    declare_pattern(cursor, symbol, draft);
  } else {
    draft.mark(comment, MarkKind::comment);
  }
}

}  // namespace

void read_comment_directives(std::string_view text, Draft& draft) {
  TrueNames true_names;
  std::vector<Span> comments;
  std::erase_if(draft.marks, [&](const Mark& mark) {
    if (mark.kind != MarkKind::comment) return false;
    const std::string_view comment = text_of(text, mark.span);
    const bool is_directive =
        comment.starts_with("//%") && is_among(comment.substr(2, comment.find_first_of(" \t") - 2),
                                               "%token %skip %name %recover %augmented");
    if (is_directive) comments.push_back(mark.span);
    return is_directive;
  });
  for (const Span comment : comments) read_comment_directive(text, comment, draft, true_names);
  if (true_names.empty()) return;
  const auto rename = [&](Mention& mention) {
    const auto found = true_names.find(mention.text);
    if (mention.kind == Mention::Kind::name && found != true_names.end()) mention.text = found->second;
  };
  for (DraftRule& rule : draft.rules) {
    rename(rule.lhs);
    // A nonterminal of that name takes the place of the token that every yacc grammar has.
    if (rule.lhs.text == "error" && !draft.tokens.empty() && draft.tokens.front().implied)
      draft.tokens.erase(draft.tokens.begin());
    std::for_each(rule.rhs.begin(), rule.rhs.end(), rename);
  }
  if (draft.start) rename(*draft.start);
}

}  // namespace sentential
