#include "generator/files/writer.hpp"

#include <algorithm>
#include <new>

#include "runtime/hdf5/header.hpp"
#include "runtime/hdf5/reader.hpp"

namespace fluidtab {
namespace {

/// A row of the attribute `fields`.
struct FieldNote {
  std::string name;
  std::string unit;
  std::string description;
};

}  // namespace

template <>
detail::Fields detail::fields_of<FieldNote>() {
  return {field("name", &FieldNote::name, "", ""), field("unit", &FieldNote::unit, "", ""),
          field("description", &FieldNote::description, "", "")};
}

namespace gen {
namespace {

using detail::checked;
using detail::Handle;

/// Creation properties for an object that has no timestamps and, if it is a group, lists its members in its
/// own header, where they are quickest to find.
Handle creation(hid_t kind) {
  Handle properties(H5Pcreate(kind));
  checked(H5Pset_obj_track_times(properties, false));
  if (kind != H5P_DATASET_CREATE) checked(H5Pset_link_phase_change(properties, 64, 64));
  return properties;
}

Handle space_of(const std::vector<hsize_t>& shape) {
  return Handle(shape.empty() ? H5Screate(H5S_SCALAR)
                              : H5Screate_simple(static_cast<int>(shape.size()), shape.data(), nullptr));
}

void* resize_image(void* /*old*/, std::size_t size, H5FD_file_image_op_t /*why*/, void* image) noexcept {
  try {
    static_cast<std::string*>(image)->resize(size);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
  return static_cast<std::string*>(image)->data();
}

}  // namespace

Writer::Writer() {
  H5FD_file_image_callbacks_t callbacks{};
  callbacks.udata = &image_;
  callbacks.image_realloc = resize_image;
  const Handle access = detail::memory_access(callbacks);
  // HDF5 1.8's format is the oldest whose metadata carry checksums.
  checked(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
  checked(H5Pset_alignment(access, 1, detail::dataset_alignment));
  const Handle properties = creation(H5P_FILE_CREATE);
  checked(H5Pset_userblock(properties, detail::user_block_size));
  file_.emplace(H5Fcreate(detail::memory_file_name, H5F_ACC_EXCL, properties, access));
}

void Writer::group(const std::string& path, const std::string& description) {
  const Handle group(H5Gcreate2(*file_, path.c_str(), H5P_DEFAULT, creation(H5P_GROUP_CREATE), H5P_DEFAULT));
  attach(group, "description", pack(&description, 1), {});
}

Writer::Packed Writer::pack(detail::Fields fields, const char* records, std::size_t record_size,
                            std::size_t count) {
  const auto bytes_of = [&](const detail::Field& field, std::size_t i) {
    const char* member = records + i * record_size + field.offset;
    return field.scalar == detail::Scalar::text
               ? std::string_view(*reinterpret_cast<const std::string*>(member))
               : std::string_view(member, field.size);
  };
  std::vector<std::size_t> offsets{0};
  for (const detail::Field& field : fields) {
    std::size_t size = field.size;
    if (field.scalar == detail::Scalar::text) {
      size = 1;
      for (std::size_t i = 0; i < count; ++i) size = std::max(size, bytes_of(field, i).size() + 1);
    }
    offsets.push_back(offsets.back() + size);
  }
  const std::size_t element_size = offsets.back();
  const bool bare = detail::is_bare(fields);
  Handle type =
      bare ? detail::file_type(fields[0], element_size) : Handle(H5Tcreate(H5T_COMPOUND, element_size));
  std::string bytes(count * element_size, '\0');
  for (std::size_t k = 0; k < fields.size(); ++k) {
    if (!bare) {
      checked(H5Tinsert(type, fields[k].name, offsets[k],
                        detail::file_type(fields[k], offsets[k + 1] - offsets[k])));
    }
    for (std::size_t i = 0; i < count; ++i) {
      std::ranges::copy(bytes_of(fields[k], i), bytes.data() + i * element_size + offsets[k]);
    }
  }
  return {std::move(fields), std::move(type), std::move(bytes)};
}

void Writer::attach(hid_t object, const char* name, const Packed& packed, const Shape& shape) {
  const Handle attribute(H5Acreate2(object, name, packed.type, space_of(shape), H5P_DEFAULT, H5P_DEFAULT));
  checked(H5Awrite(attribute, packed.type, packed.bytes.data()));
}

void Writer::dataset(const std::string& path, const std::string& description, const Packed& packed,
                     const Shape& shape) {
  const Handle dataset(H5Dcreate2(*file_, path.c_str(), packed.type, space_of(shape), H5P_DEFAULT,
                                  creation(H5P_DATASET_CREATE), H5P_DEFAULT));
  checked(H5Dwrite(dataset, packed.type, H5S_ALL, H5S_ALL, H5P_DEFAULT, packed.bytes.data()));
  attach(dataset, "description", pack(&description, 1), {});
  if (detail::is_bare(packed.fields)) return;
  std::vector<FieldNote> notes;
  notes.reserve(packed.fields.size());
  for (const detail::Field& field : packed.fields)
    notes.push_back({field.name, field.unit, field.description});
  attach(dataset, "fields", pack(notes.data(), notes.size()), {notes.size()});
}

std::string Writer::finish() {
  checked(H5Fflush(*file_, H5F_SCOPE_LOCAL));
  file_.reset();
  return std::move(image_);
}

}  // namespace gen
}  // namespace fluidtab
