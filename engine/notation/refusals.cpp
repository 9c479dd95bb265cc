#include "notation/refusals.hpp"

#include <algorithm>
#include <array>

#include "notation/cursor.hpp"

namespace sentential {
namespace {

/// The line that gives a notation away. It is empty if there is none.
using Telltale = std::string_view;

bool holds(std::string_view line, std::string_view sign) { return line.find(sign) != std::string_view::npos; }

template <class Test>
Telltale first_line(const Sample& sample, Test test) {
  const auto line = std::find_if(sample.lines().begin(), sample.lines().end(), test);
  return line == sample.lines().end() ? Telltale() : *line;
}

Telltale line_starting(const Sample& sample, std::string_view sign) {
  if (!sample.has_line_starting(sign)) return {};
  return first_line(sample, [&](std::string_view line) { return line.starts_with(sign); });
}

Telltale line_holding(const Sample& sample, std::string_view sign) {
  if (!sample.has(sign)) return {};
  return first_line(sample, [&](std::string_view line) { return holds(line, sign); });
}

/// What follows the name that a line begins with. Empty if it begins with none.
std::string_view after_name(std::string_view line) {
  Cursor cursor(line);
  if (cursor.take_while(is_word_character).empty()) return {};
  cursor.skip_space();
  return line.substr(cursor.at());
}

bool has_usual_arrow(const Sample& sample) { return sample.has("::=") || sample.has("→"); }

/// `name = { a ~ b }`
Telltale sign_of_pest(const Sample& sample) {
  if (!sample.has("{") || has_usual_arrow(sample)) return {};
  const bool has_sequence = sample.has(" ~ ") || sample.has("ASCII_");
  return first_line(sample, [&](std::string_view line) {
    Cursor rest(after_name(line));
    if (!rest.take("=")) return false;
    rest.skip_space();
    return rest.sees("_{") || rest.sees("@{") || (has_sequence && (rest.sees("{") || rest.sees("${")));
  });
}

/// `sum = left:term "+" right:sum { return left + right; } / term`
Telltale sign_of_peggy(const Sample& sample) {
  if (!sample.has("return") || has_usual_arrow(sample) || sample.has_line_starting("%")) return {};
  const auto has_label = [](std::string_view line) {
    const std::string_view rule = line.substr(0, line.find('{'));
    const std::size_t colon = rule.find(':');
    const bool is_in_rule =
        line.starts_with("= ") || line.starts_with("/ ") || after_name(line).starts_with("= ");
    return is_in_rule && colon != std::string_view::npos && colon + 1 < rule.size() &&
           is_word_character(static_cast<unsigned char>(rule[colon - 1])) && rule[colon + 1] != ' ' &&
           rule[colon + 1] != '=';
  };
  return sample.has("{") ? first_line(sample, has_label) : Telltale();
}

/// `Sum <- Term '+' Sum / Term`
Telltale sign_of_peg(const Sample& sample) {
  if (has_usual_arrow(sample) || sample.has_line_starting("%%") || !(sample.has("<-") || sample.has("←")))
    return {};
  if (!sample.has(" / ") && !sample.has("!.") && !sample.has_line_starting("/ ")) return {};
  const auto starts_rule = [](std::string_view line) {
    return after_name(line).starts_with("<-") || after_name(line).starts_with("←");
  };
  const auto has_other_arrow = [](std::string_view line) { return after_name(line).starts_with("->"); };
  return first_line(sample, has_other_arrow).empty() ? first_line(sample, starts_rule) : Telltale();
}

Telltale sign_of_racc(const Sample& sample) {
  if (!sample.has_line_starting("class ") || !sample.has_line_starting("rule")) return {};
  return first_line(sample,
                    [](std::string_view line) { return line == "rule" || line.starts_with("rule #"); });
}

/// `Expr -> u64:`
Telltale sign_of_grmtools(const Sample& sample) {
  if (!sample.has_line_starting("%%")) return {};
  if (const Telltale header = line_starting(sample, "%grmtools"); !header.empty()) return header;
  return first_line(sample, [](std::string_view line) {
    return after_name(line).starts_with("-> ") &&
           (line.ends_with(':') || holds(line, ">: ") || holds(line, " : "));
  });
}

/// `: Sum "+" Term << add($0, $2) >>`
Telltale sign_of_gocc(const Sample& sample) {
  if (!sample.has("<<") || has_usual_arrow(sample) || sample.has_line_starting("%")) return {};
  return first_line(sample, [](std::string_view line) {
    const bool is_in_rule =
        line.starts_with(':') || line.starts_with('|') || after_name(line).starts_with(':');
    const bool ends_action = line.ends_with(">>") || line.ends_with(">> ;") || line.ends_with(">>;");
    const std::string_view action = line.substr(std::min(line.find("<< "), line.size()));
    return (is_in_rule && ends_action && (holds(action, ", nil") || holds(action, "("))) ||
           line.starts_with("<< import");
  });
}

/// `EAdd. Exp ::= Exp "+" Exp1 ;`
Telltale sign_of_lbnf(const Sample& sample) {
  if (!sample.has("::=") || !sample.has(";")) return {};
  const auto has_label = [](std::string_view line) {
    const std::string_view rest = after_name(line);
    // A label such as `r1.` or `a.` numbers a textbook's rule.
    const bool is_word = line.size() > 1 && is_upper(static_cast<unsigned char>(line[0])) &&
                         is_ascii_letter(static_cast<unsigned char>(line[1]));
    if (!is_word || !rest.starts_with('.')) return false;
    const std::string_view rule = rest.substr(std::min(rest.find_first_not_of(". \t"), rest.size()));
    return after_name(rule).starts_with("::=");
  };
  return first_line(sample, has_label);
}

Telltale sign_of_ply(const Sample& sample) {
  const Telltale rule = line_starting(sample, "def p_");
  return rule.empty() ? line_starting(sample, "import ply.") : rule;
}

Telltale sign_of_tree_sitter(const Sample& sample) {
  const Telltale call = line_holding(sample, "grammar({");
  if (!call.empty() && sample.has("=>")) return call;
  return sample.has("\"type\":") && sample.has("\"name\":") ? line_holding(sample, "\"rules\":") : Telltale();
}

Telltale sign_of_javacc(const Sample& sample) { return line_starting(sample, "PARSER_BEGIN"); }

Telltale sign_of_lalrpop(const Sample& sample) {
  if (!sample.has("=>")) return {};
  return first_line(sample, [](std::string_view line) {
    return line == "grammar;" ||
           ((line.starts_with("grammar<") || line.starts_with("grammar(")) && line.ends_with(';'));
  });
}

Telltale sign_of_coco(const Sample& sample) {
  return sample.has_line_starting("PRODUCTIONS") ? line_starting(sample, "COMPILER ") : Telltale();
}

Telltale sign_of_sablecc(const Sample& sample) {
  return sample.has_line_starting("Tokens") ? line_starting(sample, "Package ") : Telltale();
}

Telltale sign_of_lezer(const Sample& sample) { return line_starting(sample, "@top "); }

struct ForeignNotation {
  std::string_view extensions;
  Telltale (*sign)(const Sample& sample);
  std::string_view message;
};

constexpr std::array<ForeignNotation, 14> foreign_notations{{
    {"pest", sign_of_pest,
     "This is a PEG for pest. Its choice is ordered, which is not context-free. If the order does not "
     "matter, "
     "write it as EBNF, without the braces and “~”."},
    {"pegjs peggy", sign_of_peggy,
     "This is a PEG for Peggy or PEG.js. Its choice is ordered, which is not context-free. If the order does "
     "not matter, write it as EBNF, with “|” for “/” and without labels and actions."},
    {"peg", sign_of_peg,
     "This is a PEG. Its choice is ordered, which is not context-free. If the order does not matter, write "
     "it "
     "as EBNF, with “::=” for “<-” and “|” for “/”."},
    {"racc ry", sign_of_racc,
     "This is a grammar for racc, which is not read. Paste the rules between “rule” and “end” below a line "
     "“%%”, and write “prechigh” as %left and %right lines, the loosest first."},
    {"", sign_of_grmtools,
     "This is a grammar for grmtools, which is not read. Without the “-> Type” after each left side, it is "
     "read as yacc."},
    {"", sign_of_gocc,
     "This is a grammar for gocc, which is not read. Paste its syntax part without the “<< >>” actions."},
    {"cf", sign_of_lbnf,
     "This is LBNF, for the BNF Converter, which is not read. Run “bnfc --c” on it, and open the .y file "
     "that "
     "it writes."},
    {"", sign_of_ply,
     "This is a Python program for PLY, which is not read. Paste the rules from its docstrings, or from the "
     "parser.out that it writes."},
    {"", sign_of_tree_sitter,
     "This is a tree-sitter grammar, which is not read: its scanners and precedences are more than a "
     "context-free grammar. Write the rules in question as EBNF."},
    {"jj jjt", sign_of_javacc,
     "This is a grammar for JavaCC, which is not read. Run “jjdoc -bnf” on it, and open the file that it "
     "writes."},
    {"lalrpop", sign_of_lalrpop,
     "This is a grammar for LALRPOP, which is not read. Write its rules as EBNF, without types and actions."},
    {"atg", sign_of_coco,
     "This is a grammar for Coco/R, which is not read. Paste what stands below “PRODUCTIONS”, without "
     "attributes and actions."},
    {"sablecc", sign_of_sablecc,
     "This is a grammar for SableCC, which is not read. Paste what stands below “Productions”, without the "
     "names in braces and brackets."},
    {"", sign_of_lezer, "This is a grammar for Lezer, which is not read. Write its rules as EBNF."},
}};

}  // namespace

void refuse_foreign_notation(const Sample& sample, std::string_view extension) {
  // An ANTLR grammar may describe another tool's files, and then has that tool's keywords.
  if (evidence_of_antlr(sample) == Evidence::signature) return;
  for (const ForeignNotation& notation : foreign_notations) {
    Telltale line = notation.sign(sample);
    if (line.empty() && !extension.empty() && is_among(extension, notation.extensions) &&
        !sample.lines().empty())
      line = sample.lines().front();
    if (line.empty()) continue;
    const std::size_t from = sample.whole_text().find(line);
    syntax_error(std::string(notation.message), span_of(from, from + line.size()));
  }
}

}  // namespace sentential
