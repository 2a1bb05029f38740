#include "generator/text/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <random>

#include "generator/text/error.hpp"

namespace fluidtab::gen {
namespace {

std::atomic<const char*> unfinished_path{nullptr};

void remove_and_stop(int signal) {
  if (const char* path = unfinished_path.load()) ::unlink(path);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

OutputFile::OutputFile(const std::filesystem::path& target) : name_(target.string()), target_(target) {
  if (target.empty()) throw InputError("The output file's name is empty. Give a name.");
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    temporary_ = target;
    descriptor_ = ::open(target.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists) {
    if (::access(target.c_str(), W_OK) != 0) fail();
    target_ = std::filesystem::canonical(target);  // replace what a link points to, and keep the link
  }
  temporary_ =
      target_.parent_path() / fmt::format(".fluidtab-{}-{:08x}.part", ::getpid(), std::random_device{}());
  descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail();
  if (exists) ::fchmod(descriptor_, old.st_mode & 0777);
  unfinished_ = true;
  unfinished_path = temporary_.c_str();
}

OutputFile::~OutputFile() {
  ::close(descriptor_);
  if (unfinished_) ::unlink(temporary_.c_str());
  const char* own = temporary_.c_str();
  unfinished_path.compare_exchange_strong(own, nullptr);
}

void OutputFile::fail() const {
  const int cause = errno;
  const char* fix = cause == ENOSPC || cause == EDQUOT || cause == EFBIG
                        ? "Make room, or choose another place"
                    : cause == ENOENT ? "Create its folder first"
                                      : "Choose another path";
  throw InputError(fmt::format("{}: cannot write the file: {}. {}.", name_, std::strerror(cause), fix));
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) bytes.remove_prefix(count);
  }
}

void OutputFile::commit() {
  if (!unfinished_) return;
  if (::fsync(descriptor_) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  unfinished_ = false;
  // The new name survives a power cut only once its folder is flushed too.
  const int folder = ::open((target_.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder >= 0) {
    ::fsync(folder);
    ::close(folder);
  }
}

void write_file(const std::filesystem::path& target, std::string_view bytes) {
  OutputFile file(target);
  file.write(bytes);
  file.commit();
}

void remove_unfinished_output_on_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    if (std::signal(signal, remove_and_stop) == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
  std::signal(SIGXFSZ, SIG_IGN);  // a write past the size limit then fails as on a full disk
}

}  // namespace fluidtab::gen
