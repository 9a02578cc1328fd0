#include "cnf/inputs.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "cnf/unpacker.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

namespace fs = std::filesystem;

constexpr int deepest_nesting = 4;

bool has_formula_suffix(const std::string& name) {
  fs::path path = lower_case(name);
  for (const char* packed : {".gz", ".bz2", ".xz", ".zst", ".z"}) {
    if (path.extension() == packed) path.replace_extension();
  }
  return path.extension() == ".cnf" || path.extension() == ".dimacs";
}

// Such as .git, and the ._NAME files that macOS packs beside each file.
bool is_hidden(const fs::path& path) {
  return std::ranges::any_of(path, [](const fs::path& part) {
    return part != "." && part != ".." && part.native().starts_with('.');
  });
}

// Where each link of an archive leads, by its own path.
using Links = std::map<fs::path, fs::path>;

// From the file at the end of each chain of links, to the links that lead there.
std::multimap<fs::path, fs::path> by_final_target(const Links& links) {
  constexpr int longest_chain = 40;
  std::multimap<fs::path, fs::path> result;
  for (auto [link, target] : links) {
    for (int step = 0; step < longest_chain && links.contains(target); ++step)
      target = links.at(target);
    if (!is_hidden(link)) result.emplace(target, link);
  }
  return result;
}

struct InputWalk {
  Strictness strictness;
  const std::function<bool(Input)>& visit;
  const SkipInput& skip;
  const std::function<bool(const fs::path&)>& takes;
  bool going = true;
  std::size_t visited = 0;

  void hand_over(Input input) {
    ++visited;
    going = visit(std::move(input));
  }

  // Runs `read`. An Error from it, unlike one from the visitor, only marks this input as bad.
  bool attempt(const std::string& name, const std::function<void()>& read) {
    std::string cause;
    try {
      read();
      return true;
    } catch (const Error& error) {
      cause = error.what();
    } catch (const std::bad_alloc&) {
      cause = name + ": out of memory";
    }
    hand_over({.name = name, .error = cause});
    return false;
  }

  void text(std::string bytes, const std::string& name, bool chosen) {
    if (detail::starts_as_calls(bytes)) {
      Calls calls;
      if (attempt(name, [&] { calls = parse_calls(std::move(bytes), name); }))
        hand_over({.name = name, .formula = detail::last_formula(calls), .calls = calls});
      return;
    }
    if (!chosen && !has_formula_suffix(name) && !has_dimacs_header(bytes)) {
      if (skip) skip(name, "it has neither a .cnf name nor a header");
      return;
    }
    constexpr std::size_t largest_kept = 64 << 20;
    std::string text;
    ParsedFormula parsed;
    const auto parse = [&] {
      if (bytes.size() <= largest_kept) text = bytes;
      parsed = parse_dimacs(std::move(bytes), name, strictness);
    };
    if (attempt(name, parse))
      hand_over({name, std::move(parsed.formula), std::move(parsed.warnings), "", std::move(text)});
  }

  // `chosen` is whether the user named this very file.
  void content(std::string bytes, const std::string& name, bool chosen, int depth) {
    std::optional<Unpacker> unpacker;
    bool more = false;
    const auto open = [&] {
      if (depth > deepest_nesting) fail("{}: archives are nested too deeply", name);
      more = unpacker.emplace(bytes, name).next();
    };
    if (!attempt(name, open)) return;
    if (!unpacker->has_members() && !(more && unpacker->compressed())) {
      if (unpacker->compressed()) bytes.clear();
      unpacker.reset();
      return text(std::move(bytes), name, chosen);
    }
    Links links;
    while (more && going) {
      const bool member = unpacker->has_members();
      if (const auto& target = unpacker->link()) {
        links[fs::path(unpacker->member()).lexically_normal()] =
            fs::path(*target).lexically_normal();
      } else if (!member || !is_hidden(unpacker->member())) {
        const std::string inner = member ? name + "/" + unpacker->member() : name;
        std::string unpacked;
        if (attempt(inner, [&] { unpacked = unpacker->content(); })) {
          content(std::move(unpacked), inner, chosen && !member, depth + 1);
        } else if (!member) {
          return;
        }
      }
      if (going && !attempt(name, [&] { more = unpacker->next(); })) return;
    }
    if (going && !links.empty()) follow(links, bytes, name, depth);
  }

  // A link may come before its file, so all are followed in a second pass over the archive.
  void follow(const Links& links, std::string_view bytes, const std::string& name, int depth) {
    std::multimap<fs::path, fs::path> waiting = by_final_target(links);
    Unpacker unpacker(bytes, name);
    while (going && !waiting.empty() && unpacker.next()) {
      const auto [first, end] = waiting.equal_range(fs::path(unpacker.member()).lexically_normal());
      if (first == end || unpacker.link()) continue;
      std::string unpacked;
      const bool is_read =
          attempt(name + "/" + first->second.string(), [&] { unpacked = unpacker.content(); });
      for (auto at = first; at != end && is_read && going; ++at)
        content(unpacked, name + "/" + at->second.string(), false, depth + 1);
      waiting.erase(first, end);
    }
    for (const auto& [target, link] : waiting) {
      if (going) unfollowed(name + "/" + link.string(), target);
    }
  }

  void unfollowed(const std::string& name, const fs::path& target) {
    if (has_formula_suffix(name)) {
      hand_over(
          {.name = name,
           .error = fmt::format("{}: a link to {}, which is no file here", name, target.string())});
    } else if (skip) {
      skip(name, fmt::format("it is a link to {}, which is no file here", target.string()));
    }
  }

  void file(const fs::path& path, bool chosen) {
    const std::string name = path == "-" ? "standard input" : path.string();
    std::string bytes;
    if (attempt(name, [&] { bytes = read_file(path); })) content(std::move(bytes), name, chosen, 0);
  }

  // Links to folders are not followed, so there is no cycle.
  void folder(const fs::path& path) {
    if (takes && takes(path)) {
      ++visited;
      return;
    }
    std::error_code error;
    std::vector<fs::path> children;
    for (fs::directory_iterator at(path, error), end; !error && at != end; at.increment(error)) {
      if (!is_hidden(at->path().filename())) children.push_back(at->path());
    }
    if (error) {
      hand_over({.name = path.string(),
                 .error = fmt::format("{}: cannot list: {}", path.string(), error.message())});
    }
    std::ranges::sort(children);
    for (const fs::path& child : children) {
      if (!going) return;
      if (fs::is_directory(fs::symlink_status(child, error))) {
        folder(child);
      } else if (fs::is_regular_file(child, error)) {
        file(child, false);
      } else if (fs::is_symlink(child, error)) {
        unfollowed(child.string(), fs::read_symlink(child, error));
      } else if (skip) {
        skip(child.string(), "it is not a plain file");
      }
    }
  }
};

}  // namespace

void for_each_input(const fs::path& path, Strictness strictness,
                    const std::function<bool(Input)>& visit, const SkipInput& skip,
                    const std::function<bool(const fs::path&)>& takes) {
  InputWalk walk{strictness, visit, skip, takes};
  std::error_code ignored;
  if (path != "-" && fs::is_directory(path, ignored)) {
    walk.folder(path);
  } else {
    walk.file(path, true);
  }
  if (walk.visited == 0) {
    visit({.name = path.string(), .error = fmt::format("{}: no formula in it", path.string())});
  }
}

Input read_input(const fs::path& path, Strictness strictness) {
  std::optional<Input> only;
  for_each_input(path, strictness, [&](Input input) {
    if (only)
      fail("{}: holds several formulas, and this command takes one; `sataudit check` takes many",
           path.string());
    only = std::move(input);
    return true;
  });
  if (!only->error.empty()) throw Error(only->error);
  return std::move(*only);
}

std::vector<Formula> read_formulas(const fs::path& path, std::size_t most) {
  std::vector<Formula> formulas;
  for_each_input(path, Strictness::normal, [&](Input input) {
    if (!input.error.empty()) throw Error(input.error);
    if (formulas.size() < most) formulas.push_back(std::move(input.formula));
    return formulas.size() < most;
  });
  return formulas;
}

}  // namespace sataudit
