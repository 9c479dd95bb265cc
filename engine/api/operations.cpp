#include "api/operations.hpp"

namespace sentential {

void Call::spend(std::size_t entries) {
  spent_ += entries;
  if (spent_ > limits::reply_entries) exceed(limits::reply_entries, "entries in one reply");
}

std::uint32_t Call::k() const {
  if (!request.has("k")) return workspace.least_lookahead().k == 0 ? 2 : workspace.least_lookahead().k;
  const std::uint32_t k = request.number("k");
  if (k == 0 || k > limits::lookahead)
    bad_request("“k” has to be from 1 to " + std::to_string(limits::lookahead) + ".");
  return k;
}

std::string Call::text(Lookahead lookahead) {
  std::string text;
  for (std::uint32_t at = 0; at < lookahead.size(); ++at)
    text += (at == 0 ? "" : " ") + grammar.name(lookahead[at]);
  spend(1 + text.size() / 64);
  return text;
}

Json range_json(const TextIndex& index, Span span) {
  Json range;
  range["from"] = index.at(span.from).units;
  range["to"] = index.at(span.to).units;
  return range;
}

Json place_json(const TextIndex& index, Span span) {
  Json place = range_json(index, span);
  place["line"] = index.at(span.from).line;
  place["column"] = index.at(span.from).column;
  return place;
}

Json fix_json(const TextIndex& index, const Fix& fix) {
  Json edits = Json::array();
  for (const Edit& edit : fix.edits) {
    edits.push_back(range_json(index, edit.span));
    edits.back()["insert"] = edit.insert;
  }
  return {{"title", fix.title}, {"edits", std::move(edits)}};
}

}  // namespace sentential
