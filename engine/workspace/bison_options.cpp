#include "workspace/bison_options.hpp"

#include "notation/cursor.hpp"

namespace sentential {
namespace {

/// The next word, without the quotes or braces around it.
std::string_view next_setting(Cursor& cursor) {
  cursor.take_while([](char32_t c) { return c == ' ' || c == '\t' || c == '"' || c == '{'; });
  return cursor.take_while([](char32_t c) { return is_word_character(c) || c == '.' || c == '-'; });
}

}  // namespace

BisonOptions bison_options(std::string_view text, const Reading& reading) {
  BisonOptions options;
  if (reading.notation != Notation::yacc) return options;
  for (const Mark& mark : reading.marks) {
    if (mark.kind != MarkKind::directive) continue;
    const std::string_view directive = text_of(text, mark.span);
    Cursor rest(text, mark.span.to);
    if (is_among(directive, "%glr-parser %glr_parser") ||
        (directive == "%skeleton" && next_setting(rest).starts_with("glr")))
      options.is_glr = true;
    if (directive != "%define") continue;
    const std::string_view variable = next_setting(rest);
    const std::string value = lower_case(next_setting(rest));
    if (variable.starts_with("lr.keep")) options.keeps_unreachable_states = value != "false";
    if (variable == "lr.type")
      options.table =
          value == "ielr" ? Method::ielr1 : (value.starts_with("canonical") ? Method::lr1 : Method::lalr1);
  }
  return options;
}

}  // namespace sentential
