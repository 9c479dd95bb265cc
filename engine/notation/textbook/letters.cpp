#include "notation/textbook/letters.hpp"

#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/faults.hpp"
#include "notation/textbook/empty.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

constexpr std::string_view usual_words =
    "id num int if then else do while for begin end true false not and or of to in fi od let var val fun def "
    "new print read write return repeat until case switch break skip other stmt expr cond const char bool "
    "real float double long void array string digit letter number ident identifier integer boolean null nil "
    "op relop addop mulop mod div xor type name atom endif elif assign eof sub sup text zero one two yes no";

bool is_subscript(char32_t c) { return is_digit(c) || (c >= U'₀' && c <= U'ₜ'); }

/// The length of the longest name at the start of `text` that the grammar defines.
std::size_t known_prefix(std::string_view text, const Vocabulary& vocabulary) {
  constexpr std::size_t longest = 24;
  for (std::size_t length = std::min({text.size(), vocabulary.longest, longest}); length > 0; --length) {
    // E does not end where a prime follows it.
    if (length < text.size() && text[length] == '\'') continue;
    if (vocabulary.knows(std::string(text.substr(0, length)))) return length;
  }
  return 0;
}

/// The usual words that make up all of `run`, or nothing.
std::vector<std::string_view> usual_words_in(std::string_view run) {
  constexpr std::size_t longest = 10;
  std::vector<std::string_view> words;
  while (!run.empty()) {
    std::size_t length = std::min(run.size(), longest);
    while (length > 0 && !is_usual_word(run.substr(0, length))) --length;
    if (length == 0) return {};
    words.push_back(run.substr(0, length));
    run.remove_prefix(length);
  }
  return words;
}

std::vector<std::string_view> split(std::string_view word, const Vocabulary& vocabulary) {
  std::vector<std::string_view> symbols;
  bool starts_run = true;
  for (Cursor cursor(word); !cursor.at_end();) {
    const std::size_t from = cursor.at();
    const std::size_t known = known_prefix(word.substr(from), vocabulary);
    // A longer run is no string of usual words, and looking to its end each time would be quadratic.
    constexpr std::size_t longest_run = 64;
    Cursor ahead(word.substr(0, from + longest_run), from);
    const auto usual = starts_run && known < 2 ? usual_words_in(ahead.take_while(is_lower))
                                               : std::vector<std::string_view>{};
    starts_run = known > 1 || !is_lower(cursor.peek());
    if (!usual.empty()) {
      symbols.insert(symbols.end(), usual.begin(), usual.end());
      cursor.move_to(ahead.at());
      continue;
    }
    if (known > 0) {
      cursor.move_to(from + known);
    } else {
      cursor.next();
      if (cursor.take("_")) cursor.next();
      cursor.take_while([](char32_t c) { return c == '\'' || (is_subscript(c) && !is_digit(c)); });
    }
    symbols.push_back(cursor.text_since(from));
  }
  return symbols;
}

/// `Stop`, `THEN` and `zero` could be words of a language. `aSb`, `Abc` and `xyz` could not.
bool looks_like_word(const std::string& word, const Vocabulary& vocabulary) {
  const auto is_nonterminal = [&](char c) { return vocabulary.nonterminals.contains({c}); };
  const auto upper = [](unsigned char c) { return is_upper(c); };
  if (is_usual_word(lower_case(word)))
    return !std::all_of(word.begin(), word.end(), is_nonterminal) &&
           (std::all_of(word.begin(), word.end(), upper) ||
            std::none_of(word.begin() + 1, word.end(), upper));
  if (word.size() < 3) return false;
  if (word.find('_') != std::string::npos && word.size() > 5) return true;
  if (std::all_of(word.begin(), word.end(), upper)) {
    return std::count_if(word.begin(), word.end(), is_nonterminal) * 2 <=
           static_cast<std::ptrdiff_t>(word.size());
  }
  if (!std::all_of(word.begin() + 1, word.end(), [](unsigned char c) { return is_lower(c); })) return false;
  if (is_nonterminal(word.front()) && word.size() == 3) return false;
  const bool has_vowel = lower_case(word).find_first_of("aeiou") != std::string::npos;
  return has_vowel && std::any_of(word.begin(), word.end(),
                                  [&](char c) { return c > 'e' && c < 'x' && !is_nonterminal(c); });
}

bool is_splittable(const Piece& word, const Vocabulary& vocabulary) {
  return word.kind == Piece::Kind::word && !word.text.starts_with('#') && !vocabulary.knows(word.text) &&
         !means_empty(word) && !may_mean_empty(word) && !is_usual_word(word.text);
}

/// Whether some alternative has two words with a space between them.
bool has_spaced_words(const std::vector<Alternative>& alternatives) {
  const auto are_spaced = [](const Piece& word, const Piece& next) {
    return word.is_name() && next.is_name() && !next.is_glued();
  };
  return std::any_of(alternatives.begin(), alternatives.end(), [&](const Alternative& each) {
    return std::adjacent_find(each.words.begin(), each.words.end(), are_spaced) != each.words.end();
  });
}

/// Whether the word is several symbols even in a grammar that spaces its symbols. `aS` and `TE'` are, but
/// `Sq` and `es` are more likely names.
bool is_plainly_run_together(const std::string& word, const Vocabulary& vocabulary) {
  const auto symbols = split(word, vocabulary);
  const auto is_capital = [](std::string_view symbol) {
    return is_upper(static_cast<unsigned char>(symbol.front()));
  };
  const auto is_foreign = [&](std::string_view symbol) {
    return is_capital(symbol) && !vocabulary.knows(std::string(symbol));
  };
  const bool is_early_letters = word.find_first_not_of("abcde", 1) == std::string::npos;
  return std::none_of(symbols.begin(), symbols.end(), is_foreign) &&
         (std::any_of(symbols.begin() + 1, symbols.end(), is_capital) ||
          (is_capital(word) && is_early_letters));
}

/// Whether the word may be several symbols, in a grammar without spaces. A pronounceable word without a
/// nonterminal in it is not.
bool may_be_letters(const std::string& word, const Vocabulary& vocabulary) {
  const std::string lower = lower_case(word);
  if (is_usual_word(lower) ||
      !std::all_of(word.begin(), word.end(), [](unsigned char c) { return is_ascii_letter(c); }))
    return false;
  const bool is_unpronounceable = word.size() == 2 || lower.find_first_of("aeiou") == std::string::npos;
  constexpr std::size_t longest_mixture = 5;
  const bool is_mixed = word != lower && word.size() <= longest_mixture &&
                        word.substr(1) != lower.substr(1) &&
                        std::any_of(word.begin(), word.end(), [](unsigned char c) { return is_lower(c); });
  return is_unpronounceable || is_mixed ||
         std::any_of(word.begin(), word.end(), [&](char c) { return vocabulary.nonterminals.contains({c}); });
}

template <class Test>
const Piece* first_word_that(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                             Test test) {
  for (const Alternative& alternative : alternatives) {
    bool names_precedence = false;
    for (const Piece& word : alternative.words) {
      if (std::exchange(names_precedence, word.text == "%prec")) continue;
      if (is_splittable(word, vocabulary) && test(word.text)) return &word;
    }
  }
  return nullptr;
}

Fix settle(std::string_view style) {
  return replacing(style == "words" ? "Keep words whole" : "Read each letter as a symbol", {},
                   "%symbols " + std::string(style) + "\n");
}

/// Refuses a left side such as `aB` or `CB`, which is two symbols if letters are run together.
void reject_context(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary) {
  const auto is_nonterminal = [&](char c) {
    return is_upper(static_cast<unsigned char>(c)) && vocabulary.nonterminals.contains({c});
  };
  std::unordered_set<std::string_view> used;
  for (const Alternative& alternative : alternatives) {
    for (const Piece& word : alternative.words) used.insert(word.text);
  }
  for (const Alternative& alternative : alternatives) {
    const Mention& lhs = alternative.production->lhs;
    const std::string& name = lhs.text;
    const bool is_letters =
        std::all_of(name.begin(), name.end(), [](unsigned char c) { return is_ascii_letter(c); });
    if (!is_letters || name.size() < 2 || name.size() > 3 || &alternative == &alternatives.front()) continue;
    const bool has_inner_capital =
        std::any_of(name.begin() + 1, name.end(), [](unsigned char c) { return is_upper(c); });
    if ((has_inner_capital && !used.contains(name)) ||
        std::all_of(name.begin(), name.end(), is_nonterminal) ||
        (is_nonterminal(name.front()) && !used.contains(name))) {
      syntax_error("With each letter a symbol, the left side " + cite(name) +
                       " is not one nonterminal, so this rule is not context-free.",
                   lhs.span, settle("words"));
    }
  }
}

bool ask_about(const Piece& word, int lean, Answers& answers) {
  const bool splits = answers.ask(Question::letters_are_symbols, lean);
  answers.explain(
      Question::letters_are_symbols,
      splits ? Guess{"Symbols run together in " + cite(word.text) + ", so each letter is read as a symbol.",
                     word.span, settle("words")}
             : Guess{cite(word.text) + " is read as one terminal.", word.span, settle("letters")});
  return splits;
}

bool has_letters_as_symbols(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                            Answers& answers) {
  const auto& names = vocabulary.nonterminals;
  const auto short_names =
      static_cast<std::size_t>(std::count_if(names.begin(), names.end(), is_one_letter_name));
  const bool is_spaced = has_spaced_words(alternatives);
  const bool are_all_short = std::all_of(names.begin(), names.end(), [](std::string_view name) {
    return is_one_letter_name(name) || (name.size() == 3 && name.front() == '<');
  });
  if (!are_all_short && (short_names == 0 || (is_spaced && 2 * short_names < names.size()))) return false;
  const Piece* evidence = first_word_that(alternatives, vocabulary, [&](const std::string& word) {
    return runs_together(word, vocabulary) && (!is_spaced || is_plainly_run_together(word, vocabulary));
  });
  if (evidence != nullptr) return ask_about(*evidence, points::clear_margin, answers);
  const Piece* doubt = first_word_that(alternatives, vocabulary, [&](const std::string& word) {
    const bool is_early_letters = word.find_first_not_of("abcd") == std::string::npos ||
                                  word.find_first_not_of("01") == std::string::npos;
    return word.size() > 1 && (is_early_letters || runs_together(word, vocabulary) ||
                               (!is_spaced && short_names > 0 && may_be_letters(word, vocabulary)));
  });
  return doubt != nullptr && are_all_short && ask_about(*doubt, -1, answers);
}

}  // namespace

bool is_usual_word(std::string_view word) { return is_among(word, usual_words); }

bool is_one_letter_name(std::string_view name) {
  Cursor cursor(name);
  if (!is_letter(cursor.next())) return false;
  if (cursor.take("_")) cursor.next();
  cursor.take_while([](char32_t c) { return c == '\'' || is_subscript(c); });
  return cursor.at_end();
}

bool runs_together(const std::string& word, const Vocabulary& vocabulary) {
  if (looks_like_word(word, vocabulary)) return false;
  const auto symbols = split(word, vocabulary);
  return symbols.size() > 1 && std::any_of(symbols.begin(), symbols.end(), [&](std::string_view symbol) {
           return is_one_letter_name(symbol) && vocabulary.nonterminals.contains(std::string(symbol));
         });
}

void split_letters(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, SymbolStyle style,
                   Answers& answers) {
  if (style == SymbolStyle::words ||
      (style == SymbolStyle::unsaid && !has_letters_as_symbols(alternatives, vocabulary, answers)))
    return;
  reject_context(alternatives, vocabulary);
  std::size_t count = 0;
  for (Alternative& alternative : alternatives) {
    std::vector<Piece> letters;
    bool names_precedence = false;
    for (Piece& word : alternative.words) {
      const bool stays =
          std::exchange(names_precedence, word.text == "%prec") || !is_splittable(word, vocabulary);
      if (stays) {
        letters.push_back(std::move(word));
        continue;
      }
      std::size_t from = word.span.from;
      for (const std::string_view symbol : split(word.text, vocabulary)) {
        limit_symbols(count++, word.span);
        letters.push_back({Piece::Kind::word, Piece::Gap::glued,
                           sentential::span_of(from, from + symbol.size()), std::string(symbol)});
        from += symbol.size();
      }
    }
    alternative.words = std::move(letters);
  }
}

}  // namespace sentential::textbook
