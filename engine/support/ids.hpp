// A distinct integer type for each kind of index, and the flat containers that they index.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace sentential {

enum class Symbol : std::uint32_t {};
enum class RuleId : std::uint32_t {};
/// A rule with a dot in it: an offset into the grammar's array of right sides.
enum class Item : std::uint32_t {};
enum class StateId : std::uint32_t {};
enum class NodeId : std::uint32_t {};

template <class Id>
inline constexpr Id none = static_cast<Id>(UINT32_MAX);

template <class Id>
[[nodiscard]] constexpr std::uint32_t index_of(Id id) {
  return static_cast<std::uint32_t>(id);
}

template <class Id>
[[nodiscard]] constexpr Id id_at(std::size_t index) {
  return static_cast<Id>(static_cast<std::uint32_t>(index));
}

template <class Container>
[[nodiscard]] constexpr std::uint32_t size_of(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

/// The item with the dot `distance` symbols further on.
[[nodiscard]] constexpr Item advance(Item item, std::uint32_t distance = 1) {
  return id_at<Item>(index_of(item) + distance);
}

[[nodiscard]] constexpr Item retreat(Item item) { return id_at<Item>(index_of(item) - 1); }

/// The index that means "none", for a right side or any other list.
inline constexpr std::uint32_t no_place = UINT32_MAX;

/// The ids from `from` up to but not including `to`, for a range-based loop.
template <class Id>
class IdRange {
 public:
  struct Iterator {
    std::uint32_t at;
    Id operator*() const { return id_at<Id>(at); }
    void operator++() { ++at; }
    bool operator==(const Iterator&) const = default;
  };

  IdRange(std::uint32_t from, std::uint32_t to) : from_(from), to_(to) {}
  [[nodiscard]] Iterator begin() const { return {from_}; }
  [[nodiscard]] Iterator end() const { return {to_}; }
  [[nodiscard]] std::uint32_t size() const { return to_ - from_; }

 private:
  std::uint32_t from_;
  std::uint32_t to_;
};

/// A vector that only an `Id` can index.
template <class Id, class T>
class IdVector : public std::vector<T> {
 public:
  using std::vector<T>::vector;

  decltype(auto) operator[](Id id) { return std::vector<T>::operator[](index_of(id)); }
  decltype(auto) operator[](Id id) const { return std::vector<T>::operator[](index_of(id)); }

  Id add(T value) {
    this->push_back(std::move(value));
    return id_at<Id>(this->size() - 1);
  }
};

}  // namespace sentential
