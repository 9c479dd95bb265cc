// The operations of Practice: an exercise's fields, marks, hints and solution, and fresh grammars.
#include <algorithm>

#include "api/operations.hpp"
#include "general/replay.hpp"
#include "practice/exercises.hpp"
#include "practice/invent.hpp"
#include "practice/parsing_exercise.hpp"
#include "practice/writing_exercise.hpp"

namespace sentential {
namespace {

/// The first three are in the order of `practice::Parser`.
enum class Kind : std::uint8_t { leftmost, rightmost, shift_reduce, sets, table, items, write };
constexpr std::array<std::string_view, 7> kind_names{"leftmost", "rightmost", "shift-reduce", "sets",
                                                     "table",    "items",     "write"};

/// What a request asks to practise.
struct Topic {
  explicit Topic(const Request& request) : kind(request.choice<Kind>("exercise", kind_names)) {
    if (kind == Kind::write && request.has("goal"))
      goal = request.choice<practice::Goal>("goal", practice::goal_names);
    if (kind != Kind::table && kind != Kind::items) return;
    method = request.choice<Method>("method", method_names);
    if (kind == Kind::items && !is_lr(method))
      throw Error(ErrorCode::not_applicable, "Only the LR methods have item sets.");
    if (method > Method::precedence)
      throw Error(ErrorCode::not_applicable,
                  "The tables to fill in are those of LL(1), the LR methods and operator precedence.");
  }

  [[nodiscard]] LrMethod lr_method() const {
    return static_cast<LrMethod>(static_cast<int>(method) - static_cast<int>(Method::lr0));
  }

  Kind kind;
  Method method = Method::ll1;
  practice::Goal goal = practice::Goal::language;
};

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

std::vector<Symbol> requested_sentence(Call& call) {
  if (!call.request.has("input")) {
    if (auto sentence = practice::sentence_to_parse(call.grammar, call.grammar.reserved_token()))
      return std::move(*sentence);
    throw Error(ErrorCode::not_applicable, "No sentence of the grammar was found to parse.");
  }
  return terminals_of(call.workspace.input(call.request.text("input")).tokens);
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
class Sitting {
 public:
  explicit Sitting(Call& call)
      : call_(call), topic_(call.request), answers_(requested_answers(call.request)), exercise_(make()) {}

  [[nodiscard]] practice::Exercise& exercise() const { return *exercise_; }
  [[nodiscard]] const practice::Answers& answers() const { return answers_; }

  /// Where the student's moves have led.
  void add_position(Json& reply) const {
    if (topic_.kind > Kind::shift_reduce) return;
    const auto& parsing = static_cast<const practice::ParsingExercise&>(*exercise_);
    const practice::Position position = parsing.after(parsing.moves().size());
    Json& json = reply["position"];
    json["input"] = call_.input(parsing.input());
    json["tokens"] = call_.names(parsing.input());
    json["symbols"] = call_.names(position.symbols());
    json["read"] = position.read;
    if (parsing.turn(position) != no_place) json["turn"] = parsing.turn(position);
    if (topic_.kind == Kind::shift_reduce) json["reductions"] = Json::array();
    for (const RuleId rule : parsing.reductions(position))
      json["reductions"].push_back({{"rule", index_of(rule)}, {"handle", call_.grammar.body(rule).size()}});
    json["moves"] = Json::array();
    for (const RuleId move : parsing.moves()) json["moves"].push_back(parsing.text(move));
    if (parsing.dead_end() != no_place) json["deadEnd"] = parsing.dead_end();
    json["finished"] = parsing.is_finished();
    json["tree"] = position_tree(call_, position, topic_.kind != Kind::shift_reduce);
  }

  /// What the student's grammar turned out to be.
  void add_findings(Json& reply) const {
    if (topic_.kind != Kind::write) return;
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
    for (const RuleId rule : written.rules()) {
      Json& entry = json["rules"].emplace_back();
      entry["lhs"] = written.name(written.lhs(rule));
      entry["rhs"] = Json::array();
      for (const Symbol symbol : written.rhs(rule)) entry["rhs"].push_back(written.name(symbol));
    }
    json["comparison"] = comparison_json(*comparison, call_.grammar, reading->grammar);
  }

 private:
  std::unique_ptr<practice::Exercise> make() {
    Workspace& workspace = call_.workspace;
    const Grammar& grammar = call_.grammar;
    if (topic_.kind <= Kind::shift_reduce) {
      return std::make_unique<practice::ParsingExercise>(grammar, static_cast<practice::Parser>(topic_.kind),
                                                         requested_sentence(call_), answers_);
    }
    if (topic_.kind == Kind::write)
      return std::make_unique<practice::WritingExercise>(grammar, topic_.goal, answers_);
    if (topic_.kind == Kind::sets) return practice::sets_exercise(grammar, workspace.sets(), answers_);
    if (topic_.method == Method::ll1)
      return practice::ll1_exercise(grammar, workspace.sets(), workspace.ll1_table(), answers_);
    if (topic_.method == Method::precedence)
      return practice::relations_exercise(grammar, workspace.operator_table(), answers_);
    if (topic_.method == Method::lr1 && workspace.small_lr1_table(limits::exercise_states) == nullptr)
      exceed(limits::exercise_states, "states in an exercise");
    const practice::LrSubject subject{grammar, workspace.sets(), workspace.lr_table(topic_.method),
                                      topic_.lr_method()};
    return topic_.kind == Kind::items ? practice::items_exercise(subject, answers_)
                                      : practice::lr_table_exercise(subject, answers_);
  }

  Call& call_;
  Topic topic_;
  practice::Answers answers_;
  std::unique_ptr<practice::Exercise> exercise_;
};

Json mark_json(const practice::Mark& mark) {
  constexpr std::array statuses{"right", "wrong", "blank", "unreadable"};
  Json json;
  json["field"] = mark.field;
  json["status"] = statuses[static_cast<std::size_t>(mark.status)];
  if (!mark.message.empty()) json["message"] = mark.message;
  Json& slips = json["slips"] = Json::array();
  for (const practice::Slip slip : mark.slips) {
    slips.push_back(Json::object());
    slips.back()["slip"] = describe(slip).name;
    slips.back()["message"] = describe(slip).message;
  }
  return json;
}

practice::Invention invention(const Topic& topic, std::uint32_t seed) {
  if (topic.kind <= Kind::shift_reduce) return practice::invent_for_parsing(seed);
  if (topic.kind == Kind::write) return practice::invent_for_writing(seed, topic.goal);
  if (topic.kind == Kind::sets) return practice::invent_for_sets(seed);
  if (topic.method == Method::ll1) return practice::invent_for_ll1(seed);
  if (topic.method == Method::precedence) return practice::invent_for_precedence(seed);
  return practice::invent_for_lr(seed, topic.lr_method());
}

}  // namespace

Json op::exercise(Call& call) {
  const Sitting sitting(call);
  Json reply = sheet_json(sitting.exercise().sheet());
  sitting.add_position(reply);
  return reply;
}

Json op::mark(Call& call) {
  using Status = practice::Mark::Status;
  const Sitting sitting(call);
  practice::Answers unknown = sitting.answers();
  unknown.erase(std::string(practice::states_field));
  Json reply;
  Json& marks = reply["marks"] = Json::array();
  std::uint32_t right = 0;
  std::uint32_t total = 0;
  for (const practice::Mark& mark : sitting.exercise().marks()) {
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
  sitting.add_position(reply);
  sitting.add_findings(reply);
  return reply;
}

Json op::hint(Call& call) {
  const practice::Hint hint = Sitting(call).exercise().hint(call.request.text("field"));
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
  reply["answers"] = answers_json(Sitting(call).exercise().solution());
  return reply;
}

Json op::invent(const Request& request) {
  const practice::Invention found = invention(Topic(request), request.number_below("seed", INT32_MAX));
  Json reply;
  reply["ok"] = true;
  reply["grammar"] = found.grammar;
  if (!found.prompt.empty()) reply["prompt"] = found.prompt;
  return reply;
}

}  // namespace sentential
