#include "api/engine.hpp"

#include <algorithm>

#include "api/operations.hpp"
#include "support/unicode.hpp"

namespace sentential {

struct Operation {
  std::string_view name;
  Json (*run)(Call&);
  /// Set in place of `run` for an operation that takes no grammar.
  Json (*run_alone)(const Request&) = nullptr;
};

namespace {

constexpr std::size_t grammars_kept = 3;

/// These write the grammar anew or set a textbook's exercise, so Bison's conventions, which drop rules, do
/// not apply to them.
constexpr std::string_view operations_on_every_rule = "write transform exercise mark hint solution";

Json catalog_with_operations(const Request& request);

constexpr std::array all_operations{
    Operation{"read", op::read},
    Operation{"write", op::write},
    Operation{"analyze", op::analyze},
    Operation{"sets", op::sets},
    Operation{"rule-sets", op::rule_sets},
    Operation{"suffixes", op::suffixes},
    Operation{"classify", op::classify},
    Operation{"table", op::table},
    Operation{"conflicts", op::conflicts},
    Operation{"conflict", op::conflict},
    Operation{"conflict-groups", op::conflict_groups},
    Operation{"prefer", op::prefer},
    Operation{"settled", op::settled},
    Operation{"ambiguity", op::ambiguity},
    Operation{"cell", op::cell},
    Operation{"recoveries", op::recoveries},
    Operation{"tokens", op::tokens},
    Operation{"parse", op::parse},
    Operation{"steps", op::steps},
    Operation{"tree", op::tree},
    Operation{"derivation", op::derivation},
    Operation{"some-tree", op::some_tree},
    Operation{"sets-k", op::sets_k},
    Operation{"procedures", op::procedures},
    Operation{"set-routine", op::set_routine},
    Operation{"transform", op::transform},
    Operation{"generate", op::generate},
    Operation{"diagrams", op::diagrams},
    Operation{"why", op::why},
    Operation{"rounds", op::rounds},
    Operation{"states", op::states},
    Operation{"neighbourhood", op::neighbourhood},
    Operation{"merged", op::merged},
    Operation{"splits", op::splits},
    Operation{"expectations", op::expectations},
    Operation{"stacks", op::stacks},
    Operation{"operators", op::operators},
    Operation{"chart", op::chart},
    Operation{"recognize", op::recognize},
    Operation{"sentences", op::sentences},
    Operation{"compare", op::compare},
    Operation{"exercise", op::exercise},
    Operation{"mark", op::mark},
    Operation{"hint", op::hint},
    Operation{"solution", op::solution},
    Operation{"invent", nullptr, op::invent},
    Operation{"catalog", nullptr, catalog_with_operations},
};

/// The operations that Overview, Sets, Table and Parse request when they open. They have a list of their own,
/// so that the linker can leave the others out of the small module.
constexpr std::array starter_operations{
    Operation{"read", op::read},
    Operation{"classify", op::classify},
    Operation{"ambiguity", op::ambiguity},
    Operation{"sentences", op::sentences},
    Operation{"sets", op::sets},
    Operation{"rule-sets", op::rule_sets},
    Operation{"suffixes", op::suffixes},
    Operation{"table", op::table},
    Operation{"conflicts", op::conflicts},
    Operation{"tokens", op::tokens},
    Operation{"parse", op::parse},
    Operation{"steps", op::steps},
    Operation{"tree", op::tree},
    Operation{"derivation", op::derivation},
    Operation{"recognize", op::recognize},
    Operation{"sets-k", op::sets_k},
    Operation{"rounds", op::rounds},
    Operation{"procedures", op::procedures},
    Operation{"operators", op::operators},
    Operation{"chart", op::chart},
    Operation{"recoveries", op::recoveries},
};

Json catalog_with_operations(const Request& request) {
  Json reply = op::catalog(request);
  for (const Operation& each : all_operations) reply["operations"].push_back(each.name);
  for (const Operation& each : starter_operations) reply["starterOperations"].push_back(each.name);
  return reply;
}

const Operation& operation_for(const Request& request, const std::vector<Operation>& known) {
  std::vector<std::string_view> names(known.size());
  std::transform(known.begin(), known.end(), names.begin(), [](Operation each) { return each.name; });
  return known[request.position_in("op", names)];
}

std::string to_text(const Json& reply) { return reply.dump(-1, ' ', false, Json::error_handler_t::replace); }

std::string failure(const Error& error, std::string_view grammar = {}) {
  return to_text(error_json(error, grammar));
}

}  // namespace

Engine::Engine(std::vector<Operation> operations) : operations_(std::move(operations)) {}
Engine::Engine() : Engine({all_operations.begin(), all_operations.end()}) {}
Engine Engine::starter() { return Engine({starter_operations.begin(), starter_operations.end()}); }
Engine::~Engine() = default;

std::string Engine::call(std::string_view request) { return call(request, {}); }

std::string Engine::call(std::string_view request, Texts texts) {
  for (std::optional<Request> read;;) {
    try {
      if (!read) read.emplace(request);
      for (; !texts.empty(); texts.pop_back()) read->set(texts.back().first, std::move(texts.back().second));
      return answer(*read);
    } catch (const Error& error) {
      return failure(error);
    } catch (const std::exception& exception) {
      const bool had_others = workspaces_.size() > 1;
      // A result may be half built.
      workspaces_.clear();
      // The memory that other grammars took must not decide the reply, so try again without them.
      const Error error = error_for(exception);
      if (error.code != ErrorCode::limit || !had_others) return failure(error);
    }
  }
}

std::string Engine::out_of_memory() { return failure(error_for(std::bad_alloc())); }

std::string Engine::answer(const Request& request) {
  const Operation& operation = operation_for(request, operations_);
  if (operation.run == nullptr) return to_text(operation.run_alone(request));
  const std::string& grammar = request.text("grammar");
  try {
    Call call(request, workspace_for(request, operation));
    Json reply = operation.run(call);
    reply["ok"] = !reply.contains("error");
    std::string text = to_text(reply);
    return text.insert(text.size() - 1, call.written_members);
  } catch (const Error& error) {
    return failure(error, grammar);
  }
}

Workspace& Engine::workspace_for(const Request& request, const Operation& operation) {
  const std::string& text = request.text("grammar");
  ReadingOptions options;
  if (request.has("notation")) options.notation = request.choice<Notation>("notation");
  if (request.has("extension")) options.extension = request.text("extension");
  if (request.has("conventions")) options.conventions = request.choice<Conventions>("conventions");
  if (options.conventions == Conventions::bison && is_among(operation.name, operations_on_every_rule))
    options.conventions = Conventions::dragon;
  // Generated code has a lexer of its own, made from the grammar's patterns.
  if (request.has("lexer") && operation.name != "generate") options.lexer = request.text("lexer");
  auto kept = std::find_if(workspaces_.begin(), workspaces_.end(), [&](const auto& workspace) {
    return workspace->options() == options && workspace->text() == text;
  });
  if (kept == workspaces_.end()) {
    auto fresh = std::make_unique<Workspace>(text, options);
    if (workspaces_.size() == grammars_kept) workspaces_.pop_back();
    kept = workspaces_.insert(workspaces_.end(), std::move(fresh));
  }
  std::rotate(workspaces_.begin(), kept, kept + 1);
  return *workspaces_.front();
}

}  // namespace sentential
