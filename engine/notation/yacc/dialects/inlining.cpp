// Menhir's `%inline`. It changes the tables: no reduction has to be decided on for an inlined nonterminal,
// and its terminals give their precedence to the rule that uses it.
#include <utility>

#include "notation/expression.hpp"
#include "notation/yacc/dialects/templates.hpp"

namespace sentential {
namespace {

class Inliner {
 public:
  Inliner(Draft& draft, const std::unordered_set<std::string>& inlined) : draft_(draft), inlined_(inlined) {}

  void run() {
    const std::vector<DraftRule> rules = std::exchange(draft_.rules, {});
    for (const DraftRule& rule : rules) {
      if (inlined_.contains(rule.lhs.text)) bodies_[rule.lhs.text].written.push_back(&rule);
    }
    for (const DraftRule& rule : rules) {
      if (inlined_.contains(rule.lhs.text)) continue;
      for (DraftRule& copy : copies_of(rule)) draft_.add_rule(std::move(copy));
    }
  }

 private:
  struct Body {
    std::vector<const DraftRule*> written;
    /// With all their own uses of inline nonterminals replaced.
    std::vector<DraftRule> expanded;
    bool is_open = false;
  };

  const std::vector<DraftRule>& expansion_of(const Mention& use, Body& body) {
    if (body.is_open) syntax_error(cite(use.text) + " uses itself, so it cannot be %inline.", use.span);
    if (!body.expanded.empty()) return body.expanded;
    const NestingGuard guard(depth_, use.span);
    body.is_open = true;
    for (const DraftRule* rule : body.written) {
      for (DraftRule& copy : copies_of(*rule)) body.expanded.push_back(std::move(copy));
    }
    body.is_open = false;
    return body.expanded;
  }

  void append(DraftRule& rule, const Mention& symbol) {
    count_expansion(work_, symbol);
    rule.rhs.push_back(symbol);
  }

  /// One rule for each choice of right sides for the inline nonterminals in `rule`.
  std::vector<DraftRule> copies_of(const DraftRule& rule) {
    std::vector<DraftRule> copies{{rule.lhs, {}, rule.precedence, rule.span}};
    for (const Mention& symbol : rule.rhs) {
      const auto body = symbol.kind == Mention::Kind::name ? bodies_.find(symbol.text) : bodies_.end();
      if (body == bodies_.end()) {
        for (DraftRule& copy : copies) append(copy, symbol);
        continue;
      }
      if (!symbol.implied) draft_.mark(symbol.span, MarkKind::nonterminal);
      const std::vector<DraftRule>& choices = expansion_of(symbol, body->second);
      std::vector<DraftRule> longer;
      for (DraftRule& copy : copies) {
        for (const DraftRule& choice : choices) {
          count_expansion(work_, copy.lhs);
          if (&choice == &choices.back()) {
            longer.push_back(std::exchange(copy, {}));
          } else {
            for (const Mention& each : copy.rhs) count_expansion(work_, each);
            longer.push_back(copy);
          }
          for (const Mention& each : choice.rhs) append(longer.back(), each);
          if (choice.precedence)
            inherit_precedence(longer.back(), *choice.precedence, symbol, &symbol == &rule.rhs.back());
        }
        if (longer.size() > limits::rules) exceed(limits::rules, "rules", rule.span);
      }
      copies = std::move(longer);
    }
    return copies;
  }

  static void inherit_precedence(DraftRule& rule, const Mention& precedence, const Mention& use,
                                 bool is_last) {
    if (rule.precedence || !is_last) {
      syntax_error(
          cite(use.text) + " is inline and has a %prec, so it can only end an alternative that has none.",
          use.span);
    }
    rule.precedence = precedence;
  }

  Draft& draft_;
  const std::unordered_set<std::string>& inlined_;
  std::unordered_map<std::string, Body> bodies_;
  std::size_t depth_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

void inline_rules(Draft& draft, const std::unordered_set<std::string>& inlined) {
  if (!inlined.empty()) Inliner(draft, inlined).run();
}

}  // namespace sentential
