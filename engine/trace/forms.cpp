#include "trace/forms.hpp"

#include <algorithm>

namespace sentential {
namespace {

/// Symbols kept on each side of the meeting place.
constexpr std::uint32_t reach = 60;

void add_tokens(Form& form, const Tokens& tokens, std::uint32_t from, std::uint32_t to) {
  for (; from < to; ++from) form.entries.push_back({tokens[from].terminal, from});
}

Form top_down_form(const Tokens& tokens, const Trace& trace, const Step& step) {
  Form form;
  form.split = std::min(step.position, reach);
  form.cut_before = step.position - form.split;
  add_tokens(form, tokens, form.cut_before, step.position);
  const std::vector<NodeId> stack = trace.stack(step.top, reach);
  for (auto entry = stack.rbegin(); entry != stack.rend(); ++entry) {
    form.entries.push_back({trace.nodes[*entry].symbol, {}});
  }
  form.cut_after = trace.depth(step.top) - size_of(stack);
  if (step.action == Action::expand) form.replaced = {form.split, form.split + 1};
  return form;
}

Form bottom_up_form(const Grammar& grammar, const Tokens& tokens, const Trace& trace, const Step& step) {
  Form form;
  const std::uint32_t handle = step.action == Action::reduce ? size_of(grammar.body(step.rule)) : 0;
  for (const NodeId entry : trace.stack(step.top, std::max(handle, reach))) {
    form.entries.push_back({trace.nodes[entry].symbol, {}});
  }
  form.split = size_of(form.entries);
  form.cut_before = trace.depth(step.top) - form.split;
  const std::uint32_t before_end = size_of(tokens) - 1;
  const std::uint32_t shown = std::min(before_end, step.position + reach);
  add_tokens(form, tokens, step.position, shown);
  form.cut_after = before_end - shown;
  if (step.action == Action::reduce) form.replaced = {form.split - handle, form.split};
  return form;
}

}  // namespace

Form form_at(const Grammar& grammar, const Tokens& tokens, const Trace& trace, std::uint32_t step) {
  return trace.strategy == Strategy::top_down ? top_down_form(tokens, trace, trace.steps[step])
                                              : bottom_up_form(grammar, tokens, trace, trace.steps[step]);
}

std::vector<std::uint32_t> derivation_steps(const Trace& trace) {
  std::vector<std::uint32_t> steps;
  for (std::uint32_t at = 0; at < trace.steps.size(); ++at) {
    if (trace.steps[at].rule != none<RuleId> || at + 1 == trace.steps.size()) steps.push_back(at);
  }
  return steps;
}

}  // namespace sentential
