// A use of every public declaration. Written by test/tools/release/record.py.
// clang-format off
// NOLINTBEGIN
#include <nbtflow/bind.hpp>
#include <nbtflow/bind/field.hpp>
#include <nbtflow/bind/read_struct.hpp>
#include <nbtflow/bind/stored_as.hpp>
#include <nbtflow/bind/unknown_entries.hpp>
#include <nbtflow/bind/write_struct.hpp>
#include <nbtflow/core.hpp>
#include <nbtflow/core/api.hpp>
#include <nbtflow/core/array_view.hpp>
#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/callbacks.hpp>
#include <nbtflow/core/checked_callbacks.hpp>
#include <nbtflow/core/error.hpp>
#include <nbtflow/core/event.hpp>
#include <nbtflow/core/game_size.hpp>
#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/push_parser.hpp>
#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/core/read_options.hpp>
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/core/tag.hpp>
#include <nbtflow/core/text_view.hpp>
#include <nbtflow/core/writer.hpp>
#include <nbtflow/game.hpp>
#include <nbtflow/game/game_model.hpp>
#include <nbtflow/game/joined_sections.hpp>
#include <nbtflow/game/object_view.hpp>
#include <nbtflow/game/section.hpp>
#include <nbtflow/io.hpp>
#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/backup.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/io/devices.hpp>
#include <nbtflow/io/file_form.hpp>
#include <nbtflow/io/file_reader.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/io/load_file.hpp>
#include <nbtflow/io/load_options.hpp>
#include <nbtflow/io/mapped_file.hpp>
#include <nbtflow/jobs.hpp>
#include <nbtflow/jobs/arrow.hpp>
#include <nbtflow/jobs/arrow_abi.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/convert.hpp>
#include <nbtflow/jobs/delete_rows.hpp>
#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/extract_chunk.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/get.hpp>
#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/jobs/info.hpp>
#include <nbtflow/jobs/map_items.hpp>
#include <nbtflow/jobs/print.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/region_table.hpp>
#include <nbtflow/jobs/replace_cells.hpp>
#include <nbtflow/jobs/replace_names.hpp>
#include <nbtflow/jobs/restore.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/jobs/table.hpp>
#include <nbtflow/jobs/terrain_map.hpp>
#include <nbtflow/jobs/undo.hpp>
#include <nbtflow/jobs/world_chunks.hpp>
#include <nbtflow/query.hpp>
#include <nbtflow/query/diff.hpp>
#include <nbtflow/query/edit.hpp>
#include <nbtflow/query/filter.hpp>
#include <nbtflow/query/path.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/region.hpp>
#include <nbtflow/region/linear_reader.hpp>
#include <nbtflow/region/live_region.hpp>
#include <nbtflow/region/position.hpp>
#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/rows.hpp>
#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>
#include <nbtflow/text.hpp>
#include <nbtflow/text/format.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/tree.hpp>
#include <nbtflow/tree/tree_builder.hpp>
#include <nbtflow/tree/tree_file.hpp>
#include <nbtflow/tree/value.hpp>
#include <nbtflow/world.hpp>
#include <nbtflow/world/chunk_selection.hpp>
#include <nbtflow/world/document.hpp>
#include <nbtflow/world/input_file.hpp>
#include <nbtflow/world/input_options.hpp>
#include <nbtflow/world/visit.hpp>
#include <nbtflow/world/world_lock.hpp>

#include "../uses.hpp"

namespace sample {
struct AnyCallback {
    void operator()(const auto&... /*arguments*/) const {}
};
}  // namespace sample

using namespace nbtflow;
SAME(Bytes, std::vector<std::byte>);
SAME(BytesView, std::span<const std::byte>);
SAME(ByteSource, std::function<std::ptrdiff_t (std::span<std::byte>)>);
SAME(ByteSink, std::function<bool (BytesView)>);
NOTHROW_CALL((to_bytes(any<std::string_view>())), BytesView)
NOTHROW_CALL((to_chars(any<BytesView>())), std::string_view)
SAME(std::underlying_type_t<Tag>, std::uint8_t);
ENUMERATOR(Tag::end, 0);
ENUMERATOR(Tag::int8, 1);
ENUMERATOR(Tag::int16, 2);
ENUMERATOR(Tag::int32, 3);
ENUMERATOR(Tag::int64, 4);
ENUMERATOR(Tag::float32, 5);
ENUMERATOR(Tag::float64, 6);
ENUMERATOR(Tag::byte_array, 7);
ENUMERATOR(Tag::string, 8);
ENUMERATOR(Tag::list, 9);
ENUMERATOR(Tag::compound, 10);
ENUMERATOR(Tag::int_array, 11);
ENUMERATOR(Tag::long_array, 12);
SAME(std::underlying_type_t<Dialect>, std::uint8_t);
ENUMERATOR(Dialect::java, 0);
ENUMERATOR(Dialect::java_network, 1);
ENUMERATOR(Dialect::bedrock, 2);
ENUMERATOR(Dialect::bedrock_network, 3);
NOTHROW_CALL((is_integer(any<Tag>())), bool)
NOTHROW_CALL((is_number(any<Tag>())), bool)
NOTHROW_CALL((is_array(any<Tag>())), bool)
NOTHROW_CALL((array_element(any<Tag>())), Tag)
NOTHROW_CALL((to_string(any<Tag>())), std::string_view)
NOTHROW_CALL((tag_named(any<std::string_view>())), std::optional<Tag>)
NOTHROW_CALL((to_string(any<Dialect>())), std::string_view)
NOTHROW_CALL((dialect_named(any<std::string_view>())), std::optional<Dialect>)

// ArrayView
USE { return void(ArrayView()); }
USE { [[maybe_unused]] ArrayView made = any<std::span<const std::int8_t>>(); }
USE { [[maybe_unused]] ArrayView made = any<std::span<const std::int32_t>>(); }
USE { [[maybe_unused]] ArrayView made = any<std::span<const std::int64_t>>(); }
NOTHROW_CALL((any<const ArrayView&>().element_tag()), Tag)
NOTHROW_CALL((any<const ArrayView&>().size()), std::size_t)
NOTHROW_CALL((any<const ArrayView&>().empty()), bool)
NOTHROW_CALL((any<const ArrayView&>().bytes()), BytesView)
NOTHROW_CALL((any<const ArrayView&>().operator[](any<std::size_t>())), std::int64_t)
NOTHROW_CALL((any<const ArrayView&>().copy_to(any<std::vector<std::int32_t> &&>())), bool)
NOTHROW_CALL((any<const ArrayView&>().begin()), ArrayView::Iterator)
NOTHROW_CALL((any<const ArrayView&>().end()), ArrayView::Iterator)

// ArrayView::Iterator
SAME(ArrayView::Iterator::iterator_category, std::input_iterator_tag);
SAME(ArrayView::Iterator::value_type, std::int64_t);
SAME(ArrayView::Iterator::difference_type, std::ptrdiff_t);
SAME(ArrayView::Iterator::pointer, void);
SAME(ArrayView::Iterator::reference, std::int64_t);
USE { return void(ArrayView::Iterator()); }
NOTHROW_CALL((any<const ArrayView::Iterator&>().operator*()), std::int64_t)
NOTHROW_CALL((any<ArrayView::Iterator&>().operator++()), ArrayView::Iterator &)
NOTHROW_CALL((any<ArrayView::Iterator&>().operator++(any<int>())), ArrayView::Iterator)
NOTHROW_CALL((any<const ArrayView::Iterator&>() == any<const ArrayView::Iterator &>()), bool)
SAME(std::underlying_type_t<TextEncoding>, std::uint8_t);
ENUMERATOR(TextEncoding::utf8, 0);
ENUMERATOR(TextEncoding::modified_utf8, 1);
NOTHROW_CALL((text_encoding(any<Dialect>())), TextEncoding)

// TextView
USE { return void(TextView()); }
USE { [[maybe_unused]] TextView made = any<std::string_view>(); }
USE { [[maybe_unused]] TextView made = {any<std::string_view>(), any<TextEncoding>()}; }
USE { [[maybe_unused]] TextView made = any<const char *>(); }
USE { [[maybe_unused]] TextView made = any<const std::basic_string<char, std::char_traits<char>, std::allocator<char>> &>(); }
NOTHROW_CALL((any<const TextView&>().bytes()), std::string_view)
NOTHROW_CALL((any<const TextView&>().encoding()), TextEncoding)
NOTHROW_CALL((any<const TextView&>().empty()), bool)
CALL((any<const TextView&>().str()), std::string)
CALL((any<const TextView&>().str(any<TextEncoding>())), std::string)
NOTHROW_CALL((any<const TextView&>().is_text()), bool)
NOTHROW_CALL((any<TextView>() == any<TextView>()), bool)
NOTHROW_CALL((operator<=>(any<TextView>(), any<TextView>())), std::weak_ordering)
CALL((operator<<(any<std::basic_ostream<char, std::char_traits<char>> &>(), any<TextView>())), std::basic_ostream<char, std::char_traits<char>> &)
CALL((printable(any<TextView>())), std::string)
SAME(std::underlying_type_t<EventKind>, std::uint8_t);
ENUMERATOR(EventKind::value, 0);
ENUMERATOR(EventKind::begin_compound, 1);
ENUMERATOR(EventKind::begin_list, 2);
ENUMERATOR(EventKind::begin_array, 3);
ENUMERATOR(EventKind::array_piece, 4);
ENUMERATOR(EventKind::end_compound, 5);
ENUMERATOR(EventKind::end_list, 6);
ENUMERATOR(EventKind::end_array, 7);

// Event
SAME(decltype(Event::unknown_size), const std::size_t);
struct Constant_1 : Event { static_assert(Event::unknown_size == (std::numeric_limits<std::size_t>::max())); };
USE { return void(Event()); }
NOTHROW_CALL((Event::value(any<TextView>(), any<std::int32_t>())), Event)
NOTHROW_CALL((Event::value(any<TextView>(), any<TextView>())), Event)
NOTHROW_CALL((Event::from_bits(any<TextView>(), any<Tag>(), any<std::uint64_t>())), Event)
NOTHROW_CALL((Event::begin_compound()), Event)
NOTHROW_CALL((Event::begin_compound(any<TextView>())), Event)
NOTHROW_CALL((Event::begin_list(any<TextView>(), any<Tag>())), Event)
NOTHROW_CALL((Event::begin_list(any<TextView>(), any<Tag>(), any<std::size_t>())), Event)
NOTHROW_CALL((Event::begin_array(any<TextView>(), any<Tag>())), Event)
NOTHROW_CALL((Event::begin_array(any<TextView>(), any<Tag>(), any<std::size_t>())), Event)
NOTHROW_CALL((Event::array_piece(any<ArrayView>())), Event)
NOTHROW_CALL((Event::end(any<Tag>())), Event)
NOTHROW_CALL((any<const Event&>().renamed(any<TextView>())), Event)
NOTHROW_CALL((any<const Event&>().kind()), EventKind)
NOTHROW_CALL((any<const Event&>().tag()), Tag)
NOTHROW_CALL((any<const Event&>().is_begin()), bool)
NOTHROW_CALL((any<const Event&>().is_end()), bool)
NOTHROW_CALL((any<const Event&>().name()), TextView)
NOTHROW_CALL((any<const Event&>().integer()), std::int64_t)
NOTHROW_CALL((any<const Event&>().number()), double)
NOTHROW_CALL((any<const Event&>().bits()), std::uint64_t)
NOTHROW_CALL((any<const Event&>().string()), TextView)
NOTHROW_CALL((any<const Event&>().element_tag()), Tag)
NOTHROW_CALL((any<const Event&>().size()), std::size_t)
NOTHROW_CALL((any<const Event&>().elements()), ArrayView)

// RawView
SAME(decltype(RawView::tag), Tag);
SAME(decltype(RawView::dialect), Dialect);
SAME(decltype(RawView::max_depth), std::uint32_t);
SAME(decltype(RawView::bytes), BytesView);
SAME(decltype(RawView::offset), std::uint64_t);
CALL((any<const RawView&>().first_event()), Event)
CALL((any<const RawView&>().unwrapped()), RawView)
struct Layout_2 { Type<Tag> tag; Type<Dialect> dialect; Type<std::uint32_t> max_depth; Type<BytesView> bytes; Type<std::uint64_t> offset; };
SAME_PLACE(RawView, Layout_2, tag);
SAME_PLACE(RawView, Layout_2, dialect);
SAME_PLACE(RawView, Layout_2, max_depth);
SAME_PLACE(RawView, Layout_2, bytes);
SAME_PLACE(RawView, Layout_2, offset);
USE { return void(RawView{any<Tag>(), any<Dialect>(), any<std::uint32_t>(), any<BytesView>(), any<std::uint64_t>()}); }

// UnknownEntries
NOTHROW_CALL((any<const UnknownEntries&>().empty()), bool)
NOTHROW_CALL((any<const UnknownEntries&>().view()), RawView)

// Field<sample::Record, int, 0>
USE { [[maybe_unused]] Field<sample::Record, int, 0> made = {any<std::string_view>(), any<int sample::Record::*>()}; }
USE { return void(Field<sample::Record, UnknownEntries, 0>(any<UnknownEntries sample::Record::*>())); }
NOTHROW_CALL((any<const Field<sample::Record, int, 0>&>().or_default()), Field<sample::Record, int, 0>)
NOTHROW_CALL((any<const Field<sample::Record, int, 0>&>().or_named(any<std::string_view>())), Field<sample::Record, int, 0>)
NOTHROW_CALL((any<const Field<sample::Record, int, 0>&>().as_list()), Field<sample::Record, int, 0>)
NOTHROW_CALL((any<const Field<sample::Record, int, 0>&>().as_bits()), Field<sample::Record, int, 0>)
NOTHROW_CALL((any<const Field<sample::Record, std::string, 0>&>().omit_empty()), Field<sample::Record, std::string, 0>)
NOTHROW_CALL((any<const Field<sample::Record, std::string, 0>&>().one_of(any<std::string_view>(), any<const std::string_view &>())), decltype(any<const Field<sample::Record, std::string, 0>&>().one_of(any<std::string_view>(), any<const std::string_view &>())))
SAME(std::underlying_type_t<ErrorKind>, std::uint8_t);
ENUMERATOR(ErrorKind::none, 0);
ENUMERATOR(ErrorKind::truncated, 1);
ENUMERATOR(ErrorKind::malformed, 2);
ENUMERATOR(ErrorKind::limit, 3);
ENUMERATOR(ErrorKind::io, 4);
ENUMERATOR(ErrorKind::usage, 5);
SAME(std::underlying_type_t<Errc>, std::uint8_t);
ENUMERATOR(Errc::none, 0);
ENUMERATOR(Errc::truncated, 1);
ENUMERATOR(Errc::truncated_array, 2);
ENUMERATOR(Errc::unknown_tag, 20);
ENUMERATOR(Errc::negative_size, 21);
ENUMERATOR(Errc::list_of_end, 22);
ENUMERATOR(Errc::bad_varint, 23);
ENUMERATOR(Errc::string_too_long, 24);
ENUMERATOR(Errc::not_text, 25);
ENUMERATOR(Errc::bad_compression, 26);
ENUMERATOR(Errc::bad_checksum, 27);
ENUMERATOR(Errc::bad_region, 28);
ENUMERATOR(Errc::not_nbt, 29);
ENUMERATOR(Errc::syntax, 30);
ENUMERATOR(Errc::wrong_tag, 31);
ENUMERATOR(Errc::out_of_range, 32);
ENUMERATOR(Errc::missing_entry, 33);
ENUMERATOR(Errc::unknown_shape, 34);
ENUMERATOR(Errc::trailing_bytes, 35);
ENUMERATOR(Errc::too_deep, 60);
ENUMERATOR(Errc::too_large, 61);
ENUMERATOR(Errc::too_much_held, 62);
ENUMERATOR(Errc::too_inflated, 63);
ENUMERATOR(Errc::tree_too_large, 64);
ENUMERATOR(Errc::over_quota, 65);
ENUMERATOR(Errc::io, 80);
ENUMERATOR(Errc::locked, 81);
ENUMERATOR(Errc::changed, 82);
ENUMERATOR(Errc::usage, 100);
ENUMERATOR(Errc::bad_nesting, 101);
ENUMERATOR(Errc::wrong_size, 102);
ENUMERATOR(Errc::wrong_element, 103);
ENUMERATOR(Errc::unsupported, 104);
ENUMERATOR(Errc::cancelled, 105);

// Error
SAME(decltype(Error::code), Errc);
SAME(decltype(Error::offset), std::uint64_t);
SAME(decltype(Error::found), std::int64_t);
SAME(decltype(Error::expected), std::int64_t);
NOTHROW_CALL((any<const Error&>().operator bool()), bool)
CALL((any<const Error&>() == any<const Error &>()), bool)
NOTHROW_CALL((any<const Error&>().kind()), ErrorKind)
CALL((any<const Error&>().message()), std::string)
CALL((any<const Error&>().throw_if_set()), void)
struct Layout_3 { Type<Errc> code; Type<std::uint64_t> offset; Type<std::int64_t> found; Type<std::int64_t> expected; };
SAME_PLACE(Error, Layout_3, code);
SAME_PLACE(Error, Layout_3, offset);
SAME_PLACE(Error, Layout_3, found);
SAME_PLACE(Error, Layout_3, expected);
USE { return void(Error{any<Errc>(), any<std::uint64_t>(), any<std::int64_t>(), any<std::int64_t>()}); }
SAME(std::underlying_type_t<Flow>, std::uint8_t);
ENUMERATOR(Flow::proceed, 0);
ENUMERATOR(Flow::skip, 1);
ENUMERATOR(Flow::leave, 2);
ENUMERATOR(Flow::stop, 3);
static_assert(Handler<sample::Handler>);

// HandlerView
USE { [[maybe_unused]] HandlerView made = any<sample::Handler &&>(); }
CALL((any<const HandlerView&>().operator()(any<const Event &>())), Flow)

// FlowFunction<int>
USE { return void(FlowFunction<int>()); }
USE { [[maybe_unused]] FlowFunction<int> made = any<Flow (*)(int)>(); }
NOTHROW_CALL((any<const FlowFunction<int>&>().operator bool()), bool)
CALL((any<const FlowFunction<int>&>().operator()(any<int>())), Flow)

// Limits
SAME(decltype(Limits::unlimited), const std::uint64_t);
struct Constant_4 : Limits { static_assert(Limits::unlimited == (std::numeric_limits<std::uint64_t>::max())); };
SAME(decltype(Limits::max_depth), std::uint32_t);
SAME(decltype(Limits::max_document_bytes), std::uint64_t);
SAME(decltype(Limits::max_inflated_bytes), std::uint64_t);
SAME(decltype(Limits::max_held_bytes), std::uint64_t);
SAME(decltype(Limits::max_tree_bytes), std::uint64_t);
SAME(decltype(Limits::game_quota), std::uint64_t);
NOTHROW_CALL((Limits::file()), Limits)
NOTHROW_CALL((Limits::network()), Limits)
NOTHROW_CALL((Limits::vanilla_network()), Limits)
struct Layout_5 { Type<std::uint32_t> max_depth; Type<std::uint64_t> max_document_bytes; Type<std::uint64_t> max_inflated_bytes; Type<std::uint64_t> max_held_bytes; Type<std::uint64_t> max_tree_bytes; Type<std::uint64_t> game_quota; };
SAME_PLACE(Limits, Layout_5, max_depth);
SAME_PLACE(Limits, Layout_5, max_document_bytes);
SAME_PLACE(Limits, Layout_5, max_inflated_bytes);
SAME_PLACE(Limits, Layout_5, max_held_bytes);
SAME_PLACE(Limits, Layout_5, max_tree_bytes);
SAME_PLACE(Limits, Layout_5, game_quota);
USE { return void(Limits{any<std::uint32_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }

// ReadOptions
SAME(decltype(ReadOptions::dialect), Dialect);
SAME(decltype(ReadOptions::limits), Limits);
SAME(decltype(ReadOptions::track_path), bool);
struct Layout_6 { Type<Dialect> dialect; Type<Limits> limits; Type<bool> track_path; };
SAME_PLACE(ReadOptions, Layout_6, dialect);
SAME_PLACE(ReadOptions, Layout_6, limits);
SAME_PLACE(ReadOptions, Layout_6, track_path);
USE { return void(ReadOptions{any<Dialect>(), any<Limits>(), any<bool>()}); }

// ChunkPosition
SAME(decltype(ChunkPosition::x), std::int32_t);
SAME(decltype(ChunkPosition::z), std::int32_t);
CALL((any<const ChunkPosition&>() == any<const ChunkPosition &>()), bool)
struct Layout_7 { Type<std::int32_t> x; Type<std::int32_t> z; };
SAME_PLACE(ChunkPosition, Layout_7, x);
SAME_PLACE(ChunkPosition, Layout_7, z);
USE { return void(ChunkPosition{any<std::int32_t>(), any<std::int32_t>()}); }
SAME(std::underlying_type_t<Severity>, std::uint8_t);
ENUMERATOR(Severity::note, 0);
ENUMERATOR(Severity::warning, 1);
ENUMERATOR(Severity::error, 2);

// Problem
SAME(decltype(Problem::severity), Severity);
SAME(decltype(Problem::error), Error);
SAME(decltype(Problem::message), std::string);
SAME(decltype(Problem::hint), std::string);
SAME(decltype(Problem::file), std::string);
SAME(decltype(Problem::chunk), std::optional<ChunkPosition>);
SAME(decltype(Problem::offset), std::optional<std::uint64_t>);
SAME(decltype(Problem::path), std::string);
SAME(decltype(Problem::line), std::uint64_t);
SAME(decltype(Problem::column), std::uint64_t);
SAME(decltype(Problem::excerpt), std::string);
SAME(decltype(Problem::caret), std::size_t);
CALL((Problem::from(any<const Error &>())), Problem)
CALL((Problem::from(any<const Error &>(), any<std::string>())), Problem)
CALL((any<const Problem&>().describe()), std::string)
struct Layout_8 { Type<Severity> severity; Type<Error> error; Type<std::string> message; Type<std::string> hint; Type<std::string> file; Type<std::optional<ChunkPosition>> chunk; Type<std::optional<std::uint64_t>> offset; Type<std::string> path; Type<std::uint64_t> line; Type<std::uint64_t> column; Type<std::string> excerpt; Type<std::size_t> caret; };
SAME_PLACE(Problem, Layout_8, severity);
SAME_PLACE(Problem, Layout_8, error);
SAME_PLACE(Problem, Layout_8, message);
SAME_PLACE(Problem, Layout_8, hint);
SAME_PLACE(Problem, Layout_8, file);
SAME_PLACE(Problem, Layout_8, chunk);
SAME_PLACE(Problem, Layout_8, offset);
SAME_PLACE(Problem, Layout_8, path);
SAME_PLACE(Problem, Layout_8, line);
SAME_PLACE(Problem, Layout_8, column);
SAME_PLACE(Problem, Layout_8, excerpt);
SAME_PLACE(Problem, Layout_8, caret);
USE { return void(Problem{any<Severity>(), any<Error>(), any<std::string>(), any<std::string>(), any<std::string>(), any<std::optional<ChunkPosition>>(), any<std::optional<std::uint64_t>>(), any<std::string>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::string>(), any<std::size_t>()}); }
SAME(ProblemHandler, std::function<void (const Problem &)>);

// Exception
static_assert(std::is_convertible_v<Exception*, std::exception*>);
USE { return void(Exception(any<Problem>())); }
USE { [[maybe_unused]] Exception made = {any<Errc>(), any<std::string>()}; }
USE { [[maybe_unused]] Exception made = {any<Errc>(), any<std::string>(), any<std::string>()}; }
NOTHROW_CALL((any<const Exception&>().what()), const char *)
NOTHROW_CALL((any<const Exception&>().problem()), const Problem &)
NOTHROW_CALL((any<const Exception&>().error()), const Error &)

// Reader
USE { return void(Reader(any<BytesView>())); }
USE { return void(Reader(any<BytesView>(), any<const ReadOptions &>())); }
USE { return void(Reader(any<const RawView &>())); }
USE { return void(Reader(any<const RawView &>(), any<const Limits &>())); }
CALL((any<Reader&>().next()), const Event *)
CALL((any<Reader&>().skip()), void)
CALL((any<Reader&>().leave()), void)
CALL((any<Reader&>().capture()), RawView)
CALL((any<Reader&>().read(any<sample::Handler &&>())), Error)
CALL((any<Reader&>().validate()), Error)
CALL((any<Reader&>().next_root()), bool)
NOTHROW_CALL((any<const Reader&>().consumed()), std::uint64_t)
NOTHROW_CALL((any<const Reader&>().dialect()), Dialect)
NOTHROW_CALL((any<const Reader&>().is_stream()), bool)
NOTHROW_CALL((any<const Reader&>().error()), const Error &)
CALL((any<const Reader&>().path()), std::string)
CALL((any<const Reader&>().throw_if_failed()), void)
NOTHROW_CALL((any<Reader&>().events()), Reader::Events)
CALL((any<Reader&>().begin()), Reader::Iterator)
NOTHROW_CALL((Reader::end()), std::default_sentinel_t)
struct Subclass_9 : Reader { Subclass_9() : Reader(any<ByteSource>(), any<const ReadOptions &>(), any<std::size_t>()) {} };

// Reader::Iterator
SAME(Reader::Iterator::value_type, Event);
SAME(Reader::Iterator::difference_type, std::ptrdiff_t);
NOTHROW_CALL((any<const Reader::Iterator&>().operator*()), const Event &)
NOTHROW_CALL((any<const Reader::Iterator&>().operator->()), const Event *)
CALL((any<Reader::Iterator&>().operator++()), Reader::Iterator &)
CALL((any<Reader::Iterator&>().operator++(any<int>())), void)
NOTHROW_CALL((any<const Reader::Iterator&>() == any<std::default_sentinel_t>()), bool)

// Reader::Events

// Reader::Events::Iterator
SAME(Reader::Events::Iterator::value_type, Event);
SAME(Reader::Events::Iterator::difference_type, std::ptrdiff_t);
CALL((any<const Reader::Events::Iterator&>().operator*()), const Event &)
CALL((any<const Reader::Events::Iterator&>().operator->()), const Event *)
CALL((any<Reader::Events::Iterator&>().operator++()), Reader::Events::Iterator &)
CALL((any<Reader::Events::Iterator&>().operator++(any<int>())), void)
CALL((any<const Reader::Events::Iterator&>() == any<std::default_sentinel_t>()), bool)
NOTHROW_CALL((any<const Reader::Events&>().begin()), Reader::Events::Iterator)
NOTHROW_CALL((Reader::Events::end()), std::default_sentinel_t)

// StoredAs<std::int32_t>

// Bound<std::int32_t>
SAME(decltype(Bound<std::int32_t>::value), std::int32_t);
SAME(decltype(Bound<std::int32_t>::problem), std::optional<Problem>);
SAME(decltype(Bound<std::int32_t>::consumed), std::uint64_t);
struct Layout_10 { Type<std::int32_t> value; Type<std::optional<Problem>> problem; Type<std::uint64_t> consumed; };
SAME_PLACE(Bound<std::int32_t>, Layout_10, value);
SAME_PLACE(Bound<std::int32_t>, Layout_10, problem);
SAME_PLACE(Bound<std::int32_t>, Layout_10, consumed);
USE { return void(Bound<std::int32_t>{any<std::int32_t>(), any<std::optional<Problem>>(), any<std::uint64_t>()}); }
CALL((read_struct<sample::Record>(any<Reader &>())), Bound<sample::Record>)
CALL((read_struct<sample::Record>(any<BytesView>())), Bound<sample::Record>)
CALL((read_struct<sample::Record>(any<BytesView>(), any<const ReadOptions &>())), Bound<sample::Record>)

// WriteOptions
SAME(decltype(WriteOptions::dialect), Dialect);
SAME(decltype(WriteOptions::limits), Limits);
SAME(decltype(WriteOptions::multi), bool);
SAME(decltype(WriteOptions::mend_text), bool);
struct Layout_11 { Type<Dialect> dialect; Type<Limits> limits; Type<bool> multi; Type<bool> mend_text; };
SAME_PLACE(WriteOptions, Layout_11, dialect);
SAME_PLACE(WriteOptions, Layout_11, limits);
SAME_PLACE(WriteOptions, Layout_11, multi);
SAME_PLACE(WriteOptions, Layout_11, mend_text);
USE { return void(WriteOptions{any<Dialect>(), any<Limits>(), any<bool>(), any<bool>()}); }

// Writer
USE { return void(Writer()); }
USE { return void(Writer(any<const WriteOptions &>())); }
USE { return void(Writer(any<ByteSink>())); }
USE { return void(Writer(any<ByteSink>(), any<const WriteOptions &>())); }
CALL((any<Writer&>().operator()(any<const Event &>())), Flow)
CALL((any<Writer&>().begin_compound()), Writer &)
CALL((any<Writer&>().begin_compound(any<TextView>())), Writer &)
CALL((any<Writer&>().end_compound()), Writer &)
CALL((any<Writer&>().begin_list()), Writer &)
CALL((any<Writer&>().begin_list(any<TextView>())), Writer &)
CALL((any<Writer&>().begin_list(any<TextView>(), any<Tag>())), Writer &)
CALL((any<Writer&>().begin_list(any<TextView>(), any<Tag>(), any<std::size_t>())), Writer &)
CALL((any<Writer&>().begin_mixed_list()), Writer &)
CALL((any<Writer&>().begin_mixed_list(any<TextView>())), Writer &)
CALL((any<Writer&>().end_list()), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<std::int32_t>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<TextView>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<std::span<const std::int8_t>>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<std::span<const std::int32_t>>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<std::span<const std::int64_t>>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<ArrayView>())), Writer &)
CALL((any<Writer&>().write(any<TextView>(), any<const RawView &>())), Writer &)
CALL((any<Writer&>().write(any<const std::int32_t &>())), Writer &)
CALL((any<Writer&>().finish()), Error)
NOTHROW_CALL((any<const Writer&>().error()), const Error &)
NOTHROW_CALL((any<const Writer&>().bytes()), BytesView)
NOTHROW_CALL((any<Writer&>().reset()), void)
CALL((write_struct(any<Writer &>(), any<const sample::Record &>())), std::optional<Problem>)
CALL((write_struct(any<Writer &>(), any<const sample::Record &>(), any<TextView>())), std::optional<Problem>)

// Callbacks<sample::Callbacks>
CALL((any<Callbacks<sample::Callbacks>&>().on_absent()), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_byte(any<TextView>(), any<std::int8_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_short(any<TextView>(), any<std::int16_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_int(any<TextView>(), any<std::int32_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_long(any<TextView>(), any<std::int64_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_float(any<TextView>(), any<float>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_double(any<TextView>(), any<double>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_string(any<TextView>(), any<TextView>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_compound(any<TextView>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_list(any<TextView>(), any<Tag>(), any<std::size_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_array(any<TextView>(), any<Tag>(), any<std::size_t>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_piece(any<ArrayView>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().on_end(any<Tag>())), Flow)
CALL((any<Callbacks<sample::Callbacks>&>().operator()(any<const Event &>())), Flow)

// CheckedCallbacks<>
USE { return void(CheckedCallbacks<>()); }
CALL((any<CheckedCallbacks<>&&>().on_absent(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_absent(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_byte(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_byte(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_short(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_short(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_int(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_int(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_long(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_long(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_float(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_float(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_double(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_double(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_string(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_string(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_compound(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_compound(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_list(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_list(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_array(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_array(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_piece(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_piece(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&&>().on_end(any<sample::AnyCallback>())), decltype(any<CheckedCallbacks<>&&>().on_end(any<sample::AnyCallback>())))
CALL((any<CheckedCallbacks<>&>().operator()(any<const Event &>())), Flow)

// GameSizeMeter
CALL((any<GameSizeMeter&>().operator()(any<const Event &>())), void)
NOTHROW_CALL((any<const GameSizeMeter&>().total()), std::uint64_t)
NOTHROW_CALL((any<GameSizeMeter&>().reset()), void)
SAME(std::underlying_type_t<FeedStatus>, std::uint8_t);
ENUMERATOR(FeedStatus::done, 0);
ENUMERATOR(FeedStatus::need_more, 1);
ENUMERATOR(FeedStatus::stopped, 2);
ENUMERATOR(FeedStatus::failed, 3);

// FeedResult
SAME(decltype(FeedResult::status), FeedStatus);
SAME(decltype(FeedResult::consumed), std::size_t);
struct Layout_12 { Type<FeedStatus> status; Type<std::size_t> consumed; };
SAME_PLACE(FeedResult, Layout_12, status);
SAME_PLACE(FeedResult, Layout_12, consumed);
USE { return void(FeedResult{any<FeedStatus>(), any<std::size_t>()}); }

// PushParser
USE { return void(PushParser()); }
USE { return void(PushParser(any<const ReadOptions &>())); }
CALL((any<PushParser&>().feed(any<BytesView>(), any<sample::Handler &&>())), FeedResult)
CALL((any<PushParser&>().feed(any<BytesView>())), FeedResult)
CALL((any<PushParser&>().finish()), Error)
CALL((any<PushParser&>().reset()), void)
NOTHROW_CALL((any<const PushParser&>().consumed()), std::uint64_t)
NOTHROW_CALL((any<const PushParser&>().error()), const Error &)
CALL((any<const PushParser&>().path()), std::string)

// StreamReader
static_assert(std::is_convertible_v<StreamReader*, nbtflow::Reader*>);
SAME(decltype(StreamReader::default_window_bytes), const std::size_t);
struct Constant_13 : StreamReader { static_assert(StreamReader::default_window_bytes == (std::size_t{64} << 10)); };
USE { return void(StreamReader(any<ByteSource>())); }
USE { return void(StreamReader(any<ByteSource>(), any<const ReadOptions &>())); }
USE { return void(StreamReader(any<ByteSource>(), any<const ReadOptions &>(), any<std::size_t>())); }
USE { return void(StreamReader(any<std::istream &>())); }
USE { return void(StreamReader(any<std::istream &>(), any<const ReadOptions &>())); }
USE { return void(StreamReader(any<std::istream &>(), any<const ReadOptions &>(), any<std::size_t>())); }
SAME(std::underlying_type_t<ObjectKind>, std::uint8_t);
ENUMERATOR(ObjectKind::block_entity, 0);
ENUMERATOR(ObjectKind::entity, 1);
ENUMERATOR(ObjectKind::player, 2);
ENUMERATOR(ObjectKind::stack, 3);

// ObjectView
SAME(decltype(ObjectView::kind), ObjectKind);
SAME(decltype(ObjectView::id), std::string);
SAME(decltype(ObjectView::count), std::int64_t);
SAME(decltype(ObjectView::position), std::optional<std::array<double, 3>>);
SAME(decltype(ObjectView::name), std::string);
SAME(decltype(ObjectView::uuid), std::string);
SAME(decltype(ObjectView::parent), const ObjectView *);
SAME(decltype(ObjectView::path), std::string);
SAME(decltype(ObjectView::whole), RawView);
struct Layout_14 { Type<ObjectKind> kind; Type<std::string> id; Type<std::int64_t> count; Type<std::optional<std::array<double, 3>>> position; Type<std::string> name; Type<std::string> uuid; Type<const ObjectView *> parent; Type<std::string> path; Type<RawView> whole; };
SAME_PLACE(ObjectView, Layout_14, kind);
SAME_PLACE(ObjectView, Layout_14, id);
SAME_PLACE(ObjectView, Layout_14, count);
SAME_PLACE(ObjectView, Layout_14, position);
SAME_PLACE(ObjectView, Layout_14, name);
SAME_PLACE(ObjectView, Layout_14, uuid);
SAME_PLACE(ObjectView, Layout_14, parent);
SAME_PLACE(ObjectView, Layout_14, path);
SAME_PLACE(ObjectView, Layout_14, whole);
USE { return void(ObjectView{any<ObjectKind>(), any<std::string>(), any<std::int64_t>(), any<std::optional<std::array<double, 3>>>(), any<std::string>(), any<std::string>(), any<const ObjectView *>(), any<std::string>(), any<RawView>()}); }

// BlockPosition
SAME(decltype(BlockPosition::x), std::int64_t);
SAME(decltype(BlockPosition::y), std::int64_t);
SAME(decltype(BlockPosition::z), std::int64_t);
CALL((any<const BlockPosition&>() == any<const BlockPosition &>()), bool)
struct Layout_15 { Type<std::int64_t> x; Type<std::int64_t> y; Type<std::int64_t> z; };
SAME_PLACE(BlockPosition, Layout_15, x);
SAME_PLACE(BlockPosition, Layout_15, y);
SAME_PLACE(BlockPosition, Layout_15, z);
USE { return void(BlockPosition{any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>()}); }

// PaletteEntry
SAME(decltype(PaletteEntry::id), TextView);
SAME(decltype(PaletteEntry::properties), RawView);
SAME(decltype(PaletteEntry::whole), RawView);
SAME(decltype(PaletteEntry::number), std::int32_t);
SAME(decltype(PaletteEntry::variant), std::uint16_t);
CALL((any<const PaletteEntry&>().property(any<TextView>())), std::string)
struct Layout_16 { Type<TextView> id; Type<RawView> properties; Type<RawView> whole; Type<std::int32_t> number; Type<std::uint16_t> variant; };
SAME_PLACE(PaletteEntry, Layout_16, id);
SAME_PLACE(PaletteEntry, Layout_16, properties);
SAME_PLACE(PaletteEntry, Layout_16, whole);
SAME_PLACE(PaletteEntry, Layout_16, number);
SAME_PLACE(PaletteEntry, Layout_16, variant);
USE { return void(PaletteEntry{any<TextView>(), any<RawView>(), any<RawView>(), any<std::int32_t>(), any<std::uint16_t>()}); }

// Section

// Section::Size
SAME(decltype(Section::Size::x), std::uint32_t);
SAME(decltype(Section::Size::y), std::uint32_t);
SAME(decltype(Section::Size::z), std::uint32_t);
struct Layout_17 { Type<std::uint32_t> x; Type<std::uint32_t> y; Type<std::uint32_t> z; };
SAME_PLACE(Section::Size, Layout_17, x);
SAME_PLACE(Section::Size, Layout_17, y);
SAME_PLACE(Section::Size, Layout_17, z);
USE { return void(Section::Size{any<std::uint32_t>(), any<std::uint32_t>(), any<std::uint32_t>()}); }
SAME(decltype(Section::corner), BlockPosition);
SAME(decltype(Section::size), Section::Size);
SAME(decltype(Section::cell_width), std::uint32_t);
SAME(decltype(Section::cell_height), std::uint32_t);
SAME(decltype(Section::palette), std::span<const PaletteEntry>);
SAME(decltype(Section::indexes), std::span<const std::uint16_t>);
SAME(decltype(Section::layer), unsigned int);
NOTHROW_CALL((any<const Section&>().find(any<const BlockPosition &>())), const PaletteEntry *)
NOTHROW_CALL((any<const Section&>().position_of(any<std::size_t>())), BlockPosition)
struct Layout_18 { Type<BlockPosition> corner; Type<Section::Size> size; Type<std::uint32_t> cell_width; Type<std::uint32_t> cell_height; Type<std::span<const PaletteEntry>> palette; Type<std::span<const std::uint16_t>> indexes; Type<unsigned int> layer; };
SAME_PLACE(Section, Layout_18, corner);
SAME_PLACE(Section, Layout_18, size);
SAME_PLACE(Section, Layout_18, cell_width);
SAME_PLACE(Section, Layout_18, cell_height);
SAME_PLACE(Section, Layout_18, palette);
SAME_PLACE(Section, Layout_18, indexes);
SAME_PLACE(Section, Layout_18, layer);
USE { return void(Section{any<BlockPosition>(), any<Section::Size>(), any<std::uint32_t>(), any<std::uint32_t>(), any<std::span<const PaletteEntry>>(), any<std::span<const std::uint16_t>>(), any<unsigned int>()}); }

// Heightmap
SAME(decltype(Heightmap::name), TextView);
SAME(decltype(Heightmap::heights), std::span<const std::int32_t>);
struct Layout_19 { Type<TextView> name; Type<std::span<const std::int32_t>> heights; };
SAME_PLACE(Heightmap, Layout_19, name);
SAME_PLACE(Heightmap, Layout_19, heights);
USE { return void(Heightmap{any<TextView>(), any<std::span<const std::int32_t>>()}); }

// GameOptions
SAME(decltype(GameOptions::read), ReadOptions);
SAME(decltype(GameOptions::chunk), std::optional<ChunkPosition>);
SAME(decltype(GameOptions::on_problem), ProblemHandler);
SAME(decltype(GameOptions::dimension), std::string);
struct Layout_20 { Type<ReadOptions> read; Type<std::optional<ChunkPosition>> chunk; Type<ProblemHandler> on_problem; Type<std::string> dimension; };
SAME_PLACE(GameOptions, Layout_20, read);
SAME_PLACE(GameOptions, Layout_20, chunk);
SAME_PLACE(GameOptions, Layout_20, on_problem);
SAME_PLACE(GameOptions, Layout_20, dimension);
USE { return void(GameOptions{any<ReadOptions>(), any<std::optional<ChunkPosition>>(), any<ProblemHandler>(), any<std::string>()}); }

// ChunkHeader
SAME(decltype(ChunkHeader::position), ChunkPosition);
SAME(decltype(ChunkHeader::data_version), std::optional<std::int64_t>);
SAME(decltype(ChunkHeader::status), TextView);
struct Layout_21 { Type<ChunkPosition> position; Type<std::optional<std::int64_t>> data_version; Type<TextView> status; };
SAME_PLACE(ChunkHeader, Layout_21, position);
SAME_PLACE(ChunkHeader, Layout_21, data_version);
SAME_PLACE(ChunkHeader, Layout_21, status);
USE { return void(ChunkHeader{any<ChunkPosition>(), any<std::optional<std::int64_t>>(), any<TextView>()}); }

// SchematicHeader
SAME(decltype(SchematicHeader::format), std::string_view);
SAME(decltype(SchematicHeader::data_version), std::optional<std::int64_t>);
struct Layout_22 { Type<std::string_view> format; Type<std::optional<std::int64_t>> data_version; };
SAME_PLACE(SchematicHeader, Layout_22, format);
SAME_PLACE(SchematicHeader, Layout_22, data_version);
USE { return void(SchematicHeader{any<std::string_view>(), any<std::optional<std::int64_t>>()}); }

// GameModel
USE { return void(GameModel()); }
USE { [[maybe_unused]] GameModel made = any<GameModel &&>(); }
NOTHROW_CALL((any<GameModel&>().operator=(any<GameModel &&>())), GameModel &)
CALL((any<GameModel&>().open(any<BytesView>())), void)
CALL((any<GameModel&>().open(any<BytesView>(), any<const GameOptions &>())), void)
CALL((any<GameModel&>().open(any<const Document &>())), void)
CALL((any<GameModel&>().chunk()), std::optional<ChunkHeader>)
CALL((any<GameModel&>().schematic()), std::optional<SchematicHeader>)
CALL((any<GameModel&>().blocks()), std::span<const Section>)
CALL((any<GameModel&>().blocks(any<unsigned int>())), std::span<const Section>)
CALL((any<GameModel&>().biomes()), std::span<const Section>)
CALL((any<GameModel&>().block_at(any<const BlockPosition &>())), const PaletteEntry &)
CALL((any<GameModel&>().block_at(any<const BlockPosition &>(), any<unsigned int>())), const PaletteEntry &)
CALL((any<GameModel&>().biome_at(any<const BlockPosition &>())), const PaletteEntry &)
CALL((any<GameModel&>().heightmaps()), std::span<const Heightmap>)
CALL((any<GameModel&>().objects()), std::span<const ObjectView>)

// JoinedSections
USE { [[maybe_unused]] JoinedSections made = {any<std::span<const Section>>(), any<const PaletteEntry &>()}; }
NOTHROW_CALL((any<const JoinedSections&>().section()), Section)

// FileStamp
SAME(decltype(FileStamp::device), std::uint64_t);
SAME(decltype(FileStamp::inode), std::uint64_t);
SAME(decltype(FileStamp::size), std::uint64_t);
SAME(decltype(FileStamp::modified_at), std::int64_t);
CALL((any<const FileStamp&>() == any<const FileStamp &>()), bool)
CALL((FileStamp::of(any<const std::string &>())), std::optional<FileStamp>)
struct Layout_23 { Type<std::uint64_t> device; Type<std::uint64_t> inode; Type<std::uint64_t> size; Type<std::int64_t> modified_at; };
SAME_PLACE(FileStamp, Layout_23, device);
SAME_PLACE(FileStamp, Layout_23, inode);
SAME_PLACE(FileStamp, Layout_23, size);
SAME_PLACE(FileStamp, Layout_23, modified_at);
USE { return void(FileStamp{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::int64_t>()}); }

// ReplaceOptions
SAME(decltype(ReplaceOptions::overwrite), bool);
SAME(decltype(ReplaceOptions::unchanged_since), std::optional<FileStamp>);
SAME(decltype(ReplaceOptions::permissions_of), std::string);
SAME(decltype(ReplaceOptions::backup), Backup *);
struct Layout_24 { Type<bool> overwrite; Type<std::optional<FileStamp>> unchanged_since; Type<std::string> permissions_of; Type<Backup *> backup; };
SAME_PLACE(ReplaceOptions, Layout_24, overwrite);
SAME_PLACE(ReplaceOptions, Layout_24, unchanged_since);
SAME_PLACE(ReplaceOptions, Layout_24, permissions_of);
SAME_PLACE(ReplaceOptions, Layout_24, backup);
USE { return void(ReplaceOptions{any<bool>(), any<std::optional<FileStamp>>(), any<std::string>(), any<Backup *>()}); }

// AtomicFile
USE { return void(AtomicFile(any<const std::string &>())); }
USE { return void(AtomicFile(any<const std::string &>(), any<const ReplaceOptions &>())); }
USE { [[maybe_unused]] AtomicFile made = any<AtomicFile &&>(); }
NOTHROW_CALL((any<AtomicFile&>().operator=(any<AtomicFile &&>())), AtomicFile &)
CALL((any<AtomicFile&>().write(any<BytesView>())), void)
CALL((any<AtomicFile&>().write_at(any<std::uint64_t>(), any<BytesView>())), void)
CALL((any<AtomicFile&>().sink()), ByteSink)
CALL((any<AtomicFile&>().prepare()), void)
CALL((any<AtomicFile&>().commit()), void)

// Backup
USE { return void(Backup(any<const std::string &>())); }
NOTHROW_CALL((any<const Backup&>().folder()), const std::string &)
SAME(std::underlying_type_t<Compression>, std::uint8_t);
ENUMERATOR(Compression::none, 0);
ENUMERATOR(Compression::gzip, 1);
ENUMERATOR(Compression::zlib, 2);
ENUMERATOR(Compression::lz4, 3);
NOTHROW_CALL((to_string(any<Compression>())), std::string_view)
NOTHROW_CALL((compression_named(any<std::string_view>())), std::optional<Compression>)
CALL((compress(any<BytesView>(), any<Compression>())), Bytes)

// Decompressor
USE { return void(Decompressor()); }
USE { return void(Decompressor(any<const Limits &>())); }
USE { [[maybe_unused]] Decompressor made = any<Decompressor &&>(); }
NOTHROW_CALL((any<Decompressor&>().operator=(any<Decompressor &&>())), Decompressor &)
CALL((any<Decompressor&>().decompress(any<BytesView>(), any<Compression>())), BytesView)
CALL((any<Decompressor&>().decompress(any<BytesView>(), any<Compression>(), any<const ProblemHandler &>())), BytesView)
NOTHROW_CALL((any<const Decompressor&>().salvaged()), BytesView)
NOTHROW_CALL((any<const Decompressor&>().consumed()), std::size_t)
CALL((source_of(any<std::stringstream &&>())), ByteSource)
CALL((sink_of(any<std::stringstream &&>())), ByteSink)

// FileForm
SAME(decltype(FileForm::compression), Compression);
SAME(decltype(FileForm::dialect), Dialect);
SAME(decltype(FileForm::header_version), std::optional<std::int32_t>);
SAME(decltype(FileForm::multi), bool);
CALL((any<const FileForm&>() == any<const FileForm &>()), bool)
struct Layout_25 { Type<Compression> compression; Type<Dialect> dialect; Type<std::optional<std::int32_t>> header_version; Type<bool> multi; };
SAME_PLACE(FileForm, Layout_25, compression);
SAME_PLACE(FileForm, Layout_25, dialect);
SAME_PLACE(FileForm, Layout_25, header_version);
SAME_PLACE(FileForm, Layout_25, multi);
USE { return void(FileForm{any<Compression>(), any<Dialect>(), any<std::optional<std::int32_t>>(), any<bool>()}); }

// LoadOptions
SAME(decltype(LoadOptions::dialect), std::optional<Dialect>);
SAME(decltype(LoadOptions::multi), bool);
SAME(decltype(LoadOptions::allow_text), bool);
SAME(decltype(LoadOptions::track_path), bool);
SAME(decltype(LoadOptions::limits), Limits);
SAME(decltype(LoadOptions::on_problem), ProblemHandler);
struct Layout_26 { Type<std::optional<Dialect>> dialect; Type<bool> multi; Type<bool> allow_text; Type<bool> track_path; Type<Limits> limits; Type<ProblemHandler> on_problem; };
SAME_PLACE(LoadOptions, Layout_26, dialect);
SAME_PLACE(LoadOptions, Layout_26, multi);
SAME_PLACE(LoadOptions, Layout_26, allow_text);
SAME_PLACE(LoadOptions, Layout_26, track_path);
SAME_PLACE(LoadOptions, Layout_26, limits);
SAME_PLACE(LoadOptions, Layout_26, on_problem);
USE { return void(LoadOptions{any<std::optional<Dialect>>(), any<bool>(), any<bool>(), any<bool>(), any<Limits>(), any<ProblemHandler>()}); }

// FileReader
USE { return void(FileReader(any<const std::string &>())); }
USE { return void(FileReader(any<const std::string &>(), any<const LoadOptions &>())); }
USE { [[maybe_unused]] FileReader made = {any<ByteSource>(), any<const std::string &>()}; }
USE { [[maybe_unused]] FileReader made = {any<ByteSource>(), any<const std::string &>(), any<const LoadOptions &>()}; }
USE { [[maybe_unused]] FileReader made = any<FileReader &&>(); }
NOTHROW_CALL((any<FileReader&>().operator=(any<FileReader &&>())), FileReader &)
NOTHROW_CALL((any<const FileReader&>().form()), const FileForm &)
NOTHROW_CALL((any<const FileReader&>().is_text()), bool)
CALL((any<FileReader&>().text()), BytesView)
NOTHROW_CALL((any<const FileReader&>().bytes()), BytesView)
NOTHROW_CALL((any<FileReader&>().reader()), Reader &)
CALL((any<FileReader&>().next_root()), bool)
CALL((any<FileReader&>().finish()), void)

// FileWriter
USE { [[maybe_unused]] FileWriter made = {any<const std::string &>(), any<const FileForm &>()}; }
USE { [[maybe_unused]] FileWriter made = {any<const std::string &>(), any<const FileForm &>(), any<const ReplaceOptions &>()}; }
USE { [[maybe_unused]] FileWriter made = {any<const std::string &>(), any<const FileForm &>(), any<const ReplaceOptions &>(), any<const Limits &>()}; }
USE { [[maybe_unused]] FileWriter made = {any<ByteSink>(), any<const FileForm &>()}; }
USE { [[maybe_unused]] FileWriter made = {any<ByteSink>(), any<const FileForm &>(), any<const Limits &>()}; }
USE { [[maybe_unused]] FileWriter made = any<FileWriter &&>(); }
NOTHROW_CALL((any<FileWriter&>().operator=(any<FileWriter &&>())), FileWriter &)
CALL((any<FileWriter&>().writer()), Writer &)
CALL((any<FileWriter&>().write(any<BytesView>())), void)
CALL((any<FileWriter&>().commit()), void)

// FileContent
SAME(decltype(FileContent::bytes), Bytes);
SAME(decltype(FileContent::form), FileForm);
SAME(decltype(FileContent::is_text), bool);
SAME(decltype(FileContent::stamp), std::optional<FileStamp>);
struct Layout_27 { Type<Bytes> bytes; Type<FileForm> form; Type<bool> is_text; Type<std::optional<FileStamp>> stamp; };
SAME_PLACE(FileContent, Layout_27, bytes);
SAME_PLACE(FileContent, Layout_27, form);
SAME_PLACE(FileContent, Layout_27, is_text);
SAME_PLACE(FileContent, Layout_27, stamp);
USE { return void(FileContent{any<Bytes>(), any<FileForm>(), any<bool>(), any<std::optional<FileStamp>>()}); }
CALL((load_file(any<const std::string &>())), FileContent)
CALL((load_file(any<const std::string &>(), any<const LoadOptions &>())), FileContent)
CALL((load_file(any<BytesView>(), any<const std::string &>())), FileContent)
CALL((load_file(any<BytesView>(), any<const std::string &>(), any<const LoadOptions &>())), FileContent)

// MappedFile
USE { return void(MappedFile(any<const std::string &>())); }
NOTHROW_CALL((any<const MappedFile&>().bytes()), BytesView)

// Path
USE { return void(Path(any<std::string_view>())); }
NOTHROW_CALL((any<const Path&>().text()), const std::string &)

// Table
CALL((scan_table()), Table)
CALL((scan_table(any<std::optional<Path>>())), Table)
SAME(std::underlying_type_t<ColumnType>, std::uint8_t);
ENUMERATOR(ColumnType::any, 0);
ENUMERATOR(ColumnType::integer, 1);
ENUMERATOR(ColumnType::real, 2);
ENUMERATOR(ColumnType::text, 3);

// Column
SAME(decltype(Column::name), std::string);
SAME(decltype(Column::type), ColumnType);
struct Layout_28 { Type<std::string> name; Type<ColumnType> type; };
SAME_PLACE(Column, Layout_28, name);
SAME_PLACE(Column, Layout_28, type);
USE { return void(Column{any<std::string>(), any<ColumnType>()}); }

// CellView
USE { return void(CellView()); }
USE { [[maybe_unused]] CellView made = any<std::int32_t>(); }
USE { [[maybe_unused]] CellView made = any<double>(); }
USE { [[maybe_unused]] CellView made = any<TextView>(); }
USE { [[maybe_unused]] CellView made = any<const RawView &>(); }
NOTHROW_CALL((any<const CellView&>().tag()), Tag)
NOTHROW_CALL((any<const CellView&>().is_null()), bool)
NOTHROW_CALL((any<const CellView&>().scalar()), Event)
NOTHROW_CALL((any<const CellView&>().nested()), RawView)

// RowBatch
NOTHROW_CALL((any<const RowBatch&>().size()), std::size_t)
NOTHROW_CALL((any<const RowBatch&>().operator[](any<std::size_t>())), std::span<const CellView>)

// RowQuery
SAME(decltype(RowQuery::select), std::vector<std::string>);
SAME(decltype(RowQuery::where), std::vector<std::string>);
SAME(decltype(RowQuery::by), std::vector<std::string>);
SAME(decltype(RowQuery::sum), std::optional<std::string>);
SAME(decltype(RowQuery::top), std::optional<std::uint64_t>);
SAME(decltype(RowQuery::limit), std::optional<std::uint64_t>);
SAME(decltype(RowQuery::columns), std::vector<std::string>);
SAME(decltype(RowQuery::sort), std::vector<std::string>);
SAME(decltype(RowQuery::min), std::optional<std::string>);
SAME(decltype(RowQuery::max), std::optional<std::string>);
SAME(decltype(RowQuery::avg), std::optional<std::string>);
SAME(decltype(RowQuery::max_groups), std::optional<std::uint64_t>);
struct Layout_29 { Type<std::vector<std::string>> select; Type<std::vector<std::string>> where; Type<std::vector<std::string>> by; Type<std::optional<std::string>> sum; Type<std::optional<std::uint64_t>> top; Type<std::optional<std::uint64_t>> limit; Type<std::vector<std::string>> columns; Type<std::vector<std::string>> sort; Type<std::optional<std::string>> min; Type<std::optional<std::string>> max; Type<std::optional<std::string>> avg; Type<std::optional<std::uint64_t>> max_groups; };
SAME_PLACE(RowQuery, Layout_29, select);
SAME_PLACE(RowQuery, Layout_29, where);
SAME_PLACE(RowQuery, Layout_29, by);
SAME_PLACE(RowQuery, Layout_29, sum);
SAME_PLACE(RowQuery, Layout_29, top);
SAME_PLACE(RowQuery, Layout_29, limit);
SAME_PLACE(RowQuery, Layout_29, columns);
SAME_PLACE(RowQuery, Layout_29, sort);
SAME_PLACE(RowQuery, Layout_29, min);
SAME_PLACE(RowQuery, Layout_29, max);
SAME_PLACE(RowQuery, Layout_29, avg);
SAME_PLACE(RowQuery, Layout_29, max_groups);
USE { return void(RowQuery{any<std::vector<std::string>>(), any<std::vector<std::string>>(), any<std::vector<std::string>>(), any<std::optional<std::string>>(), any<std::optional<std::uint64_t>>(), any<std::optional<std::uint64_t>>(), any<std::vector<std::string>>(), any<std::vector<std::string>>(), any<std::optional<std::string>>(), any<std::optional<std::string>>(), any<std::optional<std::string>>(), any<std::optional<std::uint64_t>>()}); }
SAME(std::underlying_type_t<RowFormat>, std::uint8_t);
ENUMERATOR(RowFormat::table, 0);
ENUMERATOR(RowFormat::jsonl, 1);
ENUMERATOR(RowFormat::csv, 2);
ENUMERATOR(RowFormat::selection, 3);

// RowStyle
SAME(decltype(RowStyle::format), RowFormat);
SAME(decltype(RowStyle::raw), bool);
SAME(decltype(RowStyle::terminal), bool);
SAME(decltype(RowStyle::color), bool);
SAME(decltype(RowStyle::width), std::size_t);
struct Layout_30 { Type<RowFormat> format; Type<bool> raw; Type<bool> terminal; Type<bool> color; Type<std::size_t> width; };
SAME_PLACE(RowStyle, Layout_30, format);
SAME_PLACE(RowStyle, Layout_30, raw);
SAME_PLACE(RowStyle, Layout_30, terminal);
SAME_PLACE(RowStyle, Layout_30, color);
SAME_PLACE(RowStyle, Layout_30, width);
USE { return void(RowStyle{any<RowFormat>(), any<bool>(), any<bool>(), any<bool>(), any<std::size_t>()}); }
SAME(std::underlying_type_t<TextFormat>, std::uint8_t);
ENUMERATOR(TextFormat::snbt, 0);
ENUMERATOR(TextFormat::json, 1);
ENUMERATOR(TextFormat::typed_json, 2);
ENUMERATOR(TextFormat::yaml, 3);
ENUMERATOR(TextFormat::tree, 4);
ENUMERATOR(TextFormat::events, 5);
ENUMERATOR(TextFormat::xml, 6);
ENUMERATOR(TextFormat::nbted, 7);
ENUMERATOR(TextFormat::nbt2yaml, 8);
ENUMERATOR(TextFormat::nbt2json, 9);
ENUMERATOR(TextFormat::prismarine, 10);
SAME(std::underlying_type_t<SnbtSyntax>, std::uint8_t);
ENUMERATOR(SnbtSyntax::automatic, 0);
ENUMERATOR(SnbtSyntax::modern, 1);
ENUMERATOR(SnbtSyntax::legacy, 2);
ENUMERATOR(SnbtSyntax::ftb, 3);

// BinaryLayout
SAME(decltype(BinaryLayout::dialect), Dialect);
SAME(decltype(BinaryLayout::multi), bool);
SAME(decltype(BinaryLayout::header_version), std::optional<std::int32_t>);
CALL((any<const BinaryLayout&>() == any<const BinaryLayout &>()), bool)
struct Layout_31 { Type<Dialect> dialect; Type<bool> multi; Type<std::optional<std::int32_t>> header_version; };
SAME_PLACE(BinaryLayout, Layout_31, dialect);
SAME_PLACE(BinaryLayout, Layout_31, multi);
SAME_PLACE(BinaryLayout, Layout_31, header_version);
USE { return void(BinaryLayout{any<Dialect>(), any<bool>(), any<std::optional<std::int32_t>>()}); }
NOTHROW_CALL((to_string(any<TextFormat>())), std::string_view)
NOTHROW_CALL((text_format_named(any<std::string_view>())), std::optional<TextFormat>)
SAME(std::underlying_type_t<TextFormatUse>, std::uint8_t);
ENUMERATOR(TextFormatUse::print, 0);
ENUMERATOR(TextFormatUse::parse, 1);
CALL((text_format_names(any<TextFormatUse>())), std::vector<std::string_view>)
NOTHROW_CALL((to_string(any<SnbtSyntax>())), std::string_view)
NOTHROW_CALL((snbt_syntax_named(any<std::string_view>())), std::optional<SnbtSyntax>)
NOTHROW_CALL((text_format_of_name(any<std::string_view>())), std::optional<TextFormat>)
NOTHROW_CALL((is_binary_name(any<std::string_view>())), bool)
SAME(std::underlying_type_t<WorldPart>, std::uint8_t);
ENUMERATOR(WorldPart::none, 0);
ENUMERATOR(WorldPart::region, 1);
ENUMERATOR(WorldPart::entities, 2);
ENUMERATOR(WorldPart::poi, 3);
ENUMERATOR(WorldPart::players, 4);
ENUMERATOR(WorldPart::data, 5);
NOTHROW_CALL((to_string(any<WorldPart>())), std::string_view)
NOTHROW_CALL((world_part_named(any<std::string_view>())), std::optional<WorldPart>)

// BlockBox
SAME(decltype(BlockBox::x1), std::int32_t);
SAME(decltype(BlockBox::z1), std::int32_t);
SAME(decltype(BlockBox::x2), std::int32_t);
SAME(decltype(BlockBox::z2), std::int32_t);
struct Layout_32 { Type<std::int32_t> x1; Type<std::int32_t> z1; Type<std::int32_t> x2; Type<std::int32_t> z2; };
SAME_PLACE(BlockBox, Layout_32, x1);
SAME_PLACE(BlockBox, Layout_32, z1);
SAME_PLACE(BlockBox, Layout_32, x2);
SAME_PLACE(BlockBox, Layout_32, z2);
USE { return void(BlockBox{any<std::int32_t>(), any<std::int32_t>(), any<std::int32_t>(), any<std::int32_t>()}); }

// Shard
SAME(decltype(Shard::index), std::uint32_t);
SAME(decltype(Shard::count), std::uint32_t);
struct Layout_33 { Type<std::uint32_t> index; Type<std::uint32_t> count; };
SAME_PLACE(Shard, Layout_33, index);
SAME_PLACE(Shard, Layout_33, count);
USE { return void(Shard{any<std::uint32_t>(), any<std::uint32_t>()}); }

// ScanStats
SAME(decltype(ScanStats::files), std::uint64_t);
SAME(decltype(ScanStats::documents), std::uint64_t);
SAME(decltype(ScanStats::chunks), std::uint64_t);
SAME(decltype(ScanStats::failed_chunks), std::uint64_t);
SAME(decltype(ScanStats::errors), std::uint64_t);
SAME(decltype(ScanStats::warnings), std::uint64_t);
SAME(decltype(ScanStats::other_era_chunks), std::uint64_t);
SAME(decltype(ScanStats::bytes), std::uint64_t);
SAME(decltype(ScanStats::done_file_bytes), std::uint64_t);
SAME(decltype(ScanStats::total_file_bytes), std::uint64_t);
CALL((any<const ScanStats&>() == any<const ScanStats &>()), bool)
struct Layout_34 { Type<std::uint64_t> files; Type<std::uint64_t> documents; Type<std::uint64_t> chunks; Type<std::uint64_t> failed_chunks; Type<std::uint64_t> errors; Type<std::uint64_t> warnings; Type<std::uint64_t> other_era_chunks; Type<std::uint64_t> bytes; Type<std::uint64_t> done_file_bytes; Type<std::uint64_t> total_file_bytes; };
SAME_PLACE(ScanStats, Layout_34, files);
SAME_PLACE(ScanStats, Layout_34, documents);
SAME_PLACE(ScanStats, Layout_34, chunks);
SAME_PLACE(ScanStats, Layout_34, failed_chunks);
SAME_PLACE(ScanStats, Layout_34, errors);
SAME_PLACE(ScanStats, Layout_34, warnings);
SAME_PLACE(ScanStats, Layout_34, other_era_chunks);
SAME_PLACE(ScanStats, Layout_34, bytes);
SAME_PLACE(ScanStats, Layout_34, done_file_bytes);
SAME_PLACE(ScanStats, Layout_34, total_file_bytes);
USE { return void(ScanStats{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }

// InputOptions
SAME(decltype(InputOptions::dialect), std::optional<Dialect>);
SAME(decltype(InputOptions::input_format), std::optional<TextFormat>);
SAME(decltype(InputOptions::snbt), SnbtSyntax);
SAME(decltype(InputOptions::multi), bool);
SAME(decltype(InputOptions::limits), Limits);
SAME(decltype(InputOptions::parts), std::vector<WorldPart>);
SAME(decltype(InputOptions::dimension), std::string);
SAME(decltype(InputOptions::box), std::optional<BlockBox>);
SAME(decltype(InputOptions::since), std::optional<std::int64_t>);
SAME(decltype(InputOptions::chunk), std::optional<ChunkPosition>);
SAME(decltype(InputOptions::shard), Shard);
SAME(decltype(InputOptions::quick), bool);
SAME(decltype(InputOptions::strict), bool);
SAME(decltype(InputOptions::threads), unsigned int);
SAME(decltype(InputOptions::on_problem), ProblemHandler);
SAME(decltype(InputOptions::on_progress), std::function<void (const ScanStats &)>);
SAME(decltype(InputOptions::cancel), const std::atomic<bool> *);
SAME(decltype(InputOptions::archives), bool);
SAME(decltype(InputOptions::selection), std::shared_ptr<const ChunkSelection>);
SAME(decltype(InputOptions::player), std::string);
struct Layout_35 { Type<std::optional<Dialect>> dialect; Type<std::optional<TextFormat>> input_format; Type<SnbtSyntax> snbt; Type<bool> multi; Type<Limits> limits; Type<std::vector<WorldPart>> parts; Type<std::string> dimension; Type<std::optional<BlockBox>> box; Type<std::optional<std::int64_t>> since; Type<std::optional<ChunkPosition>> chunk; Type<Shard> shard; Type<bool> quick; Type<bool> strict; Type<unsigned int> threads; Type<ProblemHandler> on_problem; Type<std::function<void (const ScanStats &)>> on_progress; Type<const std::atomic<bool> *> cancel; Type<bool> archives; Type<std::shared_ptr<const ChunkSelection>> selection; Type<std::string> player; };
SAME_PLACE(InputOptions, Layout_35, dialect);
SAME_PLACE(InputOptions, Layout_35, input_format);
SAME_PLACE(InputOptions, Layout_35, snbt);
SAME_PLACE(InputOptions, Layout_35, multi);
SAME_PLACE(InputOptions, Layout_35, limits);
SAME_PLACE(InputOptions, Layout_35, parts);
SAME_PLACE(InputOptions, Layout_35, dimension);
SAME_PLACE(InputOptions, Layout_35, box);
SAME_PLACE(InputOptions, Layout_35, since);
SAME_PLACE(InputOptions, Layout_35, chunk);
SAME_PLACE(InputOptions, Layout_35, shard);
SAME_PLACE(InputOptions, Layout_35, quick);
SAME_PLACE(InputOptions, Layout_35, strict);
SAME_PLACE(InputOptions, Layout_35, threads);
SAME_PLACE(InputOptions, Layout_35, on_problem);
SAME_PLACE(InputOptions, Layout_35, on_progress);
SAME_PLACE(InputOptions, Layout_35, cancel);
SAME_PLACE(InputOptions, Layout_35, archives);
SAME_PLACE(InputOptions, Layout_35, selection);
SAME_PLACE(InputOptions, Layout_35, player);
USE { return void(InputOptions{any<std::optional<Dialect>>(), any<std::optional<TextFormat>>(), any<SnbtSyntax>(), any<bool>(), any<Limits>(), any<std::vector<WorldPart>>(), any<std::string>(), any<std::optional<BlockBox>>(), any<std::optional<std::int64_t>>(), any<std::optional<ChunkPosition>>(), any<Shard>(), any<bool>(), any<bool>(), any<unsigned int>(), any<ProblemHandler>(), any<std::function<void (const ScanStats &)>>(), any<const std::atomic<bool> *>(), any<bool>(), any<std::shared_ptr<const ChunkSelection>>(), any<std::string>()}); }
SAME(std::underlying_type_t<FileKind>, std::uint8_t);
ENUMERATOR(FileKind::document, 0);
ENUMERATOR(FileKind::region, 1);
ENUMERATOR(FileKind::linear, 2);
ENUMERATOR(FileKind::leveldb, 3);
ENUMERATOR(FileKind::leveldb_record, 4);

// InputFile
SAME(decltype(InputFile::path), std::string);
SAME(decltype(InputFile::kind), FileKind);
SAME(decltype(InputFile::dimension), std::string);
SAME(decltype(InputFile::part), WorldPart);
SAME(decltype(InputFile::world), std::string);
SAME(decltype(InputFile::size), std::uint64_t);
SAME(decltype(InputFile::begin), std::uint64_t);
SAME(decltype(InputFile::end), std::uint64_t);
CALL((any<const InputFile&>() == any<const InputFile &>()), bool)
struct Layout_36 { Type<std::string> path; Type<FileKind> kind; Type<std::string> dimension; Type<WorldPart> part; Type<std::string> world; Type<std::uint64_t> size; Type<std::uint64_t> begin; Type<std::uint64_t> end; };
SAME_PLACE(InputFile, Layout_36, path);
SAME_PLACE(InputFile, Layout_36, kind);
SAME_PLACE(InputFile, Layout_36, dimension);
SAME_PLACE(InputFile, Layout_36, part);
SAME_PLACE(InputFile, Layout_36, world);
SAME_PLACE(InputFile, Layout_36, size);
SAME_PLACE(InputFile, Layout_36, begin);
SAME_PLACE(InputFile, Layout_36, end);
USE { return void(InputFile{any<std::string>(), any<FileKind>(), any<std::string>(), any<WorldPart>(), any<std::string>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }

// Inputs
USE { [[maybe_unused]] Inputs made = any<std::initializer_list<std::string>>(); }
USE { [[maybe_unused]] Inputs made = any<std::vector<std::string>>(); }
USE { [[maybe_unused]] Inputs made = any<std::vector<InputFile>>(); }
CALL((list_inputs(any<const std::vector<std::string> &>())), std::vector<InputFile>)
CALL((list_inputs(any<const std::vector<std::string> &>(), any<const InputOptions &>())), std::vector<InputFile>)
CALL((split_inputs(any<const std::vector<InputFile> &>(), any<std::size_t>())), std::vector<std::vector<InputFile>>)

// RowStats
SAME(decltype(RowStats::rows), std::uint64_t);
SAME(decltype(RowStats::scan), ScanStats);
SAME(decltype(RowStats::is_cut_short), bool);
struct Layout_37 { Type<std::uint64_t> rows; Type<ScanStats> scan; Type<bool> is_cut_short; };
SAME_PLACE(RowStats, Layout_37, rows);
SAME_PLACE(RowStats, Layout_37, scan);
SAME_PLACE(RowStats, Layout_37, is_cut_short);
USE { return void(RowStats{any<std::uint64_t>(), any<ScanStats>(), any<bool>()}); }

// Rows
USE { return void(Rows(any<const Table &>())); }
USE { return void(Rows(any<const Table &>(), any<const RowQuery &>())); }
SAME(Rows::OnBatch, FlowFunction<const RowBatch &>);
CALL((any<const Rows&>().columns()), std::vector<Column>)
CALL((any<const Rows&>().optional_columns()), std::vector<Column>)
CALL((any<const Rows&>().read(any<const Inputs &>(), any<const InputOptions &>(), any<Rows::OnBatch>())), RowStats)
SAME(Rows::Transform, std::function<std::function<Flow ()> (const RowBatch &)>);
CALL((any<const Rows&>().transform(any<const Inputs &>(), any<const InputOptions &>(), any<const Rows::Transform &>())), RowStats)
CALL((any<const Rows&>().write(any<const Inputs &>(), any<const InputOptions &>(), any<const RowStyle &>(), any<ByteSink>())), RowStats)
CALL((any<const Rows&>().count(any<const Inputs &>(), any<const InputOptions &>())), RowStats)
SAME(std::underlying_type_t<ArrowType>, std::uint8_t);
ENUMERATOR(ArrowType::boolean, 0);
ENUMERATOR(ArrowType::int8, 1);
ENUMERATOR(ArrowType::int16, 2);
ENUMERATOR(ArrowType::int32, 3);
ENUMERATOR(ArrowType::int64, 4);
ENUMERATOR(ArrowType::float32, 5);
ENUMERATOR(ArrowType::float64, 6);
ENUMERATOR(ArrowType::string, 7);
ENUMERATOR(ArrowType::json, 8);
ENUMERATOR(ArrowType::structure, 9);
ENUMERATOR(ArrowType::map, 10);
ENUMERATOR(ArrowType::list, 11);
NOTHROW_CALL((to_string(any<ArrowType>())), std::string_view)
NOTHROW_CALL((arrow_type_named(any<std::string_view>())), std::optional<ArrowType>)

// ArrowColumn
SAME(decltype(ArrowColumn::name), std::string);
SAME(decltype(ArrowColumn::type), ArrowType);
SAME(decltype(ArrowColumn::is_list), bool);
SAME(decltype(ArrowColumn::fields), std::vector<ArrowColumn>);
CALL((any<const ArrowColumn&>() == any<const ArrowColumn &>()), bool)
struct Layout_38 { Type<std::string> name; Type<ArrowType> type; Type<bool> is_list; Type<std::vector<ArrowColumn>> fields; };
SAME_PLACE(ArrowColumn, Layout_38, name);
SAME_PLACE(ArrowColumn, Layout_38, type);
SAME_PLACE(ArrowColumn, Layout_38, is_list);
SAME_PLACE(ArrowColumn, Layout_38, fields);
USE { return void(ArrowColumn{any<std::string>(), any<ArrowType>(), any<bool>(), any<std::vector<ArrowColumn>>()}); }
CALL((arrow_column(any<std::string>(), any<std::string_view>())), ArrowColumn)
CALL((spelled_type(any<const ArrowColumn &>())), std::string)
SAME(std::underlying_type_t<ArrowInference>, std::uint8_t);
ENUMERATOR(ArrowInference::sample, 0);
ENUMERATOR(ArrowInference::all, 1);
ENUMERATOR(ArrowInference::nested, 2);
CALL((arrow_columns(any<const Table &>(), any<const RowQuery &>(), any<const Inputs &>(), any<const InputOptions &>())), std::vector<ArrowColumn>)
CALL((arrow_columns(any<const Table &>(), any<const RowQuery &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const std::vector<ArrowColumn> &>())), std::vector<ArrowColumn>)
CALL((arrow_columns(any<const Table &>(), any<const RowQuery &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const std::vector<ArrowColumn> &>(), any<ArrowInference>())), std::vector<ArrowColumn>)

// ArrowOutcome
SAME(decltype(ArrowOutcome::stats), RowStats);
SAME(decltype(ArrowOutcome::mismatches), std::vector<std::uint64_t>);
SAME(decltype(ArrowOutcome::failure), std::optional<Problem>);
struct Layout_39 { Type<RowStats> stats; Type<std::vector<std::uint64_t>> mismatches; Type<std::optional<Problem>> failure; };
SAME_PLACE(ArrowOutcome, Layout_39, stats);
SAME_PLACE(ArrowOutcome, Layout_39, mismatches);
SAME_PLACE(ArrowOutcome, Layout_39, failure);
USE { return void(ArrowOutcome{any<RowStats>(), any<std::vector<std::uint64_t>>(), any<std::optional<Problem>>()}); }

// ArrowOptions
SAME(decltype(ArrowOptions::columns), std::vector<ArrowColumn>);
SAME(decltype(ArrowOptions::null_on_mismatch), bool);
SAME(decltype(ArrowOptions::batch_rows), std::size_t);
SAME(decltype(ArrowOptions::on_end), std::function<void (const ArrowOutcome &)>);
struct Layout_40 { Type<std::vector<ArrowColumn>> columns; Type<bool> null_on_mismatch; Type<std::size_t> batch_rows; Type<std::function<void (const ArrowOutcome &)>> on_end; };
SAME_PLACE(ArrowOptions, Layout_40, columns);
SAME_PLACE(ArrowOptions, Layout_40, null_on_mismatch);
SAME_PLACE(ArrowOptions, Layout_40, batch_rows);
SAME_PLACE(ArrowOptions, Layout_40, on_end);
USE { return void(ArrowOptions{any<std::vector<ArrowColumn>>(), any<bool>(), any<std::size_t>(), any<std::function<void (const ArrowOutcome &)>>()}); }
CALL((export_arrow(any<const Rows &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const ArrowOptions &>(), any<ArrowArrayStream *>())), void)

// Document
SAME(decltype(Document::file), std::string_view);
SAME(decltype(Document::dimension), std::string_view);
SAME(decltype(Document::chunk), std::optional<ChunkPosition>);
SAME(decltype(Document::part), WorldPart);
SAME(decltype(Document::world), std::string_view);
SAME(decltype(Document::saved_at), std::int64_t);
SAME(decltype(Document::stored_bytes), std::uint64_t);
SAME(decltype(Document::bytes), BytesView);
SAME(decltype(Document::form), FileForm);
SAME(decltype(Document::limits), Limits);
CALL((any<const Document&>().reader()), Reader &)
CALL((any<const Document&>().report(any<Problem>())), void)
CALL((any<const Document&>().flush()), Flow)
SAME(std::underlying_type_t<WriteMode>, std::uint8_t);
ENUMERATOR(WriteMode::dry_run, 0);
ENUMERATOR(WriteMode::in_place, 1);
ENUMERATOR(WriteMode::copy, 2);
SAME(std::underlying_type_t<ChangeKind>, std::uint8_t);
ENUMERATOR(ChangeKind::none, 0);
ENUMERATOR(ChangeKind::replace, 1);
ENUMERATOR(ChangeKind::remove, 2);

// Change
SAME(decltype(Change::file), std::string_view);
SAME(decltype(Change::chunk), std::optional<ChunkPosition>);
SAME(decltype(Change::description), std::string_view);
struct Layout_41 { Type<std::string_view> file; Type<std::optional<ChunkPosition>> chunk; Type<std::string_view> description; };
SAME_PLACE(Change, Layout_41, file);
SAME_PLACE(Change, Layout_41, chunk);
SAME_PLACE(Change, Layout_41, description);
USE { return void(Change{any<std::string_view>(), any<std::optional<ChunkPosition>>(), any<std::string_view>()}); }

// Destination
SAME(decltype(Destination::mode), WriteMode);
SAME(decltype(Destination::path), std::string);
SAME(decltype(Destination::overwrite), bool);
SAME(decltype(Destination::on_change), std::function<void (const Change &)>);
SAME(decltype(Destination::unchecked), bool);
SAME(decltype(Destination::backup), Backup *);
struct Layout_42 { Type<WriteMode> mode; Type<std::string> path; Type<bool> overwrite; Type<std::function<void (const Change &)>> on_change; Type<bool> unchecked; Type<Backup *> backup; };
SAME_PLACE(Destination, Layout_42, mode);
SAME_PLACE(Destination, Layout_42, path);
SAME_PLACE(Destination, Layout_42, overwrite);
SAME_PLACE(Destination, Layout_42, on_change);
SAME_PLACE(Destination, Layout_42, unchecked);
SAME_PLACE(Destination, Layout_42, backup);
USE { return void(Destination{any<WriteMode>(), any<std::string>(), any<bool>(), any<std::function<void (const Change &)>>(), any<bool>(), any<Backup *>()}); }

// RewriteStats
SAME(decltype(RewriteStats::files), std::uint64_t);
SAME(decltype(RewriteStats::documents), std::uint64_t);
SAME(decltype(RewriteStats::chunks), std::uint64_t);
SAME(decltype(RewriteStats::values), std::uint64_t);
SAME(decltype(RewriteStats::bytes_before), std::uint64_t);
SAME(decltype(RewriteStats::bytes_after), std::uint64_t);
SAME(decltype(RewriteStats::scan), ScanStats);
struct Layout_43 { Type<std::uint64_t> files; Type<std::uint64_t> documents; Type<std::uint64_t> chunks; Type<std::uint64_t> values; Type<std::uint64_t> bytes_before; Type<std::uint64_t> bytes_after; Type<ScanStats> scan; };
SAME_PLACE(RewriteStats, Layout_43, files);
SAME_PLACE(RewriteStats, Layout_43, documents);
SAME_PLACE(RewriteStats, Layout_43, chunks);
SAME_PLACE(RewriteStats, Layout_43, values);
SAME_PLACE(RewriteStats, Layout_43, bytes_before);
SAME_PLACE(RewriteStats, Layout_43, bytes_after);
SAME_PLACE(RewriteStats, Layout_43, scan);
USE { return void(RewriteStats{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<ScanStats>()}); }

// Verdict
SAME(decltype(Verdict::kind), ChangeKind);
SAME(decltype(Verdict::bytes), Bytes);
SAME(decltype(Verdict::description), std::string);
SAME(decltype(Verdict::values), std::uint64_t);
struct Layout_44 { Type<ChangeKind> kind; Type<Bytes> bytes; Type<std::string> description; Type<std::uint64_t> values; };
SAME_PLACE(Verdict, Layout_44, kind);
SAME_PLACE(Verdict, Layout_44, bytes);
SAME_PLACE(Verdict, Layout_44, description);
SAME_PLACE(Verdict, Layout_44, values);
USE { return void(Verdict{any<ChangeKind>(), any<Bytes>(), any<std::string>(), any<std::uint64_t>()}); }
SAME(Rewriter, std::function<Verdict (const Document &)>);
CALL((rewrite(any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>(), any<const std::function<Rewriter ()> &>())), RewriteStats)
CALL((check_table()), Table)
CALL((check_table(any<ProblemHandler>())), Table)

// RepairOptions
SAME(decltype(RepairOptions::backup), std::string);
SAME(decltype(RepairOptions::undelete), bool);
struct Layout_45 { Type<std::string> backup; Type<bool> undelete; };
SAME_PLACE(RepairOptions, Layout_45, backup);
SAME_PLACE(RepairOptions, Layout_45, undelete);
USE { return void(RepairOptions{any<std::string>(), any<bool>()}); }
CALL((repair(any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((repair(any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>(), any<const RepairOptions &>())), RewriteStats)

// PrintOptions
SAME(decltype(PrintOptions::format), TextFormat);
SAME(decltype(PrintOptions::compact), bool);
SAME(decltype(PrintOptions::sort_keys), bool);
SAME(decltype(PrintOptions::color), bool);
SAME(decltype(PrintOptions::terminal), bool);
SAME(decltype(PrintOptions::snbt), SnbtSyntax);
SAME(decltype(PrintOptions::longs_as_strings), bool);
SAME(decltype(PrintOptions::pack_structure), bool);
SAME(decltype(PrintOptions::layout), BinaryLayout);
SAME(decltype(PrintOptions::limits), Limits);
SAME(decltype(PrintOptions::on_problem), ProblemHandler);
SAME(decltype(PrintOptions::compression), std::optional<Compression>);
struct Layout_46 { Type<TextFormat> format; Type<bool> compact; Type<bool> sort_keys; Type<bool> color; Type<bool> terminal; Type<SnbtSyntax> snbt; Type<bool> longs_as_strings; Type<bool> pack_structure; Type<BinaryLayout> layout; Type<Limits> limits; Type<ProblemHandler> on_problem; Type<std::optional<Compression>> compression; };
SAME_PLACE(PrintOptions, Layout_46, format);
SAME_PLACE(PrintOptions, Layout_46, compact);
SAME_PLACE(PrintOptions, Layout_46, sort_keys);
SAME_PLACE(PrintOptions, Layout_46, color);
SAME_PLACE(PrintOptions, Layout_46, terminal);
SAME_PLACE(PrintOptions, Layout_46, snbt);
SAME_PLACE(PrintOptions, Layout_46, longs_as_strings);
SAME_PLACE(PrintOptions, Layout_46, pack_structure);
SAME_PLACE(PrintOptions, Layout_46, layout);
SAME_PLACE(PrintOptions, Layout_46, limits);
SAME_PLACE(PrintOptions, Layout_46, on_problem);
SAME_PLACE(PrintOptions, Layout_46, compression);
USE { return void(PrintOptions{any<TextFormat>(), any<bool>(), any<bool>(), any<bool>(), any<bool>(), any<SnbtSyntax>(), any<bool>(), any<bool>(), any<BinaryLayout>(), any<Limits>(), any<ProblemHandler>(), any<std::optional<Compression>>()}); }

// Printer
USE { return void(Printer(any<ByteSink>())); }
USE { return void(Printer(any<ByteSink>(), any<const PrintOptions &>())); }
USE { [[maybe_unused]] Printer made = any<Printer &&>(); }
NOTHROW_CALL((any<Printer&>().operator=(any<Printer &&>())), Printer &)
CALL((any<Printer&>().operator()(any<const Event &>())), void)
CALL((any<Printer&>().finish()), void)
CALL((append_snbt(any<std::string &>(), any<const Event &>())), void)
CALL((append_snbt(any<std::string &>(), any<const RawView &>())), void)
CALL((append_json(any<std::string &>(), any<const Event &>())), void)
CALL((append_json(any<std::string &>(), any<const RawView &>())), void)

// ConvertOptions
SAME(std::underlying_type_t<ConvertOptions::Target>, std::uint8_t);
ENUMERATOR(ConvertOptions::Target::by_name, 0);
ENUMERATOR(ConvertOptions::Target::binary, 1);
ENUMERATOR(ConvertOptions::Target::text, 2);
SAME(decltype(ConvertOptions::target), ConvertOptions::Target);
SAME(decltype(ConvertOptions::style), PrintOptions);
SAME(decltype(ConvertOptions::dialect), std::optional<Dialect>);
SAME(decltype(ConvertOptions::compression), std::optional<Compression>);
SAME(decltype(ConvertOptions::overwrite), bool);
SAME(decltype(ConvertOptions::backup), Backup *);
struct Layout_47 { Type<ConvertOptions::Target> target; Type<PrintOptions> style; Type<std::optional<Dialect>> dialect; Type<std::optional<Compression>> compression; Type<bool> overwrite; Type<Backup *> backup; };
SAME_PLACE(ConvertOptions, Layout_47, target);
SAME_PLACE(ConvertOptions, Layout_47, style);
SAME_PLACE(ConvertOptions, Layout_47, dialect);
SAME_PLACE(ConvertOptions, Layout_47, compression);
SAME_PLACE(ConvertOptions, Layout_47, overwrite);
SAME_PLACE(ConvertOptions, Layout_47, backup);
USE { return void(ConvertOptions{any<ConvertOptions::Target>(), any<PrintOptions>(), any<std::optional<Dialect>>(), any<std::optional<Compression>>(), any<bool>(), any<Backup *>()}); }
CALL((convert(any<const std::string &>(), any<const std::string &>())), std::size_t)
CALL((convert(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>())), std::size_t)
CALL((convert(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const ConvertOptions &>())), std::size_t)
CALL((delete_rows(any<std::string_view>(), any<const std::vector<std::string> &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
SAME(std::underlying_type_t<DiffFormat>, std::uint8_t);
ENUMERATOR(DiffFormat::text, 0);
ENUMERATOR(DiffFormat::jsonl, 1);

// DiffStyle
SAME(decltype(DiffStyle::format), DiffFormat);
SAME(decltype(DiffStyle::abbreviate), bool);
SAME(decltype(DiffStyle::color), bool);
struct Layout_48 { Type<DiffFormat> format; Type<bool> abbreviate; Type<bool> color; };
SAME_PLACE(DiffStyle, Layout_48, format);
SAME_PLACE(DiffStyle, Layout_48, abbreviate);
SAME_PLACE(DiffStyle, Layout_48, color);
USE { return void(DiffStyle{any<DiffFormat>(), any<bool>(), any<bool>()}); }

// DiffStats
SAME(decltype(DiffStats::differences), std::uint64_t);
SAME(decltype(DiffStats::scan), ScanStats);
struct Layout_49 { Type<std::uint64_t> differences; Type<ScanStats> scan; };
SAME_PLACE(DiffStats, Layout_49, differences);
SAME_PLACE(DiffStats, Layout_49, scan);
USE { return void(DiffStats{any<std::uint64_t>(), any<ScanStats>()}); }
CALL((write_differences(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const DiffStyle &>(), any<const ByteSink &>())), DiffStats)

// EditOptions
SAME(decltype(EditOptions::dialect), Dialect);
SAME(decltype(EditOptions::limits), Limits);
SAME(decltype(EditOptions::multi), bool);
SAME(decltype(EditOptions::create), bool);
struct Layout_50 { Type<Dialect> dialect; Type<Limits> limits; Type<bool> multi; Type<bool> create; };
SAME_PLACE(EditOptions, Layout_50, dialect);
SAME_PLACE(EditOptions, Layout_50, limits);
SAME_PLACE(EditOptions, Layout_50, multi);
SAME_PLACE(EditOptions, Layout_50, create);
USE { return void(EditOptions{any<Dialect>(), any<Limits>(), any<bool>(), any<bool>()}); }

// EditCount
SAME(decltype(EditCount::matched), std::size_t);
SAME(decltype(EditCount::changed), std::size_t);
SAME(decltype(EditCount::mixed_lists), std::size_t);
struct Layout_51 { Type<std::size_t> matched; Type<std::size_t> changed; Type<std::size_t> mixed_lists; };
SAME_PLACE(EditCount, Layout_51, matched);
SAME_PLACE(EditCount, Layout_51, changed);
SAME_PLACE(EditCount, Layout_51, mixed_lists);
USE { return void(EditCount{any<std::size_t>(), any<std::size_t>(), any<std::size_t>()}); }

// Edit
CALL((Edit::set(any<const Path &>(), any<std::string_view>())), Edit)
CALL((Edit::merge(any<const Path &>(), any<std::string_view>())), Edit)
CALL((Edit::insert(any<const Path &>(), any<std::int32_t>(), any<std::string_view>())), Edit)
CALL((Edit::remove(any<const Path &>())), Edit)
CALL((Edit::rename(any<const Path &>(), any<std::string_view>())), Edit)
NOTHROW_CALL((any<const Edit&>().path()), const Path &)
CALL((any<const Edit&>().apply(any<BytesView>(), any<Bytes &>())), EditCount)
CALL((any<const Edit&>().apply(any<BytesView>(), any<Bytes &>(), any<const EditOptions &>())), EditCount)

// EditScope
SAME(decltype(EditScope::where), std::vector<std::string>);
SAME(decltype(EditScope::create_everywhere), bool);
SAME(decltype(EditScope::only_if), std::vector<std::string>);
struct Layout_52 { Type<std::vector<std::string>> where; Type<bool> create_everywhere; Type<std::vector<std::string>> only_if; };
SAME_PLACE(EditScope, Layout_52, where);
SAME_PLACE(EditScope, Layout_52, create_everywhere);
SAME_PLACE(EditScope, Layout_52, only_if);
USE { return void(EditScope{any<std::vector<std::string>>(), any<bool>(), any<std::vector<std::string>>()}); }

// EditStats
SAME(decltype(EditStats::matched), std::uint64_t);
SAME(decltype(EditStats::written), RewriteStats);
SAME(decltype(EditStats::chosen_documents), std::uint64_t);
SAME(decltype(EditStats::skipped_matches), std::uint64_t);
struct Layout_53 { Type<std::uint64_t> matched; Type<RewriteStats> written; Type<std::uint64_t> chosen_documents; Type<std::uint64_t> skipped_matches; };
SAME_PLACE(EditStats, Layout_53, matched);
SAME_PLACE(EditStats, Layout_53, written);
SAME_PLACE(EditStats, Layout_53, chosen_documents);
SAME_PLACE(EditStats, Layout_53, skipped_matches);
USE { return void(EditStats{any<std::uint64_t>(), any<RewriteStats>(), any<std::uint64_t>(), any<std::uint64_t>()}); }
CALL((apply_edit(any<const Edit &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), EditStats)
CALL((apply_edit(any<const Edit &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>(), any<const EditScope &>())), EditStats)
CALL((extract_chunk(any<Compression>(), any<const std::string &>(), any<ChunkPosition>(), any<const InputOptions &>(), any<const Destination &>())), bool)
CALL((list_table(any<std::string_view>())), Table)
CALL((list_table_names()), std::vector<std::string_view>)
CALL((diff_table(any<std::string_view>())), Table)

// GrepOptions
SAME(decltype(GrepOptions::ignore_case), bool);
struct Layout_54 { Type<bool> ignore_case; };
SAME_PLACE(GrepOptions, Layout_54, ignore_case);
USE { return void(GrepOptions{any<bool>()}); }
CALL((grep_table(any<std::string_view>())), Table)
CALL((grep_table(any<std::string_view>(), any<const GrepOptions &>())), Table)

// DuOptions
SAME(decltype(DuOptions::by_path), bool);
struct Layout_55 { Type<bool> by_path; };
SAME_PLACE(DuOptions, Layout_55, by_path);
USE { return void(DuOptions{any<bool>()}); }
CALL((du_table()), Table)
CALL((du_table(any<const DuOptions &>())), Table)
SAME(std::underlying_type_t<ValueFormat>, std::uint8_t);
ENUMERATOR(ValueFormat::snbt, 0);
ENUMERATOR(ValueFormat::json, 1);

// ValueStyle
SAME(decltype(ValueStyle::format), ValueFormat);
SAME(decltype(ValueStyle::raw), bool);
SAME(decltype(ValueStyle::terminal), bool);
struct Layout_56 { Type<ValueFormat> format; Type<bool> raw; Type<bool> terminal; };
SAME_PLACE(ValueStyle, Layout_56, format);
SAME_PLACE(ValueStyle, Layout_56, raw);
SAME_PLACE(ValueStyle, Layout_56, terminal);
USE { return void(ValueStyle{any<ValueFormat>(), any<bool>(), any<bool>()}); }
CALL((write_matches(any<const Path &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const ValueStyle &>(), any<const ByteSink &>())), RowStats)

// HeatMapQuery
SAME(decltype(HeatMapQuery::value), std::vector<std::string>);
SAME(decltype(HeatMapQuery::table), std::optional<Table>);
SAME(decltype(HeatMapQuery::where), std::vector<std::string>);
SAME(decltype(HeatMapQuery::sum), std::optional<std::string>);
struct Layout_57 { Type<std::vector<std::string>> value; Type<std::optional<Table>> table; Type<std::vector<std::string>> where; Type<std::optional<std::string>> sum; };
SAME_PLACE(HeatMapQuery, Layout_57, value);
SAME_PLACE(HeatMapQuery, Layout_57, table);
SAME_PLACE(HeatMapQuery, Layout_57, where);
SAME_PLACE(HeatMapQuery, Layout_57, sum);
USE { return void(HeatMapQuery{any<std::vector<std::string>>(), any<std::optional<Table>>(), any<std::vector<std::string>>(), any<std::optional<std::string>>()}); }

// HeatMapStyle
SAME(decltype(HeatMapStyle::title), std::string);
SAME(decltype(HeatMapStyle::log_scale), bool);
struct Layout_58 { Type<std::string> title; Type<bool> log_scale; };
SAME_PLACE(HeatMapStyle, Layout_58, title);
SAME_PLACE(HeatMapStyle, Layout_58, log_scale);
USE { return void(HeatMapStyle{any<std::string>(), any<bool>()}); }

// HeatMap
USE { [[maybe_unused]] HeatMap made = {any<const HeatMapQuery &>(), any<const std::string &>(), any<const InputOptions &>()}; }
NOTHROW_CALL((any<const HeatMap&>().stats()), const RowStats &)
CALL((any<const HeatMap&>().png(any<const HeatMapStyle &>())), Bytes)

// HeatMap::TextSize
SAME(decltype(HeatMap::TextSize::columns), unsigned int);
SAME(decltype(HeatMap::TextSize::rows), unsigned int);
SAME(decltype(HeatMap::TextSize::color), bool);
struct Layout_59 { Type<unsigned int> columns; Type<unsigned int> rows; Type<bool> color; };
SAME_PLACE(HeatMap::TextSize, Layout_59, columns);
SAME_PLACE(HeatMap::TextSize, Layout_59, rows);
SAME_PLACE(HeatMap::TextSize, Layout_59, color);
USE { return void(HeatMap::TextSize{any<unsigned int>(), any<unsigned int>(), any<bool>()}); }
CALL((any<const HeatMap&>().text(any<const HeatMapStyle &>(), any<const HeatMap::TextSize &>())), std::string)

// DimensionInfo
SAME(decltype(DimensionInfo::id), std::string);
SAME(decltype(DimensionInfo::chunks), std::uint64_t);
SAME(decltype(DimensionInfo::min), ChunkPosition);
SAME(decltype(DimensionInfo::max), ChunkPosition);
struct Layout_60 { Type<std::string> id; Type<std::uint64_t> chunks; Type<ChunkPosition> min; Type<ChunkPosition> max; };
SAME_PLACE(DimensionInfo, Layout_60, id);
SAME_PLACE(DimensionInfo, Layout_60, chunks);
SAME_PLACE(DimensionInfo, Layout_60, min);
SAME_PLACE(DimensionInfo, Layout_60, max);
USE { return void(DimensionInfo{any<std::string>(), any<std::uint64_t>(), any<ChunkPosition>(), any<ChunkPosition>()}); }

// WorldInfo
SAME(decltype(WorldInfo::path), std::string);
SAME(decltype(WorldInfo::name), std::string);
SAME(decltype(WorldInfo::edition), std::string);
SAME(decltype(WorldInfo::version), std::string);
SAME(decltype(WorldInfo::data_version), std::optional<std::int64_t>);
SAME(decltype(WorldInfo::seed), std::optional<std::int64_t>);
SAME(decltype(WorldInfo::last_played), std::optional<std::int64_t>);
SAME(decltype(WorldInfo::players), std::uint64_t);
SAME(decltype(WorldInfo::dimensions), std::vector<DimensionInfo>);
struct Layout_61 { Type<std::string> path; Type<std::string> name; Type<std::string> edition; Type<std::string> version; Type<std::optional<std::int64_t>> data_version; Type<std::optional<std::int64_t>> seed; Type<std::optional<std::int64_t>> last_played; Type<std::uint64_t> players; Type<std::vector<DimensionInfo>> dimensions; };
SAME_PLACE(WorldInfo, Layout_61, path);
SAME_PLACE(WorldInfo, Layout_61, name);
SAME_PLACE(WorldInfo, Layout_61, edition);
SAME_PLACE(WorldInfo, Layout_61, version);
SAME_PLACE(WorldInfo, Layout_61, data_version);
SAME_PLACE(WorldInfo, Layout_61, seed);
SAME_PLACE(WorldInfo, Layout_61, last_played);
SAME_PLACE(WorldInfo, Layout_61, players);
SAME_PLACE(WorldInfo, Layout_61, dimensions);
USE { return void(WorldInfo{any<std::string>(), any<std::string>(), any<std::string>(), any<std::string>(), any<std::optional<std::int64_t>>(), any<std::optional<std::int64_t>>(), any<std::optional<std::int64_t>>(), any<std::uint64_t>(), any<std::vector<DimensionInfo>>()}); }

// SchematicInfo
SAME(decltype(SchematicInfo::format), std::string);
SAME(decltype(SchematicInfo::size), std::array<std::uint32_t, 3>);
struct Layout_62 { Type<std::string> format; Type<std::array<std::uint32_t, 3>> size; };
SAME_PLACE(SchematicInfo, Layout_62, format);
SAME_PLACE(SchematicInfo, Layout_62, size);
USE { return void(SchematicInfo{any<std::string>(), any<std::array<std::uint32_t, 3>>()}); }

// InputInfo
SAME(decltype(InputInfo::whole), WorldInfo);
SAME(decltype(InputInfo::worlds), std::vector<WorldInfo>);
SAME(decltype(InputInfo::bytes), std::uint64_t);
SAME(decltype(InputInfo::unread), std::vector<std::string>);
SAME(decltype(InputInfo::schematic), std::optional<SchematicInfo>);
struct Layout_63 { Type<WorldInfo> whole; Type<std::vector<WorldInfo>> worlds; Type<std::uint64_t> bytes; Type<std::vector<std::string>> unread; Type<std::optional<SchematicInfo>> schematic; };
SAME_PLACE(InputInfo, Layout_63, whole);
SAME_PLACE(InputInfo, Layout_63, worlds);
SAME_PLACE(InputInfo, Layout_63, bytes);
SAME_PLACE(InputInfo, Layout_63, unread);
SAME_PLACE(InputInfo, Layout_63, schematic);
USE { return void(InputInfo{any<WorldInfo>(), any<std::vector<WorldInfo>>(), any<std::uint64_t>(), any<std::vector<std::string>>(), any<std::optional<SchematicInfo>>()}); }
CALL((read_info(any<const std::string &>())), InputInfo)
CALL((read_info(any<const std::string &>(), any<const InputOptions &>())), InputInfo)
SAME(std::underlying_type_t<InfoFormat>, std::uint8_t);
ENUMERATOR(InfoFormat::text, 0);
ENUMERATOR(InfoFormat::json, 1);
CALL((format_info(any<const InputInfo &>())), std::string)
CALL((format_info(any<const InputInfo &>(), any<InfoFormat>())), std::string)
CALL((convert_map_items(any<const std::string &>(), any<const std::string &>())), std::size_t)
CALL((convert_map_items(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>())), std::size_t)
CALL((convert_map_items(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const ReplaceOptions &>())), std::size_t)
CALL((print_documents(any<const Inputs &>(), any<const InputOptions &>(), any<const PrintOptions &>(), any<const ByteSink &>())), ScanStats)

// RegionPosition
SAME(decltype(RegionPosition::slots), const std::uint32_t);
struct Constant_64 : RegionPosition { static_assert(RegionPosition::slots == (1024)); };
SAME(decltype(RegionPosition::x), std::int32_t);
SAME(decltype(RegionPosition::z), std::int32_t);
NOTHROW_CALL((any<const RegionPosition&>() == any<const RegionPosition &>()), bool)
NOTHROW_CALL((RegionPosition::of(any<ChunkPosition>())), RegionPosition)
NOTHROW_CALL((RegionPosition::from_name(any<std::string_view>())), std::optional<RegionPosition>)
NOTHROW_CALL((any<const RegionPosition&>().chunk(any<std::uint32_t>())), ChunkPosition)
NOTHROW_CALL((any<const RegionPosition&>().resolve(any<ChunkPosition>())), std::optional<ChunkPosition>)
NOTHROW_CALL((RegionPosition::slot_of(any<ChunkPosition>())), std::uint32_t)
struct Layout_65 { Type<std::int32_t> x; Type<std::int32_t> z; };
SAME_PLACE(RegionPosition, Layout_65, x);
SAME_PLACE(RegionPosition, Layout_65, z);
USE { return void(RegionPosition{any<std::int32_t>(), any<std::int32_t>()}); }

// ChunkSelection
CALL((ChunkSelection::parse(any<std::string_view>())), ChunkSelection)
CALL((ChunkSelection::parse(any<std::string_view>(), any<const std::string &>())), ChunkSelection)
CALL((ChunkSelection::load(any<const std::string &>())), ChunkSelection)
CALL((any<ChunkSelection&>().add(any<ChunkPosition>())), void)
CALL((any<ChunkSelection&>().add(any<const BlockBox &>())), void)
NOTHROW_CALL((any<ChunkSelection&>().invert()), void)
NOTHROW_CALL((any<const ChunkSelection&>().contains(any<ChunkPosition>())), bool)
NOTHROW_CALL((any<const ChunkSelection&>().touches(any<RegionPosition>())), bool)
NOTHROW_CALL((any<const ChunkSelection&>().empty()), bool)
CALL((any<const ChunkSelection&>().text()), std::string)
NOTHROW_CALL((any<const ChunkSelection&>().file()), const std::string &)
CALL((read_document(any<const std::string &>(), any<const InputOptions &>())), std::optional<Bytes>)
CALL((put_chunk(any<BytesView>(), any<const std::string &>(), any<ChunkPosition>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((delete_chunk(any<const std::string &>(), any<ChunkPosition>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((recompress(any<Compression>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)

// PruneStakes
SAME(decltype(PruneStakes::chunks), std::uint64_t);
SAME(decltype(PruneStakes::total_chunks), std::uint64_t);
SAME(decltype(PruneStakes::finished), std::uint64_t);
SAME(decltype(PruneStakes::with_block_entities), std::uint64_t);
SAME(decltype(PruneStakes::inhabited_ticks), std::uint64_t);
SAME(decltype(PruneStakes::most_inhabited_ticks), std::uint64_t);
struct Layout_66 { Type<std::uint64_t> chunks; Type<std::uint64_t> total_chunks; Type<std::uint64_t> finished; Type<std::uint64_t> with_block_entities; Type<std::uint64_t> inhabited_ticks; Type<std::uint64_t> most_inhabited_ticks; };
SAME_PLACE(PruneStakes, Layout_66, chunks);
SAME_PLACE(PruneStakes, Layout_66, total_chunks);
SAME_PLACE(PruneStakes, Layout_66, finished);
SAME_PLACE(PruneStakes, Layout_66, with_block_entities);
SAME_PLACE(PruneStakes, Layout_66, inhabited_ticks);
SAME_PLACE(PruneStakes, Layout_66, most_inhabited_ticks);
USE { return void(PruneStakes{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }

// PruneRule
SAME(decltype(PruneRule::where), std::vector<std::string>);
SAME(decltype(PruneRule::keep_radius), std::uint32_t);
SAME(decltype(PruneRule::on_decided), std::function<void (const PruneStakes &)>);
SAME(decltype(PruneRule::all), bool);
SAME(decltype(PruneRule::keep), std::vector<ChunkSelection>);
SAME(decltype(PruneRule::keep_boxes), std::vector<BlockBox>);
struct Layout_67 { Type<std::vector<std::string>> where; Type<std::uint32_t> keep_radius; Type<std::function<void (const PruneStakes &)>> on_decided; Type<bool> all; Type<std::vector<ChunkSelection>> keep; Type<std::vector<BlockBox>> keep_boxes; };
SAME_PLACE(PruneRule, Layout_67, where);
SAME_PLACE(PruneRule, Layout_67, keep_radius);
SAME_PLACE(PruneRule, Layout_67, on_decided);
SAME_PLACE(PruneRule, Layout_67, all);
SAME_PLACE(PruneRule, Layout_67, keep);
SAME_PLACE(PruneRule, Layout_67, keep_boxes);
USE { return void(PruneRule{any<std::vector<std::string>>(), any<std::uint32_t>(), any<std::function<void (const PruneStakes &)>>(), any<bool>(), any<std::vector<ChunkSelection>>(), any<std::vector<BlockBox>>()}); }
CALL((prune(any<const PruneRule &>(), any<const std::string &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((region_table()), Table)

// CellReplacement
SAME(decltype(CellReplacement::from), std::string);
SAME(decltype(CellReplacement::to), std::string);
SAME(decltype(CellReplacement::where), std::vector<std::string>);
SAME(decltype(CellReplacement::keep_properties), bool);
struct Layout_68 { Type<std::string> from; Type<std::string> to; Type<std::vector<std::string>> where; Type<bool> keep_properties; };
SAME_PLACE(CellReplacement, Layout_68, from);
SAME_PLACE(CellReplacement, Layout_68, to);
SAME_PLACE(CellReplacement, Layout_68, where);
SAME_PLACE(CellReplacement, Layout_68, keep_properties);
USE { return void(CellReplacement{any<std::string>(), any<std::string>(), any<std::vector<std::string>>(), any<bool>()}); }

// CellReplacementStats
SAME(decltype(CellReplacementStats::written), RewriteStats);
SAME(decltype(CellReplacementStats::matched), std::uint64_t);
SAME(decltype(CellReplacementStats::block_entities), std::uint64_t);
SAME(decltype(CellReplacementStats::points_of_interest), std::uint64_t);
struct Layout_69 { Type<RewriteStats> written; Type<std::uint64_t> matched; Type<std::uint64_t> block_entities; Type<std::uint64_t> points_of_interest; };
SAME_PLACE(CellReplacementStats, Layout_69, written);
SAME_PLACE(CellReplacementStats, Layout_69, matched);
SAME_PLACE(CellReplacementStats, Layout_69, block_entities);
SAME_PLACE(CellReplacementStats, Layout_69, points_of_interest);
USE { return void(CellReplacementStats{any<RewriteStats>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }
CALL((replace_blocks(any<const CellReplacement &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), CellReplacementStats)
CALL((replace_biomes(any<const CellReplacement &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), CellReplacementStats)

// TextReplacement
SAME(decltype(TextReplacement::from), std::string);
SAME(decltype(TextReplacement::to), std::string);
SAME(decltype(TextReplacement::where), std::vector<std::string>);
SAME(decltype(TextReplacement::ignore_case), bool);
struct Layout_70 { Type<std::string> from; Type<std::string> to; Type<std::vector<std::string>> where; Type<bool> ignore_case; };
SAME_PLACE(TextReplacement, Layout_70, from);
SAME_PLACE(TextReplacement, Layout_70, to);
SAME_PLACE(TextReplacement, Layout_70, where);
SAME_PLACE(TextReplacement, Layout_70, ignore_case);
USE { return void(TextReplacement{any<std::string>(), any<std::string>(), any<std::vector<std::string>>(), any<bool>()}); }
CALL((replace_text(any<const TextReplacement &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)

// UuidReplacementStats
SAME(decltype(UuidReplacementStats::written), RewriteStats);
SAME(decltype(UuidReplacementStats::renamed_files), std::uint64_t);
SAME(decltype(UuidReplacementStats::other_files), std::vector<std::string>);
struct Layout_71 { Type<RewriteStats> written; Type<std::uint64_t> renamed_files; Type<std::vector<std::string>> other_files; };
SAME_PLACE(UuidReplacementStats, Layout_71, written);
SAME_PLACE(UuidReplacementStats, Layout_71, renamed_files);
SAME_PLACE(UuidReplacementStats, Layout_71, other_files);
USE { return void(UuidReplacementStats{any<RewriteStats>(), any<std::uint64_t>(), any<std::vector<std::string>>()}); }
CALL((replace_uuid(any<std::string_view>(), any<std::string_view>(), any<const std::string &>(), any<const InputOptions &>(), any<const Destination &>())), UuidReplacementStats)

// RestoreStats
SAME(decltype(RestoreStats::written), RewriteStats);
SAME(decltype(RestoreStats::dimension), std::string);
SAME(decltype(RestoreStats::added), std::uint64_t);
SAME(decltype(RestoreStats::deleted), std::uint64_t);
SAME(decltype(RestoreStats::unchanged), std::uint64_t);
SAME(decltype(RestoreStats::doubled_entities), std::uint64_t);
struct Layout_72 { Type<RewriteStats> written; Type<std::string> dimension; Type<std::uint64_t> added; Type<std::uint64_t> deleted; Type<std::uint64_t> unchanged; Type<std::uint64_t> doubled_entities; };
SAME_PLACE(RestoreStats, Layout_72, written);
SAME_PLACE(RestoreStats, Layout_72, dimension);
SAME_PLACE(RestoreStats, Layout_72, added);
SAME_PLACE(RestoreStats, Layout_72, deleted);
SAME_PLACE(RestoreStats, Layout_72, unchanged);
SAME_PLACE(RestoreStats, Layout_72, doubled_entities);
USE { return void(RestoreStats{any<RewriteStats>(), any<std::string>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }
CALL((restore(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const Destination &>())), RestoreStats)

// TerrainQuery
SAME(decltype(TerrainQuery::heat), std::optional<HeatMapQuery>);
SAME(decltype(TerrainQuery::max_side), std::uint64_t);
struct Layout_73 { Type<std::optional<HeatMapQuery>> heat; Type<std::uint64_t> max_side; };
SAME_PLACE(TerrainQuery, Layout_73, heat);
SAME_PLACE(TerrainQuery, Layout_73, max_side);
USE { return void(TerrainQuery{any<std::optional<HeatMapQuery>>(), any<std::uint64_t>()}); }

// TerrainMap
USE { [[maybe_unused]] TerrainMap made = {any<const TerrainQuery &>(), any<const std::string &>(), any<const InputOptions &>()}; }
NOTHROW_CALL((any<const TerrainMap&>().stats()), const RowStats &)

// TerrainMap::Area
SAME(decltype(TerrainMap::Area::x1), std::int64_t);
SAME(decltype(TerrainMap::Area::z1), std::int64_t);
SAME(decltype(TerrainMap::Area::x2), std::int64_t);
SAME(decltype(TerrainMap::Area::z2), std::int64_t);
SAME(decltype(TerrainMap::Area::blocks_per_pixel), std::int64_t);
SAME(decltype(TerrainMap::Area::has_gaps), bool);
struct Layout_74 { Type<std::int64_t> x1; Type<std::int64_t> z1; Type<std::int64_t> x2; Type<std::int64_t> z2; Type<std::int64_t> blocks_per_pixel; Type<bool> has_gaps; };
SAME_PLACE(TerrainMap::Area, Layout_74, x1);
SAME_PLACE(TerrainMap::Area, Layout_74, z1);
SAME_PLACE(TerrainMap::Area, Layout_74, x2);
SAME_PLACE(TerrainMap::Area, Layout_74, z2);
SAME_PLACE(TerrainMap::Area, Layout_74, blocks_per_pixel);
SAME_PLACE(TerrainMap::Area, Layout_74, has_gaps);
USE { return void(TerrainMap::Area{any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<bool>()}); }
CALL((any<const TerrainMap&>().area()), TerrainMap::Area)
CALL((any<const TerrainMap&>().png()), Bytes)
CALL((any<const TerrainMap&>().png(any<const HeatMapStyle &>())), Bytes)
CALL((any<const TerrainMap&>().text(any<const HeatMapStyle &>(), any<const HeatMap::TextSize &>())), std::string)
CALL((undo(any<const std::string &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)

// ChunkAddress
SAME(decltype(ChunkAddress::position), ChunkPosition);
SAME(decltype(ChunkAddress::dimension), std::string);
SAME(decltype(ChunkAddress::part), WorldPart);
struct Layout_75 { Type<ChunkPosition> position; Type<std::string> dimension; Type<WorldPart> part; };
SAME_PLACE(ChunkAddress, Layout_75, position);
SAME_PLACE(ChunkAddress, Layout_75, dimension);
SAME_PLACE(ChunkAddress, Layout_75, part);
USE { return void(ChunkAddress{any<ChunkPosition>(), any<std::string>(), any<WorldPart>()}); }

// WorldChunks
USE { return void(WorldChunks(any<const std::string &>())); }
USE { return void(WorldChunks(any<const std::string &>(), any<const InputOptions &>())); }
NOTHROW_CALL((any<const WorldChunks&>().dialect()), Dialect)
CALL((any<const WorldChunks&>().dimensions()), std::vector<std::string>)
CALL((any<const WorldChunks&>().region_of(any<const ChunkAddress &>())), std::string)
CALL((any<const WorldChunks&>().read(any<const ChunkAddress &>())), std::optional<Bytes>)
CALL((any<const WorldChunks&>().read(any<const ChunkAddress &>(), any<const InputOptions &>())), std::optional<Bytes>)
CALL((any<const WorldChunks&>().put(any<BytesView>(), any<const ChunkAddress &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((any<const WorldChunks&>().put(any<BytesView>(), any<const ChunkAddress &>(), any<const InputOptions &>(), any<const Destination &>(), any<std::optional<BytesView>>())), RewriteStats)

// Difference
SAME(decltype(Difference::path), std::string);
SAME(decltype(Difference::before), RawView);
SAME(decltype(Difference::after), RawView);
struct Layout_76 { Type<std::string> path; Type<RawView> before; Type<RawView> after; };
SAME_PLACE(Difference, Layout_76, path);
SAME_PLACE(Difference, Layout_76, before);
SAME_PLACE(Difference, Layout_76, after);
USE { return void(Difference{any<std::string>(), any<RawView>(), any<RawView>()}); }
SAME(DifferenceHandler, FlowFunction<const Difference &>);
CALL((diff(any<const RawView &>(), any<const RawView &>())), std::size_t)
CALL((diff(any<const RawView &>(), any<const RawView &>(), any<const DifferenceHandler &>())), std::size_t)

// Filter
CALL((Filter::keep(any<const std::vector<Path> &>(), any<sample::Handler &>())), Filter)
CALL((Filter::keep(any<const std::vector<Path> &>(), any<sample::Handler &>(), any<const Limits &>())), Filter)
CALL((Filter::drop(any<const std::vector<Path> &>(), any<sample::Handler &>())), Filter)
CALL((Filter::drop(any<const std::vector<Path> &>(), any<sample::Handler &>(), any<const Limits &>())), Filter)
USE { [[maybe_unused]] Filter made = any<Filter &&>(); }
NOTHROW_CALL((any<Filter&>().operator=(any<Filter &&>())), Filter &)
CALL((any<Filter&>().operator()(any<const Event &>())), Flow)

// PathMatcher
SAME(PathMatcher::OnMatch, FlowFunction<std::size_t, const RawView &>);
USE { return void(PathMatcher(any<const std::vector<Path> &>())); }
USE { [[maybe_unused]] PathMatcher made = any<PathMatcher &&>(); }
NOTHROW_CALL((any<PathMatcher&>().operator=(any<PathMatcher &&>())), PathMatcher &)
CALL((any<PathMatcher&>().run(any<Reader &>(), any<const PathMatcher::OnMatch &>())), Error)

// LinearChunk
SAME(decltype(LinearChunk::position), ChunkPosition);
SAME(decltype(LinearChunk::saved_at), std::int64_t);
SAME(decltype(LinearChunk::bytes), BytesView);
struct Layout_77 { Type<ChunkPosition> position; Type<std::int64_t> saved_at; Type<BytesView> bytes; };
SAME_PLACE(LinearChunk, Layout_77, position);
SAME_PLACE(LinearChunk, Layout_77, saved_at);
SAME_PLACE(LinearChunk, Layout_77, bytes);
USE { return void(LinearChunk{any<ChunkPosition>(), any<std::int64_t>(), any<BytesView>()}); }

// LinearReader
USE { return void(LinearReader(any<const std::string &>())); }
USE { return void(LinearReader(any<const std::string &>(), any<const Limits &>())); }
NOTHROW_CALL((any<const LinearReader&>().position()), std::optional<RegionPosition>)
CALL((any<LinearReader&>().next()), const LinearChunk *)
SAME(std::underlying_type_t<ChunkFault>, std::uint8_t);
ENUMERATOR(ChunkFault::none, 0);
ENUMERATOR(ChunkFault::inside_header, 1);
ENUMERATOR(ChunkFault::no_sectors, 2);
ENUMERATOR(ChunkFault::past_end, 3);
ENUMERATOR(ChunkFault::bad_length, 4);
ENUMERATOR(ChunkFault::too_few_sectors, 5);
ENUMERATOR(ChunkFault::truncated, 6);
ENUMERATOR(ChunkFault::unknown_compression, 7);
ENUMERATOR(ChunkFault::custom_compression, 8);
ENUMERATOR(ChunkFault::missing_external, 9);

// RegionEntry
SAME(decltype(RegionEntry::position), ChunkPosition);
SAME(decltype(RegionEntry::sector), std::uint32_t);
SAME(decltype(RegionEntry::sectors), std::uint32_t);
SAME(decltype(RegionEntry::saved_at), std::int64_t);
SAME(decltype(RegionEntry::fault), ChunkFault);
SAME(decltype(RegionEntry::shares_sectors), bool);
struct Layout_78 { Type<ChunkPosition> position; Type<std::uint32_t> sector; Type<std::uint32_t> sectors; Type<std::int64_t> saved_at; Type<ChunkFault> fault; Type<bool> shares_sectors; };
SAME_PLACE(RegionEntry, Layout_78, position);
SAME_PLACE(RegionEntry, Layout_78, sector);
SAME_PLACE(RegionEntry, Layout_78, sectors);
SAME_PLACE(RegionEntry, Layout_78, saved_at);
SAME_PLACE(RegionEntry, Layout_78, fault);
SAME_PLACE(RegionEntry, Layout_78, shares_sectors);
USE { return void(RegionEntry{any<ChunkPosition>(), any<std::uint32_t>(), any<std::uint32_t>(), any<std::int64_t>(), any<ChunkFault>(), any<bool>()}); }

// StoredChunk
SAME(decltype(StoredChunk::entry), RegionEntry);
SAME(decltype(StoredChunk::fault), ChunkFault);
SAME(decltype(StoredChunk::length), std::int32_t);
SAME(decltype(StoredChunk::compression_id), std::uint8_t);
SAME(decltype(StoredChunk::external), bool);
SAME(decltype(StoredChunk::data), BytesView);
SAME(decltype(StoredChunk::slack), BytesView);
NOTHROW_CALL((any<const StoredChunk&>().compression()), std::optional<Compression>)
struct Layout_79 { Type<RegionEntry> entry; Type<ChunkFault> fault; Type<std::int32_t> length; Type<std::uint8_t> compression_id; Type<bool> external; Type<BytesView> data; Type<BytesView> slack; };
SAME_PLACE(StoredChunk, Layout_79, entry);
SAME_PLACE(StoredChunk, Layout_79, fault);
SAME_PLACE(StoredChunk, Layout_79, length);
SAME_PLACE(StoredChunk, Layout_79, compression_id);
SAME_PLACE(StoredChunk, Layout_79, external);
SAME_PLACE(StoredChunk, Layout_79, data);
SAME_PLACE(StoredChunk, Layout_79, slack);
USE { return void(StoredChunk{any<RegionEntry>(), any<ChunkFault>(), any<std::int32_t>(), any<std::uint8_t>(), any<bool>(), any<BytesView>(), any<BytesView>()}); }

// RegionReader
SAME(decltype(RegionReader::sector_bytes), const std::size_t);
struct Constant_80 : RegionReader { static_assert(RegionReader::sector_bytes == (4096)); };
SAME(decltype(RegionReader::header_bytes), const std::size_t);
struct Constant_81 : RegionReader { static_assert(RegionReader::header_bytes == (2 * sector_bytes)); };
USE { return void(RegionReader(any<const std::string &>())); }
USE { return void(RegionReader(any<const std::string &>(), any<const Limits &>())); }
NOTHROW_CALL((any<const RegionReader&>().path()), const std::string &)
NOTHROW_CALL((any<const RegionReader&>().size()), std::uint64_t)
NOTHROW_CALL((any<const RegionReader&>().position()), std::optional<RegionPosition>)
NOTHROW_CALL((any<const RegionReader&>().entries()), std::span<const RegionEntry>)
NOTHROW_CALL((any<const RegionReader&>().find(any<ChunkPosition>())), const RegionEntry *)
NOTHROW_CALL((any<const RegionReader&>().saved_at(any<std::uint32_t>())), std::int64_t)
CALL((any<const RegionReader&>().read_stored(any<const RegionEntry &>(), any<Bytes &>())), StoredChunk)
CALL((any<const RegionReader&>().inflate(any<const StoredChunk &>(), any<Decompressor &>())), BytesView)
CALL((any<const RegionReader&>().inflate(any<const StoredChunk &>(), any<Decompressor &>(), any<const ProblemHandler &>())), BytesView)
CALL((any<const RegionReader&>().read(any<const RegionEntry &>())), Bytes)
CALL((any<const RegionReader&>().read(any<const RegionEntry &>(), any<const ProblemHandler &>())), Bytes)
CALL((any<const RegionReader&>().describe(any<const StoredChunk &>())), Problem)

// LiveRegion
USE { return void(LiveRegion(any<const std::string &>())); }
USE { return void(LiveRegion(any<const std::string &>(), any<const Limits &>())); }
CALL((any<const LiveRegion&>().read(any<ChunkPosition>())), std::optional<Bytes>)
CALL((any<const LiveRegion&>().read(any<ChunkPosition>(), any<const ProblemHandler &>())), std::optional<Bytes>)
CALL((any<const LiveRegion&>().saved_at(any<ChunkPosition>())), std::optional<std::int64_t>)
CALL((any<LiveRegion&>().put(any<ChunkPosition>(), any<BytesView>(), any<Compression>(), any<std::int64_t>())), void)
CALL((any<LiveRegion&>().remove(any<ChunkPosition>(), any<std::int64_t>())), bool)
CALL((any<LiveRegion&>().sync()), void)

// RegionWriter
USE { return void(RegionWriter(any<const std::string &>())); }
USE { return void(RegionWriter(any<const std::string &>(), any<const ReplaceOptions &>())); }
CALL((any<RegionWriter&>().put(any<ChunkPosition>(), any<BytesView>(), any<Compression>(), any<std::int64_t>())), void)
CALL((any<RegionWriter&>().put_compressed(any<ChunkPosition>(), any<BytesView>(), any<Compression>(), any<std::int64_t>())), void)
CALL((any<RegionWriter&>().copy(any<const RegionReader &>(), any<const RegionEntry &>())), void)
CALL((any<RegionWriter&>().prepare()), void)
CALL((any<RegionWriter&>().commit()), void)

// ParseOptions
SAME(decltype(ParseOptions::format), std::optional<TextFormat>);
SAME(decltype(ParseOptions::snbt), SnbtSyntax);
SAME(decltype(ParseOptions::dialect), std::optional<Dialect>);
SAME(decltype(ParseOptions::multi), bool);
SAME(decltype(ParseOptions::limits), Limits);
SAME(decltype(ParseOptions::file), std::string);
SAME(decltype(ParseOptions::on_problem), ProblemHandler);
struct Layout_82 { Type<std::optional<TextFormat>> format; Type<SnbtSyntax> snbt; Type<std::optional<Dialect>> dialect; Type<bool> multi; Type<Limits> limits; Type<std::string> file; Type<ProblemHandler> on_problem; };
SAME_PLACE(ParseOptions, Layout_82, format);
SAME_PLACE(ParseOptions, Layout_82, snbt);
SAME_PLACE(ParseOptions, Layout_82, dialect);
SAME_PLACE(ParseOptions, Layout_82, multi);
SAME_PLACE(ParseOptions, Layout_82, limits);
SAME_PLACE(ParseOptions, Layout_82, file);
SAME_PLACE(ParseOptions, Layout_82, on_problem);
USE { return void(ParseOptions{any<std::optional<TextFormat>>(), any<SnbtSyntax>(), any<std::optional<Dialect>>(), any<bool>(), any<Limits>(), any<std::string>(), any<ProblemHandler>()}); }

// ParsedText
SAME(decltype(ParsedText::bytes), Bytes);
SAME(decltype(ParsedText::layout), BinaryLayout);
SAME(decltype(ParsedText::format), TextFormat);
SAME(decltype(ParsedText::compression), std::optional<Compression>);
struct Layout_83 { Type<Bytes> bytes; Type<BinaryLayout> layout; Type<TextFormat> format; Type<std::optional<Compression>> compression; };
SAME_PLACE(ParsedText, Layout_83, bytes);
SAME_PLACE(ParsedText, Layout_83, layout);
SAME_PLACE(ParsedText, Layout_83, format);
SAME_PLACE(ParsedText, Layout_83, compression);
USE { return void(ParsedText{any<Bytes>(), any<BinaryLayout>(), any<TextFormat>(), any<std::optional<Compression>>()}); }
CALL((parse_text(any<std::string_view>())), ParsedText)
CALL((parse_text(any<std::string_view>(), any<const ParseOptions &>())), ParsedText)
CALL((parse_text(any<std::string_view>(), any<HandlerView>())), void)
CALL((parse_text(any<std::string_view>(), any<HandlerView>(), any<const ParseOptions &>())), void)

// Value
USE { return void(Value()); }
USE { [[maybe_unused]] Value made = any<std::int32_t>(); }
USE { [[maybe_unused]] Value made = any<TextView>(); }
USE { [[maybe_unused]] Value made = any<const char *>(); }
USE { [[maybe_unused]] Value made = any<std::string_view>(); }
USE { [[maybe_unused]] Value made = any<const std::string &>(); }
USE { [[maybe_unused]] Value made = any<ArrayView>(); }
USE { [[maybe_unused]] Value made = any<const std::vector<std::int32_t> &>(); }
CALL((Value::compound(any<std::initializer_list<Entry>>())), Value)
NOTHROW_CALL((Value::compound()), Value)
CALL((Value::list(any<std::initializer_list<Value>>())), Value)
NOTHROW_CALL((Value::list()), Value)
NOTHROW_CALL((Value::list(any<Tag>())), Value)
USE { [[maybe_unused]] Value made = any<const Value &>(); }
USE { [[maybe_unused]] Value made = {any<const Value &>(), any<std::pmr::memory_resource *>()}; }
USE { [[maybe_unused]] Value made = any<Value &&>(); }
CALL((any<Value&>().operator=(any<Value>())), Value &)
NOTHROW_CALL((any<const Value&>().tag()), Tag)
NOTHROW_CALL((any<const Value&>().size()), std::size_t)
CALL((any<const Value&>().element_tag()), Tag)
CALL((any<const Value&>().as<bool>()), bool)
CALL((any<const Value&>().as<std::int32_t>()), std::int32_t)
CALL((any<const Value&>().as<double>()), double)
CALL((any<const Value&>().as<TextView>()), TextView)
CALL((any<const Value&>().as<std::string>()), std::string)
NOTHROW_CALL((any<const Value&>().coerce<bool>()), bool)
NOTHROW_CALL((any<const Value&>().coerce<std::int32_t>()), std::int32_t)
NOTHROW_CALL((any<const Value&>().coerce<double>()), double)
CALL((any<Value&>().array<std::int8_t>()), std::span<std::int8_t>)
CALL((any<Value&>().array<std::int32_t>()), std::span<std::int32_t>)
CALL((any<Value&>().array<std::int64_t>()), std::span<std::int64_t>)
CALL((any<const Value&>().array<std::int8_t>()), std::span<const std::int8_t>)
CALL((any<const Value&>().array<std::int32_t>()), std::span<const std::int32_t>)
CALL((any<const Value&>().array<std::int64_t>()), std::span<const std::int64_t>)
CALL((any<Value&>().entries()), std::span<Entry>)
CALL((any<const Value&>().entries()), std::span<const Entry>)
CALL((any<Value&>().find(any<TextView>())), Value *)
CALL((any<const Value&>().find(any<TextView>())), const Value *)
CALL((any<Value&>().at(any<TextView>())), Value &)
CALL((any<const Value&>().at(any<TextView>())), const Value &)
CALL((any<Value&>().operator[](any<TextView>())), Value &)
CALL((any<const Value&>().operator[](any<TextView>())), const Value &)
CALL((any<Value&>().erase(any<TextView>())), bool)
CALL((any<Value&>().elements()), std::span<Value>)
CALL((any<const Value&>().elements()), std::span<const Value>)
CALL((any<Value&>().operator[](any<std::size_t>())), Value &)
CALL((any<const Value&>().operator[](any<std::size_t>())), const Value &)
CALL((any<Value&>().push_back(any<Value>())), Value &)
CALL((any<Value&>().insert(any<std::size_t>(), any<Value>())), Value &)
CALL((any<Value&>().erase(any<std::size_t>())), void)
CALL((any<Value&>().erase_if(any<const std::function<bool (TextView, const Value &)> &>())), std::size_t)
NOTHROW_CALL((any<const Value&>().unwrapped()), const Value &)
NOTHROW_CALL((any<Value&>().unwrapped()), Value &)
CALL((any<Value&>().wrap_mixed_lists()), void)
CALL((any<const Value&>().walk(any<HandlerView>())), void)
CALL((any<const Value&>().walk(any<HandlerView>(), any<TextView>())), void)
CALL((any<const Value&>().walk(any<Writer &>())), void)
CALL((any<const Value&>().walk(any<Writer &>(), any<TextView>())), void)
CALL((any<const Value &>() == any<const Value &>()), bool)

// Entry
SAME(decltype(Entry::name), const TextView);
SAME(decltype(Entry::value), Value);
struct Layout_84 { Type<const TextView> name; Type<Value> value; };
SAME_PLACE(Entry, Layout_84, name);
SAME_PLACE(Entry, Layout_84, value);
USE { return void(Entry{any<const TextView>(), any<Value>()}); }
CALL((read_tree(any<BytesView>())), Value)
CALL((read_tree(any<BytesView>(), any<const ReadOptions &>())), Value)
CALL((read_tree(any<BytesView>(), any<const ReadOptions &>(), any<std::pmr::memory_resource *>())), Value)
CALL((read_tree(any<Reader &>())), Value)
CALL((read_tree(any<Reader &>(), any<std::pmr::memory_resource *>())), Value)

// TreeBuilder
USE { return void(TreeBuilder()); }
USE { return void(TreeBuilder(any<const Limits &>())); }
USE { return void(TreeBuilder(any<const Limits &>(), any<std::pmr::memory_resource *>())); }
USE { [[maybe_unused]] TreeBuilder made = any<TreeBuilder &&>(); }
NOTHROW_CALL((any<TreeBuilder&>().operator=(any<TreeBuilder &&>())), TreeBuilder &)
CALL((any<TreeBuilder&>().operator()(any<const Event &>())), Flow)
NOTHROW_CALL((any<const TreeBuilder&>().done()), bool)
NOTHROW_CALL((any<const TreeBuilder&>().error()), const Error &)
CALL((any<TreeBuilder&>().take()), Value)
NOTHROW_CALL((any<TreeBuilder&>().reset()), void)

// Tree
SAME(decltype(Tree::root), Value);
SAME(decltype(Tree::name), std::string);
SAME(decltype(Tree::form), FileForm);
struct Layout_85 { Type<Value> root; Type<std::string> name; Type<FileForm> form; };
SAME_PLACE(Tree, Layout_85, root);
SAME_PLACE(Tree, Layout_85, name);
SAME_PLACE(Tree, Layout_85, form);
USE { return void(Tree{any<Value>(), any<std::string>(), any<FileForm>()}); }
CALL((load_tree(any<const std::string &>())), Tree)
CALL((load_tree(any<const std::string &>(), any<const LoadOptions &>())), Tree)
CALL((load_tree(any<const std::string &>(), any<const LoadOptions &>(), any<std::pmr::memory_resource *>())), Tree)
CALL((save_tree(any<const Tree &>(), any<const std::string &>())), void)
CALL((save_tree(any<const Tree &>(), any<const std::string &>(), any<const ReplaceOptions &>())), void)
CALL((save_tree(any<const Tree &>(), any<const std::string &>(), any<const ReplaceOptions &>(), any<const Limits &>())), void)
CALL((for_each_document(any<const Inputs &>(), any<const InputOptions &>(), any<const FlowFunction<const Document &> &>())), ScanStats)
SAME(std::underlying_type_t<DocumentAccess>, std::uint8_t);
ENUMERATOR(DocumentAccess::whole, 0);
ENUMERATOR(DocumentAccess::prefix, 1);
ENUMERATOR(DocumentAccess::stream, 2);

// DocumentVisitor
struct Subclass_86 : DocumentVisitor { Subclass_86() : DocumentVisitor() {} };
CALL((any<const DocumentVisitor&>().access()), DocumentAccess)
CALL((any<const DocumentVisitor&>().batch_size()), std::size_t)
CALL((any<DocumentVisitor&>().visit(any<const Document &>())), void)
CALL((any<DocumentVisitor&>().take_output()), std::function<Flow ()>)
struct Subclass_87 : DocumentVisitor { DocumentAccess access () const override; std::size_t batch_size () const override; void visit (const Document &) override; std::function<Flow ()> take_output () override; };
static_assert(std::is_default_constructible_v<Subclass_87>);
struct Subclass_88 : DocumentVisitor { void visit (const Document &) override; };
static_assert(std::is_default_constructible_v<Subclass_88>);
SAME(VisitorFactory, std::function<std::unique_ptr<DocumentVisitor> ()>);
CALL((visit_inputs(any<const Inputs &>(), any<const InputOptions &>(), any<const VisitorFactory &>())), ScanStats)

// WorldLock
USE { return void(WorldLock()); }
USE { return void(WorldLock(any<ProblemHandler>())); }
CALL((any<WorldLock&>().hold(any<const std::string &>())), void)
NOTHROW_CALL((std::hash<TextView>{}(any<TextView>())), std::size_t)

// ArrowSchema
SAME(decltype(ArrowSchema::format), const char *);
SAME(decltype(ArrowSchema::name), const char *);
SAME(decltype(ArrowSchema::metadata), const char *);
SAME(decltype(ArrowSchema::flags), std::int64_t);
SAME(decltype(ArrowSchema::n_children), std::int64_t);
SAME(decltype(ArrowSchema::children), ArrowSchema **);
SAME(decltype(ArrowSchema::dictionary), ArrowSchema *);
SAME(decltype(ArrowSchema::release), void (*)(ArrowSchema *));
SAME(decltype(ArrowSchema::private_data), void *);
struct Layout_89 { Type<const char *> format; Type<const char *> name; Type<const char *> metadata; Type<std::int64_t> flags; Type<std::int64_t> n_children; Type<ArrowSchema **> children; Type<ArrowSchema *> dictionary; Type<void (*)(ArrowSchema *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowSchema, Layout_89, format);
SAME_PLACE(ArrowSchema, Layout_89, name);
SAME_PLACE(ArrowSchema, Layout_89, metadata);
SAME_PLACE(ArrowSchema, Layout_89, flags);
SAME_PLACE(ArrowSchema, Layout_89, n_children);
SAME_PLACE(ArrowSchema, Layout_89, children);
SAME_PLACE(ArrowSchema, Layout_89, dictionary);
SAME_PLACE(ArrowSchema, Layout_89, release);
SAME_PLACE(ArrowSchema, Layout_89, private_data);
USE { return void(ArrowSchema{any<const char *>(), any<const char *>(), any<const char *>(), any<std::int64_t>(), any<std::int64_t>(), any<ArrowSchema **>(), any<ArrowSchema *>(), any<void (*)(ArrowSchema *)>(), any<void *>()}); }

// ArrowArray
SAME(decltype(ArrowArray::length), std::int64_t);
SAME(decltype(ArrowArray::null_count), std::int64_t);
SAME(decltype(ArrowArray::offset), std::int64_t);
SAME(decltype(ArrowArray::n_buffers), std::int64_t);
SAME(decltype(ArrowArray::n_children), std::int64_t);
SAME(decltype(ArrowArray::buffers), const void **);
SAME(decltype(ArrowArray::children), ArrowArray **);
SAME(decltype(ArrowArray::dictionary), ArrowArray *);
SAME(decltype(ArrowArray::release), void (*)(ArrowArray *));
SAME(decltype(ArrowArray::private_data), void *);
struct Layout_90 { Type<std::int64_t> length; Type<std::int64_t> null_count; Type<std::int64_t> offset; Type<std::int64_t> n_buffers; Type<std::int64_t> n_children; Type<const void **> buffers; Type<ArrowArray **> children; Type<ArrowArray *> dictionary; Type<void (*)(ArrowArray *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowArray, Layout_90, length);
SAME_PLACE(ArrowArray, Layout_90, null_count);
SAME_PLACE(ArrowArray, Layout_90, offset);
SAME_PLACE(ArrowArray, Layout_90, n_buffers);
SAME_PLACE(ArrowArray, Layout_90, n_children);
SAME_PLACE(ArrowArray, Layout_90, buffers);
SAME_PLACE(ArrowArray, Layout_90, children);
SAME_PLACE(ArrowArray, Layout_90, dictionary);
SAME_PLACE(ArrowArray, Layout_90, release);
SAME_PLACE(ArrowArray, Layout_90, private_data);
USE { return void(ArrowArray{any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<const void **>(), any<ArrowArray **>(), any<ArrowArray *>(), any<void (*)(ArrowArray *)>(), any<void *>()}); }

// ArrowArrayStream
SAME(decltype(ArrowArrayStream::get_schema), int (*)(ArrowArrayStream *, ArrowSchema *));
SAME(decltype(ArrowArrayStream::get_next), int (*)(ArrowArrayStream *, ArrowArray *));
SAME(decltype(ArrowArrayStream::get_last_error), const char *(*)(ArrowArrayStream *));
SAME(decltype(ArrowArrayStream::release), void (*)(ArrowArrayStream *));
SAME(decltype(ArrowArrayStream::private_data), void *);
struct Layout_91 { Type<int (*)(ArrowArrayStream *, ArrowSchema *)> get_schema; Type<int (*)(ArrowArrayStream *, ArrowArray *)> get_next; Type<const char *(*)(ArrowArrayStream *)> get_last_error; Type<void (*)(ArrowArrayStream *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowArrayStream, Layout_91, get_schema);
SAME_PLACE(ArrowArrayStream, Layout_91, get_next);
SAME_PLACE(ArrowArrayStream, Layout_91, get_last_error);
SAME_PLACE(ArrowArrayStream, Layout_91, release);
SAME_PLACE(ArrowArrayStream, Layout_91, private_data);
USE { return void(ArrowArrayStream{any<int (*)(ArrowArrayStream *, ArrowSchema *)>(), any<int (*)(ArrowArrayStream *, ArrowArray *)>(), any<const char *(*)(ArrowArrayStream *)>(), any<void (*)(ArrowArrayStream *)>(), any<void *>()}); }

// What can be done with each class.
static_assert(std::is_default_constructible_v<ArrayView>);
static_assert(std::is_copy_constructible_v<ArrayView>);
static_assert(std::is_copy_assignable_v<ArrayView>);
static_assert(std::is_move_constructible_v<ArrayView>);
static_assert(std::is_move_assignable_v<ArrayView>);
static_assert(std::is_nothrow_move_constructible_v<ArrayView>);
static_assert(std::is_trivially_copyable_v<ArrayView>);
static_assert(std::is_default_constructible_v<ArrayView::Iterator>);
static_assert(std::is_copy_constructible_v<ArrayView::Iterator>);
static_assert(std::is_copy_assignable_v<ArrayView::Iterator>);
static_assert(std::is_move_constructible_v<ArrayView::Iterator>);
static_assert(std::is_move_assignable_v<ArrayView::Iterator>);
static_assert(std::is_nothrow_move_constructible_v<ArrayView::Iterator>);
static_assert(std::is_trivially_copyable_v<ArrayView::Iterator>);
static_assert(std::is_default_constructible_v<TextView>);
static_assert(std::is_copy_constructible_v<TextView>);
static_assert(std::is_copy_assignable_v<TextView>);
static_assert(std::is_move_constructible_v<TextView>);
static_assert(std::is_move_assignable_v<TextView>);
static_assert(std::is_nothrow_move_constructible_v<TextView>);
static_assert(std::is_trivially_copyable_v<TextView>);
static_assert(std::is_default_constructible_v<Event>);
static_assert(std::is_copy_constructible_v<Event>);
static_assert(std::is_copy_assignable_v<Event>);
static_assert(std::is_move_constructible_v<Event>);
static_assert(std::is_move_assignable_v<Event>);
static_assert(std::is_nothrow_move_constructible_v<Event>);
static_assert(std::is_trivially_copyable_v<Event>);
static_assert(std::is_default_constructible_v<RawView>);
static_assert(std::is_copy_constructible_v<RawView>);
static_assert(std::is_copy_assignable_v<RawView>);
static_assert(std::is_move_constructible_v<RawView>);
static_assert(std::is_move_assignable_v<RawView>);
static_assert(std::is_nothrow_move_constructible_v<RawView>);
static_assert(std::is_trivially_copyable_v<RawView>);
static_assert(std::is_aggregate_v<RawView>);
static_assert(std::is_default_constructible_v<UnknownEntries>);
static_assert(std::is_copy_constructible_v<UnknownEntries>);
static_assert(std::is_copy_assignable_v<UnknownEntries>);
static_assert(std::is_move_constructible_v<UnknownEntries>);
static_assert(std::is_move_assignable_v<UnknownEntries>);
static_assert(std::is_nothrow_move_constructible_v<UnknownEntries>);
static_assert(std::is_copy_constructible_v<Field<sample::Record, int, 0>>);
static_assert(std::is_copy_assignable_v<Field<sample::Record, int, 0>>);
static_assert(std::is_move_constructible_v<Field<sample::Record, int, 0>>);
static_assert(std::is_move_assignable_v<Field<sample::Record, int, 0>>);
static_assert(std::is_nothrow_move_constructible_v<Field<sample::Record, int, 0>>);
static_assert(std::is_trivially_copyable_v<Field<sample::Record, int, 0>>);
static_assert(std::is_default_constructible_v<Error>);
static_assert(std::is_copy_constructible_v<Error>);
static_assert(std::is_copy_assignable_v<Error>);
static_assert(std::is_move_constructible_v<Error>);
static_assert(std::is_move_assignable_v<Error>);
static_assert(std::is_nothrow_move_constructible_v<Error>);
static_assert(std::is_trivially_copyable_v<Error>);
static_assert(std::is_aggregate_v<Error>);
static_assert(std::is_copy_constructible_v<HandlerView>);
static_assert(std::is_copy_assignable_v<HandlerView>);
static_assert(std::is_move_constructible_v<HandlerView>);
static_assert(std::is_move_assignable_v<HandlerView>);
static_assert(std::is_nothrow_move_constructible_v<HandlerView>);
static_assert(std::is_trivially_copyable_v<HandlerView>);
static_assert(std::is_default_constructible_v<FlowFunction<int>>);
static_assert(std::is_copy_constructible_v<FlowFunction<int>>);
static_assert(std::is_copy_assignable_v<FlowFunction<int>>);
static_assert(std::is_move_constructible_v<FlowFunction<int>>);
static_assert(std::is_move_assignable_v<FlowFunction<int>>);
static_assert(std::is_nothrow_move_constructible_v<FlowFunction<int>>);
static_assert(std::is_default_constructible_v<Limits>);
static_assert(std::is_copy_constructible_v<Limits>);
static_assert(std::is_copy_assignable_v<Limits>);
static_assert(std::is_move_constructible_v<Limits>);
static_assert(std::is_move_assignable_v<Limits>);
static_assert(std::is_nothrow_move_constructible_v<Limits>);
static_assert(std::is_trivially_copyable_v<Limits>);
static_assert(std::is_aggregate_v<Limits>);
static_assert(std::is_default_constructible_v<ReadOptions>);
static_assert(std::is_copy_constructible_v<ReadOptions>);
static_assert(std::is_copy_assignable_v<ReadOptions>);
static_assert(std::is_move_constructible_v<ReadOptions>);
static_assert(std::is_move_assignable_v<ReadOptions>);
static_assert(std::is_nothrow_move_constructible_v<ReadOptions>);
static_assert(std::is_trivially_copyable_v<ReadOptions>);
static_assert(std::is_aggregate_v<ReadOptions>);
static_assert(std::is_default_constructible_v<ChunkPosition>);
static_assert(std::is_copy_constructible_v<ChunkPosition>);
static_assert(std::is_copy_assignable_v<ChunkPosition>);
static_assert(std::is_move_constructible_v<ChunkPosition>);
static_assert(std::is_move_assignable_v<ChunkPosition>);
static_assert(std::is_nothrow_move_constructible_v<ChunkPosition>);
static_assert(std::is_trivially_copyable_v<ChunkPosition>);
static_assert(std::is_aggregate_v<ChunkPosition>);
static_assert(std::is_default_constructible_v<Problem>);
static_assert(std::is_copy_constructible_v<Problem>);
static_assert(std::is_copy_assignable_v<Problem>);
static_assert(std::is_move_constructible_v<Problem>);
static_assert(std::is_move_assignable_v<Problem>);
static_assert(std::is_nothrow_move_constructible_v<Problem>);
static_assert(std::is_aggregate_v<Problem>);
static_assert(std::is_copy_constructible_v<Exception>);
static_assert(std::is_copy_assignable_v<Exception>);
static_assert(std::is_move_constructible_v<Exception>);
static_assert(std::is_move_assignable_v<Exception>);
static_assert(std::is_nothrow_move_constructible_v<Exception>);
static_assert(std::is_move_constructible_v<Reader>);
static_assert(std::is_move_assignable_v<Reader>);
static_assert(std::is_nothrow_move_constructible_v<Reader>);
static_assert(std::is_copy_constructible_v<Reader::Iterator>);
static_assert(std::is_copy_assignable_v<Reader::Iterator>);
static_assert(std::is_move_constructible_v<Reader::Iterator>);
static_assert(std::is_move_assignable_v<Reader::Iterator>);
static_assert(std::is_nothrow_move_constructible_v<Reader::Iterator>);
static_assert(std::is_trivially_copyable_v<Reader::Iterator>);
static_assert(std::is_copy_constructible_v<Reader::Events>);
static_assert(std::is_copy_assignable_v<Reader::Events>);
static_assert(std::is_move_constructible_v<Reader::Events>);
static_assert(std::is_move_assignable_v<Reader::Events>);
static_assert(std::is_nothrow_move_constructible_v<Reader::Events>);
static_assert(std::is_trivially_copyable_v<Reader::Events>);
static_assert(std::is_copy_constructible_v<Reader::Events::Iterator>);
static_assert(std::is_copy_assignable_v<Reader::Events::Iterator>);
static_assert(std::is_move_constructible_v<Reader::Events::Iterator>);
static_assert(std::is_move_assignable_v<Reader::Events::Iterator>);
static_assert(std::is_nothrow_move_constructible_v<Reader::Events::Iterator>);
static_assert(std::is_trivially_copyable_v<Reader::Events::Iterator>);
static_assert(std::is_default_constructible_v<StoredAs<std::int32_t>>);
static_assert(std::is_copy_constructible_v<StoredAs<std::int32_t>>);
static_assert(std::is_copy_assignable_v<StoredAs<std::int32_t>>);
static_assert(std::is_move_constructible_v<StoredAs<std::int32_t>>);
static_assert(std::is_move_assignable_v<StoredAs<std::int32_t>>);
static_assert(std::is_nothrow_move_constructible_v<StoredAs<std::int32_t>>);
static_assert(std::is_trivially_copyable_v<StoredAs<std::int32_t>>);
static_assert(std::is_aggregate_v<StoredAs<std::int32_t>>);
static_assert(std::is_default_constructible_v<Bound<std::int32_t>>);
static_assert(std::is_copy_constructible_v<Bound<std::int32_t>>);
static_assert(std::is_copy_assignable_v<Bound<std::int32_t>>);
static_assert(std::is_move_constructible_v<Bound<std::int32_t>>);
static_assert(std::is_move_assignable_v<Bound<std::int32_t>>);
static_assert(std::is_nothrow_move_constructible_v<Bound<std::int32_t>>);
static_assert(std::is_aggregate_v<Bound<std::int32_t>>);
static_assert(std::is_default_constructible_v<WriteOptions>);
static_assert(std::is_copy_constructible_v<WriteOptions>);
static_assert(std::is_copy_assignable_v<WriteOptions>);
static_assert(std::is_move_constructible_v<WriteOptions>);
static_assert(std::is_move_assignable_v<WriteOptions>);
static_assert(std::is_nothrow_move_constructible_v<WriteOptions>);
static_assert(std::is_trivially_copyable_v<WriteOptions>);
static_assert(std::is_aggregate_v<WriteOptions>);
static_assert(std::is_default_constructible_v<Writer>);
static_assert(std::is_move_constructible_v<Writer>);
static_assert(std::is_move_assignable_v<Writer>);
static_assert(std::is_nothrow_move_constructible_v<Writer>);
static_assert(std::is_default_constructible_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_copy_constructible_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_copy_assignable_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_move_constructible_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_move_assignable_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_nothrow_move_constructible_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_trivially_copyable_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_aggregate_v<Callbacks<sample::Callbacks>>);
static_assert(std::is_default_constructible_v<CheckedCallbacks<>>);
static_assert(std::is_copy_constructible_v<CheckedCallbacks<>>);
static_assert(std::is_copy_assignable_v<CheckedCallbacks<>>);
static_assert(std::is_move_constructible_v<CheckedCallbacks<>>);
static_assert(std::is_move_assignable_v<CheckedCallbacks<>>);
static_assert(std::is_nothrow_move_constructible_v<CheckedCallbacks<>>);
static_assert(std::is_trivially_copyable_v<CheckedCallbacks<>>);
static_assert(std::is_default_constructible_v<GameSizeMeter>);
static_assert(std::is_copy_constructible_v<GameSizeMeter>);
static_assert(std::is_copy_assignable_v<GameSizeMeter>);
static_assert(std::is_move_constructible_v<GameSizeMeter>);
static_assert(std::is_move_assignable_v<GameSizeMeter>);
static_assert(std::is_nothrow_move_constructible_v<GameSizeMeter>);
static_assert(std::is_default_constructible_v<FeedResult>);
static_assert(std::is_copy_constructible_v<FeedResult>);
static_assert(std::is_copy_assignable_v<FeedResult>);
static_assert(std::is_move_constructible_v<FeedResult>);
static_assert(std::is_move_assignable_v<FeedResult>);
static_assert(std::is_nothrow_move_constructible_v<FeedResult>);
static_assert(std::is_trivially_copyable_v<FeedResult>);
static_assert(std::is_aggregate_v<FeedResult>);
static_assert(std::is_default_constructible_v<PushParser>);
static_assert(std::is_move_constructible_v<PushParser>);
static_assert(std::is_move_assignable_v<PushParser>);
static_assert(std::is_nothrow_move_constructible_v<PushParser>);
static_assert(std::is_move_constructible_v<StreamReader>);
static_assert(std::is_move_assignable_v<StreamReader>);
static_assert(std::is_nothrow_move_constructible_v<StreamReader>);
static_assert(std::is_default_constructible_v<ObjectView>);
static_assert(std::is_copy_constructible_v<ObjectView>);
static_assert(std::is_copy_assignable_v<ObjectView>);
static_assert(std::is_move_constructible_v<ObjectView>);
static_assert(std::is_move_assignable_v<ObjectView>);
static_assert(std::is_nothrow_move_constructible_v<ObjectView>);
static_assert(std::is_aggregate_v<ObjectView>);
static_assert(std::is_default_constructible_v<BlockPosition>);
static_assert(std::is_copy_constructible_v<BlockPosition>);
static_assert(std::is_copy_assignable_v<BlockPosition>);
static_assert(std::is_move_constructible_v<BlockPosition>);
static_assert(std::is_move_assignable_v<BlockPosition>);
static_assert(std::is_nothrow_move_constructible_v<BlockPosition>);
static_assert(std::is_trivially_copyable_v<BlockPosition>);
static_assert(std::is_aggregate_v<BlockPosition>);
static_assert(std::is_default_constructible_v<PaletteEntry>);
static_assert(std::is_copy_constructible_v<PaletteEntry>);
static_assert(std::is_copy_assignable_v<PaletteEntry>);
static_assert(std::is_move_constructible_v<PaletteEntry>);
static_assert(std::is_move_assignable_v<PaletteEntry>);
static_assert(std::is_nothrow_move_constructible_v<PaletteEntry>);
static_assert(std::is_trivially_copyable_v<PaletteEntry>);
static_assert(std::is_aggregate_v<PaletteEntry>);
static_assert(std::is_default_constructible_v<Section>);
static_assert(std::is_copy_constructible_v<Section>);
static_assert(std::is_copy_assignable_v<Section>);
static_assert(std::is_move_constructible_v<Section>);
static_assert(std::is_move_assignable_v<Section>);
static_assert(std::is_nothrow_move_constructible_v<Section>);
static_assert(std::is_trivially_copyable_v<Section>);
static_assert(std::is_aggregate_v<Section>);
static_assert(std::is_default_constructible_v<Section::Size>);
static_assert(std::is_copy_constructible_v<Section::Size>);
static_assert(std::is_copy_assignable_v<Section::Size>);
static_assert(std::is_move_constructible_v<Section::Size>);
static_assert(std::is_move_assignable_v<Section::Size>);
static_assert(std::is_nothrow_move_constructible_v<Section::Size>);
static_assert(std::is_trivially_copyable_v<Section::Size>);
static_assert(std::is_aggregate_v<Section::Size>);
static_assert(std::is_default_constructible_v<Heightmap>);
static_assert(std::is_copy_constructible_v<Heightmap>);
static_assert(std::is_copy_assignable_v<Heightmap>);
static_assert(std::is_move_constructible_v<Heightmap>);
static_assert(std::is_move_assignable_v<Heightmap>);
static_assert(std::is_nothrow_move_constructible_v<Heightmap>);
static_assert(std::is_trivially_copyable_v<Heightmap>);
static_assert(std::is_aggregate_v<Heightmap>);
static_assert(std::is_default_constructible_v<GameOptions>);
static_assert(std::is_copy_constructible_v<GameOptions>);
static_assert(std::is_copy_assignable_v<GameOptions>);
static_assert(std::is_move_constructible_v<GameOptions>);
static_assert(std::is_move_assignable_v<GameOptions>);
static_assert(std::is_nothrow_move_constructible_v<GameOptions>);
static_assert(std::is_aggregate_v<GameOptions>);
static_assert(std::is_default_constructible_v<ChunkHeader>);
static_assert(std::is_copy_constructible_v<ChunkHeader>);
static_assert(std::is_copy_assignable_v<ChunkHeader>);
static_assert(std::is_move_constructible_v<ChunkHeader>);
static_assert(std::is_move_assignable_v<ChunkHeader>);
static_assert(std::is_nothrow_move_constructible_v<ChunkHeader>);
static_assert(std::is_trivially_copyable_v<ChunkHeader>);
static_assert(std::is_aggregate_v<ChunkHeader>);
static_assert(std::is_default_constructible_v<SchematicHeader>);
static_assert(std::is_copy_constructible_v<SchematicHeader>);
static_assert(std::is_copy_assignable_v<SchematicHeader>);
static_assert(std::is_move_constructible_v<SchematicHeader>);
static_assert(std::is_move_assignable_v<SchematicHeader>);
static_assert(std::is_nothrow_move_constructible_v<SchematicHeader>);
static_assert(std::is_trivially_copyable_v<SchematicHeader>);
static_assert(std::is_aggregate_v<SchematicHeader>);
static_assert(std::is_default_constructible_v<GameModel>);
static_assert(std::is_move_constructible_v<GameModel>);
static_assert(std::is_move_assignable_v<GameModel>);
static_assert(std::is_nothrow_move_constructible_v<GameModel>);
static_assert(std::is_copy_constructible_v<JoinedSections>);
static_assert(std::is_copy_assignable_v<JoinedSections>);
static_assert(std::is_move_constructible_v<JoinedSections>);
static_assert(std::is_move_assignable_v<JoinedSections>);
static_assert(std::is_nothrow_move_constructible_v<JoinedSections>);
static_assert(std::is_default_constructible_v<FileStamp>);
static_assert(std::is_copy_constructible_v<FileStamp>);
static_assert(std::is_copy_assignable_v<FileStamp>);
static_assert(std::is_move_constructible_v<FileStamp>);
static_assert(std::is_move_assignable_v<FileStamp>);
static_assert(std::is_nothrow_move_constructible_v<FileStamp>);
static_assert(std::is_trivially_copyable_v<FileStamp>);
static_assert(std::is_aggregate_v<FileStamp>);
static_assert(std::is_default_constructible_v<ReplaceOptions>);
static_assert(std::is_copy_constructible_v<ReplaceOptions>);
static_assert(std::is_copy_assignable_v<ReplaceOptions>);
static_assert(std::is_move_constructible_v<ReplaceOptions>);
static_assert(std::is_move_assignable_v<ReplaceOptions>);
static_assert(std::is_nothrow_move_constructible_v<ReplaceOptions>);
static_assert(std::is_aggregate_v<ReplaceOptions>);
static_assert(std::is_move_constructible_v<AtomicFile>);
static_assert(std::is_move_assignable_v<AtomicFile>);
static_assert(std::is_nothrow_move_constructible_v<AtomicFile>);
static_assert(std::is_default_constructible_v<Decompressor>);
static_assert(std::is_move_constructible_v<Decompressor>);
static_assert(std::is_move_assignable_v<Decompressor>);
static_assert(std::is_nothrow_move_constructible_v<Decompressor>);
static_assert(std::is_default_constructible_v<FileForm>);
static_assert(std::is_copy_constructible_v<FileForm>);
static_assert(std::is_copy_assignable_v<FileForm>);
static_assert(std::is_move_constructible_v<FileForm>);
static_assert(std::is_move_assignable_v<FileForm>);
static_assert(std::is_nothrow_move_constructible_v<FileForm>);
static_assert(std::is_trivially_copyable_v<FileForm>);
static_assert(std::is_aggregate_v<FileForm>);
static_assert(std::is_default_constructible_v<LoadOptions>);
static_assert(std::is_copy_constructible_v<LoadOptions>);
static_assert(std::is_copy_assignable_v<LoadOptions>);
static_assert(std::is_move_constructible_v<LoadOptions>);
static_assert(std::is_move_assignable_v<LoadOptions>);
static_assert(std::is_nothrow_move_constructible_v<LoadOptions>);
static_assert(std::is_aggregate_v<LoadOptions>);
static_assert(std::is_move_constructible_v<FileReader>);
static_assert(std::is_move_assignable_v<FileReader>);
static_assert(std::is_nothrow_move_constructible_v<FileReader>);
static_assert(std::is_move_constructible_v<FileWriter>);
static_assert(std::is_move_assignable_v<FileWriter>);
static_assert(std::is_nothrow_move_constructible_v<FileWriter>);
static_assert(std::is_default_constructible_v<FileContent>);
static_assert(std::is_copy_constructible_v<FileContent>);
static_assert(std::is_copy_assignable_v<FileContent>);
static_assert(std::is_move_constructible_v<FileContent>);
static_assert(std::is_move_assignable_v<FileContent>);
static_assert(std::is_nothrow_move_constructible_v<FileContent>);
static_assert(std::is_aggregate_v<FileContent>);
static_assert(std::is_copy_constructible_v<MappedFile>);
static_assert(std::is_copy_assignable_v<MappedFile>);
static_assert(std::is_move_constructible_v<MappedFile>);
static_assert(std::is_move_assignable_v<MappedFile>);
static_assert(std::is_nothrow_move_constructible_v<MappedFile>);
static_assert(std::is_copy_constructible_v<Path>);
static_assert(std::is_copy_assignable_v<Path>);
static_assert(std::is_move_constructible_v<Path>);
static_assert(std::is_move_assignable_v<Path>);
static_assert(std::is_nothrow_move_constructible_v<Path>);
static_assert(std::is_copy_constructible_v<Table>);
static_assert(std::is_copy_assignable_v<Table>);
static_assert(std::is_move_constructible_v<Table>);
static_assert(std::is_move_assignable_v<Table>);
static_assert(std::is_nothrow_move_constructible_v<Table>);
static_assert(std::is_default_constructible_v<Column>);
static_assert(std::is_copy_constructible_v<Column>);
static_assert(std::is_copy_assignable_v<Column>);
static_assert(std::is_move_constructible_v<Column>);
static_assert(std::is_move_assignable_v<Column>);
static_assert(std::is_nothrow_move_constructible_v<Column>);
static_assert(std::is_aggregate_v<Column>);
static_assert(std::is_default_constructible_v<CellView>);
static_assert(std::is_copy_constructible_v<CellView>);
static_assert(std::is_copy_assignable_v<CellView>);
static_assert(std::is_move_constructible_v<CellView>);
static_assert(std::is_move_assignable_v<CellView>);
static_assert(std::is_nothrow_move_constructible_v<CellView>);
static_assert(std::is_trivially_copyable_v<CellView>);
static_assert(std::is_default_constructible_v<RowQuery>);
static_assert(std::is_copy_constructible_v<RowQuery>);
static_assert(std::is_copy_assignable_v<RowQuery>);
static_assert(std::is_move_constructible_v<RowQuery>);
static_assert(std::is_move_assignable_v<RowQuery>);
static_assert(std::is_nothrow_move_constructible_v<RowQuery>);
static_assert(std::is_aggregate_v<RowQuery>);
static_assert(std::is_default_constructible_v<RowStyle>);
static_assert(std::is_copy_constructible_v<RowStyle>);
static_assert(std::is_copy_assignable_v<RowStyle>);
static_assert(std::is_move_constructible_v<RowStyle>);
static_assert(std::is_move_assignable_v<RowStyle>);
static_assert(std::is_nothrow_move_constructible_v<RowStyle>);
static_assert(std::is_trivially_copyable_v<RowStyle>);
static_assert(std::is_aggregate_v<RowStyle>);
static_assert(std::is_default_constructible_v<BinaryLayout>);
static_assert(std::is_copy_constructible_v<BinaryLayout>);
static_assert(std::is_copy_assignable_v<BinaryLayout>);
static_assert(std::is_move_constructible_v<BinaryLayout>);
static_assert(std::is_move_assignable_v<BinaryLayout>);
static_assert(std::is_nothrow_move_constructible_v<BinaryLayout>);
static_assert(std::is_trivially_copyable_v<BinaryLayout>);
static_assert(std::is_aggregate_v<BinaryLayout>);
static_assert(std::is_default_constructible_v<BlockBox>);
static_assert(std::is_copy_constructible_v<BlockBox>);
static_assert(std::is_copy_assignable_v<BlockBox>);
static_assert(std::is_move_constructible_v<BlockBox>);
static_assert(std::is_move_assignable_v<BlockBox>);
static_assert(std::is_nothrow_move_constructible_v<BlockBox>);
static_assert(std::is_trivially_copyable_v<BlockBox>);
static_assert(std::is_aggregate_v<BlockBox>);
static_assert(std::is_default_constructible_v<Shard>);
static_assert(std::is_copy_constructible_v<Shard>);
static_assert(std::is_copy_assignable_v<Shard>);
static_assert(std::is_move_constructible_v<Shard>);
static_assert(std::is_move_assignable_v<Shard>);
static_assert(std::is_nothrow_move_constructible_v<Shard>);
static_assert(std::is_trivially_copyable_v<Shard>);
static_assert(std::is_aggregate_v<Shard>);
static_assert(std::is_default_constructible_v<ScanStats>);
static_assert(std::is_copy_constructible_v<ScanStats>);
static_assert(std::is_copy_assignable_v<ScanStats>);
static_assert(std::is_move_constructible_v<ScanStats>);
static_assert(std::is_move_assignable_v<ScanStats>);
static_assert(std::is_nothrow_move_constructible_v<ScanStats>);
static_assert(std::is_trivially_copyable_v<ScanStats>);
static_assert(std::is_aggregate_v<ScanStats>);
static_assert(std::is_default_constructible_v<InputOptions>);
static_assert(std::is_copy_constructible_v<InputOptions>);
static_assert(std::is_copy_assignable_v<InputOptions>);
static_assert(std::is_move_constructible_v<InputOptions>);
static_assert(std::is_move_assignable_v<InputOptions>);
static_assert(std::is_nothrow_move_constructible_v<InputOptions>);
static_assert(std::is_aggregate_v<InputOptions>);
static_assert(std::is_default_constructible_v<InputFile>);
static_assert(std::is_copy_constructible_v<InputFile>);
static_assert(std::is_copy_assignable_v<InputFile>);
static_assert(std::is_move_constructible_v<InputFile>);
static_assert(std::is_move_assignable_v<InputFile>);
static_assert(std::is_nothrow_move_constructible_v<InputFile>);
static_assert(std::is_aggregate_v<InputFile>);
static_assert(std::is_copy_constructible_v<Inputs>);
static_assert(std::is_copy_assignable_v<Inputs>);
static_assert(std::is_move_constructible_v<Inputs>);
static_assert(std::is_move_assignable_v<Inputs>);
static_assert(std::is_nothrow_move_constructible_v<Inputs>);
static_assert(std::is_default_constructible_v<RowStats>);
static_assert(std::is_copy_constructible_v<RowStats>);
static_assert(std::is_copy_assignable_v<RowStats>);
static_assert(std::is_move_constructible_v<RowStats>);
static_assert(std::is_move_assignable_v<RowStats>);
static_assert(std::is_nothrow_move_constructible_v<RowStats>);
static_assert(std::is_trivially_copyable_v<RowStats>);
static_assert(std::is_aggregate_v<RowStats>);
static_assert(std::is_copy_constructible_v<Rows>);
static_assert(std::is_copy_assignable_v<Rows>);
static_assert(std::is_move_constructible_v<Rows>);
static_assert(std::is_move_assignable_v<Rows>);
static_assert(std::is_nothrow_move_constructible_v<Rows>);
static_assert(std::is_default_constructible_v<ArrowColumn>);
static_assert(std::is_copy_constructible_v<ArrowColumn>);
static_assert(std::is_copy_assignable_v<ArrowColumn>);
static_assert(std::is_move_constructible_v<ArrowColumn>);
static_assert(std::is_move_assignable_v<ArrowColumn>);
static_assert(std::is_nothrow_move_constructible_v<ArrowColumn>);
static_assert(std::is_aggregate_v<ArrowColumn>);
static_assert(std::is_default_constructible_v<ArrowOutcome>);
static_assert(std::is_copy_constructible_v<ArrowOutcome>);
static_assert(std::is_copy_assignable_v<ArrowOutcome>);
static_assert(std::is_move_constructible_v<ArrowOutcome>);
static_assert(std::is_move_assignable_v<ArrowOutcome>);
static_assert(std::is_nothrow_move_constructible_v<ArrowOutcome>);
static_assert(std::is_aggregate_v<ArrowOutcome>);
static_assert(std::is_default_constructible_v<ArrowOptions>);
static_assert(std::is_copy_constructible_v<ArrowOptions>);
static_assert(std::is_copy_assignable_v<ArrowOptions>);
static_assert(std::is_move_constructible_v<ArrowOptions>);
static_assert(std::is_move_assignable_v<ArrowOptions>);
static_assert(std::is_nothrow_move_constructible_v<ArrowOptions>);
static_assert(std::is_aggregate_v<ArrowOptions>);
static_assert(std::is_copy_constructible_v<Document>);
static_assert(std::is_copy_assignable_v<Document>);
static_assert(std::is_move_constructible_v<Document>);
static_assert(std::is_move_assignable_v<Document>);
static_assert(std::is_nothrow_move_constructible_v<Document>);
static_assert(std::is_trivially_copyable_v<Document>);
static_assert(std::is_default_constructible_v<Change>);
static_assert(std::is_copy_constructible_v<Change>);
static_assert(std::is_copy_assignable_v<Change>);
static_assert(std::is_move_constructible_v<Change>);
static_assert(std::is_move_assignable_v<Change>);
static_assert(std::is_nothrow_move_constructible_v<Change>);
static_assert(std::is_trivially_copyable_v<Change>);
static_assert(std::is_aggregate_v<Change>);
static_assert(std::is_default_constructible_v<Destination>);
static_assert(std::is_copy_constructible_v<Destination>);
static_assert(std::is_copy_assignable_v<Destination>);
static_assert(std::is_move_constructible_v<Destination>);
static_assert(std::is_move_assignable_v<Destination>);
static_assert(std::is_nothrow_move_constructible_v<Destination>);
static_assert(std::is_aggregate_v<Destination>);
static_assert(std::is_default_constructible_v<RewriteStats>);
static_assert(std::is_copy_constructible_v<RewriteStats>);
static_assert(std::is_copy_assignable_v<RewriteStats>);
static_assert(std::is_move_constructible_v<RewriteStats>);
static_assert(std::is_move_assignable_v<RewriteStats>);
static_assert(std::is_nothrow_move_constructible_v<RewriteStats>);
static_assert(std::is_trivially_copyable_v<RewriteStats>);
static_assert(std::is_aggregate_v<RewriteStats>);
static_assert(std::is_default_constructible_v<Verdict>);
static_assert(std::is_copy_constructible_v<Verdict>);
static_assert(std::is_copy_assignable_v<Verdict>);
static_assert(std::is_move_constructible_v<Verdict>);
static_assert(std::is_move_assignable_v<Verdict>);
static_assert(std::is_nothrow_move_constructible_v<Verdict>);
static_assert(std::is_aggregate_v<Verdict>);
static_assert(std::is_default_constructible_v<RepairOptions>);
static_assert(std::is_copy_constructible_v<RepairOptions>);
static_assert(std::is_copy_assignable_v<RepairOptions>);
static_assert(std::is_move_constructible_v<RepairOptions>);
static_assert(std::is_move_assignable_v<RepairOptions>);
static_assert(std::is_nothrow_move_constructible_v<RepairOptions>);
static_assert(std::is_aggregate_v<RepairOptions>);
static_assert(std::is_default_constructible_v<PrintOptions>);
static_assert(std::is_copy_constructible_v<PrintOptions>);
static_assert(std::is_copy_assignable_v<PrintOptions>);
static_assert(std::is_move_constructible_v<PrintOptions>);
static_assert(std::is_move_assignable_v<PrintOptions>);
static_assert(std::is_nothrow_move_constructible_v<PrintOptions>);
static_assert(std::is_aggregate_v<PrintOptions>);
static_assert(std::is_move_constructible_v<Printer>);
static_assert(std::is_move_assignable_v<Printer>);
static_assert(std::is_nothrow_move_constructible_v<Printer>);
static_assert(std::is_default_constructible_v<ConvertOptions>);
static_assert(std::is_copy_constructible_v<ConvertOptions>);
static_assert(std::is_copy_assignable_v<ConvertOptions>);
static_assert(std::is_move_constructible_v<ConvertOptions>);
static_assert(std::is_move_assignable_v<ConvertOptions>);
static_assert(std::is_nothrow_move_constructible_v<ConvertOptions>);
static_assert(std::is_aggregate_v<ConvertOptions>);
static_assert(std::is_default_constructible_v<DiffStyle>);
static_assert(std::is_copy_constructible_v<DiffStyle>);
static_assert(std::is_copy_assignable_v<DiffStyle>);
static_assert(std::is_move_constructible_v<DiffStyle>);
static_assert(std::is_move_assignable_v<DiffStyle>);
static_assert(std::is_nothrow_move_constructible_v<DiffStyle>);
static_assert(std::is_trivially_copyable_v<DiffStyle>);
static_assert(std::is_aggregate_v<DiffStyle>);
static_assert(std::is_default_constructible_v<DiffStats>);
static_assert(std::is_copy_constructible_v<DiffStats>);
static_assert(std::is_copy_assignable_v<DiffStats>);
static_assert(std::is_move_constructible_v<DiffStats>);
static_assert(std::is_move_assignable_v<DiffStats>);
static_assert(std::is_nothrow_move_constructible_v<DiffStats>);
static_assert(std::is_trivially_copyable_v<DiffStats>);
static_assert(std::is_aggregate_v<DiffStats>);
static_assert(std::is_default_constructible_v<EditOptions>);
static_assert(std::is_copy_constructible_v<EditOptions>);
static_assert(std::is_copy_assignable_v<EditOptions>);
static_assert(std::is_move_constructible_v<EditOptions>);
static_assert(std::is_move_assignable_v<EditOptions>);
static_assert(std::is_nothrow_move_constructible_v<EditOptions>);
static_assert(std::is_trivially_copyable_v<EditOptions>);
static_assert(std::is_aggregate_v<EditOptions>);
static_assert(std::is_default_constructible_v<EditCount>);
static_assert(std::is_copy_constructible_v<EditCount>);
static_assert(std::is_copy_assignable_v<EditCount>);
static_assert(std::is_move_constructible_v<EditCount>);
static_assert(std::is_move_assignable_v<EditCount>);
static_assert(std::is_nothrow_move_constructible_v<EditCount>);
static_assert(std::is_trivially_copyable_v<EditCount>);
static_assert(std::is_aggregate_v<EditCount>);
static_assert(std::is_copy_constructible_v<Edit>);
static_assert(std::is_copy_assignable_v<Edit>);
static_assert(std::is_move_constructible_v<Edit>);
static_assert(std::is_move_assignable_v<Edit>);
static_assert(std::is_nothrow_move_constructible_v<Edit>);
static_assert(std::is_default_constructible_v<EditScope>);
static_assert(std::is_copy_constructible_v<EditScope>);
static_assert(std::is_copy_assignable_v<EditScope>);
static_assert(std::is_move_constructible_v<EditScope>);
static_assert(std::is_move_assignable_v<EditScope>);
static_assert(std::is_nothrow_move_constructible_v<EditScope>);
static_assert(std::is_aggregate_v<EditScope>);
static_assert(std::is_default_constructible_v<EditStats>);
static_assert(std::is_copy_constructible_v<EditStats>);
static_assert(std::is_copy_assignable_v<EditStats>);
static_assert(std::is_move_constructible_v<EditStats>);
static_assert(std::is_move_assignable_v<EditStats>);
static_assert(std::is_nothrow_move_constructible_v<EditStats>);
static_assert(std::is_trivially_copyable_v<EditStats>);
static_assert(std::is_aggregate_v<EditStats>);
static_assert(std::is_default_constructible_v<GrepOptions>);
static_assert(std::is_copy_constructible_v<GrepOptions>);
static_assert(std::is_copy_assignable_v<GrepOptions>);
static_assert(std::is_move_constructible_v<GrepOptions>);
static_assert(std::is_move_assignable_v<GrepOptions>);
static_assert(std::is_nothrow_move_constructible_v<GrepOptions>);
static_assert(std::is_trivially_copyable_v<GrepOptions>);
static_assert(std::is_aggregate_v<GrepOptions>);
static_assert(std::is_default_constructible_v<DuOptions>);
static_assert(std::is_copy_constructible_v<DuOptions>);
static_assert(std::is_copy_assignable_v<DuOptions>);
static_assert(std::is_move_constructible_v<DuOptions>);
static_assert(std::is_move_assignable_v<DuOptions>);
static_assert(std::is_nothrow_move_constructible_v<DuOptions>);
static_assert(std::is_trivially_copyable_v<DuOptions>);
static_assert(std::is_aggregate_v<DuOptions>);
static_assert(std::is_default_constructible_v<ValueStyle>);
static_assert(std::is_copy_constructible_v<ValueStyle>);
static_assert(std::is_copy_assignable_v<ValueStyle>);
static_assert(std::is_move_constructible_v<ValueStyle>);
static_assert(std::is_move_assignable_v<ValueStyle>);
static_assert(std::is_nothrow_move_constructible_v<ValueStyle>);
static_assert(std::is_trivially_copyable_v<ValueStyle>);
static_assert(std::is_aggregate_v<ValueStyle>);
static_assert(std::is_default_constructible_v<HeatMapQuery>);
static_assert(std::is_copy_constructible_v<HeatMapQuery>);
static_assert(std::is_copy_assignable_v<HeatMapQuery>);
static_assert(std::is_move_constructible_v<HeatMapQuery>);
static_assert(std::is_move_assignable_v<HeatMapQuery>);
static_assert(std::is_nothrow_move_constructible_v<HeatMapQuery>);
static_assert(std::is_aggregate_v<HeatMapQuery>);
static_assert(std::is_default_constructible_v<HeatMapStyle>);
static_assert(std::is_copy_constructible_v<HeatMapStyle>);
static_assert(std::is_copy_assignable_v<HeatMapStyle>);
static_assert(std::is_move_constructible_v<HeatMapStyle>);
static_assert(std::is_move_assignable_v<HeatMapStyle>);
static_assert(std::is_nothrow_move_constructible_v<HeatMapStyle>);
static_assert(std::is_aggregate_v<HeatMapStyle>);
static_assert(std::is_copy_constructible_v<HeatMap>);
static_assert(std::is_copy_assignable_v<HeatMap>);
static_assert(std::is_move_constructible_v<HeatMap>);
static_assert(std::is_move_assignable_v<HeatMap>);
static_assert(std::is_nothrow_move_constructible_v<HeatMap>);
static_assert(std::is_default_constructible_v<HeatMap::TextSize>);
static_assert(std::is_copy_constructible_v<HeatMap::TextSize>);
static_assert(std::is_copy_assignable_v<HeatMap::TextSize>);
static_assert(std::is_move_constructible_v<HeatMap::TextSize>);
static_assert(std::is_move_assignable_v<HeatMap::TextSize>);
static_assert(std::is_nothrow_move_constructible_v<HeatMap::TextSize>);
static_assert(std::is_trivially_copyable_v<HeatMap::TextSize>);
static_assert(std::is_aggregate_v<HeatMap::TextSize>);
static_assert(std::is_default_constructible_v<DimensionInfo>);
static_assert(std::is_copy_constructible_v<DimensionInfo>);
static_assert(std::is_copy_assignable_v<DimensionInfo>);
static_assert(std::is_move_constructible_v<DimensionInfo>);
static_assert(std::is_move_assignable_v<DimensionInfo>);
static_assert(std::is_nothrow_move_constructible_v<DimensionInfo>);
static_assert(std::is_aggregate_v<DimensionInfo>);
static_assert(std::is_default_constructible_v<WorldInfo>);
static_assert(std::is_copy_constructible_v<WorldInfo>);
static_assert(std::is_copy_assignable_v<WorldInfo>);
static_assert(std::is_move_constructible_v<WorldInfo>);
static_assert(std::is_move_assignable_v<WorldInfo>);
static_assert(std::is_nothrow_move_constructible_v<WorldInfo>);
static_assert(std::is_aggregate_v<WorldInfo>);
static_assert(std::is_default_constructible_v<SchematicInfo>);
static_assert(std::is_copy_constructible_v<SchematicInfo>);
static_assert(std::is_copy_assignable_v<SchematicInfo>);
static_assert(std::is_move_constructible_v<SchematicInfo>);
static_assert(std::is_move_assignable_v<SchematicInfo>);
static_assert(std::is_nothrow_move_constructible_v<SchematicInfo>);
static_assert(std::is_aggregate_v<SchematicInfo>);
static_assert(std::is_default_constructible_v<InputInfo>);
static_assert(std::is_copy_constructible_v<InputInfo>);
static_assert(std::is_copy_assignable_v<InputInfo>);
static_assert(std::is_move_constructible_v<InputInfo>);
static_assert(std::is_move_assignable_v<InputInfo>);
static_assert(std::is_nothrow_move_constructible_v<InputInfo>);
static_assert(std::is_aggregate_v<InputInfo>);
static_assert(std::is_default_constructible_v<RegionPosition>);
static_assert(std::is_copy_constructible_v<RegionPosition>);
static_assert(std::is_copy_assignable_v<RegionPosition>);
static_assert(std::is_move_constructible_v<RegionPosition>);
static_assert(std::is_move_assignable_v<RegionPosition>);
static_assert(std::is_nothrow_move_constructible_v<RegionPosition>);
static_assert(std::is_trivially_copyable_v<RegionPosition>);
static_assert(std::is_aggregate_v<RegionPosition>);
static_assert(std::is_default_constructible_v<ChunkSelection>);
static_assert(std::is_copy_constructible_v<ChunkSelection>);
static_assert(std::is_copy_assignable_v<ChunkSelection>);
static_assert(std::is_move_constructible_v<ChunkSelection>);
static_assert(std::is_move_assignable_v<ChunkSelection>);
static_assert(std::is_nothrow_move_constructible_v<ChunkSelection>);
static_assert(std::is_default_constructible_v<PruneStakes>);
static_assert(std::is_copy_constructible_v<PruneStakes>);
static_assert(std::is_copy_assignable_v<PruneStakes>);
static_assert(std::is_move_constructible_v<PruneStakes>);
static_assert(std::is_move_assignable_v<PruneStakes>);
static_assert(std::is_nothrow_move_constructible_v<PruneStakes>);
static_assert(std::is_trivially_copyable_v<PruneStakes>);
static_assert(std::is_aggregate_v<PruneStakes>);
static_assert(std::is_default_constructible_v<PruneRule>);
static_assert(std::is_copy_constructible_v<PruneRule>);
static_assert(std::is_copy_assignable_v<PruneRule>);
static_assert(std::is_move_constructible_v<PruneRule>);
static_assert(std::is_move_assignable_v<PruneRule>);
static_assert(std::is_nothrow_move_constructible_v<PruneRule>);
static_assert(std::is_aggregate_v<PruneRule>);
static_assert(std::is_default_constructible_v<CellReplacement>);
static_assert(std::is_copy_constructible_v<CellReplacement>);
static_assert(std::is_copy_assignable_v<CellReplacement>);
static_assert(std::is_move_constructible_v<CellReplacement>);
static_assert(std::is_move_assignable_v<CellReplacement>);
static_assert(std::is_nothrow_move_constructible_v<CellReplacement>);
static_assert(std::is_aggregate_v<CellReplacement>);
static_assert(std::is_default_constructible_v<CellReplacementStats>);
static_assert(std::is_copy_constructible_v<CellReplacementStats>);
static_assert(std::is_copy_assignable_v<CellReplacementStats>);
static_assert(std::is_move_constructible_v<CellReplacementStats>);
static_assert(std::is_move_assignable_v<CellReplacementStats>);
static_assert(std::is_nothrow_move_constructible_v<CellReplacementStats>);
static_assert(std::is_trivially_copyable_v<CellReplacementStats>);
static_assert(std::is_aggregate_v<CellReplacementStats>);
static_assert(std::is_default_constructible_v<TextReplacement>);
static_assert(std::is_copy_constructible_v<TextReplacement>);
static_assert(std::is_copy_assignable_v<TextReplacement>);
static_assert(std::is_move_constructible_v<TextReplacement>);
static_assert(std::is_move_assignable_v<TextReplacement>);
static_assert(std::is_nothrow_move_constructible_v<TextReplacement>);
static_assert(std::is_aggregate_v<TextReplacement>);
static_assert(std::is_default_constructible_v<UuidReplacementStats>);
static_assert(std::is_copy_constructible_v<UuidReplacementStats>);
static_assert(std::is_copy_assignable_v<UuidReplacementStats>);
static_assert(std::is_move_constructible_v<UuidReplacementStats>);
static_assert(std::is_move_assignable_v<UuidReplacementStats>);
static_assert(std::is_nothrow_move_constructible_v<UuidReplacementStats>);
static_assert(std::is_aggregate_v<UuidReplacementStats>);
static_assert(std::is_default_constructible_v<RestoreStats>);
static_assert(std::is_copy_constructible_v<RestoreStats>);
static_assert(std::is_copy_assignable_v<RestoreStats>);
static_assert(std::is_move_constructible_v<RestoreStats>);
static_assert(std::is_move_assignable_v<RestoreStats>);
static_assert(std::is_nothrow_move_constructible_v<RestoreStats>);
static_assert(std::is_aggregate_v<RestoreStats>);
static_assert(std::is_default_constructible_v<TerrainQuery>);
static_assert(std::is_copy_constructible_v<TerrainQuery>);
static_assert(std::is_copy_assignable_v<TerrainQuery>);
static_assert(std::is_move_constructible_v<TerrainQuery>);
static_assert(std::is_move_assignable_v<TerrainQuery>);
static_assert(std::is_nothrow_move_constructible_v<TerrainQuery>);
static_assert(std::is_aggregate_v<TerrainQuery>);
static_assert(std::is_copy_constructible_v<TerrainMap>);
static_assert(std::is_copy_assignable_v<TerrainMap>);
static_assert(std::is_move_constructible_v<TerrainMap>);
static_assert(std::is_move_assignable_v<TerrainMap>);
static_assert(std::is_nothrow_move_constructible_v<TerrainMap>);
static_assert(std::is_default_constructible_v<TerrainMap::Area>);
static_assert(std::is_copy_constructible_v<TerrainMap::Area>);
static_assert(std::is_copy_assignable_v<TerrainMap::Area>);
static_assert(std::is_move_constructible_v<TerrainMap::Area>);
static_assert(std::is_move_assignable_v<TerrainMap::Area>);
static_assert(std::is_nothrow_move_constructible_v<TerrainMap::Area>);
static_assert(std::is_trivially_copyable_v<TerrainMap::Area>);
static_assert(std::is_aggregate_v<TerrainMap::Area>);
static_assert(std::is_default_constructible_v<ChunkAddress>);
static_assert(std::is_copy_constructible_v<ChunkAddress>);
static_assert(std::is_copy_assignable_v<ChunkAddress>);
static_assert(std::is_move_constructible_v<ChunkAddress>);
static_assert(std::is_move_assignable_v<ChunkAddress>);
static_assert(std::is_nothrow_move_constructible_v<ChunkAddress>);
static_assert(std::is_aggregate_v<ChunkAddress>);
static_assert(std::is_copy_constructible_v<WorldChunks>);
static_assert(std::is_copy_assignable_v<WorldChunks>);
static_assert(std::is_move_constructible_v<WorldChunks>);
static_assert(std::is_move_assignable_v<WorldChunks>);
static_assert(std::is_nothrow_move_constructible_v<WorldChunks>);
static_assert(std::is_default_constructible_v<Difference>);
static_assert(std::is_copy_constructible_v<Difference>);
static_assert(std::is_copy_assignable_v<Difference>);
static_assert(std::is_move_constructible_v<Difference>);
static_assert(std::is_move_assignable_v<Difference>);
static_assert(std::is_nothrow_move_constructible_v<Difference>);
static_assert(std::is_aggregate_v<Difference>);
static_assert(std::is_move_constructible_v<Filter>);
static_assert(std::is_move_assignable_v<Filter>);
static_assert(std::is_nothrow_move_constructible_v<Filter>);
static_assert(std::is_move_constructible_v<PathMatcher>);
static_assert(std::is_move_assignable_v<PathMatcher>);
static_assert(std::is_nothrow_move_constructible_v<PathMatcher>);
static_assert(std::is_default_constructible_v<LinearChunk>);
static_assert(std::is_copy_constructible_v<LinearChunk>);
static_assert(std::is_copy_assignable_v<LinearChunk>);
static_assert(std::is_move_constructible_v<LinearChunk>);
static_assert(std::is_move_assignable_v<LinearChunk>);
static_assert(std::is_nothrow_move_constructible_v<LinearChunk>);
static_assert(std::is_trivially_copyable_v<LinearChunk>);
static_assert(std::is_aggregate_v<LinearChunk>);
static_assert(std::is_default_constructible_v<RegionEntry>);
static_assert(std::is_copy_constructible_v<RegionEntry>);
static_assert(std::is_copy_assignable_v<RegionEntry>);
static_assert(std::is_move_constructible_v<RegionEntry>);
static_assert(std::is_move_assignable_v<RegionEntry>);
static_assert(std::is_nothrow_move_constructible_v<RegionEntry>);
static_assert(std::is_trivially_copyable_v<RegionEntry>);
static_assert(std::is_aggregate_v<RegionEntry>);
static_assert(std::is_default_constructible_v<StoredChunk>);
static_assert(std::is_copy_constructible_v<StoredChunk>);
static_assert(std::is_copy_assignable_v<StoredChunk>);
static_assert(std::is_move_constructible_v<StoredChunk>);
static_assert(std::is_move_assignable_v<StoredChunk>);
static_assert(std::is_nothrow_move_constructible_v<StoredChunk>);
static_assert(std::is_trivially_copyable_v<StoredChunk>);
static_assert(std::is_aggregate_v<StoredChunk>);
static_assert(std::is_default_constructible_v<ParseOptions>);
static_assert(std::is_copy_constructible_v<ParseOptions>);
static_assert(std::is_copy_assignable_v<ParseOptions>);
static_assert(std::is_move_constructible_v<ParseOptions>);
static_assert(std::is_move_assignable_v<ParseOptions>);
static_assert(std::is_nothrow_move_constructible_v<ParseOptions>);
static_assert(std::is_aggregate_v<ParseOptions>);
static_assert(std::is_default_constructible_v<ParsedText>);
static_assert(std::is_copy_constructible_v<ParsedText>);
static_assert(std::is_copy_assignable_v<ParsedText>);
static_assert(std::is_move_constructible_v<ParsedText>);
static_assert(std::is_move_assignable_v<ParsedText>);
static_assert(std::is_nothrow_move_constructible_v<ParsedText>);
static_assert(std::is_aggregate_v<ParsedText>);
static_assert(std::is_default_constructible_v<Value>);
static_assert(std::is_copy_constructible_v<Value>);
static_assert(std::is_copy_assignable_v<Value>);
static_assert(std::is_move_constructible_v<Value>);
static_assert(std::is_move_assignable_v<Value>);
static_assert(std::is_nothrow_move_constructible_v<Value>);
static_assert(std::is_copy_constructible_v<Entry>);
static_assert(std::is_move_constructible_v<Entry>);
static_assert(std::is_nothrow_move_constructible_v<Entry>);
static_assert(std::is_aggregate_v<Entry>);
static_assert(std::is_default_constructible_v<TreeBuilder>);
static_assert(std::is_move_constructible_v<TreeBuilder>);
static_assert(std::is_move_assignable_v<TreeBuilder>);
static_assert(std::is_nothrow_move_constructible_v<TreeBuilder>);
static_assert(std::is_default_constructible_v<Tree>);
static_assert(std::is_copy_constructible_v<Tree>);
static_assert(std::is_copy_assignable_v<Tree>);
static_assert(std::is_move_constructible_v<Tree>);
static_assert(std::is_move_assignable_v<Tree>);
static_assert(std::is_nothrow_move_constructible_v<Tree>);
static_assert(std::is_aggregate_v<Tree>);
static_assert(std::is_default_constructible_v<WorldLock>);
static_assert(std::is_copy_constructible_v<WorldLock>);
static_assert(std::is_copy_assignable_v<WorldLock>);
static_assert(std::is_move_constructible_v<WorldLock>);
static_assert(std::is_move_assignable_v<WorldLock>);
static_assert(std::is_nothrow_move_constructible_v<WorldLock>);
static_assert(std::is_default_constructible_v<ArrowSchema>);
static_assert(std::is_copy_constructible_v<ArrowSchema>);
static_assert(std::is_copy_assignable_v<ArrowSchema>);
static_assert(std::is_move_constructible_v<ArrowSchema>);
static_assert(std::is_move_assignable_v<ArrowSchema>);
static_assert(std::is_nothrow_move_constructible_v<ArrowSchema>);
static_assert(std::is_trivially_copyable_v<ArrowSchema>);
static_assert(std::is_aggregate_v<ArrowSchema>);
static_assert(std::is_default_constructible_v<ArrowArray>);
static_assert(std::is_copy_constructible_v<ArrowArray>);
static_assert(std::is_copy_assignable_v<ArrowArray>);
static_assert(std::is_move_constructible_v<ArrowArray>);
static_assert(std::is_move_assignable_v<ArrowArray>);
static_assert(std::is_nothrow_move_constructible_v<ArrowArray>);
static_assert(std::is_trivially_copyable_v<ArrowArray>);
static_assert(std::is_aggregate_v<ArrowArray>);
static_assert(std::is_default_constructible_v<ArrowArrayStream>);
static_assert(std::is_copy_constructible_v<ArrowArrayStream>);
static_assert(std::is_copy_assignable_v<ArrowArrayStream>);
static_assert(std::is_move_constructible_v<ArrowArrayStream>);
static_assert(std::is_move_assignable_v<ArrowArrayStream>);
static_assert(std::is_nothrow_move_constructible_v<ArrowArrayStream>);
static_assert(std::is_trivially_copyable_v<ArrowArrayStream>);
static_assert(std::is_aggregate_v<ArrowArrayStream>);

// The default of each field.
DEFAULTS(RawView, struct { Type<Tag> tag = Tag::end; } before; KEPT(tag);)
DEFAULTS(RawView, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(RawView, struct { Type<std::uint32_t> max_depth = std::numeric_limits<std::uint32_t>::max(); } before; KEPT(max_depth);)
DEFAULTS(RawView, struct { Type<BytesView> bytes {}; } before; KEPT(bytes);)
DEFAULTS(RawView, struct { Type<std::uint64_t> offset = 0; } before; KEPT(offset);)
DEFAULTS(Error, struct { Type<Errc> code = Errc::none; } before; KEPT(code);)
DEFAULTS(Error, struct { Type<std::uint64_t> offset = 0; } before; KEPT(offset);)
DEFAULTS(Error, struct { Type<std::int64_t> found = 0; } before; KEPT(found);)
DEFAULTS(Error, struct { Type<std::int64_t> expected = 0; } before; KEPT(expected);)
DEFAULTS(Limits, struct { Type<std::uint32_t> max_depth = 512; } before; KEPT(max_depth);)
DEFAULTS(Limits, struct { Type<std::uint64_t> max_document_bytes = unlimited; } before; KEPT(max_document_bytes);)
DEFAULTS(Limits, struct { Type<std::uint64_t> max_inflated_bytes = std::uint64_t{256} << 20; } before; KEPT(max_inflated_bytes);)
DEFAULTS(Limits, struct { Type<std::uint64_t> max_held_bytes = std::uint64_t{256} << 20; } before; KEPT(max_held_bytes);)
DEFAULTS(Limits, struct { Type<std::uint64_t> max_tree_bytes = std::uint64_t{1} << 30; } before; KEPT(max_tree_bytes);)
DEFAULTS(Limits, struct { Type<std::uint64_t> game_quota = unlimited; } before; KEPT(game_quota);)
DEFAULTS(ReadOptions, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(ReadOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(ReadOptions, struct { Type<bool> track_path = false; } before; KEPT(track_path);)
DEFAULTS(ChunkPosition, struct { Type<std::int32_t> x = 0; } before; KEPT(x);)
DEFAULTS(ChunkPosition, struct { Type<std::int32_t> z = 0; } before; KEPT(z);)
DEFAULTS(Problem, struct { Type<Severity> severity = Severity::error; } before; KEPT(severity);)
DEFAULTS(Problem, struct { Type<Error> error {}; } before; KEPT(error.code); KEPT(error.offset); KEPT(error.found); KEPT(error.expected);)
DEFAULTS(Problem, struct { Type<std::string> message {}; } before; KEPT(message);)
DEFAULTS(Problem, struct { Type<std::string> hint {}; } before; KEPT(hint);)
DEFAULTS(Problem, struct { Type<std::string> file {}; } before; KEPT(file);)
DEFAULTS(Problem, struct { Type<std::optional<ChunkPosition>> chunk {}; } before; KEPT(chunk);)
DEFAULTS(Problem, struct { Type<std::optional<std::uint64_t>> offset {}; } before; KEPT(offset);)
DEFAULTS(Problem, struct { Type<std::string> path {}; } before; KEPT(path);)
DEFAULTS(Problem, struct { Type<std::uint64_t> line = 0; } before; KEPT(line);)
DEFAULTS(Problem, struct { Type<std::uint64_t> column = 0; } before; KEPT(column);)
DEFAULTS(Problem, struct { Type<std::string> excerpt {}; } before; KEPT(excerpt);)
DEFAULTS(Problem, struct { Type<std::size_t> caret = 0; } before; KEPT(caret);)
DEFAULTS(Bound<std::int32_t>, struct { Type<std::int32_t> value {}; } before; KEPT(value);)
DEFAULTS(Bound<std::int32_t>, struct { Type<std::optional<Problem>> problem {}; } before; KEPT(problem);)
DEFAULTS(Bound<std::int32_t>, struct { Type<std::uint64_t> consumed = 0; } before; KEPT(consumed);)
DEFAULTS(WriteOptions, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(WriteOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(WriteOptions, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(WriteOptions, struct { Type<bool> mend_text = false; } before; KEPT(mend_text);)
DEFAULTS(FeedResult, struct { Type<FeedStatus> status = FeedStatus::need_more; } before; KEPT(status);)
DEFAULTS(FeedResult, struct { Type<std::size_t> consumed = 0; } before; KEPT(consumed);)
DEFAULTS(ObjectView, struct { Type<ObjectKind> kind = ObjectKind::block_entity; } before; KEPT(kind);)
DEFAULTS(ObjectView, struct { Type<std::string> id {}; } before; KEPT(id);)
DEFAULTS(ObjectView, struct { Type<std::int64_t> count = 1; } before; KEPT(count);)
DEFAULTS(ObjectView, struct { Type<std::optional<std::array<double, 3>>> position {}; } before; KEPT(position);)
DEFAULTS(ObjectView, struct { Type<std::string> name {}; } before; KEPT(name);)
DEFAULTS(ObjectView, struct { Type<std::string> uuid {}; } before; KEPT(uuid);)
DEFAULTS(ObjectView, struct { Type<const ObjectView *> parent = nullptr; } before; KEPT(parent);)
DEFAULTS(ObjectView, struct { Type<std::string> path {}; } before; KEPT(path);)
DEFAULTS(ObjectView, struct { Type<RawView> whole {}; } before; KEPT(whole.tag); KEPT(whole.dialect); KEPT(whole.max_depth); KEPT(whole.bytes); KEPT(whole.offset);)
DEFAULTS(BlockPosition, struct { Type<std::int64_t> x = 0; } before; KEPT(x);)
DEFAULTS(BlockPosition, struct { Type<std::int64_t> y = 0; } before; KEPT(y);)
DEFAULTS(BlockPosition, struct { Type<std::int64_t> z = 0; } before; KEPT(z);)
DEFAULTS(PaletteEntry, struct { Type<RawView> properties {}; } before; KEPT(properties.tag); KEPT(properties.dialect); KEPT(properties.max_depth); KEPT(properties.bytes); KEPT(properties.offset);)
DEFAULTS(PaletteEntry, struct { Type<RawView> whole {}; } before; KEPT(whole.tag); KEPT(whole.dialect); KEPT(whole.max_depth); KEPT(whole.bytes); KEPT(whole.offset);)
DEFAULTS(PaletteEntry, struct { Type<std::int32_t> number = -1; } before; KEPT(number);)
DEFAULTS(PaletteEntry, struct { Type<std::uint16_t> variant = 0; } before; KEPT(variant);)
DEFAULTS(Section::Size, struct { Type<std::uint32_t> x = 0; } before; KEPT(x);)
DEFAULTS(Section::Size, struct { Type<std::uint32_t> y = 0; } before; KEPT(y);)
DEFAULTS(Section::Size, struct { Type<std::uint32_t> z = 0; } before; KEPT(z);)
DEFAULTS(Section, struct { Type<BlockPosition> corner {}; } before; KEPT(corner.x); KEPT(corner.y); KEPT(corner.z);)
DEFAULTS(Section, struct { Type<Section::Size> size {}; } before; KEPT(size.x); KEPT(size.y); KEPT(size.z);)
DEFAULTS(Section, struct { Type<std::uint32_t> cell_width = 1; } before; KEPT(cell_width);)
DEFAULTS(Section, struct { Type<std::uint32_t> cell_height = 1; } before; KEPT(cell_height);)
DEFAULTS(Section, struct { Type<std::span<const PaletteEntry>> palette {}; } before; KEPT(palette);)
DEFAULTS(Section, struct { Type<std::span<const std::uint16_t>> indexes {}; } before; KEPT(indexes);)
DEFAULTS(Section, struct { Type<unsigned int> layer = 0; } before; KEPT(layer);)
DEFAULTS(Heightmap, struct { Type<std::span<const std::int32_t>> heights {}; } before; KEPT(heights);)
DEFAULTS(GameOptions, struct { Type<ReadOptions> read {}; } before; KEPT(read.dialect); KEPT(read.limits.max_depth); KEPT(read.limits.max_document_bytes); KEPT(read.limits.max_inflated_bytes); KEPT(read.limits.max_held_bytes); KEPT(read.limits.max_tree_bytes); KEPT(read.limits.game_quota); KEPT(read.track_path);)
DEFAULTS(GameOptions, struct { Type<std::optional<ChunkPosition>> chunk {}; } before; KEPT(chunk);)
DEFAULTS(GameOptions, struct { Type<ProblemHandler> on_problem {}; } before; KEPT(on_problem);)
DEFAULTS(GameOptions, struct { Type<std::string> dimension {}; } before; KEPT(dimension);)
DEFAULTS(ChunkHeader, struct { Type<ChunkPosition> position {}; } before; KEPT(position.x); KEPT(position.z);)
DEFAULTS(ChunkHeader, struct { Type<std::optional<std::int64_t>> data_version {}; } before; KEPT(data_version);)
DEFAULTS(ChunkHeader, struct { Type<TextView> status {}; } before; KEPT(status.bytes());)
DEFAULTS(SchematicHeader, struct { Type<std::string_view> format {}; } before; KEPT(format);)
DEFAULTS(SchematicHeader, struct { Type<std::optional<std::int64_t>> data_version {}; } before; KEPT(data_version);)
DEFAULTS(FileStamp, struct { Type<std::uint64_t> device = 0; } before; KEPT(device);)
DEFAULTS(FileStamp, struct { Type<std::uint64_t> inode = 0; } before; KEPT(inode);)
DEFAULTS(FileStamp, struct { Type<std::uint64_t> size = 0; } before; KEPT(size);)
DEFAULTS(FileStamp, struct { Type<std::int64_t> modified_at = 0; } before; KEPT(modified_at);)
DEFAULTS(ReplaceOptions, struct { Type<bool> overwrite = true; } before; KEPT(overwrite);)
DEFAULTS(ReplaceOptions, struct { Type<std::optional<FileStamp>> unchanged_since {}; } before; KEPT(unchanged_since);)
DEFAULTS(ReplaceOptions, struct { Type<std::string> permissions_of {}; } before; KEPT(permissions_of);)
DEFAULTS(ReplaceOptions, struct { Type<Backup *> backup = nullptr; } before; KEPT(backup);)
DEFAULTS(FileForm, struct { Type<Compression> compression = Compression::gzip; } before; KEPT(compression);)
DEFAULTS(FileForm, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(FileForm, struct { Type<std::optional<std::int32_t>> header_version {}; } before; KEPT(header_version);)
DEFAULTS(FileForm, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(LoadOptions, struct { Type<std::optional<Dialect>> dialect {}; } before; KEPT(dialect);)
DEFAULTS(LoadOptions, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(LoadOptions, struct { Type<bool> allow_text = false; } before; KEPT(allow_text);)
DEFAULTS(LoadOptions, struct { Type<bool> track_path = false; } before; KEPT(track_path);)
DEFAULTS(LoadOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(LoadOptions, struct { Type<ProblemHandler> on_problem {}; } before; KEPT(on_problem);)
DEFAULTS(FileContent, struct { Type<Bytes> bytes {}; } before; KEPT(bytes);)
DEFAULTS(FileContent, struct { Type<FileForm> form {}; } before; KEPT(form.compression); KEPT(form.dialect); KEPT(form.header_version); KEPT(form.multi);)
DEFAULTS(FileContent, struct { Type<bool> is_text = false; } before; KEPT(is_text);)
DEFAULTS(FileContent, struct { Type<std::optional<FileStamp>> stamp {}; } before; KEPT(stamp);)
DEFAULTS(Column, struct { Type<ColumnType> type = ColumnType::any; } before; KEPT(type);)
DEFAULTS(RowQuery, struct { Type<std::vector<std::string>> select {}; } before; KEPT(select);)
DEFAULTS(RowQuery, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(RowQuery, struct { Type<std::vector<std::string>> by {}; } before; KEPT(by);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::string>> sum {}; } before; KEPT(sum);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::uint64_t>> top {}; } before; KEPT(top);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::uint64_t>> limit {}; } before; KEPT(limit);)
DEFAULTS(RowQuery, struct { Type<std::vector<std::string>> columns {}; } before; KEPT(columns);)
DEFAULTS(RowQuery, struct { Type<std::vector<std::string>> sort {}; } before; KEPT(sort);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::string>> min {}; } before; KEPT(min);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::string>> max {}; } before; KEPT(max);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::string>> avg {}; } before; KEPT(avg);)
DEFAULTS(RowQuery, struct { Type<std::optional<std::uint64_t>> max_groups {}; } before; KEPT(max_groups);)
DEFAULTS(RowStyle, struct { Type<RowFormat> format = RowFormat::jsonl; } before; KEPT(format);)
DEFAULTS(RowStyle, struct { Type<bool> raw = false; } before; KEPT(raw);)
DEFAULTS(RowStyle, struct { Type<bool> terminal = false; } before; KEPT(terminal);)
DEFAULTS(RowStyle, struct { Type<bool> color = false; } before; KEPT(color);)
DEFAULTS(RowStyle, struct { Type<std::size_t> width = 0; } before; KEPT(width);)
DEFAULTS(BinaryLayout, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(BinaryLayout, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(BinaryLayout, struct { Type<std::optional<std::int32_t>> header_version {}; } before; KEPT(header_version);)
DEFAULTS(BlockBox, struct { Type<std::int32_t> x1 = 0; } before; KEPT(x1);)
DEFAULTS(BlockBox, struct { Type<std::int32_t> z1 = 0; } before; KEPT(z1);)
DEFAULTS(BlockBox, struct { Type<std::int32_t> x2 = 0; } before; KEPT(x2);)
DEFAULTS(BlockBox, struct { Type<std::int32_t> z2 = 0; } before; KEPT(z2);)
DEFAULTS(Shard, struct { Type<std::uint32_t> index = 0; } before; KEPT(index);)
DEFAULTS(Shard, struct { Type<std::uint32_t> count = 1; } before; KEPT(count);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> files = 0; } before; KEPT(files);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> documents = 0; } before; KEPT(documents);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> chunks = 0; } before; KEPT(chunks);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> failed_chunks = 0; } before; KEPT(failed_chunks);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> errors = 0; } before; KEPT(errors);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> warnings = 0; } before; KEPT(warnings);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> other_era_chunks = 0; } before; KEPT(other_era_chunks);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> bytes = 0; } before; KEPT(bytes);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> done_file_bytes = 0; } before; KEPT(done_file_bytes);)
DEFAULTS(ScanStats, struct { Type<std::uint64_t> total_file_bytes = 0; } before; KEPT(total_file_bytes);)
DEFAULTS(InputOptions, struct { Type<std::optional<Dialect>> dialect {}; } before; KEPT(dialect);)
DEFAULTS(InputOptions, struct { Type<std::optional<TextFormat>> input_format {}; } before; KEPT(input_format);)
DEFAULTS(InputOptions, struct { Type<SnbtSyntax> snbt = SnbtSyntax::automatic; } before; KEPT(snbt);)
DEFAULTS(InputOptions, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(InputOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(InputOptions, struct { Type<std::vector<WorldPart>> parts {}; } before; KEPT(parts);)
DEFAULTS(InputOptions, struct { Type<std::string> dimension {}; } before; KEPT(dimension);)
DEFAULTS(InputOptions, struct { Type<std::optional<BlockBox>> box {}; } before; KEPT(box);)
DEFAULTS(InputOptions, struct { Type<std::optional<std::int64_t>> since {}; } before; KEPT(since);)
DEFAULTS(InputOptions, struct { Type<std::optional<ChunkPosition>> chunk {}; } before; KEPT(chunk);)
DEFAULTS(InputOptions, struct { Type<Shard> shard {}; } before; KEPT(shard.index); KEPT(shard.count);)
DEFAULTS(InputOptions, struct { Type<bool> quick = false; } before; KEPT(quick);)
DEFAULTS(InputOptions, struct { Type<bool> strict = false; } before; KEPT(strict);)
DEFAULTS(InputOptions, struct { Type<unsigned int> threads = 0; } before; KEPT(threads);)
DEFAULTS(InputOptions, struct { Type<ProblemHandler> on_problem {}; } before; KEPT(on_problem);)
DEFAULTS(InputOptions, struct { Type<std::function<void (const ScanStats &)>> on_progress {}; } before; KEPT(on_progress);)
DEFAULTS(InputOptions, struct { Type<const std::atomic<bool> *> cancel = nullptr; } before; KEPT(cancel);)
DEFAULTS(InputOptions, struct { Type<bool> archives = false; } before; KEPT(archives);)
DEFAULTS(InputOptions, struct { Type<std::shared_ptr<const ChunkSelection>> selection {}; } before; KEPT(selection);)
DEFAULTS(InputOptions, struct { Type<std::string> player {}; } before; KEPT(player);)
DEFAULTS(InputFile, struct { Type<std::string> path {}; } before; KEPT(path);)
DEFAULTS(InputFile, struct { Type<FileKind> kind = FileKind::document; } before; KEPT(kind);)
DEFAULTS(InputFile, struct { Type<std::string> dimension {}; } before; KEPT(dimension);)
DEFAULTS(InputFile, struct { Type<WorldPart> part = WorldPart::none; } before; KEPT(part);)
DEFAULTS(InputFile, struct { Type<std::string> world {}; } before; KEPT(world);)
DEFAULTS(InputFile, struct { Type<std::uint64_t> size = 0; } before; KEPT(size);)
DEFAULTS(InputFile, struct { Type<std::uint64_t> begin = 0; } before; KEPT(begin);)
DEFAULTS(InputFile, struct { Type<std::uint64_t> end = Limits::unlimited; } before; KEPT(end);)
DEFAULTS(RowStats, struct { Type<std::uint64_t> rows = 0; } before; KEPT(rows);)
DEFAULTS(RowStats, struct { Type<ScanStats> scan {}; } before; KEPT(scan.files); KEPT(scan.documents); KEPT(scan.chunks); KEPT(scan.failed_chunks); KEPT(scan.errors); KEPT(scan.warnings); KEPT(scan.other_era_chunks); KEPT(scan.bytes); KEPT(scan.done_file_bytes); KEPT(scan.total_file_bytes);)
DEFAULTS(RowStats, struct { Type<bool> is_cut_short = false; } before; KEPT(is_cut_short);)
DEFAULTS(ArrowColumn, struct { Type<ArrowType> type = ArrowType::string; } before; KEPT(type);)
DEFAULTS(ArrowColumn, struct { Type<bool> is_list = false; } before; KEPT(is_list);)
DEFAULTS(ArrowColumn, struct { Type<std::vector<ArrowColumn>> fields {}; } before; KEPT(fields);)
DEFAULTS(ArrowOutcome, struct { Type<RowStats> stats {}; } before; KEPT(stats.rows); KEPT(stats.scan.files); KEPT(stats.scan.documents); KEPT(stats.scan.chunks); KEPT(stats.scan.failed_chunks); KEPT(stats.scan.errors); KEPT(stats.scan.warnings); KEPT(stats.scan.other_era_chunks); KEPT(stats.scan.bytes); KEPT(stats.scan.done_file_bytes); KEPT(stats.scan.total_file_bytes); KEPT(stats.is_cut_short);)
DEFAULTS(ArrowOutcome, struct { Type<std::vector<std::uint64_t>> mismatches {}; } before; KEPT(mismatches);)
DEFAULTS(ArrowOutcome, struct { Type<std::optional<Problem>> failure {}; } before; KEPT(failure);)
DEFAULTS(ArrowOptions, struct { Type<std::vector<ArrowColumn>> columns {}; } before; KEPT(columns);)
DEFAULTS(ArrowOptions, struct { Type<bool> null_on_mismatch = false; } before; KEPT(null_on_mismatch);)
DEFAULTS(ArrowOptions, struct { Type<std::size_t> batch_rows = 65536; } before; KEPT(batch_rows);)
DEFAULTS(ArrowOptions, struct { Type<std::function<void (const ArrowOutcome &)>> on_end {}; } before; KEPT(on_end);)
DEFAULTS(Destination, struct { Type<WriteMode> mode = WriteMode::dry_run; } before; KEPT(mode);)
DEFAULTS(Destination, struct { Type<std::string> path {}; } before; KEPT(path);)
DEFAULTS(Destination, struct { Type<bool> overwrite = false; } before; KEPT(overwrite);)
DEFAULTS(Destination, struct { Type<std::function<void (const Change &)>> on_change {}; } before; KEPT(on_change);)
DEFAULTS(Destination, struct { Type<bool> unchecked = false; } before; KEPT(unchecked);)
DEFAULTS(Destination, struct { Type<Backup *> backup = nullptr; } before; KEPT(backup);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> files = 0; } before; KEPT(files);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> documents = 0; } before; KEPT(documents);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> chunks = 0; } before; KEPT(chunks);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> values = 0; } before; KEPT(values);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> bytes_before = 0; } before; KEPT(bytes_before);)
DEFAULTS(RewriteStats, struct { Type<std::uint64_t> bytes_after = 0; } before; KEPT(bytes_after);)
DEFAULTS(RewriteStats, struct { Type<ScanStats> scan {}; } before; KEPT(scan.files); KEPT(scan.documents); KEPT(scan.chunks); KEPT(scan.failed_chunks); KEPT(scan.errors); KEPT(scan.warnings); KEPT(scan.other_era_chunks); KEPT(scan.bytes); KEPT(scan.done_file_bytes); KEPT(scan.total_file_bytes);)
DEFAULTS(Verdict, struct { Type<ChangeKind> kind = ChangeKind::none; } before; KEPT(kind);)
DEFAULTS(Verdict, struct { Type<Bytes> bytes {}; } before; KEPT(bytes);)
DEFAULTS(Verdict, struct { Type<std::string> description {}; } before; KEPT(description);)
DEFAULTS(Verdict, struct { Type<std::uint64_t> values = 0; } before; KEPT(values);)
DEFAULTS(RepairOptions, struct { Type<std::string> backup {}; } before; KEPT(backup);)
DEFAULTS(RepairOptions, struct { Type<bool> undelete = false; } before; KEPT(undelete);)
DEFAULTS(PrintOptions, struct { Type<TextFormat> format = TextFormat::snbt; } before; KEPT(format);)
DEFAULTS(PrintOptions, struct { Type<bool> compact = false; } before; KEPT(compact);)
DEFAULTS(PrintOptions, struct { Type<bool> sort_keys = false; } before; KEPT(sort_keys);)
DEFAULTS(PrintOptions, struct { Type<bool> color = false; } before; KEPT(color);)
DEFAULTS(PrintOptions, struct { Type<bool> terminal = false; } before; KEPT(terminal);)
DEFAULTS(PrintOptions, struct { Type<SnbtSyntax> snbt = SnbtSyntax::automatic; } before; KEPT(snbt);)
DEFAULTS(PrintOptions, struct { Type<bool> longs_as_strings = false; } before; KEPT(longs_as_strings);)
DEFAULTS(PrintOptions, struct { Type<bool> pack_structure = false; } before; KEPT(pack_structure);)
DEFAULTS(PrintOptions, struct { Type<BinaryLayout> layout {}; } before; KEPT(layout.dialect); KEPT(layout.multi); KEPT(layout.header_version);)
DEFAULTS(PrintOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(PrintOptions, struct { Type<ProblemHandler> on_problem {}; } before; KEPT(on_problem);)
DEFAULTS(PrintOptions, struct { Type<std::optional<Compression>> compression {}; } before; KEPT(compression);)
DEFAULTS(ConvertOptions, struct { Type<ConvertOptions::Target> target = Target::by_name; } before; KEPT(target);)
DEFAULTS(ConvertOptions, struct { Type<PrintOptions> style {}; } before; KEPT(style.format); KEPT(style.compact); KEPT(style.sort_keys); KEPT(style.color); KEPT(style.terminal); KEPT(style.snbt); KEPT(style.longs_as_strings); KEPT(style.pack_structure); KEPT(style.layout.dialect); KEPT(style.layout.multi); KEPT(style.layout.header_version); KEPT(style.limits.max_depth); KEPT(style.limits.max_document_bytes); KEPT(style.limits.max_inflated_bytes); KEPT(style.limits.max_held_bytes); KEPT(style.limits.max_tree_bytes); KEPT(style.limits.game_quota); KEPT(style.on_problem); KEPT(style.compression);)
DEFAULTS(ConvertOptions, struct { Type<std::optional<Dialect>> dialect {}; } before; KEPT(dialect);)
DEFAULTS(ConvertOptions, struct { Type<std::optional<Compression>> compression {}; } before; KEPT(compression);)
DEFAULTS(ConvertOptions, struct { Type<bool> overwrite = false; } before; KEPT(overwrite);)
DEFAULTS(ConvertOptions, struct { Type<Backup *> backup = nullptr; } before; KEPT(backup);)
DEFAULTS(DiffStyle, struct { Type<DiffFormat> format = DiffFormat::text; } before; KEPT(format);)
DEFAULTS(DiffStyle, struct { Type<bool> abbreviate = false; } before; KEPT(abbreviate);)
DEFAULTS(DiffStyle, struct { Type<bool> color = false; } before; KEPT(color);)
DEFAULTS(DiffStats, struct { Type<std::uint64_t> differences = 0; } before; KEPT(differences);)
DEFAULTS(DiffStats, struct { Type<ScanStats> scan {}; } before; KEPT(scan.files); KEPT(scan.documents); KEPT(scan.chunks); KEPT(scan.failed_chunks); KEPT(scan.errors); KEPT(scan.warnings); KEPT(scan.other_era_chunks); KEPT(scan.bytes); KEPT(scan.done_file_bytes); KEPT(scan.total_file_bytes);)
DEFAULTS(EditOptions, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(EditOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(EditOptions, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(EditOptions, struct { Type<bool> create = true; } before; KEPT(create);)
DEFAULTS(EditCount, struct { Type<std::size_t> matched = 0; } before; KEPT(matched);)
DEFAULTS(EditCount, struct { Type<std::size_t> changed = 0; } before; KEPT(changed);)
DEFAULTS(EditCount, struct { Type<std::size_t> mixed_lists = 0; } before; KEPT(mixed_lists);)
DEFAULTS(EditScope, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(EditScope, struct { Type<bool> create_everywhere = false; } before; KEPT(create_everywhere);)
DEFAULTS(EditScope, struct { Type<std::vector<std::string>> only_if {}; } before; KEPT(only_if);)
DEFAULTS(EditStats, struct { Type<std::uint64_t> matched = 0; } before; KEPT(matched);)
DEFAULTS(EditStats, struct { Type<RewriteStats> written {}; } before; KEPT(written.files); KEPT(written.documents); KEPT(written.chunks); KEPT(written.values); KEPT(written.bytes_before); KEPT(written.bytes_after); KEPT(written.scan.files); KEPT(written.scan.documents); KEPT(written.scan.chunks); KEPT(written.scan.failed_chunks); KEPT(written.scan.errors); KEPT(written.scan.warnings); KEPT(written.scan.other_era_chunks); KEPT(written.scan.bytes); KEPT(written.scan.done_file_bytes); KEPT(written.scan.total_file_bytes);)
DEFAULTS(EditStats, struct { Type<std::uint64_t> chosen_documents = 0; } before; KEPT(chosen_documents);)
DEFAULTS(EditStats, struct { Type<std::uint64_t> skipped_matches = 0; } before; KEPT(skipped_matches);)
DEFAULTS(GrepOptions, struct { Type<bool> ignore_case = false; } before; KEPT(ignore_case);)
DEFAULTS(DuOptions, struct { Type<bool> by_path = false; } before; KEPT(by_path);)
DEFAULTS(ValueStyle, struct { Type<ValueFormat> format = ValueFormat::snbt; } before; KEPT(format);)
DEFAULTS(ValueStyle, struct { Type<bool> raw = false; } before; KEPT(raw);)
DEFAULTS(ValueStyle, struct { Type<bool> terminal = false; } before; KEPT(terminal);)
DEFAULTS(HeatMapQuery, struct { Type<std::vector<std::string>> value {}; } before; KEPT(value);)
DEFAULTS(HeatMapQuery, struct { Type<std::optional<Table>> table {}; } before; KEPT(table);)
DEFAULTS(HeatMapQuery, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(HeatMapQuery, struct { Type<std::optional<std::string>> sum {}; } before; KEPT(sum);)
DEFAULTS(HeatMapStyle, struct { Type<std::string> title {}; } before; KEPT(title);)
DEFAULTS(HeatMapStyle, struct { Type<bool> log_scale = false; } before; KEPT(log_scale);)
DEFAULTS(HeatMap::TextSize, struct { Type<unsigned int> columns = 80; } before; KEPT(columns);)
DEFAULTS(HeatMap::TextSize, struct { Type<unsigned int> rows = 24; } before; KEPT(rows);)
DEFAULTS(HeatMap::TextSize, struct { Type<bool> color = true; } before; KEPT(color);)
DEFAULTS(DimensionInfo, struct { Type<std::string> id {}; } before; KEPT(id);)
DEFAULTS(DimensionInfo, struct { Type<std::uint64_t> chunks = 0; } before; KEPT(chunks);)
DEFAULTS(DimensionInfo, struct { Type<ChunkPosition> min {}; } before; KEPT(min.x); KEPT(min.z);)
DEFAULTS(DimensionInfo, struct { Type<ChunkPosition> max {}; } before; KEPT(max.x); KEPT(max.z);)
DEFAULTS(WorldInfo, struct { Type<std::string> path {}; } before; KEPT(path);)
DEFAULTS(WorldInfo, struct { Type<std::string> name {}; } before; KEPT(name);)
DEFAULTS(WorldInfo, struct { Type<std::string> edition {}; } before; KEPT(edition);)
DEFAULTS(WorldInfo, struct { Type<std::string> version {}; } before; KEPT(version);)
DEFAULTS(WorldInfo, struct { Type<std::optional<std::int64_t>> data_version {}; } before; KEPT(data_version);)
DEFAULTS(WorldInfo, struct { Type<std::optional<std::int64_t>> seed {}; } before; KEPT(seed);)
DEFAULTS(WorldInfo, struct { Type<std::optional<std::int64_t>> last_played {}; } before; KEPT(last_played);)
DEFAULTS(WorldInfo, struct { Type<std::uint64_t> players = 0; } before; KEPT(players);)
DEFAULTS(WorldInfo, struct { Type<std::vector<DimensionInfo>> dimensions {}; } before; KEPT(dimensions);)
DEFAULTS(SchematicInfo, struct { Type<std::string> format {}; } before; KEPT(format);)
DEFAULTS(SchematicInfo, struct { Type<std::array<std::uint32_t, 3>> size {}; } before; KEPT(size);)
DEFAULTS(InputInfo, struct { Type<WorldInfo> whole {}; } before; KEPT(whole.path); KEPT(whole.name); KEPT(whole.edition); KEPT(whole.version); KEPT(whole.data_version); KEPT(whole.seed); KEPT(whole.last_played); KEPT(whole.players); KEPT(whole.dimensions);)
DEFAULTS(InputInfo, struct { Type<std::vector<WorldInfo>> worlds {}; } before; KEPT(worlds);)
DEFAULTS(InputInfo, struct { Type<std::uint64_t> bytes = 0; } before; KEPT(bytes);)
DEFAULTS(InputInfo, struct { Type<std::vector<std::string>> unread {}; } before; KEPT(unread);)
DEFAULTS(InputInfo, struct { Type<std::optional<SchematicInfo>> schematic {}; } before; KEPT(schematic);)
DEFAULTS(RegionPosition, struct { Type<std::int32_t> x = 0; } before; KEPT(x);)
DEFAULTS(RegionPosition, struct { Type<std::int32_t> z = 0; } before; KEPT(z);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> chunks = 0; } before; KEPT(chunks);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> total_chunks = 0; } before; KEPT(total_chunks);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> finished = 0; } before; KEPT(finished);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> with_block_entities = 0; } before; KEPT(with_block_entities);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> inhabited_ticks = 0; } before; KEPT(inhabited_ticks);)
DEFAULTS(PruneStakes, struct { Type<std::uint64_t> most_inhabited_ticks = 0; } before; KEPT(most_inhabited_ticks);)
DEFAULTS(PruneRule, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(PruneRule, struct { Type<std::uint32_t> keep_radius = 0; } before; KEPT(keep_radius);)
DEFAULTS(PruneRule, struct { Type<std::function<void (const PruneStakes &)>> on_decided {}; } before; KEPT(on_decided);)
DEFAULTS(PruneRule, struct { Type<bool> all = false; } before; KEPT(all);)
DEFAULTS(PruneRule, struct { Type<std::vector<ChunkSelection>> keep {}; } before; KEPT(keep);)
DEFAULTS(PruneRule, struct { Type<std::vector<BlockBox>> keep_boxes {}; } before; KEPT(keep_boxes);)
DEFAULTS(CellReplacement, struct { Type<std::string> from {}; } before; KEPT(from);)
DEFAULTS(CellReplacement, struct { Type<std::string> to {}; } before; KEPT(to);)
DEFAULTS(CellReplacement, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(CellReplacement, struct { Type<bool> keep_properties = false; } before; KEPT(keep_properties);)
DEFAULTS(CellReplacementStats, struct { Type<RewriteStats> written {}; } before; KEPT(written.files); KEPT(written.documents); KEPT(written.chunks); KEPT(written.values); KEPT(written.bytes_before); KEPT(written.bytes_after); KEPT(written.scan.files); KEPT(written.scan.documents); KEPT(written.scan.chunks); KEPT(written.scan.failed_chunks); KEPT(written.scan.errors); KEPT(written.scan.warnings); KEPT(written.scan.other_era_chunks); KEPT(written.scan.bytes); KEPT(written.scan.done_file_bytes); KEPT(written.scan.total_file_bytes);)
DEFAULTS(CellReplacementStats, struct { Type<std::uint64_t> matched = 0; } before; KEPT(matched);)
DEFAULTS(CellReplacementStats, struct { Type<std::uint64_t> block_entities = 0; } before; KEPT(block_entities);)
DEFAULTS(CellReplacementStats, struct { Type<std::uint64_t> points_of_interest = 0; } before; KEPT(points_of_interest);)
DEFAULTS(TextReplacement, struct { Type<std::string> from {}; } before; KEPT(from);)
DEFAULTS(TextReplacement, struct { Type<std::string> to {}; } before; KEPT(to);)
DEFAULTS(TextReplacement, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(TextReplacement, struct { Type<bool> ignore_case = false; } before; KEPT(ignore_case);)
DEFAULTS(UuidReplacementStats, struct { Type<RewriteStats> written {}; } before; KEPT(written.files); KEPT(written.documents); KEPT(written.chunks); KEPT(written.values); KEPT(written.bytes_before); KEPT(written.bytes_after); KEPT(written.scan.files); KEPT(written.scan.documents); KEPT(written.scan.chunks); KEPT(written.scan.failed_chunks); KEPT(written.scan.errors); KEPT(written.scan.warnings); KEPT(written.scan.other_era_chunks); KEPT(written.scan.bytes); KEPT(written.scan.done_file_bytes); KEPT(written.scan.total_file_bytes);)
DEFAULTS(UuidReplacementStats, struct { Type<std::uint64_t> renamed_files = 0; } before; KEPT(renamed_files);)
DEFAULTS(UuidReplacementStats, struct { Type<std::vector<std::string>> other_files {}; } before; KEPT(other_files);)
DEFAULTS(RestoreStats, struct { Type<RewriteStats> written {}; } before; KEPT(written.files); KEPT(written.documents); KEPT(written.chunks); KEPT(written.values); KEPT(written.bytes_before); KEPT(written.bytes_after); KEPT(written.scan.files); KEPT(written.scan.documents); KEPT(written.scan.chunks); KEPT(written.scan.failed_chunks); KEPT(written.scan.errors); KEPT(written.scan.warnings); KEPT(written.scan.other_era_chunks); KEPT(written.scan.bytes); KEPT(written.scan.done_file_bytes); KEPT(written.scan.total_file_bytes);)
DEFAULTS(RestoreStats, struct { Type<std::string> dimension {}; } before; KEPT(dimension);)
DEFAULTS(RestoreStats, struct { Type<std::uint64_t> added = 0; } before; KEPT(added);)
DEFAULTS(RestoreStats, struct { Type<std::uint64_t> deleted = 0; } before; KEPT(deleted);)
DEFAULTS(RestoreStats, struct { Type<std::uint64_t> unchanged = 0; } before; KEPT(unchanged);)
DEFAULTS(RestoreStats, struct { Type<std::uint64_t> doubled_entities = 0; } before; KEPT(doubled_entities);)
DEFAULTS(TerrainQuery, struct { Type<std::optional<HeatMapQuery>> heat {}; } before; KEPT(heat);)
DEFAULTS(TerrainQuery, struct { Type<std::uint64_t> max_side = 4096; } before; KEPT(max_side);)
DEFAULTS(TerrainMap::Area, struct { Type<std::int64_t> x1 = 0; } before; KEPT(x1);)
DEFAULTS(TerrainMap::Area, struct { Type<std::int64_t> z1 = 0; } before; KEPT(z1);)
DEFAULTS(TerrainMap::Area, struct { Type<std::int64_t> x2 = 0; } before; KEPT(x2);)
DEFAULTS(TerrainMap::Area, struct { Type<std::int64_t> z2 = 0; } before; KEPT(z2);)
DEFAULTS(TerrainMap::Area, struct { Type<std::int64_t> blocks_per_pixel = 1; } before; KEPT(blocks_per_pixel);)
DEFAULTS(TerrainMap::Area, struct { Type<bool> has_gaps = false; } before; KEPT(has_gaps);)
DEFAULTS(ChunkAddress, struct { Type<ChunkPosition> position {}; } before; KEPT(position.x); KEPT(position.z);)
DEFAULTS(ChunkAddress, struct { Type<std::string> dimension = "minecraft:overworld"; } before; KEPT(dimension);)
DEFAULTS(ChunkAddress, struct { Type<WorldPart> part = WorldPart::region; } before; KEPT(part);)
DEFAULTS(LinearChunk, struct { Type<std::int64_t> saved_at = 0; } before; KEPT(saved_at);)
DEFAULTS(RegionEntry, struct { Type<std::uint32_t> sector = 0; } before; KEPT(sector);)
DEFAULTS(RegionEntry, struct { Type<std::uint32_t> sectors = 0; } before; KEPT(sectors);)
DEFAULTS(RegionEntry, struct { Type<std::int64_t> saved_at = 0; } before; KEPT(saved_at);)
DEFAULTS(RegionEntry, struct { Type<ChunkFault> fault = ChunkFault::none; } before; KEPT(fault);)
DEFAULTS(RegionEntry, struct { Type<bool> shares_sectors = false; } before; KEPT(shares_sectors);)
DEFAULTS(StoredChunk, struct { Type<ChunkFault> fault = ChunkFault::none; } before; KEPT(fault);)
DEFAULTS(StoredChunk, struct { Type<std::int32_t> length = 0; } before; KEPT(length);)
DEFAULTS(StoredChunk, struct { Type<std::uint8_t> compression_id = 0; } before; KEPT(compression_id);)
DEFAULTS(StoredChunk, struct { Type<bool> external = false; } before; KEPT(external);)
DEFAULTS(StoredChunk, struct { Type<BytesView> data {}; } before; KEPT(data);)
DEFAULTS(StoredChunk, struct { Type<BytesView> slack {}; } before; KEPT(slack);)
DEFAULTS(ParseOptions, struct { Type<std::optional<TextFormat>> format {}; } before; KEPT(format);)
DEFAULTS(ParseOptions, struct { Type<SnbtSyntax> snbt = SnbtSyntax::automatic; } before; KEPT(snbt);)
DEFAULTS(ParseOptions, struct { Type<std::optional<Dialect>> dialect {}; } before; KEPT(dialect);)
DEFAULTS(ParseOptions, struct { Type<bool> multi = false; } before; KEPT(multi);)
DEFAULTS(ParseOptions, struct { Type<Limits> limits {}; } before; KEPT(limits.max_depth); KEPT(limits.max_document_bytes); KEPT(limits.max_inflated_bytes); KEPT(limits.max_held_bytes); KEPT(limits.max_tree_bytes); KEPT(limits.game_quota);)
DEFAULTS(ParseOptions, struct { Type<std::string> file {}; } before; KEPT(file);)
DEFAULTS(ParseOptions, struct { Type<ProblemHandler> on_problem {}; } before; KEPT(on_problem);)
DEFAULTS(ParsedText, struct { Type<TextFormat> format = TextFormat::snbt; } before; KEPT(format);)
DEFAULTS(ParsedText, struct { Type<std::optional<Compression>> compression {}; } before; KEPT(compression);)
DEFAULTS(Tree, struct { Type<Value> root {}; } before; KEPT(root);)
DEFAULTS(Tree, struct { Type<std::string> name {}; } before; KEPT(name);)
DEFAULTS(Tree, struct { Type<FileForm> form {}; } before; KEPT(form.compression); KEPT(form.dialect); KEPT(form.header_version); KEPT(form.multi);)

// Macros.
#ifndef NBTFLOW_API
#error NBTFLOW_API is gone
#endif
#ifndef ARROW_C_DATA_INTERFACE
#error ARROW_C_DATA_INTERFACE is gone
#endif
#ifndef ARROW_FLAG_DICTIONARY_ORDERED
#error ARROW_FLAG_DICTIONARY_ORDERED is gone
#endif
static_assert(ARROW_FLAG_DICTIONARY_ORDERED == 1);
#ifndef ARROW_FLAG_NULLABLE
#error ARROW_FLAG_NULLABLE is gone
#endif
static_assert(ARROW_FLAG_NULLABLE == 2);
#ifndef ARROW_FLAG_MAP_KEYS_SORTED
#error ARROW_FLAG_MAP_KEYS_SORTED is gone
#endif
static_assert(ARROW_FLAG_MAP_KEYS_SORTED == 4);
#ifndef ARROW_C_STREAM_INTERFACE
#error ARROW_C_STREAM_INTERFACE is gone
#endif

int main() { return changed_defaults == 0 ? 0 : 1; }
// NOLINTEND
