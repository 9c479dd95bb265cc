// What Bison, and the older yaccs whose files it takes, add to the common reader.
#include <algorithm>
#include <unordered_map>

#include "notation/readers.hpp"
#include "notation/yacc/reader.hpp"

namespace sentential {
namespace {

constexpr YaccDialect bison_dialect{
    .code_directives =
        "%code %debug %define %defines %destructor %error-verbose %expect %expect-rr %file-prefix "
        "%fixed-output-files %glr-parser %header %initial-action %language %lex-param %locations "
        "%name-prefix "
        "%no-lines %nondeterministic-parser %output %param %parse-param %printer %pure-parser %require "
        "%skeleton %token-table %union %verbose %yacc",
    .token_directive = "%token",
    .has_mid_rule_actions = true};

class BisonReader final : public YaccReader {
 public:
  explicit BisonReader(std::string_view text) : YaccReader(text, bison_dialect) {}

 private:
  /// Bison defines three tokens besides `error`.
  YaccToken scan(std::size_t from) override {
    YaccToken token = YaccReader::scan(from);
    if (token.kind != Kind::symbol || !token.text.starts_with("YY")) return token;
    if (token.text == "YYerror") token.mention.text = "error";
    if (token.text == "YYEOF") alias_end_marker(token.mention);
    if (is_among(token.text, "YYEOF YYUNDEF")) draft_.tokens.push_back(token.mention);
    return token;
  }

  void read_declaration() override {
    // Directives may be spelled with `_` for `-`.
    std::string name(at(Kind::directive) ? token_.text : "");
    std::replace(name.begin(), name.end(), '_', '-');
    if (take(",")) return;
    if (name == "%term") {
      advance();
      read_tokens();
    } else if (is_among(name, "%default-prec %no-default-prec")) {
      advance();
      draft_.default_precedence = name == "%default-prec";
    } else if (is_among(name, dialect_.code_directives)) {
      YaccToken directive = advance();
      directive.text = name;
      skip_directive(directive);
    } else {
      YaccReader::read_declaration();
    }
  }

  /// Each is a name, then perhaps a number, then perhaps an alias. Number 0 is the end marker.
  void read_tokens() override {
    while (at(Kind::symbol) || at_list_filler()) {
      const YaccToken first = advance();
      if (first.kind != Kind::symbol) continue;
      draft_.tokens.push_back(first.mention);
      if (at(Kind::number) && advance().text.find_first_not_of("0xX") == std::string_view::npos)
        alias_end_marker(first.mention);
      if (at(Kind::symbol) && token_.mention.kind == Mention::Kind::literal &&
          first.mention.kind != Mention::Kind::literal)
        add_alias(first, advance().mention);
    }
  }

  void add_alias(const YaccToken& token, const Mention& alias) {
    const std::string& first = aliases_.emplace(token.text, alias.text).first->second;
    if (first != alias.text) {
      draft_.advise(cite(token.text) + " already has an alias, so " + cite(alias.text) + " is another token.",
                    alias.span);
    } else if (!alias.text.empty()) {
      draft_.aliases.push_back({alias, token.mention});
    } else if (!empty_alias_of_) {
      empty_alias_of_ = token.mention;
    }
  }

  void read_item(Alternative& alternative) override {
    if (at(Kind::symbol) && token_.mention.text.empty() && empty_alias_of_) {
      token_.mention = *empty_alias_of_;
      token_.mention.span = token_.span;
    }
    if (at(Kind::reference)) {
      const std::string_view label = advance().text;
      if (!alternative.action && !alternative.rule.rhs.empty())
        alternative.rule.rhs.back().label = label.substr(1, label.size() - 2);
    } else if (at_annotation()) {
      advance();
      if (at(Kind::number)) advance();
    } else if (at(Kind::tag) || token_.is(",")) {
      advance();
    } else if (token_.is("=")) {
      // Old yaccs put = before an action.
      const Span sign = advance().span;
      if (!at(Kind::code)) syntax_error("The terminal is written '='.", sign);
    } else {
      YaccReader::read_item(alternative);
    }
  }

  [[nodiscard]] bool at_annotation() const {
    return at(Kind::directive) && is_among(token_.text, "%dprec %merge %expect %expect-rr %expect_rr");
  }

  [[nodiscard]] bool at_end_of_alternative() const override {
    return YaccReader::at_end_of_alternative() && !at_annotation();
  }

  /// The first alias of each token, by the token's spelling.
  std::unordered_map<std::string_view, std::string> aliases_;
  std::optional<Mention> empty_alias_of_;
};

}  // namespace

Draft read_yacc(std::string_view text) { return BisonReader(text).read(); }

}  // namespace sentential
