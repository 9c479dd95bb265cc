// One slip of the hand in a clean grammar has to change nothing, or to be pointed out on its own line. The
// clean grammars are the files in tests/cases/clean.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "notation/review.hpp"
#include "random_grammars.hpp"
#include "support/unicode.hpp"

namespace sentential::test {
namespace {

struct CleanFile {
  std::string name;
  std::string text;
  Reading reading;
};

/// They are read as pasted text, without their extensions.
std::vector<CleanFile> clean_files() {
  const auto folder = std::filesystem::path(__FILE__).parent_path() / "../cases/clean";
  std::vector<std::filesystem::path> paths{std::filesystem::directory_iterator(folder), {}};
  std::sort(paths.begin(), paths.end());
  std::vector<CleanFile> files;
  for (const auto& path : paths) {
    std::stringstream text;
    text << std::ifstream(path).rdbuf();
    files.push_back({path.filename().string(), text.str(), read_grammar(text.str())});
  }
  return files;
}

bool starts_its_line(std::string_view text, std::size_t at) {
  const std::size_t before = text.substr(0, at).find_last_not_of(" \t");
  return before == std::string_view::npos || text[before] == '\n';
}

/// Every slip that the file allows, by kind: the sign is left out, or typed twice. Leaving out a bar within
/// a line is not among them, as what remains is as good a rule as any.
std::map<std::string, std::vector<Edit>> possible_slips(const CleanFile& file) {
  std::map<std::string, std::vector<Edit>> slips;
  const auto add = [&](const std::string& kind, Span sign, bool may_be_left_out = true) {
    if (may_be_left_out) slips[kind].push_back({sign, ""});
    slips[kind].push_back({{sign.to, sign.to}, std::string(text_of(file.text, sign))});
  };
  for (const auto& [span, kind, symbol] : file.reading.marks) {
    const std::string_view sign = text_of(file.text, span);
    const Span first{span.from, span.from + 1};
    const Span last{span.to - 1, span.to};
    if (kind == MarkKind::comment || kind == MarkKind::code || kind == MarkKind::directive) continue;
    if (kind == MarkKind::punctuation && is_among(sign, "-> → ::= := : =")) {
      add("arrow", span);
    } else if (kind == MarkKind::punctuation && is_among(sign, "| /")) {
      add("bar", span, starts_its_line(file.text, span.from));
    } else if (is_among(sign, "( ) [ ] { }")) {
      add("bracket", span);
    } else if (sign.size() > 2 && (sign.front() == '\'' || sign.front() == '"' || sign.front() == '<')) {
      add(sign.front() == '<' ? "bracket" : "quote", first);
      add(sign.front() == '<' ? "bracket" : "quote", last);
    }
  }
  return slips;
}

bool is_harmless_or_shown(const CleanFile& file, const std::string& text, std::size_t at) {
  const auto line_of = [&](std::size_t offset) {
    return std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(offset), '\n');
  };
  try {
    const Reading reading = read_grammar(text);
    const std::vector<Diagnostic> diagnostics = review(reading, text);
    return have_same_rules(reading.grammar, file.reading.grammar) ||
           std::any_of(diagnostics.begin(), diagnostics.end(), [&](const Diagnostic& each) {
             return each.severity == Severity::warning && line_of(each.span.from) == line_of(at);
           });
  } catch (const Error& error) {
    return error.span && line_of(error.span->from) == line_of(at);
  }
}

TEST(Slips, CleanGrammarsGetNoWarning) {
  for (const CleanFile& file : clean_files()) {
    for (const Diagnostic& each : review(file.reading, file.text))
      EXPECT_EQ(each.severity, Severity::note) << file.name << ": " << each.message;
  }
}

std::vector<Diagnostic> doubts_of(const std::string& text) {
  std::vector<Diagnostic> found = review(read_grammar(text), text);
  std::erase_if(found, [](const Diagnostic& each) { return !each.is_doubt; });
  return found;
}

TEST(Slips, ManyDoubtsWithOneCauseAreOneWhoseFixMendsThemAll) {
  EXPECT_EQ(doubts_of("<s> ::= <a> <b> <c> <d> <f>").size(), 5U);
  std::string text = "<s> ::= <a> <b> <c> <d> <f> <g>";
  const std::vector<Diagnostic> doubts = doubts_of(text);
  ASSERT_EQ(doubts.size(), 1U);
  EXPECT_EQ(
      doubts[0].message,
      "“<a>” has no rule, so it is read as a terminal. The same holds for “<b>”, “<c>”, “<d>”, “<f>” and "
      "“<g>”.");
  for (const Edit& edit : doubts[0].fix.value_or(Fix{}).edits) text.insert(edit.span.from, edit.insert);
  EXPECT_TRUE(doubts_of(text).empty());
}

TEST(Slips, AGrammarInWhichNothingEndsIsDoubted) {
  EXPECT_EQ(doubts_of("S -> S+T T\nT -> T*F F\nF -> (S) i").size(), 1U);
  EXPECT_TRUE(doubts_of("S -> a S").empty());
}

TEST(Slips, NineteenInTwentyChangeNothingOrAreShownOnTheirLine) {
  const std::vector<CleanFile> files = clean_files();
  for (const Notation notation : all_values<Notation>()) {
    // JFLAP's files are not typed.
    if (notation == Notation::jflap) continue;
    std::vector<const CleanFile*> own;
    for (const CleanFile& file : files) {
      if (file.reading.notation == notation) own.push_back(&file);
    }
    ASSERT_FALSE(own.empty()) << name_of(notation);
    const unsigned count = seeds(100);
    unsigned missed = 0;
    std::string lines;
    for (unsigned seed = 0; seed < count; ++seed) {
      Dice dice(seed);
      const CleanFile& file = *own[seed % own.size()];
      const auto slips = possible_slips(file);
      const auto& edits = std::next(slips.begin(), dice.below(slips.size()))->second;
      const auto& [span, insert] = edits[dice.below(edits.size())];
      const std::string text = std::string(file.text).replace(span.from, span.to - span.from, insert);
      if (is_harmless_or_shown(file, text, span.from)) continue;
      ++missed;
      const std::size_t from = text.substr(0, span.from).rfind('\n') + 1;
      lines += file.name + ": " + text.substr(from, text.find('\n', from) - from) + "\n";
    }
    RecordProperty(std::string(name_of(notation)) + "_missed", static_cast<int>(missed));
    EXPECT_LE(20 * missed, count) << name_of(notation) << "\n" << lines;
  }
}

}  // namespace
}  // namespace sentential::test
