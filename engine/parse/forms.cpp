#include "parse/forms.hpp"

#include <algorithm>

namespace sentential {
namespace {

/// The symbols kept on each side of the place where the stack meets the input.
constexpr std::uint32_t reach = 60;

Form top_down_form(const Trace& trace, std::uint32_t at) {
  const Step& step = trace.steps[at];
  Form form;
  form.cut_before = step.position - std::min(step.position, reach);
  for (std::uint32_t token = form.cut_before; token < step.position; ++token) {
    if (const auto terminal = trace.tape.seen_at(token, at)) form.entries.push_back({*terminal, token});
  }
  form.split = size_of(form.entries);
  const std::vector<NodeId> stack = trace.stack(step.top, reach);
  for (auto entry = stack.rbegin(); entry != stack.rend(); ++entry)
    form.entries.push_back({trace.nodes[*entry].symbol});
  form.cut_after = trace.depth(step.top) - size_of(stack);
  if (step.action == Action::expand) form.replaced = {form.split, form.split + 1};
  return form;
}

Form bottom_up_form(const Grammar& grammar, const Trace& trace, std::uint32_t at) {
  const Step& step = trace.steps[at];
  Form form;
  const std::uint32_t handle = step.action == Action::reduce ? size_of(grammar.body(step.rule)) : 0;
  for (const NodeId entry : trace.stack(step.top, std::max(handle, reach)))
    form.entries.push_back({trace.nodes[entry].symbol});
  form.split = size_of(form.entries);
  form.cut_before = trace.depth(step.top) - form.split;
  // The extra token is `$`, or the first token that is left out.
  const std::vector<Form::Entry> input = input_at(trace, at, reach + 1);
  form.entries.insert(form.entries.end(), input.begin(), input.end() - 1);
  form.cut_after = trace.tape.size() - 1 - input.back().token;
  if (step.action == Action::reduce) form.replaced = {form.split - handle, form.split};
  return form;
}

}  // namespace

Form form_at(const Grammar& grammar, const Trace& trace, std::uint32_t step) {
  return trace.strategy == Strategy::top_down ? top_down_form(trace, step)
                                              : bottom_up_form(grammar, trace, step);
}

std::vector<Form::Entry> input_at(const Trace& trace, std::uint32_t step, std::size_t count) {
  std::vector<Form::Entry> input;
  for (std::uint32_t at = trace.steps[step].position; at < trace.tape.size() && input.size() < count; ++at) {
    // A skipped token lies ahead again once the parser has backtracked past it.
    const auto terminal =
        trace.tape.is(at, Remedy::skip) ? trace.tape[at].terminal : trace.tape.seen_at(at, step);
    if (terminal) input.push_back({*terminal, at});
  }
  return input;
}

std::vector<std::uint32_t> derivation_steps(const Attempt& attempt) {
  std::vector<std::uint32_t> steps = attempt.surviving_steps();
  std::erase_if(steps, [&](std::uint32_t at) {
    return attempt.trace().steps[at].rule == none<RuleId> && at != attempt.last_step();
  });
  return steps;
}

}  // namespace sentential
