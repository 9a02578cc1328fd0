# A script that writes the file `input` as C++ source `output`, with a function sataudit::`name`().
file(READ "${input}" bytes HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
file(WRITE "${output}" "#include <string_view>
namespace sataudit {
std::string_view ${name}() {
  static constexpr char bytes[] = \"${bytes}\";
  return {bytes, sizeof bytes - 1};
}
}
")
