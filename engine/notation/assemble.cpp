#include "notation/assemble.hpp"

#include <algorithm>

#include <deque>
#include <utility>

#include "notation/augmentation.hpp"
#include "notation/escapes.hpp"
#include "notation/pattern.hpp"
#include "notation/routines.hpp"
#include "support/interner.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// A symbol of the text. It becomes one of the grammar if a rule uses it.
struct Entity {
  const Mention* first = nullptr;
  Entity* alias_of = nullptr;
  bool is_nonterminal = false;
  bool has_pattern = false;
  Precedence precedence{};
  Symbol symbol = none<Symbol>;
};

/// The entities of one kind of mention.
struct Register {
  Interner<char> texts;
  std::deque<Entity> entities;
};

class Assembler {
 public:
  explicit Assembler(Draft& draft) : draft_(draft) {}

  Grammar run() {
    definition_.is_augmented = adopt_start_rule(draft_);
    definition_.reserves_error = draft_.reserves_error;
    definition_.ranks_reductions = draft_.ranks_reductions;
    definition_.prefers_earlier_rules = draft_.prefers_earlier_rules;
    definition_.conventions = draft_.conventions;
    for (const DraftRule& rule : draft_.rules) {
      if (needs_quotes(rule.lhs.text))
        syntax_error(cite(rule.lhs.text) + " cannot be a left side.", rule.lhs.span);
      Entity& lhs = entity_as(Mention::Kind::name, rule.lhs);
      if (!std::exchange(lhs.is_nonterminal, true)) nonterminals_.push_back(&lhs);
    }
    read_declarations();
    number_symbols();
    name_symbols();
    find_start();
    definition_.rules.reserve(draft_.rules.size());
    for (const DraftRule& rule : draft_.rules) add_rule(rule);
    fill_lexicon();
    definition_.routines = resolve_routines(definition_, draft_);
    for (const Mention& mention : draft_.other_mentions) mark(mention, resolve(mention));
    for (const Mention& mention : draft_.dropped_left_sides) mark(mention, resolve(mention));
    for (const auto& [mention, entity] : declared_) mark(*mention, *entity);
    note_declarations();
    return Grammar(std::move(definition_));
  }

 private:
  Entity& entity_as(Mention::Kind kind, const Mention& mention) {
    if (kind == Mention::Kind::end_marker) return end_marker_;
    Register& known = kind == Mention::Kind::name      ? names_
                      : kind == Mention::Kind::literal ? literals_
                                                       : characters_;
    const auto [number, is_new] = known.texts.intern(mention.text);
    if (is_new) known.entities.push_back({&mention});
    return known.entities[number];
  }

  Entity& written(const Mention& mention) {
    const bool is_bare_terminal = draft_.bare_names_are_literals && mention.kind == Mention::Kind::name &&
                                  !names_.texts.contains(mention.text);
    return entity_as(is_bare_terminal ? Mention::Kind::literal : mention.kind, mention);
  }

  Entity& resolve(const Mention& mention) {
    Entity& entity = written(mention);
    return entity.alias_of == nullptr ? entity : *entity.alias_of;
  }

  Entity& declare_terminal(const Mention& mention, std::string_view as) {
    Entity& entity = resolve(mention);
    if (entity.is_nonterminal) {
      syntax_error(
          cite(mention.text) + " has rules, so it is a nonterminal and cannot " + std::string(as) + ".",
          mention.span);
    }
    declared_.emplace_back(&mention, &entity);
    return entity;
  }

  void read_declarations() {
    for (const Alias& alias : draft_.aliases) {
      Entity& token = declare_terminal(alias.token, "be a token");
      Entity& other = written(alias.alias);
      if (other.alias_of == nullptr && &other != &token) other.alias_of = &token;
      declare_terminal(alias.alias, "be a token");
    }
    for (const Mention& token : draft_.tokens) declare_terminal(token, "be a token");
    for (const DraftPattern& pattern : draft_.patterns) {
      if (pattern.token) declare_terminal(*pattern.token, "have a pattern").has_pattern = true;
    }
    std::uint32_t level = 0;
    for (const PrecedenceLevel& line : draft_.levels) {
      ++level;
      definition_.level_names.push_back(line.terminals.empty() ? "" : line.terminals.front().text);
      for (const Mention& mention : line.terminals) {
        Entity& terminal = declare_terminal(mention, "have a precedence");
        if (terminal.precedence.level != 0) {
          draft_.advise(cite(mention.text) + " already has a precedence. The first one holds.", mention.span,
                        replacing("Remove this one", mention.span, ""));
        } else {
          terminal.precedence = {level, line.associativity};
        }
      }
    }
  }

  void number_symbols() {
    const auto number = [&](Entity& entity, Span source) {
      entity.symbol = definition_.symbols.add(
          {{}, entity.precedence, source, entity.first == nullptr ? "" : entity.first->text});
      numbered_.push_back(&entity);
    };
    for (const DraftRule& rule : draft_.rules) {
      for (const Mention& mention : rule.rhs) {
        Entity& entity = resolve(mention);
        used_.push_back(&entity);
        if (!entity.is_nonterminal && entity.symbol == none<Symbol> && &entity != &end_marker_) {
          number(entity, mention.span);
        }
      }
    }
    number(end_marker_, {});
    definition_.terminal_count = size_of(numbered_);
    for (Entity* nonterminal : nonterminals_) {
      number(*nonterminal, nonterminal->first->span);
      definition_.symbols[nonterminal->symbol].is_helper = nonterminal->first->is_helper;
    }
  }

  /// A literal is named by its text without quotes, unless another symbol would get the same name.
  void name_symbols() {
    Interner<char> claimed;
    std::vector<int> claims;
    std::vector<std::string> bare;
    for (const Entity* entity : numbered_) {
      bare.push_back(entity == &end_marker_ ? "$" : make_visible(entity->first->text));
      claims.push_back(0);
      ++claims[claimed.intern(bare.back()).first];
    }
    Interner<char> taken;
    std::vector<Symbol> quoted;
    for (const Entity* entity : numbered_) {
      const std::string& name = bare[index_of(entity->symbol)];
      const bool is_free = claims[claimed.intern(name).first] == 1 && !needs_quotes(name);
      const bool is_name = entity == &end_marker_ || entity->is_nonterminal ||
                           (entity->first->kind == Mention::Kind::name && !draft_.bare_names_are_literals &&
                            !needs_quotes(name));
      if ((is_free || is_name) && taken.intern(name).second) {
        definition_.symbols[entity->symbol].name = name;
      } else {
        quoted.push_back(entity->symbol);
      }
    }
    for (const Symbol symbol : quoted) {
      const char quote = numbered_[index_of(symbol)]->first->quote;
      std::string name = bare[index_of(symbol)];
      do {
        name.insert(0, 1, quote).push_back(quote);
      } while (!taken.intern(name).second);
      definition_.symbols[symbol].name = name;
    }
  }

  void find_start() {
    const Mention& start = draft_.start ? *draft_.start : draft_.rules.front().lhs;
    const Entity& entity = resolve(start);
    if (!entity.is_nonterminal)
      syntax_error("The start symbol " + cite(start.text) + " has no rule.", start.span);
    definition_.start = entity.symbol;
    mark(start, entity);
    for (const Mention& mention : draft_.other_starts) {
      const Entity& other = resolve(mention);
      if (other.is_nonterminal) definition_.other_starts.push_back(other.symbol);
      mark(mention, other);
    }
  }

  void add_rule(const DraftRule& rule) {
    const Entity& lhs = resolve(rule.lhs);
    mark(rule.lhs, lhs);
    RuleDefinition& added = definition_.rules.emplace_back(
        RuleDefinition{lhs.symbol, {}, 0, rule.span, {rule.action, {}, rule.lhs.label}});
    added.rhs.reserve(rule.rhs.size());
    for (const Mention& mention : rule.rhs) {
      const Entity& entity = *used_[used_count_++];
      added.rhs.push_back(entity.symbol);
      if (!rule.action.empty()) added.action.labels.push_back(mention.label);
      mark(mention, entity);
      if (!entity.is_nonterminal && draft_.default_precedence)
        added.precedence_level = entity.precedence.level;
    }
    if (rule.precedence) {
      added.precedence_level = declare_terminal(*rule.precedence, "follow %prec").precedence.level;
      if (added.precedence_level == 0) {
        draft_.advise(cite(rule.precedence->text) +
                          " has no precedence, so this rule gets none. Declare it with " +
                          "%left, %right, %nonassoc or %precedence.",
                      rule.precedence->span);
      }
    }
  }

  void fill_lexicon() {
    Lexicon& lexicon = definition_.lexicon;
    lexicon.is_exact = draft_.has_exact_input;
    lexicon.scanner = draft_.scanner;
    for (const Mention& token : draft_.scanned) {
      const Entity& entity = resolve(token);
      lexicon.scanned.push_back(entity.is_nonterminal ? none<Symbol> : entity.symbol);
    }
    for (const Alias& alias : draft_.aliases) {
      const Symbol token = resolve(alias.alias).symbol;
      if ((alias.alias.kind != Mention::Kind::name || token == end_marker_.symbol) && token != none<Symbol>)
        lexicon.spellings.push_back({alias.alias.text, token});
    }
    for (DraftPattern& pattern : draft_.patterns) {
      const Symbol terminal = pattern.token ? resolve(*pattern.token).symbol : none<Symbol>;
      lexicon.patterns.push_back(
          {std::move(pattern.pattern), terminal, !pattern.token, pattern.token ? pattern.token->text : ""});
    }
    for (const Entity* entity : numbered_) {
      if (entity == &end_marker_) break;
      const std::string& text = entity->first->text;
      if (text != definition_.symbols[entity->symbol].name)
        lexicon.spellings.push_back({text, entity->symbol});
      // If the notation distinguishes names from literals, "number" is a keyword and gets no default pattern.
      const bool is_class = entity->first->kind == Mention::Kind::name || draft_.bare_names_are_literals;
      if (auto pattern = usual_pattern(text);
          pattern && is_class && !entity->has_pattern && !lexicon.is_exact) {
        lexicon.patterns.push_back({std::move(*pattern), entity->symbol, false, text, true});
      }
    }
  }

  /// A terminal counts as declared where a directive or a rule first has it, and a nonterminal at its first
  /// rule. `%type` declares only literals.
  void note_declarations() {
    const auto note = [&](const Mention& mention, const Entity& entity) {
      if (entity.symbol == none<Symbol>) return;
      std::uint32_t& first = definition_.symbols[entity.symbol].declared_at;
      first = std::min(first, mention.span.from);
    };
    for (SymbolDefinition& symbol : definition_.symbols) symbol.declared_at = symbol.source.from;
    for (const auto& [mention, entity] : declared_) note(*mention, *entity);
    for (const Mention& mention : draft_.dropped_left_sides) note(mention, resolve(mention));
    for (const Mention& mention : draft_.other_mentions) {
      if (mention.kind != Mention::Kind::name) note(mention, resolve(mention));
    }
  }

  void mark(const Mention& mention, const Entity& entity) {
    if (mention.implied) return;
    draft_.marks.push_back(
        {mention.span, entity.is_nonterminal ? MarkKind::nonterminal : MarkKind::terminal, entity.symbol});
  }

  Draft& draft_;
  GrammarDefinition definition_;

  Entity end_marker_;
  Register names_;
  Register literals_;
  Register characters_;
  /// The entities of all the right sides, concatenated.
  std::vector<const Entity*> used_;
  std::size_t used_count_ = 0;
  std::vector<Entity*> nonterminals_;
  /// The entities, indexed by symbol number.
  std::vector<const Entity*> numbered_;
  std::vector<std::pair<const Mention*, const Entity*>> declared_;
};

}  // namespace

Grammar assemble(Draft& draft) {
  if (draft.rules.empty()) syntax_error("There are no rules. Write one such as: S → a S b | ε", {});
  return Assembler(draft).run();
}

bool needs_quotes(std::string_view text) {
  return text == "$" || text == "ε" || text.find_first_not_of(' ') == std::string_view::npos;
}

}  // namespace sentential
