#include "practice/renumbering.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/budget.hpp"
#include "support/limits.hpp"

namespace sentential::practice {
namespace {

/// The cost of a wrong cell. A blank cell costs only 1, so that an unfinished table is matched by its filled
/// cells.
constexpr std::size_t wrong_cell = 1000;

bool is_filled(const TableEntry& entry) { return entry.moves || !entry.reductions.empty(); }

bool is_alike(const TableEntry& one, const TableEntry& other) {
  return one.moves == other.moves && one.reductions == other.reductions;
}

class RowMatcher {
 public:
  /// For each state its row, or `no_place` while that is open.
  using Rows = std::vector<std::uint32_t>;

  RowMatcher(const Entries& wanted, const Entries& given)
      : wanted_(wanted),
        given_(given),
        unlike_(wanted.size(), std::vector<std::size_t>(given.size())),
        filled_(given.size()) {
    for (std::uint32_t row = 0; row < given.size(); ++row) {
      for (std::size_t column = 0; column < given[row].size(); ++column) {
        const TableEntry& entry = given[row][column];
        filled_[row] += is_filled(entry) ? wrong_cell : 0;
        for (std::uint32_t state = 0; state < wanted.size(); ++state) {
          if (!is_alike(wanted[state][column], entry))
            unlike_[state][row] += is_filled(entry) ? wrong_cell : 1;
        }
      }
    }
  }

  Rows best() {
    Rows found(wanted_.size());
    std::iota(found.begin(), found.end(), 0);
    Rows starts(given_.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::sort(starts.begin(), starts.end(),
              [&](std::uint32_t one, std::uint32_t other) { return doubt(0, one) < doubt(0, other); });
    for (const std::uint32_t start : starts) {
      if (is_spent() || cost(found) == 0) break;
      if (Rows other = best_from(start); cost(other) < cost(found)) found = std::move(other);
    }
    return found;
  }

 private:
  [[nodiscard]] bool is_spent() const { return budget_.is_exceeded(); }

  /// Of two rows that fit equally well, the one with the state's usual number is likelier.
  [[nodiscard]] std::uint64_t doubt(std::uint32_t state, std::uint32_t row) const {
    return std::uint64_t{unlike_[state][row]} * (given_.size() + 1) + (row == state ? 0 : row + 1);
  }

  /// The cost of a matching. In a row that is matched to no state, every filled cell is wrong.
  [[nodiscard]] std::size_t cost(const Rows& rows) const {
    std::size_t wrong = std::accumulate(filled_.begin(), filled_.end(), std::size_t{0});
    for (std::uint32_t state = 0; state < rows.size(); ++state) {
      wrong = wrong - filled_[rows[state]] + unlike_[state][rows[state]];
      for (std::size_t column = 0; column < wanted_[state].size(); ++column) {
        const TableEntry& want = wanted_[state][column];
        const TableEntry& have = given_[rows[state]][column];
        if (want.moves && have.target != rows[want.target] && is_alike(want, have)) wrong += wrong_cell;
      }
    }
    return wrong;
  }

  Rows best_from(std::uint32_t start) {
    Rows pinned(wanted_.size(), no_place);
    pinned[0] = start;
    Rows found = walk(pinned);
    for (std::size_t least = cost(found); least > 0;) {
      Rows better;
      for (std::uint32_t state = 1; state < wanted_.size(); ++state) {
        for (std::uint32_t row = 0; row < given_.size() && pinned[state] == no_place && !is_spent(); ++row) {
          if (filled_[row] == 0 || unlike_[state][row] > unlike_[state][found[state]] + wrong_cell ||
              std::find(pinned.begin(), pinned.end(), row) != pinned.end())
            continue;
          Rows trial = pinned;
          trial[state] = row;
          if (const std::size_t wrong = cost(walk(trial)); wrong < least) {
            least = wrong;
            better = std::move(trial);
          }
        }
      }
      if (better.empty()) break;
      pinned = std::move(better);
      found = walk(pinned);
    }
    return found;
  }

  /// Extends the matching along the transitions of the matched states. A state that is not reached gets the
  /// likeliest free row.
  Rows walk(Rows rows) {
    budget_.add(wanted_.size() * (given_.size() + wanted_.front().size()));
    std::vector<bool> is_taken(given_.size());
    Rows reached;
    const auto assign = [&](std::uint32_t state, std::uint32_t row) {
      rows[state] = row;
      is_taken[row] = true;
      reached.push_back(state);
    };
    for (std::uint32_t state = 0; state < rows.size(); ++state) {
      if (rows[state] != no_place) assign(state, rows[state]);
    }
    for (std::size_t done = 0; done < rows.size(); ++done) {
      if (done == reached.size()) {
        const auto open =
            static_cast<std::uint32_t>(std::find(rows.begin(), rows.end(), no_place) - rows.begin());
        std::uint32_t likeliest = no_place;
        for (std::uint32_t row = 0; row < given_.size(); ++row) {
          if (!is_taken[row] && (likeliest == no_place || doubt(open, row) < doubt(open, likeliest)))
            likeliest = row;
        }
        assign(open, likeliest);
      }
      const std::uint32_t state = reached[done];
      for (std::size_t column = 0; column < wanted_[state].size(); ++column) {
        const std::uint32_t target = wanted_[state][column].target;
        const std::uint32_t row = given_[rows[state]][column].target;
        if (target != no_place && row != no_place && rows[target] == no_place && !is_taken[row])
          assign(target, row);
      }
    }
    return rows;
  }

  const Entries& wanted_;
  const Entries& given_;
  /// For each state and row, the cost of the cells that differ whatever their targets.
  std::vector<std::vector<std::size_t>> unlike_;
  std::vector<std::size_t> filled_;
  Budget budget_{limits::renumbering_work};
};

}  // namespace

std::vector<std::uint32_t> match_rows(const Entries& wanted, const Entries& given) {
  return RowMatcher(wanted, given).best();
}

}  // namespace sentential::practice
