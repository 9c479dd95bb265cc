// An operator grammar has no ε-rule and no two nonterminals side by side. Where two meet, the second is
// written out until it begins with a terminal. Substitution does that in simple cases but can go on for
// ever, so the others use quotients: C is `a` and then C/a, for each terminal `a` that C can begin with
// (Harrison, 1978, section 4.8).
#include <algorithm>
#include <set>

#include "analysis/operator_sets.hpp"
#include "transform/passes.hpp"

namespace sentential {
namespace {

class OperatorForm {
 public:
  explicit OperatorForm(Workbench& bench) : bench_(bench), pending_{bench.start()}, reached_{bench.start()} {
    source_.resize(bench.symbol_count());
    for (const Symbol nonterminal : bench.nonterminals()) source_[nonterminal] = bench[nonterminal];
  }

  void run() {
    // The list grows as it is read.
    for (std::size_t at = 0; at < pending_.size(); ++at) {  // NOLINT(modernize-loop-convert)
      const Symbol nonterminal = pending_[at];
      if (const auto quotient = meanings_.find(nonterminal); quotient != meanings_.end())
        define(nonterminal, quotient->second.first, quotient->second.second);
      separate(nonterminal);
      for (const Alternative& alternative : bench_[nonterminal]) {
        for (const Symbol symbol : alternative) {
          if (bench_.is_nonterminal(symbol) && reached_.insert(symbol).second) pending_.push_back(symbol);
        }
      }
    }
  }

  [[nodiscard]] bool has_neighbours(const Alternative& alternative) const {
    return std::adjacent_find(alternative.begin(), alternative.end(), [&](Symbol one, Symbol other) {
             return bench_.is_nonterminal(one) && bench_.is_nonterminal(other);
           }) != alternative.end();
  }

 private:
  /// The terminals that a symbol derives alone, and those that begin a longer string.
  struct Beginnings {
    std::set<Symbol> alone;
    std::set<Symbol> leading;
  };

  const Beginnings& beginnings(Symbol symbol) {
    const auto [known, is_new] = beginnings_.try_emplace(symbol);
    if (!is_new) return known->second;
    std::set<std::pair<Symbol, bool>> seen;
    for (std::vector<std::pair<Symbol, bool>> corners{{symbol, false}}; !corners.empty();) {
      const auto [corner, is_followed] = corners.back();
      corners.pop_back();
      bench_.spend(4);
      if (!seen.emplace(corner, is_followed).second) continue;
      if (!bench_.is_nonterminal(corner))
        (is_followed ? known->second.leading : known->second.alone).insert(corner);
      for (const Alternative& each : source_[corner])
        corners.emplace_back(each.front(), is_followed || each.size() > 1);
    }
    return known->second;
  }

  Symbol quotient(Symbol nonterminal, Symbol terminal) {
    const auto [known, is_new] = quotients_.try_emplace({nonterminal, terminal});
    if (is_new) {
      known->second = bench_.add_nonterminal(nonterminal);
      meanings_[known->second] = known->first;
    }
    return known->second;
  }

  void define(Symbol added, Symbol nonterminal, Symbol terminal) {
    Alternatives alternatives;
    for (const Alternative& each : source_[nonterminal]) {
      const auto rest = std::span(each).subspan(1);
      if (beginnings(each.front()).leading.contains(terminal))
        alternatives.push_back(joined(std::array{quotient(each.front(), terminal)}, rest));
      if (!rest.empty() && beginnings(each.front()).alone.contains(terminal))
        alternatives.push_back(joined({}, rest));
    }
    bench_.set(added, std::move(alternatives));
    bench_.step("Let " + bench_.text(added) + " derive what follows " + bench_.text(terminal) +
                " in the strings of " + bench_.text(nonterminal) + " that begin with it.");
  }

  /// Alternatives that begin with a terminal, and together derive what the nonterminal does.
  Alternatives openings(Symbol nonterminal) {
    const Alternatives& own = source_[nonterminal];
    if (std::none_of(own.begin(), own.end(), [&](const Alternative& each) {
          return bench_.is_nonterminal(each.front()) || has_neighbours(each);
        }))
      return own;
    Alternatives found;
    for (const Symbol terminal : beginnings(nonterminal).leading)
      found.push_back({terminal, quotient(nonterminal, terminal)});
    for (const Symbol terminal : beginnings(nonterminal).alone) found.push_back({terminal});
    return found;
  }

  void separate(Symbol nonterminal) {
    Alternatives separated;
    std::set<Symbol> opened;
    for (const Alternative& alternative : Alternatives(bench_[nonterminal])) {
      Alternatives heads{{}};
      for (const Symbol symbol : alternative) {
        Alternatives longer;
        for (Alternative& head : heads) {
          if (head.empty() || !bench_.is_nonterminal(head.back()) || !bench_.is_nonterminal(symbol)) {
            longer.emplace_back(std::move(head)).push_back(symbol);
            continue;
          }
          opened.insert(symbol);
          for (const Alternative& opening : openings(symbol))
            bench_.spend(longer.emplace_back(joined(head, opening)).size(), longer.size());
        }
        heads = std::move(longer);
        bench_.spend(heads.size());
      }
      separated.insert(separated.end(), heads.begin(), heads.end());
      bench_.spend(0, separated.size());
    }
    if (opened.empty()) return;
    bench_.set(nonterminal, std::move(separated));
    bench_.step("In " + bench_.text(nonterminal) + ", write out " +
                bench_.list(Alternative(opened.begin(), opened.end())) +
                " after another nonterminal, so that a terminal comes between the two.");
  }

  Workbench& bench_;
  IdVector<Symbol, Alternatives> source_;
  /// The nonterminals that the result uses. One that is substituted everywhere is never processed.
  std::vector<Symbol> pending_;
  std::set<Symbol> reached_;
  std::map<Symbol, Beginnings> beginnings_;
  std::map<std::pair<Symbol, Symbol>, Symbol> quotients_;
  std::map<Symbol, std::pair<Symbol, Symbol>> meanings_;
};

}  // namespace

void make_operator_form(Workbench& bench) {
  const Snapshot now = bench.snapshot();
  if (!operator_violation(now.grammar)) return;
  remove_useless(bench);
  remove_epsilon(bench);
  // A nonterminal that derived only ε, as in A → A A | ε, now derives nothing.
  remove_unproductive(bench);
  OperatorForm(bench).run();
  remove_unreachable(bench);
}

}  // namespace sentential
