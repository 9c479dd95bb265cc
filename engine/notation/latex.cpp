#include "notation/latex.hpp"

#include <algorithm>
#include <array>

#include "notation/cursor.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

struct Glyph {
  /// LaTeX commands for the glyph, separated by spaces. The writer uses the first.
  std::string_view commands;
  std::string_view text;
};

// clang-format off
constexpr std::array<Glyph, 59> math_glyphs{{
    {"to rightarrow longrightarrow mapsto longmapsto rarr ra arrow produces", "→"}, {"Rightarrow Longrightarrow implies Rarr rArr", "⇒"},
    {"varepsilon epsilon eps emptystring", "ε"}, {"lambda", "λ"}, {"Lambda", "Λ"}, {"langle lang", "⟨"}, {"rangle rang", "⟩"},
    {"vee lor", "∨"}, {"wedge land", "∧"}, {"neg lnot", "¬"}, {"times", "×"}, {"div", "÷"}, {"cdot", "·"},
    {"uparrow", "↑"}, {"downarrow", "↓"}, {"leftarrow gets", "←"}, {"leftrightarrow", "↔"}, {"dashv", "⊣"},
    {"vdash", "⊢"}, {"leq le", "≤"}, {"geq ge", "≥"}, {"neq ne", "≠"}, {"equiv", "≡"}, {"in", "∈"}, {"cup", "∪"},
    {"cap", "∩"}, {"emptyset varnothing", "∅"}, {"oplus", "⊕"}, {"otimes", "⊗"}, {"circ", "∘"}, {"bullet", "•"},
    {"forall", "∀"}, {"exists", "∃"}, {"top", "⊤"}, {"bot perp", "⊥"}, {"pm", "±"}, {"alpha", "α"}, {"beta", "β"},
    {"gamma", "γ"}, {"delta", "δ"}, {"theta", "θ"}, {"mu", "μ"}, {"pi", "π"}, {"sigma", "σ"}, {"tau", "τ"},
    {"phi varphi", "φ"}, {"psi", "ψ"}, {"omega", "ω"}, {"Sigma", "Σ"},
    {"mid vert textbar alt", "|"}, {"Coloneqq", "::="}, {"coloneqq", ":="}, {"ast star", "*"}, {"prime", "'"},
    {"ldots dots cdots", "..."}, {"lbrace", "{"}, {"rbrace", "}"}, {"lt", "<"}, {"gt", ">"},
}};
constexpr std::array<Glyph, 9> text_glyphs{{
    {"textbackslash backslash", "\\"}, {"textasciicircum", "^"}, {"textasciitilde sim", "~"}, {"textless", "<"},
    {"textgreater", ">"}, {"textbar", "|"}, {"textquotesingle", "'"}, {"textasciigrave", "`"}, {"textdollar", "$"},
}};
// clang-format on

constexpr std::string_view fonts =
    "text textrm textit textsf textsc textsl textnormal emph mathrm mathit mathsf mathcal mbox operatorname "
    "underline textbf texttt mathbf mathtt boldsymbol bm";
constexpr std::string_view spacing =
    "quad qquad enspace thinspace hfill left right big Big bigl bigr bigm middle displaystyle nonumber notag "
    "noindent centering bf it tt rm sf em small footnotesize ensuremath mathrel mathbin hline";
constexpr std::string_view with_argument_dropped = "label tag hspace vspace phantom hphantom color textcolor";
constexpr std::string_view directives =
    "%start %token %skip %left %right %nonassoc %precedence %prec %symbols %notation %recover %augmented";

/// Commands that show the rules themselves to be written in LaTeX.
constexpr std::string_view structure =
    "to rightarrow longrightarrow rarr Rightarrow Coloneqq begin mid langle";

/// Whether the text has one of the commands outside quotes and comments.
bool has_command(std::string_view text, std::string_view commands) {
  char32_t last = ' ';
  for (Cursor cursor(text); !cursor.at_end();) {
    const bool opens_quote = is_space(last) && (cursor.sees("'") || cursor.sees("\"") || cursor.sees("`"));
    if (opens_quote && cursor.skip_quoted()) continue;
    if (cursor.sees("//") || cursor.sees("%token") || cursor.sees("%skip")) cursor.skip_line();
    last = cursor.next();
    if (last == '\\' && is_among(cursor.take_while(is_ascii_letter), commands)) return true;
  }
  return false;
}

/// Whether the text starts like `$S$ → …` or `$S → a$`: a formula without any LaTeX command.
bool starts_with_formula(std::string_view text) {
  Cursor cursor(text);
  cursor.skip_space();
  if (!cursor.take("$") || cursor.take_while(is_letter).empty()) return false;
  if (cursor.sees("$")) return true;
  cursor.skip_line();
  return cursor.text_since(0).ends_with('$') && !cursor.text_since(0).ends_with(" $");
}

std::optional<std::string_view> glyph_of(std::string_view command) {
  for (const Glyph glyph : math_glyphs) {
    if (is_among(command, glyph.commands)) return glyph.text;
  }
  for (const Glyph glyph : text_glyphs) {
    if (is_among(command, glyph.commands)) return glyph.text;
  }
  return std::nullopt;
}

std::string_view first_word(std::string_view words) { return words.substr(0, words.find(' ')); }

/// Turns each word into a name between backquotes, unless the text has quotes or brackets of its own.
std::string as_names(const std::string& text, bool bar_is_terminal) {
  if (text.find_first_of("\"`<") != std::string::npos || text.starts_with('\'')) return text;
  if (bar_is_terminal && text == "|") return "'|'";
  std::string names;
  for (Cursor cursor(text); !cursor.at_end();) {
    names += cursor.take_while(is_space);
    const std::string word(cursor.take_while([](char32_t c) { return !is_space(c); }));
    const bool is_word = !word.empty() && std::all_of(word.begin(), word.end(), [](unsigned char c) {
      return c < 0x80 && (is_word_character(c) || c == '\'' || c == '-');
    });
    names += is_word && is_word_character(static_cast<unsigned char>(word.front())) ? "`" + word + "`" : word;
  }
  return names;
}

class LatexStripper {
 public:
  explicit LatexStripper(std::string_view text)
      : cursor_(text), rewrite_(text), is_all_source_(has_command(text, structure)) {}

  Rewrite run() {
    while (!cursor_.at_end()) {
      const std::size_t from = cursor_.at();
      if (cursor_.sees("%") && (in_source() || from == 0 || cursor_.text()[from - 1] == '\n')) {
        const bool is_directive =
            is_among(Cursor(cursor_).take_while([](char32_t c) { return !is_space(c); }), directives);
        cursor_.skip_line();
        if (!is_directive) rewrite_.replace(span_of(from, from + 1), "//");
        continue;
      }
      const std::string printed = next();
      if (printed != cursor_.text_since(from)) rewrite_.replace(cursor_.since(from), printed);
    }
    rewrite_.finish();
    return std::move(rewrite_);
  }

 private:
  /// Whether the cursor is in LaTeX source. In plain rules with an occasional `\epsilon`, braces and the like
  /// are terminals outside the formulas.
  [[nodiscard]] bool in_source() const { return is_all_source_ || in_formula_ || depth_ > 0; }

  [[nodiscard]] bool opens_formula() const {
    Cursor ahead(cursor_);
    if (!ahead.take("$")) return false;
    ahead.take_while([](char32_t c) { return c != '$' && c != '\n'; });
    return ahead.sees("$");
  }

  /// What the next character or command prints.
  std::string next() {
    const std::size_t from = cursor_.at();
    if (!in_source() && !cursor_.sees("\\") && !opens_formula()) {
      cursor_.next();
      return std::string(cursor_.text_since(from));
    }
    switch (cursor_.next()) {
      case '\\': return command(from);
      case '$': return dollar();
      case '&':
      case '~': return " ";
      case '{':
      case '}': return "";
      // A raised prime or star needs no mark, but a raised letter would run into its base.
      case '^': return is_word_character(cursor_.peek()) ? "^" : "";
      case '_': return cursor_.take("{") ? "_" + group(from) : "_";
      default: return std::string(cursor_.text_since(from));
    }
  }

  /// Handles a `$`. Two formulas side by side are separate rules.
  std::string dollar() {
    cursor_.take("$");
    in_formula_ = !in_formula_;
    Cursor ahead(cursor_);
    ahead.take_while([](char32_t c) { return c == ' ' || c == ','; });
    if (in_formula_ || !ahead.take("$")) return "";
    const std::string_view formula = ahead.take_while([](char32_t c) { return c != '$'; });
    const std::size_t arrow = std::min(formula.find("\\to"), formula.find("ightarrow"));
    if (arrow == std::string_view::npos || formula.starts_with("\\to") || formula.starts_with("\\right"))
      return "";
    cursor_.take_while([](char32_t c) { return c == ' ' || c == ','; });
    return "\n";
  }

  std::string command(std::size_t from) {
    const std::string_view name = cursor_.take_while(is_ascii_letter);
    if (name.empty()) return symbol_command();
    if (const auto glyph = glyph_of(name)) {
      // The space that ends a command's name is not printed, but it does separate a Greek letter from a word.
      if (depth_ > 0 && !cursor_.take("{}")) cursor_.take(" ");
      return std::string(*glyph);
    }
    if (is_among(name, "begin end")) return environment();
    if (is_among(name, "item newline par cr")) return "\n";
    if (is_among(name, spacing)) return depth_ > 0 && name == "ensuremath" ? "" : " ";
    if (is_among(name, with_argument_dropped)) {
      skip_argument("{", "}");
      return " ";
    }
    if (name == "verb") {
      const char32_t close = cursor_.next();
      const std::string text(cursor_.take_while([&](char32_t c) { return c != close && c != '\n'; }));
      cursor_.next();
      return "`" + text + "`";
    }
    // A macro of the author's own, such as \nt{expr}, is taken for a font.
    if (cursor_.take("{")) {
      const std::string text = group(from);
      const bool is_bold_or_mono = is_among(name, "textbf texttt mathbf mathtt");
      if (!text.empty() || is_among(name, fonts)) return depth_ > 0 ? text : as_names(text, is_bold_or_mono);
    }
    return "`\\\\" + std::string(name) + "`";
  }

  std::string symbol_command() {
    const std::size_t from = cursor_.at();
    switch (cursor_.next()) {
      case '\\': skip_argument("[", "]"); return "\n";
      case '[':
      case ']': return "\n";
      case '(':
      case ')':
      case '!':
      case '/': return "";
      case ',':
      case ';':
      case ':':
      case '>': return " ";
      default: return std::string(cursor_.text_since(from));
    }
  }

  std::string environment() {
    const std::size_t from = cursor_.at();
    skip_argument("{", "}");
    const std::string_view name = cursor_.text_since(from);
    if (is_among(name, "{array} {tabular} {alignat} {alignat*}")) skip_argument("{", "}");
    return "\n";
  }

  void skip_argument(std::string_view open, std::string_view close) {
    const std::size_t from = cursor_.at();
    if (!cursor_.take(open)) return;
    for (std::size_t depth = 1; depth > 0;) {
      if (cursor_.at_end()) syntax_error("This " + cite(open) + " is never closed.", span_of(from, from + 1));
      if (cursor_.sees(open)) ++depth;
      if (cursor_.sees(close)) --depth;
      cursor_.next();
    }
  }

  /// What the group prints, up to its closing brace. The depth of this recursion is limited.
  std::string group(std::size_t from) {
    const Span opening = cursor_.since(from);
    if (++depth_ > limits::nesting) exceed(limits::nesting, "levels of nesting", opening);
    std::string printed;
    for (std::size_t inner = 0; inner > 0 || !cursor_.take("}"); printed += next()) {
      if (cursor_.at_end()) syntax_error("This “{” is never closed.", opening);
      if (cursor_.sees("{")) ++inner;
      if (cursor_.sees("}")) --inner;
    }
    --depth_;
    return printed;
  }

  Cursor cursor_;
  Rewrite rewrite_;
  bool is_all_source_;
  bool in_formula_ = false;
  std::size_t depth_ = 0;
};

}  // namespace

bool is_latex(std::string_view text) {
  if (starts_with_formula(text)) return true;
  return text.find('\\') != std::string_view::npos &&
         (has_command(text, structure) ||
          has_command(text, "epsilon varepsilon lambda Lambda textbf texttt"));
}

Rewrite strip_latex(std::string_view text) { return LatexStripper(text).run(); }

std::string latex_text(std::string_view text) {
  std::string source;
  for (Cursor cursor(text); !cursor.at_end();) {
    const std::size_t from = cursor.at();
    const char32_t c = cursor.next();
    const std::string_view character = cursor.text_since(from);
    const auto has_it = [&](const Glyph& glyph) { return glyph.text == character; };
    const auto text_glyph = std::find_if(text_glyphs.begin(), text_glyphs.end(), has_it);
    const auto math_glyph = std::find_if(math_glyphs.begin(), math_glyphs.end(), has_it);
    if (c < 0x80 && std::string_view("#$%&_{} ").find(character) != std::string_view::npos) {
      source.append("\\").append(character);
    } else if (text_glyph != text_glyphs.end()) {
      source.append("\\").append(first_word(text_glyph->commands)).append("{}");
    } else if (c >= 0x80 && math_glyph != math_glyphs.end()) {
      source.append("\\ensuremath{\\").append(first_word(math_glyph->commands)).append("}");
    } else {
      // Two hyphens would print as one dash.
      source.append(character).append(c == '-' && cursor.sees("-") ? "{}" : "");
    }
  }
  return source;
}

}  // namespace sentential
