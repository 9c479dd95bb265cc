// The whole JSON API. The first bytes choose an operation and its fields, as random text is seldom a request.
// The rest is a grammar, an input and a third text, with a form feed between them.
#include <array>
#include <nlohmann/json.hpp>

#include "api/engine.hpp"
#include "check_reader.hpp"

namespace {

using nlohmann::json;
using sentential::fuzz::require;

constexpr std::size_t choice_bytes = 12;

/// The words that the engine lists when it is given a wrong one for the field.
std::vector<std::string> choices_for(const char* field, json request) {
  request["grammar"] = "S -> a";
  request["input"] = "a";
  request[field] = "?";
  const std::string message = json::parse(sentential::Engine().call(request.dump()))["error"]["message"];
  std::vector<std::string> words;
  for (std::size_t from = message.find(": ") + 2, to = 0; from < message.size(); from = to + 2) {
    to = message.find_first_of(",.", from);
    words.push_back(message.substr(from, to - from));
  }
  return words;
}

json checked_reply(sentential::Engine& engine, const std::string& request) {
  const std::string text = engine.call(request);
  json reply = json::parse(text);
  require(reply.at("ok").is_boolean() && reply.contains("error") != reply["ok"],
          "a reply is a result or an error");
  require(text != sentential::Engine::out_of_memory(), "no exception of the standard library is thrown");
  require(engine.call(request) == text, "kept results give the same reply");
  return reply;
}

void add_words(json& request, const std::uint8_t* choice) {
  static const std::vector<std::pair<const char*, std::vector<std::string>>> fields = [] {
    std::vector<std::pair<const char*, std::vector<std::string>>> all;
    for (const auto& [field, op] :
         std::initializer_list<std::pair<const char*, const char*>>{{"op", ""},
                                                                    {"method", "table"},
                                                                    {"recovery", "parse"},
                                                                    {"exercise", "mark"},
                                                                    {"name", "transform"},
                                                                    {"fact", "why"},
                                                                    {"goal", "mark"},
                                                                    {"format", "write"},
                                                                    {"language", "generate"},
                                                                    {"set", "rounds"}}) {
      all.emplace_back(field, choices_for(field, {{"op", op}, {"method", "ll1"}, {"exercise", "write"}}));
    }
    return all;
  }();
  for (std::size_t at = 0; at < fields.size(); ++at) {
    const auto& [field, words] = fields[at];
    request[field] = words[choice[std::min<std::size_t>(at, 4)] % words.size()];
  }
}

void add_numbers(json& request, const std::uint8_t* choice) {
  for (const char* field :
       {"row", "state", "around", "position", "round", "step", "treeIndex", "group", "from"}) {
    if (choice[5] < 128 || field == std::string_view("row") || field == std::string_view("state"))
      request[field] = choice[5] % 16;
  }
  request["rule"] = choice[6] % 8;
  request["dot"] = request["action"] = choice[6] / 64;
  request["k"] = 1 + choice[7] % 4;
  request["seed"] = choice[7];
  request["count"] = request["nodes"] = 20;
  for (const char* flag : {"marks", "cutoff", "loops", "synch", "conflicting"})
    request[flag] = choice[7] >= 128;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* choice, std::size_t size) {
  if (size < choice_bytes) return 0;
  sentential::Engine engine;
  std::string text = sentential::fuzz::as_text(choice + choice_bytes, size - choice_bytes);
  if (choice[0] == UINT8_MAX) {
    checked_reply(engine, std::string(choice + choice_bytes, choice + size));
    return 0;
  }
  std::array<std::string, 3> parts;
  for (std::string& part : parts) {
    part = text.substr(0, text.find('\f'));
    text.erase(0, part.size() + 1);
  }
  json request{{"op", "read"},
               {"grammar", parts[0]},
               {"input", parts[1]},
               {"other", parts[2]},
               {"inputs", {parts[1], parts[2]}}};
  const json read = json::parse(engine.call(request.dump()));
  if (read["ok"] == false) return 0;
  add_words(request, choice);
  add_numbers(request, choice);
  // It takes no text, and its grammars are tested by seed.
  if (request["op"] == "invent") return 0;
  const auto among = [&](const json& names, std::uint8_t at) {
    return at % (names.size() + 1) == 0 ? json("$") : names[at % (names.size() + 1) - 1];
  };
  request["terminal"] = among(read["terminals"], choice[8]);
  request["nonterminal"] = read["nonterminals"][choice[9] % read["nonterminals"].size()];
  request["symbol"] = request[choice[9] < 224 ? "terminal" : "nonterminal"];
  if (request["op"] == "mark" || request["op"] == "hint") {
    json sheet = request;
    sheet["op"] = "solution";
    json answers = checked_reply(engine, sheet.dump()).value("answers", json::object());
    if (answers.empty()) return 0;
    const auto changed = std::next(answers.begin(), static_cast<std::ptrdiff_t>(choice[10] % answers.size()));
    request["field"] = changed.key();
    *changed = (choice[11] % 2 == 0 ? "" : changed->get<std::string>()) + parts[2];
    request["answers"] = answers;
  }
  checked_reply(engine, request.dump());
  return 0;
}
