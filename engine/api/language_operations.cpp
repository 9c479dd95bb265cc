// The operations on a grammar's language, which need no table: Earley's chart, sentences and comparison.
#include <algorithm>

#include "api/trace_json.hpp"
#include "language/compare.hpp"

#include "language/sentences.hpp"

namespace sentential {
namespace {

Json chart_item_json(Call& call, const EarleyParse& earley, EntryId id, std::uint32_t position) {
  const Chart& chart = earley.chart();
  const Chart::Entry& entry = chart.entries[id];
  Json json = call.item(entry.item);
  call.spend(4);
  json["position"] = position;
  json["origin"] = chart.origins[chart.entry_origins[id]].position;
  json["used"] = earley.trees().uses(id);
  if (entry.link == none<LinkId>) {
    const EntryId predictor = chart.origins[chart.entry_origins[id]].first_waiting;
    json["action"] = index_of(id) == 0 ? "start" : "predict";
    if (predictor != none<EntryId>) json["source"] = index_of(predictor);
    json["ways"] = 1;
    return json;
  }
  const Chart::Link& first = chart.links[entry.link];
  json["action"] = first.is_shortcut ? "leo" : "complete";
  json["source"] = index_of(first.source);
  if (first.phrase == none<PhraseId>) {
    json["action"] = "scan";
  } else {
    json["cause"] = index_of(chart.phrases[first.phrase].first);
  }
  std::size_t ways = 0;
  for (LinkId link = entry.link; link != none<LinkId>; link = chart.links[link].next)
    ways += index_of(link) < earley.parsed_links() ? 1 : 0;
  json["ways"] = ways;
  return json;
}

}  // namespace

Json op::chart(Call& call) {
  const Input& input = call.workspace.input(call.request.text("input"));
  const EarleyParse& earley = call.workspace.earley(input.text);
  const std::vector<std::uint32_t>& starts = earley.chart().sets;
  IdRange<std::uint32_t> window = call.request.window(starts.back());
  if (call.request.has("position"))
    window = call.request.window(starts.back(),
                                 starts[std::min(call.request.number("position"), size_of(starts) - 1)]);
  Json reply;
  reply["total"] = starts.back();
  reply["setCount"] = starts.size() - 1;
  reply["leo"] = earley.chart().has_shortcuts;
  Json& items = reply["items"] = Json::array();
  Json& sets = reply["sets"] = Json::array();
  for (const std::uint32_t at : window) {
    const auto position =
        static_cast<std::uint32_t>(std::upper_bound(starts.begin(), starts.end(), at) - starts.begin() - 1);
    items.push_back(chart_item_json(call, earley, id_at<EntryId>(at), position));
    if (!sets.empty() && at != starts[position]) continue;
    Json set;
    set["position"] = position;
    set["first"] = starts[position];
    set["count"] = starts[position + 1] - starts[position];
    if (position > 0) set["token"] = call.name(input.tokens[position - 1].terminal);
    sets.push_back(std::move(set));
  }
  return reply;
}

Json op::recognize(Call& call) {
  const std::vector<std::string_view> texts = call.request.texts("inputs");
  Json reply;
  Json& results = reply["results"] = Json::array_t(texts.size(), {{"accepted", nullptr}});
  call.workspace.recognize(
      texts, [&](std::size_t at, const Input& input, Recognition found, const Parse* rejection) {
        Json& result = results[at];
        result["accepted"] = found.accepted;
        if (found.accepted) result["ambiguous"] = found.is_ambiguous;
        if (rejection != nullptr)
          result["error"] = TraceWriter(call, input, *rejection).error(rejection->trace.errors.front());
      });
  return reply;
}

Json op::sentences(Call& call) {
  const IdRange<std::uint32_t> wanted = call.request.window(INT32_MAX);
  const Sentences sentences = shortest_sentences(call.grammar, *wanted.end(), call.grammar.reserved_token());
  Json reply;
  reply["sentences"] = reply["inputs"] = Json::array();
  for (const std::uint32_t at : call.request.window(sentences.found.size())) {
    reply["sentences"].push_back(call.names(sentences.found[at]));
    reply["inputs"].push_back(call.input(sentences.found[at]));
  }
  reply["complete"] = sentences.is_complete;
  if (sentences.is_out_of_budget) reply["stopped"] = "budget";
  return reply;
}

Json comparison_json(const Comparison& comparison, const Grammar& first, const Grammar& second) {
  using Verdict = Comparison::Verdict;
  Json json;
  if (comparison.verdict == Verdict::same_up_to) {
    json["verdict"] = "same-up-to";
    json["length"] = std::int64_t{comparison.bound} - 1;
    json["samples"] = comparison.samples;
  } else if (comparison.is_proved_equal()) {
    json["verdict"] = "equal";
    json["proof"] = comparison.verdict == Verdict::same_rules ? "rules" : "prefixes";
  } else {
    const bool is_first = comparison.verdict == Verdict::only_in_first;
    json["verdict"] = "different";
    json["in"] = is_first ? "first" : "second";
    json["shortest"] = comparison.is_witness_shortest();
    json["witness"] = Json::array();
    for (const Symbol terminal : comparison.witness)
      json["witness"].push_back((is_first ? first : second).name(terminal));
  }
  return json;
}

Json op::compare(Call& call) {
  using Verdict = Comparison::Verdict;
  const std::string& text = call.request.text("other");
  ReadingOptions options{.conventions = call.grammar.conventions(), .lexer = call.workspace.options().lexer};
  if (call.request.has("otherNotation")) options.notation = call.request.choice<Notation>("otherNotation");
  if (call.request.has("otherExtension")) options.extension = call.request.text("otherExtension");
  std::optional<Workspace> other;
  try {
    other.emplace(text, std::move(options));
  } catch (const Error& error) {
    Json refusal = error_json(error, text);
    refusal["error"]["in"] = "second";
    return refusal;
  }
  const Comparison found = compare_languages(
      call.grammar, other->grammar(),
      std::min<std::uint32_t>(call.request.number_or("length", UINT32_MAX), limits::sentence_length));
  Json reply = comparison_json(found, call.grammar, other->grammar());
  if (found.is_different())
    reply["input"] = Call(call.request, found.verdict == Verdict::only_in_first ? call.workspace : *other)
                         .input(found.witness);
  return reply;
}

}  // namespace sentential
