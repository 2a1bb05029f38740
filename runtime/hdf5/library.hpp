// What the reader and the writer both need of libhdf5.
#pragma once

#include <hdf5.h>

#include <cfenv>
#include <mutex>
#include <stdexcept>
#include <utility>

#include "runtime/hdf5/record.hpp"

namespace fluidtab::detail {

/// A call of libhdf5 failed.
struct Hdf5Failure : std::runtime_error {
  Hdf5Failure() : std::runtime_error("the HDF5 library failed") {}
};

template <class Result>
Result checked(Result result) {
  if (result < 0) throw Hdf5Failure();
  return result;
}

/// Owns an identifier of any kind.
class Handle {
 public:
  explicit Handle(hid_t id) : id_(checked(id)) {}
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, -1)) {}
  Handle& operator=(Handle&&) = delete;
  ~Handle() {
    if (id_ >= 0) H5Idec_ref(id_);
  }

  operator hid_t() const { return id_; }

 private:
  hid_t id_;
};

/// Must outlive every Handle. It lets one thread at a time into libhdf5, which is often built without locks,
/// and silences its error stack. It also holds back floating-point traps, which some releases of libhdf5
/// spring as they start. The caller's settings come back afterwards.
class Hdf5Turn {
 public:
  Hdf5Turn();
  Hdf5Turn(const Hdf5Turn&) = delete;
  Hdf5Turn& operator=(const Hdf5Turn&) = delete;
  ~Hdf5Turn();

 private:
  std::lock_guard<std::mutex> lock_;
  std::fenv_t environment_{};
  bool silenced_ = false;
  H5E_auto2_t printer_ = nullptr;
  void* printer_data_ = nullptr;
};

/// A field's type in a file. A string takes `text_size` bytes, with its closing null.
Handle file_type(const Field& field, std::size_t text_size);

/// Properties for a file in memory that `callbacks` manage, which need not handle their `udata`.
Handle memory_access(H5FD_file_image_callbacks_t callbacks);

/// libhdf5 wants a name even for a file in memory, and one that no real file has.
inline constexpr const char* memory_file_name = "/dev/null/fluidtab";

}  // namespace fluidtab::detail
