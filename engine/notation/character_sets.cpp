#include "notation/character_sets.hpp"

#include <algorithm>

#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

std::string in_pattern(char32_t character, std::string_view special) {
  if (character < ' ' || character > '~') return character == '\b' ? "\\x08" : escape(character);
  const auto plain = static_cast<char>(character);
  return special.find(plain) == std::string_view::npos ? std::string{plain} : std::string{'\\', plain};
}

}  // namespace

CharacterSet normalised(CharacterSet ranges) {
  std::sort(ranges.begin(), ranges.end(),
            [](CharacterRange a, CharacterRange b) { return a.first < b.first; });
  CharacterSet set;
  for (const CharacterRange range : ranges) {
    if (!set.empty() && range.first <= set.back().last + 1) {
      set.back().last = std::max(set.back().last, range.last);
    } else {
      set.push_back(range);
    }
  }
  return set;
}

CharacterSet complement(const CharacterSet& set) {
  CharacterSet others;
  char32_t next = 0;
  for (const CharacterRange range : set) {
    if (range.first > next) others.push_back({next, range.first - 1});
    next = range.last + 1;
  }
  if (next <= last_character) others.push_back({next, last_character});
  return others;
}

CharacterSet united(CharacterSet one, const CharacterSet& other) {
  one.insert(one.end(), other.begin(), other.end());
  return normalised(std::move(one));
}

CharacterSet in_both_cases(const CharacterSet& set) {
  CharacterSet both = set;
  for (const CharacterRange range : set) {
    for (char32_t c = range.first; c <= std::min<char32_t>(range.last, 'z'); ++c) {
      if (is_ascii_letter(c)) both.push_back({c ^ 0x20U, c ^ 0x20U});
    }
  }
  return normalised(std::move(both));
}

const CharacterSet& letters() {
  static const CharacterSet set = [] {
    CharacterSet ranges{{0x20000, last_character}};
    // The blocks of symbols all lie below the ideographs of plane 2.
    for (char32_t c = 0; c < 0x20000; ++c) {
      if (!is_letter(c)) continue;
      if (ranges.back().last + 1 != c) ranges.push_back({c, c});
      ranges.back().last = c;
    }
    return normalised(std::move(ranges));
  }();
  return set;
}

std::string pattern_for(const CharacterSet& set) {
  const bool negated = !set.empty() && set.back().last == last_character;
  const CharacterSet listed = negated ? complement(set) : set;
  if (listed.empty()) return negated ? "[\\s\\S]" : "[^\\s\\S]";
  constexpr std::string_view special = "\\/[]^-";
  std::string text = negated ? "[^" : "[";
  for (const CharacterRange range : listed) {
    text += in_pattern(range.first, special);
    if (range.last > range.first) text += "-" + in_pattern(range.last, special);
  }
  return text + "]";
}

std::string pattern_for(std::string_view text) {
  std::string pattern;
  for (const char32_t character : to_utf32(text)) pattern += in_pattern(character, "\\/[](){}|*+?.^$");
  return pattern;
}

}  // namespace sentential
