#include "practice/written_items.hpp"

#include <algorithm>

#include "workspace/states.hpp"

namespace sentential::practice {
namespace {

constexpr std::string_view true_dots = "· • ∙ ⋅ ●";

bool is_dot(const Word& word) { return word.is(".") || word.is(true_dots); }

class ItemReader {
 public:
  ItemReader(const Grammar& grammar, const Vocabulary& words, bool has_lookaheads)
      : grammar_(grammar), words_(words), has_lookaheads_(has_lookaheads) {}

  ItemMap read(std::string_view text) {
    // No item begins with a brace, so this one opens the set.
    if (text.starts_with('{')) {
      text.remove_prefix(1);
      if (text.ends_with("}.")) text.remove_suffix(1);
      if (text.ends_with('}')) text.remove_suffix(1);
    }
    for (std::size_t from = 0, to = 0; from < text.size(); from = to + 1) {
      to = std::min(text.find('\n', from), text.size());
      line_ = trimmed(text.substr(from, to - from));
      const std::vector<Word> line = words_.split(line_);
      for (Words rest = line; !rest.empty();) rest = rest.subspan(read_one(rest));
    }
    return std::move(items_);
  }

 private:
  [[noreturn]] void refuse(const std::string& why) const { throw Unreadable(cite(line_) + " " + why); }

  /// Where a second item begins on the line, as its arrow shows, or the end of the words.
  static std::size_t next_head(Words words) {
    const auto is_arrow = [](const Word& word) { return word.is_arrow() && word.symbol == none<Symbol>; };
    const auto arrow = std::find_if(std::find_if(words.begin(), words.end(), is_dot), words.end(), is_arrow);
    // If no other arrow stands before it, that arrow is the first item's own.
    if (arrow == words.end() ||
        std::none_of(words.begin(), arrow, [](const Word& word) { return word.is_arrow(); }))
      return words.size();
    const auto head = static_cast<std::size_t>(arrow - words.begin()) - 1;
    return head > 0 && words[head - 1].is("[") && words.front().is("[") ? head - 1 : head;
  }

  void read_item(Words item, bool has_head) {
    if (item.size() > 1 && item.front().is("[") && item.back().is("]"))
      item = item.subspan(1, item.size() - 2);
    if (!item.empty()) read_sides(has_head ? after_head(item) : item);
  }

  /// A comma at the end is a separator, unless the item needs it as a terminal.
  void read_listed_item(Words item, bool has_head, bool is_followed) {
    if (item.empty() || !item.back().is(",")) return read_item(item, has_head);
    const Words without = item.first(item.size() - 1);
    const bool may_part = is_followed || item.back().symbol == none<Symbol>;
    try {
      read_item(may_part ? without : item, has_head);
    } catch (const Unreadable&) {
      if (item.back().symbol == none<Symbol>) throw;
      read_item(may_part ? item : without, has_head);
    }
  }

  /// Reads one item, and returns the number of words used. An item ends where another begins, at `;`, or at a
  /// `|` before another dot, unless these are terminals.
  std::size_t read_one(Words line) {
    const Words words = line.first(next_head(line));
    std::size_t length = 0;
    for (; length < words.size(); ++length) {
      const Word& word = words[length];
      if (word.symbol != none<Symbol>) continue;
      const auto rest = words.subspan(length);
      if (word.is(";") || (word.is("|") && std::any_of(rest.begin(), rest.end(), is_dot))) break;
    }
    read_listed_item(words.first(length), !continues_, length == words.size() && length < line.size());
    continues_ = length + 1 < words.size() && words[length].is("|");
    return std::min(length + 1, words.size());
  }

  /// Reads the left side and returns the words after the arrow. An unknown left side is taken for the added
  /// S', whatever the student calls it.
  Words after_head(Words item) {
    const auto arrow =
        std::find_if(item.begin() + 1, item.end(), [](const Word& word) { return word.is_arrow(); });
    if (arrow == item.end()) refuse("has no arrow. Write an item as A -> a . B");
    const bool is_known = arrow == item.begin() + 1 && grammar_.is_nonterminal(item[0].symbol);
    lhs_ = is_known ? item[0].symbol : grammar_.augmented_start();
    return item.subspan(static_cast<std::size_t>(arrow - item.begin()) + 1);
  }

  struct Guess {
    std::vector<Item> items;
    std::vector<Word> lookaheads;
    /// Ranks the guesses: lookaheads are present exactly if wanted, the dot is a proper one, and then the
    /// length.
    std::tuple<bool, bool, std::uint32_t> merit;
  };

  /// `.` and `,` may be terminals, so each way to read the words is tried against the rules.
  void read_sides(Words words) {
    Guess best;
    for (std::uint32_t dot = 0; dot < words.size(); ++dot) {
      if (!is_dot(words[dot])) continue;
      std::vector<Word> rest(words.begin(), words.end());
      rest.erase(rest.begin() + dot);
      for (const RuleId rule : grammar_.rules_of(lhs_)) {
        const std::uint32_t length = words_.match(rest, rule);
        if (length == no_place || dot > length || (length < rest.size() && !rest[length].is(", { [")))
          continue;
        const auto merit =
            std::tuple((length < rest.size()) == has_lookaheads_, words[dot].is(true_dots), length);
        if (best.items.empty() || best.merit < merit) best = {{}, {rest.begin() + length, rest.end()}, merit};
        if (best.merit == merit)
          best.items.push_back(
              advance(grammar_.first_item(rule), std::min(dot, size_of(grammar_.rhs(rule)))));
      }
    }
    if (best.items.empty()) {
      if (std::none_of(words.begin(), words.end(), is_dot)) refuse("has no dot. Write it as a full stop.");
      require_known(words, ". · • ∙ ⋅ ● , / | { } [ ]");
      refuse("is no rule of the grammar with a dot in it.");
    }
    if (!has_lookaheads_ && !best.lookaheads.empty()) refuse("has lookaheads, but LR(0) items have none.");
    for (const Item item : best.items) add_lookaheads(items_[item], best.lookaheads);
  }

  void add_lookaheads(WrittenSet& set, Words words) const {
    if (!words.empty() && words[0].is(",")) words = words.subspan(1);
    if (words.size() > 1 && words[0].is("[") && words[0].symbol == none<Symbol> && words.back().is("]"))
      words = words.subspan(1, words.size() - 2);
    // In `+/*///$` the slashes separate the members, and one slash is itself a member.
    std::vector<Word> parted(words.begin(), words.end());
    bool follows_member = false;
    for (std::size_t at = 0; at < parted.size(); ++at) {
      const std::string_view text = parted[at].text;
      if (follows_member && text.size() > 1 && text.starts_with('/') && !parted[at].follows_space) {
        // In `b/=` the slash separates b from =, though `/=` is a terminal too.
        const std::string_view last = parted.back().text;
        const std::vector<Word> rest = words_.split(
            {text.data() + 1, static_cast<std::size_t>(last.data() + last.size() - text.data() - 1)});
        parted.resize(at + 1);
        parted.insert(parted.end(), rest.begin(), rest.end());
        parted[at] = {"/"};
      }
      if (follows_member && parted[at].is("/ |") && at + 1 < parted.size()) parted[at] = {"/"};
      follows_member =
          !parted[at].is(", {") && (parted[at].symbol != none<Symbol> || parted[at].is_empty_string);
    }
    const WrittenSet more = words_.read_set(parted, true);
    for (const Symbol symbol : lacking(more.members, set.members)) set.members.push_back(symbol);
    std::sort(set.members.begin(), set.members.end());
    set.has_epsilon = set.has_epsilon || more.has_epsilon;
  }

  const Grammar& grammar_;
  const Vocabulary& words_;
  bool has_lookaheads_;
  ItemMap items_;
  std::string_view line_;
  Symbol lhs_{};
  bool continues_ = false;
};

}  // namespace

std::vector<TrueState> true_states(LrSubject subject) {
  const Automaton& automaton = subject.table.automaton();
  if (automaton.states().size() > limits::exercise_states)
    exceed(limits::exercise_states, "states in an exercise");
  std::vector<TrueState> states;
  std::size_t count = 0;
  for (const StateId id : automaton.states()) {
    const StateItems closed = items_of(subject.analysis, subject.method, id);
    if ((count += closed.items.size()) > limits::exercise_fields)
      exceed(limits::exercise_fields, "items in an exercise");
    TrueState& state = states.emplace_back(TrueState{{}, closed.items});
    for (std::size_t at = 0; at < closed.items.size(); ++at)
      state.items[closed.items[at]] = {closed.lookaheads ? (*closed.lookaheads)[at].members()
                                                         : std::vector<Symbol>()};
  }
  return states;
}

ItemMap read_items(const Grammar& grammar, const Vocabulary& words, std::string_view text,
                   bool has_lookaheads) {
  return ItemReader(grammar, words, has_lookaheads).read(text);
}

}  // namespace sentential::practice
