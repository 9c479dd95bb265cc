#include "practice/renumbering.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace sentential::practice {
namespace {

constexpr int renumbering_passes = 3;

class RowMatcher {
 public:
  using Rows = std::vector<std::uint32_t>;

  RowMatcher(const Entries& wanted, const Entries& given)
      : wanted_(wanted), given_(given), pairs_(wanted.size() * given.size()), is_entered_(given.size()) {
    for (std::uint32_t row = 0; row < given.size(); ++row) {
      int filled = 0;
      for (const TableEntry& entry : given[row]) {
        filled += entry.moves || !entry.reductions.empty() ? 1 : 0;
        if (entry.target != no_place && entry.target != row) is_entered_[entry.target] = true;
      }
      for (std::uint32_t state = 0; state < wanted.size(); ++state) {
        // A row that is no state has all its filled cells wrong, so those count in favour of using it.
        int& unlike = pair(state, row).unlike = -filled;
        for (std::size_t column = 0; column < wanted[state].size(); ++column)
          unlike += is_alike(wanted[state][column], given[row][column]) ? 0 : 1;
      }
    }
  }

  Rows best() {
    Rows found = walk();
    int least = cost(found);
    for (int pass = 0, before = least + 1; pass < renumbering_passes && least < before; ++pass) {
      before = least;
      for (std::uint32_t state = 0; state < wanted_.size(); ++state) {
        Pair& doubted = pair(state, found[state]);
        const bool was_ruled_out = std::exchange(doubted.is_ruled_out, true);
        Rows other = walk();
        if (const int other_cost = cost(other); other_cost < least) {
          least = other_cost;
          found = std::move(other);
        } else {
          doubted.is_ruled_out = was_ruled_out;
        }
      }
    }
    Rows usual(wanted_.size());
    std::iota(usual.begin(), usual.end(), 0);
    return cost(usual) <= least ? usual : found;
  }

 private:
  struct Pair {
    /// The cells that differ, whatever the targets.
    int unlike = 0;
    bool is_ruled_out = false;
  };

  static bool is_alike(const TableEntry& one, const TableEntry& other) {
    return one.moves == other.moves && one.reductions == other.reductions;
  }

  Pair& pair(std::uint32_t state, std::uint32_t row) { return pairs_[state * given_.size() + row]; }

  int cost(const Rows& rows) {
    int wrong = 0;
    for (std::uint32_t state = 0; state < rows.size(); ++state) {
      wrong += pair(state, rows[state]).unlike;
      for (std::size_t column = 0; column < wanted_[state].size(); ++column) {
        const TableEntry& want = wanted_[state][column];
        const TableEntry& have = given_[rows[state]][column];
        if (want.moves && have.target != rows[want.target] && is_alike(want, have)) ++wrong;
      }
    }
    return wrong;
  }

  /// A state that no move leads to gets the likeliest free row.
  Rows walk() {
    Rows rows(wanted_.size(), no_place);
    std::vector<bool> is_taken(given_.size());
    Rows pending;
    const auto assign = [&](std::uint32_t state, std::uint32_t row) {
      rows[state] = row;
      is_taken[row] = true;
      pending.push_back(state);
    };
    std::size_t done = 0;
    for (std::uint32_t first = 0; first < rows.size(); ++first) {
      if (rows[first] != no_place) continue;
      const auto doubt = [&](std::uint32_t row) {
        return std::tuple<bool, bool, int, bool, bool>(is_taken[row], pair(first, row).is_ruled_out,
                                                       pair(first, row).unlike, is_entered_[row],
                                                       row != first);
      };
      std::uint32_t likeliest = 0;
      for (std::uint32_t row = 1; row < given_.size(); ++row) {
        if (doubt(row) < doubt(likeliest)) likeliest = row;
      }
      for (assign(first, likeliest); done < pending.size(); ++done) {
        const std::uint32_t state = pending[done];
        for (std::size_t column = 0; column < wanted_[state].size(); ++column) {
          const std::uint32_t target = wanted_[state][column].target;
          const std::uint32_t row = given_[rows[state]][column].target;
          if (target != no_place && row != no_place && rows[target] == no_place && !is_taken[row] &&
              !pair(target, row).is_ruled_out)
            assign(target, row);
        }
      }
    }
    return rows;
  }

  const Entries& wanted_;
  const Entries& given_;
  std::vector<Pair> pairs_;
  std::vector<bool> is_entered_;
};

}  // namespace

std::vector<std::uint32_t> match_rows(const Entries& wanted, const Entries& given) {
  return RowMatcher(wanted, given).best();
}

}  // namespace sentential::practice
