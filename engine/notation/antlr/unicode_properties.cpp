#include "notation/antlr/unicode_properties.hpp"

#include <algorithm>

#include "notation/antlr/unicode_tables.generated.hpp"
#include "notation/character_sets.hpp"
#include "support/unicode.hpp"

namespace sentential::antlr {
namespace {

/// Undoes `encoded` of scripts/unicode-tables.pl. The bounds are where ranges begin and end, in turn.
CharacterSet decoded(std::string_view bounds) {
  CharacterSet set;
  char32_t bound = 0;
  char32_t distance = 0;
  bool is_inside = false;
  for (const char digit : bounds) {
    distance = 32 * distance + static_cast<char32_t>(digit - (digit >= ']' ? ']' : '('));
    if (digit >= ']') continue;
    bound += std::exchange(distance, 0);
    if (is_inside) set.back().last = bound - 1;
    if (!is_inside) set.push_back({bound, last_character});
    is_inside = !is_inside;
  }
  return set;
}

std::optional<CharacterSet> listed(const std::string& name) {
  for (const auto& property : unicode_properties) {
    if (is_among(name, property.names)) return decoded(property.bounds);
  }
  return std::nullopt;
}

CharacterSet known(const std::string& name) { return listed(name).value_or(CharacterSet()); }

/// The classes of POSIX, and those that ANTLR adds for emoji.
std::optional<CharacterSet> derived(const std::string& name) {
  const auto without = [](const CharacterSet& set, const CharacterSet& other) {
    return complement(united(complement(set), other));
  };
  if (name == "any") return complement({});
  if (name == "alnum") return united(known("alpha"), known("gc=nd"));
  if (name == "xdigit") return united(known("hex"), known("gc=nd"));
  if (name == "blank") return united(known("gc=zs"), {{'\t', '\t'}});
  if (is_among(name, "graph print")) {
    const CharacterSet graph =
        complement(united(united(known("wspace"), known("gc=cc")), united(known("gc=cs"), known("gc=cn"))));
    return name == "graph" ? graph : united(graph, known("gc=zs"));
  }
  if (name == "emojipresentation=emojidefault") return known("epres");
  if (name == "emojipresentation=textdefault") return without(known("emoji"), known("epres"));
  if (name == "emojipresentation=text") return complement(known("emoji"));
  return std::nullopt;
}

/// Each letter that has another case, with that case, sorted.
const std::vector<std::pair<char32_t, char32_t>>& case_pairs() {
  static const auto pairs = [] {
    std::vector<std::pair<char32_t, char32_t>> all;
    for (const auto& [offset, bounds] : unicode_capitals) {
      for (const CharacterRange range : decoded(bounds)) {
        for (char32_t small = range.first; small <= range.last; ++small) {
          const char32_t capital = small + static_cast<char32_t>(offset);
          all.emplace_back(small, capital);
          // The capital of a dotless i is I, whose small letter is still i.
          if (capital > 0x7F || small <= 0x7F) all.emplace_back(capital, small);
        }
      }
    }
    std::sort(all.begin(), all.end());
    return all;
  }();
  return pairs;
}

}  // namespace

std::optional<CharacterSet> characters_with(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) { return c == '_' || c == '-' || c == ' '; });
  if (auto set = derived(plain)) return set;
  if (const std::size_t sign = plain.find('='); sign != std::string::npos) {
    const std::string property = plain.substr(0, sign);
    for (const std::string_view names :
         {"gc generalcategory", "sc script", "blk block", "gcb graphemeclusterbreak"}) {
      if (is_among(property, names))
        return listed(std::string(names.substr(0, names.find(' '))) + plain.substr(sign));
    }
    return std::nullopt;
  }
  for (const char* prefix : {"gc=", "", "sc="}) {
    if (auto set = listed(prefix + plain)) return set;
  }
  return listed("blk=" + plain.substr(plain.starts_with("in") ? 2 : 0));
}

CharacterSet in_any_case(const CharacterSet& set) {
  const auto& pairs = case_pairs();
  CharacterSet both = set;
  for (const CharacterRange range : set) {
    for (auto pair = std::lower_bound(pairs.begin(), pairs.end(), std::pair(range.first, U'\0'));
         pair != pairs.end() && pair->first <= range.last; ++pair) {
      if (pair->second < range.first || pair->second > range.last)
        both.push_back({pair->second, pair->second});
    }
  }
  return normalised(std::move(both));
}

}  // namespace sentential::antlr
