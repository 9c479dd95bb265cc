// The operations of Practice: an exercise's fields, marks, hints and solution, and fresh grammars.
#include <algorithm>

#include "api/operations.hpp"

#include "practice/exercises.hpp"
#include "practice/invent.hpp"
#include "practice/parsing_exercise.hpp"
#include "practice/writing_exercise.hpp"

namespace sentential {
namespace {

practice::Topic requested_topic(const Request& request) {
  using practice::ExerciseKind;
  const auto kind = request.choice<ExerciseKind>("exercise");
  const bool has_goal = kind == ExerciseKind::write && request.has("goal");
  const auto goal = has_goal ? request.choice<practice::Goal>("goal") : practice::Goal::language;
  return {kind, takes_method(kind) ? request.choice<Method>("method") : Method::ll1, goal};
}

std::optional<std::string_view> requested_input(const Request& request, practice::Topic topic) {
  const bool parses = !takes_method(topic.kind) && topic.kind != practice::ExerciseKind::sets &&
                      topic.kind != practice::ExerciseKind::write;
  if (!parses || !request.has("input")) return std::nullopt;
  return request.text("input");
}

practice::Answers requested_answers(const Request& request) {
  practice::Answers answers;
  std::size_t bytes = 0;
  for (const auto& [field, text] : request.named_texts("answers")) {
    if ((bytes += field.size() + text.size()) > limits::answer_bytes)
      exceed(limits::answer_bytes, "bytes of answers");
    answers.emplace(field, text);
  }
  return answers;
}

Json sheet_json(const practice::Sheet& sheet) {
  Json json;
  json["columns"] = sheet.columns;
  Json& rows = json["rows"] = Json::array();
  for (const practice::Sheet::Row& row : sheet.rows) {
    rows.push_back(Json::object());
    rows.back()["label"] = row.label;
    rows.back()["fields"] = row.fields;
  }
  return json;
}

Json answers_json(const practice::Answers& answers) {
  Json json = Json::object();
  for (const auto& [field, text] : answers) json[field] = text;
  return json;
}

Json position_tree(Call& call, const practice::Position& position, bool is_top_down) {
  Json nodes = Json::array();
  std::vector<NodeId> pending(position.frontier.rbegin(), position.frontier.rend());
  if (is_top_down) pending = {NodeId{0}};
  while (!pending.empty()) {
    const practice::Position::Node& node = position.nodes[pending.back()];
    Json json;
    json["id"] = index_of(pending.back());
    json["parent"] = node.parent == none<NodeId> ? Json() : Json(index_of(node.parent));
    json["symbol"] = call.name(node.symbol);
    json["created"] = node.created == no_place ? -1 : std::int64_t{node.created};
    if (node.rule != none<RuleId>) json["rule"] = index_of(node.rule);
    if (node.rule != none<RuleId> || call.grammar.is_terminal(node.symbol))
      json["completed"] = node.rule == none<RuleId> ? node.created : node.expanded;
    nodes.push_back(std::move(json));
    pending.pop_back();
    pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
  }
  return {{"total", position.nodes.size()}, {"nodes", std::move(nodes)}};
}

/// An exercise with the answers that it refers to.
class RequestedExercise {
 public:
  explicit RequestedExercise(Call& call)
      : call_(call),
        topic_(requested_topic(call.request)),
        answers_(requested_answers(call.request)),
        exercise_(
            practice::exercise_on(call.workspace, topic_, requested_input(call.request, topic_), answers_)) {}

  [[nodiscard]] practice::Exercise& exercise() const { return *exercise_; }
  [[nodiscard]] const practice::Answers& answers() const { return answers_; }

  /// Where the student's moves have led.
  void add_position(Json& reply) const {
    const auto* const found = dynamic_cast<const practice::ParsingExercise*>(exercise_.get());
    if (found == nullptr) return;
    const practice::ParsingExercise& parsing = *found;
    const bool is_top_down = parsing.parser() != practice::Parser::shift_reduce;
    const practice::Position position = parsing.after(parsing.moves().size());
    Json& json = reply["position"];
    json["input"] = call_.input(parsing.input());
    json["tokens"] = call_.names(parsing.input());
    json["symbols"] = call_.names(position.symbols());
    json["read"] = position.read;
    if (parsing.turn(position) != no_place) json["turn"] = parsing.turn(position);
    if (!is_top_down) json["reductions"] = Json::array();
    for (const RuleId rule : parsing.reductions(position))
      json["reductions"].push_back({{"rule", index_of(rule)}, {"handle", call_.grammar.body(rule).size()}});
    json["moves"] = Json::array();
    for (const RuleId move : parsing.moves()) json["moves"].push_back(parsing.text(move));
    if (parsing.dead_end() != no_place) json["deadEnd"] = parsing.dead_end();
    json["finished"] = parsing.is_finished();
    json["tree"] = position_tree(call_, position, is_top_down);
  }

  /// What the student's grammar turned out to be.
  void add_findings(Json& reply) const {
    if (topic_.kind != practice::ExerciseKind::write) return;
    auto& writing = static_cast<practice::WritingExercise&>(*exercise_);
    const auto& [error, reading, shortfall, comparison] = writing.findings();
    if (error) reply["written"]["error"] = error_json(*error, writing.text())["error"];
    if (!reading || !comparison) return;
    Json& json = reply["written"];
    json["meetsGoal"] = !shortfall;
    const Grammar& written = reading->grammar;
    const TextIndex index(writing.text());
    if (shortfall) json["place"] = place_json(index, written.source(shortfall->rule));
    json["diagnostics"] = diagnostics_json(*reading, index);
    json["rules"] = rules_json(call_, written);
    json["comparison"] = comparison_json(*comparison, call_.grammar, reading->grammar);
  }

 private:
  Call& call_;
  practice::Topic topic_;
  practice::Answers answers_;
  std::unique_ptr<practice::Exercise> exercise_;
};

Json mark_json(const practice::Mark& mark) {
  Json json;
  json["field"] = mark.field;
  json["status"] = name_of(mark.status);
  if (!mark.message.empty()) json["message"] = mark.message;
  Json& slips = json["slips"] = Json::array();
  for (const practice::Slip slip : mark.slips) {
    slips.push_back(Json::object());
    slips.back()["slip"] = name_of(slip);
    slips.back()["message"] = message_for(slip);
  }
  return json;
}

}  // namespace

Json op::exercise(Call& call) {
  const RequestedExercise requested(call);
  Json reply = sheet_json(requested.exercise().sheet());
  requested.add_position(reply);
  return reply;
}

Json op::mark(Call& call) {
  using Status = practice::Mark::Status;
  const RequestedExercise requested(call);
  practice::Answers unknown = requested.answers();
  unknown.erase(std::string(practice::states_field));
  Json reply;
  Json& marks = reply["marks"] = Json::array();
  std::uint32_t right = 0;
  std::uint32_t total = 0;
  for (const practice::Mark& mark : requested.exercise().marks()) {
    unknown.erase(mark.field);
    if (mark.status == Status::unused) continue;
    total += mark.weight;
    right += mark.status == Status::right ? mark.weight : 0;
    marks.push_back(mark_json(mark));
  }
  reply["passed"] = right == total;
  reply["right"] = right;
  reply["total"] = total;
  reply["unknown"] = Json::array();
  for (const auto& [field, text] : unknown) {
    if (!practice::trimmed(text).empty()) reply["unknown"].push_back(field);
  }
  requested.add_position(reply);
  requested.add_findings(reply);
  return reply;
}

Json op::hint(Call& call) {
  const practice::Hint hint = RequestedExercise(call).exercise().hint(call.request.text("field"));
  Json reply;
  for (const practice::Hint::Step* step : {&hint.look, &hint.reason, &hint.answer}) {
    Json json;
    json["text"] = step->text;
    json["rules"] = Json::array();
    for (const RuleId rule : step->rules) json["rules"].push_back(index_of(rule));
    reply["steps"].push_back(std::move(json));
  }
  reply["fill"] = answers_json(hint.fill);
  return reply;
}

Json op::solution(Call& call) {
  Json reply;
  reply["answers"] = answers_json(RequestedExercise(call).exercise().solution());
  return reply;
}

Json op::invent(const Request& request) {
  const practice::Invention found =
      practice::invent(requested_topic(request), request.number_below("seed", limits::seeds));
  Json reply;
  reply["ok"] = true;
  reply["grammar"] = found.grammar;
  if (!found.prompt.empty()) reply["prompt"] = found.prompt;
  return reply;
}

}  // namespace sentential
