// Describes a struct field by field, so that one description serves to write, read and check it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

namespace fluidtab::detail {

enum class Scalar : std::uint8_t { float64, int32, uint16, uint32, uint64, text };

template <class T>
constexpr Scalar scalar_of() {
  if constexpr (std::is_same_v<T, double>)
    return Scalar::float64;
  else if constexpr (std::is_same_v<T, std::int32_t>)
    return Scalar::int32;
  else if constexpr (std::is_same_v<T, std::uint16_t>)
    return Scalar::uint16;
  else if constexpr (std::is_same_v<T, std::uint32_t>)
    return Scalar::uint32;
  else if constexpr (std::is_same_v<T, std::uint64_t>)
    return Scalar::uint64;
  else {
    static_assert(std::is_same_v<T, std::string>, "a field is a number, an array of numbers or a string");
    return Scalar::text;
  }
}

struct Field {
  const char* name = "";  ///< empty for the one field of a bare number or string
  const char* unit = "";
  const char* description = "";
  Scalar scalar = Scalar::float64;
  std::vector<std::size_t> shape;  ///< empty unless it is an array
  std::size_t offset = 0;          ///< in the struct
  std::size_t size = 0;
};

template <class Member>
Field bare_field() {
  Field bare;
  if constexpr (std::is_array_v<Member>) {
    bare = bare_field<std::remove_extent_t<Member>>();
    bare.shape.insert(bare.shape.begin(), std::extent_v<Member>);
  } else {
    bare.scalar = scalar_of<Member>();
  }
  bare.size = sizeof(Member);
  return bare;
}

template <class Record, class Member>
Field field(const char* name, Member Record::*member, const char* unit, const char* description) {
  const Record sample{};
  Field named = bare_field<Member>();
  named.name = name;
  named.unit = unit;
  named.description = description;
  named.offset = reinterpret_cast<const char*>(&(sample.*member)) - reinterpret_cast<const char*>(&sample);
  return named;
}

using Fields = std::vector<Field>;

/// Specialised for each struct that a file holds.
template <class Record>
Fields fields_of() {
  return {bare_field<Record>()};
}

inline bool is_bare(const Fields& fields) { return *fields.front().name == '\0'; }

}  // namespace fluidtab::detail
