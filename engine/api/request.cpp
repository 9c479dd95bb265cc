#include "api/request.hpp"

#include <algorithm>
#include <cmath>

#include "support/diagnostic.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t default_window = 200;

Json parse(std::string_view text) {
  const auto limit_nesting = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (static_cast<std::size_t>(depth) > limits::nesting)
      exceed(limits::nesting, "levels of nesting in a request");
    return true;
  };
  try {
    return Json::parse(text, limit_nesting);
  } catch (const Json::parse_error& error) {
    bad_request("The request is not valid JSON, from byte " + std::to_string(error.byte) + " on.");
  } catch (const Json::exception&) {
    bad_request("The request holds a number that is too large.");
  }
}

}  // namespace

void bad_request(const std::string& message) { throw Error(ErrorCode::bad_request, message); }

Request::Request(std::string_view text) : fields_(parse(text)) {
  if (!fields_.is_object()) bad_request("A request is a JSON object with “op” and “grammar”.");
}

bool Request::has(const char* field) const {
  const auto found = fields_.find(field);
  return found != fields_.end() && !found->is_null();
}

const Json& Request::required(const char* field) const {
  if (!has(field)) bad_request("The request needs " + cite(field) + ".");
  return fields_[field];
}

const std::string& Request::text(const char* field) const {
  const Json& value = required(field);
  if (!value.is_string()) bad_request(cite(field) + " has to be a string.");
  return value.get_ref<const std::string&>();
}

std::vector<std::string_view> Request::texts(const char* field) const {
  const Json& list = required(field);
  if (!list.is_array() ||
      !std::all_of(list.begin(), list.end(), [](const Json& each) { return each.is_string(); }))
    bad_request(cite(field) + " has to be a list of strings.");
  std::vector<std::string_view> texts;
  for (const Json& each : list) texts.emplace_back(each.get_ref<const std::string&>());
  return texts;
}

std::vector<std::pair<std::string_view, std::string_view>> Request::named_texts(const char* field) const {
  if (!has(field)) return {};
  const Json& object = fields_[field];
  if (!object.is_object() ||
      !std::all_of(object.begin(), object.end(), [](const Json& each) { return each.is_string(); }))
    bad_request(cite(field) + " has to be an object whose values are strings.");
  std::vector<std::pair<std::string_view, std::string_view>> texts;
  for (const auto& [name, text] : object.get_ref<const Json::object_t&>())
    texts.emplace_back(name, text.get_ref<const std::string&>());
  return texts;
}

bool Request::flag(const char* field) const {
  if (!has(field)) return false;
  if (!fields_[field].is_boolean()) bad_request(cite(field) + " has to be true or false.");
  return fields_[field].get<bool>();
}

double Request::whole_number(const char* field) const {
  const Json& value = required(field);
  const double number = value.is_number() ? value.get<double>() : -1;
  if (number < 0 || number != std::floor(number))
    bad_request(cite(field) + " has to be a whole number, 0 or more.");
  return number;
}

std::uint32_t Request::number(const char* field) const {
  return static_cast<std::uint32_t>(std::min<double>(whole_number(field), INT32_MAX));
}

std::uint32_t Request::number_or(const char* field, std::uint32_t fallback) const {
  return has(field) ? number(field) : fallback;
}

std::uint32_t Request::number_below(const char* field, std::size_t bound) const {
  return static_cast<std::uint32_t>(large_number_below(field, bound));
}

std::uint64_t Request::large_number_below(const char* field, std::uint64_t bound) const {
  const double value = whole_number(field);
  if (value >= static_cast<double>(bound))
    bad_request(cite(field) + " has to be less than " + std::to_string(bound) + ".");
  return static_cast<std::uint64_t>(value);
}

std::size_t Request::position_in(const char* field, std::span<const std::string_view> names) const {
  const std::string& value = text(field);
  const auto found = std::find(names.begin(), names.end(), value);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  std::string known;
  for (const std::string_view name : names) known.append(known.empty() ? "" : ", ").append(name);
  bad_request("There is no " + std::string(field) + " " + cite(value) + ". Choose from: " + known + ".");
}

IdRange<std::uint32_t> Request::window(std::size_t total, std::uint32_t from) const {
  const auto end = static_cast<std::uint32_t>(total);
  from = std::min(from, end);
  return {from, std::min(from + number_or("count", default_window), end)};
}

}  // namespace sentential
