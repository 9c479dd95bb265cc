// The operations on a parse: its outcome, and windows on its tokens, its steps, its tree and its derivation.
#include <algorithm>

#include "api/operations.hpp"
#include "bottomup/lr_parser.hpp"
#include "trace/forms.hpp"
#include "trace/tree_window.hpp"

namespace sentential {
namespace {

constexpr std::size_t stack_shown = 200;
constexpr std::uint32_t input_shown = 40;
constexpr std::uint32_t default_nodes = 1000;
constexpr std::array action_names{"expand", "match", "shift", "reduce", "accept", "reject"};
constexpr std::array<std::string_view, 1> recovery_names{"none"};

/// Writes the parse that a request asks for.
class ParseWriter {
 public:
  explicit ParseWriter(Call& call)
      : call_(call),
        method_(call.method()),
        input_(call.workspace.input(call.request.text("input"))),
        trace_(call.workspace.trace(method_, input_.text)) {
    if (call.request.has("recovery")) static_cast<void>(call.request.choice<int>("recovery", recovery_names));
  }

  Json outcome() {
    Json reply;
    reply["accepted"] = trace_.accepted();
    reply["stepCount"] = trace_.steps.size();
    reply["tokenCount"] = input_.tokens.size() - 1;
    reply["conflictSteps"] = trace_.conflict_steps;
    Json& steps = reply["steps"] = Json::array();
    for (const std::uint32_t at : call_.request.window(trace_.steps.size())) steps.push_back(step(at));
    Json& errors = reply["errors"] = Json::array();
    for (const ParseError& each : trace_.errors) errors.push_back(error(each));
    if (trace_.stopped) reply["stopped"] = *trace_.stopped == Stop::loop ? "loop" : "budget";
    if (trace_.loop_from != no_step) reply["loopFrom"] = trace_.loop_from;
    reply["tree"] = tree();
    return reply;
  }

  Json detailed_steps() {
    Json steps = Json::array();
    for (const std::uint32_t at : call_.request.window(trace_.steps.size()))
      steps.push_back(detailed_step(at));
    return {{"total", trace_.steps.size()}, {"steps", std::move(steps)}};
  }

  Json tree() {
    const Request& request = call_.request;
    const NodeId around = request.has("around")
                              ? id_at<NodeId>(request.number_below("around", trace_.nodes.size()))
                              : none<NodeId>;
    const std::uint32_t count = std::min(request.number_or("nodes", default_nodes), size_of(trace_.nodes));
    call_.spend(std::size_t{count} * 4);
    Json nodes = Json::array();
    for (const WindowNode each : tree_window(trace_, around, count)) nodes.push_back(node(each));
    return {{"total", trace_.nodes.size()}, {"nodes", std::move(nodes)}};
  }

  Json derivation() {
    const std::vector<std::uint32_t> steps = derivation_steps(trace_);
    Json reply;
    reply["total"] = steps.size();
    Json& forms = reply["forms"] = Json::array();
    for (const std::uint32_t at : call_.request.window(steps.size())) {
      Json entry = form(steps[at]);
      entry["step"] = steps[at];
      if (const RuleId rule = trace_.steps[steps[at]].rule; rule != none<RuleId>)
        entry["rule"] = index_of(rule);
      forms.push_back(std::move(entry));
    }
    if (call_.request.has("step")) {
      const std::uint32_t wanted = call_.request.number_below("step", trace_.steps.size());
      reply["current"] = std::lower_bound(steps.begin(), steps.end(), wanted) - steps.begin();
    }
    return reply;
  }

 private:
  [[nodiscard]] bool is_bottom_up() const { return trace_.strategy == Strategy::bottom_up; }

  Json token_text(std::uint32_t token) {
    const std::string_view text = text_of(input_.text, input_.tokens[token].span);
    call_.spend(1 + text.size() / 64);
    return text;
  }

  /// The terminal's name, or the text that no terminal matches.
  Json token_name(std::uint32_t token) {
    const Symbol terminal = input_.tokens[token].terminal;
    return terminal == none<Symbol> ? token_text(token) : call_.name(terminal);
  }

  Json error(const ParseError& error) {
    const Token token = input_.tokens[error.position];
    Json json = place_json(input_.index, token.span);
    json["position"] = error.position;
    json["found"] = token_name(error.position);
    json["unknown"] = token.terminal == none<Symbol>;
    json["expected"] = call_.names(error.expected);
    return json;
  }

  Json step(std::uint32_t at) {
    const Step& step = trace_.steps[at];
    Json stack = Json::array();
    Json states = Json::array();
    if (trace_.depth(step.top) < stack_shown) {
      stack.push_back("$");
      states.push_back(index_of(start_state));
    }
    for (const NodeId entry : trace_.stack(step.top, stack_shown)) {
      stack.push_back(call_.name(trace_.nodes[entry].symbol));
      states.push_back(index_of(trace_.nodes[entry].state));
    }
    call_.spend(4);
    Json json;
    json["stack"] = std::move(stack);
    if (is_bottom_up()) json["states"] = std::move(states);
    json["position"] = step.position;
    json["action"] = action_names[static_cast<std::size_t>(step.action)];
    if (step.rule != none<RuleId>) json["rule"] = index_of(step.rule);
    return json;
  }

  Json detailed_step(std::uint32_t at) {
    const Step& taken = trace_.steps[at];
    Json json = step(at);
    json["depth"] = trace_.depth(taken.top) + 1;
    Json& input = json["input"] = Json::array();
    const std::uint32_t end = std::min(taken.position + input_shown, size_of(input_.tokens));
    for (std::uint32_t token = taken.position; token < end; ++token) input.push_back(token_name(token));
    json["token"] = range_json(input_.index, input_.tokens[taken.position].span);
    json["form"] = form(at);
    add_cell(taken, json);
    if (taken.action == Action::reject && trace_.stopped) json.erase("choices");
    const bool pushes = is_bottom_up() && at + 1 < trace_.steps.size();
    const NodeId node = pushes ? trace_.steps[at + 1].top : taken.top;
    if (node != none<NodeId>) json["node"] = index_of(node);
    if (pushes) json["target"] = index_of(trace_.nodes[node].state);
    return json;
  }

  void add_cell(const Step& step, Json& json) {
    const Symbol lookahead = input_.tokens[step.position].terminal;
    const Symbol top = step.top == none<NodeId> ? none<Symbol> : trace_.nodes[step.top].symbol;
    if (lookahead == none<Symbol> || (!is_bottom_up() && !call_.grammar.is_nonterminal(top))) return;
    const std::uint32_t row = is_bottom_up() ? index_of(state_at(trace_, step.top)) : call_.grammar.row(top);
    json["cell"] = {{"row", row}, {"symbol", call_.name(lookahead)}};
    if (Json actions = call_.actions(method_, row, lookahead); actions.size() > 1)
      json["choices"] = std::move(actions);
  }

  Json form(std::uint32_t at) {
    const Form form = form_at(call_.grammar, input_.tokens, trace_, at);
    Json json;
    Json& symbols = json["symbols"] = Json::array();
    for (const Form::Entry& entry : form.entries) {
      symbols.push_back(entry.token ? token_name(*entry.token) : call_.name(entry.symbol));
    }
    if (form.replaced) {
      json["from"] = form.replaced->first;
      json["to"] = form.replaced->second;
    }
    json["split"] = form.split;
    json["cutBefore"] = form.cut_before;
    json["cutAfter"] = form.cut_after;
    return json;
  }

  Json node(WindowNode shown) {
    const Node& node = trace_.nodes[shown.id];
    Json json;
    json["id"] = index_of(shown.id);
    json["parent"] = node.parent == none<NodeId> ? Json() : Json(index_of(node.parent));
    json["symbol"] = call_.name(node.symbol);
    json["created"] = node.created == no_step ? -1 : std::int64_t{node.created};
    if (shown.has_more) json["more"] = true;
    if (node.completed == no_step) return json;
    json["completed"] = node.completed;
    const Step& step = trace_.steps[node.completed];
    if (step.rule != none<RuleId>) {
      json["rule"] = index_of(step.rule);
    } else {
      json["token"] = step.position;
      json["text"] = token_text(step.position);
    }
    return json;
  }

  Call& call_;
  Method method_;
  const Input& input_;
  const Trace& trace_;
};

}  // namespace

Json op::tokens(Call& call) {
  const Input& input = call.workspace.input(call.request.text("input"));
  Json tokens = Json::array();
  for (const std::uint32_t at : call.request.window(input.tokens.size() - 1)) {
    const Token token = input.tokens[at];
    call.spend(4);
    Json json = place_json(input.index, token.span);
    json["terminal"] = token.terminal == none<Symbol> ? Json() : call.name(token.terminal);
    json["text"] = text_of(input.text, token.span);
    tokens.push_back(std::move(json));
  }
  return {{"total", input.tokens.size() - 1}, {"tokens", std::move(tokens)}};
}

Json op::parse(Call& call) { return ParseWriter(call).outcome(); }
Json op::steps(Call& call) { return ParseWriter(call).detailed_steps(); }
Json op::tree(Call& call) { return {{"tree", ParseWriter(call).tree()}}; }
Json op::derivation(Call& call) { return ParseWriter(call).derivation(); }

}  // namespace sentential
