// Loads a file into a tree, and saves it again.
#include "arena_builder.hpp"
#include "io/file.hpp"

#include <nbtflow/io/file_reader.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/tree/tree_builder.hpp>
#include <nbtflow/tree/tree_file.hpp>

namespace nbtflow {
namespace {

/// Adds the file's name to what `work` throws.
template <class Work>
auto in_file(const std::string& path, Work&& work) {
    try {
        return work();
    } catch (const Exception& exception) {
        detail::throw_in_file(exception, path);
    }
}

Tree read_root(FileReader& file, const Limits& limits, std::pmr::memory_resource* resource) {
    detail::ArenaBuilder builder{limits.max_tree_bytes, resource};
    builder.read(file.reader());
    file.next_root();
    std::string name = builder.name().str();
    return {builder.take(), std::move(name), file.form()};
}

/// The roots become the elements of one list, so that they share its budget.
Tree read_roots(FileReader& file, const Limits& limits, std::pmr::memory_resource* resource) {
    TreeBuilder builder{limits, resource};
    builder(Event::begin_list({}, Tag::compound));
    std::optional<std::string> name;
    do {
        const Event* const root = file.reader().next();
        if (root == nullptr) continue;
        if (!name) name = root->name().str();
        if (root->name() != *name) {
            throw Exception{Errc::usage, "the roots have different names, and a tree keeps one",
                            "read them one by one with FileReader and read_tree()"};
        }
        if (builder(*root) == Flow::proceed) file.reader().read(HandlerView{builder});
    } while (!builder.error() && file.next_root());
    builder(Event::end(Tag::list));
    return {builder.take(), name.value_or(""), file.form()};
}

}  // namespace

Tree load_tree(const std::string& path, const LoadOptions& options,
               std::pmr::memory_resource* resource) {
    LoadOptions strict = options;
    strict.allow_text = false;
    if (!options.on_problem) {
        strict.on_problem = [](Problem problem) {
            // Only further roots come with a remedy; the game ignores any other trailing bytes.
            if (problem.error.code != Errc::trailing_bytes || problem.hint.empty()) return;
            problem.hint = "LoadOptions::multi reads them all";
            problem.severity = Severity::error;
            throw Exception{std::move(problem)};
        };
    }
    FileReader file{path, strict};
    return in_file(path, [&] {
        return (file.form().multi ? read_roots : read_root)(file, options.limits, resource);
    });
}

void save_tree(const Tree& tree, const std::string& path, const ReplaceOptions& options,
               const Limits& limits) {
    // A name that is not text was copied as it was stored.
    const bool is_text = TextView{tree.name}.is_text();
    const TextView name{tree.name, is_text ? TextEncoding::utf8 : text_encoding(tree.form.dialect)};
    in_file(path, [&] {
        if (tree.root.tag() == Tag::end && tree.form.dialect != Dialect::java_network) {
            throw Exception{Errc::usage, "the tree's root is absent, which only a packet may be"};
        }
        FileWriter file{path, tree.form, options, limits};
        for (const Value& root :
             tree.form.multi ? tree.root.elements() : std::span{&tree.root, 1}) {
            root.walk(file.writer(), name);
        }
        file.commit();
    });
}

}  // namespace nbtflow
