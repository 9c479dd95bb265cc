// Runs the cases in tests/cases/reading, whose README gives their form.
#include "notation/reading.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

#include "api/engine.hpp"
#include "lexer/lexer.hpp"
#include "support/unicode.hpp"
#include "workspace/text_index.hpp"

namespace sentential::test {
namespace {

namespace fs = std::filesystem;

struct Section {
  std::string heading;
  std::string text;
};

struct Case {
  std::string name;
  std::string grammar;
  std::vector<Section> sections;
};

/// `⟦FEFF⟧` stands for a character that could not be seen in the file.
std::string with_characters(std::string text) {
  constexpr std::string_view open = "⟦";
  constexpr std::string_view close = "⟧";
  for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    const auto code = static_cast<char32_t>(std::stoul(text.substr(at + open.size()), nullptr, 16));
    text.replace(at, text.find(close, at) + close.size() - at, to_utf8({&code, 1}));
  }
  return text;
}

std::vector<Case> cases_in(const fs::path& file) {
  std::vector<Case> cases;
  std::ifstream lines(file);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("=== ")) {
      cases.push_back({line.substr(4), "", {}});
    } else if (line.starts_with("--- ")) {
      cases.back().sections.push_back({with_characters(line.substr(4)), ""});
    } else if (cases.back().sections.empty()) {
      cases.back().grammar += with_characters(line) + "\n";
    } else if (!line.empty()) {
      cases.back().sections.back().text += with_characters(line) + "\n";
    }
  }
  return cases;
}

std::string rules_of(const Grammar& grammar) {
  const auto name = [&](Symbol symbol) {
    const std::string& text = grammar.name(symbol);
    return text == "|" || text.find(' ') != std::string::npos ? "‹" + text + "›" : text;
  };
  std::string text = grammar.start() == grammar.lhs(RuleId{1}) ? "" : "start " + name(grammar.start());
  Symbol last = none<Symbol>;
  for (const RuleId rule : grammar.rules()) {
    text += grammar.lhs(rule) == last ? " |" : (text.empty() ? "" : "\n") + name(grammar.lhs(rule)) + " →";
    last = grammar.lhs(rule);
    for (const Symbol symbol : grammar.rhs(rule)) text += " " + name(symbol);
    if (grammar.rhs(rule).empty()) text += " ε";
  }
  return text + "\n";
}

/// All that a user is told about a text.
struct Outcome {
  explicit Outcome(const std::string& text, std::optional<Notation> asked = {}) {
    try {
      Reading reading = read_grammar(text, {asked});
      notation = name_of(reading.notation);
      report = rules_of(reading.grammar);
      diagnostics = std::move(reading.diagnostics);
    } catch (const Error& error) {
      diagnostics = {{Severity::warning, error.what(), error.span.value_or(Span{}), error.fix}};
    }
    std::stable_sort(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.span.from < b.span.from; });
    for (const Diagnostic& each : diagnostics) {
      const auto place = TextIndex(text).at(each.span.from);
      if (notation != "error") report += each.severity == Severity::note ? "note " : "warning ";
      report += std::to_string(place.line) + ":" + std::to_string(place.column) + " " + each.message + "\n";
    }
  }

  [[nodiscard]] std::ptrdiff_t count(const std::string& message) const {
    return std::count_if(diagnostics.begin(), diagnostics.end(),
                         [&](const Diagnostic& each) { return each.message == message; });
  }

  std::string notation = "error";
  std::string report;
  std::vector<Diagnostic> diagnostics;
};

void check_fix(std::string text, const Outcome& before, const std::string& title,
               const std::string& expected) {
  for (const Diagnostic& diagnostic : before.diagnostics) {
    if (!diagnostic.fix || diagnostic.fix->title != title) continue;
    const std::size_t length = text.size();
    for (const auto& [span, insert] : diagnostic.fix->edits)
      text.replace(span.from + text.size() - length, span.to - span.from, insert);
    const Outcome after(text);
    EXPECT_EQ(after.report, expected) << text;
    EXPECT_LT(after.count(diagnostic.message), before.count(diagnostic.message)) << text;
    return;
  }
  ADD_FAILURE() << "No fix is called " << title;
}

bool accepts(const std::string& grammar, const std::string& input) {
  const nlohmann::json request{{"op", "parse"}, {"method", "lalr1"}, {"grammar", grammar}, {"input", input}};
  return nlohmann::json::parse(Engine().call(request.dump())).at("accepted");
}

std::string tokens_of(const std::string& text, const std::string& input) {
  const Grammar grammar = read_grammar(text).grammar;
  std::string names;
  for (const Token& token : Lexer(grammar).split(input)) {
    names += token.terminal == none<Symbol> ? "?" + std::string(text_of(input, token.span))
                                            : grammar.name(token.terminal);
    names += token.terminal == grammar.end_marker() ? "\n" : " ";
  }
  return names;
}

void check(const Case& each) {
  SCOPED_TRACE(each.name);
  EXPECT_FALSE(each.sections.empty());
  const Outcome outcome(each.grammar);
  for (const auto& [heading, text] : each.sections) {
    const std::string kind = heading.substr(0, heading.find(": "));
    const std::string argument = heading.substr(std::min(heading.size(), kind.size() + 2));
    if (kind == "fix") {
      check_fix(each.grammar, outcome, argument, text);
    } else if (kind == "accepts" || kind == "rejects") {
      EXPECT_EQ(accepts(each.grammar, with_characters(argument)), kind == "accepts") << argument;
    } else if (kind == "tokens") {
      EXPECT_EQ(tokens_of(each.grammar, with_characters(argument)), text);
    } else if (kind == "on request") {
      const auto notation = value_named<Notation>(argument);
      ASSERT_TRUE(notation);
      EXPECT_EQ(Outcome(each.grammar, notation).report, text);
    } else {
      EXPECT_EQ(outcome.notation, heading);
      EXPECT_EQ(outcome.report, text);
    }
  }
}

TEST(Reading, EveryCaseIsReadAsItsFileSays) {
  std::size_t count = 0;
  for (const fs::path& file : fs::directory_iterator(fs::path(__FILE__).parent_path() / "../cases/reading")) {
    if (file.extension() != ".txt") continue;
    SCOPED_TRACE(file.filename().string());
    for (const Case& each : cases_in(file)) {
      check(each);
      ++count;
    }
  }
  EXPECT_GT(count, 100U);
}

TEST(Reading, EveryArrowGoesWithEverySpellingOfEmptyAndEveryLineEnd) {
  for (const std::string arrow :
       {"->", "-->", "→", "⟶", "⇾", "=>", "⇒", "::=", ":=", ":", "=", "\uF0E0", "\uF0AE", "®", "🡪"}) {
    for (const std::string empty :
         {"", "ε", "ϵ", "ɛ", "∈", "€", "λ", "Λ", "eps", "epsilon", "%empty", "''"}) {
      for (const std::string end : {"\n", "\r\n", "\r", " \t\n\n"}) {
        std::string text = "S ";
        text.append(arrow)
            .append(" A = b")
            .append(end)
            .append("A ")
            .append(arrow)
            .append(" a A | ")
            .append(empty)
            .append(end);
        EXPECT_EQ(Outcome(text).report, "S → A = b\nA → a A | ε\n") << text;
      }
    }
  }
}

TEST(Reading, WhatMayMeanEmptyIsATerminalWithAFix) {
  for (const std::string sign : {"e", "E", "#", "@", "&", "^", "~", "nil"}) {
    const std::string text = "S -> a S | " + sign + "\n";
    const Outcome outcome(text);
    EXPECT_TRUE(outcome.report.starts_with("S → a S | " + sign + "\nwarning 1:12")) << outcome.report;
    check_fix(text, outcome, "Change it to ε", "S → a S | ε\n");
  }
}

TEST(Reading, WhatWouldGrowWithoutBoundIsRefusedByItsLimit) {
  const auto repeated = [](const std::string& part, int times) {
    std::string text;
    while (times-- > 0) text += part;
    return text;
  };
  const std::string name = repeated("n", 1001);
  const std::vector<std::pair<std::string, std::string>> texts{
      {name + " -> a | b", "bytes in a name"},
      {name + " = 'a' | { 'b' } ;", "bytes in a name"},
      {"%%\n" + name + " : 'a' ;", "bytes in a name"},
      {"s = " + repeated("{", 300) + "'a'" + repeated("}", 300), "levels of nesting"},
      {"grammar G; s : " + repeated("(", 300), "levels of nesting"},
      {"S \\to " + repeated("\\text{", 300), "levels of nesting"},
      {"%%\n" + repeated(";", 1'500'000), "symbols and marks"},
      {"%skip /" + repeated("(", 300), "levels of nesting"},
      {"%skip /" + repeated("(a{40000}){0}", 2) + "/", "operations in a pattern"},
      {repeated("%skip /a{40000}/\n", 30), "operations in all the patterns"}};
  for (const auto& [text, limit] : texts) {
    const std::string report = Outcome(text).report;
    EXPECT_TRUE(report.ends_with(limit + " is exceeded.\n")) << report;
  }
}

}  // namespace
}  // namespace sentential::test
