#include "notation/lower.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "notation/declarations.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Shape = Expression::Kind;
using Symbols = std::vector<Mention>;

struct Branch {
  Symbols symbols;
  Span span;
};

class Lowering {
 public:
  Lowering(const std::vector<Definition>& definitions, Draft& draft) : draft_(draft) {
    for (const Definition& definition : definitions) {
      taken_.insert(definition.name.text);
      for_each_part(definition.body, [&](const Expression& part) { taken_.insert(part.symbol.text); });
    }
  }

  void add(const Definition& definition) {
    limit_name(definition.name);
    owner_ = definition.name.text;
    for (Branch& branch : branches(definition.body)) {
      draft_.add_rule({definition.name, std::move(branch.symbols), {}, branch.span});
    }
    for (DraftRule& rule : helper_rules_) draft_.add_rule(std::move(rule));
    helper_rules_.clear();
  }

 private:
  /// The alternatives that the expression gives where it is a whole right side.
  std::vector<Branch> branches(const Expression& expression) {
    std::vector<Branch> all;
    if (expression.kind != Shape::choice && expression.kind != Shape::optional) {
      all.push_back({{}, expression.span});
      append(expression, all.back().symbols);
      return all;
    }
    for (const Expression& part : expression.parts) {
      for (Branch& branch : branches(part)) all.push_back(std::move(branch));
    }
    if (expression.kind == Shape::optional && std::none_of(all.begin(), all.end(), is_empty))
      all.push_back({{}, expression.span});
    return all;
  }

  static bool is_empty(const Branch& branch) { return branch.symbols.empty(); }

  void append(const Expression& expression, Symbols& symbols) {
    if (expression.kind == Shape::symbol) {
      symbols.push_back(expression.symbol);
    } else if (expression.kind == Shape::sequence) {
      for (const Expression& part : expression.parts) append(part, symbols);
    } else if (expression.kind == Shape::star || expression.kind == Shape::plus) {
      append_repetition(expression, symbols);
    } else {
      symbols.push_back(helper(expression.kind, branches(expression), expression.span, expression.lazy));
    }
  }

  void append_repetition(const Expression& expression, Symbols& symbols) {
    std::vector<Branch> body = branches(expression.parts.front());
    // Repeating ε adds nothing but a cycle.
    const bool may_be_empty = std::erase_if(body, is_empty) > 0;
    if (body.empty()) return;
    if (expression.kind == Shape::plus && !may_be_empty) {
      // The body is written twice, so a long one gets a name first.
      constexpr std::size_t longest_repeated = 4;
      if (body.size() > 1 || body[0].symbols.size() > longest_repeated) {
        body = {{{helper(Shape::choice, std::move(body), expression.span)}, expression.span}};
      }
      symbols.insert(symbols.end(), body[0].symbols.begin(), body[0].symbols.end());
    }
    symbols.push_back(helper(Shape::star, std::move(body), expression.span, expression.lazy));
  }

  /// The helper of a lazy repetition has its empty rule first.
  Mention helper(Shape kind, std::vector<Branch> body, Span span, bool is_lazy = false) {
    std::string key{static_cast<char>(kind), is_lazy ? '?' : ' '};
    for (const Branch& branch : body) {
      for (const Mention& symbol : branch.symbols) {
        key.append(1, static_cast<char>(symbol.kind))
            .append(std::to_string(symbol.text.size()))
            .append(":")
            .append(symbol.text);
      }
      key += '|';
    }
    const auto [known, is_new] = helpers_.emplace(std::move(key), "");
    if (is_new) known->second = fresh_name(kind, body);
    Mention name{Mention::Kind::name, known->second, span, '\'', true};
    name.is_helper = true;
    if (!is_new) {
      for (Branch& branch : body)
        draft_.other_mentions.insert(draft_.other_mentions.end(), branch.symbols.begin(),
                                     branch.symbols.end());
      return name;
    }
    if (kind == Shape::star) {
      for (Branch& branch : body) branch.symbols.push_back(name);
      body.push_back({{}, span});
    }
    if (is_lazy) std::stable_partition(body.begin(), body.end(), is_empty);
    for (Branch& branch : body) helper_rules_.push_back({name, std::move(branch.symbols), {}, branch.span});
    if (helper_rules_.size() > limits::rules) exceed(limits::rules, "rules", span);
    return name;
  }

  std::string fresh_name(Shape kind, const std::vector<Branch>& body) {
    const std::size_t written = body.size() - (kind == Shape::optional ? 1 : 0);
    const Mention* only = written == 1 && body[0].symbols.size() == 1 ? body[0].symbols.data() : nullptr;
    const bool is_named = only != nullptr && kind != Shape::choice && !only->implied &&
                          (only->kind == Mention::Kind::name ||
                           std::all_of(only->text.begin(), only->text.end(),
                                       [](unsigned char c) { return is_ascii_letter(c); }));
    std::string stem = is_named ? only->text : owner_;
    const bool is_angled = stem.starts_with('<') && stem.ends_with('>');
    if (is_angled) stem.pop_back();
    std::replace(stem.begin(), stem.end(), ' ', is_angled ? ' ' : '_');
    std::erase(stem, '\'');
    if (kind == Shape::choice) stem += "_choice";
    if (kind == Shape::optional) stem += is_named ? "_opt" : "_part";
    if (kind == Shape::star) stem += is_named ? "_list" : "_tail";
    for (int& number = numbers_[stem];;) {
      std::string name = stem + (++number > 1 ? std::to_string(number) : "") + (is_angled ? ">" : "");
      if (taken_.insert(name).second) return name;
    }
  }

  Draft& draft_;
  std::string owner_;
  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, int> numbers_;
  /// The helpers' names, keyed by their kinds and alternatives.
  std::unordered_map<std::string, std::string> helpers_;
  std::vector<DraftRule> helper_rules_;
};

}  // namespace

void lower(const std::vector<Definition>& definitions, Draft& draft) {
  Lowering lowering(definitions, draft);
  for (const Definition& definition : definitions) lowering.add(definition);
}

}  // namespace sentential
