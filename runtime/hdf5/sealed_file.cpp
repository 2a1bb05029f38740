#include "runtime/hdf5/sealed_file.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "runtime/hdf5/header.hpp"
#include "runtime/hdf5/refusal.hpp"

namespace fluidtab::detail {
namespace {

#ifdef MAP_POPULATE
constexpr int map_at_once = MAP_POPULATE;  // the checksum reads every page
#else
constexpr int map_at_once = 0;
#endif

[[noreturn]] void refuse_for_errno(const char* action, const char* fix) {
  const std::string cause = std::generic_category().message(errno);
  throw Refusal(std::string("cannot ") + action + " the table: " + cause + ". " + fix + ".");
}

struct Descriptor {
  int number;

  // Without O_NONBLOCK, a named pipe would wait for a writer.
  explicit Descriptor(const std::string& path)
      : number(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY)) {
    if (number < 0) refuse_for_errno("open", "Check the path");
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { ::close(number); }
};

}  // namespace

SealedFile::SealedFile(const std::string& path) {
  if (path.find('\0') != std::string::npos) throw Refusal("the path holds a null character. Check it.");
  const Descriptor file(path);
  struct stat status {};
  if (::fstat(file.number, &status) != 0) refuse_for_errno("read", "Check the disk");
  if (!S_ISREG(status.st_mode)) {
    throw Refusal(std::string("not a fluidtab table but ") +
                  (S_ISDIR(status.st_mode) ? "a folder" : "a pipe or a device") + ". Give a table's file.");
  }
  char start[user_block_size];
  ssize_t count = 0;
  while ((count = ::pread(file.number, start, sizeof start, 0)) < 0) {
    if (errno != EINTR) refuse_for_errno("read", "Check the disk");
  }
  const Header header = check_header({start, static_cast<std::size_t>(count)}, status.st_size);
  format_ = header.format;
  size_ = status.st_size;
  // Pages that are never written stay shared. MAP_SHARED would fail on some network file systems.
  void* mapping = ::mmap(nullptr, size_, PROT_READ, MAP_PRIVATE | map_at_once, file.number, 0);
  if (mapping == MAP_FAILED) refuse_for_errno("map", "Free some memory, or copy it to a local disk");
  start_.reset(static_cast<char*>(mapping), [size = size_](char* first) { ::munmap(first, size); });
  check_body(header, bytes());
}

}  // namespace fluidtab::detail
