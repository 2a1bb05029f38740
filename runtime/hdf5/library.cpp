#include "runtime/hdf5/library.hpp"

namespace fluidtab::detail {
namespace {

std::mutex library_mutex;

hid_t scalar_type(Scalar scalar) {
  switch (scalar) {
    case Scalar::float64:
      return H5T_IEEE_F64LE;
    case Scalar::int32:
      return H5T_STD_I32LE;
    case Scalar::uint16:
      return H5T_STD_U16LE;
    case Scalar::uint32:
      return H5T_STD_U32LE;
    case Scalar::uint64:
      return H5T_STD_U64LE;
    case Scalar::text:
      break;
  }
  return H5T_C_S1;
}

}  // namespace

Hdf5Turn::Hdf5Turn() : lock_(library_mutex) {
  std::feholdexcept(&environment_);
  silenced_ = H5Eget_auto2(H5E_DEFAULT, &printer_, &printer_data_) >= 0 &&
              H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr) >= 0;
}

Hdf5Turn::~Hdf5Turn() {
  H5Eclear2(H5E_DEFAULT);
  if (silenced_) H5Eset_auto2(H5E_DEFAULT, printer_, printer_data_);
  std::fesetenv(&environment_);
}

Handle file_type(const Field& field, std::size_t text_size) {
  if (!field.shape.empty()) {
    const std::vector<hsize_t> shape(field.shape.begin(), field.shape.end());
    return Handle(H5Tarray_create2(scalar_type(field.scalar), shape.size(), shape.data()));
  }
  Handle type(H5Tcopy(scalar_type(field.scalar)));
  if (field.scalar == Scalar::text) {
    // Strings of variable length would live in HDF5's global heap, which has no checksum.
    checked(H5Tset_size(type, text_size));
    checked(H5Tset_cset(type, H5T_CSET_UTF8));
  }
  return type;
}

Handle memory_access(H5FD_file_image_callbacks_t callbacks) {
  callbacks.udata_copy = [](void* data) { return data; };
  callbacks.udata_free = [](void*) -> herr_t { return 0; };
  callbacks.image_free = [](void*, H5FD_file_image_op_t, void*) -> herr_t { return 0; };
  Handle access(H5Pcreate(H5P_FILE_ACCESS));
  checked(H5Pset_fapl_core(access, 64, false));
  checked(H5Pset_file_image_callbacks(access, &callbacks));
  return access;
}

}  // namespace fluidtab::detail
