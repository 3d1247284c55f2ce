// One row for each of the other tools' formats.
#include "other_formats.hpp"

#include <nbtflow/core/writer.hpp>

namespace nbtflow::test {
namespace {

const char* const xml_example = R"(<?xml version="1.0"?>
<compound>
	<byte name="on">true</byte>
	<long name="seed">-2</long>
	<list of="double" name="pos">
		<double>0.5</double>
	</list>
	<list of="end" name="none"/>
	<array of="int" name="ids">
		<int>1</int>
		<int>2</int>
	</array>
	<compound name="item">
		<string name="id">egg</string>
	</compound>
</compound>
)";

const char* const nbted_example = R"(Gzip
Compound "hi"
	Byte "on" 1
	Long "seed" -2
	List "pos" Double 1
		0.5
	List "none" End 0
	IntArray "ids" 2
		1
		2
	Compound "item"
		String "id" "egg"
		End
	End
End
)";

const char* const nbt2yaml_example = R"(hi:
- 'on': !byte "1"
- seed: !long "-2"
- pos: !list_double
  - !double "0.5"
- none: !list_end []
- ids: !int_array
  - 1
  - 2
- item:
  - id: egg
)";

const char* const nbt2json_example =
    R"({"name": "Named Binary Tag to JSON", "version": "0.4.0", "nbt2JsonUrl": "...",
 "conversionTime": "...", "nbt": [
  {"tagType": 10, "name": "hi", "value": [
    {"tagType": 1, "name": "on", "value": 1},
    {"tagType": 4, "name": "seed", "value": {"valueLeast": 4294967294, "valueMost": 4294967295}},
    {"tagType": 9, "name": "pos", "value": {"tagListType": 6, "list": [0.5]}},
    {"tagType": 9, "name": "none", "value": {"tagListType": 0, "list": null}},
    {"tagType": 11, "name": "ids", "value": [1, 2]},
    {"tagType": 10, "name": "item", "value": [{"tagType": 8, "name": "id", "value": "egg"}]}]}]}
)";

const char* const nbt2json_yaml_example = R"(conversionTime: "2021-05-01T12:00:00Z"
name: Named Binary Tag to JSON
nbt:
- name: hi
  tagType: 10
  value:
  - name: "on"
    tagType: 1
    value: 1
  - name: seed
    tagType: 4
    value:
      valueLeast: 4294967294
      valueMost: 4294967295
  - name: pos
    tagType: 9
    value:
      list:
      - 0.5
      tagListType: 6
  - name: none
    tagType: 9
    value:
      list: null
      tagListType: 0
  - name: ids
    tagType: 11
    value:
    - 1
    - 2
  - name: item
    tagType: 10
    value:
    - name: id
      tagType: 8
      value: egg
version: 0.4.0
)";

const char* const prismarine_example = R"({"type": "compound", "name": "hi", "value": {
  "on": {"type": "byte", "value": 1},
  "seed": {"type": "long", "value": [-1, -2]},
  "pos": {"type": "list", "value": {"type": "double", "value": [0.5]}},
  "none": {"type": "list", "value": {"type": "end", "value": []}},
  "ids": {"type": "intArray", "value": [1, 2]},
  "item": {"type": "compound", "value": {"id": {"type": "string", "value": "egg"}}}}}
)";

}  // namespace

const std::vector<OtherFormat>& other_formats() {
    constexpr Keeps all{.root_name = true, .empty_list_tag = true};
    static const std::vector<OtherFormat> rows{
        {TextFormat::xml, {.empty_list_tag = true}, {xml_example}},
        {TextFormat::nbted, all, {nbted_example}},
        {TextFormat::nbt2yaml, all, {nbt2yaml_example}},
        {TextFormat::nbt2json, all, {nbt2json_example, nbt2json_yaml_example}},
        {TextFormat::prismarine, all, {prismarine_example}},
    };
    return rows;
}

Bytes with_only(BytesView document, Dialect dialect, Keeps keeps) {
    Writer writer{WriteOptions{.dialect = dialect}};
    bool drops_name = !keeps.root_name;
    auto copy = [&](const Event& event) {
        const bool drops_tag =
            !keeps.empty_list_tag && event.kind() == EventKind::begin_list && event.size() == 0;
        const Event plain = drops_tag ? Event::begin_list(event.name(), Tag::end, 0) : event;
        writer(drops_name ? plain.renamed({}) : plain);
        drops_name = false;
    };
    Reader{document, {dialect}}.read(HandlerView{copy});
    return {writer.bytes().begin(), writer.bytes().end()};
}

}  // namespace nbtflow::test
