// The operation that lists the methods, notations and other names, so that no other language has to repeat
// them.

#include "api/operations.hpp"
#include "generate/generate.hpp"
#include "notation/routines.hpp"
#include "practice/topic.hpp"
#include "workspace/transformations.hpp"

namespace sentential {
namespace {

template <class Enum>
Json name_or_null(Enum value) {
  return value == Enum::none ? Json() : Json(name_of(value));
}

Json method_json(const MethodFacts& method) {
  Json json;
  json["id"] = method.name;
  json["label"] = method.label;
  if (!method.short_label.empty()) json["short"] = method.short_label;
  json["family"] = name_of(method.family);
  json["table"] = name_or_null(method.table);
  json["states"] = name_or_null(method.states);
  json["reducesOn"] = method.table == TableKind::lr ? Json(name_of(method.reducing)) : Json();
  json["isClass"] = method.is_class;
  json["takesK"] = method.takes_k();
  json["takesCutoff"] = method.takes_cutoff();
  json["countsTrees"] = method.counts_trees();
  return json;
}

Json notation_json(const NotationFacts& notation) {
  Json json;
  json["id"] = notation.name;
  json["label"] = notation.label;
  json["extended"] = notation.is_extended;
  for (std::string_view rest = notation.extensions; !rest.empty();) {
    const std::string_view extension = rest.substr(0, rest.find(' '));
    json["extensions"].push_back(extension);
    rest.remove_prefix(std::min(extension.size() + 1, rest.size()));
  }
  return json;
}

Json format_json(const FormatFacts& format) {
  Json json;
  json["id"] = format.name;
  json["label"] = format.label;
  json["extension"] = format.extension;
  return json;
}

/// The limits that a caller can check before it sends a request.
Json limits_json() {
  Json json;
  json["grammarBytes"] = limits::grammar_bytes;
  json["inputBytes"] = limits::input_bytes;
  json["answerBytes"] = limits::answer_bytes;
  json["rules"] = limits::rules;
  json["lookahead"] = limits::lookahead;
  json["effort"] = limits::effort;
  json["exerciseStates"] = limits::exercise_states;
  json["replyEntries"] = limits::reply_entries;
  json["seeds"] = limits::seeds;
  json["transformSteps"] = limits::transform_steps;
  json["choicePoints"] = limits::choice_points;
  return json;
}

}  // namespace

Json op::catalog(const Request& /*request*/) {
  Json reply;
  reply["ok"] = true;
  for (const Method method : all_values<Method>()) reply["methods"].push_back(method_json(facts_of(method)));
  for (const Notation notation : all_values<Notation>())
    reply["notations"].push_back(notation_json(facts_of(notation)));
  for (const Format format : all_values<Format>()) reply["formats"].push_back(format_json(facts_of(format)));
  const auto list = [&](const char* field, std::span<const std::string_view> names) {
    for (const std::string_view name : names) reply[field].push_back(name);
  };
  list("conventions", names_of<Conventions>());
  list("transforms", names_of<Transform>());
  list("languages", names_of<Language>());
  list("recoveries", names_of<Recovery>());
  list("remedies", names_of<Remedy>());
  list("markKinds", names_of<MarkKind>());
  list("exercises", names_of<practice::ExerciseKind>());
  list("goals", names_of<practice::Goal>());
  list("slips", names_of<practice::Slip>());
  list("errorCodes", names_of<ErrorCode>());
  reply["limits"] = limits_json();
  return reply;
}

}  // namespace sentential
