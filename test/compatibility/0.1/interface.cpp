// A use of every public declaration. Written by test/tools/release/record.py.
// clang-format off
// NOLINTBEGIN
#include <nbtflow/bind.hpp>
#include <nbtflow/bind/field.hpp>
#include <nbtflow/bind/read_struct.hpp>
#include <nbtflow/bind/write_struct.hpp>
#include <nbtflow/core.hpp>
#include <nbtflow/core/api.hpp>
#include <nbtflow/core/array_view.hpp>
#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/callbacks.hpp>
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
#include <nbtflow/io.hpp>
#include <nbtflow/io/atomic_file.hpp>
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
#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/get.hpp>
#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/jobs/print.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/region_table.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/jobs/table.hpp>
#include <nbtflow/query.hpp>
#include <nbtflow/query/diff.hpp>
#include <nbtflow/query/edit.hpp>
#include <nbtflow/query/filter.hpp>
#include <nbtflow/query/path.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/region.hpp>
#include <nbtflow/region/linear_reader.hpp>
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
#include <nbtflow/world/document.hpp>
#include <nbtflow/world/input_file.hpp>
#include <nbtflow/world/input_options.hpp>
#include <nbtflow/world/visit.hpp>

#include "../uses.hpp"

using namespace nbtflow;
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
CALL((printable(any<TextView>())), std::string)

// Field<sample::Record, int>
USE { [[maybe_unused]] Field<sample::Record, int> made = {any<std::string_view>(), any<int sample::Record::*>()}; }
NOTHROW_CALL((any<const Field<sample::Record, int>&>().or_default()), Field<sample::Record, int>)
NOTHROW_CALL((any<const Field<sample::Record, int>&>().or_named(any<std::string_view>())), Field<sample::Record, int>)
NOTHROW_CALL((any<const Field<sample::Record, int>&>().as_list()), Field<sample::Record, int>)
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
struct Layout_1 { Type<Errc> code; Type<std::uint64_t> offset; Type<std::int64_t> found; Type<std::int64_t> expected; };
SAME_PLACE(Error, Layout_1, code);
SAME_PLACE(Error, Layout_1, offset);
SAME_PLACE(Error, Layout_1, found);
SAME_PLACE(Error, Layout_1, expected);
USE { return void(Error{any<Errc>(), any<std::uint64_t>(), any<std::int64_t>(), any<std::int64_t>()}); }
SAME(Bytes, std::vector<std::byte>);
SAME(BytesView, std::span<const std::byte>);
SAME(ByteSource, std::function<std::ptrdiff_t (std::span<std::byte>)>);
SAME(ByteSink, std::function<bool (BytesView)>);
NOTHROW_CALL((to_bytes(any<std::string_view>())), BytesView)
NOTHROW_CALL((to_chars(any<BytesView>())), std::string_view)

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
struct Constant_2 : Event { static_assert(Event::unknown_size == (std::numeric_limits<std::size_t>::max())); };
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
struct Constant_3 : Limits { static_assert(Limits::unlimited == (std::numeric_limits<std::uint64_t>::max())); };
SAME(decltype(Limits::max_depth), std::uint32_t);
SAME(decltype(Limits::max_document_bytes), std::uint64_t);
SAME(decltype(Limits::max_inflated_bytes), std::uint64_t);
SAME(decltype(Limits::max_held_bytes), std::uint64_t);
SAME(decltype(Limits::max_tree_bytes), std::uint64_t);
SAME(decltype(Limits::game_quota), std::uint64_t);
NOTHROW_CALL((Limits::file()), Limits)
NOTHROW_CALL((Limits::network()), Limits)
NOTHROW_CALL((Limits::vanilla_network()), Limits)
struct Layout_4 { Type<std::uint32_t> max_depth; Type<std::uint64_t> max_document_bytes; Type<std::uint64_t> max_inflated_bytes; Type<std::uint64_t> max_held_bytes; Type<std::uint64_t> max_tree_bytes; Type<std::uint64_t> game_quota; };
SAME_PLACE(Limits, Layout_4, max_depth);
SAME_PLACE(Limits, Layout_4, max_document_bytes);
SAME_PLACE(Limits, Layout_4, max_inflated_bytes);
SAME_PLACE(Limits, Layout_4, max_held_bytes);
SAME_PLACE(Limits, Layout_4, max_tree_bytes);
SAME_PLACE(Limits, Layout_4, game_quota);
USE { return void(Limits{any<std::uint32_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>()}); }

// RawView
SAME(decltype(RawView::tag), Tag);
SAME(decltype(RawView::dialect), Dialect);
SAME(decltype(RawView::max_depth), std::uint32_t);
SAME(decltype(RawView::bytes), BytesView);
SAME(decltype(RawView::offset), std::uint64_t);
CALL((any<const RawView&>().first_event()), Event)
CALL((any<const RawView&>().unwrapped()), RawView)
struct Layout_5 { Type<Tag> tag; Type<Dialect> dialect; Type<std::uint32_t> max_depth; Type<BytesView> bytes; Type<std::uint64_t> offset; };
SAME_PLACE(RawView, Layout_5, tag);
SAME_PLACE(RawView, Layout_5, dialect);
SAME_PLACE(RawView, Layout_5, max_depth);
SAME_PLACE(RawView, Layout_5, bytes);
SAME_PLACE(RawView, Layout_5, offset);
USE { return void(RawView{any<Tag>(), any<Dialect>(), any<std::uint32_t>(), any<BytesView>(), any<std::uint64_t>()}); }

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

// FileStamp
SAME(decltype(FileStamp::device), std::uint64_t);
SAME(decltype(FileStamp::inode), std::uint64_t);
SAME(decltype(FileStamp::size), std::uint64_t);
SAME(decltype(FileStamp::modified_at), std::int64_t);
CALL((any<const FileStamp&>() == any<const FileStamp &>()), bool)
CALL((FileStamp::of(any<const std::string &>())), std::optional<FileStamp>)
struct Layout_14 { Type<std::uint64_t> device; Type<std::uint64_t> inode; Type<std::uint64_t> size; Type<std::int64_t> modified_at; };
SAME_PLACE(FileStamp, Layout_14, device);
SAME_PLACE(FileStamp, Layout_14, inode);
SAME_PLACE(FileStamp, Layout_14, size);
SAME_PLACE(FileStamp, Layout_14, modified_at);
USE { return void(FileStamp{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::int64_t>()}); }

// ReplaceOptions
SAME(decltype(ReplaceOptions::overwrite), bool);
SAME(decltype(ReplaceOptions::unchanged_since), std::optional<FileStamp>);
SAME(decltype(ReplaceOptions::permissions_of), std::string);
struct Layout_15 { Type<bool> overwrite; Type<std::optional<FileStamp>> unchanged_since; Type<std::string> permissions_of; };
SAME_PLACE(ReplaceOptions, Layout_15, overwrite);
SAME_PLACE(ReplaceOptions, Layout_15, unchanged_since);
SAME_PLACE(ReplaceOptions, Layout_15, permissions_of);
USE { return void(ReplaceOptions{any<bool>(), any<std::optional<FileStamp>>(), any<std::string>()}); }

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
struct Layout_16 { Type<Compression> compression; Type<Dialect> dialect; Type<std::optional<std::int32_t>> header_version; Type<bool> multi; };
SAME_PLACE(FileForm, Layout_16, compression);
SAME_PLACE(FileForm, Layout_16, dialect);
SAME_PLACE(FileForm, Layout_16, header_version);
SAME_PLACE(FileForm, Layout_16, multi);
USE { return void(FileForm{any<Compression>(), any<Dialect>(), any<std::optional<std::int32_t>>(), any<bool>()}); }

// LoadOptions
SAME(decltype(LoadOptions::dialect), std::optional<Dialect>);
SAME(decltype(LoadOptions::multi), bool);
SAME(decltype(LoadOptions::allow_text), bool);
SAME(decltype(LoadOptions::track_path), bool);
SAME(decltype(LoadOptions::limits), Limits);
SAME(decltype(LoadOptions::on_problem), ProblemHandler);
struct Layout_17 { Type<std::optional<Dialect>> dialect; Type<bool> multi; Type<bool> allow_text; Type<bool> track_path; Type<Limits> limits; Type<ProblemHandler> on_problem; };
SAME_PLACE(LoadOptions, Layout_17, dialect);
SAME_PLACE(LoadOptions, Layout_17, multi);
SAME_PLACE(LoadOptions, Layout_17, allow_text);
SAME_PLACE(LoadOptions, Layout_17, track_path);
SAME_PLACE(LoadOptions, Layout_17, limits);
SAME_PLACE(LoadOptions, Layout_17, on_problem);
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
struct Layout_18 { Type<Bytes> bytes; Type<FileForm> form; Type<bool> is_text; Type<std::optional<FileStamp>> stamp; };
SAME_PLACE(FileContent, Layout_18, bytes);
SAME_PLACE(FileContent, Layout_18, form);
SAME_PLACE(FileContent, Layout_18, is_text);
SAME_PLACE(FileContent, Layout_18, stamp);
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
struct Layout_19 { Type<std::string> name; Type<ColumnType> type; };
SAME_PLACE(Column, Layout_19, name);
SAME_PLACE(Column, Layout_19, type);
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
struct Layout_20 { Type<std::vector<std::string>> select; Type<std::vector<std::string>> where; Type<std::vector<std::string>> by; Type<std::optional<std::string>> sum; Type<std::optional<std::uint64_t>> top; Type<std::optional<std::uint64_t>> limit; };
SAME_PLACE(RowQuery, Layout_20, select);
SAME_PLACE(RowQuery, Layout_20, where);
SAME_PLACE(RowQuery, Layout_20, by);
SAME_PLACE(RowQuery, Layout_20, sum);
SAME_PLACE(RowQuery, Layout_20, top);
SAME_PLACE(RowQuery, Layout_20, limit);
USE { return void(RowQuery{any<std::vector<std::string>>(), any<std::vector<std::string>>(), any<std::vector<std::string>>(), any<std::optional<std::string>>(), any<std::optional<std::uint64_t>>(), any<std::optional<std::uint64_t>>()}); }
SAME(std::underlying_type_t<RowFormat>, std::uint8_t);
ENUMERATOR(RowFormat::table, 0);
ENUMERATOR(RowFormat::jsonl, 1);
ENUMERATOR(RowFormat::csv, 2);

// RowStyle
SAME(decltype(RowStyle::format), RowFormat);
SAME(decltype(RowStyle::raw), bool);
SAME(decltype(RowStyle::terminal), bool);
SAME(decltype(RowStyle::color), bool);
struct Layout_21 { Type<RowFormat> format; Type<bool> raw; Type<bool> terminal; Type<bool> color; };
SAME_PLACE(RowStyle, Layout_21, format);
SAME_PLACE(RowStyle, Layout_21, raw);
SAME_PLACE(RowStyle, Layout_21, terminal);
SAME_PLACE(RowStyle, Layout_21, color);
USE { return void(RowStyle{any<RowFormat>(), any<bool>(), any<bool>(), any<bool>()}); }
SAME(std::underlying_type_t<TextFormat>, std::uint8_t);
ENUMERATOR(TextFormat::snbt, 0);
ENUMERATOR(TextFormat::json, 1);
ENUMERATOR(TextFormat::typed_json, 2);
ENUMERATOR(TextFormat::yaml, 3);
ENUMERATOR(TextFormat::tree, 4);
ENUMERATOR(TextFormat::events, 5);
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
struct Layout_22 { Type<Dialect> dialect; Type<bool> multi; Type<std::optional<std::int32_t>> header_version; };
SAME_PLACE(BinaryLayout, Layout_22, dialect);
SAME_PLACE(BinaryLayout, Layout_22, multi);
SAME_PLACE(BinaryLayout, Layout_22, header_version);
USE { return void(BinaryLayout{any<Dialect>(), any<bool>(), any<std::optional<std::int32_t>>()}); }
NOTHROW_CALL((to_string(any<TextFormat>())), std::string_view)
NOTHROW_CALL((text_format_named(any<std::string_view>())), std::optional<TextFormat>)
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
struct Layout_23 { Type<std::int32_t> x1; Type<std::int32_t> z1; Type<std::int32_t> x2; Type<std::int32_t> z2; };
SAME_PLACE(BlockBox, Layout_23, x1);
SAME_PLACE(BlockBox, Layout_23, z1);
SAME_PLACE(BlockBox, Layout_23, x2);
SAME_PLACE(BlockBox, Layout_23, z2);
USE { return void(BlockBox{any<std::int32_t>(), any<std::int32_t>(), any<std::int32_t>(), any<std::int32_t>()}); }

// Shard
SAME(decltype(Shard::index), std::uint32_t);
SAME(decltype(Shard::count), std::uint32_t);
struct Layout_24 { Type<std::uint32_t> index; Type<std::uint32_t> count; };
SAME_PLACE(Shard, Layout_24, index);
SAME_PLACE(Shard, Layout_24, count);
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
struct Layout_25 { Type<std::uint64_t> files; Type<std::uint64_t> documents; Type<std::uint64_t> chunks; Type<std::uint64_t> failed_chunks; Type<std::uint64_t> errors; Type<std::uint64_t> warnings; Type<std::uint64_t> other_era_chunks; Type<std::uint64_t> bytes; Type<std::uint64_t> done_file_bytes; Type<std::uint64_t> total_file_bytes; };
SAME_PLACE(ScanStats, Layout_25, files);
SAME_PLACE(ScanStats, Layout_25, documents);
SAME_PLACE(ScanStats, Layout_25, chunks);
SAME_PLACE(ScanStats, Layout_25, failed_chunks);
SAME_PLACE(ScanStats, Layout_25, errors);
SAME_PLACE(ScanStats, Layout_25, warnings);
SAME_PLACE(ScanStats, Layout_25, other_era_chunks);
SAME_PLACE(ScanStats, Layout_25, bytes);
SAME_PLACE(ScanStats, Layout_25, done_file_bytes);
SAME_PLACE(ScanStats, Layout_25, total_file_bytes);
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
struct Layout_26 { Type<std::optional<Dialect>> dialect; Type<std::optional<TextFormat>> input_format; Type<SnbtSyntax> snbt; Type<bool> multi; Type<Limits> limits; Type<std::vector<WorldPart>> parts; Type<std::string> dimension; Type<std::optional<BlockBox>> box; Type<std::optional<std::int64_t>> since; Type<std::optional<ChunkPosition>> chunk; Type<Shard> shard; Type<bool> quick; Type<bool> strict; Type<unsigned int> threads; Type<ProblemHandler> on_problem; Type<std::function<void (const ScanStats &)>> on_progress; Type<const std::atomic<bool> *> cancel; };
SAME_PLACE(InputOptions, Layout_26, dialect);
SAME_PLACE(InputOptions, Layout_26, input_format);
SAME_PLACE(InputOptions, Layout_26, snbt);
SAME_PLACE(InputOptions, Layout_26, multi);
SAME_PLACE(InputOptions, Layout_26, limits);
SAME_PLACE(InputOptions, Layout_26, parts);
SAME_PLACE(InputOptions, Layout_26, dimension);
SAME_PLACE(InputOptions, Layout_26, box);
SAME_PLACE(InputOptions, Layout_26, since);
SAME_PLACE(InputOptions, Layout_26, chunk);
SAME_PLACE(InputOptions, Layout_26, shard);
SAME_PLACE(InputOptions, Layout_26, quick);
SAME_PLACE(InputOptions, Layout_26, strict);
SAME_PLACE(InputOptions, Layout_26, threads);
SAME_PLACE(InputOptions, Layout_26, on_problem);
SAME_PLACE(InputOptions, Layout_26, on_progress);
SAME_PLACE(InputOptions, Layout_26, cancel);
USE { return void(InputOptions{any<std::optional<Dialect>>(), any<std::optional<TextFormat>>(), any<SnbtSyntax>(), any<bool>(), any<Limits>(), any<std::vector<WorldPart>>(), any<std::string>(), any<std::optional<BlockBox>>(), any<std::optional<std::int64_t>>(), any<std::optional<ChunkPosition>>(), any<Shard>(), any<bool>(), any<bool>(), any<unsigned int>(), any<ProblemHandler>(), any<std::function<void (const ScanStats &)>>(), any<const std::atomic<bool> *>()}); }
SAME(std::underlying_type_t<FileKind>, std::uint8_t);
ENUMERATOR(FileKind::document, 0);
ENUMERATOR(FileKind::region, 1);
ENUMERATOR(FileKind::linear, 2);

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
struct Layout_27 { Type<std::string> path; Type<FileKind> kind; Type<std::string> dimension; Type<WorldPart> part; Type<std::string> world; Type<std::uint64_t> size; Type<std::uint64_t> begin; Type<std::uint64_t> end; };
SAME_PLACE(InputFile, Layout_27, path);
SAME_PLACE(InputFile, Layout_27, kind);
SAME_PLACE(InputFile, Layout_27, dimension);
SAME_PLACE(InputFile, Layout_27, part);
SAME_PLACE(InputFile, Layout_27, world);
SAME_PLACE(InputFile, Layout_27, size);
SAME_PLACE(InputFile, Layout_27, begin);
SAME_PLACE(InputFile, Layout_27, end);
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
struct Layout_28 { Type<std::uint64_t> rows; Type<ScanStats> scan; };
SAME_PLACE(RowStats, Layout_28, rows);
SAME_PLACE(RowStats, Layout_28, scan);
USE { return void(RowStats{any<std::uint64_t>(), any<ScanStats>()}); }

// Rows
USE { return void(Rows(any<const Table &>())); }
USE { return void(Rows(any<const Table &>(), any<const RowQuery &>())); }
SAME(Rows::OnBatch, FlowFunction<const RowBatch &>);
CALL((any<const Rows&>().columns()), std::vector<Column>)
CALL((any<const Rows&>().read(any<const Inputs &>(), any<const InputOptions &>(), any<Rows::OnBatch>())), RowStats)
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
NOTHROW_CALL((to_string(any<ArrowType>())), std::string_view)
NOTHROW_CALL((arrow_type_named(any<std::string_view>())), std::optional<ArrowType>)

// ArrowColumn
SAME(decltype(ArrowColumn::name), std::string);
SAME(decltype(ArrowColumn::type), ArrowType);
SAME(decltype(ArrowColumn::is_list), bool);
CALL((any<const ArrowColumn&>() == any<const ArrowColumn &>()), bool)
struct Layout_29 { Type<std::string> name; Type<ArrowType> type; Type<bool> is_list; };
SAME_PLACE(ArrowColumn, Layout_29, name);
SAME_PLACE(ArrowColumn, Layout_29, type);
SAME_PLACE(ArrowColumn, Layout_29, is_list);
USE { return void(ArrowColumn{any<std::string>(), any<ArrowType>(), any<bool>()}); }
CALL((arrow_columns(any<const Table &>(), any<const RowQuery &>(), any<const Inputs &>(), any<const InputOptions &>())), std::vector<ArrowColumn>)
CALL((arrow_columns(any<const Table &>(), any<const RowQuery &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const std::vector<ArrowColumn> &>())), std::vector<ArrowColumn>)

// ArrowOutcome
SAME(decltype(ArrowOutcome::stats), RowStats);
SAME(decltype(ArrowOutcome::mismatches), std::vector<std::uint64_t>);
SAME(decltype(ArrowOutcome::failure), std::optional<Problem>);
struct Layout_30 { Type<RowStats> stats; Type<std::vector<std::uint64_t>> mismatches; Type<std::optional<Problem>> failure; };
SAME_PLACE(ArrowOutcome, Layout_30, stats);
SAME_PLACE(ArrowOutcome, Layout_30, mismatches);
SAME_PLACE(ArrowOutcome, Layout_30, failure);
USE { return void(ArrowOutcome{any<RowStats>(), any<std::vector<std::uint64_t>>(), any<std::optional<Problem>>()}); }

// ArrowOptions
SAME(decltype(ArrowOptions::columns), std::vector<ArrowColumn>);
SAME(decltype(ArrowOptions::null_on_mismatch), bool);
SAME(decltype(ArrowOptions::batch_rows), std::size_t);
SAME(decltype(ArrowOptions::on_end), std::function<void (const ArrowOutcome &)>);
struct Layout_31 { Type<std::vector<ArrowColumn>> columns; Type<bool> null_on_mismatch; Type<std::size_t> batch_rows; Type<std::function<void (const ArrowOutcome &)>> on_end; };
SAME_PLACE(ArrowOptions, Layout_31, columns);
SAME_PLACE(ArrowOptions, Layout_31, null_on_mismatch);
SAME_PLACE(ArrowOptions, Layout_31, batch_rows);
SAME_PLACE(ArrowOptions, Layout_31, on_end);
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
struct Layout_32 { Type<std::string_view> file; Type<std::optional<ChunkPosition>> chunk; Type<std::string_view> description; };
SAME_PLACE(Change, Layout_32, file);
SAME_PLACE(Change, Layout_32, chunk);
SAME_PLACE(Change, Layout_32, description);
USE { return void(Change{any<std::string_view>(), any<std::optional<ChunkPosition>>(), any<std::string_view>()}); }

// Destination
SAME(decltype(Destination::mode), WriteMode);
SAME(decltype(Destination::path), std::string);
SAME(decltype(Destination::overwrite), bool);
SAME(decltype(Destination::on_change), std::function<void (const Change &)>);
struct Layout_33 { Type<WriteMode> mode; Type<std::string> path; Type<bool> overwrite; Type<std::function<void (const Change &)>> on_change; };
SAME_PLACE(Destination, Layout_33, mode);
SAME_PLACE(Destination, Layout_33, path);
SAME_PLACE(Destination, Layout_33, overwrite);
SAME_PLACE(Destination, Layout_33, on_change);
USE { return void(Destination{any<WriteMode>(), any<std::string>(), any<bool>(), any<std::function<void (const Change &)>>()}); }

// RewriteStats
SAME(decltype(RewriteStats::files), std::uint64_t);
SAME(decltype(RewriteStats::documents), std::uint64_t);
SAME(decltype(RewriteStats::chunks), std::uint64_t);
SAME(decltype(RewriteStats::values), std::uint64_t);
SAME(decltype(RewriteStats::bytes_before), std::uint64_t);
SAME(decltype(RewriteStats::bytes_after), std::uint64_t);
SAME(decltype(RewriteStats::scan), ScanStats);
struct Layout_34 { Type<std::uint64_t> files; Type<std::uint64_t> documents; Type<std::uint64_t> chunks; Type<std::uint64_t> values; Type<std::uint64_t> bytes_before; Type<std::uint64_t> bytes_after; Type<ScanStats> scan; };
SAME_PLACE(RewriteStats, Layout_34, files);
SAME_PLACE(RewriteStats, Layout_34, documents);
SAME_PLACE(RewriteStats, Layout_34, chunks);
SAME_PLACE(RewriteStats, Layout_34, values);
SAME_PLACE(RewriteStats, Layout_34, bytes_before);
SAME_PLACE(RewriteStats, Layout_34, bytes_after);
SAME_PLACE(RewriteStats, Layout_34, scan);
USE { return void(RewriteStats{any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<std::uint64_t>(), any<ScanStats>()}); }

// Verdict
SAME(decltype(Verdict::kind), ChangeKind);
SAME(decltype(Verdict::bytes), Bytes);
SAME(decltype(Verdict::description), std::string);
SAME(decltype(Verdict::values), std::uint64_t);
struct Layout_35 { Type<ChangeKind> kind; Type<Bytes> bytes; Type<std::string> description; Type<std::uint64_t> values; };
SAME_PLACE(Verdict, Layout_35, kind);
SAME_PLACE(Verdict, Layout_35, bytes);
SAME_PLACE(Verdict, Layout_35, description);
SAME_PLACE(Verdict, Layout_35, values);
USE { return void(Verdict{any<ChangeKind>(), any<Bytes>(), any<std::string>(), any<std::uint64_t>()}); }
SAME(Rewriter, std::function<Verdict (const Document &)>);
CALL((rewrite(any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>(), any<const std::function<Rewriter ()> &>())), RewriteStats)
CALL((check_table()), Table)
CALL((check_table(any<ProblemHandler>())), Table)

// RepairOptions
SAME(decltype(RepairOptions::backup), std::string);
struct Layout_36 { Type<std::string> backup; };
SAME_PLACE(RepairOptions, Layout_36, backup);
USE { return void(RepairOptions{any<std::string>()}); }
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
struct Layout_37 { Type<TextFormat> format; Type<bool> compact; Type<bool> sort_keys; Type<bool> color; Type<bool> terminal; Type<SnbtSyntax> snbt; Type<bool> longs_as_strings; Type<bool> pack_structure; Type<BinaryLayout> layout; Type<Limits> limits; Type<ProblemHandler> on_problem; };
SAME_PLACE(PrintOptions, Layout_37, format);
SAME_PLACE(PrintOptions, Layout_37, compact);
SAME_PLACE(PrintOptions, Layout_37, sort_keys);
SAME_PLACE(PrintOptions, Layout_37, color);
SAME_PLACE(PrintOptions, Layout_37, terminal);
SAME_PLACE(PrintOptions, Layout_37, snbt);
SAME_PLACE(PrintOptions, Layout_37, longs_as_strings);
SAME_PLACE(PrintOptions, Layout_37, pack_structure);
SAME_PLACE(PrintOptions, Layout_37, layout);
SAME_PLACE(PrintOptions, Layout_37, limits);
SAME_PLACE(PrintOptions, Layout_37, on_problem);
USE { return void(PrintOptions{any<TextFormat>(), any<bool>(), any<bool>(), any<bool>(), any<bool>(), any<SnbtSyntax>(), any<bool>(), any<bool>(), any<BinaryLayout>(), any<Limits>(), any<ProblemHandler>()}); }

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
struct Layout_38 { Type<ConvertOptions::Target> target; Type<PrintOptions> style; Type<std::optional<Dialect>> dialect; Type<std::optional<Compression>> compression; Type<bool> overwrite; };
SAME_PLACE(ConvertOptions, Layout_38, target);
SAME_PLACE(ConvertOptions, Layout_38, style);
SAME_PLACE(ConvertOptions, Layout_38, dialect);
SAME_PLACE(ConvertOptions, Layout_38, compression);
SAME_PLACE(ConvertOptions, Layout_38, overwrite);
USE { return void(ConvertOptions{any<ConvertOptions::Target>(), any<PrintOptions>(), any<std::optional<Dialect>>(), any<std::optional<Compression>>(), any<bool>()}); }
CALL((convert(any<const std::string &>(), any<const std::string &>())), std::size_t)
CALL((convert(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>())), std::size_t)
CALL((convert(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const ConvertOptions &>())), std::size_t)
SAME(std::underlying_type_t<DiffFormat>, std::uint8_t);
ENUMERATOR(DiffFormat::text, 0);
ENUMERATOR(DiffFormat::jsonl, 1);

// DiffStyle
SAME(decltype(DiffStyle::format), DiffFormat);
SAME(decltype(DiffStyle::abbreviate), bool);
SAME(decltype(DiffStyle::color), bool);
struct Layout_39 { Type<DiffFormat> format; Type<bool> abbreviate; Type<bool> color; };
SAME_PLACE(DiffStyle, Layout_39, format);
SAME_PLACE(DiffStyle, Layout_39, abbreviate);
SAME_PLACE(DiffStyle, Layout_39, color);
USE { return void(DiffStyle{any<DiffFormat>(), any<bool>(), any<bool>()}); }

// DiffStats
SAME(decltype(DiffStats::differences), std::uint64_t);
SAME(decltype(DiffStats::scan), ScanStats);
struct Layout_40 { Type<std::uint64_t> differences; Type<ScanStats> scan; };
SAME_PLACE(DiffStats, Layout_40, differences);
SAME_PLACE(DiffStats, Layout_40, scan);
USE { return void(DiffStats{any<std::uint64_t>(), any<ScanStats>()}); }
CALL((write_differences(any<const std::string &>(), any<const std::string &>(), any<const InputOptions &>(), any<const DiffStyle &>(), any<const ByteSink &>())), DiffStats)

// EditOptions
SAME(decltype(EditOptions::dialect), Dialect);
SAME(decltype(EditOptions::limits), Limits);
SAME(decltype(EditOptions::multi), bool);
SAME(decltype(EditOptions::create), bool);
struct Layout_41 { Type<Dialect> dialect; Type<Limits> limits; Type<bool> multi; Type<bool> create; };
SAME_PLACE(EditOptions, Layout_41, dialect);
SAME_PLACE(EditOptions, Layout_41, limits);
SAME_PLACE(EditOptions, Layout_41, multi);
SAME_PLACE(EditOptions, Layout_41, create);
USE { return void(EditOptions{any<Dialect>(), any<Limits>(), any<bool>(), any<bool>()}); }

// EditCount
SAME(decltype(EditCount::matched), std::size_t);
SAME(decltype(EditCount::changed), std::size_t);
SAME(decltype(EditCount::mixed_lists), std::size_t);
struct Layout_42 { Type<std::size_t> matched; Type<std::size_t> changed; Type<std::size_t> mixed_lists; };
SAME_PLACE(EditCount, Layout_42, matched);
SAME_PLACE(EditCount, Layout_42, changed);
SAME_PLACE(EditCount, Layout_42, mixed_lists);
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
struct Layout_43 { Type<std::vector<std::string>> where; Type<bool> create_everywhere; };
SAME_PLACE(EditScope, Layout_43, where);
SAME_PLACE(EditScope, Layout_43, create_everywhere);
USE { return void(EditScope{any<std::vector<std::string>>(), any<bool>()}); }

// EditStats
SAME(decltype(EditStats::matched), std::uint64_t);
SAME(decltype(EditStats::written), RewriteStats);
struct Layout_44 { Type<std::uint64_t> matched; Type<RewriteStats> written; };
SAME_PLACE(EditStats, Layout_44, matched);
SAME_PLACE(EditStats, Layout_44, written);
USE { return void(EditStats{any<std::uint64_t>(), any<RewriteStats>()}); }
CALL((apply_edit(any<const Edit &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), EditStats)
CALL((apply_edit(any<const Edit &>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>(), any<const EditScope &>())), EditStats)
CALL((list_table(any<std::string_view>())), Table)
CALL((list_table_names()), std::vector<std::string_view>)

// GrepOptions
SAME(decltype(GrepOptions::ignore_case), bool);
struct Layout_45 { Type<bool> ignore_case; };
SAME_PLACE(GrepOptions, Layout_45, ignore_case);
USE { return void(GrepOptions{any<bool>()}); }
CALL((grep_table(any<std::string_view>())), Table)
CALL((grep_table(any<std::string_view>(), any<const GrepOptions &>())), Table)

// DuOptions
SAME(decltype(DuOptions::by_path), bool);
struct Layout_46 { Type<bool> by_path; };
SAME_PLACE(DuOptions, Layout_46, by_path);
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
struct Layout_47 { Type<ValueFormat> format; Type<bool> raw; Type<bool> terminal; };
SAME_PLACE(ValueStyle, Layout_47, format);
SAME_PLACE(ValueStyle, Layout_47, raw);
SAME_PLACE(ValueStyle, Layout_47, terminal);
USE { return void(ValueStyle{any<ValueFormat>(), any<bool>(), any<bool>()}); }
CALL((write_matches(any<const Path &>(), any<const Inputs &>(), any<const InputOptions &>(), any<const ValueStyle &>(), any<const ByteSink &>())), RowStats)

// HeatMapQuery
SAME(decltype(HeatMapQuery::value), std::vector<std::string>);
SAME(decltype(HeatMapQuery::table), std::optional<Table>);
SAME(decltype(HeatMapQuery::where), std::vector<std::string>);
SAME(decltype(HeatMapQuery::sum), std::optional<std::string>);
struct Layout_48 { Type<std::vector<std::string>> value; Type<std::optional<Table>> table; Type<std::vector<std::string>> where; Type<std::optional<std::string>> sum; };
SAME_PLACE(HeatMapQuery, Layout_48, value);
SAME_PLACE(HeatMapQuery, Layout_48, table);
SAME_PLACE(HeatMapQuery, Layout_48, where);
SAME_PLACE(HeatMapQuery, Layout_48, sum);
USE { return void(HeatMapQuery{any<std::vector<std::string>>(), any<std::optional<Table>>(), any<std::vector<std::string>>(), any<std::optional<std::string>>()}); }

// HeatMapStyle
SAME(decltype(HeatMapStyle::title), std::string);
SAME(decltype(HeatMapStyle::log_scale), bool);
struct Layout_49 { Type<std::string> title; Type<bool> log_scale; };
SAME_PLACE(HeatMapStyle, Layout_49, title);
SAME_PLACE(HeatMapStyle, Layout_49, log_scale);
USE { return void(HeatMapStyle{any<std::string>(), any<bool>()}); }

// HeatMap
USE { [[maybe_unused]] HeatMap made = {any<const HeatMapQuery &>(), any<const std::string &>(), any<const InputOptions &>()}; }
NOTHROW_CALL((any<const HeatMap&>().stats()), const RowStats &)
CALL((any<const HeatMap&>().png(any<const HeatMapStyle &>())), Bytes)

// HeatMap::TextSize
SAME(decltype(HeatMap::TextSize::columns), unsigned int);
SAME(decltype(HeatMap::TextSize::rows), unsigned int);
SAME(decltype(HeatMap::TextSize::color), bool);
struct Layout_50 { Type<unsigned int> columns; Type<unsigned int> rows; Type<bool> color; };
SAME_PLACE(HeatMap::TextSize, Layout_50, columns);
SAME_PLACE(HeatMap::TextSize, Layout_50, rows);
SAME_PLACE(HeatMap::TextSize, Layout_50, color);
USE { return void(HeatMap::TextSize{any<unsigned int>(), any<unsigned int>(), any<bool>()}); }
CALL((any<const HeatMap&>().text(any<const HeatMapStyle &>(), any<const HeatMap::TextSize &>())), std::string)
CALL((print_documents(any<const Inputs &>(), any<const InputOptions &>(), any<const PrintOptions &>(), any<const ByteSink &>())), ScanStats)
CALL((read_document(any<const std::string &>(), any<const InputOptions &>())), std::optional<Bytes>)
CALL((put_chunk(any<BytesView>(), any<const std::string &>(), any<ChunkPosition>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((delete_chunk(any<const std::string &>(), any<ChunkPosition>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((recompress(any<Compression>(), any<const std::vector<std::string> &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)

// PruneRule
SAME(decltype(PruneRule::where), std::vector<std::string>);
SAME(decltype(PruneRule::keep_radius), std::uint32_t);
struct Layout_51 { Type<std::vector<std::string>> where; Type<std::uint32_t> keep_radius; };
SAME_PLACE(PruneRule, Layout_51, where);
SAME_PLACE(PruneRule, Layout_51, keep_radius);
USE { return void(PruneRule{any<std::vector<std::string>>(), any<std::uint32_t>()}); }
CALL((prune(any<const PruneRule &>(), any<const std::string &>(), any<const InputOptions &>(), any<const Destination &>())), RewriteStats)
CALL((region_table()), Table)

// Difference
SAME(decltype(Difference::path), std::string);
SAME(decltype(Difference::before), RawView);
SAME(decltype(Difference::after), RawView);
struct Layout_52 { Type<std::string> path; Type<RawView> before; Type<RawView> after; };
SAME_PLACE(Difference, Layout_52, path);
SAME_PLACE(Difference, Layout_52, before);
SAME_PLACE(Difference, Layout_52, after);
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

// RegionPosition
SAME(decltype(RegionPosition::slots), const std::uint32_t);
struct Constant_53 : RegionPosition { static_assert(RegionPosition::slots == (1024)); };
SAME(decltype(RegionPosition::x), std::int32_t);
SAME(decltype(RegionPosition::z), std::int32_t);
NOTHROW_CALL((any<const RegionPosition&>() == any<const RegionPosition &>()), bool)
NOTHROW_CALL((RegionPosition::of(any<ChunkPosition>())), RegionPosition)
NOTHROW_CALL((RegionPosition::from_name(any<std::string_view>())), std::optional<RegionPosition>)
NOTHROW_CALL((any<const RegionPosition&>().chunk(any<std::uint32_t>())), ChunkPosition)
NOTHROW_CALL((any<const RegionPosition&>().resolve(any<ChunkPosition>())), std::optional<ChunkPosition>)
NOTHROW_CALL((RegionPosition::slot_of(any<ChunkPosition>())), std::uint32_t)
struct Layout_54 { Type<std::int32_t> x; Type<std::int32_t> z; };
SAME_PLACE(RegionPosition, Layout_54, x);
SAME_PLACE(RegionPosition, Layout_54, z);
USE { return void(RegionPosition{any<std::int32_t>(), any<std::int32_t>()}); }

// LinearChunk
SAME(decltype(LinearChunk::position), ChunkPosition);
SAME(decltype(LinearChunk::saved_at), std::int64_t);
SAME(decltype(LinearChunk::bytes), BytesView);
struct Layout_55 { Type<ChunkPosition> position; Type<std::int64_t> saved_at; Type<BytesView> bytes; };
SAME_PLACE(LinearChunk, Layout_55, position);
SAME_PLACE(LinearChunk, Layout_55, saved_at);
SAME_PLACE(LinearChunk, Layout_55, bytes);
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
struct Layout_56 { Type<ChunkPosition> position; Type<std::uint32_t> sector; Type<std::uint32_t> sectors; Type<std::int64_t> saved_at; Type<ChunkFault> fault; Type<bool> shares_sectors; };
SAME_PLACE(RegionEntry, Layout_56, position);
SAME_PLACE(RegionEntry, Layout_56, sector);
SAME_PLACE(RegionEntry, Layout_56, sectors);
SAME_PLACE(RegionEntry, Layout_56, saved_at);
SAME_PLACE(RegionEntry, Layout_56, fault);
SAME_PLACE(RegionEntry, Layout_56, shares_sectors);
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
struct Layout_57 { Type<RegionEntry> entry; Type<ChunkFault> fault; Type<std::int32_t> length; Type<std::uint8_t> compression_id; Type<bool> external; Type<BytesView> data; Type<BytesView> slack; };
SAME_PLACE(StoredChunk, Layout_57, entry);
SAME_PLACE(StoredChunk, Layout_57, fault);
SAME_PLACE(StoredChunk, Layout_57, length);
SAME_PLACE(StoredChunk, Layout_57, compression_id);
SAME_PLACE(StoredChunk, Layout_57, external);
SAME_PLACE(StoredChunk, Layout_57, data);
SAME_PLACE(StoredChunk, Layout_57, slack);
USE { return void(StoredChunk{any<RegionEntry>(), any<ChunkFault>(), any<std::int32_t>(), any<std::uint8_t>(), any<bool>(), any<BytesView>(), any<BytesView>()}); }

// RegionReader
SAME(decltype(RegionReader::sector_bytes), const std::size_t);
struct Constant_58 : RegionReader { static_assert(RegionReader::sector_bytes == (4096)); };
SAME(decltype(RegionReader::header_bytes), const std::size_t);
struct Constant_59 : RegionReader { static_assert(RegionReader::header_bytes == (2 * sector_bytes)); };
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
struct Layout_60 { Type<std::optional<TextFormat>> format; Type<SnbtSyntax> snbt; Type<std::optional<Dialect>> dialect; Type<bool> multi; Type<Limits> limits; Type<std::string> file; Type<ProblemHandler> on_problem; };
SAME_PLACE(ParseOptions, Layout_60, format);
SAME_PLACE(ParseOptions, Layout_60, snbt);
SAME_PLACE(ParseOptions, Layout_60, dialect);
SAME_PLACE(ParseOptions, Layout_60, multi);
SAME_PLACE(ParseOptions, Layout_60, limits);
SAME_PLACE(ParseOptions, Layout_60, file);
SAME_PLACE(ParseOptions, Layout_60, on_problem);
USE { return void(ParseOptions{any<std::optional<TextFormat>>(), any<SnbtSyntax>(), any<std::optional<Dialect>>(), any<bool>(), any<Limits>(), any<std::string>(), any<ProblemHandler>()}); }

// ParsedText
SAME(decltype(ParsedText::bytes), Bytes);
SAME(decltype(ParsedText::layout), BinaryLayout);
SAME(decltype(ParsedText::format), TextFormat);
struct Layout_61 { Type<Bytes> bytes; Type<BinaryLayout> layout; Type<TextFormat> format; };
SAME_PLACE(ParsedText, Layout_61, bytes);
SAME_PLACE(ParsedText, Layout_61, layout);
SAME_PLACE(ParsedText, Layout_61, format);
USE { return void(ParsedText{any<Bytes>(), any<BinaryLayout>(), any<TextFormat>()}); }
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
CALL((any<const Value&>().walk(any<HandlerView>())), void)
CALL((any<const Value&>().walk(any<HandlerView>(), any<TextView>())), void)
CALL((any<const Value&>().walk(any<Writer &>())), void)
CALL((any<const Value&>().walk(any<Writer &>(), any<TextView>())), void)
CALL((any<const Value &>() == any<const Value &>()), bool)

// Entry
SAME(decltype(Entry::name), const TextView);
SAME(decltype(Entry::value), Value);
struct Layout_62 { Type<const TextView> name; Type<Value> value; };
SAME_PLACE(Entry, Layout_62, name);
SAME_PLACE(Entry, Layout_62, value);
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
struct Layout_63 { Type<Value> root; Type<std::string> name; Type<FileForm> form; };
SAME_PLACE(Tree, Layout_63, root);
SAME_PLACE(Tree, Layout_63, name);
SAME_PLACE(Tree, Layout_63, form);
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
struct Subclass_64 : DocumentVisitor { Subclass_64() : DocumentVisitor() {} };
CALL((any<const DocumentVisitor&>().access()), DocumentAccess)
CALL((any<const DocumentVisitor&>().batch_size()), std::size_t)
CALL((any<DocumentVisitor&>().visit(any<const Document &>())), void)
CALL((any<DocumentVisitor&>().take_output()), std::function<Flow ()>)
struct Subclass_65 : DocumentVisitor { DocumentAccess access () const override; std::size_t batch_size () const override; void visit (const Document &) override; std::function<Flow ()> take_output () override; };
static_assert(std::is_default_constructible_v<Subclass_65>);
struct Subclass_66 : DocumentVisitor { void visit (const Document &) override; };
static_assert(std::is_default_constructible_v<Subclass_66>);
SAME(VisitorFactory, std::function<std::unique_ptr<DocumentVisitor> ()>);
CALL((visit_inputs(any<const Inputs &>(), any<const InputOptions &>(), any<const VisitorFactory &>())), ScanStats)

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
struct Layout_67 { Type<const char *> format; Type<const char *> name; Type<const char *> metadata; Type<std::int64_t> flags; Type<std::int64_t> n_children; Type<ArrowSchema **> children; Type<ArrowSchema *> dictionary; Type<void (*)(ArrowSchema *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowSchema, Layout_67, format);
SAME_PLACE(ArrowSchema, Layout_67, name);
SAME_PLACE(ArrowSchema, Layout_67, metadata);
SAME_PLACE(ArrowSchema, Layout_67, flags);
SAME_PLACE(ArrowSchema, Layout_67, n_children);
SAME_PLACE(ArrowSchema, Layout_67, children);
SAME_PLACE(ArrowSchema, Layout_67, dictionary);
SAME_PLACE(ArrowSchema, Layout_67, release);
SAME_PLACE(ArrowSchema, Layout_67, private_data);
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
struct Layout_68 { Type<std::int64_t> length; Type<std::int64_t> null_count; Type<std::int64_t> offset; Type<std::int64_t> n_buffers; Type<std::int64_t> n_children; Type<const void **> buffers; Type<ArrowArray **> children; Type<ArrowArray *> dictionary; Type<void (*)(ArrowArray *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowArray, Layout_68, length);
SAME_PLACE(ArrowArray, Layout_68, null_count);
SAME_PLACE(ArrowArray, Layout_68, offset);
SAME_PLACE(ArrowArray, Layout_68, n_buffers);
SAME_PLACE(ArrowArray, Layout_68, n_children);
SAME_PLACE(ArrowArray, Layout_68, buffers);
SAME_PLACE(ArrowArray, Layout_68, children);
SAME_PLACE(ArrowArray, Layout_68, dictionary);
SAME_PLACE(ArrowArray, Layout_68, release);
SAME_PLACE(ArrowArray, Layout_68, private_data);
USE { return void(ArrowArray{any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<std::int64_t>(), any<const void **>(), any<ArrowArray **>(), any<ArrowArray *>(), any<void (*)(ArrowArray *)>(), any<void *>()}); }

// ArrowArrayStream
SAME(decltype(ArrowArrayStream::get_schema), int (*)(ArrowArrayStream *, ArrowSchema *));
SAME(decltype(ArrowArrayStream::get_next), int (*)(ArrowArrayStream *, ArrowArray *));
SAME(decltype(ArrowArrayStream::get_last_error), const char *(*)(ArrowArrayStream *));
SAME(decltype(ArrowArrayStream::release), void (*)(ArrowArrayStream *));
SAME(decltype(ArrowArrayStream::private_data), void *);
struct Layout_69 { Type<int (*)(ArrowArrayStream *, ArrowSchema *)> get_schema; Type<int (*)(ArrowArrayStream *, ArrowArray *)> get_next; Type<const char *(*)(ArrowArrayStream *)> get_last_error; Type<void (*)(ArrowArrayStream *)> release; Type<void *> private_data; };
SAME_PLACE(ArrowArrayStream, Layout_69, get_schema);
SAME_PLACE(ArrowArrayStream, Layout_69, get_next);
SAME_PLACE(ArrowArrayStream, Layout_69, get_last_error);
SAME_PLACE(ArrowArrayStream, Layout_69, release);
SAME_PLACE(ArrowArrayStream, Layout_69, private_data);
USE { return void(ArrowArrayStream{any<int (*)(ArrowArrayStream *, ArrowSchema *)>(), any<int (*)(ArrowArrayStream *, ArrowArray *)>(), any<const char *(*)(ArrowArrayStream *)>(), any<void (*)(ArrowArrayStream *)>(), any<void *>()}); }

// What can be done with each class.
static_assert(std::is_default_constructible_v<TextView>);
static_assert(std::is_copy_constructible_v<TextView>);
static_assert(std::is_copy_assignable_v<TextView>);
static_assert(std::is_move_constructible_v<TextView>);
static_assert(std::is_move_assignable_v<TextView>);
static_assert(std::is_nothrow_move_constructible_v<TextView>);
static_assert(std::is_trivially_copyable_v<TextView>);
static_assert(std::is_copy_constructible_v<Field<sample::Record, int>>);
static_assert(std::is_copy_assignable_v<Field<sample::Record, int>>);
static_assert(std::is_move_constructible_v<Field<sample::Record, int>>);
static_assert(std::is_move_assignable_v<Field<sample::Record, int>>);
static_assert(std::is_nothrow_move_constructible_v<Field<sample::Record, int>>);
static_assert(std::is_trivially_copyable_v<Field<sample::Record, int>>);
static_assert(std::is_default_constructible_v<Error>);
static_assert(std::is_copy_constructible_v<Error>);
static_assert(std::is_copy_assignable_v<Error>);
static_assert(std::is_move_constructible_v<Error>);
static_assert(std::is_move_assignable_v<Error>);
static_assert(std::is_nothrow_move_constructible_v<Error>);
static_assert(std::is_trivially_copyable_v<Error>);
static_assert(std::is_aggregate_v<Error>);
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
static_assert(std::is_default_constructible_v<Event>);
static_assert(std::is_copy_constructible_v<Event>);
static_assert(std::is_copy_assignable_v<Event>);
static_assert(std::is_move_constructible_v<Event>);
static_assert(std::is_move_assignable_v<Event>);
static_assert(std::is_nothrow_move_constructible_v<Event>);
static_assert(std::is_trivially_copyable_v<Event>);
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
static_assert(std::is_default_constructible_v<RawView>);
static_assert(std::is_copy_constructible_v<RawView>);
static_assert(std::is_copy_assignable_v<RawView>);
static_assert(std::is_move_constructible_v<RawView>);
static_assert(std::is_move_assignable_v<RawView>);
static_assert(std::is_nothrow_move_constructible_v<RawView>);
static_assert(std::is_trivially_copyable_v<RawView>);
static_assert(std::is_aggregate_v<RawView>);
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
static_assert(std::is_default_constructible_v<PruneRule>);
static_assert(std::is_copy_constructible_v<PruneRule>);
static_assert(std::is_copy_assignable_v<PruneRule>);
static_assert(std::is_move_constructible_v<PruneRule>);
static_assert(std::is_move_assignable_v<PruneRule>);
static_assert(std::is_nothrow_move_constructible_v<PruneRule>);
static_assert(std::is_aggregate_v<PruneRule>);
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
static_assert(std::is_default_constructible_v<RegionPosition>);
static_assert(std::is_copy_constructible_v<RegionPosition>);
static_assert(std::is_copy_assignable_v<RegionPosition>);
static_assert(std::is_move_constructible_v<RegionPosition>);
static_assert(std::is_move_assignable_v<RegionPosition>);
static_assert(std::is_nothrow_move_constructible_v<RegionPosition>);
static_assert(std::is_trivially_copyable_v<RegionPosition>);
static_assert(std::is_aggregate_v<RegionPosition>);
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
DEFAULTS(RawView, struct { Type<Tag> tag = Tag::end; } before; KEPT(tag);)
DEFAULTS(RawView, struct { Type<Dialect> dialect = Dialect::java; } before; KEPT(dialect);)
DEFAULTS(RawView, struct { Type<std::uint32_t> max_depth = std::numeric_limits<std::uint32_t>::max(); } before; KEPT(max_depth);)
DEFAULTS(RawView, struct { Type<BytesView> bytes {}; } before; KEPT(bytes);)
DEFAULTS(RawView, struct { Type<std::uint64_t> offset = 0; } before; KEPT(offset);)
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
DEFAULTS(FileStamp, struct { Type<std::uint64_t> device = 0; } before; KEPT(device);)
DEFAULTS(FileStamp, struct { Type<std::uint64_t> inode = 0; } before; KEPT(inode);)
DEFAULTS(FileStamp, struct { Type<std::uint64_t> size = 0; } before; KEPT(size);)
DEFAULTS(FileStamp, struct { Type<std::int64_t> modified_at = 0; } before; KEPT(modified_at);)
DEFAULTS(ReplaceOptions, struct { Type<bool> overwrite = true; } before; KEPT(overwrite);)
DEFAULTS(ReplaceOptions, struct { Type<std::optional<FileStamp>> unchanged_since {}; } before; KEPT(unchanged_since);)
DEFAULTS(ReplaceOptions, struct { Type<std::string> permissions_of {}; } before; KEPT(permissions_of);)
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
DEFAULTS(RowStyle, struct { Type<RowFormat> format = RowFormat::jsonl; } before; KEPT(format);)
DEFAULTS(RowStyle, struct { Type<bool> raw = false; } before; KEPT(raw);)
DEFAULTS(RowStyle, struct { Type<bool> terminal = false; } before; KEPT(terminal);)
DEFAULTS(RowStyle, struct { Type<bool> color = false; } before; KEPT(color);)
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
DEFAULTS(ArrowColumn, struct { Type<ArrowType> type = ArrowType::string; } before; KEPT(type);)
DEFAULTS(ArrowColumn, struct { Type<bool> is_list = false; } before; KEPT(is_list);)
DEFAULTS(ArrowOutcome, struct { Type<RowStats> stats {}; } before; KEPT(stats.rows); KEPT(stats.scan.files); KEPT(stats.scan.documents); KEPT(stats.scan.chunks); KEPT(stats.scan.failed_chunks); KEPT(stats.scan.errors); KEPT(stats.scan.warnings); KEPT(stats.scan.other_era_chunks); KEPT(stats.scan.bytes); KEPT(stats.scan.done_file_bytes); KEPT(stats.scan.total_file_bytes);)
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
DEFAULTS(ConvertOptions, struct { Type<ConvertOptions::Target> target = Target::by_name; } before; KEPT(target);)
DEFAULTS(ConvertOptions, struct { Type<PrintOptions> style {}; } before; KEPT(style.format); KEPT(style.compact); KEPT(style.sort_keys); KEPT(style.color); KEPT(style.terminal); KEPT(style.snbt); KEPT(style.longs_as_strings); KEPT(style.pack_structure); KEPT(style.layout.dialect); KEPT(style.layout.multi); KEPT(style.layout.header_version); KEPT(style.limits.max_depth); KEPT(style.limits.max_document_bytes); KEPT(style.limits.max_inflated_bytes); KEPT(style.limits.max_held_bytes); KEPT(style.limits.max_tree_bytes); KEPT(style.limits.game_quota); KEPT(style.on_problem);)
DEFAULTS(ConvertOptions, struct { Type<std::optional<Dialect>> dialect {}; } before; KEPT(dialect);)
DEFAULTS(ConvertOptions, struct { Type<std::optional<Compression>> compression {}; } before; KEPT(compression);)
DEFAULTS(ConvertOptions, struct { Type<bool> overwrite = false; } before; KEPT(overwrite);)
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
DEFAULTS(EditStats, struct { Type<std::uint64_t> matched = 0; } before; KEPT(matched);)
DEFAULTS(EditStats, struct { Type<RewriteStats> written {}; } before; KEPT(written.files); KEPT(written.documents); KEPT(written.chunks); KEPT(written.values); KEPT(written.bytes_before); KEPT(written.bytes_after); KEPT(written.scan.files); KEPT(written.scan.documents); KEPT(written.scan.chunks); KEPT(written.scan.failed_chunks); KEPT(written.scan.errors); KEPT(written.scan.warnings); KEPT(written.scan.other_era_chunks); KEPT(written.scan.bytes); KEPT(written.scan.done_file_bytes); KEPT(written.scan.total_file_bytes);)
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
DEFAULTS(PruneRule, struct { Type<std::vector<std::string>> where {}; } before; KEPT(where);)
DEFAULTS(PruneRule, struct { Type<std::uint32_t> keep_radius = 0; } before; KEPT(keep_radius);)
DEFAULTS(RegionPosition, struct { Type<std::int32_t> x = 0; } before; KEPT(x);)
DEFAULTS(RegionPosition, struct { Type<std::int32_t> z = 0; } before; KEPT(z);)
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
