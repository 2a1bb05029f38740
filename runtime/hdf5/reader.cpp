#include "runtime/hdf5/reader.hpp"

#include <cstring>

namespace fluidtab::detail {

Reader::Reader(std::string_view file) : bytes_(file), file_(open()) {}

Handle Reader::open() {
  // libhdf5 would copy the image several times. Each "allocation" here is the image itself, which a file
  // opened read-only never writes to.
  void* image = const_cast<char*>(bytes_.data());
  H5FD_file_image_callbacks_t callbacks{};
  callbacks.udata = image;
  callbacks.image_malloc = [](std::size_t, H5FD_file_image_op_t, void* own) { return own; };
  callbacks.image_memcpy = [](void* to, const void* from, std::size_t, H5FD_file_image_op_t, void*) {
    return to == from ? to : nullptr;
  };
  const Handle access = memory_access(callbacks);
  checked(H5Pset_file_image(access, image, bytes_.size()));
  return Handle(H5Fopen(memory_file_name, H5F_ACC_RDONLY, access));
}

bool Reader::has(const std::string& path) const {
  for (std::size_t end = 0; end != std::string::npos;) {
    end = path.find('/', end + 1);
    const std::string step = path.substr(0, end);
    if (links_seen_.count(step) != 0) continue;
    if (checked(H5Lexists(file_, step.c_str(), H5P_DEFAULT)) == 0) return false;
    H5L_info_t link{};
    checked(H5Lget_info(file_, step.c_str(), &link, H5P_DEFAULT));
    if (link.type != H5L_TYPE_HARD) refuse_as_damaged(step + " is a link");
    links_seen_.insert(step);
  }
  return true;
}

std::optional<Reader::Dataset> Reader::find(const std::string& path) const {
  if (!has(path)) return std::nullopt;
  const Handle dataset(H5Dopen2(file_, path.c_str(), H5P_DEFAULT));
  const Handle space(H5Dget_space(dataset));
  Handle type(H5Dget_type(dataset));
  std::vector<hsize_t> shape(checked(H5Sget_simple_extent_ndims(space)));
  checked(H5Sget_simple_extent_dims(space, shape.data(), nullptr));

  const haddr_t offset = H5Dget_offset(dataset);  // undefined, so huge, unless the data are contiguous
  const std::size_t element_size = H5Tget_size(type);
  if (offset > bytes_.size() || offset % dataset_alignment != 0 || element_size == 0) {
    refuse_as_damaged(path + " is not one aligned block of the file");
  }
  const std::size_t room = (bytes_.size() - offset) / element_size;
  std::size_t count = 1;
  bool fits = room > 0;
  for (const hsize_t length : shape) {
    fits = fits && length > 0 && length <= room / count;
    if (fits) count *= length;
  }
  if (!fits) refuse_as_damaged(path + " does not fit in the file");
  return Dataset{path, std::move(type), std::move(shape), bytes_.data() + offset, count, element_size};
}

std::optional<Reader::Dataset::Place> Reader::Dataset::place_of(const Field& field) const {
  const bool bare = *field.name == '\0';
  if (!bare && H5Tget_class(type) != H5T_COMPOUND) refuse_as_damaged(path + " has the wrong type");
  const int member = bare ? 0 : H5Tget_member_index(type, field.name);
  if (member < 0) return std::nullopt;
  const Handle found(bare ? H5Tcopy(type) : H5Tget_member_type(type, member));
  const Place place{bare ? 0 : H5Tget_member_offset(type, member), H5Tget_size(found)};
  if (place.offset > element_size || place.size > element_size - place.offset ||
      (field.scalar != Scalar::text && place.size != field.size) ||
      checked(H5Tequal(found, file_type(field, place.size))) == 0) {
    refuse_as_damaged(path + " has the wrong type");
  }
  return place;
}

void Reader::Dataset::copy(const Fields& fields, char* records, std::size_t record_size) const {
  for (const Field& field : fields) {
    const std::optional<Place> place = place_of(field);
    for (std::size_t i = 0; place && i < count; ++i) {
      const char* from = data + i * element_size + place->offset;
      char* to = records + i * record_size + field.offset;
      if (field.scalar == Scalar::text) {
        const std::string_view text(from, place->size);
        reinterpret_cast<std::string*>(to)->assign(text.substr(0, text.find_last_not_of('\0') + 1));
      } else {
        std::memcpy(to, from, field.size);
      }
    }
  }
}

void Reader::Dataset::check_in_place(const Fields& fields, std::size_t record_size, std::size_t rank) const {
  if (shape.size() != rank) refuse_as_damaged(path + " has the wrong shape");
  for (const Field& field : fields) {
    const std::optional<Place> place = place_of(field);
    if (!place || place->offset != field.offset || element_size != record_size) {
      refuse_as_damaged(path + " has the wrong type");
    }
  }
}

}  // namespace fluidtab::detail
