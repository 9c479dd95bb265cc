// Rules with parameters, as Menhir and Happy have them. Each application, such as `list(item)`, becomes a
// nonterminal of that name, with a copy of the rules in which the arguments stand for the parameters.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "notation/draft.hpp"

namespace sentential {

class Templates {
 public:
  struct Template {
    std::vector<std::string> parameters;
    /// Whether Menhir puts its right sides in the place of each use.
    bool is_inline = false;
    /// Whether the rules are not in the user's text. Their copies get the place of the application.
    bool is_from_library = false;
    std::vector<DraftRule> rules{};
  };

  /// Says that the draft's rules for `name` are a template.
  void declare(const Mention& name, Template definition);
  /// Gives the mention that stands for `head(arguments)`.
  [[nodiscard]] Mention apply(Mention head, std::vector<Mention> arguments);
  /// Adds the name of the symbol, or all the names in an application.
  void collect_names(const Mention& symbol, std::unordered_set<std::string>& names) const;

  /// Moves the rules of the templates out of the draft.
  void take_rules(Draft& draft);
  /// Adds the templates of `library` for whose names neither this nor the draft has rules.
  void add_library(Templates library, const Draft& draft);
  /// Adds rules to the draft for each application that its rules use, and for those that the new rules use.
  /// Gives the names of the added nonterminals that are inline.
  std::unordered_set<std::string> expand(Draft& draft);

 private:
  struct Application {
    Mention head;
    std::vector<Mention> arguments;
  };

  /// The arguments of one application, by the names of their parameters.
  using Bindings = std::unordered_map<std::string_view, const Mention*>;

  [[nodiscard]] const Application* application_of(const Mention& symbol) const;
  /// A symbol of the library has no place of its own, and gets `use`.
  [[nodiscard]] Mention substitute(const Mention& symbol, const Bindings& bindings, Span use);
  void mark_arguments(Draft& draft) const;
  void instantiate(const Mention& use, const Template& definition, const std::vector<Mention>& arguments,
                   Draft& draft);

  std::unordered_map<std::string, Template> templates_;
  /// By the text of the mention that `apply` gave.
  std::unordered_map<std::string, Application> applications_;
  /// The arguments of applications that the text repeats, which no rule gets a copy of.
  std::vector<Mention> repeated_arguments_;
  std::size_t work_ = 0;
};

/// Counts the symbols and bytes that are copied while rules are written out, and refuses past the limit.
void count_expansion(std::size_t& work, const Mention& copied);

/// Replaces each use of the `inlined` nonterminals by each of their right sides, and removes their rules.
void inline_rules(Draft& draft, const std::unordered_set<std::string>& inlined);

}  // namespace sentential
