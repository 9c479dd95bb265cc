#include "practice/renumbering.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "grammar/limits.hpp"

namespace sentential::practice {
namespace {

class RowMatcher {
 public:
  using Rows = std::vector<std::uint32_t>;

  RowMatcher(const Entries& wanted, const Entries& given)
      : wanted_(wanted),
        given_(given),
        pairs_(wanted.size() * given.size()),
        is_entered_(given.size()),
        filled_(given.size()) {
    for (std::uint32_t row = 0; row < given.size(); ++row) {
      for (const TableEntry& entry : given[row]) {
        filled_[row] += entry.moves || !entry.reductions.empty() ? 1 : 0;
        if (entry.target != no_place && entry.target != row) is_entered_[entry.target] = true;
      }
      for (std::uint32_t state = 0; state < wanted.size(); ++state) {
        int& unlike = pair(state, row).unlike;
        for (std::size_t column = 0; column < wanted[state].size(); ++column)
          unlike += is_alike(wanted[state][column], given[row][column]) ? 0 : 1;
      }
    }
  }

  Rows best() {
    Rows found(wanted_.size());
    std::iota(found.begin(), found.end(), 0);
    // No move leads to the start state.
    std::vector<std::tuple<int, bool, std::uint32_t>> starts;
    for (std::uint32_t row = 0; row < given_.size(); ++row)
      starts.emplace_back(pair(0, row).unlike + (is_entered_[row] ? 1 : 0), is_entered_[row], row);
    std::sort(starts.begin(), starts.end());
    for (std::size_t at = 0; at < starts.size() && work_ < limits::renumbering_work && cost(found) > 0;
         ++at) {
      if (Rows other = best_from(std::get<2>(starts[at])); cost(other) < cost(found))
        found = std::move(other);
    }
    return found;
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

  /// The wrong cells. In a row that is no state, all that are filled are wrong.
  int cost(const Rows& rows) {
    int wrong = std::accumulate(filled_.begin(), filled_.end(), 0);
    for (std::uint32_t state = 0; state < rows.size(); ++state) {
      wrong += pair(state, rows[state]).unlike - filled_[rows[state]];
      for (std::size_t column = 0; column < wanted_[state].size(); ++column) {
        const TableEntry& want = wanted_[state][column];
        const TableEntry& have = given_[rows[state]][column];
        if (want.moves && have.target != rows[want.target] && is_alike(want, have)) ++wrong;
      }
    }
    return wrong;
  }

  Rows best_from(std::uint32_t start) {
    for (Pair& each : pairs_) each.is_ruled_out = false;
    Rows found = walk(start);
    int least = cost(found);
    while (least > 0 && work_ < limits::renumbering_work) {
      Pair* worst = nullptr;
      const Rows before = found;
      for (std::uint32_t state = 1; state < before.size(); ++state) {
        Pair& doubted = pair(state, before[state]);
        const bool was_ruled_out = std::exchange(doubted.is_ruled_out, true);
        Rows other = walk(start);
        doubted.is_ruled_out = was_ruled_out;
        if (cost(other) >= least) continue;
        least = cost(other);
        found = std::move(other);
        worst = &doubted;
      }
      if (worst == nullptr) break;
      worst->is_ruled_out = true;
    }
    return found;
  }

  /// A state that no move leads to gets the likeliest free row.
  Rows walk(std::uint32_t start) {
    work_ += wanted_.size() * (given_.size() + wanted_.front().size());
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
      std::uint32_t likeliest = start;
      for (std::uint32_t row = 0; first > 0 && row < given_.size(); ++row) {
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
  std::vector<int> filled_;
  std::size_t work_ = 0;
};

}  // namespace

std::vector<std::uint32_t> match_rows(const Entries& wanted, const Entries& given) {
  return RowMatcher(wanted, given).best();
}

}  // namespace sentential::practice
