// nbtflow edit
#include "draft.hpp"
#include "edit/editable_text.hpp"
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/edit.hpp>

namespace nbtflow::cli {
namespace {

Exit run_edit(const Arguments& arguments, Console& console) {
    const std::string file = arguments.text("FILE");
    InputOptions options = input_options(arguments, console);
    options.on_progress = {};
    const std::unique_ptr<Backup> backup = backup_given(arguments);
    const Destination destination{.mode = WriteMode::in_place,
                                  .unchecked = arguments.has("--unchecked"),
                                  .backup = backup.get()};
    const EditableText document{file, options};
    Draft draft{document.text(), console};
    for (;;) {
        const std::string text = draft.edit();
        // Ctrl-C now lets the save finish, and lets the draft say where it is.
        static_cast<void>(console.begin_writing());
        try {
            const bool saved = document.save(text, draft.path(), destination);
            draft.discard();
            console.tell(saved ? "saved " + file : "nothing to change");
            return Exit::success;
        } catch (const Exception& failure) {
            if (failure.problem().line == 0 || !draft.may_retry()) throw;
            // A mistake that is then mended must not leave its exit code behind.
            Problem mistake = failure.problem();
            mistake.severity = Severity::warning;
            console.report(mistake);
            if (!draft.offer_again()) return Exit::failure;
        }
    }
}

}  // namespace

Command edit_command() {
    return {.name = "edit",
            .summary = "Change a file or a chunk in your editor",
            .description =
                "Opens SNBT in $VISUAL, $EDITOR or vi, and saves it back in the file's own form. "
                "After a mistake the text is offered again. If it cannot be saved, as when the "
                "file has changed meanwhile, the text is kept and its place is printed.",
            .positionals = {{"FILE", ValueKind::path, "An NBT file, or a region with --chunk"}},
            .options = {chunk_option(), backup_option(), unchecked_option()},
            .groups = {input_group()},
            .examples = {{"Edit with a script in place of an editor",
                          "VISUAL='sed -i s/LevelName/OldName/' nbtflow edit world/level.dat"}},
            .run = run_edit};
}

}  // namespace nbtflow::cli
