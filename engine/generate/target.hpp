// All that differs between the languages of generated parsers. In each template, `@` stands for the
// arguments in order.
#pragma once

#include <string>
#include <string_view>

namespace sentential {

struct Target {
  /// The types and the lexer. Its arguments are the words, the patterns, the blanks and the signs of the
  /// empty input.
  std::string_view lexer;
  /// What follows the parser in both kinds of file. It has no arguments.
  std::string_view printer;
  /// A whole recursive-descent parser, from the lexer, the procedures, the call of the start and the printer.
  std::string_view descent_file;
  /// A whole LR parser, from the method's name, the lexer, a comment on conflicts, the rules, the table and
  /// the printer.
  std::string_view lr_file;
  std::string_view indent;
  std::string_view comment;
  /// The line that ends a block, or nothing.
  std::string_view close;

  std::string_view word;
  std::string_view pattern_open;
  std::string_view pattern_close;
  std::string_view state;
  std::string_view move;
  std::string_view yes;
  std::string_view no;
  /// The terminal of text that is skipped.
  std::string_view skipped;

  std::string_view procedure;
  std::string_view new_node;
  std::string_view wrap_node;
  std::string_view add_child;
  std::string_view return_node;
  std::string_view call;
  std::string_view scan;
  std::string_view fail;
  std::string_view nothing;
  std::string_view next_is;
  std::string_view next_is_among;
  std::string_view if_then;
  std::string_view else_if;
  std::string_view otherwise;
  std::string_view while_loop;

  /// A rule's left side and length, with its text.
  std::string_view rule;
  /// A row of an LR table, and one of its symbols with its action.
  std::string_view row;
  std::string_view cell;

  std::string (*string)(std::string_view text);
  std::string (*character)(char32_t character);
};

extern const Target python_target;
extern const Target javascript_target;
extern const Target cpp_target;

/// A string literal in double quotes. `escape` writes the characters that cannot stand in it as they are.
[[nodiscard]] std::string string_literal(std::string_view text, std::string (*escape)(char32_t));

}  // namespace sentential
